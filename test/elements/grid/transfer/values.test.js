import { expect, waitUntil } from '@open-wc/testing';
import fc from 'fast-check';
import { parse } from 'quadrille-ui/format';
import { inTimeZone } from '../../../support/devtools.js';
import { press } from '../../../support/grid.js';
import { field, gridOf } from './clipboard.js';

/** What a cell holds after `text` is pasted over `before`, or why it was refused. */
async function pasted(before, text, column = {}, { others = [], ...properties } = {}) {
  const items = [before, ...others].map((value) => ({ value, kind: 'a' }));
  const grid = await gridOf(items, { columns: [{ binding: 'value', ...column }], ...properties });
  let refused;
  grid.addEventListener('qd-pasted', ({ detail }) => ([refused] = detail.refused));
  await grid.paste(`${text}\n`);
  return refused ? { refused: refused.message } : items[0].value;
}

async function editText(grid) {
  grid.focus();
  await press('F2');
  await waitUntil(() => grid.activeEditor);
  const { value } = grid.activeEditor;
  await press('Escape');
  return value;
}

const NUMBER = { dataType: 'number' };
const STATES = { dataMap: { 1: 'New', 2: 'Paid', 3: 'Lost', 4: 'Lost', 5: 'paid' } };
const YEAR = new Date().getFullYear();

describe("text as a column's value", () => {
  for (const [name, expected, ...given] of [
    ['a bare number in a percent column', 0.12, 0.5, '12', { format: 'p0' }],
    ['a number in a scaled column', 1500, 5, '1.5', { format: 'n1,' }],
    ['a number kept as text', '12345678901234567890.10', '1.00', '$12,345,678,901,234,567,890.10', NUMBER],
    ['the same number kept as text', '12.50', '12.50', '12.5', NUMBER],
    ['a percentage kept as text', '-0.075', '1', '(7.5%)', NUMBER],
    ['a bigint', 9007199254740993n, 1n, '9,007,199,254,740,993'],
    ['a fraction for a bigint', { refused: '“1.5” is not a whole number.' }, 1n, '1.5'],
    ['a blank cell among bigints', 5n, null, '5', {}, { others: [1n] }],
    ['spaces for a number', null, 5, '  '],
    ['digits in a text column', '007', 'x', '007'],
    ['digits in a column that nothing is known of', '12', null, '12'],
    ['digits in a blank column with a number format', 12, null, '12', { format: 'n2' }],
    ['words in a column of mixed types', 'n/a', 1, 'n/a', {}, { others: ['x'] }],
    ['digits in a column of mixed types', 7, 1, '7', {}, { others: ['x'] }],
    ['a calendar date', '2025-03-04', '2020-01-01', '4.3.2025', {}, { lang: 'de-DE' }],
    ["a date in the column's pattern", '2025-03-04', '2020-01-01', '04/03/2025', { format: 'dd/MM/yyyy' }],
    ['a time for a calendar date', '2025-03-04', '2020-01-01', '3/4/2025 2:30 PM'],
    ['a day over a hidden time', '2025-03-04T09:30:15', '2020-01-01T09:30:15', '3/4/2025', { format: 'd' }],
    ['a time over a hidden day', '2020-06-01T14:30', '2020-06-01T09:30', '2:30 PM', { format: 't' }],
    [
      "a time in the column's zone",
      new Date('2025-03-04T00:30Z'),
      new Date(0),
      '3/4/2025 9:30',
      { timeZone: 'Asia/Tokyo' },
    ],
    [
      "a day in the column's zone",
      '2025-03-03T20:00:00Z',
      '2020-01-01T20:00:00Z',
      '3/4/2025',
      { timeZone: 'Asia/Tokyo' },
    ],
    ['a date kept as milliseconds', Date.UTC(2025, 2, 4), 0, '3/4/2025', { dataType: 'date', timeZone: 'UTC' }],
    [
      'a day that does not exist',
      { refused: `“2/30/2025” is not a date such as 12/31/${YEAR}.` },
      '2020-01-01',
      '2/30/2025',
    ],
    ['the month that a cell shows', '2025-03-15', '2025-03-15', 'March 2025', { format: 'Y' }],
    ["a function's own text", 3, 3, '★★★', { format: (value) => '★'.repeat(value) }],
    ["Excel's FAUX", false, true, 'FAUX'],
    ['a boolean kept as a number', 1, 0, 'TRUE', { dataType: 'boolean' }],
    ['a word for a boolean', { refused: '“maybe” is neither true nor false.' }, true, 'maybe'],
    ["a map's text", 2, 1, 'Paid', STATES],
    ["a map's text in another case", 1, 2, ' NEW ', STATES],
    ["a map's key", '3', '1', '3', STATES],
    [
      'a text that two keys have',
      { refused: 'More than one choice is called “Lost”. Pick one from the list.' },
      1,
      'Lost',
      STATES,
    ],
    ['the same where the cell has one of them', 4, 4, 'lost', STATES],
    ['a text that the map lacks', { refused: '“Old” is not one of the choices.' }, 1, 'Old', STATES],
    ['a map of booleans', false, true, 'No', { dataMap: { true: 'Yes', false: 'No' } }],
    ["a record's own map", 'a2', 'a1', 'Two', { dataMap: ({ kind }) => new Map([[`${kind}2`, 'Two']]) }],
    ['a list', ['b', 'c'], ['a'], 'b, c'],
    ['text for an object', { refused: 'This value cannot be entered as text.' }, { a: 1 }, 'x'],
  ]) {
    it(`reads ${name}`, async () => expect(await pasted(...given)).to.eql(expected));
  }

  it("uses the field's own format", async () => {
    const items = [{ share: 0.5 }];
    const grid = await gridOf(items, {}, { view: { fields: [{ binding: 'share', type: 'number', format: 'p0' }] } });
    await grid.paste('12');
    expect(items[0].share).to.equal(0.12);
  });

  it('reads bare digits, by their short way, as it reads them with a plus sign', () => {
    const text = fc.stringMatching(/^\d{1,8}([.,]\d{1,4})?$/);
    const locale = fc.constantFrom('en-US', 'de-DE', 'de-CH', 'fr-CH', 'de-AT', 'hi-IN', 'ar-EG');
    const format = fc.constantFrom(undefined, 'n2', 'c2', 'p0', 'n0,', 'e2');
    const agrees = (text, options) => parse(text, 'number', options) === parse(`+${text}`, 'number', options);
    fc.assert(fc.property(text, fc.record({ locale, format }), agrees), { seed: 3, numRuns: 1000 });
  });

  it('keeps the hour of an instant across a change of the clocks', () =>
    inTimeZone('America/Los_Angeles', async () => {
      expect(await pasted(new Date(2025, 0, 5, 9, 30), '7/4/2025')).to.eql(new Date(2025, 6, 4, 9, 30));
    }));
});

