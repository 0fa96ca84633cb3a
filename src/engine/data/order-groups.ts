import { forEachIndex } from '../tasks/chunks.js';
import type { Task } from '../tasks/task.js';
import { measureId } from './aggregate.js';
import { readColumn } from './column.js';
import { forEachGroup, type GroupedRows } from './group.js';
import { moveTo } from './hold.js';
import type { Plan } from './plan.js';
import { reversed, sortByRank } from './ranking.js';
import { rankColumn } from './sort-column.js';
import { orBlank, Totals } from './totals.js';

/** For rows in some order, those that count in the totals of a stretch of them. */
export type CountedRows = (rows: Int32Array) => Task<(start: number, end: number) => Int32Array>;

/** The record being edited, and the last order, in which its groups had the places that they are to keep. */
export interface HeldGroups {
  readonly row: number;
  readonly before: GroupedRows;
  readonly rowBefore: number;
}

/** At each level, how many siblings came before the held record's group. */
function* placesOf({ before: { rows, rankings }, rowBefore }: HeldGroups): Task<number[]> {
  const index = rows?.indexOf(rowBefore) ?? -1;
  if (!rows || index < 0) return [];
  const places = rankings.map(() => 0);
  yield* forEachGroup(rows.subarray(0, index + 1), rankings, (start, _end, level) => {
    if (start) places.fill(0, level + 1)[level]++;
  });
  return places;
}

/** Orders sibling groups by the sort's aggregates. Ties keep the order of their keys, and blanks come last. */
export function* orderGroups<T>(plan: Plan<T>, grouped: GroupedRows, counted?: CountedRows, held?: HeldGroups) {
  const { table, locale, sort, groups, draft } = plan;
  let { rows } = grouped;
  let places: number[] | undefined;
  // The innermost level comes first, because an aggregate such as `first` rests on the order within its group.
  for (let level = groups.length; rows?.length && level--;) {
    // No two siblings share a key, so a sort by the key leaves nothing to the sorts after it.
    const byKey = sort.findIndex(({ binding, aggregate }) => !aggregate && binding === groups[level].binding);
    const sorts = sort.slice(0, byKey < 0 ? undefined : byKey).filter(({ aggregate }) => aggregate);
    if (!sorts.length) continue;

    const from = rows;
    const starts: number[] = [];
    const parents: number[] = [];
    let count = -1;
    yield* forEachGroup(from, grouped.rankings.slice(0, level + 1), (start, _end, newLevel) => {
      starts.push(start);
      parents.push(!start || newLevel < level ? ++count : count);
    });
    const between = counted ? yield* counted(from) : from.subarray.bind(from);
    const groupAt = (index: number) => starts.findLastIndex((start) => start <= index);
    const drafted = draft === undefined ? -1 : groupAt(from.indexOf(draft));
    const totals = new Totals(table, locale, new Array<number>(starts.length).fill(-1), (group) => {
      const own = between(starts[group], starts[group + 1] ?? from.length);
      return group === drafted ? own.filter((row) => row !== draft) : own;
    });

    let order: Int32Array | undefined;
    for (const { aggregate = 'count', binding, descending } of sorts.toReversed()) {
      plan.used.push(measureId(binding));
      yield* totals.prepare([{ aggregate, binding }]);
      const values = yield* readColumn(starts.length, (group) => orBlank(() => totals.at(group, aggregate, binding)));
      const ranking = yield* rankColumn(values, locale);
      ({ rows: order } = yield* sortByRank(order, ranking, descending ? reversed(ranking) : undefined));
    }
    const { rows: sorted, ends } = yield* sortByRank(order, { ranks: new Int32Array(parents), count: count + 1 });

    const place = held && (places ??= yield* placesOf(held)).at(level);
    const group = held && place !== undefined ? groupAt(from.indexOf(held.row)) : -1;
    if (group >= 0) {
      const parent = parents[group];
      moveTo(sorted, sorted.indexOf(group), Math.min((ends[parent - 1] ?? 0) + (place ?? 0), ends[parent] - 1));
    }

    const to = (rows = new Int32Array(from.length));
    let next = 0;
    yield* forEachIndex(sorted.length, (i) => {
      const own = from.subarray(starts[sorted[i]], starts[sorted[i] + 1]);
      to.set(own, next);
      next += own.length;
    });
  }
  return rows;
}
