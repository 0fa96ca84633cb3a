import type { MarkHit } from '../../engine/scene/hit-test.js';
import type { Emphasis } from '../../engine/scene/scene.js';

/** Behaviour that plugs into any kind of chart, with `core.use(feature)`. See docs/chart-internals.md. */
export interface ChartFeature {
  /** The chart has another plot, from new data or a click on the legend. Indexes into the old one no longer hold. */
  plotted?(): void;
  /** The scene was laid out or painted anew. */
  drawn?(): void;
  /** Asked before each painting. Undefined while no mark has a state. The first feature to give a mark a state wins. */
  emphasis?(): Emphasis | undefined;
  /** The keyboard has come to a point, which should be brought into sight. */
  reveal?(mark: MarkHit): void;
  /** A mark, or none, was clicked or entered. Returning true keeps that from selecting and filtering. */
  activate?(mark: MarkHit | undefined, isSelected: boolean): boolean;
  /** Where a key takes the keyboard's cursor, in place of the usual walk. With no key, where the cursor is to stand. */
  steer?(from: MarkHit | undefined, key?: string): MarkHit | undefined;
  /** Tells screen readers of the keys that it adds. */
  keysHint?(): string;
  /** Lit content that lies over the drawing, in the scene's coordinates. */
  overlay?(): unknown;
  /** Lit content that follows the plot and the legend. */
  after?(): unknown;
}
