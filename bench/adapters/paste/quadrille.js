import base from '../grid/quadrille.js';

const grid = () => document.querySelector('qd-grid');
export default {
  notes:
    'Gets only the text, in a paste event. Splits it, reads each cell by type, format and locale, keeps a step of undo, and selects the block.',
  mount: base.mount,
  async focus(row, col) {
    await grid().updateComplete;
    grid().select(row, col);
    grid().focus();
  },
  paste: ({ event }) => grid().shadowRoot.activeElement.dispatchEvent(event),
  rows: () => grid().view.items,
};
