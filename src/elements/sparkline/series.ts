import { toFinite } from '../../engine/values/to-number.js';

/** The numbers of a sparkline, with NaN for each gap, and what is known of them. Indexes are -1 with no numbers. */
export interface Series {
  readonly values: Float64Array;
  readonly first: number;
  readonly last: number;
  readonly low: number;
  readonly high: number;
  readonly count: number;
  readonly positives: number;
  readonly negatives: number;
  /** The first entry that is neither a number nor a blank. */
  readonly unread?: string;
}

/** Reads `1 2 3`, `1,,3` and `[1, null, 3]`. */
function split(text: string): string[] {
  const list = text.replace(/^\s*\[|\]\s*$/g, '').trim();
  return list ? list.split(/\s*,\s*|\s+/) : [];
}

const isGap = (entry: unknown): boolean =>
  entry == null || typeof entry === 'number' || (typeof entry === 'string' && /^(null|NaN|\s*)$/.test(entry));

export function readSeries(given: ArrayLike<unknown> | string | null | undefined): Series {
  const entries = typeof given === 'string' ? split(given) : typeof given === 'number' ? [given] : (given ?? []);
  const values = new Float64Array(entries.length || 0);
  let [first, last, low, high] = [-1, -1, -1, -1];
  let [count, positives, negatives] = [0, 0, 0];
  let unread = entries.length === undefined ? String(entries) : undefined;
  for (let index = 0; index < values.length; index++) {
    const value = toFinite(entries[index]);
    values[index] = value ?? NaN;
    if (value === null) {
      if (!isGap(entries[index])) unread ??= String(entries[index]);
      continue;
    }
    if (!count++) first = low = high = index;
    last = index;
    if (value < values[low]) low = index;
    if (value > values[high]) high = index;
    if (value > 0) positives++;
    else if (value < 0) negatives++;
  }
  return { values, first, last, low, high, count, positives, negatives, unread };
}

/** Splits the values into at most `most` stretches, and tells where each has its lowest and highest: -1 if it is all gaps. */
export function forEachStretch(
  values: Float64Array,
  most: number,
  visit: (low: number, high: number, stretch: number, stretches: number) => void,
): void {
  const stretches = Math.min(values.length, most);
  for (let stretch = 0, index = 0; stretch < stretches; stretch++) {
    let [low, high] = [-1, -1];
    for (const end = Math.round(((stretch + 1) * values.length) / stretches); index < end; index++) {
      const value = values[index];
      if (Number.isNaN(value)) continue;
      if (low < 0 || value < values[low]) low = index;
      if (high < 0 || value > values[high]) high = index;
    }
    visit(low, high, stretch, stretches);
  }
}
