import type { PropertyValues } from 'lit';
import { isBlank } from '../../engine/values/data-type.js';
import { toFinite, toNumber } from '../../engine/values/to-number.js';
import type { Problem } from '../../ui/form/form-control.js';
import type { FormValue } from '../../ui/form/posting.js';
import { BoundValue } from './bound-value.js';
import { GaugeSettings } from './gauge-settings.js';
import { clamp } from './scale.js';
import { nearestChoice, type SliderScale } from './slider-keys.js';

/** Where a gauge's value comes from, and where the user's changes to it go: to a form, or to a record. */
export abstract class GaugeControl<T> extends GaugeSettings<T> {
  /** @internal */
  protected readonly bound: BoundValue<T> = new BoundValue(this, {
    warn: (message) => this.warn(message),
    error: (error) => this.onError(error),
  });
  /** Set from the user's first change to a record's value until the view has taken or refused the last. */
  #draft?: { readonly item: T };
  #refusal?: { readonly item: T; readonly message?: string; readonly value: number | null };

  /** The number shown, or null. With a `binding` it comes from the view, and setting it does nothing. */
  override get value(): number | null {
    if (this.bound.isBound) return this.#draft?.item === this.bound.item ? super.value : this.bound.value;
    const value = super.value;
    return value !== null && this.isSlider ? nearestChoice(value, this.sliderScale) : value;
  }

  override set value(value: number | string | null | undefined) {
    super.value = value;
  }

  /** @internal A gauge that only shows a value keeps it, as a `<meter>` does. */
  override formResetCallback(): void {
    if (this.isSlider) super.formResetCallback();
  }

  /** @internal */
  protected get sliderScale(): SliderScale {
    return { ...this.scale, step: this.step === 'any' ? undefined : (this.givenStep ?? 1) };
  }

  /** @internal */
  protected get restingValue(): number {
    const { min, max } = this.scale;
    return clamp(toFinite(this.origin) ?? 0, min, max);
  }

  /** @internal Why the view refused the last entry, until the record or its value is another. */
  protected get refusal(): string | undefined {
    return this.#refusal?.message;
  }

  protected override get isMutable(): boolean {
    return this.isSlider && super.isMutable && (!this.bound.isBound || this.bound.isWritable);
  }

  protected override get formValue(): FormValue {
    return this.isSlider ? super.formValue : null;
  }

  protected override get retention(): 'restored' | 'forgotten' {
    return this.isSlider && !this.bound.isBound ? 'restored' : 'forgotten';
  }

  protected override findProblem(): Problem | undefined {
    return this.isSlider ? super.findProblem() : undefined;
  }

  protected override toValue(given: unknown): number | null {
    const value = toNumber(given);
    if (value === null && !isBlank(given)) this.warn(`The value "${String(given)}" is not a number.`);
    return value;
  }

  /** @internal Takes one of the user's changes. */
  protected enter(value: number): void {
    if (!this.isMutable || value === this.value) return;
    const { item } = this.bound;
    if (item !== null) {
      super.value = this.value;
      this.#draft = { item };
    }
    this.edit(value);
  }

  /** @internal Ends the user's changes. A record is written only now, so that a whole drag is one step of undo. */
  protected finish(): void {
    const draft = this.#draft;
    if (!draft) return this.commit();
    const { item } = draft;
    const entered = super.value;
    const done = (message?: string): void => {
      if (this.#draft !== draft) return;
      this.#draft = undefined;
      this.#refusal = { item, message, value: this.value };
      // Another record's value is no change of the user's.
      if (item === this.bound.item) this.commit();
      this.requestUpdate();
    };
    const isChange = item === this.bound.item && entered !== null;
    const outcome = isChange ? this.bound.write(item, entered) : undefined;
    if (outcome instanceof Promise) void outcome.then(done);
    else done(outcome);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.bound.update();
    if (this.#refusal?.item !== this.bound.item || this.#refusal.value !== this.value) this.#refusal = undefined;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    do {
      await this.bound.pending;
      await super.getUpdateComplete();
    } while (this.bound.pending);
    return true;
  }
}
