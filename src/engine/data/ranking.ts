import { inChunks, QUICK } from '../tasks/chunks.js';
import type { Task } from '../tasks/task.js';
import type { Rows } from './table.js';

/** Each row's place among the distinct values of a column. Sorts, groups and value lists all count on it. */
export interface Ranking {
  readonly ranks: Int32Array | Uint8Array;
  /** How many values there are that are not blank, which is also the rank of blanks. */
  readonly count: number;
}

/** The order of ranks for a descending sort. */
export const reversed =
  ({ count }: Ranking) =>
  (position: number) =>
    count - 1 - position;

/** A stable counting sort. `rankAt` gives the ranks in the order wanted; blanks always come last. */
export function* sortByRank(
  rows: Rows,
  { ranks, count }: { readonly ranks: ArrayLike<number>; readonly count: number },
  rankAt = (position: number) => position,
): Task<{ rows: Int32Array; ends: Int32Array }> {
  const { length } = rows ?? ranks;
  const places = new Int32Array(count + 1);
  const sorted = new Int32Array(length);
  let total = 0;
  const tally = (from: number, to: number) => {
    for (let i = from; i < to; i++) places[ranks[rows ? rows[i] : i]]++;
  };
  const accumulate = (from: number, to: number) => {
    for (let position = from; position < to; position++) {
      const rank = position < count ? rankAt(position) : count;
      total += places[rank];
      places[rank] = total - places[rank];
    }
  };
  const deal = (from: number, to: number) => {
    for (let i = from; i < to; i++) {
      const row = rows ? rows[i] : i;
      sorted[places[ranks[row]]++] = row;
    }
  };
  yield* inChunks(0, length, tally, QUICK);
  yield* inChunks(0, count + 1, accumulate, QUICK);
  yield* inChunks(0, length, deal, QUICK);
  return { rows: sorted, ends: places };
}

export interface RankLevel {
  readonly ranking: Ranking;
  readonly rankAt?: (position: number) => number;
}

/** The same by several rankings, the first deciding. Where they have few combinations, the rows are dealt only once. */
export function* sortByRanks(rows: Rows, levels: readonly RankLevel[]): Task<Rows> {
  const combinations = levels.reduce((product, { ranking }) => product * (ranking.count + 1), 1);
  if (levels.length < 2 || combinations > 0x10000) {
    for (const { ranking, rankAt } of levels.toReversed()) ({ rows } = yield* sortByRank(rows, ranking, rankAt));
    return rows;
  }
  const combined = new Uint16Array(levels[0].ranking.ranks.length);
  for (const { ranking, rankAt } of levels) {
    const { ranks, count } = ranking;
    const positions = new Uint16Array(count + 1).fill(count);
    for (let position = 0; position < count; position++) positions[rankAt?.(position) ?? position] = position;
    const append = (from: number, to: number) => {
      for (let row = from; row < to; row++) combined[row] = combined[row] * (count + 1) + positions[ranks[row]];
    };
    yield* inChunks(0, combined.length, append, QUICK);
  }
  return (yield* sortByRank(rows, { ranks: combined, count: combinations })).rows;
}
