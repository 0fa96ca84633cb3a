import type { Box } from '../../../engine/scene/scene.js';

/** A colour that any program knows. */
export interface Ink {
  /** As `#rrggbb`. */
  readonly color: string;
  readonly opacity: number;
}

export interface Stroke extends Ink {
  readonly width: number;
  readonly dashes: readonly number[];
}

interface Painted {
  /** From its own coordinates to the picture's. */
  readonly matrix: DOMMatrixReadOnly;
  readonly fill?: Ink;
  readonly stroke?: Stroke;
}

export interface Shape extends Painted {
  readonly kind: 'shape';
  /** SVG path data, as is `clip`. */
  readonly outline: string;
  readonly clip?: string;
}

export interface Font {
  readonly family: string;
  readonly size: number;
  readonly weight: string;
  readonly style: string;
}

/** One line, whose baseline runs through the origin. Its stroke is a halo, and goes under it. */
export interface Words extends Painted {
  readonly kind: 'words';
  readonly text: string;
  readonly font: Font;
  readonly anchor: 'start' | 'middle' | 'end';
  readonly isStruck?: boolean;
}

export interface Pixels extends Box {
  readonly kind: 'pixels';
  readonly canvas: HTMLCanvasElement;
}

export type Item = Shape | Words | Pixels;

/** A chart with nothing left to look up: what to paint, from the back to the front. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly title: string;
  readonly items: readonly Item[];
}

export const fontText = ({ style, weight, size, family }: Font): string => `${style} ${weight} ${size}px ${family}`;

export const boxOutline = ({ x, y, width, height }: Box): string => `M${x} ${y}h${width}v${height}h${-width}Z`;
