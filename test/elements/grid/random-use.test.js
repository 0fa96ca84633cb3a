import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { CollectionView } from 'quadrille-ui/data';
import { bodyBox, frames, mountGrid, parts, people, rowPaintedAt, viewport } from '../../support/grid.js';

const fraction = fc.double({ min: 0, max: 0.999, noNaN: true });
const choice = (...values) => fc.constantFrom(...values);
const among = (share, count) => Math.floor(share * count);
const columns = () => [
  { binding: 'id', width: 70 },
  { binding: 'name', width: '*', minWidth: 90 },
  ...Array.from({ length: 12 }, (_, n) => ({ binding: 'amount', name: `a${n}`, format: `n${n % 3}`, width: 110 })),
];

/** Each action is its arguments, and what it does with them. */
const ACTIONS = {
  scroll: [
    fc.tuple(fraction, fraction),
    (grid, [y, x]) => viewport(grid).scrollTo(x * 900, y * viewport(grid).scrollHeight),
  ],
  nudge: [fc.integer({ min: -300, max: 300 }), (grid, y) => viewport(grid).scrollBy(0, y)],
  sort: [
    choice([], [{ binding: 'name' }], [{ binding: 'amount', descending: true }]),
    (grid, sort) => (grid.view.sortDescriptions = sort),
  ],
  filter: [choice(0, 3, 40, 1e9), (grid, value) => (grid.view.filter = { binding: 'id', op: 'lt', value })],
  page: [
    fc.tuple(choice(0, 0, 30), fc.nat(3)),
    (grid, [pageSize, pageIndex]) => Object.assign(grid.view, { pageSize, pageIndex }),
  ],
  source: [choice(0, 1, 25, 3000), (grid, count) => (grid.view.sourceCollection = people(count))],
  update: [
    fc.tuple(fc.nat(50), fc.nat(9999)),
    (grid, [id, amount]) => grid.view.update([{ id, amount, name: 'x '.repeat(amount % 30) }]),
  ],
  select: [
    fc.tuple(fraction, fraction),
    (grid, [y, x]) => grid.rowCount && grid.select(among(y, grid.rowCount), among(x, grid.visibleColumns.length)),
  ],
  current: [fraction, (grid, y) => (grid.view.currentPosition = among(y, grid.view.itemCount))],
  selectAll: [fc.constant(0), (grid) => grid.selectAll()],
  move: [fc.tuple(fc.nat(12), fc.nat(12)), (grid, [from, to]) => grid.moveColumn(from, to)],
  resize: [fc.tuple(fc.nat(12), fc.nat(300)), (grid, [col, width]) => grid.resizeColumn(col, width)],
  define: [
    fc.tuple(fc.nat(13), fc.boolean()),
    (grid, [hide, wordWrap]) =>
      (grid.columns = columns().map((column, n) => ({ ...column, hidden: n === hide, wordWrap: wordWrap && n === 1 }))),
  ],
  freeze: [fc.record({ frozenRows: fc.nat(3), frozenColumns: fc.nat(3) }), Object.assign],
  look: [
    fc.record({
      headersVisibility: choice('all', 'column'),
      selectionCheckboxes: fc.boolean(),
      selectionMode: choice('cell', 'list-box', 'multi-range'),
    }),
    Object.assign,
  ],
  height: [choice('200px', '400px'), (grid, height) => (grid.style.height = height)],
};
const action = fc.oneof(...Object.entries(ACTIONS).map(([name, [values]]) => fc.tuple(fc.constant(name), values)));

function expectDrawnAsTheView(grid) {
  const { view, visibleColumns, selectedRanges } = grid;
  const leads = viewport(grid).ariaColCount - visibleColumns.length;
  for (const cell of parts(grid, 'cell')) {
    const [row, col] = [cell.parentElement.ariaRowIndex - 2, cell.ariaColIndex - 1 - leads];
    const isSelected = selectedRanges.some(
      (range) => row >= range.row && row <= range.row2 && col >= range.col && col <= range.col2,
    );
    expect(`${cell.textContent} ${cell.part.contains('selected')}`).to.equal(
      `${visibleColumns[col].getText(view.itemAt(row))} ${isSelected}`,
    );
  }
  const { top, bottom } = bodyBox(grid);
  let last = -1;
  for (let y = top + 2; y < bottom - 2 && last < view.itemCount - 1; y += 20) {
    const row = rowPaintedAt(grid, y) ?? (view.itemCount <= grid.frozenRows ? Infinity : undefined);
    expect(row, `the row at ${y}`).to.be.at.least(last);
    last = row;
  }
  expect(grid.shadowRoot.activeElement?.role).to.be.oneOf(['gridcell', 'columnheader']);
}

describe('a grid in random use', () => {
  it('always draws what the view holds, with no gap, and never loses the focus', async function () {
    this.timeout(120_000);
    const property = fc.asyncProperty(fc.array(action, { minLength: 25, maxLength: 25 }), async (actions) => {
      const grid = await mountGrid({
        itemsSource: new CollectionView(people(3000), { key: 'id' }),
        columns: columns(),
      });
      grid.focus();
      try {
        for (const [name, value] of actions) {
          ACTIONS[name][1](grid, value);
          await grid.updateComplete;
          await frames(name === 'height' ? 2 : 1);
          expectDrawnAsTheView(grid);
        }
      } finally {
        grid.remove();
      }
    });
    await fc.assert(property, { seed: 7, numRuns: 12, endOnFailure: true });
  });
});
