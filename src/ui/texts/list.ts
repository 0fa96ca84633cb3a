import { itemTexts } from './items.js';

export const listTexts = {
  ...itemTexts,
  showItems: 'Show the list',
  matchingItems: 'Results: {count}',
  typeToSearch: 'Type to search',
  typeMoreToSearch: 'Type at least {count} characters',
  otherItems: 'Other',
  selectAllItems: 'Select all',
  selectAllMatches: 'Select all matches',
  selectedItems: '{count} selected',
  moreItems: '+{count}',
  removeItem: 'Remove {item}',
  itemRemoved: '{item} removed',
  itemNotListed: '“{item}” is not in the list.',
};
