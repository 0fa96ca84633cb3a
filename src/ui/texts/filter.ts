export const filterTexts = {
  filterColumn: 'Filter {column}',
};
