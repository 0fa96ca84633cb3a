import { expect, fixture, oneEvent, waitUntil } from '@open-wc/testing';
import { resetMouse, sendKeys, sendMouse, setViewport } from '@web/test-runner-commands';
import { centre, part, parts, press } from '../support/grid.js';

const mean = (numbers) => numbers.reduce((sum, n) => sum + n, 0) / numbers.length;

/** The file, read with none of the library's help. */
async function readDays() {
  const lines = (await (await fetch('/data/seattle-weather.csv')).text()).trim().split('\n').slice(1);
  return lines
    .map((line) => line.split(','))
    .map(([, rain, high, , , weather]) => ({ rain: +rain, high: +high, weather }));
}

describe('the dashboard example, from the built bundle under a strict policy', () => {
  before(() => setViewport({ width: 800, height: 1100 }));
  after(() => setViewport({ width: 800, height: 600 }));
  afterEach(() => resetMouse());

  it('filters the grid and the gauge at a click on a column, and shows edits in the chart and the gauge', async () => {
    const frame = await fixture('<iframe style="position:fixed;inset:0;width:780px;height:1090px;border:0"></iframe>');
    frame.src = '/examples/dashboard/index.html';
    await oneEvent(frame, 'load');
    const page = frame.contentWindow;
    const reports = [];
    const report = (list) => reports.push(...list.map(({ body }) => body.effectiveDirective));
    new page.ReportingObserver(report, { types: ['csp-violation'], buffered: true }).observe();
    page.document.addEventListener('qd-error', ({ detail }) => reports.push(detail.message));
    const [chart, gauge, grid] = ['chart', 'gauge', 'grid'].map((name) => page.document.querySelector(`qd-${name}`));
    const settled = () => Promise.all([chart, gauge, grid].map(({ updateComplete }) => updateComplete));
    const clickOn = (element) => sendMouse({ type: 'click', position: centre(element) });
    const column = (name) => parts(chart, 'column').find((mark) => chart.hitTest(...centre(mark))?.name === name);
    const days = await readDays();
    const snowy = days.filter(({ weather }) => weather === 'snow');
    await settled();
    expect([grid.rowCount, parts(chart, 'column').length]).to.eql([days.length, 5]);
    expect(gauge.value).to.be.closeTo(mean(days.map(({ high }) => high)), 1e-9);

    await clickOn(column('snow'));
    await settled();
    expect([grid.rowCount, parts(chart, 'chosen').length, parts(chart, 'dimmed').length]).to.eql([snowy.length, 1, 4]);
    expect(gauge.value).to.be.closeTo(mean(snowy.map(({ high }) => high)), 1e-9);
    await waitUntil(() => /snow\s+Rain \(mm\)\s+222\.4/.test(part(chart, 'tooltip').textContent), 'no tooltip');

    await clickOn(grid.getCellElement(0, 'temp_max'));
    await press('F2');
    await waitUntil(() => page.document.querySelector('qd-input-number:focus-within'), 'no editor', {
      timeout: 10_000,
    });
    await press('Control+a');
    await sendKeys({ type: '30' });
    await press('Enter');
    await settled();
    expect(gauge.value).to.be.closeTo(mean([30, ...snowy.slice(1).map(({ high }) => high)]), 1e-9);
    expect(page.document.querySelector('.hot').textContent).to.equal('30.0 °C');

    // The page's grid shows neither of the chart's fields, so it is given the one to edit.
    grid.append(Object.assign(page.document.createElement('qd-grid-column'), { binding: 'precipitation' }));
    await settled();
    const before = column('snow').getBoundingClientRect().height;
    await clickOn(grid.getCellElement(0, 'precipitation'));
    await sendKeys({ type: '900' });
    await press('Enter');
    await settled();
    const total = snowy.slice(1).reduce((sum, { rain }) => sum + rain, 900);
    expect(chart.hitTest(...centre(column('snow'))).value).to.be.closeTo(total, 1e-9);
    expect(column('snow').getBoundingClientRect().height).to.be.above(4 * before);

    await clickOn(column('snow'));
    await settled();
    expect(grid.rowCount).to.equal(days.length);

    // A deliberate violation shows that the policy is in force, and that any earlier one would have been reported.
    page.document.body.setAttribute('style', 'color:red');
    await waitUntil(() => reports.length);
    expect(reports).to.eql(['style-src-attr']);
  });
});
