import type { PlacedAxis } from '../../../engine/chart/cartesian/axis.js';
import type { Series } from '../../../engine/chart/data/read-series.js';
import { roundStep, tidy, type Range } from '../../../engine/chart/rulers/ruler.js';
import { placesIn } from '../../../engine/chart/series/decimate.js';
import type { Filter, FilterCondition, FilterValue } from '../../../engine/data/query.js';
import type { View } from '../../../engine/data/view.js';
import { allOf, anyOf, clauseAt, conditionsOf, firstValueOf, plainCondition, plainValue } from './clauses.js';
import { columnsOf, type Picture } from './points.js';

/** What a brush covers: values of x, and on a scatter also pixels along the axes of values. */
export interface Coverage {
  readonly x: Range;
  readonly across?: Range;
}

export const ordered = (a: number, b: number): Range => [Math.min(a, b), Math.max(a, b)];

export const valuesBetween = ({ scale }: PlacedAxis, [from, to]: Range): Range =>
  ordered(scale.valueAt(from), scale.valueAt(to));

/** The axis that a series' values are on. */
export const valueAxisOf = <T>(axes: readonly PlacedAxis[], { settings }: Series<T>): PlacedAxis =>
  axes.slice(1).find(({ position }) => position === settings.axis) ?? axes[1];

/** The points with the least and the greatest value within a range. */
function endsIn(values: Float64Array, [min, max]: Range): [first: number, last: number] | undefined {
  let [first, last] = [-1, -1];
  for (let i = 0; i < values.length; i++) {
    if (!(values[i] >= min && values[i] <= max)) continue;
    if (first < 0 || values[i] < values[first]) first = i;
    if (last < 0 || values[i] > values[last]) last = i;
  }
  return first < 0 ? undefined : [first, last];
}

/** A range of numbers with no more digits than a pixel is worth. */
function roundedRange({ scale }: PlacedAxis, binding: string, range: Range): FilterCondition {
  const [low, high] = range.map((value) => {
    const step = 10 ** Math.floor(Math.log10(roundStep(Math.abs(scale.valueAt(scale.at(value) + 1) - value))));
    return step ? tidy(Math.round(value / step) * step) : value;
  });
  return { binding, op: 'between', value: [low, high] };
}

function conditionsOnX<T>(series: Series<T>, point: number): FilterCondition[] {
  const { bindingX, seriesBy } = series.settings;
  const all = conditionsOf(series.pointAt(point).filter);
  return seriesBy ? all.slice(0, bindingX ? -1 : 0) : all;
}

/** The clause that keeps a point's category, in all series. */
export const categoryClause = <T>(series: Series<T>, point: number): Filter<T> | undefined =>
  allOf<T>(conditionsOnX(series, point).map(plainCondition));

function categoriesIn<T>(all: readonly Series<T>[], [min, max]: Range): Filter<T> | null {
  const found: Filter<T>[] = [];
  for (const series of all) {
    series.x.forEach((place, point) => {
      if (place < min || place > max || place in found) return;
      const clause = categoryClause(series, point);
      if (clause) found[place] = clause;
    });
  }
  return anyOf(Object.values(found));
}

/** The ends are those of the data, so dates keep their kind, and periods and bins are taken whole. */
function rangeIn<T>(all: readonly Series<T>[], binding: string, axis: PlacedAxis, range: Range): Filter<T> | null {
  const ends = all.flatMap((series) => {
    const [start, end] = placesIn(series.x, range);
    const points = series.settings.isLoose ? endsIn(series.x, range) : start < end ? [start, end - 1] : undefined;
    return points?.map((point) => ({ x: series.x[point], conditions: conditionsOnX(series, point) })) ?? [];
  });
  ends.sort((a, b) => a.x - b.x);
  const [first, last] = [ends[0]?.conditions[0], ends.at(-1)?.conditions.at(-1)];
  if (!first || !last) return null;
  if (last.op === 'lt') return { and: [first, last] };
  const low = plainValue(firstValueOf(first));
  if (typeof low === 'number' && all.every(({ settings }) => settings.isLoose))
    return roundedRange(axis, binding, range);
  return {
    binding,
    op: 'between',
    value: [low, plainValue(last.op === 'between' ? last.value[1] : firstValueOf(last))],
  };
}

function clauseOnX<T>(all: readonly Series<T>[], axis: PlacedAxis, range: Range): Filter<T> | null {
  if (axis.ruler.scale === 'category') return categoriesIn(all, range);
  const bindings = new Set(all.flatMap(({ settings }) => settings.bindingX || []));
  const bound = (binding: string) => all.filter(({ settings }) => settings.bindingX === binding);
  return anyOf([...bindings].flatMap((binding) => rangeIn(bound(binding), binding, axis, range) ?? []));
}

function clauseOnY<T>(view: View<T>, all: readonly Series<T>[], axis: PlacedAxis, range: Range): Filter<T> | null {
  const { binding = '' } = all[0].settings;
  if (!all[0].dateKind) return roundedRange(axis, binding, range);
  const ends = all.flatMap(
    (series) => endsIn(series.y, range)?.map((i) => ({ y: series.y[i], record: series.recordAt?.(i) })) ?? [],
  );
  const values = ends
    .sort((a, b) => a.y - b.y)
    .flatMap(({ record }): FilterValue[] => (record === undefined ? [] : [plainValue(view.getValue(record, binding))]));
  return values.length ? { binding, op: 'between', value: [values[0], values[values.length - 1]] } : null;
}

/** The clause for what a brush covers. Null where it covers no point. */
export function brushClause<T>(view: View<T>, picture: Picture<T>, { x, across }: Coverage): Filter<T> | null {
  const { axes } = picture.scene;
  const all = picture.plot.series.flatMap((_, index) => columnsOf(picture, index) ?? []);
  if (!axes) return null;
  if (!across) return clauseOnX(all, axes[0], x);
  const choices = [...new Set(all.map(({ settings }) => settings))].flatMap((settings): Filter<T>[] => {
    const own = all.filter((series) => series.settings === settings);
    const axis = valueAxisOf(axes, own[0]);
    const y = valuesBetween(axis, across);
    const isInside = (series: Series<T>, i: number) =>
      series.x[i] >= x[0] && series.x[i] <= x[1] && series.y[i] >= y[0] && series.y[i] <= y[1];
    if (!own.some((series) => series.x.some((_, i) => isInside(series, i)))) return [];
    // No record holds an aggregate, so such points are taken one by one.
    if (settings.aggregate) {
      return own.flatMap((series) =>
        [...series.x.keys()].flatMap((i) => (isInside(series, i) && clauseAt(view, series, i)) || []),
      );
    }
    const both = allOf([clauseOnX(own, axes[0], x) ?? [], clauseOnY(view, own, axis, y) ?? []].flat());
    return both ? [both] : [];
  });
  return anyOf(choices);
}
