import { html, type CSSResultGroup, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { cached } from '../../../engine/format/cache.js';
import { format as write, type FormatSpec } from '../../../engine/format/index.js';
import { setAttribute } from '../../../ui/dom.js';
import { dateTexts } from '../../../ui/texts/date.js';
import { DropDownField } from '../field/drop-down-field.js';
import { momentFieldStyles } from './moment-field.styles.js';
import { fullerFormats, usableFormat } from './text/formats.js';
import { partsOf, placeholderOf } from './text/placeholder.js';
import type { Manner } from './text/read-typed.js';
import type { Surroundings } from './values/surroundings.js';

/** Days of every month and every weekday, in the morning and at night, to find the longest text among. */
const SAMPLES = Array.from({ length: 84 }, (_, index) =>
  new Date(Date.UTC(2028, index % 12, 20 + (index % 7), index % 2 ? 10 : 22, 48, 48)).toISOString().slice(0, 19),
);
const longestTexts = new Map<string, string[]>();
const placeholders = new Map<string, string>();

/** A field whose value is a date or a time as ISO text, shown in a format. */
export abstract class MomentField extends DropDownField<string> {
  static override styles: CSSResultGroup = [DropDownField.styles, momentFieldStyles];

  /** How the value is shown, such as `D` or `dd/MM/yyyy`. What it leaves out comes back while the field has the focus. */
  @property() format?: FormatSpec | null;

  /** The earliest valid value, as ISO text. */
  @property() min?: string;

  /** The latest valid value, as ISO text. */
  @property() max?: string;

  /** @internal */
  protected readonly around: Surroundings = {
    locale: () => this.locale,
    text: this.translator(dateTexts),
    warn: (message) => this.warn(message),
    error: (error) => this.onError(error),
  };
  readonly #fullTexts = new Map<string, string>();
  #isEditing = false;

  constructor() {
    super();
    this.input.addEventListener('focus', () => this.#startEditing());
  }

  /** The formats used when none is given: the first that shows all of a value. */
  protected abstract get usualFormats(): readonly FormatSpec[];

  /** The value that a text stands for, if any. */
  protected abstract readText(text: string): string | undefined;

  /** @internal */
  protected get manner(): Manner {
    return { format: usableFormat(this.format, this.around) ?? this.usualFormats[0], locale: this.locale };
  }

  protected override get spelling(): string {
    return JSON.stringify(this.manner);
  }

  /** A value in a format, or as plain ISO text with none. */
  protected writeValue(value: string, format?: FormatSpec): string {
    return format ? write(value, format, this.locale) : value.replace('T', ' ');
  }

  /** Text that reads back as the very same value. */
  protected writeInFull(value: string): string {
    const { format, locale } = this.manner;
    return cached(this.#fullTexts, [value, format, locale], () => {
      const texts = fullerFormats(format, this.usualFormats, locale).map((each) => this.writeValue(value, each));
      const readsBack = (text: string): boolean => this.isSameValue(this.readText(text) ?? '', value);
      return texts.find(readsBack) ?? this.writeValue(value);
    });
  }

  protected formatValue(value: string): string {
    if (!value) return '';
    const format = usableFormat(this.format, this.around);
    return format && !this.#isEditing ? this.writeValue(value, format) : this.writeInFull(value);
  }

  protected parseText(text: string): string | undefined {
    if (!text.replace(/\p{Cf}/gu, '').trim()) return '';
    const value = this.readText(text);
    // Typing `14:30` over `14:30:00` changes nothing.
    return value && this.isSameValue(value, this.value) ? this.value : value;
  }

  /** The text of a whole value whose dates each read `text`. */
  protected fillOut(text: string): string {
    return text;
  }

  /** The format that the placeholder shows. Nobody is asked to type a weekday. */
  protected get typedFormat(): FormatSpec {
    const { format, locale } = this.manner;
    const isPlain = partsOf(format, locale).every(
      ({ type }) => !/^(weekday|era|quarter|offset|timeZoneName)$/.test(type),
    );
    return isPlain ? format : this.usualFormats[0];
  }

  /** Takes a value from the popup, and closes it. */
  protected choose(value: string): void {
    this.edit(value);
    this.setOpen(false, 'choice');
    this.commit();
  }

  protected override focusLeft(): void {
    this.#isEditing = false;
    super.focusLeft();
  }

  protected override renderStart(): unknown {
    const { format, locale } = this.manner;
    const longest = cached(longestTexts, [format, locale], () =>
      SAMPLES.map((sample) => write(sample, format, locale))
        .sort((a, b) => b.length - a.length)
        .slice(0, 12),
    );
    const samples = [
      ...longest.map((text) => this.fillOut(text)),
      this.#placeholder,
      this.value && this.writeInFull(this.value),
    ];
    const hasRoomToClear = this.clearable && this.isMutable;
    return html`<span class="sizer ${hasRoomToClear ? 'clearable' : ''}" data-samples=${samples.join('\n')}></span>`;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    setAttribute(this.input, 'placeholder', this.#placeholder || undefined);
    setAttribute(this.input, 'spellcheck', false);
  }

  get #placeholder(): string {
    const { typedFormat, locale } = this;
    return (
      this.placeholder ??
      this.fillOut(cached(placeholders, [typedFormat, locale], () => placeholderOf(typedFormat, locale)))
    );
  }

  /** The text changes before a click has placed the caret, and a selection made by Tab is kept. */
  #startEditing(): void {
    const { input } = this;
    const isAllSelected = input.selectionStart === 0 && input.selectionEnd === input.value.length;
    this.#isEditing = this.isMutable;
    if (input.value === this.text) return;
    input.value = this.text;
    if (isAllSelected) input.select();
  }
}
