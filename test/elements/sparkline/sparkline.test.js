import { expect, fixture, waitUntil } from '@open-wc/testing';
import 'quadrille-ui/sparkline';
import { mountGrid, part, parts, scrollTo, warningsDuring } from '../../support/grid.js';

async function mount(attributes, properties) {
  const sparkline = await fixture(
    `<qd-sparkline lang="en-US" style="width:106px;height:106px" ${attributes}></qd-sparkline>`,
  );
  await Object.assign(sparkline, properties).updateComplete;
  return sparkline;
}

const summaryOf = (sparkline) => sparkline.shadowRoot.querySelector('[role=img]').ariaLabel;

/** The corners of each figure of a part, in pixels from the bottom left of the drawing, which is 100 by 100. */
function figures(sparkline, name) {
  const { left, bottom } = sparkline.shadowRoot.querySelector('svg').getBoundingClientRect();
  return parts(sparkline, name).flatMap((path) =>
    path
      .getAttribute('d')
      .split(/(?=M)/)
      .map((figure) => {
        let [x, y] = [0, 0];
        return [...figure.matchAll(/([MLHVhv])([\d.-]+) ?([\d.-]*)/g)].map(([, command, a, b]) => {
          [x, y] = { H: [+a, y], V: [x, +a], h: [x + +a, y], v: [x, y + +a] }[command] ?? [+a, +b];
          const point = new DOMPoint(x, y).matrixTransform(path.getScreenCTM());
          return [Math.round(point.x - left) + 0, Math.round(bottom - point.y) + 0];
        });
      }),
  );
}

const lines = (sparkline, name = 'line') => figures(sparkline, name).map((figure) => figure.join(' '));
const points = (sparkline, name = 'point') => figures(sparkline, name).map(([point]) => point.join());
/** The bottom and top of each column, from left to right. */
const columns = (sparkline, name = 'column') =>
  figures(sparkline, name)
    .sort(([a], [b]) => a[0] - b[0])
    .map(([top, , bottom]) => `${bottom[1]}-${top[1]}`);

