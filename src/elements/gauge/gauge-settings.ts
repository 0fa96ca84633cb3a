import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import type { Aggregate, SourceCollection, View } from '../../engine/data/index.js';
import type { FormatSpec } from '../../engine/format/index.js';
import { toFinite } from '../../engine/values/to-number.js';
import { ConfigChildren } from '../../ui/config-children.js';
import { DataBinding } from '../../ui/data-binding.js';
import { FormControl } from '../../ui/form/form-control.js';
import { CHOICES, type GaugeDirection, type GaugePointer, type GaugeType } from './choices.js';
import { GaugeRange, type GaugeRangeSettings } from './gauge-range.js';
import type { Design } from './layout.js';
import { isVertical } from './linear-shape.js';
import { bandsOf, clamp, type Band, type Scale } from './scale.js';

const USUAL_SWEEP = 240;

/** What a page can set on a gauge, and what that comes to once defaults are filled in and mistakes pointed out. */
export abstract class GaugeSettings<T> extends FormControl<number | null> {
  @property() type: GaugeType = 'linear';

  /** The value at the start of the scale. */
  @property({ type: Number }) min: number | null = 0;

  /** The value at the end of the scale. */
  @property({ type: Number }) max: number | null = 100;

  /** The distance between ticks, and between the values that the user can choose. By default, round ticks and 1. */
  @property({ converter: (text) => (text === null || text === 'any' ? text : Number(text)) })
  step?: number | 'any' | null;

  /** The value that the fill starts from. By default 0, or the end of the scale that is nearest to it. */
  @property({ type: Number }) origin?: number | null;

  /** A value to reach, marked by a line across the track. */
  @property({ type: Number }) target?: number | null;

  /** Whether the track is filled up to the value, or a needle points at it. */
  @property() pointer: GaugePointer = 'fill';

  /** Which way the values grow. By default, the way that the text runs. `left` mirrors a radial gauge. */
  @property() direction?: GaugeDirection | null;

  /** Where a radial scale starts, in degrees clockwise from the top. By default, its middle is at the top. */
  @property({ attribute: 'start-angle', type: Number }) startAngle?: number | null;

  /** How many degrees a radial scale covers, up to 360. A negative sweep runs anticlockwise. */
  @property({ attribute: 'sweep-angle', type: Number }) sweepAngle: number | null = USUAL_SWEEP;

  /** How the value is written, such as `n1` or `c0 EUR`. */
  @property() format?: FormatSpec | null;

  /** How the ticks' labels are written. By default, as the value is. */
  @property({ attribute: 'tick-format' }) tickFormat?: FormatSpec | null;

  /** A text after the value, such as `km/h`. */
  @property() unit?: string | null;

  @property({ attribute: 'hide-value', type: Boolean }) hideValue = false;

  @property({ attribute: 'hide-ticks', type: Boolean }) hideTicks = false;

  @property({ attribute: 'hide-tick-labels', type: Boolean }) hideTickLabels = false;

  /** The ranges as plain objects, in place of `<qd-gauge-range>` children. */
  @property({ attribute: false }) ranges?: readonly GaugeRangeSettings[] | null;

  /** Lets the user change the value, and makes the gauge a form control. */
  @property({ type: Boolean }) editable = false;

  /** The data: an array of records, column arrays, or a view to share with other elements. */
  @property({ attribute: false }) itemsSource?: SourceCollection<T> | View<T> | null;

  /** The id of the `<qd-data>`, or of another data-bound element, whose view to use. */
  @property() data?: string;

  /** The field to show, in place of `value`: its `aggregate`, or else the current item's. */
  @property() binding?: string | null;

  /** How to sum up `binding` over the records that the filters leave. */
  @property() aggregate?: Aggregate<T> | null;

  readonly #data: DataBinding<T> = new DataBinding(this, {
    locale: () => this.locale,
    warn: (message) => this.warn(message),
    error: (error) => this.onError(error),
  });
  readonly #children = new ConfigChildren(
    this,
    () => this.requestUpdate(),
    (message) => this.warn(message),
  );

  /** The view in use. A gauge with no data has an empty one. */
  get view(): View<T> {
    return this.#data.view;
  }

  /** @internal As in a range input, a `max` below `min` counts as `min`. */
  protected get scale(): Scale {
    const min = toFinite(this.min) ?? 0;
    return { min, max: Math.max(min, toFinite(this.max) ?? 100) };
  }

  /** @internal The step, where it is a usable number. */
  protected get givenStep(): number | undefined {
    const step = toFinite(this.step) ?? 0;
    return step > 0 ? step : undefined;
  }

  /** @internal */
  protected readBands(): Band[] {
    const children = this.#children.read().filter((child) => child instanceof GaugeRange);
    if (this.ranges && !Array.isArray(this.ranges)) this.warn('ranges must be an array of { min, max, color, name }.');
    const ranges: readonly GaugeRangeSettings[] = Array.isArray(this.ranges) ? this.ranges : children;
    return bandsOf(ranges.filter(Boolean), this.scale).map((band) => {
      const { min, max, color } = band;
      if (min > max) this.warn(`A range ends at ${max}, before its start at ${min}, so it is not drawn.`);
      if (!color || CSS.supports('color', color)) return band;
      this.warn(`A range has color="${color}", which is not a CSS colour.`);
      return { ...band, color: undefined };
    });
  }

  /** @internal */
  protected readDesign(hasBands: boolean): Design {
    const type = this.#choice('type', CHOICES.type) ?? 'linear';
    const isRtl = this.isConnected && getComputedStyle(this).direction === 'rtl';
    const given = this.#choice('direction', CHOICES.direction);
    const direction = given && !(type === 'radial' && isVertical(given)) ? given : isRtl ? 'left' : 'right';
    const sweep = clamp(toFinite(this.sweepAngle) || USUAL_SWEEP, -360, 360);
    const start = toFinite(this.startAngle) ?? (Math.abs(sweep) < 360 ? -sweep / 2 : 0);
    const mirror = direction === 'left' ? -1 : 1;
    const hasNeedle = this.#choice('pointer', CHOICES.pointer) === 'needle' && type !== 'bullet';
    return {
      ...this.scale,
      type,
      direction,
      isRtl,
      start: start * mirror,
      sweep: sweep * mirror,
      step: this.givenStep,
      hasNeedle,
      hasStrip: hasBands && !hasNeedle && type !== 'bullet',
      isSlider: this.isSlider,
      hasReadout: !this.hideValue,
      hasTicks: !this.hideTicks,
      hasLabels: !this.hideTickLabels,
    };
  }

  /** @internal */
  protected get isSlider(): boolean {
    return this.editable && !this.aggregate;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.#data.update(changed);
    const [min, max] = [this.scale.min, toFinite(this.max) ?? 100];
    if (min > max)
      this.warn(`min (${min}) is above max (${max}), so the scale has no length. To reverse it, set direction.`);
    if (this.step != null && this.step !== 'any' && !this.givenStep)
      this.warn('step must be a number above 0, or "any".');
    if (this.editable && this.aggregate) this.warn('An aggregate cannot be edited, so editable does nothing.');
  }

  protected override getUpdateComplete(): Promise<boolean> {
    return this.#data.settled(() => super.getUpdateComplete());
  }

  #choice<C extends string>(name: keyof typeof CHOICES, choices: readonly C[]): C | undefined {
    const given = this[name];
    const choice = choices.find((each) => each === given);
    if (given && !choice) this.warn(`${name}="${given}" is not one of ${choices.join(', ')}.`);
    return choice;
  }
}
