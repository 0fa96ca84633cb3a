import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { bodyBox, frames, part, parts, press, record, viewport } from '../../support/grid.js';
import { mountAll, orders } from './all-features.js';

const choice = (...values) => fc.constantFrom(...values);
const place = fc.nat(999);
const by = (...bindings) => bindings.map((binding) => ({ binding }));
const itemAt = ({ view }, at) => view.itemAt(at % (view.itemCount || 1));
const withItem = (act) => (grid, at) => itemAt(grid, at) && act(grid, itemAt(grid, at));
const feature = (grid, name) => grid.querySelector(`qd-${name}`);
const keys = (...chords) => [choice(...chords), (_, chord) => press(...chord.split(' '))];

/** Each action is its arguments, and what it does with them. */
const ACTIONS = {
  scroll: [place, (grid, at) => viewport(grid).scrollTo(at % 300, (at / 900) * viewport(grid).scrollHeight)],
  group: [choice([], by('region'), by('status', 'region')), ({ view }, groups) => (view.groupDescriptions = groups)],
  sort: [choice([], [], by('status'), by('amount')), ({ view }, sort) => (view.sortDescriptions = sort)],
  filter: [
    choice(-1, 300, 1e6, 1e6),
    (grid, value) => (feature(grid, 'grid-filter').filters = { amount: { conditions: [{ op: 'le', value }] } }),
  ],
  search: [choice('', '', 'asia', '1'), (grid, text) => (feature(grid, 'search').value = text)],
  page: [
    fc.record({ pageSize: choice(0, 0, 25), pageIndex: fc.nat(2) }),
    ({ view }, page) => Object.assign(view, page),
  ],
  level: [choice(0, 1, 2, Infinity), (grid, level) => grid.expandToLevel(level)],
  detail: [place, withItem((grid, item) => feature(grid, 'grid-detail').toggle(item))],
  details: [choice('openAll', 'closeAll'), (grid, method) => feature(grid, 'grid-detail')[method]()],
  select: [place, (grid, at) => grid.rowCount && grid.select(at % grid.rowCount, at % grid.visibleColumns.length)],
  reveal: [place, withItem((grid, item) => grid.select(item))],
  walk: keys('ArrowDown ArrowDown', 'ArrowUp', 'ArrowLeft ArrowLeft', 'PageDown', 'Control+End', 'Shift+ArrowDown'),
  toggle: keys('Control+Enter', 'Home ArrowLeft', 'Home ArrowRight'),
  move: keys('Alt+Shift+ArrowDown', 'Alt+Shift+ArrowUp', 'Alt+Shift+ArrowRight', 'Alt+Shift+ArrowLeft'),
  drop: [place, withItem((grid, item) => feature(grid, 'grid-row-drag').moveItems([itemAt(grid, 0)], item, 'after'))],
  type: keys('7 Enter Escape Escape', '2 ArrowDown Escape Escape', 'Delete'),
  undo: keys('Control+z', 'Control+z Control+y'),
  fresh: [fc.constant(0), ({ view }) => (view.sourceCollection = structuredClone(view.sourceCollection))],
  restore: [fc.constant(0), (grid) => (grid.state = JSON.parse(JSON.stringify(grid.state)))],
  look: [
    fc.record({
      frozenColumns: fc.nat(1),
      frozenRows: choice(0, 0, 1),
      newRowAtTop: fc.boolean(),
      noGroupRows: choice(false, false, true),
      selectionMode: choice('cell', 'cell-range', 'list-box'),
    }),
    Object.assign,
  ],
};
const action = fc.oneof(...Object.entries(ACTIONS).map(([name, [values]]) => fc.tuple(fc.constant(name), values)));

