import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { mountTree, rows, set } from './support.js';

const WORDS = ['ab', 'Áb', 'bc', 'cd', 'x'];
const flatten = (items) => items.flatMap((item) => [item, ...flatten(item.children)]);
const leavesOf = (item) => flatten([item]).filter(({ children }) => !children.length);

/** The rules of the tree, written the slow and obvious way. */
class NaiveTree {
  open = new Set();
  closedUnderFilter = new Set();
  checkedLeaves = new Set();
  filter = '';
  filterMode = 'branches';

  constructor(roots) {
    this.roots = roots;
  }

  find = (id) => flatten(this.roots).find((item) => item.id === id);
  ancestorsOf = (item) => flatten(this.roots).filter(({ children }) => flatten(children).includes(item));
  siblingsOf = (item) => this.ancestorsOf(item).at(-1)?.children ?? this.roots;
  isMatch = ({ name }) => name.replace('Á', 'a').includes(this.filter);
  isOpen = ({ id }) => (this.filter ? !this.closedUnderFilter.has(id) : this.open.has(id));
  isKept = (item) =>
    flatten([item]).some(this.isMatch) || (this.filterMode === 'branches' && this.ancestorsOf(item).some(this.isMatch));

  stateOf(item) {
    const states = leavesOf(item).map(({ id }) => this.checkedLeaves.has(id));
    return states.every(Boolean) || (states.some(Boolean) && 'mixed');
  }

  rows(items = this.roots, level = 1) {
    return items.filter(this.isKept).flatMap((item, index, kept) => {
      const expanded = item.children.some(this.isKept) ? this.isOpen(item) : null;
      const line = `${item.name} ${level} ${index + 1}/${kept.length} ${expanded} ${this.stateOf(item)}`;
      return [{ item, line }, ...(expanded ? this.rows(item.children, level + 1) : [])];
    });
  }

  setOpen({ id }, isOpen) {
    if (this.filter) this.closedUnderFilter[isOpen ? 'delete' : 'add'](id);
    else this.open[isOpen ? 'add' : 'delete'](id);
  }

  reach(item) {
    if (item.off) return [];
    const shown = item.children.filter(this.isKept);
    return item.children.length ? (shown.length ? shown : item.children).flatMap((child) => this.reach(child)) : [item];
  }

  toggle(item) {
    const leaves = this.reach(item);
    const method = leaves.every(({ id }) => this.checkedLeaves.has(id)) ? 'delete' : 'add';
    for (const { id } of leaves) this.checkedLeaves[method](id);
  }

  move(item, target, position) {
    const parent = position === 'into' ? target : this.ancestorsOf(target).at(-1);
    if (flatten([item]).includes(target) || parent?.off) return;
    const checked = this.value;
    const before = JSON.stringify(this.roots);
    const [from, to] = [this.siblingsOf(item), parent?.children ?? this.roots];
    from.splice(from.indexOf(item), 1);
    to.splice(position === 'into' ? to.length : to.indexOf(target) + (position === 'after'), 0, item);
    if (JSON.stringify(this.roots) === before) return;
    this.checkedLeaves = new Set(checked);
    for (const { id } of this.ancestorsOf(item)) {
      this.open.add(id);
      this.closedUnderFilter.delete(id);
    }
  }

  get value() {
    return flatten(this.roots)
      .filter((item) => this.stateOf(item) === true)
      .map(({ id }) => id);
  }
}

function grow(seeds) {
  const top = { children: [] };
  const all = [top];
  for (const [id, [parent, word, off]] of seeds.entries()) {
    all.push({ id, name: `${word} ${id}`, off: off === 0, children: [] });
    all[parent % (id + 1)].children.push(all.at(-1));
  }
  return top.children;
}

const seeds = fc.array(fc.tuple(fc.nat(99), fc.constantFrom(...WORDS), fc.nat(9)), {
  minLength: 2,
  maxLength: 12,
  size: 'max',
});
const step = fc.record({
  kind: fc.constantFrom(
    'open',
    'open',
    'close',
    'check',
    'check',
    'check',
    'filter',
    'move',
    'move',
    'fresh',
    'hand back',
    'all',
  ),
  a: fc.nat(99),
  b: fc.nat(99),
});

async function apply(tree, naive, { kind, a, b }) {
  const pick = (list, index) => list[index % list.length];
  const [one, other] = [a, b].map((index) => pick(flatten(tree.itemsSource), index));
  if (kind === 'open' || kind === 'close') {
    tree[kind === 'open' ? 'expand' : 'collapse'](one);
    naive.setOpen(one, kind === 'open');
  } else if (kind === 'check' && naive.rows().length) {
    naive.toggle(pick(naive.rows(), a).item);
    pick(rows(tree), a).querySelector('[part=checkbox]').click();
  } else if (kind === 'filter') {
    const settings = { filter: pick(['', '', 'ab', 'b', 'c', '1'], a), filterMode: pick(['branches', 'matches'], b) };
    if (settings.filter !== naive.filter || settings.filterMode !== naive.filterMode) naive.closedUnderFilter.clear();
    for (const target of [tree, naive]) Object.assign(target, settings);
  } else if (kind === 'move') {
    const position = pick(['before', 'after', 'into'], a + b);
    naive.move(naive.find(one.id), naive.find(other.id), position);
    await tree.moveItems([one], other, position);
  } else if (kind === 'all') {
    tree.expandAll();
    for (const item of flatten(naive.roots)) naive.setOpen(item, true);
  } else if (kind === 'fresh') tree.itemsSource = structuredClone(tree.itemsSource);
  else if (kind === 'hand back') tree.value = tree.value.map(String).reverse();
  await tree.updateComplete;
}

describe('a tree in random use', () => {
  it('shows the rows, holds the value and leaves the data that a naive one does', async () => {
    const property = fc.asyncProperty(seeds, fc.array(step, { maxLength: 20, size: 'max' }), async (given, steps) => {
      const tree = await mountTree('checkboxes disabled-member-path="off"');
      await set(tree, { itemsSource: grow(given) });
      const naive = new NaiveTree(grow(given));
      try {
        for (const each of steps) {
          await apply(tree, naive, each);
          const lines = rows(tree).map(
            (row) =>
              `${row.textContent} ${row.ariaLevel} ${row.ariaPosInSet}/${row.ariaSetSize} ${row.ariaExpanded} ${row.ariaChecked}`,
          );
          expect(lines).to.eql(naive.rows().map(({ line }) => line));
          expect(tree.value).to.eql(naive.value);
          expect(tree.itemsSource).to.eql(naive.roots);
        }
      } finally {
        tree.remove();
      }
    });
    await fc.assert(property, { seed: 3, numRuns: 120 });
  });
});
