import { numberFormat, type Locale } from '../../format/intl.js';
import { createNumberFormatter } from '../../format/number-format.js';
import { multiples, roundStep, tidy, type Range, type Ruler } from './ruler.js';

export type WriteNumber = (value: number) => string;

const MAX_STEPS = 200;

const decimalsOf = (value: number): number => String(tidy(value)).split('.')[1]?.length ?? 0;
const isExtreme = (value: number): boolean => value >= 1e15 || (value > 0 && value < 1e-6);

const writer = (locale: Locale, letter: string, precision?: number): WriteNumber =>
  createNumberFormatter({ number: { letter, precision, scale: 0 } }, { locale });

const compact = (locale: Locale): WriteNumber =>
  numberFormat(locale, { notation: 'compact', maximumSignificantDigits: 15 }).format;

/** Writes a measured value: two decimals at most, or three digits of a fraction. */
export function writeAmount(value: number, locale: Locale): string {
  const size = Math.abs(value);
  if (isExtreme(size)) return writer(locale, 'g', 3)(value);
  return writer(locale, 'n', decimalsOf(Number(size < 1 ? size.toPrecision(3) : size.toFixed(2))))(value);
}

/** Writes a number in full. One of four digits may be a year, and is not grouped. */
function writeExactly(value: number, locale: Locale): string {
  const size = Math.abs(value);
  return (size < 1e4 || isExtreme(size) ? writer(locale, 'g') : writer(locale, 'n', decimalsOf(size)))(value);
}

function tickWriter([min, max]: Range, step: number, locale: Locale): WriteNumber {
  const size = Math.max(-min, max);
  if (isExtreme(size) || isExtreme(step)) return writer(locale, 'g', 15);
  if (size >= 1e6 && step >= 1e5) return compact(locale);
  const mayBeYears = min >= 1000 && max < 3000;
  return writer(locale, mayBeYears ? 'f' : 'n', decimalsOf(step));
}

export interface NumberSettings {
  readonly locale: Locale;
  readonly format?: WriteNumber;
  readonly step?: number;
}

export function linearRuler({ locale, format, step }: NumberSettings): Ruler {
  function stepOf([min, max]: Range, count: number, unit?: number): number {
    const rough = max / count - min / count;
    if (step && step > 0 && (max - min) / step <= MAX_STEPS) return step;
    return unit ? unit * Math.max(1, roundStep(rough / unit)) : roundStep(rough);
  }
  return {
    scale: 'linear',
    read: (given) => (given === '' || given === null || !Number.isFinite(Number(given)) ? NaN : Number(given)),
    write: format ?? ((value) => writeExactly(value, locale)),
    ticks(range, count, unit) {
      const size = stepOf(range, count, unit);
      const write = format ?? tickWriter(range, size, locale);
      return multiples(range, size).map((value) => ({ value, lines: [write(value)] }));
    },
    round([min, max], count, unit) {
      const widened = (size: number): Range => [
        tidy(Math.floor(min / size + 1e-9) * size),
        tidy(Math.ceil(max / size - 1e-9) * size),
      ];
      // The wider range may call for longer steps, and should still end at a tick.
      const [low, high] = widened(stepOf(widened(stepOf([min, max], count, unit)), count, unit));
      return Number.isFinite(low) && Number.isFinite(high) && low < high ? [low, high] : [min, max];
    },
    around(value) {
      const margin = Math.max(Math.abs(value) / 10, Number.isInteger(value) ? 1 : 0);
      return value ? [value - margin, value + margin] : [0, 1];
    },
  };
}

export function logRuler(settings: NumberSettings): Ruler {
  const { locale, format } = settings;
  const linear = linearRuler(settings);
  const decadesIn = ([min, max]: Range) => Math.log10(max) - Math.log10(min);
  const isNarrow = (range: Range) => decadesIn(range) < 0.7;
  /** Round values from below the range to above it. */
  function candidates([min, max]: Range, leads: readonly number[], stride = 1): number[] {
    const exponents = multiples([Math.log10(min) - stride, Math.log10(max) + stride], stride);
    return exponents.flatMap((exponent) => leads.map((lead) => Number(`${lead}e${exponent}`)));
  }
  return {
    ...linear,
    scale: 'log',
    read: (given) => (linear.read(given) > 0 ? linear.read(given) : NaN),
    ticks(range, count) {
      if (isNarrow(range)) return linear.ticks(range, count);
      const each = count / decadesIn(range);
      // Less than two decades may hold a single power of ten, which is no scale to read by.
      const values = candidates(
        range,
        each > (decadesIn(range) < 2 ? 1.4 : 2.2) ? [1, 2, 5] : [1],
        Math.max(1, Math.round(1 / each)),
      );
      const isCompact = (value: number) => range[1] >= 1e6 && value >= 1e3 && !isExtreme(value);
      const write = (value: number) =>
        (format ?? (isCompact(value) ? compact(locale) : tickWriter([0, value], value, locale)))(value);
      return values.filter((n) => n >= range[0] && n <= range[1]).map((value) => ({ value, lines: [write(value)] }));
    },
    round(range) {
      if (isNarrow(range)) return range;
      const values = candidates(range, decadesIn(range) < 4 ? [1, 2, 5] : [1]).filter((n) => n && n < Infinity);
      return [values.findLast((n) => n <= range[0]) ?? range[0], values.find((n) => n >= range[1]) ?? range[1]];
    },
    around: (value) => [value / 3, value * 3],
  };
}
