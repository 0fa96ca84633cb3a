import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { toFinite } from '../../engine/values/to-number.js';
import { setAttribute } from '../../ui/dom.js';
import { formControlStyles } from '../../ui/form/form-control.styles.js';
import { icon } from '../../ui/icon-template.js';
import { ALERT } from '../../ui/icons.js';
import { gaugeTexts } from '../../ui/texts/gauge.js';
import { theme } from '../../ui/theme.js';
import { Face, faceParts, type Picture } from './face.js';
import { GaugeControl } from './gauge-control.js';
import { gaugeStyles } from './gauge.styles.js';
import type { Design } from './layout.js';
import { isVertical } from './linear-shape.js';
import { markStyles } from './marks.styles.js';
import { bandAt, clamp, valueAt, type Band } from './scale.js';
import { nearestChoice, valueAfterKey } from './slider-keys.js';
import { SliderPointer } from './slider-pointer.js';
import { aggregateText, tickFormat, valueFormat, Writer } from './wording.js';

/**
 * Shows one value against a scale, and can let the user change it.
 *
 * @tag qd-gauge
 * @fires {Event} input - The user changed the value.
 * @fires {Event} change - The user committed a new value.
 * @slot - `<qd-gauge-range>` children.
 * @csspart control - The meter or slider, which holds the drawing.
 * @csspart track - The whole scale.
 * @csspart fill - The track from the origin to the value. Below the origin it is also `negative`.
 * @csspart pointer - The mark at the value. It may also be `needle` or `negative`.
 * @csspart target - The line at the target.
 * @csspart range - A range. The one that holds the value is also `current`.
 * @csspart tick - A tick. It is also `major` where it has a label, and else `minor`.
 * @csspart tick-label - A tick's label.
 * @csspart value - The value's text. It is also `out-of-range` beyond an end of the scale.
 * @csspart unit - The unit after it.
 * @csspart caption - What is shown of the data, and the name of the value's range.
 * @csspart status - The text of the states `empty`, `loading` and `error`, each of which is a part too.
 * @cssprop --qd-gauge-thickness - The width of the track.
 * @cssprop --qd-gauge-color - The colour of the fill.
 * @cssprop --qd-gauge-track-color - The colour of the track.
 * @cssprop --qd-gauge-duration - How long the pointer takes to reach a new value.
 */
export class Gauge<T = unknown> extends GaugeControl<T> {
  static override styles: CSSResultGroup = [theme, formControlStyles, gaugeStyles, markStyles];

