export const menuTexts = {
  menu: 'Menu',
  menuEmpty: 'No items',
  menuValueMissing: 'Choose an item.',
};
