import type { Box, Frame, Numbers, Scene, Shapes } from '../../scene/scene.js';
import { labelPlacer } from '../../scene/text.js';
import { runSliced, type Task } from '../../tasks/task.js';
import type { Series, SeriesSet } from '../data/read-series.js';
import type { ReferenceOptions } from '../options.js';
import { labelText, type LegendEntry, type Plot, type PlotContext, type PlotMaker, type PlotSeries } from '../plot.js';
import { firstFrom } from '../series/decimate.js';
import type { SeriesType } from '../series/series-type.js';
import type { Reference } from './annotations.js';
import { readReferences, ruleAxes, type AxisSlots } from './assign-axes.js';
import type { PlacedAxis, Zoom } from './axis.js';
import { withinLimits, withWholeColumns } from './limits-of-x.js';
import { arrangeLayers, measureX, measureY, type Layer, type MeasuredAxis } from './measure-series.js';
import { drawAxes, placeAxes } from './place-axes.js';

export interface CartesianScene extends Scene {
  /** The axis of x, and then those of the values. */
  readonly axes?: readonly PlacedAxis[];
}

export interface CartesianSettings<T> {
  readonly slots: AxisSlots<T>;
  readonly references: readonly ReferenceOptions[];
  readonly isTurned: boolean;
  readonly isPercent: boolean;
  readonly timeZone?: string;
  readonly zoom: Zoom;
  typeOf(series: Series<T>): SeriesType;
}

interface Parts<T> {
  readonly layers: readonly Layer<T>[];
  readonly series: readonly PlotSeries<T>[];
  readonly measured: readonly MeasuredAxis[];
  readonly references: readonly Reference[];
  readonly annotations?: typeof import('./annotations.js');
  readonly locale?: string;
}

const swap = (numbers: Numbers): Numbers => numbers.map((_, i) => numbers[i ^ 1]);

const turn = (batch: Shapes): Shapes =>
  batch.kind === 'paths' ? { ...batch, paths: batch.paths.map(swap) } : { ...batch, numbers: swap(batch.numbers) };

/** Where a point stands in its track. */
export function placeOf<T>({ series, track }: Layer<T>, point: number): number {
  return track.points ? track.points.indexOf(point, firstFrom(track.x, series.x[point])) : point;
}

export function legendEntryOf<T>(series: Series<T>, { isLoose, isGrounded }: SeriesType): LegendEntry {
  const { symbol = 'none' } = series.settings;
  return { ...series, swatch: isGrounded ? undefined : symbol !== 'none' ? symbol : isLoose ? 'circle' : 'line' };
}

export function withShares<T>(layer: Layer<T>): PlotSeries<T> {
  const { series, track } = layer;
  const { totals } = track;
  if (!totals) return series;
  const shareAt = (point: number) => Math.abs(series.y[point]) / totals[placeOf(layer, point)] || 0;
  return { ...series, pointAt: (point) => ({ ...series.pointAt(point), share: shareAt(point) }) };
}

