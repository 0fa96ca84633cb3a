import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { press, range } from '../../../support/grid.js';
import { blanks, field, gridOf, paste, pressFor, reasons } from './clipboard.js';

/** The texts that the grid reads from the clipboard. */
async function cellsOf(text, html) {
  const grid = await gridOf([{ a: '' }]);
  let cells;
  grid.addEventListener('qd-pasting', ({ detail }) => (cells = detail.cells));
  await paste(grid, { 'text/plain': text, ...(html && { 'text/html': html }) });
  return cells;
}

/** As LibreOffice 7.4 copies cells that are formatted in German, British and American ways. */
const LIBRE_OFFICE = {
  'text/plain':
    'a "big" box\t1.234,57\t04.03.2025\tWAHR\ntwo lines\t13%\t04/03/2025 14:24\tFALSE\n"quoted"\t($75.00)\t\t\n' +
    '"open  é & <x> tab\t318.204\t\t\n',
  'text/html': `<!DOCTYPE html>\n<html><head><meta name="generator" content="LibreOffice 7.4.7.2 (Linux)"/></head><body>
<table cellspacing="0" border="0">\n\t<colgroup span="4" width="85"></colgroup>
\t<tr>\n\t\t<td height="17" align="left">a &quot;big&quot; box</td>
\t\t<td align="right" sdval="1234.5678" sdnum="1033;1031;#.##0,00">1.234,57</td>
\t\t<td align="right" sdval="45720" sdnum="1033;1031;TT.MM.JJJJ">04.03.2025</td>
\t\t<td align="right" sdval="1" sdnum="1033;1031;BOOLEAN">WAHR</td>\n\t</tr>
\t<tr>\n\t\t<td height="32" align="left">two<br>lines</td>
\t\t<td align="right" sdval="0.125" sdnum="1033;1033;0%">13%</td>
\t\t<td align="right" sdval="45720.6" sdnum="1033;2057;DD/MM/YYYY HH:MM">04/03/2025 14:24</td>
\t\t<td align="right" sdval="0" sdnum="1033;1033;BOOLEAN">FALSE</td>\n\t</tr>
\t<tr>\n\t\t<td height="17" align="left">&quot;quoted&quot;</td>
\t\t<td align="right" sdval="-75" sdnum="1033;1033;$#,##0.00;($#,##0.00)">($75.00)</td>
\t\t<td align="left"><br></td>\n\t\t<td align="left"><br></td>\n\t</tr>
\t<tr>\n\t\t<td height="17" align="left">&quot;open  é &amp; &lt;x&gt;\ttab</td>
\t\t<td align="right" sdval="318204" sdnum="1033;1031;#.##0">318.204</td>
\t\t<td align="left"><br></td>\n\t\t<td align="left"><br></td>\n\t</tr>\n</table>\n</body></html>`,
};

const excel = (rows, mark = '.') =>
  `<html xmlns:x="urn:schemas-microsoft-com:office:excel"><head><style>\r\n<!--table\r\n\t{mso-displayed-decimal-separator:"\\${mark}";}\r\n--></style></head>` +
  `<body><table border=0>\r\n<!--StartFragment-->\r\n <col width=64>\r\n <tr height=20>\r\n  ${rows.join('\r\n </tr>\r\n <tr>')}\r\n </tr>\r\n<!--EndFragment-->\r\n</table></body></html>`;

