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
  /** Lit content that lies over the drawing, in the scene's coordinates. */
  overlay?(): unknown;
  /** Lit content that follows the plot and the legend. */
  after?(): unknown;
}
