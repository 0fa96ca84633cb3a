import type { Batch, Shapes } from '../../scene/scene.js';

/** A part of a pie, or a stage of a funnel. */
export interface Slice {
  readonly name: string;
  readonly color: string;
  /** Its value as a part of the largest. */
  readonly size: number;
  readonly label?: string;
}

export interface SliceDrawing {
  readonly marks: Shapes;
  readonly front: Batch[];
}
