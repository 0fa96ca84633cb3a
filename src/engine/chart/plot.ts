import type { Filter, FilterOwner } from '../data/query.js';
import type { View } from '../data/view.js';
import type { Frame, Scene, SymbolName } from '../scene/scene.js';
import type { SeriesOptions } from './options.js';

/** One value of a series, whether or not a mark shows it. */
export interface PlotPoint<T> {
  /** Its category or x value, as text. */
  readonly name: string;
  /** Its name with those of the branches that it is in, where the name alone may not tell it apart. */
  readonly title?: string;
  /** Null in a gap. */
  readonly value: number | null;
  /** The value, formatted. */
  readonly text: string;
  /** Its part of the whole, in a pie, a funnel or a stack. */
  readonly share?: number;
  /** The record; or for an aggregate, an object with its key and value under their bindings. */
  readonly item: T | Readonly<Record<string, unknown>> | undefined;
  /** The record, where it stands for exactly one. */
  readonly record?: T;
  /** In a tree, the records above it. A condition that one of them meets holds for it too. */
  readonly ancestors?: readonly T[];
  /** The clause that keeps the records it stands for. Undefined where no field tells them apart. */
  readonly filter?: Filter<T>;
}

export interface PlotSeries<T> {
  readonly name: string;
  readonly color: string;
  /** The element or object that defines it. */
  readonly source: SeriesOptions<T>;
  readonly length: number;
  pointAt(index: number): PlotPoint<T>;
  /** The `record` of a point, for long series: it is asked of every mark, and spares writing their texts. */
  recordAt?(index: number): T | undefined;
  /** The point that stands for a record, or -1. */
  indexOf(item: T): number;
}

export interface LegendEntry {
  /** Stays the same through new data, so that what the user hid stays hidden. */
  readonly id: string;
  readonly name: string;
  readonly color: string;
  readonly swatch?: SymbolName | 'line';
  /** Whether it is hidden until the user says otherwise. */
  readonly startsHidden?: boolean;
  /** Whether a point is among those it stands for, where neither the series nor the colour tells. */
  has?(point: number): boolean;
}

/** Data that is ready to be drawn at any size. */
export interface Plot<T, S extends Scene = Scene> {
  /** The series on show. A batch's `series` is an index into these. */
  readonly series: readonly PlotSeries<T>[];
  readonly legend: readonly LegendEntry[];
  /** There is nothing to draw, whatever the legend hides. */
  readonly isEmpty: boolean;
  /** The direction on screen in which the points of a line follow one another. */
  readonly along?: 'x' | 'y';
  /** Called for each resize and zoom step, so it must be quick. */
  layOut(frame: Frame): S;
}

/** Makes a plot of data that has been read, without what the legend hides. */
export type PlotMaker<T, S extends Scene = Scene> = (
  isHidden: (entry: LegendEntry) => boolean,
  signal: AbortSignal,
) => Plot<T, S> | Promise<Plot<T, S>>;

/** What a chart gives to the code that reads its data. */
export interface PlotContext<T> {
  readonly view: View<T>;
  /** To spread into every question to the view. */
  readonly query: { readonly without: FilterOwner; readonly signal: AbortSignal };
  readonly locale: string | undefined;
  text(key: 'chartBlank' | 'chartCount' | 'chartQuarter', values?: Readonly<Record<string, string | number>>): string;
  warn(message: string): void;
  /** Colours from the palette. An id keeps its colour while others come and go. */
  colorsOf(ids: readonly string[]): string[];
  /** The colour if it is one; else undefined, with a warning. */
  checkColor(color: string | undefined): string | undefined;
}

/** The value if it is one of the choices; else undefined, with a warning unless it is unset. */
export function oneOf<V>(name: string, choices: readonly V[], value: unknown, warn: (message: string) => void) {
  const known = choices.find((choice) => choice === value);
  if (value && known === undefined) warn(`${name}="${String(value)}" is not one of ${choices.join(', ')}.`);
  return known;
}

/** Fills in the text of a data label. */
export function labelText<T>(pattern: string, series: string, point: PlotPoint<T>, locale?: string): string {
  const { name, text, share } = point;
  return pattern.replace(/\{(name|value|series|percent)\}/g, (_, key) => {
    if (key !== 'percent') return key === 'name' ? name : key === 'value' ? text : series;
    return share?.toLocaleString(locale, { style: 'percent', maximumFractionDigits: share < 0.01 ? 1 : 0 }) ?? '';
  });
}
