import type { ResolvedColumn } from './resolved-column.js';

/** Neighbours that move as one: a column, or those under a band. */
export interface ColumnRun<T> {
  readonly columns: readonly ResolvedColumn<T>[];
  /** How many groups stand around it. */
  readonly depth: number;
}

export const runOf = <T>(column: ResolvedColumn<T>): ColumnRun<T> => ({
  columns: [column],
  depth: column.groups.length,
});

/** The columns of `list` whose place a run can take: it stays in its own group, and splits no other. */
export function placesFor<T>(
  { columns, depth }: ColumnRun<T>,
  list: readonly ResolvedColumn<T>[],
): ResolvedColumn<T>[] {
  const first = list.indexOf(columns[0]);
  const parent = columns[0].groups[depth - 1];
  const isPinLocked = columns.some(({ options }) => options.noPin);
  return list.filter(({ groups, pinned }, index) => {
    const beyond = list[index + Math.sign(index - first)];
    const splits = groups[depth] && groups[depth] === beyond?.groups[depth] && pinned === beyond.pinned;
    const isOwn = index >= first && index < first + columns.length;
    return !isOwn && !splits && groups[depth - 1] === parent && (!isPinLocked || pinned === columns[0].pinned);
  });
}

/** The next such place, one way or the other. */
export function nextPlace<T>(
  run: ColumnRun<T>,
  list: readonly ResolvedColumn<T>[],
  step: number,
): ResolvedColumn<T> | undefined {
  const places = new Set(placesFor(run, list));
  const first = list.indexOf(run.columns[0]);
  return (step > 0 ? list.slice(first) : list.slice(0, first).reverse()).find((column) => places.has(column));
}

/** The place that is nearest to the gap in front of `list[gap]`. Undefined where the run's own is. */
export function nearestPlace<T>(
  run: ColumnRun<T>,
  list: readonly ResolvedColumn<T>[],
  gap: number,
): ResolvedColumn<T> | undefined {
  const places = new Set(placesFor(run, list));
  const first = list.indexOf(run.columns[0]);
  let least = Math.max(first - gap, gap - first - run.columns.length);
  let nearest: ResolvedColumn<T> | undefined;
  list.forEach((column, index) => {
    const distance = Math.abs(index + Number(index > first) - gap);
    if (places.has(column) && distance <= least) [least, nearest] = [distance, column];
  });
  return nearest;
}
