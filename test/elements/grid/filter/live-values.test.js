import { expect, waitUntil } from '@open-wc/testing';
import { resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import { CollectionView } from 'quadrille-ui/data';
import { centre, part, parts, press } from '../../../support/grid.js';
import {
  apply,
  entries,
  entry,
  inPanel,
  mountFilter,
  openList,
  selectAll,
  shown,
  toggle,
} from '../../../support/grid-filter.js';

async function openLive(values, column) {
  const view = new CollectionView(
    values.map((v, id) => ({ id, v })),
    { key: 'id' },
  );
  const { grid, filter } = await mountFilter({ itemsSource: view, columns: [{ binding: 'v', ...column }] });
  await openList(filter);
  return { view, grid, filter };
}

async function expectList(filter, expected) {
  await waitUntil(() => entries(filter).join() === expected.join(), '', { timeout: 4000 }).catch(() => {});
  expect(entries(filter)).to.eql(expected);
}

describe('an open checklist of <qd-grid-filter>', () => {
  afterEach(() => resetMouse());

  it('follows new values and counts, and remembers the tick of a value that goes and comes back', async () => {
    const { view, grid, filter } = await openLive(['b', 'c', 'd']);
    await toggle(filter, 'c');
    view.update([
      { id: 1, v: 'b' },
      { id: 9, v: 'a' },
    ]);
    await expectList(filter, ['[x] a 1', '[x] b 2', '[x] d 1']);
    view.update([{ id: 10, v: 'c' }]);
    await expectList(filter, ['[x] a 1', '[x] b 2', '[ ] c 1', '[x] d 1']);
    await apply(filter);
    expect(shown(grid).sort()).to.eql(['a', 'b', 'b', 'd']);
  });

  it('leaves a new value unticked after Select all is off, unless it rounds to a ticked one', async () => {
    const { view, filter } = await openLive([1.1, 3.2], { format: 'n0' });
    selectAll(filter).click();
    await toggle(filter, '3');
    view.update([
      { id: 1, v: 2.9 },
      { id: 9, v: 2 },
    ]);
    await expectList(filter, ['[ ] 1 1', '[ ] 2 1', '[x] 3 1']);
  });

  it('keeps the search, its ticks and the row that the keys are on', async () => {
    const { view, filter } = await openLive(['ab', 'ac', 'ad', 'x']);
    await sendKeys({ type: 'a' });
    await expectList(filter, ['[x] ab 1', '[x] ac 1', '[x] ad 1']);
    for (const key of ['ArrowDown', 'Space', 'ArrowDown']) await press(key);
    view.update([
      { id: 9, v: 'aa' },
      { id: 10, v: 'y' },
    ]);
    await expectList(filter, ['[x] aa 1', '[ ] ab 1', '[x] ac 1', '[x] ad 1']);
    await press('Space');
    await apply(filter);
    expect(filter.getFilter('v')).to.eql({ include: ['aa', 'ad'] });
  });

  it('follows a filter that another element sets', async () => {
    const { view, filter } = await openLive(['a', 'b']);
    view.setFilter({}, { binding: 'id', op: 'eq', value: 1 });
    await expectList(filter, ['[x] b 1']);
  });

  it('keeps a scrolled list where it is when values arrive above', async () => {
    const { view, filter } = await openLive(Array.from({ length: 200 }, (_, at) => at + 100));
    for (const key of ['ArrowDown', 'PageDown', 'PageDown', 'PageDown']) await press(key);
    const active = () => parts(filter, 'value').find((row) => row.part.contains('active'));
    const place = () => [active().children[1].textContent, Math.round(active().getBoundingClientRect().top)];
    const before = place();
    view.update([1, 2, 3].map((v) => ({ id: -v, v })));
    await waitUntil(() => active().ariaSetSize === '203', 'the list grows', { timeout: 4000 });
    expect(place()).to.eql(before);
  });

  it('catches up under a pointer that has come to rest', async () => {
    const { view, filter } = await openLive(['b', 'c']);
    view.update([{ id: 9, v: 'a' }]);
    await sendMouse({ type: 'move', position: centre(entry(filter, 'c')) });
    await expectList(filter, ['[x] a 1', '[x] b 1', '[x] c 1']);
  });

  it('fills, and offers the right conditions, when it was opened before the data came', async () => {
    const { view, filter } = await openLive([]);
    view.update([{ id: 1, v: 1200 }]);
    await expectList(filter, ['[x] 1200 1']);
    expect([...part(filter, 'condition').querySelectorAll('option')].map(({ value }) => value)).to.include('between');
  });

  it('says in a tree that unticking a parent hides its children, where it does', async () => {
    const tree = [{ v: 'state', parts: [{ v: 'city' }] }];
    const view = new CollectionView(tree, { childItemsPath: 'parts' });
    const { filter } = await mountFilter({ itemsSource: view, columns: [{ binding: 'v' }] });
    const hint = () => inPanel(filter, '[role=note]')?.innerText.trim() ?? '';
    await openList(filter);
    expect(hint()).to.equal('Unticking a parent hides its children too.');
    selectAll(filter).click();
    await filter.updateComplete;
    expect(hint()).to.equal('');
    filter.close();
    view.filterMode = 'matches';
    await openList(filter);
    expect(hint()).to.equal('');
  });
});
