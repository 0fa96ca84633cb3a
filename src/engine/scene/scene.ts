/** Lengths are CSS pixels from the top left of the drawing. Angles are radians, clockwise from twelve o'clock. */
export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export const SYMBOLS = ['circle', 'square', 'diamond', 'triangle', 'cross'] as const;
export type SymbolName = (typeof SYMBOLS)[number];

export type Numbers = readonly number[] | Float32Array;

/** What all batches have. A batch is many shapes of one kind that are painted alike. Colours are any CSS colours. */
interface Look {
  /** The CSS part of each shape. */
  readonly part: string;
  readonly fill?: string;
  /** A fill for each shape, in place of `fill`. */
  readonly fills?: readonly string[];
  readonly fillOpacity?: number;
  readonly stroke?: string;
  readonly strokeWidth?: number;
  readonly isDashed?: boolean;
  /** Cuts the shapes off at the edge of the scene's `box`. */
  readonly isClipped?: boolean;
  /** The index of the series that it shows. */
  readonly series?: number;
  /** For each shape, the index of its point in that series. A line or an area has none, as it stands for many. */
  readonly points?: ArrayLike<number>;
}

export interface Rects extends Look {
  readonly kind: 'rects';
  /** x, y, width and height of each. */
  readonly numbers: Numbers;
}

export interface Arcs extends Look {
  readonly kind: 'arcs';
  /** The centre's x and y, inner radius, outer radius, start angle and end angle of each, the end being the greater. */
  readonly numbers: Numbers;
}

export interface Symbols extends Look {
  readonly kind: 'symbols';
  /** x and y of each. */
  readonly numbers: Numbers;
  readonly symbol: SymbolName;
  /** The width of all, or of each. Those of width 0 are not painted, but can be hit. */
  readonly size: number | Numbers;
}

/** Straight lines only: a curve is cut into short ones, so that painting and hit-testing agree. Filled paths are closed. */
export interface Paths extends Look {
  readonly kind: 'paths';
  /** For each path, x and y of its corners. */
  readonly paths: readonly Numbers[];
  /** The corners are the extremes of many more, so they run up and down, which is slow to paint. */
  readonly isThinned?: boolean;
}

export interface Label {
  /** Where the anchor is. The lines are centred on `y`. */
  readonly x: number;
  readonly y: number;
  readonly lines: readonly string[];
  /** Which part of the text is at `x`, whatever its direction: 0 for the left end, 0.5 for the middle, 1 for the right end. */
  readonly anchor: 0 | 0.5 | 1;
  /** Turns it clockwise about its anchor. */
  readonly angle?: number;
}

export interface Texts extends Look {
  readonly kind: 'texts';
  readonly labels: readonly Label[];
}

export type Shapes = Rects | Arcs | Symbols | Paths;
export type Batch = Shapes | Texts;

/** A whole drawing, as three layers. Only `marks` can be hit, and only they move to a canvas. */
export interface Scene {
  /** The area within the axes. */
  readonly box: Box;
  readonly back: readonly Batch[];
  readonly marks: readonly Shapes[];
  readonly front: readonly Batch[];
  /** Where a point is, for scenes whose marks may leave some out. */
  locate?(series: number, point: number): readonly [x: number, y: number] | undefined;
}

/** The room for a scene, and how text is set in it. */
export interface Frame {
  readonly width: number;
  readonly height: number;
  /** Device pixels for each CSS pixel. */
  readonly ratio: number;
  readonly isRtl: boolean;
  readonly lineHeight: number;
  measure(text: string): number;
}

export type MarkState = 'chosen' | 'dimmed' | 'focused';

/** The state of a mark. `point` is -1 for a line or an area as a whole. */
export type Emphasis = (series: number, point: number) => MarkState | undefined;

const NUMBERS_EACH = { rects: 4, arcs: 6, symbols: 2 };

export const countOf = (batch: Shapes): number =>
  batch.kind === 'paths' ? batch.paths.length : batch.numbers.length / NUMBERS_EACH[batch.kind];

export const sizeAt = ({ size }: Symbols, index: number): number => (typeof size === 'number' ? size : size[index]);

export const onCircle = (x: number, y: number, radius: number, angle: number): [x: number, y: number] => [
  x + radius * Math.sin(angle),
  y - radius * Math.cos(angle),
];

/** Moves a length to the nearest edge between device pixels. */
export const snap = (length: number, { ratio }: Pick<Frame, 'ratio'>): number => Math.round(length * ratio) / ratio;

/** Whether a batch leaves any ink. */
export const isPainted = (batch: Batch): boolean =>
  batch.kind === 'texts'
    ? batch.labels.length > 0
    : countOf(batch) > 0 && (batch.kind !== 'symbols' || batch.size !== 0);