  readonly #text = this.translator(gaugeTexts);
  readonly #values = new Writer((message) => this.warn(message));
  readonly #ticks = new Writer((message) => this.warn(message));
  readonly #face = new Face(this);
  readonly #slider = new SliderPointer(this, this.#face, {
    axis: () => (this.type === 'radial' ? undefined : isVertical(this.direction) ? 'y' : 'x'),
    slide: (fraction) => this.#slide(fraction),
    release: () => this.finish(),
  });
  #picture?: Picture;
  #slidItem: T | null = null;

  protected override get control(): HTMLElement | null {
    return this.renderRoot?.querySelector('.stage') ?? null;
  }

  protected override get accessibleName(): string {
    return super.accessibleName || this.#subject || this.#text('gauge');
  }

  protected override renderControl(): TemplateResult {
    const bands = this.readBands();
    const design = this.readDesign(bands.length > 0);
    const { value, bound, unit } = this;
    const { min, max, isSlider } = design;
    // A count is not in its field's unit.
    const format = this.format || (String(this.aggregate).startsWith('count') ? undefined : bound.field?.format);
    const write = this.#values.for(format, valueFormat(design, isSlider && this.step !== 'any'), this.locale);
    const writeTick = this.#ticks.for(this.tickFormat || format, tickFormat(design), this.locale);
    const target = toFinite(this.target);
    const text = value === null ? '–' : write(value);
    const valueLength = text.length + (unit && value !== null ? unit.length * 0.6 + 0.3 : 0);
    this.#picture = { design, bands, value, target, origin: this.restingValue, writeTick, valueLength };

    const failure = bound.error?.message ?? this.refusal;
    const state = value !== null ? undefined : failure ? 'error' : bound.isBusy ? 'loading' : 'empty';
    const status = state === 'loading' ? this.message('loading') : state && this.#text('gaugeNoValue');
    const remarks = value === null ? [] : this.#remarks(value, design, bands);
    const spoken = [
      status ?? (unit ? `${text} ${unit}` : text),
      ...remarks,
      target !== null && this.#text('gaugeTarget', { target: write(target) }),
    ];
    const isDial = design.type === 'radial';
    const subject = super.accessibleName ? '' : this.#subject;
    const caption = [isDial && subject, ...remarks].filter(Boolean).join(' · ');
    const isBeyond = value !== null && (value < min || value > max);
    const readout = html`<div class="readout" aria-hidden="true">
      <bdi class="value ${state ? 'missing' : ''}" part="value${isBeyond ? ' out-of-range' : ''}"
        >${text}${unit && !state ? html`<span class="unit" part="unit">${unit}</span>` : nothing}</bdi
      >
      ${
        state && state !== 'error'
          ? html`<bdi class="caption" part="status ${state}">${status}</bdi>`
          : caption
            ? html`<bdi class="caption" part="caption">${caption}</bdi>`
            : nothing
      }
    </div>`;
    return html`
      ${subject && !isDial && !this.hideLabel ? html`<span class="label" part="caption" aria-hidden="true">${subject}</span>` : nothing}
      ${this.hideValue || isDial ? nothing : readout}
      <div
        class="stage"
        part="control"
        role=${isSlider ? 'slider' : 'meter'}
        tabindex=${ifDefined(isSlider && !this.isDisabled ? 0 : undefined)}
        aria-valuemin=${min}
        aria-valuemax=${max}
        aria-valuenow=${clamp(value ?? this.restingValue, min, max)}
        aria-valuetext=${spoken.filter(Boolean).join(', ')}
        aria-orientation=${ifDefined(isSlider && isVertical(design.direction) ? 'vertical' : undefined)}
        aria-busy=${ifDefined(bound.isBusy ? 'true' : undefined)}
        ?data-mutable=${this.isMutable}
        @keydown=${this.#keyDown}
        @pointerdown=${this.#pointerDown}
        @touchstart=${isDial && this.isMutable ? this.#slider.holdTouch : nothing}
      >
        ${faceParts} ${isDial && !this.hideValue ? readout : nothing}
      </div>
      <div class="notes" aria-live="polite">
        ${failure ? html`<div class="error" part="status error">${icon(ALERT)}<bdi>${failure}</bdi></div>` : nothing}
      </div>
      <slot hidden></slot>
    `;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const picture = this.#picture;
    if (!picture || !this.control) return;
    const { type, direction, hasStrip, hasTicks, hasLabels, isSlider } = picture.design;
    const states = {
      radial: type === 'radial',
      bullet: type === 'bullet',
      vertical: isVertical(direction),
      slider: isSlider,
      strip: hasStrip,
      ticks: hasTicks,
      'tick-labels': hasLabels,
    };
    for (const [name, isOn] of Object.entries(states)) this.internals.states[isOn ? 'add' : 'delete'](name);
    if (isSlider && !this.isDisabled && !this.isMutable) setAttribute(this.control, 'aria-readonly', true);
    this.#face.draw(picture);
  }

  /** What a bound gauge shows, in words. */
  get #subject(): string {
    const field = this.bound.field?.header ?? this.binding ?? '';
    const text = aggregateText(this.aggregate);
    return text ? this.#text(text, { field }) : field;
  }

  #remarks(value: number, { min, max }: Design, bands: readonly Band[]): string[] {
    const beyond = value > max ? this.#text('gaugeAbove') : value < min ? this.#text('gaugeBelow') : undefined;
    return [bandAt(value, bands)?.name, beyond].flatMap((remark) => remark || []);
  }

  #keyDown(event: KeyboardEvent): void {
    const direction = this.#picture?.design.direction;
    if (!this.isMutable || !direction || event.defaultPrevented || event.altKey || event.metaKey) return;
    const value = valueAfterKey(event.key, this.value ?? this.restingValue, this.sliderScale, direction);
    if (value === undefined) return;
    event.preventDefault();
    this.enter(value);
    this.finish();
  }

  #pointerDown(event: PointerEvent): void {
    if (!this.isMutable || !this.control) return;
    this.#slidItem = this.bound.item;
    this.#slider.press(event, this.control);
  }

  #slide(fraction: number): void {
    // The drag was meant for the record that it began on.
    if (this.bound.item !== this.#slidItem) return this.#slider.stop();
    this.enter(nearestChoice(Number(valueAt(fraction, this.scale).toPrecision(15)), this.sliderScale));
  }
}
