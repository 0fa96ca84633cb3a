import { textOn } from '../../scene/inks.js';
import type { Frame, Label, Scene, Texts } from '../../scene/scene.js';
import { fitText, widthOf, wrap } from '../../scene/text.js';
import type { Branches } from './branches.js';

/** A label with fewer letters before its ellipsis says nothing. */
const MIN_LETTERS = 4;

export interface HierarchyScene extends Scene {
  /** How many levels are drawn. */
  readonly depth: number;
  /** The middle of a sunburst. */
  readonly hole?: { readonly x: number; readonly y: number; readonly radius: number };
}

/** What a sunburst or a treemap is to show. */
export interface Drawing {
  readonly branches: Branches;
  /** The node whose descendants fill the picture. */
  readonly root: number;
  readonly maxDepth: number;
  /** A node's colour, given its parent's. */
  colorOf(node: number, inherited: string): string;
  readonly rootColor: string;
  /** The lines of a node's label. Those after the first are the first to go. */
  labelOf(node: number): readonly string[];
}

/** How wide a text of so many lines may be. Zero or less where so many have no room. */
export type Room = (lineCount: number) => number;

/** All lines of a label if they fit, or else its first: wrapped if need be, but never cut. */
export function fitWhole([first, ...rest]: readonly string[], room: Room, frame: Frame): string[] | undefined {
  for (const tail of rest.length ? [rest, []] : [[]]) {
    for (let count = 1; first && count <= 3; count++) {
      const width = room(count + tail.length);
      if (!(width > 0)) break;
      const lines = [...wrap(first, width, count, frame), ...tail];
      if (first.length <= 200 && widthOf(lines, frame) <= Math.min(width, room(lines.length))) return lines;
    }
  }
  return undefined;
}

/** The start of a label's first line, if enough of it fits to be read. */
export function fitStart([first]: readonly string[], room: Room, frame: Frame): string[] | undefined {
  const lines = first && room(1) > frame.lineHeight ? fitText(first, room(1), 1, frame) : [''];
  return lines[0].length > MIN_LETTERS && widthOf(lines, frame) <= room(1) ? lines : undefined;
}

/** Gathers labels into a batch for each colour that they stand on. */
export class LabelSheet {
  readonly #byGround = new Map<string, { labels: Label[]; points: number[] }>();

  add(node: number, label: Label, ground: string): void {
    const batch = this.#byGround.get(ground) ?? { labels: [], points: [] };
    this.#byGround.set(ground, batch);
    batch.labels.push(label);
    batch.points.push(node);
  }

  batches(part: string): Texts[] {
    return [...this.#byGround].map(([ground, batch]) => ({
      ...batch,
      kind: 'texts',
      part,
      series: 0,
      fill: textOn(ground),
    }));
  }
}

/** Shapes that are being gathered for one batch. */
export interface Layer {
  readonly numbers: number[];
  readonly fills: string[];
  readonly points: number[];
}

export const createLayer = (): Layer => ({ numbers: [], fills: [], points: [] });

export function addShape(layer: Layer, node: number, fill: string, numbers: readonly number[]): void {
  layer.numbers.push(...numbers);
  layer.fills.push(fill);
  layer.points.push(node);
}
