import { expect } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import fc from 'fast-check';
import { CollectionView } from 'quadrille-ui/data';
import { frames, parts, press, record, scrollTo } from '../../../support/grid.js';
import { setClipboard } from '../transfer/clipboard.js';
import { mountOrders, orders } from './orders.js';

afterEach(() => resetMouse());

const KEYS =
  `1 2 7 s Space Backspace F2 Enter Enter Shift+Enter Control+Enter Tab Tab Shift+Tab Escape Delete ArrowUp ArrowDown
  ArrowLeft ArrowRight Shift+ArrowDown Shift+Space Control+End Control+z Control+y Control+d Control+v`.split(/\s+/);
const step = fc.oneof(
  { weight: 12, arbitrary: fc.constantFrom(...KEYS) },
  { weight: 1, arbitrary: fc.record({ binding: fc.constantFrom('name', 'amount'), descending: fc.boolean() }) },
  { weight: 1, arbitrary: fc.nat(1500) },
);
const SETTINGS = {
  'with a key': [{ key: 'id' }, {}],
  'with no key, and the new-row line at the top': [{}, { newRowAtTop: true, frozenRows: 1, frozenColumns: 1 }],
  'in pages, with a validator that takes time': [
    { pageSize: 6 },
    { itemValidator: ({ amount }, property) => frames(1).then(() => property === 'amount' && amount === 2 && 'Not 2') },
  ],
};

function expectDrawnAsTheView(grid, story) {
  const { view, visibleColumns } = grid;
  const first = grid.newRowAtTop && !view.currentAddItem ? 1 : 0;
  const cells = parts(grid, 'cell').filter((cell) => !cell.querySelector('[part~=editor]'));
  const wanted = (cell) => {
    const item = view.itemAt(cell.parentElement.ariaRowIndex - 2 - first);
    const column = visibleColumns[cell.ariaColIndex - 1];
    return item && column.binding !== 'paid' ? column.getText(item) : cell.textContent;
  };
  expect(cells).to.have.length.above(0);
  expect(cells.map((cell) => cell.textContent).join(), story).to.equal(cells.map(wanted).join());
}

describe('a grid under random keys', () => {
  Object.entries(SETTINGS).forEach(([name, [options, settings]], index) => {
    it(`raises no error, draws its view, and can undo everything: ${name}`, async () => {
      await setClipboard('3\t4\n5\t6');
      for (const steps of fc.sample(fc.array(step, { minLength: 45, maxLength: 45 }), { seed: index, numRuns: 3 })) {
        const items = orders(50);
        const view = new CollectionView(items, { trackChanges: true, ...options });
        const { grid } = await mountOrders({
          itemsSource: view,
          itemKey: undefined,
          allowAddNew: true,
          allowDelete: true,
          ...settings,
        });
        const errors = record(grid, 'qd-error');
        const story = JSON.stringify(steps);
        for (const [count, each] of steps.entries()) {
          if (document.activeElement !== grid) grid.focus();
          if (typeof each === 'string') await press(each);
          else if (typeof each === 'number') await scrollTo(grid, { top: each });
          else view.sortDescriptions = [each];
          if (count % 5 || settings.itemValidator) continue;
          await grid.updateComplete;
          expectDrawnAsTheView(grid, story);
        }
        if (!(await grid.finishEditing())) expect(await grid.finishEditing(true), story).to.equal(true);
        await grid.updateComplete;
        expectDrawnAsTheView(grid, story);
        while (view.canUndo) view.undo();
        const changes = [view.itemsAdded, view.itemsEdited, view.itemsRemoved].flat();
        expect([errors, changes, items], story).to.eql([[], [], orders(50)]);
        grid.parentElement.remove();
      }
    }).timeout(120_000);
  });
});
