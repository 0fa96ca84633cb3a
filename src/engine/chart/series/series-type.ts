import type { Box, Frame, Shapes } from '../../scene/scene.js';
import type { Series } from '../data/read-series.js';
import type { Track } from '../data/stack.js';
import type { SeriesOptions } from '../options.js';
import type { Scale } from '../rulers/scale.js';

/** What a type needs to draw one series. It draws with x across; the plot turns the shapes for a bar chart. */
export interface DrawContext<T> {
  readonly series: Series<T>;
  /** All series on show. */
  readonly peers: readonly Series<T>[];
  readonly track: Track;
  readonly x: Scale;
  readonly y: Scale;
  readonly frame: Frame;
  readonly box: Box;
  /** For a slotted type: its place among those side by side, how many there are, and the width of all in values of x. */
  readonly slot: { readonly index: number; readonly count: number; readonly span: number; readonly isBin: boolean };
}

/** A way to draw a series between two axes. */
export interface SeriesType {
  /** Its marks stand side by side, and need room along x. */
  readonly isSlotted?: boolean;
  /** Its marks grow from zero, so the axis shows that. */
  readonly isGrounded?: boolean;
  /** Its points stand alone: they need no order, and are not stacked. */
  readonly isLoose?: boolean;
  /** It turns the whole chart, so that x runs down the side. */
  readonly isTurned?: boolean;
  /** Series of one stack pile up when the chart stacks. */
  readonly stack?: string;
  /** Room to leave around its values, as a part of their range. */
  readonly margin?: number;
  /** More fields to read for each point. */
  channels?<T>(options: SeriesOptions<T>): Record<string, string | undefined>;
  draw<T>(context: DrawContext<T>): Shapes[];
}
