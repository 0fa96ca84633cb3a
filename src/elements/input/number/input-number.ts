import { html, nothing, type CSSResultGroup, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import type { FormatSpec } from '../../../engine/format/options.js';
import { setAttribute } from '../../../ui/dom.js';
import type { Problem } from '../../../ui/form/form-control.js';
import { numberTexts } from '../../../ui/texts/number.js';
import { Field } from '../field/field.js';
import { Rewriting } from '../field/rewriting.js';
import type { TextEdit } from '../field/text-edit.js';
import { carryCaret } from './caret.js';
import { isWellGrouped, regroup } from './grouping.js';
import { inputNumberStyles } from './input-number.styles.js';
import { Notation, toNumber } from './notation.js';
import { findRangeProblem } from './range-problem.js';
import { Spinner } from './spinner.js';
import { stepped, type Steps } from '../../../engine/values/steps.js';

const STEPS_BY_KEY = new Map([
  ['ArrowUp', 1],
  ['ArrowDown', -1],
  ['PageUp', 10],
  ['PageDown', -10],
]);

/** Lit would read an empty attribute as 0. */
const converter = (text: string | null): number | undefined =>
  !text?.trim() || text === 'any' ? undefined : Number(text);

/**
 * A number, typed and shown in the locale's digits and separators.
 *
 * @tag qd-input-number
 * @csspart spin-button - Both buttons that step the value.
 * @csspart decrease-button - The button that steps down.
 * @csspart increase-button - The button that steps up.
 */
export class InputNumber extends Field<number | null> {
  static override styles: CSSResultGroup = [Field.styles, inputNumberStyles];

  /** How the value is shown: a format such as `n2`, `c2 EUR` or `p0`, or the options of `Intl.NumberFormat`. */
  @property() format?: FormatSpec | null;

  /** The least valid value. Stepping stops at it, while a typed value below it is kept and marked as invalid. */
  @property({ converter }) min?: number | null;

  /** The greatest valid value. */
  @property({ converter }) max?: number | null;

  /** The distance between valid values, counted from `min`. Setting it shows the spin buttons. */
  @property({ converter }) step?: number | null;

  readonly #text = this.translator(numberTexts);
  readonly #spinner = new Spinner(this, { step: (count) => this.#spin(count), done: () => this.commit() });
  readonly #rewriting = new Rewriting<boolean>(this.input, {
    text: () => this.text,
    remember: () => this.input.value !== this.#ungrouped && isWellGrouped(this.input.value, this.#notation),
    apply: (edit, isGrouped, event) => this.#apply(edit, isGrouped, event),
    restore: (isGrouped) => this.#read(isGrouped),
    focusChanged: () => this.requestUpdate(),
  });
  #made?: { readonly key: string; readonly notation: Notation };
  /** The last value that was typed or stepped to, which is never shown rounded. */
  #entered?: number | null;
  /** The text, while any separators in it are the user's own. */
  #ungrouped?: string;
  #isKeypadDecimal = false;

  constructor() {
    super();
    this.input.setAttribute('role', 'spinbutton');
    // Keeps a minus sign before Latin digits in a right-to-left page. Intl marks the text that runs the other way.
    this.input.dir = 'auto';
    this.input.addEventListener('keyup', () => (this.#isKeypadDecimal = false));
  }

  /** The value as a native input gives it: `NaN` where there is none. */
  @property({ attribute: false }) get valueAsNumber(): number {
    return this.value ?? NaN;
  }

  set valueAsNumber(value: number) {
    this.value = value;
  }

  /** Raises the value by a number of steps, as far as `max`. Like setting `value`, it raises no event. */
  stepUp(count = 1): void {
    if (!Number.isInteger(count)) throw new RangeError(`Cannot take ${count} steps. Use a whole number.`);
    const next = this.#stepped(count);
    if (next !== undefined) this.value = this.#entered = next;
  }

  /** Lowers the value by a number of steps, as far as `min`. */
  stepDown(count = 1): void {
    this.stepUp(-count);
  }

  protected toValue(given: unknown): number | null {
    return toNumber(given) ?? null;
  }

  protected formatValue(value: number | null): string {
    if (value === null) return '';
    const notation = this.#notation;
    if (value === this.#entered || this.#rangeProblem(value)) return notation.writeInFull(value);
    if (!this.#rewriting.isFocused || this.readonly) return notation.write(value);
    // An edit must not lose decimals that were out of sight. Past 15 digits they are float noise.
    return notation.writeInFull(Number.isInteger(value) ? value : +value.toPrecision(15));
  }

  protected parseText(text: string): number | null | undefined {
    return /[^\s\p{Cf}]/u.test(text) ? this.#notation.read(text) : null;
  }

  protected override get badInputMessage(): string {
    const notation = this.#notation;
    const rough = notation.readRoughly(this.text);
    if (rough !== undefined && notation.read(this.text) === undefined) return this.#text('numberTooPrecise');
    const { min = -Infinity, max = Infinity } = this.#steps;
    const example = notation.unit < 1 ? 0.25 : 1234.5 * notation.unit;
    return this.#text('numberUnread', { example: notation.write(Math.max(min, Math.min(max, example))) });
  }

  protected override get spelling(): unknown {
    return this.#notation;
  }

  protected override spellingChanged(): void {
    this.#forgetEdits();
  }

  protected override get defaultInputMode(): string | undefined {
    // The iPhone's keypad has no minus sign.
    const lacksMinus = (this.#steps.min ?? -1) < 0 && CSS.supports('-webkit-touch-callout', 'none');
    return lacksMinus || this.#notation.isHexadecimal ? undefined : 'decimal';
  }

  protected override findProblem(): Problem | undefined {
    return super.findProblem() ?? (this.value === null ? undefined : this.#rangeProblem(this.value));
  }

  protected override valueAssigned(given: unknown, isSame: boolean): void {
    // As text, a bigint that is too long or an infinity stays in sight.
    super.valueAssigned(given == null || Number.isNaN(given) ? null : String(given), isSame);
    if (!isSame) this.#forgetEdits();
  }

  protected override valueReset(): void {
    super.valueReset();
    this.#entered = undefined;
    this.#forgetEdits();
  }

  protected override restoreState(state: string): void {
    super.restoreState(state);
    this.#entered = this.value;
  }

  protected override textTyped(event?: Event): void {
    this.#rewriting.read(event);
  }

  protected override showText(text: string): void {
    this.#rewriting.replace(text, (before, at) => carryCaret(before, at, text, this.#notation));
  }

  protected override keyPressed(event: KeyboardEvent): void {
    const { key, code, altKey, ctrlKey, metaKey, shiftKey } = event;
    this.#isKeypadDecimal = code === 'NumpadDecimal';
    const count = STEPS_BY_KEY.get(key);
    if (!count || altKey || ctrlKey || metaKey || shiftKey || event.defaultPrevented || !this.isMutable) {
      return super.keyPressed(event);
    }
    event.preventDefault();
    if (this.#spin(count)) this.commit();
  }

  protected override clear(): void {
    this.#change('cut', null);
    this.commit();
  }

  protected override commit(): void {
    this.#ungrouped = undefined;
    super.commit();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    for (const name of ['min', 'max', 'step'] as const) {
      const given = this.getAttribute(name) ?? this[name];
      if (Number.isNaN(this[name])) this.warn(`${name}="${given}" is not a number such as 1234.5, so it is ignored.`);
    }
    const { min = -Infinity, max = Infinity } = this.#steps;
    if (min > max) this.warn(`min (${min}) is above max (${max}), so no value is valid.`);
    if ((toNumber(this.step) ?? 1) <= 0) this.warn(`step="${this.step}" is not above zero, so it is ignored.`);
  }

  protected override renderEnd(): unknown {
    if (this.#steps.base === undefined) return nothing;
    const buttons = ([-1, 1] as const).map((direction) =>
      this.#spinner.render({
        direction,
        label: this.#text(direction > 0 ? 'numberIncrease' : 'numberDecrease'),
        isDisabled: !this.isMutable,
        isAtLimit: this.#stepped(direction) === undefined,
      }),
    );
    return html`<span class="spinner">${buttons}</span>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const { min, max } = this.#steps;
    setAttribute(this.input, 'aria-valuenow', this.value ?? undefined);
    setAttribute(this.input, 'aria-valuetext', this.text || undefined);
    setAttribute(this.input, 'aria-valuemin', min);
    setAttribute(this.input, 'aria-valuemax', max);
  }

  get #notation(): Notation {
    const { format, locale } = this;
    const key = JSON.stringify([format, locale]);
    if (this.#made?.key === key) return this.#made.notation;
    let notation: Notation;
    try {
      notation = new Notation(format, locale);
    } catch (error) {
      this.warn(`The format is ignored. ${error instanceof Error ? error.message : ''}`);
      notation = new Notation(undefined, locale);
    }
    this.#made = { key, notation };
    return notation;
  }

  get #steps(): Steps {
    const [min, max, step = 0] = [this.min, this.max, this.step].map(toNumber);
    if (step <= 0) return { min, max, step: this.#notation.unit };
    return { min, max, step, base: min ?? toNumber(this.defaultValue) ?? 0 };
  }

  #rangeProblem(value: number): Problem | undefined {
    return findRangeProblem(value, this.#steps, this.#notation, this.#text);
  }

  /** Text that does not parse has no next value, and must not be lost to one. */
  #stepped(count: number): number | undefined {
    return this.hasBadInput ? undefined : stepped(this.value, count, this.#steps);
  }

  #spin(count: number): boolean {
    if (this.hasBadInput) this.showValidity();
    const next = this.isMutable ? this.#stepped(count) : undefined;
    if (next !== undefined) this.#change('step', next);
    return next !== undefined;
  }

  #change(kind: string, value: number | null): void {
    // Undo reads the value back from the text, which may be showing it rounded.
    if (this.value !== null && this.parseText(this.input.value) !== this.value) {
      this.showText(this.#notation.writeInFull(this.value));
    }
    this.#entered = value;
    this.#rewriting.record(kind, () => this.showText(this.formatValue(value)));
    this.edit(value);
  }

  #apply(edit: TextEdit, isGrouped: boolean, event?: Event): void {
    const inserted = this.#isKeypadDecimal && /^[.,]$/.test(edit.inserted) ? this.#notation.decimalMark : edit.inserted;
    const result = regroup({ ...edit, inserted }, isGrouped, this.#notation);
    if (!this.isComposing) this.#rewriting.write(result.text, result.caret);
    this.#read(result.isGrouped, event, result.text);
  }

  /** During a composition, `text` is what the input will hold once its separators can be put right. */
  #read(isGrouped: boolean, event?: Event, text = this.input.value): void {
    this.#ungrouped = isGrouped ? undefined : text;
    this.#entered = this.parseText(text);
    super.textTyped(event, text);
  }

  #forgetEdits(): void {
    this.#ungrouped = undefined;
    this.#rewriting.forget();
  }
}
