import { expect } from '@open-wc/testing';
import { readCsv } from 'quadrille-ui/csv';
import { inTimeZone } from '../../support/devtools.js';
import { codesOf, failureOf, readColumn } from '../reading.js';

describe('the type of a CSV column', () => {
  for (const [type, cells, values] of [
    ['number', ['1', '-2.5', '.5', '+3', '1e3', '1.5E-07', ' 4 ', ''], [1, -2.5, 0.5, 3, 1000, 1.5e-7, 4, null]],
    ['number', ['1,234.5', '1,234', '12,34,567', "1'000", '1,234.567'], [1234.5, 1234, 1234567, 1000, 1234.567]],
    ['number', ['1.234,5', '1.234', '1\u00a0234,5', '0,125', '1.234,567'], [1234.5, 1234, 1234.5, 0.125, 1234.567]],
    ['number', ['(75.00)', '75-', '−75', '１２', '١٢', '-inf'], [-75, -75, -75, 12, 12, -Infinity]],
    ['number', ['9007199254740991', '0.30000000000000004', '1.000000000000000056e-01'], [2 ** 53 - 1, 0.1 + 0.2, 0.1]],
    ['boolean', ['true', 'FALSE', 'True', ''], [true, false, true, null]],
    ['date', ['2025/3/5', '5 Mar 2025', 'March 5th, 2025', '05-Mar-25', '2025年3月5日'], Array(5).fill('2025-03-05')],
    ['date', ['01/02/2024', '29/02/2024'], ['2024-02-01', '2024-02-29']],
    ['date', ['1/2/24', '12/31/99 1:05 PM'], ['2024-01-02', '1999-12-31T13:05']],
    ['date', ['01.02.2024'], ['2024-02-01']],
    ['date', ['2025-03-15 09:30:00.250', '2025-03-15 12:00 AM'], ['2025-03-15T09:30:00.250', '2025-03-15T00:00']],
    ['date', ['2025-03-15 09:30+00:00', '2025-03-15T09:30+0530'], ['2025-03-15T09:30Z', '2025-03-15T09:30+05:30']],
    ['date', ['Sat, 15 Mar 2025 09:30:00 GMT'], ['2025-03-15T09:30:00Z']],
  ]) {
    it(`is ${type} for ${cells.join(' | ')}`, async () => {
      const column = await readColumn(cells);
      expect([column.type, column.values, column.warnings]).to.eql([type, values, []]);
    });
  }

  for (const cells of [
    ['12345', '00501'],
    ['0E0', '1E5'],
    ['1', '1234567890123456789'],
    ['+15551234567', '5551234'],
    ['10.100.200.250', '192.168.100.200'],
    ['1.2.10', '1.3.11'],
    ['1-2', 'May 5', '2025-03', '09:30', '20/20/20'],
    ['NA', 'None', 'null'],
    ['yes', 'no'],
  ]) {
    it(`is text for ${cells.join(' | ')}`, async () => {
      const column = await readColumn(cells);
      expect([column.type, column.values, column.warnings]).to.eql(['string', cells, []]);
    });
  }

  for (const [cells, line] of [
    [['1', '2', 'about 3'], 4],
    [['1.5', '0.12345678901234567890123'], 3],
    [['1', '1e999'], 3],
    [['1.5', '2,5'], 3],
    [['$1', '€2'], 3],
    [['12%', '0.5'], 2],
    [['12 kg', '3.5 kg'], 2],
    [['2025-01-01', '2025-02-30'], 3],
    [['31/01/2025', '01/31/2025'], 3],
  ]) {
    it(`stays text, with a warning, for ${cells.join(' | ')}`, async () => {
      const { values, warnings } = await readColumn(cells);
      expect(values).to.eql(cells);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include({ code: 'kept-as-text', column: 'v', line });
    });
  }

  it('is decided by the last of many values too', async () => {
    const { type, values } = await readColumn([...Array(20_000).fill('1.50'), '007']);
    expect([type, values[0]]).to.eql(['string', '1.50']);
  });

  it('reads markers among numbers as blanks, and says so', async () => {
    const column = await readColumn(['1', 'NA', 'n/a', 'NULL', '-', '#DIV/0!', '2']);
    expect(column.values).to.eql([1, null, null, null, null, null, 2]);
    expect(column.warnings[0]).to.include({ code: 'missing-values', column: 'v', line: 3 });
  });

  it('keeps money and percentages in the format of the column', async () => {
    for (const [cells, values, format, locale = 'en-US'] of [
      [['$1,250.50', '($75.00)', '-$3'], [1250.5, -75, -3], 'c2 USD'],
      [['$5'], [5], 'c0 CAD', 'en-CA'],
      [['1.250,50 €'], [1250.5], 'c2 EUR'],
      [['12%', '1.1 %'], [0.12, 0.011], 'p1'],
    ]) {
      expect(await readColumn(cells, { locale })).to.deep.include({ values, format });
    }
  });

  it('takes Excel’s ="…" for text, quoted or not', async () => {
    const { items } = await readCsv('a,b\n="00501","=""12"""');
    expect(items).to.eql([{ a: '00501', b: '12' }]);
  });

  it('does not take lists for decimals in a file of decimal points', async () => {
    expect((await readCsv('ids,n\n"1,2",0.5\n3,1.5')).items[0]).to.eql({ ids: '1,2', n: 0.5 });
  });

  it('reads month names in the language of the locale', async () => {
    const { values } = await readColumn(['5. März 2025', '1. Okt. 2025'], { locale: 'de' });
    expect(values).to.eql(['2025-03-05', '2025-10-01']);
  });

  it('gives the same dates in any time zone', () =>
    inTimeZone('America/Los_Angeles', async () => {
      const { values } = await readColumn(['15 Mar 2025', '2025-03-09 02:30']);
      expect(values).to.eql(['2025-03-15', '2025-03-09T02:30']);
    }));
});

