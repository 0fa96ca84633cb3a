export const columnTexts = {
  columnMenu: 'Menu for {column}',
};
