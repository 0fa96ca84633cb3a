import { expect, fixture, html } from '@open-wc/testing';
import fc from 'fast-check';
import 'quadrille-ui/data-element';
import { corpusBytes } from '../../support/corpus.js';
import { bytesOf, codesOf, utf16 } from '../reading.js';

async function read(content, properties, name = 'data.json') {
  const data = Object.assign(await fixture(html`<qd-data></qd-data>`), properties, { file: new File([content], name) });
  await data.updateComplete;
  return { items: data.view.items, columns: data.columns, warnings: data.warnings, error: data.error };
}

const ITEMS = [
  { a: 1, b: 'é' },
  { a: 2, b: null },
];
const TEXT = JSON.stringify(ITEMS, null, 2);
const LINES = ITEMS.map((item) => JSON.stringify(item));

describe('JSON', () => {
  for (const [form, content, name] of [
    ['an array', TEXT],
    ['a byte-order mark', `\ufeff${TEXT}`],
    ['UTF-16', utf16(`\ufeff${TEXT}`)],
    ['comments and trailing commas', `// export\n[/* one */ {"a": 1, "b": "é",}, {"a": 2, "b": NaN},]`],
    ['a code fence', `\`\`\`json\n${TEXT}\n\`\`\``],
    ['a wrapper', `{"links": [{"to": 1}], "data": ${TEXT}}`],
    ['a deeper wrapper', `{"ok": true, "answer": {"people": ${TEXT}}}`],
    ['rows under a header', '[["a", "b"], [1, "é"], [2]]'],
    ['rows beside their names', '{"columns": ["a", "b"], "index": [0, 1], "data": [[1, "é"], [2, null]]}'],
    ['an array for each column', '{"a": [1, 2], "b": ["é", null]}'],
    ['lines', `${LINES.join('\r\n\r\n')}\r\n`, 'data.jsonl'],
    ['lines under the name of JSON', LINES.join('\n')],
    ['the name of a CSV file', TEXT, 'data.csv'],
  ]) {
    it(`is read with ${form}`, async () => {
      const table = await read(content, {}, name);
      expect(table).to.deep.include({ items: ITEMS, warnings: [], error: null });
      expect(table.columns.map(({ type }) => type)).to.eql(['number', 'string']);
    });
  }

  it('gives the counts of the penguins and of Gapminder', async function () {
    const penguins = (await read(await corpusBytes(this, 'data/penguins.json'))).items;
    const count = (name) => penguins.filter(({ Species }) => Species === name).length;
    expect(['Adelie', 'Gentoo', 'Chinstrap'].map(count)).to.eql([152, 124, 68]);
    expect(penguins.filter((item) => item['Body Mass (g)'] === null)).to.have.length(2);
    const { items } = await read(await corpusBytes(this, 'data/gapminder.json'));
    const distinct = (name) => new Set(items.map((item) => item[name])).size;
    expect([items.length, distinct('country'), distinct('year')]).to.eql([682, 62, 11]);
  });

  it('warns of several arrays, and takes a path', async () => {
    const text = '{"nodes": [{"n": 1}], "links": [{"n": 2}]}';
    expect(codesOf(await read(text))).to.eql(['ambiguous-path']);
    expect(await read(text, { path: 'links' })).to.deep.include({ items: [{ n: 2 }], warnings: [] });
    expect((await read(text, { path: 'edges' })).error.message).to.contain('"nodes, links"');
  });

  it('keeps the first row of text where the names stand beside the rows', async () => {
    const text = '{"fields": [{"name": "who"}], "rows": [["Ann"], ["Bo"]]}';
    for (const path of [undefined, 'rows'])
      expect((await read(text, { path })).items).to.eql([{ who: 'Ann' }, { who: 'Bo' }]);
  });

  it('keeps versions as text, unless given an order of dates', async () => {
    expect((await read('[{"v": "10.11.12"}]')).items).to.eql([{ v: '10.11.12' }]);
    expect((await read('[{"v": "10.11.12"}]', { dateOrder: 'dmy' })).items).to.eql([{ v: '2012-11-10' }]);
  });

  it('names the encoding as a cause where half of a letter is a backslash', async () => {
    const bytes = bytesOf('[{"a": "\x95\x5c\x8e\x86"}]');
    expect((await read(bytes)).error.message).to.contain('encoding option');
    expect((await read(bytes, { encoding: 'shift_jis' })).items).to.eql([{ a: '表紙' }]);
  });

  it('takes one line of JSON Lines for a record, whatever it holds', async () => {
    expect((await read('{"id": 1, "rows": [{"n": 1}]}', {}, 'a.jsonl')).items).to.eql([{ id: 1, rows: [{ n: 1 }] }]);
  });

  it('finds columns in every record, and makes one column of plain values', async () => {
    expect((await read(`[${'{"a": 1},'.repeat(9000)}{"z": true}]`)).columns[1]).to.include({
      binding: 'z',
      type: 'boolean',
    });
    expect((await read('[1, null]')).items).to.eql([{ value: 1 }, { value: null }]);
  });

  it('keeps every digit of long ids, and __proto__ as a field', async () => {
    const { items } = await read('[{"id": 1234567890123456789, "__proto__": {"x": 1}}, {"id": 7}, {"id": 8}]');
    expect(items.map(({ id }) => id)).to.eql(['1234567890123456789', '7', '8']);
    expect([Object.keys(items[0]), items[0].x]).to.eql([['id', '__proto__'], undefined]);
  });

  it('turns dates into ISO text and markers into blanks, and quoted numbers only on request', async () => {
    const text = '[{"d": "2001/01/31 06:55", "q": "12", "n": "n/a"}, {"n": 1}]';
    const table = await read(text);
    expect(table.items[0]).to.eql({ d: '2001-01-31T06:55', q: '12', n: null });
    expect(codesOf(table)).to.eql(['kept-as-text', 'missing-values']);
    expect((await read(text, { types: { q: 'number' } })).items[0].q).to.equal(12);
    expect((await read(text, { types: false })).items).to.eql(JSON.parse(text));
  });

  for (const [text, line, cause] of [
    ['[\n{"a": 1}\n{"a": 2}]', 3, 'expected a comma or "]"'],
    ["[\r\n{'a': 1}]", 2, 'a name in double quotes'],
    ['[{"a": 1,\n"b": "x\n}]', 2, 'no closing quote'],
    ['[{"a": "C:\\dir"}]', 1, 'backslash'],
    ['[{"a": None}]', 1, 'expected a value, but found "None}]"'],
    ['[{"a": }]', 1, 'expected a value'],
    ['[{"a": 1},\n{"a": 2', 2, 'cut short'],
    [`${'{"a": 1}\n'.repeat(30_000)}{"a" 1}\n{"a": 1}`, 30_001, 'expected a colon'],
    ['['.repeat(600), 1, '500 levels'],
  ]) {
    it(`names the line where it finds: ${cause}`, async () => {
      const { error } = await read(text);
      expect(error.line).to.equal(line);
      expect(error.message).to.contain(`data.json: Line ${line} `).and.contain(cause);
    });
  }

  it('says so when the file is empty or holds no records', async () => {
    expect((await read('')).error.message).to.contain('empty');
    expect((await read('42')).error.message).to.contain('not an array of records');
    expect((await read('[{"a": 1}, 2]')).error.message).to.contain('Record 2 is a value');
  });

  it('reads long files of any values as JSON.parse does', () => {
    const isShort = (value) => !/\d{16}/.test(JSON.stringify(value));
    const record = fc.record({
      id: fc.jsonValue({ maxDepth: 3 }).filter(isShort),
      text: fc.constantFrom('},{"id"', '\\'),
    });
    const holds = async (records, indent, asLines) => {
      const many = Array(400).fill(records).flat();
      const text = asLines ? many.map((item) => JSON.stringify(item)).join('\n') : JSON.stringify(many, null, indent);
      expect(JSON.stringify((await read(text, { types: false })).items)).to.equal(JSON.stringify(many));
    };
    const records = fc.array(record, { minLength: 1, maxLength: 8 });
    return fc.assert(fc.asyncProperty(records, fc.nat(2), fc.boolean(), holds), { seed: 7, numRuns: 25 });
  });
});
