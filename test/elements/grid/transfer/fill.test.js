import { expect, oneEvent, waitUntil } from '@open-wc/testing';
import { resetMouse, sendKeys } from '@web/test-runner-commands';
import { devtools, inTimeZone } from '../../../support/devtools.js';
import {
  boxAt,
  centre,
  doubleClick,
  drag,
  frames,
  holding,
  part,
  people,
  press,
  range,
  record,
  scrollTo,
  viewport,
} from '../../../support/grid.js';
import { announced, blanks, field, gridOf, pressFor, reasons } from './clipboard.js';

const handle = (grid) => part(grid, 'fill-handle');

async function dragTo(grid, row, col, beforeDrop) {
  await grid.updateComplete;
  const filled = oneEvent(grid, 'qd-filled');
  await drag(centre(handle(grid)), centre(grid.getCellElement(row, col)), beforeDrop);
  return (await filled).detail;
}

/** The values that a double-click on the handle puts under `seeds`. */
async function following(seeds, count, column = {}, properties = {}) {
  const items = [...seeds, ...Array(count).fill(null)].map((value) => ({ value }));
  const selection = range(0, 0, seeds.length - 1, 0);
  const grid = await gridOf(items, {
    columns: [{ binding: 'value', width: 200, ...column }],
    selection,
    ...properties,
  });
  await Promise.all([oneEvent(grid, 'qd-filled'), doubleClick(handle(grid))]);
  return field(items, 'value').slice(seeds.length);
}

describe('what a fill continues', () => {
  for (const [name, seeds, next, ...rest] of [
    ['a lone number, by copying it', [5], [5, 5]],
    ['tenths, with no drift', [0.1, 0.2], [0.3, 0.4, 0.5, 0.6, 0.7]],
    ['falling numbers', [1.5, 1], [0.5, 0, -0.5]],
    ['uneven numbers, by their trend', [1, 2, 4], [5.33333333333333, 6.83333333333333]],
    ['bigints', [2n ** 64n, 2n ** 64n + 2n], [2n ** 64n + 4n]],
    ['numbers kept as text', ['1.10', '1.15'], ['1.20'], { dataType: 'number' }],
    ['a lone day', ['2024-02-28'], ['2024-02-29', '2024-03-01']],
    ['weeks', ['2025-03-03', '2025-03-10'], ['2025-03-17']],
    ['months', ['2024-12-30', '2025-01-30'], ['2025-02-28', '2025-03-30']],
    ['month ends', ['2025-01-31', '2025-02-28'], ['2025-03-31', '2025-04-30']],
    ['quarter ends', ['2025-06-30', '2025-09-30'], ['2025-12-31']],
    ['years', ['2022-02-28', '2023-02-28'], ['2024-02-28']],
    ['a lone month', ['2025-01-15'], ['2025-02-15'], { format: 'Y' }],
    ['hours', ['2025-03-03T23:00', '2025-03-03T23:30'], ['2025-03-04T00:00']],
    ['uneven dates, by copying them', ['2025-01-01', '2025-01-02', '2025-01-09'], ['2025-01-01']],
    ['a text with a number', ['INV-0099'], ['INV-0100', 'INV-0101']],
    ['texts with a step', ['Item 5', 'Item 10'], ['Item 15']],
    ['quarters', ['Q3'], ['Q4', 'Q1']],
    ['weekdays', ['FRI', 'SUN'], ['TUE']],
    ['short months', ['May', 'Jun'], ['Jul']],
    ["the locale's names", ['Dezember'], ['Januar', 'Februar'], {}, { lang: 'de-DE' }],
    ['each part of a pattern', ['Mon', 'rest', 'Lap 1'], ['Tue', 'rest', 'Lap 2', 'Wed']],
    ['keys of a map, by copying them', [1, 2], [1, 2], { dataMap: { 1: 'A1', 2: 'A2', 3: 'A3' } }],
    ['booleans, by copying them', [true, false], [true, false]],
  ]) {
    it(name, async () => expect(await following(seeds, next.length, ...rest)).to.eql(next));
  }

  it('instants, at the same hour across a change of the clocks', () =>
    inTimeZone('America/Los_Angeles', async () => {
      const at = (day) => new Date(2025, 2, day, 9);
      expect(await following([at(7), at(8)], 2)).to.eql([at(9), at(10)]);
    }));
});