describe('what spreadsheets put on the clipboard', () => {
  for (const [name, text, cells] of [
    ['quotes inside a cell', 'a "big" box\r\n', [['a "big" box']]],
    ['a quoted cell of two lines', '"two\nlines"\t"say ""hi""\r\nnow"\r\n', [['two\nlines', 'say "hi"\nnow']]],
    [
      'a cell that starts with a quote',
      '"big" box\t5" nail\n"open\tend',
      [
        ['"big" box', '5" nail'],
        ['"open', 'end'],
      ],
    ],
    ['a cell that is all in quotes', '"Ada"\tLovelace', [['"Ada"', 'Lovelace']]],
    [
      'an export that quotes every text',
      '"Ada"\t1\n"Eli"\t""\n',
      [
        ['Ada', '1'],
        ['Eli', ''],
      ],
    ],
    ['one empty cell', '\r\n', [['']]],
    [
      'empty cells at the ends',
      '\ta\t\r\n\t\t\r\n',
      [
        ['', 'a', ''],
        ['', '', ''],
      ],
    ],
    ['old Mac line ends and a byte-order mark', '\ufeffa\rb\r', [['a'], ['b']]],
  ]) {
    it(`reads ${name}`, async () => expect(await cellsOf(text)).to.eql(cells));
  }

  it('takes a cell of two lines, and copies it back as one', async () => {
    const items = [{ note: '' }];
    const grid = await gridOf(items);
    await paste(grid, '"two\nlines"\r\n');
    expect([items[0].note, grid.getSelectionText()]).to.eql(['two\nlines', '"two\nlines"']);
  });

  for (const [lang, text, numbers] of [
    ['en-US', '318,204\n$1,250.50\n(75.00)\n12%\n 1.5E+3 ', [318204, 1250.5, -75, 0.12, 1500]],
    ['de-DE', '318,204\n1.250,50 €\n-75\n12 %\n1.500', [318.204, 1250.5, -75, 0.12, 1500]],
  ]) {
    it(`reads the numbers of ${lang}`, async () => {
      const items = blanks(5, { amount: 0 });
      await paste(await gridOf(items, { lang }), text);
      expect(field(items, 'amount')).to.eql(numbers);
    });
  }

  it("gets line breaks, quotes and the true numbers and days from LibreOffice's HTML", async () => {
    const items = blanks(4, { text: 'x', amount: 1, when: '2020-01-01T00:00', paid: false });
    expect((await paste(await gridOf(items), LIBRE_OFFICE)).refused).to.eql([]);
    expect(items.map(Object.values)).to.eql([
      ['a "big" box', 1234.5678, '2025-03-04T00:00', true],
      ['two\nlines', 0.125, '2025-03-04T14:24', false],
      ['"quoted"', -75, null, null],
      ['"open  é & <x>\ttab', 318204, null, null],
    ]);
  });

  it("keeps LibreOffice's lone cell of two lines whole, and spreads merged cells", async () => {
    expect(await cellsOf('two\nlines', '<table><tr><td>two<br>lines</td></tr></table>')).to.eql([['two\nlines']]);
    const merged = '<table><tr><td colspan=2 rowspan=2>a<br>b</td><td>c</td></tr><tr><td>d</td></tr></table>';
    expect(await cellsOf('a b\t\tc\n\t\td\n', merged)).to.eql([
      ['a\nb', '', 'c'],
      ['', '', 'd'],
    ]);
  });

  it("tells Excel's stray quotes from a quoted cell, and is not misled by its ### or its wrapped source", async () => {
    expect(await cellsOf('"A\tB"\r\n', excel(['<td>&quot;A</td><td>B&quot;</td>']))).to.eql([['"A', 'B"']]);
    const row = '<td align=right>####</td><td>a long\r\n  text<br>\r\n    and more</td>';
    expect(await cellsOf('12345.67\t"a long text\nand more"\r\n', excel([row]))).to.eql([
      ['12345.67', 'a long text\nand more'],
    ]);
  });

  it('reads numbers by the decimal mark that Excel says it writes', async () => {
    const items = blanks(2, { amount: 0 });
    const html = excel(['<td>1.234</td>', '<td>318,204</td>'], ',');
    await paste(await gridOf(items), { 'text/plain': '1.234\r\n318,204\r\n', 'text/html': html });
    expect(field(items, 'amount')).to.eql([1234, 318.204]);
  });

  it("takes Google Sheets' numbers, but no date for a number nor a number for a date", async () => {
    const items = [{ a: 0, b: 0, c: '2020-01-01' }];
    const cell = (number, text) => `<td data-sheets-value="{&quot;1&quot;:3,&quot;3&quot;:${number}}">${text}</td>`;
    const html = `<google-sheets-html-origin><table><tbody><tr>${cell(0.12345, '12.3%')}${cell(45720, '3/4/2025')}${cell(45720, '45720')}</tr></tbody></table>`;
    const detail = await paste(await gridOf(items), { 'text/plain': '12.3%\t3/4/2025\t45720', 'text/html': html });
    expect(field(detail.refused, 'text')).to.eql(['3/4/2025', '45720']);
    expect(items[0].a).to.equal(0.12345);
  });

  it('ignores HTML that says something else, and values that are damaged', async () => {
    const html = '<p>Title</p><table><tr><td>x<img src=x onerror="window.ran=1"></td></tr></table>';
    expect(await cellsOf('Title\nx', html)).to.eql([['Title'], ['x']]);
    const items = [{ amount: 0 }];
    await paste(await gridOf(items), { 'text/plain': '5', 'application/x-quadrille-values': '{"no' });
    expect([items[0].amount, window.ran]).to.eql([5, undefined]);
    await paste(await gridOf(items), {
      'text/plain': '6',
      'text/html': '<table><tr><td sdval="7">7</td></tr></table>',
    });
    expect(items[0].amount).to.equal(6);
  });

  it('reads back any texts that it has copied', async () => {
    const text = fc.string({ unit: fc.constantFrom('a', 'bc', '"', '\t', '\n', ' '), maxLength: 5 });
    const grid = await gridOf([{ a: 'x', b: 'x' }]);
    for (const rows of fc.sample(fc.array(fc.record({ a: text, b: text }), { minLength: 1, maxLength: 3 }), {
      seed: 4,
      numRuns: 100,
    })) {
      const columns = ['a', 'b'].map((binding) => ({ binding, dataType: 'string' }));
      Object.assign(grid, { columns, itemsSource: rows });
      grid.selectAll();
      const copied = grid.getSelectionText();
      const items = (grid.itemsSource = blanks(rows.length, { a: '-', b: '-' }));
      grid.select(0, 0);
      await grid.paste(copied);
      expect(items.map(Object.values), JSON.stringify(copied)).to.eql(rows.map(({ a, b }) => [a, b]));
    }
  });
});

