import { expect, waitUntil } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { boxes, middle, set, xy } from '../../../support/chart-geometry.js';
import { hover, markAt, ready, sales, spoken, tipLines } from '../../../support/chart-input.js';
import { devtools } from '../../../support/devtools.js';
import { part, parts, press } from '../../../support/grid.js';

const BARS = 'type="bar" binding-x="region" binding="amount" aggregate="sum" series-by="year" header="Sales"';

async function tabInto(chart) {
  const before = document.createElement('button');
  chart.before(before);
  before.focus();
  await press('Tab');
}

async function heard(chart, ...keys) {
  const all = [];
  for (const key of keys) {
    await press(key);
    all.push(spoken(chart));
  }
  return all;
}

async function tableOf(chart, caption) {
  await waitUntil(() => chart.shadowRoot.querySelector('caption')?.textContent.trim() === caption, caption, {
    timeout: 5000,
  });
  return [...chart.shadowRoot.querySelector('table').rows].map((row) =>
    [...row.cells].map((cell) => cell.textContent.trim()),
  );
}

describe('a chart without a mouse', () => {
  afterEach(() => resetMouse());

  it('lets Tab and the arrows reach every bar and legend entry, and announces each', async () => {
    const { chart } = await ready(BARS, sales());
    await tabInto(chart);
    const names = ['East', 'North', 'South', 'West', '(Blank)'];
    const expected = [2024, 2025].flatMap((year, y) =>
      names.map((name, i) => `${name}, ${year}, ${sales()[2 * i + y].amount}. ${i + 1} of 5.`),
    );
    expect([spoken(chart), ...(await heard(chart, ...Array(9).fill('ArrowDown')))]).to.eql(expected);
    expect([middle(boxes(chart, 'focused-mark')[0]), tipLines(chart)]).to.eql([
      markAt(chart, 9),
      ['(Blank)', '2025 22'],
    ]);
    expect(await heard(chart, 'ArrowDown', 'ArrowLeft', 'Home')).to.eql([expected[9], expected[4], expected[0]]);

    const entry = () => [chart.shadowRoot.activeElement.textContent.trim(), chart.shadowRoot.activeElement.ariaPressed];
    await press('Tab');
    expect([entry(), tipLines(chart)]).to.eql([['2024', 'true'], []]);
    await press('ArrowRight', 'Space');
    await chart.updateComplete;
    expect([entry(), parts(chart, 'column').length]).to.eql([['2025', 'false'], 5]);
    await press('Shift+Tab');
    expect(chart.shadowRoot.activeElement).to.equal(part(chart, 'plot'));
    await tableOf(chart, 'Data of the chart');
    await expect(chart).to.be.accessible({ ignoredRules: ['color-contrast'] });
  });

  it('has a name, a role and a description', async () => {
    const { chart } = await ready(`${BARS} cross-filter`, sales());
    await chart.updateComplete;
    const { nodes } = await devtools('Accessibility.getFullAXTree');
    const plot = nodes.find(({ role }) => role?.value === 'application');
    expect(plot.name.value).to.equal('Sales');
    expect(plot.description.value).to.match(/arrow keys.*Escape clears/);
  });

  it('goes the way that the arrows point when right to left, and tells of gaps', async () => {
    const { chart } = await ready('type="line" binding-x="x" binding="y"', xy([5, null, 7]), '', {
      around: 'dir="rtl"',
    });
    await tabInto(chart);
    expect(await heard(chart, 'ArrowLeft', 'ArrowLeft', 'Enter', 'ArrowRight')).to.eql([
      '1, y, No value. 2 of 3.',
      '2, y, 7. 3 of 3.',
      '2, y, 7. 3 of 3. Selected.',
      '1, y, No value. 2 of 3.',
    ]);
  });

  it('walks a scatter in the order of x, and a pie with its shares', async () => {
    const { chart } = await ready('type="scatter" binding-x="x" binding="y"', xy([1, 2, 3, 4], [9, 5, 7, 5]));
    await tabInto(chart);
    expect([spoken(chart), ...(await heard(chart, 'ArrowRight', 'ArrowRight', 'End'))]).to.eql([
      'x 5, y 2. 1 of 4.',
      'x 5, y 4. 2 of 4.',
      'x 7, y 3. 3 of 4.',
      'x 9, y 1. 4 of 4.',
    ]);
    await set(chart, { type: 'pie' });
    expect(await heard(chart, 'Home', 'ArrowRight')).to.eql(['9, y, 1, 10%. 1 of 4.', '5, y, 2, 20%. 2 of 4.']);
  });

  it('reaches points that were thinned out, and leaps a tenth of the way', async () => {
    const { chart } = await ready(
      'type="line" binding-x="x" binding="y"',
      xy(Array.from({ length: 20_001 }, (_, i) => i % 9)),
    );
    await tabInto(chart);
    expect(await heard(chart, 'PageDown', 'ArrowRight')).to.eql([
      '2000, y, 2. 2,001 of 20,001.',
      '2001, y, 3. 2,002 of 20,001.',
    ]);
    expect(parts(chart, 'focused-mark')).to.have.length(1);
  });

  it('leaves Escape to a dialog when there is nothing to clear', async () => {
    const { chart } = await ready(BARS, sales());
    const prevented = [];
    chart.addEventListener('keydown', (event) => event.key === 'Escape' && prevented.push(event.defaultPrevented));
    await tabInto(chart);
    await press('Escape', 'Escape');
    expect(prevented).to.eql([true, false]);
  });

  it('has a table with a column for each series, which follows the data', async () => {
    const { chart, view } = await ready(BARS, sales());
    expect((await tableOf(chart, 'Data of the chart')).slice(0, 3)).to.eql([
      ['region', '2024', '2025'],
      ['East', '10', '20'],
      ['North', '30', '15'],
    ]);
    view.filter = { binding: 'id', op: 'lt', value: 3 };
    await waitUntil(() => chart.shadowRoot.querySelectorAll('tr').length === 4);
    expect(await tableOf(chart, 'Data of the chart')).to.eql([
      ['region', 'Series', 'Value'],
      ['East', '2024', '10'],
      ['North', '2024', '30'],
      ['East', '2025', '20'],
    ]);
  });

  it('pages a long table, and says so', async () => {
    const { chart } = await ready(
      'type="line" binding-x="x" binding="y"',
      xy(Array.from({ length: 5020 }, (_, i) => i % 9)),
    );
    expect(await tableOf(chart, 'Data of the chart, rows 1 to 50 of 5,020')).to.have.length(51);
    [...chart.shadowRoot.querySelectorAll('table ~ button')]
      .find(({ textContent }) => textContent.includes('Last page'))
      .click();
    const caption = 'Data of the chart, rows 5,001 to 5,020 of 5,020';
    expect([(await tableOf(chart, caption)).at(-1), spoken(chart)]).to.eql([['5019', '6'], caption]);
  });

  it('leaves nothing behind on a view that lives on', async () => {
    const { chart, view } = await ready(BARS, sales(), '', { height: 20 });
    const use = async () => {
      const other = Object.assign(chart.cloneNode(), {
        itemsSource: view,
        crossFilter: true,
        filter: { binding: 'year', op: 'eq', value: 2024 },
      });
      other.style.height = '300px';
      chart.after(other);
      await other.updateComplete;
      await hover(markAt(other, 1));
      expect(tipLines(other)).to.have.length(2);
      other.remove();
      return new WeakRef(other);
    };
    const gone = await use();
    await hover([700, 500]);
    const isCollected = () => devtools('HeapProfiler.collectGarbage').then(() => !gone.deref());
    await waitUntil(isCollected, 'the chart is still held', { timeout: 10_000 });
    expect(view.itemCount).to.equal(10);
  });
});
