import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { createFormatter } from 'quadrille-ui/format';
import { instants, numbers } from './round-trip-cases.js';

const LOCALES = [
  'en-US',
  'en-IN',
  'de-CH',
  'fr',
  'es',
  'pl',
  'sv',
  'he',
  'ar-EG',
  'fa',
  'bn',
  'th',
  'ja',
  'ko',
  'zh-TW',
  'ca',
  'ru',
];
const decimals = (count) => ({ minimumFractionDigits: count, maximumFractionDigits: count });

function agree(values, actual, expected, numRuns) {
  fc.assert(
    fc.property(values, (value) => void expect(actual(value)).to.equal(expected(value))),
    { seed: 2, numRuns },
  );
}

describe('the functions that createFormatter makes', () => {
  const ties = fc
    .tuple(fc.integer(), fc.integer({ min: 1, max: 5 }))
    .map(([digits, places]) => Number(`${digits}5e-${places}`));
  const anyNumber = fc.oneof(numbers, ties, fc.double({ noNaN: true }), fc.double({ min: -1, max: 1, noNaN: true }));

  it('write fixed decimals exactly as Intl does', () => {
    const specs = {
      n0: decimals(0),
      n2: decimals(2),
      n12: decimals(12),
      f3: { ...decimals(3), useGrouping: false },
      p1: { ...decimals(1), style: 'percent' },
      cEUR: { style: 'currency', currency: 'EUR' },
      cJPY: { style: 'currency', currency: 'JPY' },
    };
    for (const locale of LOCALES) {
      for (const [spec, options] of Object.entries(specs)) {
        const intl = new Intl.NumberFormat(locale, { ...options, signDisplay: 'negative' });
        agree(anyNumber, createFormatter(spec, locale), intl.format, 30);
      }
    }
  });

  it('write English decimals exactly as Intl does, at ties and at every size', () => {
    const anyTie = fc
      .tuple(fc.integer({ min: -1e12, max: 1e12 }), fc.nat(15))
      .map(([n, places]) => Number(`${n}5e-${places}`));
    for (const locale of ['en', 'en-US', 'en-GB', 'en-AU', 'en-CA']) {
      for (const [spec, options] of [0, 1, 2, 7, 13, 14].flatMap((n) => [
        [`n${n}`, decimals(n)],
        [`f${n}`, { ...decimals(n), useGrouping: false }],
      ])) {
        const intl = new Intl.NumberFormat(locale, { ...options, signDisplay: 'negative' });
        agree(fc.oneof(anyNumber, anyTie), createFormatter(spec, locale), intl.format, 500);
      }
    }
  });

  it('write plain numbers exactly as Intl does', () => {
    const ordinary = fc.oneof(
      fc.maxSafeInteger(),
      numbers.filter((value) => Math.abs(value) >= 1e-6),
    );
    for (const locale of LOCALES) {
      const intl = new Intl.NumberFormat(locale, { useGrouping: false, maximumFractionDigits: 20 });
      agree(ordinary, createFormatter(undefined, locale), intl.format, 200);
    }
  });

  it('write standard dates as Intl does, but with the year in full', () => {
    const specs = {
      d: { dateStyle: 'short' },
      T: { timeStyle: 'medium' },
      g: { dateStyle: 'short', timeStyle: 'short' },
      F: { dateStyle: 'full', timeStyle: 'medium' },
      M: { month: 'long', day: 'numeric' },
      Y: { year: 'numeric', month: 'long' },
    };
    const common = { calendar: 'gregory', timeZone: 'Australia/Lord_Howe' };
    for (const locale of LOCALES) {
      const years = new Intl.DateTimeFormat(locale, { ...common, year: 'numeric' });
      const yearOf = (date) => years.formatToParts(date).find(({ type }) => type === 'year').value;
      for (const [spec, options] of Object.entries(specs)) {
        const intl = new Intl.DateTimeFormat(locale, { ...common, ...options });
        const expected = (date) =>
          intl
            .formatToParts(date)
            .map(({ type, value }) => (type === 'year' ? yearOf(date) : value))
            .join('')
            .replaceAll('\u202f', ' ');
        agree(instants, createFormatter(spec, { locale, timeZone: common.timeZone }), expected, 60);
      }
    }
  });

  it('make no Intl object until a value needs one, and then only one', () => {
    const { NumberFormat, DateTimeFormat } = Intl;
    let count = 0;
    const counting = { construct: (Format, parameters) => (count++, new Format(...parameters)) };
    Intl.NumberFormat = new Proxy(NumberFormat, counting);
    Intl.DateTimeFormat = new Proxy(DateTimeFormat, counting);
    try {
      for (const [spec, value] of [
        ['n2', 1.5],
        [undefined, 7],
        [undefined, '2025-03-15'],
        ['g', new Date(0)],
      ]) {
        count = 0;
        const formatter = createFormatter(spec, 'en-NZ');
        formatter('text');
        expect(count).to.equal(0);
        formatter(value);
        createFormatter(spec, 'en-NZ')(value);
        expect(count).to.equal(1);
      }
    } finally {
      Object.assign(Intl, { NumberFormat, DateTimeFormat });
    }
  });
});
