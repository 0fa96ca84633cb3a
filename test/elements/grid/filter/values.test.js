import { expect, waitUntil } from '@open-wc/testing';
import { resetMouse, sendKeys } from '@web/test-runner-commands';
import fc from 'fast-check';
import { click, part, parts, press, record } from '../../../support/grid.js';
import {
  allInPanel,
  applied,
  apply,
  entries,
  entry,
  inPanel,
  isJson,
  listStatus,
  mountFilter,
  mountValues,
  openList,
  recordClauses,
  selectAll,
  shown,
  toggle,
} from '../../../support/grid-filter.js';

const places = () =>
  [
    ['France', 'Lyon'],
    ['France', 'Paris'],
    ['France', 'Paris'],
    ['Spain', 'León'],
    ['Spain', 'Madrid'],
    ['Spain', null],
    ['Italy', ''],
  ].map(([country, city]) => ({ country, city }));

async function search(filter, text, status) {
  await sendKeys({ type: text });
  await waitUntil(() => listStatus(filter) === status, status, { interval: 5, timeout: 8000 });
}

describe('the checklist of <qd-grid-filter>', () => {
  afterEach(() => resetMouse());

  it('lists each value with its count and the blanks last, and hides what is unticked', async () => {
    const { grid, filter } = await mountFilter({ itemsSource: places() });
    await openList(filter, 'city');
    expect(entries(filter)).to.eql(['[x] León 1', '[x] Lyon 1', '[x] Madrid 1', '[x] Paris 2', '[x] (Blanks) 2']);
    await click(entry(filter, 'Paris'));
    await click(entry(filter, '(Blanks)'));
    expect(selectAll(filter).indeterminate).to.equal(true);
    await click(part(filter, 'apply'));
    await applied(filter);
    expect(shown(grid, 'city')).to.eql(['Lyon', 'León', 'Madrid']);
    expect(filter.filters).to.eql({ city: { exclude: ['Paris', null] } });
    await openList(filter, 'city');
    expect(entries(filter).slice(3)).to.eql(['[ ] Paris 2', '[ ] (Blanks) 2']);
    await toggle(filter, 'Paris', '(Blanks)');
    await apply(filter);
    expect(filter.filters).to.eql({});
  });

  it('does not apply a list with nothing ticked, and keeps the few that are ticked after that', async () => {
    const { filter } = await mountFilter({ itemsSource: places() });
    await openList(filter, 'city');
    await click(selectAll(filter));
    expect(part(filter, 'apply').ariaDisabled).to.equal('true');
    expect(listStatus(filter)).to.equal('Select at least one value.');
    await press('Enter');
    await toggle(filter, 'Lyon');
    await apply(filter);
    expect(filter.getFilter('city')).to.eql({ include: ['Lyon'] });
  });

  for (const [stored, after] of [
    [{ exclude: ['Madrid'] }, { exclude: ['Lyon', 'Madrid'] }],
    [{ include: ['Madrid', 'Paris'] }, { include: ['Lyon', 'Paris', 'Madrid'] }],
  ]) {
    it(`lists only what other filters leave, and keeps the hidden part of ${Object.keys(stored)}`, async () => {
      const { filter } = await mountFilter({ itemsSource: places() });
      filter.filters = { country: { include: ['France'] }, city: stored };
      await openList(filter, 'city');
      expect(entries(filter).map((text) => text.slice(4))).to.eql(['Lyon 1', 'Paris 2']);
      await toggle(filter, 'Lyon');
      await apply(filter);
      expect(filter.getFilter('city')).to.eql(after);
    });
  }

  it('searches without case or accents, and Enter keeps just the matches', async () => {
    const { grid, filter } = await mountFilter({ itemsSource: places() });
    await openList(filter, 'city');
    await search(filter, 'LEO', 'Matches: 1');
    expect(part(filter, 'match').textContent).to.equal('Leó');
    await press('Enter');
    await applied(filter);
    expect(shown(grid, 'city')).to.eql(['León']);
  });

  it('adds matches to the selection on request, and gives the ticks back when the search is emptied', async () => {
    const { filter } = await mountFilter({ itemsSource: places() });
    filter.setFilter('city', { include: ['Paris'] });
    await openList(filter, 'city');
    await search(filter, 'q', 'No matches');
    await press('Enter', 'Backspace');
    await waitUntil(() => entries(filter).length === 5);
    expect(entries(filter).filter((text) => text.startsWith('[x]'))).to.eql(['[x] Paris 2']);
    await search(filter, 'mad', 'Matches: 1');
    await click(allInPanel(filter, 'input[type=checkbox]')[1]);
    await apply(filter);
    expect(filter.getFilter('city')).to.eql({ include: ['Madrid', 'Paris'] });
  });

  it('draws few of 100,000 values, stores the shorter side, and lets Enter wait for a search', async function () {
    this.timeout(30_000);
    const { grid, filter } = await mountValues(
      Array.from({ length: 100_000 }, (_, i) => `k${String(i).padStart(5, '0')}`),
    );
    await openList(filter);
    expect(entries(filter).length).to.be.below(30);
    await press('ArrowDown', 'End', 'Space');
    expect(entries(filter).at(-1)).to.equal('[ ] k99999 1');
    await apply(filter);
    expect(filter.getFilter('v')).to.eql({ exclude: ['k99999'] });
    await openList(filter);
    await press('ArrowDown', 'ArrowDown', 'Space', 'Shift+End', 'Enter');
    await applied(filter);
    expect(filter.getFilter('v')).to.eql({ include: ['k00000'] });
    await openList(filter);
    await sendKeys({ type: '77777\n' });
    await applied(filter);
    expect(shown(grid)).to.eql(['k77777']);
  });

  it('makes one entry of spellings that differ in case, under the commonest', async () => {
    const { grid, filter } = await mountValues(['OSLO', 'Oslo', 'Oslo', 'oslo', 'Öslo']);
    await openList(filter);
    expect(entries(filter)).to.eql(['[x] Oslo 4', '[x] Öslo 1']);
    await toggle(filter, 'Oslo');
    await apply(filter);
    expect(shown(grid)).to.eql(['Öslo']);
    filter.setFilter('v', { exclude: ['oslo', 'OSLO', 'Öslo'] });
    await openList(filter);
    await toggle(filter, 'Oslo');
    await apply(filter);
    expect(filter.getFilter('v')).to.eql({ exclude: ['Öslo'] });
  });

  it('calls booleans Yes and No, or what its own map says', async () => {
    const { grid, filter } = await mountValues([true, false, true, null]);
    await openList(filter);
    expect(entries(filter)).to.eql(['[x] No 1', '[x] Yes 2', '[x] (Blanks) 1']);
    filter.close();
    filter.columns = [{ column: 'v', dataMap: { true: 'Done', false: 'Open' } }];
    await openList(filter);
    expect(entries(filter)).to.eql(['[x] Done 2', '[x] Open 1', '[x] (Blanks) 1']);
    await toggle(filter, 'Done');
    await apply(filter);
    expect(shown(grid)).to.eql([false, null]);
  });

  it('lists mapped values by their text, and a text stands for all its keys', async () => {
    const dataMap = { 1: 'Shipped', 2: 'New', 3: 'Shipped', 4: 'Shipped', 5: '' };
    const { grid, filter } = await mountValues([1, 2, 3, 5, 9, null], { dataMap });
    const clauses = recordClauses(grid.view);
    await openList(filter);
    expect(entries(filter)).to.eql(['[x] 9 1', '[x] New 1', '[x] Shipped 2', '[x] (Blanks) 2']);
    await search(filter, 'ship', 'Matches: 1');
    await apply(filter);
    expect([...clauses.values()]).to.eql([{ binding: 'v', op: 'in', value: [1, 3, 4] }]);
  });

  it('keeps apart keys that differ only in case', async () => {
    const { grid, filter } = await mountValues(['m', 'M'], { dataMap: { m: 'Metre', M: 'Mile' } });
    await openList(filter);
    await toggle(filter, 'Mile');
    await apply(filter);
    expect(shown(grid)).to.eql(['m']);
  });

  it('goes by each record where the map does', async () => {
    const cities = { fr: { 1: 'Paris', 2: 'Lyon' }, es: { 1: 'Madrid' } };
    const itemsSource = [
      { land: 'fr', v: 1 },
      { land: 'es', v: 1 },
      { land: 'fr', v: 2 },
      { land: 'es', v: null },
    ];
    const { grid, filter } = await mountFilter({
      itemsSource,
      columns: [{ binding: 'v', dataMap: ({ land }) => cities[land] }],
    });
    await openList(filter);
    expect(entries(filter)).to.eql(['[x] Lyon 1', '[x] Madrid 1', '[x] Paris 1', '[x] (Blanks) 1']);
    await toggle(filter, 'Paris');
    await apply(filter);
    expect(grid.view.items).to.eql(itemsSource.slice(1));
    await openList(filter);
    expect(entries(filter)[2]).to.equal('[ ] Paris 1');
  });

  it('names rounded numbers by their range, which also holds for a number that comes later', async () => {
    const { grid, filter } = await mountValues([0.6, 1.4, 1.5, 2], { format: 'n0' });
    await openList(filter);
    expect(entries(filter)).to.eql(['[x] 1 2', '[x] 2 2']);
    await toggle(filter, '1');
    await apply(filter);
    expect(filter.getFilter('v')).to.eql({ exclude: [{ from: 0.5, until: 1.5 }] });
    grid.view.update([{ v: 0.5 }, { v: 0.49 }]);
    expect(shown(grid)).to.eql([1.5, 2, 0.49]);
  });

  it('names instants under a date format by their day', async () => {
    const { filter } = await mountValues(
      [new Date(2025, 2, 15, 0, 5), new Date(2025, 2, 15, 23, 55), new Date(2025, 2, 16)],
      { format: 'd' },
    );
    await openList(filter);
    expect(entries(filter)).to.eql(['[x] 3/15/2025 2', '[x] 3/16/2025 1']);
    await toggle(filter, '3/15/2025');
    await apply(filter);
    expect(filter.getFilter('v')).to.eql({ exclude: ['2025-03-15'] });
  });

  const hours = fc.integer({ min: 0, max: 400 }).map((step) => Date.UTC(2024, 11, 28) + step ** 2 * 61_000);
  const numbers = fc.oneof(
    fc.integer({ min: -40, max: 40 }).map((n) => n / 16),
    fc.constantFrom(0.1 + 0.2, 0.3, 1234.5, 1249, Infinity),
  );
  const instants = hours.map((millis) => new Date(millis));
  const wallTimes = hours.map((millis) => new Date(millis).toJSON().slice(0, 16));
  const days = wallTimes.map((text) => text.slice(0, 10));
  const COLUMNS = [
    ...[undefined, 'n0', 'c1', 'p0', 'n0,', 'g2', { notation: 'compact' }].map((format) => [numbers, { format }, true]),
    ...[undefined, 'd', 'g', 'Y', 'yyyy'].map((format) => [instants, { format }, true]),
    [instants, { format: 'd', timeZone: 'Asia/Tokyo' }, true],
    [hours, { format: 'd', dataType: 'date' }, true],
    [wallTimes, { format: 'MMM yyyy' }, true],
    [days, { format: 'D' }, true],
    [days, { format: 'Y' }, true],
    [fc.constantFrom(1n, 2n ** 60n, 2n ** 60n + 1n), {}, true],
    [fc.constantFrom('10.04', '9.5', '10.01', '-1'), { format: 'n1', dataType: 'number' }, true],
    [fc.constantFrom(1, 'one', 2.5), {}, true],
    [days, { format: 'dddd' }, false],
    [instants, { format: 't' }, false],
    [numbers, { format: (value) => (value < 0 ? 'Loss' : 'Gain') }, false],
    [fc.constantFrom({ a: 1 }, { a: 2 }, ['x', 'y']), {}, false],
  ];

  it('has one entry for each text, and unticking it hides the rows with that text, also after a trip through JSON', async function () {
    this.timeout(60_000);
    const { grid, filter } = await mountValues([]);
    const clauses = recordClauses(grid.view);
    for (const [values, column, asJson] of COLUMNS) {
      const cases = fc.tuple(fc.array(fc.option(values), { minLength: 5, maxLength: 7 }), fc.nat());
      for (const [list, pick] of fc.sample(cases, { seed: 5, numRuns: 3 })) {
        const about = `${JSON.stringify(column)} of ${list.join(' | ')}`;
        filter.clear();
        Object.assign(grid, { itemsSource: list.map((v) => ({ v })), columns: [{ binding: 'v', ...column }] });
        await grid.updateComplete;
        const textsOf = (items) => items.map((item) => grid.getColumn('v').getText(item) || '(Blanks)');
        const texts = textsOf(grid.itemsSource);
        const lines = (off) =>
          [...new Set(texts)].map(
            (text) => `[${text === off ? ' ' : 'x'}] ${text} ${texts.filter((other) => other === text).length}`,
          );
        if (lines().length < 2) continue;
        await openList(filter);
        expect(entries(filter), about).to.have.members(lines());
        const off = texts[pick % texts.length];
        await toggle(filter, off);
        await apply(filter);
        const saved = JSON.stringify(filter.filters);
        filter.clear();
        filter.filters = JSON.parse(saved);
        expect(textsOf(grid.view.items), about).to.eql(texts.filter((text) => text !== off));
        expect([...clauses.values()].map(isJson), about).to.eql([asJson]);
        await openList(filter);
        expect(entries(filter), about).to.have.members(lines(off));
        filter.close();
      }
    }
  });

  it('shows markup in values and headers as text', async () => {
    const markup = '<img src=x onerror="document.title=1">';
    const { filter } = await mountValues([markup], { header: '<b>Head</b>' });
    await openList(filter);
    await search(filter, '<img', 'Matches: 1');
    expect(entries(filter)).to.eql([`[x] ${markup} 1`]);
    expect(part(filter, 'drop-down').ariaLabel).to.equal('Filter <b>Head</b>');
    expect(inPanel(filter, 'img, b')).to.equal(null);
  });

  it('says so when there are no values, and when they cannot be read', async () => {
    const { grid, filter } = await mountValues([]);
    await openList(filter);
    expect(listStatus(filter)).to.equal('No values');
    filter.close();
    const errors = record(grid, 'qd-error');
    grid.view.distinct = () => Promise.reject(new Error('The server is <b>away</b>.'));
    await openList(filter);
    expect(listStatus(filter)).to.equal('The server is <b>away</b>.');
    expect(errors).to.have.length(1);
    expect(parts(filter, 'value')).to.eql([]);
  });
});
