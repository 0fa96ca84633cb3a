import { locate } from '../../scene/hit-test.js';
import { MUTED_TEXT } from '../../scene/inks.js';
import type { Batch, Frame, Label, Scene, Shapes } from '../../scene/scene.js';
import { labelPlacer, shorten } from '../../scene/text.js';
import { drawDataLabels } from '../cartesian/annotations.js';
import { rangeOf } from '../cartesian/axis.js';
import { placeOf } from '../cartesian/cartesian-plot.js';
import type { Layer, MeasuredAxis } from '../cartesian/measure-series.js';
import type { AxisOptions } from '../options.js';
import { labelText, type PlotSeries } from '../plot.js';
import { createScale } from '../rulers/scale.js';
import { placeOn, type Dial, type Disc } from './dial.js';
import { cornersOf, placeRim } from './rim-labels.js';
import { drawRoundSeries } from './round-series.js';
import { drawRingLabels, drawWeb } from './web.js';

/** In pixels: about how far apart rings are, and numbered spokes at the rim. */
const RING_GAP = 34;
const SPOKE_GAP = 60;
/** With more corners than this, a polygon is a poor circle. */
const MAX_CORNERS = 24;

export interface RadarParts<T> {
  readonly layers: readonly Layer<T>[];
  readonly series: readonly PlotSeries<T>[];
  readonly dial: Dial;
  readonly angleAxis: AxisOptions;
  readonly values: MeasuredAxis;
  readonly locale?: string;
}

/** The title of the values stands above the disc, and that of the angles below it. */
function drawTitles(above: AxisOptions, below: AxisOptions, frame: Frame) {
  const { width, height, lineHeight } = frame;
  const [top, bottom] = [above, below].map(({ title, hidden }) => (title && !hidden ? lineHeight + 4 : 0));
  const batch = (name: string, y: number, title = ''): Batch => {
    const label: Label = { x: width / 2, y, lines: [shorten(title, width, frame)], anchor: 0.5 };
    return { kind: 'texts', part: `axis-title ${name}`, labels: [label], fill: MUTED_TEXT };
  };
  return {
    room: { x: 0, y: top, width, height: height - top - bottom },
    titles: [
      ...(top ? [batch('y', lineHeight / 2, above.title)] : []),
      ...(bottom ? [batch('x', height - lineHeight / 2, below.title)] : []),
    ],
  };
}

export function layOutRadar<T>(
  { layers, series, dial, angleAxis, values, locale }: RadarParts<T>,
  frame: Frame,
): Scene {
  const { ruler, unit, options: valueAxis } = values.axis;
  const { room, titles } = drawTitles(valueAxis, angleAxis, frame);
  const rimLength = (Math.abs(dial.sweep) * Math.min(room.width, room.height)) / (dial.isClosed ? 2 : 1.5);
  const spokes = dial.ticks(Math.max(4, Math.min(12, rimLength / SPOKE_GAP)));
  const rim = placeRim(angleAxis.hidden ? [] : spokes, dial, room, frame);
  if (!rim.radius) return { box: room, back: [], marks: [], front: [] };
  const ringCount = Math.max(2, Math.min(4, rim.radius / RING_GAP));
  const range = rangeOf(values.axis, values.extent, ringCount);
  const scale = valueAxis.reversed
    ? createScale(ruler, range, rim.radius, 0)
    : createScale(ruler, range, 0, rim.radius);
  const disc: Disc = { ...rim, dial, scale };
  const rings = ruler.ticks(range, ringCount, unit);

  const hasCorners =
    spokes.length <= MAX_CORNERS && Math.abs(dial.sweep) / (spokes.length - (dial.isClosed ? 0 : 1)) < 2.1;
  const isPolygon = dial.isCategory && spokes.length > 2 && hasCorners && !layers.some(({ type }) => type.isSlotted);
  const back = drawWeb(disc, { spokes, rings, isPolygon, angleAxis, valueAxis });
  const crowd = series.reduce((sum, { length }) => sum + length, 0);
  const drawn = layers.map((layer, index) =>
    drawRoundSeries(layer, disc, frame, crowd).map((batch): Shapes => ({ ...batch, series: index })),
  );

  // Labels that follow their spokes are all beyond the disc, so nothing else may be.
  const isTurned = rim.labels.some(({ angle }) => angle);
  const isFree = labelPlacer(room, frame);
  const isOnDisc = (label: Label) =>
    cornersOf(label, frame).every(([x, y]) => Math.hypot(x - rim.x, y - rim.y) < rim.radius + 6);
  const place = (label: Label) => (!isTurned || isOnDisc(label)) && isFree(label);
  if (!isTurned) rim.labels.forEach(isFree);
  const front: Batch[] = [...titles, { kind: 'texts', part: 'axis-label x', labels: rim.labels, fill: MUTED_TEXT }];
  if (!valueAxis.hidden) front.push(drawRingLabels(disc, rings, frame, place));

  function tipOf(index: number, point: number): [number, number] | undefined {
    const { track } = layers[index];
    const at = placeOf(layers[index], point);
    const [x, y] = placeOn(disc, Math.max(0, Math.min(rim.radius, scale.at(track.y[at]))), dial.angleAt(track.x[at]));
    return Number.isNaN(x + y) ? undefined : [x, y];
  }
  // Areas lie under columns, and both under lines and points.
  const depthOf = ({ part }: Shapes) => ['mark area', 'mark column', 'mark line', 'mark symbol'].indexOf(part);
  const scene: Scene = {
    box: room,
    back,
    front,
    locate: tipOf,
    marks: drawn.flat().sort((a, b) => depthOf(a) - depthOf(b)),
  };

  layers.forEach(({ series: { color, name, settings }, track }, index) => {
    const batch = drawn[index].find(({ points }) => points);
    if (settings.dataLabels === undefined || !batch) return;
    // A column is labelled as a dot at its end would be; in a stack, as one in its middle.
    const spotOf = (point: number) => (track.base ? locate(scene, index, point) : tipOf(index, point)) ?? [NaN, NaN];
    const spots: Shapes =
      batch.kind === 'arcs'
        ? {
            ...batch,
            kind: 'symbols',
            symbol: 'circle',
            size: 0,
            numbers: Array.from(batch.points ?? []).flatMap(spotOf),
          }
        : batch;
    const textOf = (point: number) =>
      labelText(settings.dataLabels || '{value}', name, series[index].pointAt(point), locale);
    front.push(...drawDataLabels(spots, { color, textOf, isStacked: false, growthOf: () => -1 }, false, frame, place));
  });
  return scene;
}
