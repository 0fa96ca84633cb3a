import { expect } from '@open-wc/testing';
import { readCsv } from 'quadrille-ui/csv';
import { bytesOf, codesOf, utf16 } from '../reading.js';

const LINES = ['name,day,price', 'Zoë,2025-03-15,1250.5', '"Lee, Ann",2025-01-02,-3.25', 'Bo,2025-12-31,7'];
const CLEAN = `${LINES.join('\n')}\n`;
const ITEMS = [
  { name: 'Zoë', day: '2025-03-15', price: 1250.5 },
  { name: 'Lee, Ann', day: '2025-01-02', price: -3.25 },
  { name: 'Bo', day: '2025-12-31', price: 7 },
];
const COLUMNS = [
  { binding: 'name', header: 'name', type: 'string' },
  { binding: 'day', header: 'day', type: 'date' },
  { binding: 'price', header: 'price', type: 'number' },
];
const using = (delimiter) => CLEAN.replace(/,(?! )/g, delimiter);
const underHeader = (row) => LINES.toSpliced(1, 0, row).join('\n');
const utf8 = (text) => new TextEncoder().encode(text);
const itemsOf = async (text, options) => (await readCsv(text, options)).items;

describe('a CSV file as people save it', () => {
  const SKIPPED = ['skipped-row'];
  for (const [form, source, codes = []] of [
    ['nothing odd', CLEAN],
    ['its bytes in a Blob', new Blob([CLEAN])],
    ['its bytes in an ArrayBuffer', utf8(CLEAN).buffer],
    ['its bytes in part of a buffer', utf8(`junk${CLEAN}`).subarray(4)],
    ['a byte-order mark', utf8(`\ufeff${CLEAN}`)],
    ['a byte-order mark left in the text', `\ufeff${CLEAN}`],
    ['UTF-16 and tabs', utf16(`\ufeff${using('\t')}`)],
    ['big-endian UTF-16', utf16(`\ufeff${CLEAN}`, false)],
    ['UTF-16 with no mark', utf16(CLEAN)],
    ['Windows-1252', bytesOf(CLEAN), ['guessed-encoding']],
    ['accents stored apart', CLEAN.normalize('NFD')],
    ['CRLF', LINES.join('\r\n')],
    ['CR', LINES.join('\r')],
    ['three kinds of line end', `${LINES[0]}\r\n${LINES[1]}\n${LINES[2]}\r${LINES[3]}\r\n\x1a`],
    ['semicolons and decimal commas', using(';').replace('1250.5', '1.250,5').replace('3.25', '3,25')],
    ['bars', using('|')],
    ['a sep= line', `sep=^\r\n${using('^')}`],
    ['padded cells', using('  ,\u00a0 ').replaceAll('\n', ' \0\n ')],
    ['every cell quoted', CLEAN.replace(/"[^"]*"|[^,\n]+/g, (cell) => `"${cell.replaceAll('"', '')}"`)],
    ['empty rows', `\n,,\n${LINES.join('\n  \n')}\n,,\n"","",""\n`],
    ['empty columns on both sides', LINES.map((line) => `,${line},,`).join('\n')],
    ['a delimiter after each record', LINES.map((line, index) => (index ? `${line},` : line)).join('\n')],
    ['a code fence', `\`\`\`csv\n${CLEAN}\`\`\`\n`],
    ['a title', `Prices\n${CLEAN}`, SKIPPED],
    ['a padded title and an empty row', `Prices,,\n,,\n${CLEAN}`, SKIPPED],
    ['a title with a comma over semicolons', `Prices, 2025\n${using(';')}`, SKIPPED],
    ['export details', `Exported:,2025-04-01\nBy:,Ann\n\n${CLEAN}`, [...SKIPPED, ...SKIPPED]],
    ['a comment', `# one, two, three, four\n${CLEAN}`, SKIPPED],
    ['names of groups', `Who,,What\n${CLEAN}`, SKIPPED],
    ['a row of units', underHeader(',,EUR'), SKIPPED],
    ['a row of dashes for units', underHeader(',-,-'), SKIPPED],
    ['its header again', LINES.toSpliced(2, 0, LINES[0]).join('\n'), SKIPPED],
    ['a total and a note', `${CLEAN}Total,,1254.25\n\nPrices include tax,,\n`, [...SKIPPED, ...SKIPPED]],
    ['a count of rows', `${CLEAN}(3 rows)\n`, SKIPPED],
  ]) {
    it(`reads like a clean one with ${form}`, async () => {
      const table = await readCsv(source);
      expect(table.items).to.eql(ITEMS);
      expect(table.columns).to.eql(COLUMNS);
      expect(codesOf(table)).to.eql(codes);
    });
  }

  it('quotes each row that it leaves out, with its line', async () => {
    const { warnings } = await readCsv(`\nPrices\n${CLEAN}Total,,1254.25`);
    expect(warnings.map(({ line }) => line)).to.eql([2, 7]);
    expect(warnings[1].message).to.contain('"Total, 1254.25"');
  });

  it('keeps a last row named Total that is not a sum, and any footer when told to', async () => {
    const table = await readCsv('company,staff\nShell,90\nBP,70\nTotal,100');
    expect([table.items.length, codesOf(table)]).to.eql([3, ['total-row']]);
    expect(await itemsOf(`${CLEAN}Total,,1254.25`, { keepFooter: true })).to.have.length(4);
  });

  it('keeps a last record that has only a name', async () => {
    expect((await itemsOf(`${CLEAN}Mary Jane Watson,,`)).at(-1).name).to.equal('Mary Jane Watson');
  });

  it('finds the title of a narrow table and of a table of words', async () => {
    expect(await itemsOf('Report\n\nn\n1\n2')).to.eql([{ n: 1 }, { n: 2 }]);
    expect(await itemsOf('Report\n""\nn\n1')).to.eql([{ n: 1 }]);
    expect(await itemsOf('Date:,2025-01-01\n\na,b\nx,1')).to.eql([{ a: 'x', b: 1 }]);
    expect(await itemsOf('Staff,,\na,b,c\nx,y,z')).to.eql([{ a: 'x', b: 'y', c: 'z' }]);
  });

  it('warns where a title cannot be told from a header', async () => {
    const text = 'Staff,\nname,city\nAnn,Oslo';
    expect(codesOf(await readCsv(text))).to.eql(['ambiguous-header']);
    expect(await itemsOf(text, { skipLines: 1 })).to.eql([{ name: 'Ann', city: 'Oslo' }]);
  });

  it('skips lines without reading them', async () => {
    expect(await itemsOf(`"broken\r\n\r\n${CLEAN}`, { skipLines: 2 })).to.eql(ITEMS);
  });

  it('makes repeated and empty headers into bindings of their own', async () => {
    const { columns } = await readCsv('a,a,,a_2,column3\n1,2,3,4,5');
    expect(columns.map(({ binding }) => binding)).to.eql(['a', 'a_3', 'column3_2', 'a_2', 'column3']);
    expect(columns.map(({ header }) => header)).to.eql(['a', 'a', '', 'a_2', 'column3']);
  });

  it('treats __proto__ and constructor as ordinary headers', async () => {
    const [item] = await itemsOf('__proto__,constructor\nx,1', { types: {} });
    expect(Object.entries(item)).to.eql([
      ['__proto__', 'x'],
      ['constructor', 1],
    ]);
    expect(Object.getPrototypeOf(item)).to.equal(Object.prototype);
  });

  it('sees that a file has no header, unless told', async () => {
    const text = 'Ann,34\nBo,41';
    const table = await readCsv(text);
    expect(table.items[0]).to.eql({ column1: 'Ann', column2: 34 });
    expect(codesOf(table)).to.eql(['ambiguous-header']);
    expect(await itemsOf(text, { header: true })).to.eql([{ Ann: 'Bo', 34: 41 }]);
    expect(await itemsOf('a,b\nc,d', { header: false })).to.have.length(2);
  });

  it('takes years, days and counts for the names of columns', async () => {
    for (const header of ['land,2019,2020,2021', 'land,1/22/20,1/23/20,1/24/20', ',0,1,2']) {
      const { columns } = await readCsv(`${header}\nx,2010,6,7\ny,8,9,10`);
      expect(columns.map((column) => column.header).join()).to.equal(header);
    }
  });

  it('reads a file of one column, whatever its values hold', async () => {
    expect(await itemsOf('price\n1,5\n2,25')).to.eql([{ price: 1.5 }, { price: 2.25 }]);
    expect((await itemsOf('note\nhi\nred, green\nbye\nso long'))[1]).to.eql({ note: 'red, green' });
  });

  it('is not misled by a delimiter inside every value', async () => {
    expect(await itemsOf('id,tags\n1,a;b;c\n2,d;e;f')).to.have.deep.property('0', { id: 1, tags: 'a;b;c' });
    expect(await itemsOf('who;n\nLee, Ann;1,5\nRay, Bo;2,5')).to.have.deep.property('0', { who: 'Lee, Ann', n: 1.5 });
  });

  it('fills short rows with blanks, and says so once', async () => {
    const { items, warnings } = await readCsv('a,b,c\n1,2,3\n4\n5,6\n7,8,9');
    expect(items[1]).to.eql({ a: 4, b: null, c: null });
    expect(warnings.map(({ code, line }) => [code, line])).to.eql([['ragged-rows', 3]]);
  });

  it('keeps space inside quotes, and quotes inside unquoted cells', async () => {
    expect(await itemsOf('a,b\n" x ",5" pipe')).to.eql([{ a: ' x ', b: '5" pipe' }]);
    expect(await itemsOf('a\tb\n"Bud" Ray\t1')).to.eql([{ a: '"Bud" Ray', b: 1 }]);
  });

  it('gives an empty table for an empty file, and columns for a header alone', async () => {
    expect(await readCsv(new Uint8Array())).to.eql({ items: [], columns: [], warnings: [] });
    expect((await readCsv('a\n')).columns).to.eql([{ binding: 'a', header: 'a' }]);
  });
});

describe('the encoding of a CSV file', () => {
  const SHIFT_JIS = bytesOf('a\n\x93\x8c\x8b\x9e');

  it('has the euro sign and curly quotes of Windows-1252', async () => {
    expect(await itemsOf(bytesOf('a\n\x80 \x93x\x94'))).to.eql([{ a: '€ “x”' }]);
  });

  it('comes from the option or the media type with no warning, and from the locale with one', async () => {
    for (const [source, options, codes] of [
      [SHIFT_JIS, { encoding: 'shift_jis' }, []],
      [new Blob([SHIFT_JIS], { type: 'text/csv;charset=shift_jis' }), {}, []],
      [SHIFT_JIS, { locale: 'ja' }, ['guessed-encoding']],
    ]) {
      const table = await readCsv(source, options);
      expect([table.items, codesOf(table)]).to.eql([[{ a: '東京' }], codes]);
    }
  });

  it('is mended where one letter of a long UTF-8 file is Windows-1252', async () => {
    const { items, warnings } = await readCsv(new Blob(['a\n', '東京😀\n'.repeat(30_000), bytesOf('caf\xe9')]));
    expect([...new Set(items.map(({ a }) => a))]).to.eql(['東京😀', 'café']);
    expect(warnings[0]).to.include({ code: 'guessed-encoding', line: 30_002 });
  });
});
