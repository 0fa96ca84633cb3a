import { expect } from '@open-wc/testing';
import { formatDefaults, parse } from 'quadrille-ui/format';
import { inTimeZone } from '../../support/devtools.js';

function reads(type, options, cases) {
  for (const [text, expected] of Object.entries(cases)) {
    expect(parse(text, type, { locale: 'en-US', ...options }), text).to.deep.equal(expected);
  }
}

const readsAll = (type, options, expected, texts) =>
  reads(type, options, Object.fromEntries(texts.map((text) => [text, expected])));
const refuses = (type, options, texts) => readsAll(type, options, undefined, texts);

describe('parse', () => {
  it('gives null for empty text, unless text is asked for', () => {
    for (const type of ['number', 'boolean', 'date']) readsAll(type, {}, null, ['', ' \t', '\u200f']);
    reads('string', {}, { '': '', ' 007 ': ' 007 ' });
  });

  it('reads booleans', () => {
    readsAll('boolean', {}, true, ['true', ' TRUE ', 'Yes', '1']);
    readsAll('boolean', {}, false, ['false', 'no', '0']);
    refuses('boolean', {}, ['maybe', '2', 'truest']);
  });

  it('names a type or option that is not valid', () => {
    expect(() => parse('1', 'integer')).to.throw(RangeError, '"integer". Use one of string, number, boolean, date');
    expect(() => parse(1, 'number')).to.throw(TypeError, 'number');
    expect(() => parse('1', 'number', { format: 'q7' })).to.throw(RangeError, 'q7');
    expect(() => parse('1/1/30', 'date', { twoDigitYearMax: 30 })).to.throw(RangeError, 'twoDigitYearMax is 30');
    expect(() => parse('1/1/30', 'date', { dateKind: 'local' })).to.throw(RangeError, '"local"');
  });

  it('refuses very long text', () => {
    for (const type of ['number', 'date']) refuses(type, {}, ['1 '.repeat(100_000), '1 '.repeat(499), '-'.repeat(999)]);
  });

  describe('of numbers', () => {
    it('reads marks as the locale means them', () => {
      reads('number', {}, { '318,204': 318204, '1,23,456.5': 123456.5, '.5': 0.5, '5.': 5 });
      reads('number', { locale: 'de-DE' }, { '318,204': 318.204, 318.204: 318204, '1.250,50 €': 1250.5 });
      reads('number', { locale: 'fr' }, { '1,5': 1.5, 1.5: 1.5, '1.500': undefined });
    });

    it('reads money, percentages and signs as people paste them', () => {
      reads(
        'number',
        {},
        { '$1,250.50': 1250.5, '12%': 0.12, '0.7 %': 0.007, '5‰': 0.005, '$.50': 0.5, '1.5E-3': 0.0015, '-0': 0 },
      );
      readsAll('number', {}, -75, ['(75.00)', '($75)', '$ (75)', '−75', '75-', '-€75', 'US$-75', '-75 CHF']);
      reads('number', { locale: 'sv' }, { '12 kr': 12 });
    });

    it('reads any space or apostrophe as a group mark, and any digits', () => {
      const texts = [
        '1 234',
        '1\u00a0234',
        '1\u202f234',
        '1\u2009234',
        '1’234',
        '١٢٣٤',
        '۱۲۳۴',
        '１，２３４',
        '\u200e+1234',
      ];
      for (const locale of ['en-US', 'ar-EG']) readsAll('number', { locale }, 1234, texts);
    });

    it('refuses what it could misread', () => {
      refuses('number', {}, [
        '1,2,3',
        '1,5',
        '0,123',
        '1,2345',
        '1.2.3',
        '1,234 567',
        '1 2',
        '12abc',
        '5 all',
        '0x10',
        '10²',
        '1/2',
      ]);
      refuses('number', {}, [
        '--5',
        '(-5)',
        '(5',
        '5%%',
        '$5%',
        '$$5',
        '-',
        '.',
        '1e',
        '1e999',
        'NaN',
        '2025-03-15',
        '5K',
      ]);
      refuses('number', { locale: 'de-DE' }, ['1.5', '1,234.5', '15.03.2025']);
    });

    it('reads a number in the unit of its format', () => {
      reads('number', { format: 'p0' }, { '12%': 0.12, 12: 0.12 });
      reads('number', { format: 'n1,,' }, { 1.1: 1_100_000 });
      reads('number', { format: 'x' }, { ff: 255, '0xFF': 255, 10: 16, fg: undefined });
      reads('number', { format: { notation: 'compact' } }, { '1.2K': 1200, '-3m': -3e6, 1200: 1200 });
      reads('number', { format: { notation: 'compact' }, locale: 'en-ZM' }, { '10K': 10_000 });
      reads('number', { format: { style: 'unit', unit: 'percent' } }, { '12%': 12 });
    });
  });

  describe('of dates', () => {
    it('always reads ISO text', () => {
      for (const options of [{}, { locale: 'fa-IR', format: 'D' }, { format: 'yyyy.dd.MM' }]) {
        reads('date', options, {
          '2025-03-04': '2025-03-04',
          '2025-03-04T09:30': '2025-03-04T09:30',
          '2025-03-04 09:30:15.25': '2025-03-04T09:30:15.25',
          '2025-03-04T09:30+01:00': new Date('2025-03-04T08:30Z'),
          '2025-03-04 09:30:00-0800': new Date('2025-03-04T17:30Z'),
        });
      }
    });

    it('reads what is plainly a date, whatever the format', () => {
      const texts = [
        '3/15/2025',
        '3-15-25',
        'March 15th, 2025',
        'SAT, MAR. 15 2025',
        '15-Mar-25',
        '15 march 2025',
        '2025/3/15',
      ];
      for (const format of [undefined, 'D', 'MMM-yy', 'yyyy-MM-dd', 't', 'M', 'yyyy'])
        readsAll('date', { format }, '2025-03-15', texts);
      readsAll('date', { locale: 'ru' }, '2025-03-15', ['15 марта 2025 г.', '15 МАРТ 2025', '15 мар 2025', '15.3.25']);
      readsAll('date', { locale: 'tr' }, '2025-04-15', ['15 NİSAN 2025', '15 nisan 2025']);
      readsAll('date', { locale: 'es' }, '2025-03-04', ['mar, 4 mar 2025', '4 de marzo de 2025', 'mar 4 2025']);
      readsAll('date', { locale: 'ar-EG' }, '2025-03-15', ['١٥\u200f/٣\u200f/٢٠٢٥', '15/3/2025']);
    });

    it('reads times as people type them', () => {
      readsAll('date', {}, '2025-03-15T21:00', [
        '3/15/2025 9pm',
        '3/15/2025 9:00 p.m.',
        '3/15/25, 21:00',
        'March 15, 2025 at 9 PM',
      ]);
      reads(
        'date',
        {},
        {
          '3/15/2025 12:05 AM': '2025-03-15T00:05',
          'Sat, 15 Mar 2025 09:30:00 GMT': new Date('2025-03-15T09:30Z'),
          'Sat Mar 15 2025 09:30:00 GMT+0100 (Central European Standard Time)': new Date('2025-03-15T08:30Z'),
        },
      );
    });

    it('takes the order of day and month from the format, then the locale', () => {
      reads('date', { locale: 'en-GB' }, { '3/4/2025': '2025-04-03' });
      reads(
        'date',
        { format: 'dd/MM/yyyy HH:mm' },
        { '3/4/2025': '2025-04-03', '3.4.25 9pm': '2025-04-03T21:00', '3/15/2025': undefined },
      );
      reads('date', { format: 'd MMM yyyy' }, { '3/4/2025': '2025-03-04' });
      reads('date', { format: 'yyyy-MM-dd' }, { '12/11/25': '2025-12-11' });
    });

    it('refuses dates and times that do not exist, and text that is no date', () => {
      refuses('date', {}, [
        '20/20/20',
        '2/30/2025',
        '30 February 2024',
        '2025-02-29',
        '15/3/2025',
        '3/15/202',
        '3/0/2025',
      ]);
      refuses('date', {}, ['3/15/2025 24:00', '3/15/2025 9:60', '3/15/2025 13:00 AM', '3/15/2025 9', '3/15/2025 soon']);
      refuses('date', {}, ['2025', '1.5', '3/15', '1,2,30', '10:11:12', '031525', 'March', 'Room 3/15/2025']);
    });

    it('places two-digit years by twoDigitYearMax', () => {
      reads('date', {}, { '1/1/49': '2049-01-01', '1/1/50': '1950-01-01' });
      reads(
        'date',
        { twoDigitYearMax: 2029 },
        { '1/1/29': '2029-01-01', '1/1/30': '1930-01-01', '1/1/0030': '0030-01-01' },
      );
      formatDefaults.twoDigitYearMax = 1999;
      try {
        reads('date', {}, { '1/1/00': '1900-01-01' });
      } finally {
        formatDefaults.twoDigitYearMax = 2049;
      }
    });

    it('fills in what the format leaves out', () => {
      reads(
        'date',
        { format: 't' },
        { '9:30 PM': '1970-01-01T21:30', '21:30': '1970-01-01T21:30', '9pm': '1970-01-01T21:00' },
      );
      reads('date', { format: 'MMM-yy' }, { 'Mar-25': '2025-03-01', 'March 2025': '2025-03-01', '3/25': '2025-03-01' });
      reads('date', { format: 'QQQ yyyy' }, { 'Q3 2025': '2025-07-01', 'Q5 2025': undefined });
      reads('date', { format: 'M' }, { 'March 15': `${new Date().getFullYear()}-03-15` });
      expect(parse('February 29', 'date', { format: 'M', locale: 'en' })).to.match(/-02-29$/);
    });

    it('does not take the years of another calendar for Gregorian ones', () => {
      reads(
        'date',
        { locale: 'th', format: { calendar: 'buddhist' } },
        { '15/3/2568': undefined, '2025-03-15': '2025-03-15' },
      );
    });

    it('reads a time in the given zone, across clock changes', () => {
      reads(
        'date',
        { timeZone: 'America/New_York' },
        {
          '3/15/2025': '2025-03-15',
          '3/9/2025 2:30': new Date('2025-03-09T07:30Z'),
          '3/9/2025 3:30': new Date('2025-03-09T07:30Z'),
          '11/2/2025 1:30': new Date('2025-11-02T05:30Z'),
        },
      );
    });

    it('gives the kind that is asked for', async () => {
      await inTimeZone('America/Los_Angeles', () => {
        reads(
          'date',
          { dateKind: 'calendar' },
          { '3/15/2025': '2025-03-15', '3/15/2025 23:00': '2025-03-15', '2025-03-15T01:00Z': '2025-03-14' },
        );
        reads(
          'date',
          { dateKind: 'wall-clock' },
          { '3/15/2025': '2025-03-15T00:00', '2025-03-15T01:00Z': '2025-03-14T18:00:00' },
        );
        reads('date', { dateKind: 'instant' }, { '3/15/2025': new Date('2025-03-15T07:00Z') });
        reads('date', { dateKind: 'wall-clock', timeZone: 'Asia/Tokyo' }, { '3/15/2025 9:30': '2025-03-15T09:30' });
      });
    });
  });
});

describe('the options of parse', () => {
  it('can be a locale alone, as those of format can', () => {
    expect(parse('1.500', 'number', 'de')).to.equal(1500);
    expect(parse('03/04/2025', 'date', 'en-GB')).to.equal('2025-04-03');
  });
});
