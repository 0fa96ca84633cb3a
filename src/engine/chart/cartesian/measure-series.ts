import type { Task } from '../../tasks/task.js';
import type { Series, SeriesSet } from '../data/read-series.js';
import { stack, type Track } from '../data/stack.js';
import type { Range } from '../rulers/ruler.js';
import { floorOf } from '../rulers/scale.js';
import { firstFrom, placesIn } from '../series/decimate.js';
import { Extremes } from '../series/extremes.js';
import type { DrawContext, SeriesType } from '../series/series-type.js';
import type { Reference } from './annotations.js';
import type { RuledAxis } from './assign-axes.js';
import type { Axis } from './axis.js';
import { leastGap, looksWhole, union, wholeExtent } from './extent.js';

/** A series on show, with all that does not depend on the chart's size. */
export interface Layer<T> {
  readonly series: Series<T>;
  readonly type: SeriesType;
  readonly axis: RuledAxis;
  track: Track;
  slot: DrawContext<T>['slot'];
}

/** An axis, and the extent of its data within a range of x. */
export interface MeasuredAxis {
  readonly axis: Axis;
  readonly extent: Range;
  within?(x: Range): Range | undefined;
}

/** Stacks the layers, and gives each column its place beside the others. */
export function* arrangeLayers<T>(layers: readonly Layer<T>[], set: SeriesSet<T>, isPercent: boolean): Task<void> {
  const groups = new Map<unknown, Layer<T>[]>();
  for (const layer of layers) {
    const id = layer.series.settings.isStacked ? `${layer.type.stack} ${layer.axis.name}` : layer;
    groups.set(id, [...(groups.get(id) ?? []), layer]);
  }
  for (const [id, members] of groups) {
    if (typeof id !== 'string') continue;
    const tracks = yield* stack(
      members.map(({ track }) => track),
      isPercent,
    );
    members.forEach((layer, i) => (layer.track = tracks[i]));
  }
  const slotted = [...groups.values()].filter(([{ type }]) => type.isSlotted);
  let span = set.bin ?? (set.ruler.scale === 'category' ? 1 : Infinity);
  if (span === Infinity && slotted.length) {
    const columns = [...new Set(slotted.map(([{ track }]) => track.x))];
    for (const x of columns) span = Math.min(span, yield* leastGap(x));
    // Series of one point each still have distances between them.
    const firsts = Float64Array.from(columns.flatMap((x) => (x.length ? x[0] : []))).sort();
    if (span === Infinity) span = yield* leastGap(firsts);
    if (span === Infinity) span = set.ruler.scale === 'linear' ? 1 : set.ruler.around(firsts[0])[1] - firsts[0];
  }
  slotted.forEach((members, index) => {
    for (const layer of members) layer.slot = { index, count: slotted.length, span, isBin: !!set.bin };
  });
}

/** Widens a range by a part of itself, but never past zero. */
function padded([min, max]: Range, part: number, isLog: boolean): Range {
  if (!(min < max) || !part) return [min, max];
  if (isLog) return [min / (max / min) ** part, max * (max / min) ** part];
  const margin = max * part - min * part;
  return [min >= 0 ? Math.max(0, min - margin) : min - margin, max <= 0 ? Math.min(0, max + margin) : max + margin];
}

const marginOf = <T>(layers: readonly Layer<T>[]) => Math.max(0, ...layers.map(({ type }) => type.margin ?? 0));
const isFixed = ({ limits }: RuledAxis) => !limits.some(Number.isNaN);

export function* measureX<T>(axis: RuledAxis, layers: readonly Layer<T>[], set: SeriesSet<T>): Task<MeasuredAxis> {
  const { ruler } = axis;
  if (ruler.scale === 'category')
    return { axis: { ...axis, isRounded: false }, extent: [-0.5, set.categories.length - 0.5] };
  const floor = floorOf(ruler);
  const ranges: Range[] = [];
  for (const { type, track, slot } of isFixed(axis) ? [] : layers) {
    const { x } = track;
    const first = firstFrom(x, floor ? floor : Number.MIN_VALUE);
    const half = type.isSlotted ? slot.span / 2 : 0;
    if (type.isLoose) ranges.push(yield* wholeExtent(x, floor));
    else if (first < x.length)
      ranges.push([Math.max(x[first] - half, floor ? floor : x[first] / 2), x[x.length - 1] + half]);
  }
  const columns = layers.find(({ type }) => type.isSlotted);
  const span = columns?.slot.span ?? 0;
  const isWhole = layers.every(({ track }) => looksWhole(track.x));
  const isInStep = ruler.scale === 'time' || (isWhole && !((columns?.track.x[0] ?? 0) % span));
  const unit = set.bin ?? ((isInStep && span) || (isWhole ? 1 : undefined));
  const isRounded = layers.length > 0 && layers.every(({ type }) => type.isLoose);
  return {
    axis: { ...axis, unit, isRounded, hasColumns: !!columns && !set.bin },
    extent: padded(union(ranges), marginOf(layers), !floor),
  };
}

export function* measureY<T>(
  axis: RuledAxis,
  layers: readonly Layer<T>[],
  references: readonly Reference[],
  isPercent: boolean,
): Task<MeasuredAxis> {
  const floor = floorOf(axis.ruler);
  const isLog = !floor;
  const isGrounded = layers.some(({ type, track }) => type.isGrounded ?? track.base);
  const isShared = isPercent && layers.some(({ track }) => track.base);
  const needsRoom = layers.some(({ series, track }) => series.settings.dataLabels !== undefined && !track.base);
  const marked = references.flatMap(({ range }) => range.filter(Number.isFinite).map((end): Range => [end, end]));
  function finish(ranges: readonly Range[]): Range {
    const [min, max] = union([...ranges, ...marked]);
    // The shortest column on a log scale needs some length too.
    const ground: Range = isLog ? [min / 1.2, min] : [0, 0];
    const extent =
      isGrounded && axis.ruler.scale !== 'time' && min <= max ? union([[min, max], ground]) : ([min, max] as const);
    return padded(extent, Math.max(marginOf(layers), needsRoom ? 0.08 : 0), isLog);
  }
  const wholes: Range[] = [];
  for (const { track } of isFixed(axis) ? [] : layers) wholes.push(yield* wholeExtent(track.y, floor));
  const unit = !isShared && layers.every(({ track }) => looksWhole(track.y)) ? 1 : undefined;
  function within(range: Range): Range | undefined {
    const ranges = layers.map(({ type, track }, i) => {
      if (type.isLoose) return wholes[i];
      // A line runs on to the points just out of sight.
      const { min, max } = new Extremes(track.y, floor, true).find(...placesIn(track.x, range, type.isSlotted ? 0 : 1));
      return [min, max] as const;
    });
    return ranges.some(([min, max]) => min <= max) ? finish(ranges) : undefined;
  }
  return {
    axis: { ...axis, unit, isRounded: true },
    extent: finish(wholes),
    within: isFixed(axis) ? undefined : within,
  };
}