describe('the text that an editor starts with', () => {
  for (const [value, column, text, lang = 'en-US'] of [
    [1250.505, { format: 'c2' }, '1250.505'],
    [1.234, { format: 'n0' }, '1,234', 'de-DE'],
    [0.07, { format: 'p0' }, '7%'],
    [0.1 + 0.2, {}, '0.30000000000000004'],
    ['12345678901234567890.10', { ...NUMBER, format: 'n0' }, '12345678901234567890.10'],
    ['2025-03-15', { format: 'Y' }, '3/15/2025'],
    ['1925-03-15', { format: 'dd/MM/yy' }, '1925-03-15'],
    ['2025-03-15T09:30:15', { format: 'g' }, '3/15/2025, 9:30:15 AM'],
  ]) {
    it(`is ${text} for ${value} in ${column.format ?? 'no format'}`, async () => {
      expect(await editText(await gridOf([{ value }], { lang, columns: [{ binding: 'value', ...column }] }))).to.equal(
        text,
      );
    });
  }

  it('reads back as the same number, in any format and language', async () => {
    const cases = fc.tuple(
      fc.double({ noNaN: true, noDefaultInfinity: true }).filter(Boolean),
      fc.constantFrom(undefined, 'n2', 'c0', 'p1', 'n0,,', 'e2'),
      fc.constantFrom('en-US', 'de-DE', 'fr-CH', 'ar-EG', 'sv-SE'),
    );
    const grid = await gridOf([{ value: 1 }]);
    for (const [value, format, lang] of fc.sample(cases, { seed: 7, numRuns: 30 })) {
      const items = [{ value }, { value: null }];
      Object.assign(grid, { lang, itemsSource: items, columns: [{ binding: 'value', format, width: 200 }] });
      grid.select(0, 0);
      const text = await editText(grid);
      grid.select(1, 0);
      await grid.paste(text);
      expect(field(items, 'value'), `${text} ${format} ${lang}`).to.eql([value, value]);
    }
  });
});
