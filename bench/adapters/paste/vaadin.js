import base from '../grid/vaadin.js';
import { READY } from './_ready.js';

export default {
  notes: `${READY} A new items array. The open-source grid has no paste.`,
  mount: base.mount,
  paste: ({ rows }) => base.update(rows),
  rows: () => document.querySelector('vaadin-grid').items,
};
