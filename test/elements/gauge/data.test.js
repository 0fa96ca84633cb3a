import { expect, fixture, waitUntil } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { CollectionView } from 'quadrille-ui/data';
import 'quadrille-ui/data-element';
import { recordEdits } from '../../support/form-control-contract.js';
import { change, mountGauge, onTrack, pointerShare, textOf } from '../../support/gauge.js';
import { drag, part, press, record, warningsDuring } from '../../support/grid.js';

const mean = (numbers) => numbers.reduce((sum, number) => sum + number, 0) / numbers.length;
const tanks = (options) => new CollectionView([{ level: 10 }, { level: 30 }, { level: 80 }, { level: null }], options);

describe('a gauge on an aggregate', () => {
  it('follows the filters and edits of a <qd-data>', async () => {
    const page = await fixture(`<div lang="en-US" style="--qd-gauge-duration:0s">
      <qd-data id="weather" src="/data/seattle-weather.csv" track-changes></qd-data>
      <qd-gauge data="weather" type="radial" binding="temp_max" aggregate="avg" min="0" max="35"></qd-gauge>
    </div>`);
    const gauge = page.lastElementChild;
    const lines = (await (await fetch('/data/seattle-weather.csv')).text()).trim().split('\n').slice(1);
    const highs = (ending) => lines.filter((line) => line.endsWith(ending)).map((line) => Number(line.split(',')[2]));
    await gauge.updateComplete;
    expect(gauge.value).to.be.closeTo(mean(highs('')), 1e-9);
    expect([textOf(gauge, 'value'), pointerShare(gauge)]).to.deep.equal(['16.4', 0.47]);
    expect(part(gauge, 'control').ariaLabel).to.equal('Average of temp_max');

    const { view } = gauge;
    view.setFilter(page, { binding: 'weather', op: 'eq', value: 'snow' });
    await gauge.updateComplete;
    expect(gauge.value).to.be.closeTo(mean(highs('snow')), 1e-9);
    view.setValue(view.itemAt(0), 'temp_max', 300);
    await gauge.updateComplete;
    expect(gauge.value).to.be.closeTo(mean(highs('snow').with(0, 300)), 1e-9);
    view.undo();
    await gauge.updateComplete;
    expect(gauge.value).to.be.closeTo(mean(highs('snow')), 1e-9);
    view.setFilter(page, { binding: 'weather', op: 'eq', value: 'frogs' });
    await gauge.updateComplete;
    expect([gauge.value, textOf(gauge, 'empty')]).to.deep.equal([null, 'No value']);
  });

  it('follows an edit while its record is still being edited, and counts all pages', async () => {
    const view = Object.assign(tanks(), { pageSize: 1 });
    const gauge = await mountGauge('binding="level" aggregate="sum"', { itemsSource: view });
    view.editItem(view.itemAt(0));
    view.setValue(view.itemAt(0), 'level', 15);
    await gauge.updateComplete;
    expect(gauge.value).to.equal(125);
    view.cancelEdit();
    await gauge.updateComplete;
    expect(gauge.value).to.equal(120);
  });

  it('takes another aggregate, a function, and a count with no binding', async () => {
    const gauge = await mountGauge('binding="level"', { itemsSource: tanks() });
    for (const [aggregate, value] of [
      ['median', 30],
      ['count', 3],
      [(values) => values[1] + 1, 31],
      ['count-all', 4],
    ]) {
      await change(gauge, { aggregate });
      expect(gauge.value).to.equal(value);
    }
    await change(gauge, { binding: null });
    expect([gauge.value, textOf(gauge, 'caption')]).to.deep.equal([4, 'Records']);
  });

  it('works through 1,000,000 rows in slices, and keeps its value meanwhile', async () => {
    let [reads, mostAtOnce] = [0, 0];
    class Row {
      constructor(id) {
        this.id = id;
      }
      get level() {
        if (!reads++) queueMicrotask(() => (reads = 0));
        mostAtOnce = Math.max(mostAtOnce, reads);
        return this.own ?? this.id % 100;
      }
      set level(level) {
        this.own = level;
      }
    }
    const rows = Array.from({ length: 1_000_000 }, (_, id) => new Row(id));
    const view = new CollectionView(rows);
    const gauge = await mountGauge('type="radial" binding="level" aggregate="avg"', { itemsSource: view });
    expect(gauge.value).to.equal(49.5);
    view.filter = { binding: 'level', op: 'ge', value: 50 };
    gauge.requestUpdate();
    await Promise.resolve();
    expect([textOf(gauge, 'value'), view.status]).to.deep.equal(['49.5', 'updating']);
    await gauge.updateComplete;
    expect(gauge.value).to.equal(74.5);
    view.setValue(rows[50], 'level', 500_050);
    await gauge.updateComplete;
    expect(gauge.value).to.equal(75.5);
    expect(mostAtOnce).to.be.within(1, rows.length - 1);
  });

  it('shows that it loads, why that failed, and the value once it is mended', async () => {
    const view = new CollectionView([]);
    const gauge = await mountGauge('binding="level" aggregate="max"', { itemsSource: view });
    const errors = record(gauge, 'qd-error');
    const { promise, reject } = Promise.withResolvers();
    view.load(() => promise);
    await waitUntil(() => part(gauge, 'loading'));
    reject(new Error('The <b>line</b> is down.'));
    await waitUntil(() => part(gauge, 'error'));
    expect([textOf(gauge, 'error'), errors.length]).to.deep.equal(['The <b>line</b> is down.', 1]);
    const [box, icon] = [part(gauge, 'error'), part(gauge, 'error').firstElementChild].map((each) =>
      each.getBoundingClientRect(),
    );
    expect(icon.top).to.be.within(box.top, box.bottom);
    await view.load(async () => ({ items: [{ level: 7 }] }));
    await gauge.updateComplete;
    expect([gauge.value, part(gauge, 'error')]).to.deep.equal([7, null]);
  });

  it('points out an unknown aggregate, an unknown field and a field of text', async () => {
    const gauge = await mountGauge('', { itemsSource: [{ level: 1, name: 'Ada' }] });
    const errors = record(gauge, 'qd-error');
    await change(gauge, { binding: 'level', aggregate: 'mean' });
    expect(errors.map(({ message }) => message.includes('"mean"'))).to.deep.equal([true]);
    for (const [binding, aggregate, words] of [
      ['levle', 'sum', 'names no field'],
      ['name', 'first', 'not give a number'],
    ]) {
      const warnings = await warningsDuring(() => change(gauge, { binding, aggregate }));
      expect([gauge.value, warnings.map((each) => each.includes(words))]).to.deep.equal([null, [true]]);
    }
  });

  it('catches up after it is moved', async () => {
    const view = tanks();
    const gauge = await mountGauge('binding="level" aggregate="max"', { itemsSource: view });
    const { parentElement } = gauge;
    gauge.remove();
    view.filter = { binding: 'level', op: 'lt', value: 50 };
    await view.updateComplete;
    parentElement.append(gauge);
    await gauge.updateComplete;
    expect(pointerShare(gauge)).to.equal(0.3);
  });
});