describe('an ambiguous CSV column', () => {
  const DATES = ['01/01/2025', '01/02/2025'];

  it('of dates is named in a warning, and follows the locale', async () => {
    const { values, warnings } = await readColumn(DATES);
    expect(values[1]).to.equal('2025-01-02');
    expect(warnings[0]).to.include({ code: 'ambiguous-date', column: 'v', line: 3 });
    expect(warnings[0].message).to.contain('dateOrder');
    expect((await readColumn(DATES, { locale: 'en-GB' })).values[1]).to.equal('2025-02-01');
  });

  it('of dates is settled by an option, or by another column', async () => {
    expect(await readColumn(DATES, { dateOrder: 'dmy' })).to.deep.include({
      values: ['2025-01-01', '2025-02-01'],
      warnings: [],
    });
    expect((await readColumn(['25/03/15'], { dateOrder: 'ymd' })).values).to.eql(['2025-03-15']);
    const table = await readCsv('a,b\n01/02/2025,13/02/2025', { locale: 'en-US' });
    expect([table.items[0].a, table.warnings]).to.eql(['2025-02-01', []]);
  });

  for (const [cell, delimiter, options, value, codes] of [
    ['1.234', ',', { locale: 'de' }, 1.234, []],
    ['1.234', '\t', {}, 1.234, []],
    ['1,234', ',', {}, 1234, ['ambiguous-number']],
    ['1,234', ';', {}, 1.234, ['ambiguous-number']],
    ['1.234', ';', { locale: 'de' }, 1234, ['ambiguous-number']],
    ['1.234', ';', { decimal: ',' }, 1234, []],
    ['1,234', ';', { decimal: '.' }, 1234, []],
  ]) {
    it(`reads ${cell} as ${value} with ${JSON.stringify({ delimiter, ...options })}`, async () => {
      const column = await readColumn([cell], options, delimiter);
      expect([column.values, codesOf(column)]).to.eql([[value], codes]);
    });
  }

  it('of numbers is settled by another column', async () => {
    expect(await readCsv('a;b\n1.234;0,5')).to.deep.include({ items: [{ a: 1234, b: 0.5 }], warnings: [] });
  });
});

describe('the types option', () => {
  it('keeps every value as text when false', async () => {
    const { items, columns } = await readCsv('a,b,c,d\n1.50,,NA,1/2/25', { types: false });
    expect(items).to.eql([{ a: '1.50', b: '', c: 'NA', d: '1/2/25' }]);
    expect(columns.map(({ type }) => type)).to.eql(Array(4).fill('string'));
  });

  it('sets the type of some columns', async () => {
    const types = { a: 'string', b: 'number', c: 'boolean', d: 'date', e: 'date' };
    const { items } = await readCsv('a,b,c,d,e,f\n1,007,yes,45731,20250315,2', { types });
    expect(items).to.eql([{ a: '1', b: 7, c: true, d: '2025-03-15', e: '2025-03-15', f: 2 }]);
  });

  it('is suggested for dates that a spreadsheet left as numbers', async () => {
    expect(codesOf(await readCsv('due_date,update\n45731,45731'))).to.eql(['serial-dates']);
  });

  it('fails on a value that is not of the type, and on a column that is not there', async () => {
    const wrongValue = await failureOf(readCsv('a\n1\n2\nx', { types: { a: 'number' } }));
    expect(wrongValue.message).to.equal('Line 4 has "x" in column "a", which is not a number.');
    expect((await failureOf(readCsv('a\n1', { types: { b: 'number' } }))).message).to.contain('names "b"');
  });
});
