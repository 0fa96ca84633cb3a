import base from './slickgrid.js';

const DAY = 864e5;
const READERS = {
  text: (text) => text,
  number: (text) => (text ? Number(text) : null),
  boolean: (text) => text === 'TRUE',
  date: (text, old) => new Date(Date.parse(text) + (old % DAY)),
};
export default {
  ...base,
  notes: 'Reference: gets the text, and reads it with the least code that suits this data (split, Number, Date.parse). No quotes, locale or undo.',
  paste({ event, columns }) {
    const old = base.rows();
    const rows = event.clipboardData.getData('text/plain').split('\r\n').slice(0, -1).map((line, id) => {
      const row = { ...old[id] };
      line.split('\t').forEach((text, col) => { row[columns[col].field] = READERS[columns[col].type](text, row[columns[col].field]); });
      return row;
    });
    base.paste({ rows });
  },
};