describe('a gauge on the current item', () => {
  afterEach(() => resetMouse());

  async function mountOn(view) {
    view.currentItem = view.itemAt(0);
    const gauge = await mountGauge('editable binding="level" step="5"', { itemsSource: view });
    return { gauge, events: recordEdits(gauge), levels: () => view.sourceCollection.map(({ level }) => level) };
  }

  it('follows it, and cannot be changed without one', async () => {
    const view = tanks();
    const { gauge, events } = await mountOn(view);
    for (const [item, value] of [
      [view.itemAt(2), 80],
      [view.itemAt(3), null],
      [null, null],
    ]) {
      view.currentItem = item;
      await gauge.updateComplete;
      expect(gauge.value).to.equal(value);
    }
    gauge.focus();
    await press('End');
    expect([gauge.value, events, part(gauge, 'control').ariaReadOnly]).to.deep.equal([null, [], 'true']);
  });

  it('writes a whole drag as one step of undo', async () => {
    const view = tanks({ trackChanges: true });
    const { gauge, events, levels } = await mountOn(view);
    await drag(onTrack(gauge, 0.3), onTrack(gauge, 0.6), () =>
      expect([gauge.value, levels()[0]]).to.deep.equal([60, 10]),
    );
    expect([levels()[0], events.at(-1)]).to.deep.equal([60, 'change']);
    view.undo();
    await gauge.updateComplete;
    expect([gauge.value, view.canUndo]).to.deep.equal([10, false]);
  });

  it('writes nothing when another record becomes current during a drag', async () => {
    const view = tanks();
    const { gauge, events, levels } = await mountOn(view);
    await drag(onTrack(gauge, 0.4), onTrack(gauge, 0.6), () => (view.currentItem = view.itemAt(1)));
    expect([levels(), gauge.value, events.includes('change')]).to.deep.equal([[10, 30, 80, null], 30, false]);
  });

  for (const [when, answer] of [
    ['at once', (message) => message],
    ['later', async (message) => message],
  ]) {
    it(`goes back, and says why, when the view refuses ${when}`, async () => {
      const view = tanks({ getError: ({ level }) => answer(level > 90 ? 'Too full' : null) });
      const { gauge, events, levels } = await mountOn(view);
      gauge.focus();
      await press('End');
      await waitUntil(() => textOf(gauge, 'error') === 'Too full');
      expect([gauge.value, levels()[0], events]).to.deep.equal([10, 10, ['input']]);
      await press('ArrowUp');
      await waitUntil(() => levels()[0] === 15 && !part(gauge, 'error') && events.at(-1) === 'change');
    });
  }
});
