export const outlineTexts = {
  expandRow: 'Expand',
};
