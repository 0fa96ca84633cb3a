export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A rectangle, by its centre. */
export interface Box extends Size, Point {}

/**
 * Where a scale lies in the drawing. A fraction runs from 0 at `min` to 1 at `max`. An offset is in pixels from the
 * middle of the track, towards the ticks.
 */
export interface Shape {
  readonly length: number;
  readonly thickness: number;
  /** Whether the ends all but meet, so that a drag could slip from one to the other. */
  readonly isClosed?: boolean;
  readonly dial?: Point & { readonly radius: number; readonly readout: Box };
  pointAt(fraction: number, offset: number): Point;
  path(from: number, to: number, offset?: number): string;
  /** A CSS transform that stands a mark on the track, with its y axis across it. */
  transformAt(fraction: number): string;
  /** Where a label of this size stands, with its near edge at the offset. */
  labelBox(fraction: number, offset: number, size: Size): Box;
  fractionAt(point: Point): number;
}

export const rounded = (pixels: number): number => Math.round(pixels * 100) / 100;
export const coordinates = ({ x, y }: Point): string => `${rounded(x)} ${rounded(y)}`;
