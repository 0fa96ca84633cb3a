import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { setAttribute } from '../../../ui/dom.js';
import type { Problem } from '../../../ui/form/form-control.js';
import { fieldTexts } from '../../../ui/texts/field.js';
import { Field } from '../field/field.js';

const TYPES = ['text', 'email', 'password', 'search', 'tel', 'url'] as const;

/** Frameworks give numbers as text. As in HTML, what is not a count is no limit. */
const toCount = (given: unknown): number | undefined => (/^\s*\d+\s*$/.test(String(given)) ? Number(given) : undefined);

export type InputTextType = (typeof TYPES)[number];

/**
 * One line of text.
 *
 * @tag qd-input-text
 */
export class InputText extends Field<string> {
  /** As on a native input: it chooses the keyboard, hides a password, and checks an email or web address. */
  @property() type: InputTextType = 'text';

  /** The fewest characters that are valid, unless the field is empty. */
  @property({ attribute: 'minlength', converter: toCount }) minLength?: number;

  /** The most characters that are valid. Longer text is kept, and marked as invalid. */
  @property({ attribute: 'maxlength', converter: toCount }) maxLength?: number;

  /** A regular expression that the whole text must match. */
  @property() pattern?: string;

  readonly #text = this.translator(fieldTexts);
  /** The browser's own rules for addresses and patterns are asked through this. */
  readonly #judge = document.createElement('input');

  protected toValue(given: unknown): string {
    // A native input runs the lines together.
    return this.parseText(String(given ?? '').replace(/\r\n?|\n/g, ' '));
  }

  protected formatValue(value: string): string {
    return value;
  }

  protected parseText(text: string): string {
    return this.type === 'email' || this.type === 'url' ? text.trim() : text;
  }

  protected override get defaultInputMode(): string | undefined {
    return this.type === 'email' || this.type === 'url' ? this.type : undefined;
  }

  protected override get retention(): 'restored' | 'forgotten' | 'secret' {
    return this.type === 'password' ? 'secret' : super.retention;
  }

  protected override findProblem(): Problem | undefined {
    const { value, type } = this;
    const [minLength = 0, maxLength = Infinity] = [this.minLength, this.maxLength].map(toCount);
    if (!value) return super.findProblem();
    const judge = this.#judge;
    judge.type = TYPES.includes(type) ? type : 'text';
    judge.value = value;
    setAttribute(judge, 'pattern', this.pattern ?? undefined);
    if (judge.validity.typeMismatch) {
      return { flag: 'typeMismatch', message: this.#text(type === 'url' ? 'notAUrl' : 'notAnEmail') };
    }
    if (value.length < minLength) {
      return { flag: 'tooShort', message: this.#text('tooShort', { count: minLength }) };
    }
    if (value.length > maxLength) {
      return { flag: 'tooLong', message: this.#text('tooLong', { count: maxLength }) };
    }
    if (!judge.validity.patternMismatch) return undefined;
    return { flag: 'patternMismatch', message: this.title || this.#text('patternMismatch') };
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const type = this.type || 'text';
    if (!TYPES.includes(type)) this.warn(`type="${type}" is not one of ${TYPES.join(', ')}.`);
    // A native email input hides its caret from code, and rewrites what is typed.
    setAttribute(this.input, 'type', /^(password|search|tel)$/.test(type) ? type : 'text');
  }
}
