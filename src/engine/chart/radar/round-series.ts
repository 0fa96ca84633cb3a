import { BACKGROUND } from '../../scene/inks.js';
import type { Frame, Shapes, Symbols } from '../../scene/scene.js';
import type { Layer } from '../cartesian/measure-series.js';
import { createScale } from '../rulers/scale.js';
import { baseAt } from '../series/columns.js';
import { decimate } from '../series/decimate.js';
import { placeOn, TURN, type Disc } from './dial.js';

/** How much of its place on the dial a group of columns fills, and the widest that it gets. */
const FILLED = 0.86;
const MAX_SPAN = TURN / 4;
/** A line of more points than this has no dots, unless it asks for them. */
const MAX_DOTTED = 24;
/** The most turns of a spiral that are drawn in full detail. */
const MAX_TURNS = 16;

const within = ({ radius }: Disc, distance: number): number => Math.max(0, Math.min(radius, distance));
const isOn = (disc: Disc, distance: number): boolean => Math.abs(within(disc, distance) - distance) < 1e-6;

/** The places of a track that are worth drawing. */
function placesOf<T>({ track, axis }: Layer<T>, { dial, radius, scale }: Disc, frame: Frame): number[] {
  const { x } = track;
  const [min, max] = dial.wraps && x[0] < x[x.length - 1] ? [x[0], x[x.length - 1]] : dial.range;
  const turns = Math.min(MAX_TURNS, (max - min) / (dial.range[1] - dial.range[0]));
  const rim = createScale(
    { ...axis.ruler, scale: 'linear' },
    [min, max],
    0,
    Math.max(1, Math.abs(dial.sweep) * radius * turns),
  );
  return decimate(track, rim, scale.floor, frame.ratio).places.filter((place) => !Number.isNaN(dial.angleAt(x[place])));
}

/** Whether a line comes round to its start: on a closed dial, if the way back is no longer than its other steps. */
function closes(xs: readonly number[], { dial }: Disc): boolean {
  const back = dial.range[1] - dial.range[0] - (xs[xs.length - 1] - xs[0]);
  const longest = dial.isCategory ? 1 : xs.reduce((most, x, i) => Math.max(most, i && x - xs[i - 1]), 0) * 1.5;
  return dial.isClosed && xs.length > 2 && back >= 0 && back <= longest;
}

/** The stretches of a line between its gaps. A missing category is a gap too. A ring ends with its first place again. */
function stretchesOf<T>(layer: Layer<T>, disc: Disc, frame: Frame): number[][] {
  const { x, y } = layer.track;
  const places = placesOf(layer, disc, frame);
  // Where categories are thinned out, a gap could not be seen.
  const skips = disc.dial.isCategory && x.length <= 4 * Math.abs(disc.dial.sweep) * disc.radius;
  const stretches: number[][] = [[]];
  for (const [i, place] of places.entries()) {
    const isGap = Number.isNaN(disc.scale.at(y[place]));
    if (isGap || (skips && x[place] - x[places[i - 1]] > 1)) stretches.push([]);
    if (!isGap) stretches[stretches.length - 1].push(place);
  }
  if (
    closes(
      places.map((place) => x[place]),
      disc,
    )
  ) {
    const first = stretches.length > 1 ? stretches.splice(0, 1)[0] : stretches[0].slice(0, 1);
    stretches.push([...(stretches.pop() ?? []), ...first]);
  }
  return stretches.filter(({ length }) => length);
}

function dotsOf<T>({ track, series }: Layer<T>, places: Iterable<number>, disc: Disc) {
  const [numbers, points]: number[][] = [[], []];
  for (const place of places) {
    const [angle, distance] = [disc.dial.angleAt(track.x[place]), disc.scale.at(track.y[place])];
    const point = track.points?.[place] ?? place;
    if (point < 0 || Number.isNaN(angle) || !isOn(disc, distance)) continue;
    numbers.push(disc.x + distance * Math.sin(angle), disc.y - distance * Math.cos(angle));
    points.push(point);
  }
  const { symbol = 'none' } = series.settings;
  const look = {
    kind: 'symbols',
    part: 'mark symbol',
    symbol: symbol === 'none' ? 'circle' : symbol,
    fill: series.color,
  } as const;
  return { ...look, numbers, points } satisfies Omit<Symbols, 'size'>;
}

