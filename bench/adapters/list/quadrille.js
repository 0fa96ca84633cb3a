// The built entry points quadrille-ui/input/list and quadrille-ui/tree: run `npm run build` in the project first.
import '../../../dist/elements/input/list/index.js';
import '../../../dist/elements/tree/index.js';

const create = (tag, host, properties) => host.appendChild(Object.assign(document.createElement(tag), properties));
let combo, tree;
export default {
  notes: 'Plain arrays as itemsSource. No tuning options.',
  mountCombo(host, { items, text, group }) {
    combo = create('qd-combo-box', host, {
      label: 'Customer',
      editable: true,
      displayMemberPath: text,
      selectedValuePath: 'id',
      groupMemberPath: group,
      itemsSource: items,
    });
    return combo.updateComplete;
  },
  openCombo() {
    combo.focus();
    combo.open = true;
  },
  mountTree(host, { roots, text, height }) {
    tree = create('qd-tree-view', host, {
      itemKey: 'id',
      displayMemberPath: text,
      checkboxes: true,
      itemsSource: roots,
    });
    tree.style.cssText = `width: 100%; height: ${height}px`;
  },
  expandAll: () => tree.expandAll(),
  filterTree: (text) => void (tree.filter = text),
  /** The texts of the rows that are drawn, from the top. */
  rows: (host) =>
    [...host.firstElementChild.shadowRoot.querySelectorAll('[part~=item]')]
      .map((row) => ({ text: row.textContent.trim(), box: row.getBoundingClientRect() }))
      .filter(({ box }) => box.height)
      .sort((a, b) => a.box.top - b.box.top)
      .map(({ text }) => text),
};
