import fc from 'fast-check';
import { format, parse } from 'quadrille-ui/format';

const ALL = 'yMdHms';
const timeZone = 'America/Los_Angeles';

/** Each date format, with the fields that it shows. */
export const DATE_FORMATS = [
  [undefined, ALL],
  ...Object.entries({
    d: 'yMd',
    D: 'yMd',
    t: 'Hm',
    T: 'Hms',
    f: 'yMdHm',
    F: ALL,
    g: 'yMdHm',
    G: ALL,
    M: 'Md',
    Y: 'yM',
    s: ALL,
    'MMM-yy': 'yM',
    'MMMM yyyy': 'yM',
    'QQQ yyyy': 'y',
    "yyyy'Q'Q": 'y',
    'dd/MM/yyyy HH:mm': 'yMdHm',
    'ddd d MMM yyyy': 'yMd',
    'dddd, MMMM d, yyyy g': 'yMd',
    'M/d/yy h:mm:ss tt': ALL,
    'h:mmt': 'Hm',
    ddMMMyyyy: 'yMd',
    yyyyMMddHHmmss: ALL,
    'yyyy-dd-MM': 'yMd',
    'yyyy-MM-ddTHH:mm:ss.fffK': ALL,
    'd.M.yyyy H:mm zzz': 'yMdHm',
  }),
  [{}, 'yMd'],
  [{ dateStyle: 'medium', timeStyle: 'long' }, ALL],
  [{ dateStyle: 'full', timeStyle: 'full' }, ALL],
  [{ year: '2-digit', month: 'short', day: '2-digit', weekday: 'short' }, 'yMd'],
  [{ hour: 'numeric', minute: 'numeric', hour12: true }, 'Hm'],
];

/** Each number format, with how far its rounding may move a value: by an amount, and by a share of the value. */
export const NUMBER_FORMATS = [
  [undefined, 0, 1e-14],
  ['n', 0.005],
  ['n0', 0.5],
  ['N4', 5e-5],
  ['f1', 0.05],
  ['g', 0, 1e-14],
  ['G4', 0, 5e-4],
  ['d', 0.5],
  ['d8', 0.5],
  ['x', 0.5],
  ['X8', 0.5],
  ['e', 0, 5e-7],
  ['E2', 0, 5e-3],
  ['c', 0.5],
  ['c0', 0.5],
  ['c3', 5e-4],
  ['c2 EUR', 0.005],
  ['cUSD', 0.005],
  ['cJPY', 0.5],
  ['c2 CHF', 0.005],
  ['p', 5e-5],
  ['p0', 0.005],
  ['n1,', 50],
  ['c1,, EUR', 5e4],
  [{ style: 'currency', currency: 'USD', currencySign: 'accounting' }, 0.005],
  [{ style: 'currency', currency: 'GBP', currencyDisplay: 'name' }, 0.005],
  [{ style: 'unit', unit: 'kilometer-per-hour', minimumFractionDigits: 1 }, 5e-4],
  [{ style: 'percent', signDisplay: 'always' }, 0.005],
  [{ notation: 'scientific' }, 0, 5e-4],
  [{ notation: 'compact' }, 0.05, 0.05],
];

export const numbers = fc
  .tuple(fc.integer({ min: -999_999, max: 999_999 }), fc.integer({ min: -9, max: 7 }))
  .map(([digits, exponent]) => Number(`${digits}e${exponent}`));

/** Within the years that two digits can stand for. */
export const instants = fc
  .tuple(fc.integer({ min: -7000, max: 29_000 }), fc.integer({ min: 0, max: 23 }), fc.integer({ min: 0, max: 3599 }))
  .map(([day, hour, second]) => new Date(day * 864e5 + hour * 36e5 + second * 1000));

const POSITIONS = { y: [0, 4], M: [5, 7], d: [8, 10], H: [11, 13], m: [14, 16], s: [17, 19] };

function fault(locale, spec, value, text, read) {
  return `${locale} ${JSON.stringify(spec)}: ${value} is written "${text}" and read as ${read}`;
}

/** Says what went wrong, if anything did. */
export function numberFault(value, [spec, amount, share = 0], locale) {
  const text = format(value, spec, locale);
  const read = parse(text, 'number', { format: spec, locale });
  const isClose = Math.abs(read - value) <= amount + Math.abs(value) * (share + 1e-15);
  return isClose ? undefined : fault(locale, spec, value, text, read);
}

export function wallClockFault(instant, [spec, fields], locale) {
  const value = instant.toISOString().slice(0, 19);
  const options = { format: spec, locale, timeZone, dateKind: 'wall-clock' };
  const text = format(value, spec, options);
  const read = parse(text, 'date', options);
  const shown = (iso) => [...fields].map((field) => iso.slice(...POSITIONS[field]) || '00').join();
  const isSame = typeof read === 'string' && shown(read) === shown(value);
  return isSame ? undefined : fault(locale, spec, value, text, read);
}

export function instantFault(instant, [spec], locale) {
  const options = { format: spec, locale, timeZone, dateKind: 'instant' };
  const text = format(instant, spec, options);
  const read = parse(text, 'date', options);
  const isSame = read instanceof Date && format(read, spec, options) === text;
  return isSame ? undefined : fault(locale, spec, instant.toISOString(), text, read);
}