/** A value beyond the axis has no dot, and its line stays at the edge, as it would else come out on the far side. */
function drawLine<T>(layer: Layer<T>, disc: Disc, frame: Frame): Shapes[] {
  const { track, series, type } = layer;
  const { color, settings } = series;
  const { dial, scale } = disc;
  const stretches = stretchesOf(layer, disc, frame);
  const edge = (places: readonly number[], distanceAt: (place: number) => number) =>
    places.flatMap((place) => placeOn(disc, within(disc, distanceAt(place)), dial.angleAt(track.x[place])));
  const runs = stretches.filter(({ length }) => length > 1);
  const lines = runs.map((places) => edge(places, (place) => scale.at(track.y[place])));
  const floorOf = (places: readonly number[]) =>
    edge(places.toReversed(), (place) => baseAt(scale, track.base?.[place]));
  const areas = type.isGrounded ? lines.map((line, i) => line.concat(floorOf(runs[i]))) : [];

  const dots = dotsOf(layer, new Set(stretches.flat()), disc);
  const size = settings.symbolSize ?? (settings.symbol ? 8 : 6);
  const most =
    settings.symbol === 'none' ? 0 : settings.symbol ? (Math.abs(dial.sweep) * disc.radius) / size : MAX_DOTTED;
  // A point between two gaps has no line to show it.
  const symbols: Symbols[] =
    dots.points.length <= most
      ? [{ ...dots, size, stroke: BACKGROUND, strokeWidth: 1 }]
      : [
          { ...dots, size: 0 },
          { ...dotsOf(layer, stretches.filter(({ length }) => length === 1).flat(), disc), size: 5 },
        ];
  const strokeWidth = settings.lineWidth ?? (dots.points.length > 200 ? 1.25 : areas.length ? 1.5 : 2);
  return [
    { kind: 'paths', part: 'mark area', paths: areas, fill: color, fillOpacity: track.base ? 0.6 : 0.16 },
    { kind: 'paths', part: 'mark line', paths: lines, stroke: color, strokeWidth, isDashed: settings.dashed },
    ...symbols,
  ];
}

function drawWedges<T>(layer: Layer<T>, disc: Disc, frame: Frame): Shapes[] {
  const { track, series, slot } = layer;
  const { dial, scale } = disc;
  const room = (dial.sweep * slot.span) / (dial.range[1] - dial.range[0]);
  const group = slot.isBin ? room : Math.sign(room) * Math.min(Math.abs(room) * FILLED, MAX_SPAN);
  const each = group / slot.count;
  const [first, last] = dial.isClosed
    ? [-Infinity, Infinity]
    : [dial.start, dial.start + dial.sweep].sort((a, b) => a - b);
  const [numbers, points]: number[][] = [[], []];
  for (const place of placesOf(layer, disc, frame)) {
    const point = track.points?.[place] ?? place;
    const [foot, head] = [baseAt(scale, track.base?.[place]), scale.at(track.y[place])].map((distance) =>
      within(disc, distance),
    );
    if (point < 0 || !(Math.abs(head - foot) > 0)) continue;
    const from = dial.angleAt(track.x[place]) - group / 2 + slot.index * each;
    const [start, end] = [Math.max(first, Math.min(from, from + each)), Math.min(last, Math.max(from, from + each))];
    if (end <= start) continue;
    numbers.push(disc.x, disc.y, Math.min(foot, head), Math.max(foot, head), start, end);
    points.push(point);
  }
  const seam = Math.abs(each) * disc.radius > 6 ? { stroke: BACKGROUND, strokeWidth: 0.75 } : undefined;
  return [{ kind: 'arcs', part: 'mark column', numbers, points, fill: series.color, ...seam }];
}

/** The shapes of a series. `crowd` is the number of points in the whole chart. */
export function drawRoundSeries<T>(layer: Layer<T>, disc: Disc, frame: Frame, crowd: number): Shapes[] {
  if (layer.type.isSlotted) return drawWedges(layer, disc, frame);
  if (!layer.type.isLoose) return drawLine(layer, disc, frame);
  const size = layer.series.settings.symbolSize ?? (crowd > 1000 ? 3 : crowd > 100 ? 5 : 8);
  return [{ ...dotsOf(layer, layer.track.x.keys(), disc), size, fillOpacity: crowd > 100 ? 0.65 : 0.9 }];
}
