export const searchTexts = {
  searchLabel: 'Search',
};
