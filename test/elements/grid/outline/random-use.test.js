import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { CollectionView } from 'quadrille-ui/data';
import { mountGrid } from '../../../support/grid.js';

const shape = fc.record({
  records: fc.array(fc.record({ a: fc.nat(2), b: fc.nat(2), parent: fc.nat(40) }), {
    minLength: 1,
    maxLength: 25,
    size: 'max',
  }),
  bindings: fc.constantFrom([], ['a'], ['a', 'b']),
  isTree: fc.boolean(),
});
const step = fc.tuple(
  fc.constantFrom('toggle', 'toggle', 'toggle', 'level', 'sort', 'fresh', 'reveal', 'select'),
  fc.nat(99),
  fc.nat(99),
);

/** Every row, hidden or not, as nested lists. */
function naiveNodes(records, { bindings, isTree }, descending) {
  const sorted = descending ? records.toReversed() : records;
  const recordNode = (item) => ({
    name: `#${item.id}`,
    item,
    children: isTree ? sorted.filter(({ parent }) => parent === item.id).map(recordNode) : [],
  });
  const nodesOf = (items, [binding, ...rest], path) =>
    binding
      ? [...new Set(items.map((item) => item[binding]))].sort().map((key) => ({
          name: `${path}/${key}`,
          children: nodesOf(
            items.filter((item) => item[binding] === key),
            rest,
            `${path}/${key}`,
          ),
        }))
      : items.map(recordNode);
  return nodesOf(
    sorted.filter(({ parent }) => !isTree || parent === null),
    bindings,
    '',
  );
}

const flatten = (nodes, isOpen, above = []) =>
  nodes.flatMap((node) => [
    { ...node, above },
    ...(isOpen(node.name, above.length) ? flatten(node.children, isOpen, [...above, node.name]) : []),
  ]);

const groupNamed = (view, name) =>
  name
    .split('/')
    .slice(1)
    .reduce(({ groups }, key) => groups.find((group) => group.key === Number(key)), view.snapshot);

describe('groups and trees in random use', () => {
  it('show the rows of a naive model', async function () {
    this.timeout(60_000);
    const property = fc.asyncProperty(shape, fc.array(step, { minLength: 14, maxLength: 14 }), async (given, steps) => {
      const make = () =>
        given.records.map((each, id) => ({ ...each, id, parent: each.parent % 20 < id ? each.parent % 20 : null }));
      const view = new CollectionView(make(), {
        key: 'id',
        parentKey: given.isTree ? 'parent' : undefined,
        groupDescriptions: given.bindings.map((binding) => ({ binding })),
      });
      const grid = await mountGrid({ itemsSource: view, readonly: true, columns: [{ binding: 'id' }] });
      let rows;
      grid.addExtension({ order: 0, rows: (model) => (rows = model) });
      let [level, descending] = [Infinity, false];
      const chosen = new Map();
      const isOpen = (name, depth) => chosen.get(name) ?? depth < level;
      const nodes = () => naiveNodes(view.sourceCollection, given, descending);
      for (const [action, first, second] of steps) {
        const all = flatten(nodes(), () => true);
        const node = all[first % all.length];
        if (action === 'toggle' && node.children.length) {
          const target = node.item ?? groupNamed(view, node.name);
          const wasOpen = isOpen(node.name, node.above.length);
          expect(grid.isExpanded(target)).to.equal(wasOpen);
          chosen.set(node.name, !wasOpen);
          await (wasOpen ? grid.collapse(target) : grid.expand(target));
        } else if (action === 'level') {
          chosen.clear();
          await grid.expandToLevel((level = first % 4));
        } else if (action === 'sort')
          view.sortDescriptions = [{ binding: 'id', descending: (descending = !descending) }];
        else if (action === 'fresh') view.sourceCollection = make();
        else if (action === 'reveal' && node.item) {
          for (const name of node.above) chosen.set(name, true);
          grid.select(node.item);
        }
        await grid.updateComplete;

        const shown = flatten(nodes(), isOpen);
        expect(grid.rowCount).to.equal(shown.length);
        shown.forEach(({ name, item }, index) => {
          const row = grid.getRow(index);
          expect(row.item ?? row.group).to.equal(item ?? groupNamed(view, name));
          expect([rows.indexOf(row), rows.itemsBefore(index)]).to.eql([index, row.itemIndex ?? row.group.start]);
        });
        expect(rows.itemsBefore(shown.length)).to.equal(view.itemCount);
        view.items.forEach((item, index) =>
          expect(rows.rowOfItem(index)).to.equal(shown.findIndex((row) => row.item === item)),
        );
        if (action !== 'select') continue;
        const [row, row2] = [first % shown.length, second % shown.length].sort((a, b) => a - b);
        grid.selection = { row, col: 0, row2, col2: 0 };
        expect(grid.selectedItems).to.eql(shown.slice(row, row2 + 1).flatMap(({ item }) => item ?? []));
      }
      grid.remove();
    });
    await fc.assert(property, { seed: 5, numRuns: 30, endOnFailure: true });
  });
});
