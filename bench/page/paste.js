import { columns, makeRows } from './data.js';
import { timed } from './timing.js';

const WIDTH = 1200, HEIGHT = 700, ROW = 36, PASTED_ROWS = 10_000, DAY = 864e5;
const pasted = columns.slice(1, 11); // ten columns after the id: text, dates, numbers and booleans

/** The text at a cell's place on screen. Found by hit test, not through the adapter. */
function textAt(row, col) {
  const [x, y] = [col * 98 + 45, (row + 1.5) * ROW];
  let element = document.elementFromPoint(x, y);
  for (let inner; (inner = element?.shadowRoot?.elementFromPoint(x, y)) && inner !== element;) element = inner;
  return element?.textContent.trim();
}

export default function suite(adapter, host, n) {
  host.style.cssText = `width:${WIDTH}px;height:${HEIGHT}px;position:relative`;
  const all = makeRows(n + PASTED_ROWS);
  const others = all.splice(n);
  const expected = structuredClone(all);
  others.forEach((other, id) => {
    const row = expected[id];
    // A date is pasted as its day, which leaves the time of day as it was.
    const date = new Date(other.date - (other.date % DAY) + (row.date % DAY));
    Object.assign(row, other, { id, note: row.note, date, price: Number(other.price.toFixed(2)) });
  });
  const rows = structuredClone(expected.slice(0, PASTED_ROWS));
  // As Excel writes it.
  const write = (value, format) => (typeof value === 'boolean' ? String(value).toUpperCase() : format ? format(value) : value ?? '');
  const text = rows.map((row) => `${pasted.map(({ field, format }) => write(row[field], format)).join('\t')}\r\n`).join('');
  const shows = (names) => () => names.every((name, row) => textAt(row, 1) === name);
  const firstNames = (list) => list.slice(0, 16).map(({ name }) => name);
  const [before, after] = [shows(firstNames(all)), shows(firstNames(rows))];
  let event;

  return {
    paste: {
      async prepare() {
        await timed(() => adapter.mount(host, { rows: all, columns, rowHeight: ROW, width: WIDTH, height: HEIGHT }), before);
        await adapter.focus?.(0, 1);
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', text);
        event = new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true, composed: true });
      },
      run: async () => ({ ms: await timed(() => adapter.paste({ event, rows, columns: pasted }), after) }),
      async verify() {
        const found = await adapter.rows();
        if (found.length !== n) throw new Error(`${found.length} rows, expected ${n}`);
        expected.forEach((row, id) => {
          const wrong = columns.find(({ field }) => found[id][field]?.valueOf() !== row[field]?.valueOf());
          if (wrong) throw new Error(`row ${id} has ${wrong.field} ${found[id][wrong.field]}, expected ${row[wrong.field]}`);
        });
      },
    },
  };
}
