import { isBlank } from '../../../../engine/values/data-type.js';
import type { CellValues } from '../../entry/cell-value.js';
import { asDate, isDate } from '../../entry/date-entry.js';
import { dateSeries } from './date-series.js';
import { numberSeries } from './number-series.js';
import { textSeries, waysToCount, type Counted } from './text-series.js';

/** A cell that a fill starts from. */
export interface Seed<T> {
  readonly item: T;
  readonly values: CellValues<T>;
  readonly value: unknown;
  readonly text: string;
}

/** What a filled cell gets: a seed as it is, or the `next` number, date or text after it. */
export interface Filling<T> {
  readonly seed: Seed<T>;
  readonly next?: { readonly type: 'number' | 'date' | 'string'; readonly value: Date | string };
}

/** `toggled` does what `auto` would not: it counts on from a lone number, and copies all else. */
export type FillMode = 'auto' | 'toggled' | 'copy';

/** Neighbouring seeds of one sort, which make a series of their own. */
interface Run<T> {
  readonly type: 'number' | 'date' | 'string' | undefined;
  readonly start: number;
  readonly seeds: Seed<T>[];
  readonly ways: Counted[][];
  valueAt?: (position: number) => Date | string;
}

function runsOf<T>(seeds: readonly Seed<T>[]): Run<T>[] {
  let run: Run<T> | undefined;
  return seeds.map((seed, start) => {
    const { values, value } = seed;
    const found = isBlank(value) || values.column.memory.mapped ? undefined : values.typeOf(value);
    const ways = found === 'string' ? waysToCount(String(value), values.spelling.locale) : [];
    const type = found === 'boolean' || (found === 'string' && !ways.length) ? undefined : found;
    const isAkin = type !== 'string' || ways.some(({ family }) => run?.ways[0].some((way) => way.family === family));
    if (!run || run.type !== type || !isAkin) run = { type, start, seeds: [], ways: [] };
    run.seeds.push(seed);
    run.ways.push(ways);
    return run;
  });
}

function continued<T>({ type, seeds, ways }: Run<T>): Run<T>['valueAt'] {
  if (type === 'string') return textSeries(ways);
  if (type === 'number') return numberSeries(seeds.map(({ value }) => value));
  const dates = seeds.map(({ value }) => asDate(value)).filter(isDate);
  if (type !== 'date' || dates.length < seeds.length) return undefined;
  const [{ values, item, value }] = seeds;
  return dateSeries(dates, values.dates.timeZone, (date) =>
    values.column.getText(item, values.dates.store(date, value, value)),
  );
}

/** What goes at a position, where the seeds stand at 0, 1 and so on. It may be negative. */
export function createSeries<T>(seeds: readonly Seed<T>[], mode: FillMode): (position: number) => Filling<T> {
  const runs = mode === 'copy' ? [] : runsOf(seeds);
  const isLoneNumber = seeds.length === 1 && runs[0]?.type === 'number';
  if (isLoneNumber === (mode === 'toggled')) for (const run of new Set(runs)) run.valueAt = continued(run);

  return (position) => {
    const round = Math.floor(position / seeds.length);
    const index = position - round * seeds.length;
    const seed = seeds[index];
    const run = runs.at(index);
    if (!run?.type || !run.valueAt) return { seed };
    return { seed, next: { type: run.type, value: run.valueAt(round * run.seeds.length + index - run.start) } };
  };
}