function expectNoGap(grid) {
  const { left, top } = bodyBox(grid);
  const boxes = parts(grid, 'row').map((row) => row.getBoundingClientRect());
  const end = grid.getCellElement(grid.rowCount - 1, 0)?.parentElement.getBoundingClientRect().bottom ?? Infinity;
  const bottom = Math.min(grid.rowCount ? end : 0, part(grid, 'footer-row').getBoundingClientRect().top);
  for (let y = top + 2; y < bottom - 2; y += 16)
    expect(
      boxes.some((box) => y >= box.top && y <= box.bottom && box.left <= left + 30),
      `a row at ${y}`,
    ).to.equal(true);
}

function expectDrawnAsTheView(grid) {
  const { view, rowCount } = grid;
  const rows = Array.from({ length: rowCount }, (_, index) => grid.getRow(index));
  const records = rows.filter(({ kind }) => kind === 'data');
  expect(records.filter(({ item, itemIndex }) => item !== view.itemAt(itemIndex))).to.eql([]);
  expect(new Set(records.map(({ item }) => item)).size).to.equal(records.length);
  const sumOf = (items) => items.reduce((sum, { amount }) => sum + (amount ?? 0), 0);
  rows.forEach(({ kind, item, group }, index) => {
    const cell = grid.getCellElement(index, 'amount');
    const name = grid.getCellElement(index, 'name');
    if (kind === 'data' && name && !grid.activeEditor)
      expect(name.textContent, `row ${index}`).to.equal(item.name ?? '');
    if (kind === 'detail') expect(item).to.equal(rows[index - 1].item);
    if (kind === 'detail' && name)
      expect(name.querySelector('slot').assignedElements()[0].textContent).to.equal(`About ${item.id ?? ''}`);
    if (group && cell && !view.parentKey)
      expect(Number(cell.textContent.replaceAll(',', ''))).to.equal(
        sumOf(view.items.slice(group.start, group.start + group.itemCount)),
      );
  });
  const total = grid.getCellElement(rowCount, 'amount');
  if (total && !view.parentKey && !view.pageSize)
    expect(Number(total.textContent.replaceAll(',', ''))).to.equal(sumOf(view.items));
}

describe('all the features of a grid in random use', () => {
  for (const [isMultiRow, isTree] of [
    [false, false],
    [false, true],
    [true, false],
    [true, true],
  ]) {
    it(`raise no error, leave no gap and lose no data (${isMultiRow ? 'multi-row ' : ''}${isTree ? 'tree' : 'list'})`, async function () {
      this.timeout(240_000);
      const property = fc.asyncProperty(fc.array(action, { minLength: 30, maxLength: 30 }), async (actions) => {
        let nextId = 1000;
        const grid = await mountAll({
          isMultiRow,
          view: { parentKey: isTree ? 'parent' : undefined, newItemCreator: () => ({ id: nextId++ }) },
          allowDelete: false,
        });
        const { view } = grid;
        const errors = record(grid, 'qd-error');
        let undone = orders(120);
        grid.focus();
        try {
          for (const [step, [name, value]] of actions.entries()) {
            try {
              await ACTIONS[name][1](grid, value);
              await frames(1);
              await grid.updateComplete;
              await frames(2);
              if (name === 'fresh') {
                view.clearHistory();
                undone = structuredClone(view.sourceCollection);
              }
              expect(errors.map(({ error }) => error.stack)).to.eql([]);
              expectDrawnAsTheView(grid);
              expectNoGap(grid);
              expect(grid.contains(document.activeElement), 'the focus is in the grid').to.equal(true);
            } catch (cause) {
              throw new Error(`${cause.message} after ${JSON.stringify(actions.slice(0, step + 1))}`, { cause });
            }
          }
          while (view.canUndo) view.undo();
          expect(view.sourceCollection).to.eql(undone);
        } finally {
          grid.remove();
        }
      });
      await fc.assert(property, {
        seed: 11 + isMultiRow + 2 * isTree,
        numRuns: 3,
        endOnFailure: true,
        includeErrorInReport: true,
      });
    });
  }
});
