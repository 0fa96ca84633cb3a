import { expect, fixture, oneEvent, waitUntil } from '@open-wc/testing';
import { resetMouse, sendMouse } from '@web/test-runner-commands';
import { centre, press, wheel } from '../support/grid.js';

/** The example page, which loads the built bundle under `default-src 'self'` with Trusted Types. */
async function openExample() {
  const frame = await fixture('<iframe style="position:fixed;inset:0;width:780px;height:560px;border:0"></iframe>');
  frame.src = '/examples/index.html';
  await oneEvent(frame, 'load');
  const page = frame.contentWindow;
  const reports = [];
  new page.ReportingObserver((list) => reports.push(...list.map(({ body }) => body.effectiveDirective)), {
    types: ['csp-violation'],
    buffered: true,
  }).observe();
  const grid = page.document.querySelector('qd-grid');
  await grid.updateComplete;
  return { page, grid, reports };
}

const clickOn = (element) => sendMouse({ type: 'click', position: centre(element) });

describe('the plain HTML example', () => {
  afterEach(() => resetMouse());

  it('shows a real file, and sorts, scrolls and selects with no violation of a strict policy', async () => {
    const { page, grid, reports } = await openExample();
    expect([grid.rowCount, grid.getCellElement(0, 'Airport Name').textContent]).to.eql([
      10_000,
      'BARKSDALE AIR FORCE BASE ARPT',
    ]);
    await clickOn(grid.getCellElement(-1, 0));
    await grid.updateComplete;
    expect(grid.getCellElement(0, 0).textContent).to.equal('ATLANTA INTL');
    await clickOn(grid.getCellElement(2, 0));
    await wheel([300, 300], 900, 300);
    await press('Control+End');
    expect(grid.selection).to.include({ row: 9999, col: 13 });

    // A deliberate violation shows that the policy is in force, and that any earlier one would have been reported.
    page.document.body.setAttribute('style', 'color:red');
    await waitUntil(() => reports.length);
    expect(reports).to.eql(['style-src-attr']);
  });

  it('opens a dropped file, and keeps its rows when the next file is broken', async () => {
    const { page, grid } = await openExample();
    async function drop(text) {
      const dataTransfer = new page.DataTransfer();
      dataTransfer.items.add(new page.File([text], 'stock.csv'));
      page.document.body.dispatchEvent(new page.DragEvent('drop', { dataTransfer, bubbles: true }));
      await grid.updateComplete;
    }
    await drop('Article;Price\r\nLamp;1.249,50\r\nBoard;89,00\r\n');
    expect([grid.getCellData(0, 'Price'), grid.rowCount]).to.eql([1249.5, 2]);
    await drop('a,b\n1,2\n"3,4\n5,6\n');
    expect(grid.shadowRoot.querySelector('[role=alert]').textContent).to.match(/line 3/i);
    expect(grid.rowCount).to.equal(2);
  });

  it('shows a million rows at a click', async () => {
    const { page, grid } = await openExample();
    await clickOn(page.document.getElementById('million'));
    await grid.updateComplete;
    grid.scrollIntoView(999_999);
    expect(grid.getCellElement(999_999, 'reading').textContent).to.equal('1000000');
  });
});
