export const searchTexts = {
  searchLabel: 'Search',
  searchClear: 'Clear the search',
  searchFound: 'Rows found: {count}',
};
