import { forEachIndex, inChunks, QUICK } from '../tasks/chunks.js';
import type { Task } from '../tasks/task.js';
import { cacheId } from './cache.js';
import { check, checkBinding, checkCount } from './check.js';
import { textTest } from './condition.js';
import { readDictionary, type Dictionary } from './dictionary.js';
import { filterRows } from './filter.js';
import { groupKeyReader, groupRanking, tally } from './group.js';
import type { Plan } from './plan.js';
import type { DistinctOptions, DistinctValues } from './query.js';
import { sortByRank } from './ranking.js';
import { ofSettled, type Rows } from './table.js';
import { treeCode } from './tree-code.js';

/** Tells of each value that the rows have, in ascending order, and how many have it. */
function* countCodes(rows: Rows, dictionary: Dictionary, found: (value: unknown, count: number) => void): Task<void> {
  const { codes, values, order, ranks } = dictionary;
  const counts = new Int32Array(values.length);
  const countRows = (from: number, to: number) => {
    for (let i = from; i < to; i++) counts[codes[rows ? rows[i] : i]]++;
  };
  yield* inChunks(0, (rows ?? codes).length, countRows, QUICK);
  let value: unknown;
  let count = 0;
  const visit = (from: number, to: number) => {
    for (let i = from; i < to; i++) {
      const code = order[i];
      if (!count) value = values[code];
      count += counts[code];
      if (!count || (i + 1 < order.length && ranks[order[i + 1]] === ranks[code])) continue;
      found(ranks[code] === ranks[0] ? null : value, count);
      count = 0;
    }
  };
  yield* inChunks(0, order.length, visit);
}

export function* distinct<T>(plan: Plan<T>, binding: string, options: DistinctOptions<T>): Task<DistinctValues> {
  const { search = '', limit = Infinity, label } = options;
  checkBinding('distinct()', binding);
  check(typeof search === 'string', 'search', 'text', search);
  if (limit !== Infinity) checkCount('limit', limit);
  const { table } = plan;
  const rows = yield* plan.tree ? treeCode.now.keptRows(plan, plan.tree) : filterRows(plan, undefined);
  const read = groupKeyReader(table, { binding });
  const readCell = table.reader(binding);
  const matches = textTest('contains', search, plan.locale);
  let values: unknown[] = [];
  let counts: number[] = [];
  let total = 0;
  /** Returns its place in the answer, or -1. */
  const add = (value: unknown, count: number, text = value) => {
    if ((search && !matches(text)) || total++ >= limit) return -1;
    values[total - 1] = value;
    counts[total - 1] = count;
    return total - 1;
  };
  // Growing a long array step by step costs more than filling it.
  const reserve = (most: number) => {
    values = new Array<unknown>(Math.min(most, limit));
    counts = new Array<number>(values.length);
  };

  if (!label) {
    const build = () => readDictionary(table.length, ofSettled(plan, table.reader(binding)), plan.locale);
    const dictionary = yield* table.cache.get(cacheId('dictionary', plan.locale, binding), table, build);
    if (dictionary) {
      reserve(dictionary.values.length);
      yield* countCodes(rows, dictionary, add);
    } else {
      const ranking = yield* groupRanking(plan, { binding });
      const { counts: sizes, firstRows } = yield* tally(rows, ranking);
      reserve(sizes.length);
      yield* inChunks(0, sizes.length, (from, to) => {
        for (let rank = from; rank < to; rank++) {
          if (sizes[rank]) add(rank === ranking.count ? null : readCell(firstRows[rank]), sizes[rank]);
        }
      });
    }
    values.length = counts.length = Math.min(total, limit);
    return { values, counts, total };
  }
  const ordered = (yield* sortByRank(rows, yield* groupRanking(plan, { binding }))).rows;
  const places = new Map<string, number>();
  const labels: string[] = [];
  yield* forEachIndex(ordered.length, (i) => {
    const text = label(readCell(ordered[i]), table.peek(ordered[i]));
    let place = places.get(text);
    if (place === undefined) places.set(text, (place = add(read(ordered[i]), 0, text)));
    if (place >= 0 && !counts[place]++) labels.push(text);
  });
  return { values, counts, total, labels };
}
