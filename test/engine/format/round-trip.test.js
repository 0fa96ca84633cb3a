import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { format, parse } from 'quadrille-ui/format';
import {
  DATE_FORMATS,
  instantFault,
  instants,
  NUMBER_FORMATS,
  numberFault,
  numbers,
  wallClockFault,
} from './round-trip-cases.js';

const LOCALES = `en-US en-GB en-IN ar-EG fa-IR th-TH he hi-IN bn my ja ko zh zh-TW de de-AT de-CH fr fr-CA fi sv cs ru
  bg lt pl hu vi tr el es ca pt pt-CV`.split(/\s+/);

describe('what format writes, parse reads back', () => {
  LOCALES.forEach((locale, seed) => {
    it(`holds for numbers and dates in ${locale}`, () => {
      const faults = (value, instant) => [
        ...NUMBER_FORMATS.map((spec) => numberFault(value, spec, locale)),
        ...DATE_FORMATS.flatMap((spec) => [wallClockFault(instant, spec, locale), instantFault(instant, spec, locale)]),
      ];
      fc.assert(
        fc.property(
          numbers,
          instants,
          (value, instant) => void expect(faults(value, instant).filter(Boolean).join('\n')).to.equal(''),
        ),
        { seed, numRuns: 12, unbiased: true, examples: [[0, new Date(0)]], includeErrorInReport: true },
      );
    });
  });

  it('holds for the largest, the smallest and the infinite', () => {
    for (const value of [Number.MAX_VALUE, 5e-324, 1e21, -1e-7, Number.MAX_SAFE_INTEGER, Infinity, -Infinity]) {
      for (const locale of ['en', 'de', 'ar-EG'])
        expect(parse(format(value, '', locale), 'number', { locale })).to.equal(value);
    }
  });

  it('holds for the first and last years that ISO text can name', () => {
    for (const value of ['0001-01-01', '0025-03-15', '0999-12-31', '9999-12-31']) {
      for (const spec of ['d', 'D', 'dd/MM/yyyy']) {
        expect(parse(format(value, spec, 'en-US'), 'date', { format: spec, locale: 'en-US' })).to.equal(value);
      }
    }
  });

  it('tells the two halves of a repeated hour apart where the format names the zone', () => {
    for (const spec of ['yyyy-MM-dd HH:mm zzz', { dateStyle: 'short', timeStyle: 'long' }]) {
      const options = { format: spec, locale: 'en-US', timeZone: 'America/New_York' };
      for (const instant of [new Date('2025-11-02T05:30Z'), new Date('2025-11-02T06:30Z')]) {
        expect(parse(format(instant, spec, options), 'date', options)).to.deep.equal(instant);
      }
    }
  });
});
