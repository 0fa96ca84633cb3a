import base from '../grid/revogrid.js';
import { READY } from './_ready.js';

export default {
  notes: `${READY} A new source array.`,
  mount: base.mount,
  paste: ({ rows }) => base.update(rows),
  rows: () => document.querySelector('revo-grid').getSource(),
};