function layOut<T>(parts: Parts<T>, { zoom, isTurned }: CartesianSettings<T>, frame: Frame): CartesianScene {
  const { layers, measured, annotations } = parts;
  const zooms = measured.map(({ axis }) => zoom.get(axis.name)?.(axis.ruler));
  const { box, axes } = placeAxes(
    measured.map((input, i) => ({ ...input, zoom: zooms[i], inSight: zooms[0] && input.within?.(zooms[0]) })),
    frame,
  );
  const axisNamed = (name: string) => axes.find((axis) => axis.name === name);
  const x = axes[0].scale;
  const yOf = (layer: Layer<T>) => (axisNamed(layer.axis.name) ?? axes[1]).scale;
  const drawnBox: Box = isTurned ? { x: box.y, y: box.x, width: box.height, height: box.width } : box;
  const peers = layers.map(({ series }) => series);
  const drawn = layers.map((layer, series) =>
    layer.type
      .draw({ ...layer, peers, x, y: yOf(layer), frame, box: drawnBox })
      .map((batch) => ({ ...(isTurned ? turn(batch) : batch), series })),
  );
  const { back, front } = drawAxes(axes, box, frame);

  if (annotations) {
    const top = axes.some(({ side }) => side === 'top') ? box.y : 0;
    const place = labelPlacer({ ...box, y: top, height: box.y + box.height - top }, frame);
    for (const reference of parts.references) {
      const axis = axisNamed(reference.axis);
      const batches = axis && annotations.drawReference(reference, axis, box, frame, place);
      back.unshift(...(batches?.back ?? []));
      front.push(...(batches?.front ?? []));
    }
    layers.forEach((layer, i) => {
      const { color, name, settings, y } = layer.series;
      const { from, to } = yOf(layer);
      const batch = drawn[i].find(({ points }) => points);
      if (settings.dataLabels === undefined || !batch) return;
      const isPlain = !settings.dataLabels && !settings.format && !layer.series.dateKind;
      const labelled = {
        color,
        marks: drawn.flat(),
        isStacked: !!layer.track.base,
        textOf: (point: number) =>
          (isPlain && annotations.inShort(y[point], parts.locale)) ||
          labelText(settings.dataLabels || '{value}', name, parts.series[i].pointAt(point), parts.locale),
        growthOf: (point: number) => Math.sign(to - from) * (y[point] < 0 ? -1 : 1),
      };
      front.push(...annotations.drawDataLabels(batch, labelled, isTurned, frame, place));
    });
  }

  function locate(series: number, point: number): [number, number] | undefined {
    const layer = layers[series];
    const place = placeOf(layer, point);
    const [across, up] = [x.at(layer.track.x[place]), yOf(layer).at(layer.track.y[place])];
    return Number.isNaN(across + up) ? undefined : isTurned ? [up, across] : [across, up];
  }
  // Whatever their order, areas and columns never hide a line or a point.
  const depthOf = ({ series }: { series: number }) => {
    const { isGrounded, isSlotted } = layers[series].type;
    return isSlotted ? 1 : isGrounded ? 0 : 2;
  };
  return { box, axes, back, front, locate, marks: drawn.flat().sort((a, b) => depthOf(a) - depthOf(b)) };
}

/** Series of any types between an axis of x and one or two of values. */
export async function cartesianPlot<T>(
  set: SeriesSet<T>,
  settings: CartesianSettings<T>,
  context: PlotContext<T>,
): Promise<PlotMaker<T, CartesianScene>> {
  const { slots, typeOf, isPercent } = settings;
  const isEmpty = !set.series.some(({ y }) => y.some((value) => !Number.isNaN(value)));
  const ruled = await ruleAxes(slots, set, settings, context);
  const references = isEmpty ? [] : readReferences(settings.references, ruled, context);
  const isAnnotated = references.length || set.series.some((series) => series.settings.dataLabels !== undefined);
  const annotations = isAnnotated ? await import('./annotations.js') : undefined;
  const legend = set.series.map((series) => legendEntryOf(series, typeOf(series)));

  function* arrange(shown: readonly Series<T>[]): Task<Plot<T, CartesianScene>> {
    const layers = shown.map((series): Layer<T> => {
      const axis = ruled.find(({ name }) => name === slots.of(series.settings).name) ?? ruled[1];
      return { series, axis, type: typeOf(series), track: series, slot: { index: 0, count: 1, span: 1, isBin: false } };
    });
    yield* arrangeLayers(layers, set, isPercent);
    const measured = [yield* measureX(withWholeColumns(ruled[0], layers), layers, set)];
    for (const axis of ruled.slice(1)) {
      const own = layers.filter((layer) => layer.axis === axis);
      const marked = references.filter((reference) => reference.axis === axis.name);
      if (own.length) measured.push(withinLimits(yield* measureY(axis, own, marked, isPercent), ruled[0].limits));
    }
    const series = layers.map(withShares);
    const parts = { layers, series, measured, references, annotations, locale: context.locale };
    const nothing = (frame: Frame) => ({ box: { ...frame, x: 0, y: 0 }, back: [], marks: [], front: [] });
    const along = settings.isTurned ? 'y' : 'x';
    return {
      series,
      legend,
      isEmpty,
      along,
      layOut: layers.length ? (frame) => layOut(parts, settings, frame) : nothing,
    };
  }
  return (isHidden, signal) => runSliced(arrange(set.series.filter((series) => !isHidden(series))), signal);
}
