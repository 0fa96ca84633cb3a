import { expect } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import 'quadrille-ui/grid';
import { CollectionView } from 'quadrille-ui/data';
import { boxes, draw, middle, set } from '../../../support/chart-geometry.js';
import { clickAt, markAt, ready, sales } from '../../../support/chart-input.js';
import { click, mountGrid, parts, press, record } from '../../../support/grid.js';

const BY_RECORD = 'binding-x="id" binding="amount"';
const ring = (chart) => middle(boxes(chart, 'selected-mark')[0]);

describe("a chart's selection", () => {
  afterEach(() => resetMouse());

  it("moves the view's current item, and follows it", async () => {
    const items = sales();
    const { chart, view } = await ready(BY_RECORD, items, '', { height: 200 });
    const grid = await mountGrid({ itemsSource: view }, { style: 'width:600px;height:300px' });
    const events = record(chart, 'qd-point-selected');
    await clickAt(chart, markAt(chart, 3));
    await grid.updateComplete;
    expect([view.currentItem, grid.selection.row, ring(chart)]).to.eql([items[3], 3, markAt(chart, 3)]);
    await click(grid.getCellElement(5, 0));
    await chart.updateComplete;
    expect(chart.selection).to.include({ item: items[5], name: '5', value: 35, seriesName: 'amount' });
    expect([ring(chart), events.map(({ selection }) => selection.item)]).to.eql([markAt(chart, 5), [items[3]]]);
    chart.focus();
    await press('Escape');
    expect([view.currentItem, chart.selection, events.at(-1), parts(chart, 'selected-mark')]).to.eql([
      null,
      null,
      { selection: null },
      [],
    ]);
  });

  it('stays with a record through fresh data, and in the series that was clicked', async () => {
    const view = new CollectionView(sales(), { key: 'id' });
    const { chart } = await ready('binding-x="id"', view, '', { series: [{ binding: 'amount' }, { binding: 'year' }] });
    await clickAt(chart, markAt(chart, 14));
    view.sourceCollection = sales().slice(2);
    await chart.updateComplete;
    expect(chart.selection).to.include({ name: '4', seriesName: 'year' });
    view.currentPosition = 0;
    expect(chart.selection).to.include({ name: '2', seriesName: 'year' });
  });

  it('holds an aggregate by its name, and leaves the current item alone', async () => {
    const items = sales();
    const { chart, view } = await ready('binding-x="region" binding="amount" aggregate="sum"', items);
    view.currentItem = items[0];
    await clickAt(chart, markAt(chart, 2));
    view.filter = { binding: 'id', op: 'gt', value: 1 };
    await chart.updateComplete;
    expect([chart.selection.item, view.currentItem, ring(chart)]).to.eql([
      { region: 'South', amount: 60 },
      items[0],
      markAt(chart, 1),
    ]);
  });

  it('is set from code, also before there is anything drawn, with no event', async () => {
    const items = sales();
    const chart = await draw(BY_RECORD, items, '', { selection: { item: items[7] } });
    const events = record(chart, 'qd-point-selected');
    expect([chart.view.currentItem, ring(chart)]).to.eql([items[7], markAt(chart, 7)]);
    await set(chart, { selection: { name: '2' } });
    expect(chart.view.currentItem).to.equal(items[2]);
    await set(chart, { bindingX: 'region', aggregate: 'sum', selection: { name: 'West' } });
    expect(chart.selection.value).to.equal(52);
    await set(chart, { selection: null });
    expect([chart.selection, events]).to.eql([null, []]);
  });

  it('can be cancelled, or switched off', async () => {
    const { chart, view } = await ready(BY_RECORD, sales());
    chart.addEventListener('qd-point-selecting', (event) => event.preventDefault(), { once: true });
    await clickAt(chart, markAt(chart, 3));
    await set(chart, { selectionMode: 'none' });
    await clickAt(chart, markAt(chart, 4));
    expect(view.currentItem).to.equal(null);
    view.currentPosition = 1;
    await chart.updateComplete;
    expect([chart.selection, parts(chart, 'selected-mark')]).to.eql([null, []]);
  });
});