describe('copying from one grid cell to another', () => {
  const columns = [
    { binding: 'price', format: 'n1' },
    { binding: 'at', format: 'd' },
    { binding: 'owner', dataMap: { 1: 'Kim', 2: 'Kim', 3: 'Lea' } },
    { binding: 'big', format: 'n0,,' },
  ];
  const exact = () => ({ price: 1.2345, at: new Date(2025, 2, 15, 9, 30, 1, 7), owner: 2, big: 2n ** 70n + 1n });

  it('carries the values, and not their rounded texts', async () => {
    const items = [exact(), { price: 1.21, at: new Date(0), owner: 3, big: 1n }];
    const grid = await gridOf(items, { columns, selection: range(0, 0, 0, 3) });
    await pressFor(grid, 'qd-pasted', 'Control+c', 'ArrowDown', 'Control+v');
    expect(items[1]).to.eql(exact());
    expect(items[1].at).not.to.equal(items[0].at);
  });

  it('is no edit when pasted in place, even as plain text', async () => {
    const grid = await gridOf([exact()], { columns, selection: range(0, 0, 0, 3) });
    await pressFor(grid, 'qd-pasted', 'Control+c', 'Control+v');
    expect((await paste(grid, grid.getSelectionText())).refused).to.eql([]);
    expect([grid.view.canUndo, grid.view.items]).to.eql([false, [exact()]]);
  });

  it('gives a column of another type the text that was shown', async () => {
    const items = [{ owner: 3, note: 'x', count: 0 }];
    const grid = await gridOf(items, { columns: [columns[2], { binding: 'note' }, { binding: 'count' }] });
    const detail = await pressFor(grid, 'qd-pasted', 'Control+c', 'ArrowRight', 'Shift+ArrowRight', 'Control+v');
    expect([items[0].note, reasons(detail)]).to.eql(['Lea', [['count', 'Lea', '“Lea” is not a number.']]]);
  });

  it('keeps an empty last cell', async () => {
    const items = [{ a: 'x' }, { a: '' }, { a: 'y' }, { a: 'z' }];
    const grid = await gridOf(items, { selection: range(0, 0, 1, 0) });
    await pressFor(grid, 'qd-copied', 'Control+c');
    grid.select(2, 0);
    await pressFor(grid, 'qd-pasted', 'Control+v');
    expect(field(items, 'a')).to.eql(['x', '', 'x', '']);
  });

  it('carries the values of a copy too large to write at once', async () => {
    const items = Array.from({ length: 10_001 }, (_, index) => ({ a: index + 0.25, b: 0 }));
    const grid = await gridOf(items, {
      columns: [{ binding: 'a', format: 'n0' }, { binding: 'b' }],
      selection: range(0, 0, 10_000, 0),
    });
    await pressFor(grid, 'qd-copied', 'Control+c');
    await press('ArrowRight');
    await pressFor(grid, 'qd-pasted', 'Control+v');
    expect(items.every(({ a, b }) => a === b)).to.equal(true);
  });
});
