import { property } from 'lit/decorators.js';
import { ConfigElement } from '../../ui/config-element.js';

/** A stretch of a gauge's scale. */
export interface GaugeRangeSettings {
  /** Where it starts. By default, where the range before it ends. */
  readonly min?: number | null;
  /** Where it ends. By default, at the end of the scale. */
  readonly max?: number | null;
  /** Any CSS colour. By default, a grey. */
  readonly color?: string | null;
  /** Shown and announced while the value lies in it. */
  readonly name?: string | null;
}

/**
 * A coloured stretch of a gauge's scale, or a band of a bullet graph.
 *
 * @tag qd-gauge-range
 */
export class GaugeRange extends ConfigElement implements GaugeRangeSettings {
  /** Where it starts. By default, where the range before it ends. */
  @property({ type: Number }) min?: number | null;

  /** Where it ends. By default, at the end of the scale. */
  @property({ type: Number }) max?: number | null;

  /** Any CSS colour. By default, a grey. */
  @property() color?: string | null;

  /** Shown and announced while the value lies in it. */
  @property() name?: string | null;
}