describe('<qd-sparkline>', () => {
  it('draws a line from its lowest value to its highest, with its marks, zero and area', async () => {
    const sparkline = await mount('values="1 -2 8 3 4" marks="high low first last" area');
    expect(lines(sparkline)).to.deep.equal(['0,30 25,0 50,100 75,50 100,60']);
    expect(lines(sparkline, 'area')).to.deep.equal(['0,30 25,0 50,100 75,50 100,60 100,20 0,20']);
    expect(lines(sparkline, 'axis')).to.deep.equal(['0,20 100,20']);
    expect(['first', 'low', 'high', 'last'].flatMap((mark) => points(sparkline, mark)).join(' ')).to.equal(
      '0,30 25,0 50,100 100,60',
    );
  });

  it('runs from right to left where the text does', async () => {
    expect(lines(await mount('dir="rtl" values="0 1 4"'))).to.deep.equal(['100,0 50,25 0,100']);
  });

  it('keeps gaps, however they are written, and shows a value between two as a point', async () => {
    for (const values of ['0,5,,10,,', '[0, 5, null, 10, NaN, null]', [0n, '5', undefined, 10, Infinity, '']]) {
      const sparkline = await mount('', { values });
      expect([lines(sparkline), points(sparkline)]).to.deep.equal([['0,0 20,50'], ['60,100']]);
    }
  });

  it('draws columns from zero, and a zero unlike a gap', async () => {
    const sparkline = await mount('type="column" values="6,-2,0,,2" marks="negative high"');
    expect(columns(sparkline).toSpliced(2, 1)).to.deep.equal(['25-100', '0-25', '25-50']);
    expect([columns(sparkline, 'negative'), columns(sparkline, 'high')]).to.deep.equal([['0-25'], ['25-100']]);
    expect(columns(await mount('type="column" values="5 10"'))).to.deep.equal(['0-50', '0-100']);
    expect(columns(await mount('type="column" values="-5 -10"'))).to.deep.equal(['50-100', '0-100']);
  });

  it('draws wins and losses at one size', async () => {
    const sparkline = await mount('type="win-loss" values="9 -0.1 0 1"');
    expect([columns(sparkline, 'win'), columns(sparkline, 'loss')]).to.deep.equal([['50-100', '50-100'], ['0-50']]);
    expect([columns(sparkline, 'tie').length, summaryOf(sparkline)]).to.deep.equal([1, 'Wins: 2. Losses: 1. Ties: 1']);
  });

  for (const [attributes, line, point, warning] of [
    ['', [], []],
    ['values="4"', [], ['50,50']],
    ['values="4 4"', ['0,50 100,50'], []],
    ['values="-1e308 0 1e308"', ['0,0 50,50 100,100'], []],
    ['values="-5 5 50" min="0" max="10"', ['0,0 50,50 100,100'], []],
    ['values="1 2 3" min="2" max="2"', ['0,0 50,50 100,100'], []],
    ['values="1 2" min="NaN"', ['0,0 100,100'], []],
    ['values="1 2" min="9" max="3"', ['0,0 100,100'], [], 'min (9) is above max (3)'],
    ['values="1 two 3"', [], ['0,0', '100,100'], '"two"'],
    ['values="1 2" type="pie"', ['0,0 100,100'], [], 'type="pie"'],
    ['values="1 2" marks="top"', ['0,0 100,100'], [], '"top"'],
    ['values="1 2" format="zz9"', ['0,0 100,100'], [], 'zz9'],
  ]) {
    it(`draws ${attributes || 'no values'}`, async () => {
      let sparkline;
      const warnings = await warningsDuring(
        async () => ([sparkline] = [await mount(attributes), await mount(attributes)]),
      );
      expect([lines(sparkline), points(sparkline)]).to.deep.equal([line, point]);
      expect(warnings.map((each) => each.includes(warning))).to.deep.equal(warning ? [true] : []);
    });
  }

  it('loses no spike among 1,000,000 values', async () => {
    const values = Object.assign(new Float64Array(1_000_000), { 250_001: 1, 750_003: -1 });
    const sparkline = await mount('', { values });
    const [line] = figures(sparkline, 'line');
    expect(line.length).to.be.at.most(1002);
    expect([line[0], ...line.filter(([, y]) => y !== 50), line.at(-1)].join(' ')).to.equal('0,50 25,100 75,0 100,50');
    await Object.assign(sparkline, { type: 'column' }).updateComplete;
    expect(columns(sparkline)).to.include.members(['50-100', '0-50']).and.have.length(200);
  });

  it('tells screen readers of its values, and redraws an array that is assigned again', async () => {
    const values = [1200, 900.5];
    const sparkline = await mount('label="Sales" format="n1"', { values });
    values.push(1500);
    await Object.assign(sparkline, { values }).updateComplete;
    expect(summaryOf(sparkline)).to.equal('Sales: 3 values from 1,200.0 to 1,500.0. Low 900.5, high 1,500.0');
    await expect(sparkline).to.be.accessible();
    sparkline.lang = 'de-DE';
    await waitUntil(() => summaryOf(sparkline).includes('1.200,0'));
    await Object.assign(sparkline, { values: null }).updateComplete;
    expect([summaryOf(sparkline), part(sparkline, 'line')]).to.deep.equal(['Sales: No values', null]);
  });

  it('shows its own record in each row of a scrolling grid', async () => {
    const itemsSource = Array.from({ length: 50_000 }, (_, id) => ({ id, trend: id % 7 ? [0, -1, id] : null }));
    const children = `<qd-grid-column binding="id" format="d"></qd-grid-column>
      <qd-grid-column binding="trend" width="140">
        <template slot="cell"><qd-sparkline format="d" .values="\${value}"></qd-sparkline></template>
      </qd-grid-column>`;
    const grid = await mountGrid({ itemsSource }, { children });
    await waitUntil(() => grid.querySelector('qd-sparkline'));
    for (const row of [0, 3, 10, 400, 20_000, 49_000, 5]) {
      await scrollTo(grid, { top: row * 32 });
      for (let id = row + 1; id < row + 10; id++) {
        const cell = grid.getCellElement(id, 1);
        const [content] = cell.querySelector('slot').assignedElements();
        const sparkline = content.querySelector('qd-sparkline') ?? content;
        expect(summaryOf(sparkline)).to.equal(id % 7 ? `3 values from 0 to ${id}. Low -1, high ${id}` : 'No values');
        expect(parts(sparkline, 'line').length).to.equal(id % 7 ? 1 : 0);
        const [inner, outer] = [sparkline, cell].map((element) => element.getBoundingClientRect());
        expect(inner.top >= outer.top && inner.bottom <= outer.bottom && outer.height <= 32).to.equal(true);
      }
      expect(grid.querySelectorAll('qd-sparkline').length).to.be.below(50);
    }
  });
});
