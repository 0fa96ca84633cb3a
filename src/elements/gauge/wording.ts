import type { Aggregate } from '../../engine/data/query.js';
import { createFormatter, type FormatSpec, type Formatter } from '../../engine/format/index.js';
import { asError } from '../../engine/data/runner.js';
import type { gaugeTexts } from '../../ui/texts/gauge.js';
import { clamp, type Scale } from './scale.js';

type Text = keyof typeof gaugeTexts;

const AGGREGATE_TEXTS: Record<Extract<Aggregate<unknown>, string>, Text> = {
  sum: 'gaugeSum',
  count: 'gaugeCount',
  'count-all': 'gaugeCountAll',
  'count-distinct': 'gaugeCountDistinct',
  avg: 'gaugeAverage',
  min: 'gaugeMin',
  max: 'gaugeMax',
  range: 'gaugeRange',
  median: 'gaugeMedian',
  std: 'gaugeDeviation',
  'std-pop': 'gaugeDeviation',
  var: 'gaugeVariance',
  'var-pop': 'gaugeVariance',
  first: 'gaugeFirst',
  last: 'gaugeLast',
};

/** The text that says what an aggregate is of. */
export const aggregateText = <T>(aggregate: Aggregate<T> | null | undefined): Text | undefined =>
  typeof aggregate === 'string' && Object.hasOwn(AGGREGATE_TEXTS, aggregate) ? AGGREGATE_TEXTS[aggregate] : undefined;

const IN_FULL: FormatSpec = { maximumSignificantDigits: 15 };

const SCIENTIFIC: FormatSpec = { maximumSignificantDigits: 6, notation: 'scientific' };

/** Whether the scale's numbers would be mostly zeros. */
function isExtreme({ min, max }: Scale): boolean {
  const size = Math.max(-min, max);
  return size >= 1e18 || (size > 0 && size < 1e-6);
}

/** With no format, a value has the decimals that tell a few hundred places on the scale apart, and three digits at least. */
export function valueFormat({ min, max }: Scale, isExact: boolean): FormatSpec {
  if (isExtreme({ min, max })) return SCIENTIFIC;
  if (isExact) return IN_FULL;
  const maximumFractionDigits = clamp(2 - Math.floor(Math.log10(max - min || 1)), 0, 20);
  return { maximumFractionDigits, maximumSignificantDigits: 3, roundingPriority: 'morePrecision' };
}

export function tickFormat({ min, max }: Scale): FormatSpec {
  if (isExtreme({ min, max })) return SCIENTIFIC;
  // Shortened, 10,025 would be 10.025K.
  const isShortened = Math.max(-min, max) >= 10_000 && max - min >= Math.max(-min, max) / 10;
  return isShortened ? { maximumSignificantDigits: 15, notation: 'compact' } : IN_FULL;
}

/** Keeps a formatter for as long as its settings are the same. A bad format is pointed out, and the fallback used. */
export class Writer {
  readonly #warn: (message: string) => void;
  #kept?: { readonly key: string; readonly write: Formatter };

  constructor(warn: (message: string) => void) {
    this.#warn = warn;
  }

  for(spec: FormatSpec | null | undefined, fallback: FormatSpec, locale: string | undefined): Formatter {
    const key = JSON.stringify([spec, fallback, locale]);
    if (key === this.#kept?.key) return this.#kept.write;
    let write: Formatter;
    try {
      write = createFormatter(spec || fallback, locale);
      // Some faults show only with the first value.
      write(0);
    } catch (cause) {
      this.#warn(asError(cause).message);
      write = createFormatter(fallback, locale);
    }
    this.#kept = { key, write };
    return write;
  }
}
