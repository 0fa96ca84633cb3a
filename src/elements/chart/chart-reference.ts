import { property } from 'lit/decorators.js';
import type { AxisPosition, AxisValue, ReferenceOptions } from '../../engine/chart/options.js';
import { ConfigElement } from '../../ui/config-element.js';

/**
 * A line across a chart at a `value`, or a band between `from` and `to`.
 *
 * @tag qd-chart-reference
 */
export class ChartReference extends ConfigElement implements ReferenceOptions {
  /** The position of the axis that its values are on. By default, the first axis of values. */
  @property() axis?: AxisPosition;

  /** Where a line stands: a number, a date or a category. */
  @property() value?: AxisValue;

  /** Where a band starts. By default, at the start of the axis. */
  @property() from?: AxisValue;

  /** Where a band ends. By default, at the end of the axis. */
  @property() to?: AxisValue;

  /** The text beside it. */
  @property() label?: string;

  /** Any CSS colour. By default, a grey. */
  @property() color?: string;

  /** Leaves it out. */
  @property({ type: Boolean }) override hidden = false;
}
