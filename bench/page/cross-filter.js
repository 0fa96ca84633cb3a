import { columns, makeRows } from './data.js';
import { timed } from './timing.js';

const NEEDLE = 'mar';
const isNear = (a, b) => Math.abs(a - b) <= 1e-9 * Math.abs(b);
const areNear = (a, b) => a.length === b.length && a.every((value, i) => isNear(value, b[i]));

function totals(rows, keyOf, valueOf) {
  const sums = new Map();
  for (const row of rows) sums.set(keyOf(row), (sums.get(keyOf(row)) ?? 0) + valueOf(row));
  return [...sums.keys()].sort().map((key) => sums.get(key));
}

// A grid, three charts and a gauge on one set of rows. Every number that they show is checked against a plain loop.
export default function suite(adapter, host, n) {
  host.style.cssText = 'width:1200px;height:700px';
  const rows = makeRows(n);
  const hasNeedle = (row) => row.name.toLowerCase().includes(NEEDLE);
  let wanted, spot;

  function expect(keeps, { isAlone = false, chosen = 0 } = {}) {
    const kept = rows.filter(keeps), scored = kept.filter((row) => row.score !== null);
    wanted = { ids: kept.slice(0, 5).map((row) => row.id) };
    if (isAlone) return;
    Object.assign(wanted, {
      chosen,
      categories: totals(chosen ? rows : kept, (row) => row.category, (row) => row.price),
      countries: totals(kept, (row) => row.country, () => 1),
      months: totals(kept, (row) => row.date.getFullYear() * 12 + row.date.getMonth(), (row) => row.price),
      gauge: scored.reduce((sum, row) => sum + row.score, 0) / scored.length,
    });
  }
  const wrong = (shown = adapter.shown()) => Object.keys(wanted).filter((key) => !areNear([shown[key]].flat(), [wanted[key]].flat()));
  const time = async (action) => ({ ms: await timed(action, () => !wrong().length, () => `(wrong: ${wrong()})`) });
  const click = (category) => ({
    required: true,
    prepare() { expect((row) => row.category === category, { chosen: 1 }); spot = adapter.locate(category); },
    run: () => time(() => adapter.click(spot)),
  });

  return {
    gridPaint: {
      required: true,
      prepare: () => expect(() => true, { isAlone: true }),
      run: () => time(() => adapter.mountGrid(host, { rows, columns })),
    },
    textFilter: { prepare: () => expect(hasNeedle, { isAlone: true }), run: () => time(() => adapter.filter(NEEDLE)) },
    chartsPaint: {
      required: true, heap: true,
      prepare() { adapter.filter(''); expect(() => true); },
      run: () => time(() => adapter.mountCharts(host)),
    },
    firstClick: click('Games'),
    nextClick: click('Books'),
    clear: { required: true, prepare: () => expect(() => true), run: () => time(() => adapter.click(spot)) },
    sharedTextFilter: { prepare: () => expect(hasNeedle), run: () => time(() => adapter.filter(NEEDLE)) },
  };
}
