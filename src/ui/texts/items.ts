/** What lists, menus and trees all say. */
export const itemTexts = {
  noItems: 'No items',
  noMatchingItems: 'No matches',
  loadItemsAgain: 'Try again',
  chooseItem: 'Choose an item from the list.',
};
