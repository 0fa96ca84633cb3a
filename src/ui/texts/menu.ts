import { itemTexts } from './items.js';

export const menuTexts = {
  ...itemTexts,
  menu: 'Menu',
};
