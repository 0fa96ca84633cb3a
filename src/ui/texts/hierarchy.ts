export const hierarchyTexts = {
  hierarchyAll: 'All',
  hierarchyPath: 'Levels',
  hierarchyShown: 'Showing {name}.',
  hierarchyKeys: 'Down goes to a child and Up to the parent. Plus drills down, and Minus or Backspace goes back up.',
};
