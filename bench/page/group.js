import { columns, makeRows, random } from './data.js';
import { timed } from './timing.js';

const WIDTH = 1200, HEIGHT = 700, ROW = 36, NEEDLE = 'mar', VALUES = 100_000;
const BY = ['country', 'category'], SUMS = ['qty', 'price'];

/** The text drawn at a point of a row. Found by hit test, not through the adapter. */
function textAt(row, x) {
  const y = (row + 1.5) * ROW; // adapters make the header one row high
  let element = document.elementFromPoint(x, y);
  for (let inner; (inner = element?.shadowRoot?.elementFromPoint(x, y)) && inner !== element;) element = inner;
  return element?.textContent.trim() ?? '';
}
const idAt = (row) => (/^\d{1,9}$/.test(textAt(row, 90)) ? Number(textAt(row, 90)) : NaN);
const lineAt = (row) => [...new Set(columns.map((_, col) => textAt(row, 98 * col + 70)))].join(' ');

/** Gives `note` exactly VALUES different texts, in no order, or one for each row where there are fewer. */
function fillNotes(rows) {
  const next = random(3);
  const notes = rows.slice(0, VALUES).map(({ name, id }) => [name, id].join(' '));
  rows.forEach((row, i) => { row.note = notes[i] ?? notes[Math.floor(next() * notes.length)]; });
  return notes;
}

export default function suite(adapter, host, n) {
  host.style.cssText = `width:${WIDTH}px;height:${HEIGHT}px;position:relative`;
  const given = makeRows(n);
  const notes = fillNotes(given);
  const rows = given.slice();
  const sums = new Map();
  for (const row of rows) {
    for (const path of [row[BY[0]], `${row[BY[0]]}/${row[BY[1]]}`]) {
      if (!sums.has(path)) sums.set(path, SUMS.map(() => 0));
      SUMS.forEach((field, i) => { sums.get(path)[i] += row[field]; });
    }
  }
  const describe = () => `(showing ${[0, 1, 2].map(lineAt).join(' / ').slice(0, 300)})`;
  const time = async (action, check) => ({ ms: await timed(action, check, describe) });
  const shows = (ids) => () => ids.every((id, row) => idAt(row) === id);
  const natural = shows([0, 1, 2, 3]);
  const showsGroup = (row, key, path) => {
    const line = lineAt(row);
    const numbers = line.match(/\d+(\.\d+)?/g) ?? [];
    return line.includes(key) && sums.get(path).every((sum) => numbers.some((text) => Math.abs(text - sum) < 0.02));
  };
  // Two group rows with the right sums, then records of that group down to the bottom. Groups may come in any order.
  const grouped = () => {
    if (idAt(0) === 0) return false;
    const [first, last] = [rows[idAt(2)], rows[idAt(16)]];
    if (!first || !last || BY.some((field) => first[field] !== last[field])) return false;
    const [outer, inner] = BY.map((field) => first[field]);
    return showsGroup(0, outer, outer) && showsGroup(1, inner, `${outer}/${inner}`);
  };
  let isPlain, check;
  async function reset() {
    if (!isPlain) await timed(() => adapter.reset(), natural, describe);
    isPlain = false;
  }

  return {
    firstPaint: {
      required: true,
      prepare() { isPlain = true; },
      run: () => time(() => adapter.mount(host, { rows: given, columns, sums: SUMS, rowHeight: ROW, width: WIDTH, height: HEIGHT }), natural),
    },
    group: { required: true, heap: true, prepare: reset, run: () => time(() => adapter.group(BY, SUMS), grouped) },
    expand: adapter.setFirstGroupOpen && {
      prepare: () => timed(() => adapter.setFirstGroupOpen(false), () => Number.isNaN(idAt(2)), describe),
      run: () => time(() => adapter.setFirstGroupOpen(true), grouped),
    },
    filter: adapter.openValues && {
      async prepare() {
        await reset();
        check = shows(rows.filter((row) => row.name.toLowerCase().includes(NEEDLE)).slice(0, 10).map((row) => row.id));
      },
      run: () => time(() => adapter.filter('name', NEEDLE), check),
    },
    valueList: adapter.openValues && {
      async prepare() {
        await reset();
        const first = notes.toSorted(new Intl.Collator('en').compare).slice(0, 5);
        check = () => { const { texts, total } = adapter.values(); return total === notes.length && first.every((text, i) => texts[i] === text); };
      },
      run: () => time(() => adapter.openValues('note'), check),
    },
  };
}
