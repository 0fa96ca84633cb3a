import { expect } from '@open-wc/testing';
import { createFormatter, format } from 'quadrille-ui/format';
import { inTimeZone } from '../../support/devtools.js';

function writes(cases) {
  for (const [value, spec, expected, locale = 'en-US'] of cases) {
    expect(format(value, spec, locale).replace(/\s/g, ' '), `${JSON.stringify(spec)}`).to.equal(expected);
  }
}

describe('format', () => {
  it('gives empty text for blanks', () => {
    writes([null, undefined, '', NaN, new Date(NaN)].map((blank) => [blank, 'n2', '']));
  });

  it('leaves text that is not an ISO date as it is', () => {
    writes(['00501', '1.50', '<b>', '2025-02-30', '3/15/2025'].map((text) => [text, 'd', text]));
  });

  it('writes booleans, lists and objects', () => {
    const circular = {};
    circular.self = circular;
    writes([
      [false, 'n2', 'false'],
      [[1, 2.5, 'a'], 'n1', '1.0, 2.5, a'],
      [{ a: 1 }, undefined, '{"a":1}'],
      [{ toString: () => 'Ada' }, undefined, 'Ada'],
      [Object.assign(Object.create(null), { a: 1 }), undefined, '{"a":1}'],
      [circular, undefined, '{…}'],
    ]);
  });

  it('uses the default for a value that the format is not meant for', () => {
    writes([
      [1234.5, 'MMM-yy', '1234.5'],
      ['2025-03-15', 'n2', '3/15/2025'],
    ]);
  });

  it('names an unknown format and the way out, before any value is given', () => {
    for (const spec of ['q', 'n2x', 'n21', 'n2 EUR', 'c2 eur', '#,##0.00', 'YYYY-MM-DD', "d 'open", 'bogus', 'h2']) {
      expect(() => createFormatter(spec), spec).to.throw(RangeError, `Unknown format "${spec}". Use`);
    }
  });

  it('names a locale, time zone or currency that is not valid', () => {
    expect(() => format(1, 'n2', 'en_US')).to.throw(RangeError, 'en_US');
    expect(() => format(1, 'c', 'en_US')).to.throw(RangeError, 'en_US');
    expect(() => format(new Date(0), 'g', { timeZone: 'Mars/Olympus' })).to.throw(RangeError, 'Mars/Olympus');
    expect(() => format(1, 'c', { currency: 'EURO' })).to.throw(RangeError, 'EURO');
  });

  it('takes an empty locale for the default one', () => {
    expect(format(1234.5, 'c', '')).to.equal(format(1234.5, 'c'));
  });

  it('stays right after more formats than its caches hold', () => {
    for (let index = 0; index < 1200; index++)
      expect(format('2025-03-15', `yyyy '${index}'`, 'en')).to.equal(`2025 ${index}`);
  });

  describe('of numbers', () => {
    it('shows no grouping, float noise or negative zero by default', () => {
      writes([
        [0.1 + 0.2, undefined, '0.3'],
        [1.1 * 1.1, undefined, '1.21'],
        [1234567.5, undefined, '1234567,5', 'de'],
        [9007199254740991, undefined, '9007199254740991'],
        [-0, undefined, '0'],
        [-0.001, 'n2', '0.00'],
        [-0.2, 'd', '0'],
        [-Infinity, undefined, '-∞'],
      ]);
    });

    it('gives each letter its meaning', () => {
      writes([
        [1234.5, 'n', '1,234.50'],
        [1234.5, 'N0', '1,235'],
        [1.005, 'n2', '1.01'],
        [1234.5, 'f1', '1234.5'],
        [-42, 'd5', '-00042'],
        [255, 'x', 'ff'],
        [255, 'X4', '00FF'],
        [-255, 'x4', '-00ff'],
        [1234.5, 'e', '1.234500e+003'],
        [0.00012, 'E1', '1.2E-004'],
        [0, 'e2', '0.00e+000'],
        [1234.5, 'g', '1234.5'],
        [123.456, 'g4', '123.5'],
        [12345, 'G2', '1.2E+04'],
        [0.0001, 'g2', '0.0001'],
        [0.00001, 'g2', '1e-05'],
        [0.1234, 'p', '12.34%'],
        [0.125, 'p0', '13%'],
      ]);
    });

    it('takes the currency from the format, then the options, then the region', () => {
      writes([
        [5, 'c2 EUR', '€5.00', { locale: 'en-US', currency: 'GBP' }],
        [5, 'c0EUR', '€5'],
        [5, 'cJPY', '¥5'],
        [5, 'c', '£5.00', { locale: 'en-US', currency: 'GBP' }],
        [5, 'c', '$5.00'],
        [5, 'c', '5,00 €', 'de'],
        [5, 'c', 'CHF 5.00', 'de-CH'],
        [5, 'c', 'R$ 5,00', 'pt'],
        [5, { style: 'currency' }, '5,00 zł', 'pl'],
      ]);
    });

    it('scales by a thousand for each trailing comma', () => {
      writes([
        [1250000, 'n0,', '1,250'],
        [1250000, 'n1,,', '1.3'],
        [2e6, 'c0,, EUR', '€2'],
        [2e6, 'c0 EUR,,', '€2'],
      ]);
    });

    it('keeps every digit of a bigint', () => {
      const big = 12345678901234567891n;
      writes([
        [big, undefined, '12345678901234567891'],
        [big, 'n0', '12,345,678,901,234,567,891'],
        [big, 'd', '12345678901234567891'],
        [big, 'f3,', '12345678901234567.891'],
        [2n ** 64n - 1n, 'x', 'ffffffffffffffff'],
        [-5n, 'g,', '-0.005'],
        [10000n, 'g,', '10'],
        [0n, 'n1,', '0.0'],
      ]);
    });

    it('takes Intl options', () => {
      writes([
        [1200, { notation: 'compact' }, '1.2K'],
        [5, { style: 'unit', unit: 'liter' }, '5 L'],
      ]);
    });
  });

  describe('of dates', () => {
    const moment = '2025-03-05T14:07:09.045';

    it('shows the short date by default, and the time where there is one', () => {
      const inTokyo = { locale: 'en-US', timeZone: 'Asia/Tokyo' };
      writes([
        ['2025-03-05', undefined, '3/5/2025'],
        ['2025-03-05', undefined, '05.03.2025', 'de'],
        ['2025-03-05T00:00', undefined, '3/5/2025, 12:00 AM'],
        [moment, undefined, '3/5/2025, 2:07:09 PM'],
        [new Date('2025-03-04T15:00Z'), undefined, '3/5/2025', inTokyo],
        [new Date('2025-03-04T15:30Z'), undefined, '3/5/2025, 12:30 AM', inTokyo],
      ]);
    });

    it('gives each standard letter its meaning', () => {
      const expected = {
        d: '3/5/2025',
        D: 'Wednesday, March 5, 2025',
        t: '2:07 PM',
        T: '2:07:09 PM',
        f: 'Wednesday, March 5, 2025 at 2:07 PM',
        F: 'Wednesday, March 5, 2025 at 2:07:09 PM',
        g: '3/5/2025, 2:07 PM',
        G: '3/5/2025, 2:07:09 PM',
        M: 'March 5',
        Y: 'March 2025',
        y: 'March 2025',
      };
      writes(Object.entries(expected).map(([spec, text]) => [moment, spec, text]));
      writes([[moment, 's', '2025-03-05T14:07:09', 'ar-EG']]);
    });

    it('follows patterns', () => {
      writes([
        [moment, 'MMM-yy', 'Mar-25'],
        [moment, 'dd/MM/yyyy HH:mm', '05/03/2025 14:07'],
        [moment, 'ddd dddd %', 'Wed Wednesday %'],
        [moment, 'h:m:s.ff t', '2:7:9.04 P'],
        [moment, 'hh tt ffff', '02 PM 0450'],
        [moment, '%d', '5'],
        [moment, 'yyyy g', '2025 AD'],
        [moment, 'Q QQ QQQ', '1 01 Q1'],
        [moment, `'day' d "of" \\M M`, 'day 5 of M 3'],
        [moment, "MMM ''yy", "Mar '25"],
        [moment, 'yyyy年M月d日', '2025年3月5日', 'ja'],
      ]);
    });

    it('inflects the month beside a day', () => {
      writes([
        [moment, 'd MMMM', '5 марта', 'ru'],
        [moment, 'MMMM', 'март', 'ru'],
      ]);
    });

    it('is Gregorian unless Intl options ask for another calendar', () => {
      writes([
        [moment, 'd', '5/3/2025', 'th-TH'],
        [moment, 'yyyy', '۲۰۲۵', 'fa-IR'],
      ]);
      expect(format(moment, { year: 'numeric', calendar: 'buddhist' }, 'th')).to.contain('2568');
    });

    it('writes the offset of an instant, and none for a wall-clock time', () => {
      const zone = (timeZone) => ({ locale: 'en-US', timeZone });
      writes([
        ['2025-03-05T12:00Z', 'HH:mm z zz zzz K', '17:30 +5 +05 +05:30 +05:30', zone('Asia/Kolkata')],
        ['2025-03-05T12:00+01:00', 'HH:mmK', '11:00Z', zone('UTC')],
        ['1800-01-01T12:00Z', 'HH:mm:ss zzz', '04:07:02 -07:52:58', zone('America/Los_Angeles')],
        [moment, 'HH:mm zzz', '14:07', zone('Asia/Tokyo')],
        [moment, { timeStyle: 'long' }, '2:07:09 PM', zone('Asia/Tokyo')],
        ['2025-03-05T12:00Z', { timeStyle: 'long', timeZone: 'America/New_York' }, '7:00:00 AM EST', zone('UTC')],
      ]);
    });

    it('moves instants with the time zone, and nothing else', async () => {
      for (const [timeZone, shown] of [
        ['America/Los_Angeles', '14 17:00'],
        ['Pacific/Kiritimati', '15 14:00'],
      ]) {
        const check = (options) =>
          writes([
            ['2025-03-15', 'd', '3/15/2025', options],
            ['2025-03-15', { day: 'numeric', timeZone }, '15', options],
            ['2025-03-09T02:30', 'dd HH:mm', '09 02:30', options],
            [new Date('2025-03-15T00:00Z'), 'dd HH:mm', shown, options],
          ]);
        check({ locale: 'en-US', timeZone });
        await inTimeZone(timeZone, () => check('en-US'));
      }
    });
  });
});
