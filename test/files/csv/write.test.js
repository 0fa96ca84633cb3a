import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import Papa from 'papaparse';
import { readCsv, writeCsv } from 'quadrille-ui/csv';
import { CollectionView } from 'quadrille-ui/data';
import { failureOf } from '../reading.js';

const RUNS = { seed: 20250315, numRuns: 300 };
const awkward = fc.string({ unit: fc.constantFrom(...'ab1 ,;|."\'=+-@\t\r\n\0\u00a0\ufeffé😀#[{<`'), maxLength: 6 });
const lines = (text) => text.split('\r\n').slice(0, -1);

describe('writeCsv', () => {
  it('writes every kind of value, under the names of all items', async () => {
    const text = await writeCsv([
      { a: 'x, "y"', b: 1.5, c: true, d: new Date(0) },
      { a: null, b: NaN, e: 12345678901234567890n, f: { n: 1 } },
    ]);
    expect(lines(text)).to.eql([
      'a,b,c,d,e,f',
      '"x, ""y""",1.5,true,1970-01-01T00:00:00.000Z,,',
      ',,,,12345678901234567890,"{""n"":1}"',
    ]);
  });

  it('makes formulas inert, in headers too, and leaves -5 a number', async () => {
    const items = [{ '=h': '=1+1', sum: '=SUM(1,2)', n: -5 }];
    const text = await writeCsv(items);
    expect(lines(text)).to.eql([`"'=h",sum,n`, `"'=1+1","'=SUM(1,2)",-5`]);
    expect((await readCsv(text)).items).to.eql(items);
  });

  it('follows its options', async () => {
    const items = [{ n: 1.5, who: { name: 'Ann' } }];
    const columns = [{ binding: 'who.name', header: 'Name' }, 'n'];
    expect(await writeCsv(items, { columns, decimal: ',', bom: true })).to.equal('\ufeffName;n\r\nAnn;1,5\r\n');
    expect(await writeCsv(items, { columns, delimiter: '\t', header: false })).to.equal('Ann\t1.5\r\n');
    expect(await writeCsv([], { columns })).to.equal('Name,n\r\n');
    expect(await writeCsv([])).to.equal('');
  });

  it('writes a view in its order, filtered, over all pages and with calculated fields', async () => {
    const view = new CollectionView(
      [1, 2, 3, 4, 5, 6].map((n) => ({ n })),
      { pageSize: 2, calculatedFields: { twice: ({ n }) => n * 2 } },
    );
    view.sortDescriptions = [{ binding: 'n', descending: true }];
    view.filter = { binding: 'n', op: 'gt', value: 1 };
    view.pageIndex = 1;
    for (const text of await Promise.all([writeCsv(view), writeCsv(view)])) {
      expect(lines(text)).to.eql(['n,twice', '6,12', '5,10', '4,8', '3,6', '2,4']);
    }
    expect([view.pageSize, view.pageIndex, view.snapshot.itemAt(0)]).to.eql([2, 1, { n: 4 }]);
  });

  it('waits for a view that is loading, keeps the headers of its file, and fails if the load does', async () => {
    const view = new CollectionView();
    view.load(() => readCsv('a,a\n1,2').then(({ items, columns }) => ({ items, fields: columns })));
    expect(await writeCsv(view)).to.equal('a,a\r\n1,2\r\n');
    view.load(() => Promise.reject(new Error('offline')));
    expect((await failureOf(writeCsv(view))).message).to.equal('offline');
  });

  it('can be stopped, and refuses what is not data', async () => {
    const controller = new AbortController();
    const options = { signal: controller.signal, onProgress: () => controller.abort() };
    expect((await failureOf(writeCsv(Array(50_000).fill({ n: 1 }), options))).name).to.equal('AbortError');
    expect((await failureOf(writeCsv({ items: [] }))).message).to.contain('an array of items or a view');
  });

  it('writes any text so that it reads back the same, and so that another parser finds no formula', () => {
    const table = fc.integer({ min: 1, max: 3 }).chain((width) => {
      const row = fc.array(awkward, { minLength: width, maxLength: width });
      return fc.tuple(row, fc.array(row, { maxLength: 5 }), fc.constantFrom(',', ';', '\t'));
    });
    const holds = async ([names, rows, delimiter]) => {
      const columns = names.map((name, index) => ({ binding: String(index), header: name || 'h' }));
      const text = await writeCsv(rows, { columns, delimiter });
      const expected = [columns.map(({ header }) => header), ...rows];
      const read = await readCsv(text, { types: false, delimiter, header: true, skipLines: 0, keepFooter: true });
      const cells = read.items.map((item) => read.columns.map(({ binding }) => item[binding]));
      expect([read.columns.map(({ header }) => header), ...cells]).to.eql(expected);

      const { data } = Papa.parse(text.slice(0, -2), { delimiter, newline: '\r\n' });
      expect(data).to.have.length(expected.length);
      data.flat().forEach((cell, index) => {
        expect([expected.flat()[index], `'${expected.flat()[index]}`]).to.include(cell);
        if (!/^-[\d.]*$/.test(cell)) expect(cell).not.to.match(/^\s*[=+\-@]|^[\t\r]/);
      });
    };
    return fc.assert(fc.asyncProperty(table, holds), RUNS);
  });

  it('writes typed records that read back the same with no options', () => {
    const iso = fc.date({ min: new Date('1000-01-01'), max: new Date('9999-01-01'), noInvalidDate: true });
    const blankOr = (values) => fc.option(values, { nil: null });
    const record = fc.record(
      {
        text: blankOr(awkward.map((text) => `${text}z`)),
        float: blankOr(fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0)),
        cents: blankOr(fc.integer().map((value) => value / 100)),
        flag: blankOr(fc.boolean()),
        day: blankOr(iso.map((date) => date.toISOString().slice(0, 10))),
        instant: blankOr(iso.map((date) => date.toISOString())),
      },
      { noNullPrototype: true },
    );
    const holds = async (items, decimal) => {
      expect((await readCsv(await writeCsv(items, { decimal }))).items).to.eql(items);
    };
    return fc.assert(fc.asyncProperty(fc.array(record), fc.constantFrom('.', ','), holds), RUNS);
  });
});