describe('the fill handle', () => {
  afterEach(() => resetMouse());
  const square = () => blanks(6, { a: 0, b: 0, c: 0, d: 0 });
  const columns = [...'abcd'].map((binding) => ({ binding, width: 100 }));

  it('shows what it will fill, fills it in one step, and selects it', async () => {
    const items = people(6);
    const grid = await gridOf(items, { selection: range(0, 1) });
    const filling = record(grid, 'qd-filling');
    const detail = await dragTo(grid, 2, 1, () => {
      const { top, bottom, left, right } = part(grid, 'fill-preview').getBoundingClientRect();
      expect([top, left, right]).to.eql([boxAt(grid, 0, 1).top, boxAt(grid, 0, 1).left, boxAt(grid, 0, 1).right]);
      expect(bottom).to.be.closeTo(boxAt(grid, 2, 1).bottom, 1);
    });
    expect(filling).to.eql([{ source: range(0, 1), range: range(1, 1, 2, 1) }]);
    expect(detail).to.eql({ range: range(1, 1, 2, 1), cellCount: 2, refused: [] });
    expect(field(items, 'name').slice(0, 4)).to.eql(['Mia 0', 'Mia 1', 'Mia 2', 'Eli 3']);
    expect([grid.selection, part(grid, 'fill-preview')]).to.eql([range(0, 1, 2, 1), null]);
    await press('Control+z');
    expect(items).to.eql(people(6));
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`fills up, forwards and backwards in ${dir}`, async () => {
      const items = square();
      Object.assign(items[2], { b: 1, c: 2 });
      Object.assign(items[3], { b: 11, c: 22 });
      const grid = await gridOf(items, { dir, columns, selection: range(2, 1, 3, 2) });
      await dragTo(grid, 1, 2);
      await dragTo(grid, 3, 3);
      await dragTo(grid, 3, 0);
      expect(items.slice(1, 4).map(Object.values)).to.eql([
        [0, -9, -18, -27],
        [0, 1, 2, 3],
        [0, 11, 22, 33],
      ]);
      expect(grid.selection).to.eql(range(1, 0, 3, 3));
    });
  }

  it('counts on from a lone number, and copies a series, with Ctrl', async () => {
    const items = square();
    const grid = await gridOf(items, { columns });
    for (const row of [1, 4]) {
      await dragTo(grid, row, 0, () => sendKeys({ down: 'Control' }));
      await sendKeys({ up: 'Control' });
    }
    expect(field(items, 'a')).to.eql([0, 1, 0, 1, 0, 0]);
  });

  it('does nothing after Escape, a drop where it began, or a cancelled event', async () => {
    const items = people(4);
    const grid = await gridOf(items, { selection: range(0, 1) });
    await drag(centre(handle(grid)), centre(grid.getCellElement(3, 1)), () => press('Escape'));
    await drag(centre(handle(grid)), centre(grid.getCellElement(0, 1)));
    grid.addEventListener('qd-filling', (event) => event.preventDefault());
    await drag(centre(handle(grid)), centre(grid.getCellElement(3, 1)));
    expect([items, grid.selection, part(grid, 'fill-preview')]).to.eql([people(4), range(0, 1), null]);
  });

  it('scrolls while it rests at the edge, from a frozen row on', async () => {
    const items = people(200);
    const grid = await gridOf(items, { frozenRows: 1, selection: range(0, 1) });
    const [x, y] = centre(handle(grid));
    const filled = oneEvent(grid, 'qd-filled');
    await drag([x, y], [x - 20, y + 420], () =>
      waitUntil(() => viewport(grid).scrollTop > 1000, '', { timeout: 20_000 }),
    );
    const { row2 } = (await filled).detail.range;
    expect(row2).to.be.above(40);
    expect(items[row2].name).to.equal(`Mia ${row2}`);
    expect(viewport(grid).scrollTop).to.be.above(1000);
  });

  it('follows a finger', async () => {
    const items = people(30);
    const grid = await gridOf(items, { selection: range(0, 1) });
    const [x, y] = centre(handle(grid));
    const filled = oneEvent(grid, 'qd-filled');
    await devtools('Emulation.setTouchEmulationEnabled', { enabled: true });
    await devtools('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
    for (const down of [20, 50, 80]) {
      await devtools('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [{ x, y: y + down }] });
      await frames(1);
    }
    await devtools('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await devtools('Emulation.setTouchEmulationEnabled', { enabled: false });
    expect((await filled).detail.range).to.eql(range(1, 1, 3, 1));
  });

  it('stays in the corner of a frozen cell, and scrolls with any other', async () => {
    const wide = columns.map((column) => ({ ...column, width: 250 }));
    const grid = await gridOf(square(), { columns: wide, frozenColumns: 1 });
    for (const col of [0, 2]) {
      grid.select(1, col);
      await scrollTo(grid, { left: 300 });
      const { right, bottom } = handle(grid).getBoundingClientRect();
      expect([right, bottom]).to.eql([boxAt(grid, 1, col).right, boxAt(grid, 1, col).bottom]);
      expect(grid.shadowRoot.elementFromPoint(...centre(handle(grid)))).to.equal(handle(grid));
    }
    await expect(grid).to.be.accessible();
  });

  it('stops a double-click where the column beside it ends, and opens no editor', async () => {
    const items = ['a', 'b', 'c', '', 'e'].map((name, index) => ({ name, code: index ? '' : 'K1' }));
    const grid = await gridOf(items, { selection: range(0, 1) });
    await Promise.all([oneEvent(grid, 'qd-filled'), doubleClick(handle(grid))]);
    expect([field(items, 'code'), grid.activeEditor]).to.eql([['K1', 'K2', 'K3', '', ''], null]);
  });

  it('is validated like a paste', async () => {
    const items = [{ name: 'x', amount: 1, fixed: 'y' }];
    const grid = await gridOf(items, {
      columns: [{ binding: 'name' }, { binding: 'amount' }, { binding: 'fixed', readonly: true }],
    });
    expect(reasons(await dragTo(grid, 0, 2))).to.eql([
      ['amount', 'x', '“x” is not a number.'],
      ['fixed', 'x', 'The cell is read-only.'],
    ]);
  });

  it('is gone under no-fill, in a read-only grid, and where rows are selected whole', async () => {
    for (const properties of [{ noFill: true }, { readonly: true }, { selectionMode: 'row' }]) {
      const grid = await gridOf(people(2));
      expect(handle(grid)).to.exist;
      await Object.assign(grid, properties).updateComplete;
      expect(handle(grid)).to.equal(null);
    }
  });
});

describe('the keys for filling and undoing', () => {
  it('copies the first row down on Ctrl+D, or the row above into a lone one', async () => {
    const items = people(4);
    const grid = await gridOf(items, { selection: range(0, 1, 2, 2) });
    await pressFor(grid, 'qd-filled', 'Control+d');
    grid.select(3, 2);
    await pressFor(grid, 'qd-filled', 'Control+d');
    expect([field(items, 'name'), field(items, 'amount')]).to.eql([
      ['Mia 0', 'Mia 0', 'Mia 0', 'Eli 3'],
      [13, 13, 13, 13],
    ]);
  });

  it('copies the first column across on Ctrl+R, with all its digits', async () => {
    const items = [{ a: 1.25, b: 0, c: 0 }];
    const columns = [...'abc'].map((binding) => ({ binding, format: 'n0' }));
    await pressFor(await gridOf(items, { columns, selection: range(0, 0, 0, 2) }), 'qd-filled', 'Control+r');
    expect(items).to.eql([{ a: 1.25, b: 1.25, c: 1.25 }]);
  });

  it('undoes on the record wherever a sort has put it, goes there, and says so', async () => {
    const items = people(100);
    const grid = await gridOf(items, { selection: range(0, 1) });
    await grid.paste('Kim');
    grid.view.sortDescriptions = [{ binding: 'id', descending: true }];
    grid.select(0, 0);
    grid.focus();
    await press('Control+z');
    await waitUntil(() => announced(grid) === 'Undone. Rows changed: 1.');
    expect([items, grid.selection]).to.eql([people(100), range(99, 1)]);
    expect(viewport(grid).scrollTop).to.be.above(2000);
    await press('Control+z');
    await waitUntil(() => announced(grid) === 'Nothing to undo');
  });

  it("takes Ctrl+Y, Ctrl+Shift+Z, the Mac's keys and a Russian keyboard's", async () => {
    const items = [{ a: 'old' }];
    const grid = await gridOf(items);
    await grid.paste('new');
    grid.focus();
    const russianZ = () =>
      devtools('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'я', code: 'KeyZ', modifiers: 2 });
    for (const [undo, redo] of [
      [() => press('Control+z'), 'Control+y'],
      [() => holding('Meta', () => press('z')), 'Meta+Shift+Z'],
      [russianZ, 'Control+Shift+Z'],
    ]) {
      await undo();
      await waitUntil(() => items[0].a === 'old');
      await press(redo);
      await waitUntil(() => items[0].a === 'new');
    }
  });
});
