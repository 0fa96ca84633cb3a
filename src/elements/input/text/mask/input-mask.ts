import { css, html, type CSSResultGroup, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import type { Problem } from '../../../../ui/form/form-control.js';
import { numberTexts } from '../../../../ui/texts/number.js';
import { Field } from '../../field/field.js';
import { Rewriting } from '../../field/rewriting.js';
import type { TextEdit } from '../../field/text-edit.js';
import { applyEdit, caretRange, carryCaret, editedText } from './apply-edit.js';
import { GAP, piecesOf } from './cells.js';
import { charactersOf } from './characters.js';
import { Entry } from './entry.js';
import { parseMask, runAt, takesOnlyDigits, type Mask } from './mask.js';

/**
 * Text of a fixed form, such as a phone number or a postcode.
 *
 * @tag qd-input-mask
 */
export class InputMask extends Field<string> {
  static override styles: CSSResultGroup = [
    Field.styles,
    css`
      /* The text runs left to right, but lines up by the page's direction. */
      .input {
        text-align: -webkit-match-parent;
        text-align: match-parent;
        font-variant-ligatures: none;
        letter-spacing: 0.04em;
      }
    `,
  ];

  /**
   * The form of the text. `0` is a digit, `L` a letter, `A` either and `&` any character; `9`, `l`, `a` and `C` are
   * the same but optional, and `#` is an optional digit or sign. `>` and `<` change case until `|`. `\` makes the
   * next character a literal, as all others are.
   */
  @property() mask?: string | null;

  /** The character that shows an empty place. */
  @property({ attribute: 'prompt-char' }) promptChar?: string | null = GAP;

  /** Posts `rawValue` instead of `value`. */
  @property({ attribute: 'post-raw', type: Boolean }) postRaw = false;

  readonly #text = this.translator(numberTexts);
  readonly #rewriting = new Rewriting<Entry>(this.input, {
    text: () => this.text,
    remember: () => this.#entry,
    apply: (edit, entry, event) => this.#apply(edit, entry.under(this.#mask), event),
    restore: (entry) => this.#enter(entry.under(this.#mask)),
    focusChanged: () => this.requestUpdate(),
  });
  #parsed?: { readonly source: string; readonly mask?: Mask };
  /** The entry, and the text that the base class stores for it. A later mask changes the one but not the other. */
  #held?: { readonly stored: string; readonly entry: Entry };
  /** An entry that takes over as soon as its value is stored. It knows more than that text tells. */
  #coming?: Entry;
  #refused = '';

  constructor() {
    super();
    this.input.addEventListener('click', () => this.#keepCaretInReach());
  }

  /** The text with its literals, as far as it is filled. Text that does not fit the mask is given whole. */
  override get value(): string {
    return this.#entry.value;
  }

  override set value(given: string | null | undefined) {
    super.value = given;
  }

  /** The characters in the mask's places, without its literals. Setting it raises no event. */
  @property({ attribute: false }) get rawValue(): string {
    return this.#entry.raw;
  }

  set rawValue(given: string | null | undefined) {
    const raw = this.toValue(given);
    // A framework that hands it back must not move characters into the places that were left empty.
    const entry = raw === this.rawValue ? this.#entry : Entry.ofRaw(this.#mask, raw);
    this.#coming = entry;
    this.value = entry.value;
  }

  /** The text in the field, with its prompts. Setting it is the same as setting `value`. */
  override get text(): string {
    const entry = this.#entry;
    const isAtRest = !this.#rewriting.isFocused || this.readonly;
    return isAtRest && (entry.isComplete || !entry.value) ? entry.value : editedText(entry, this.#prompt);
  }

  override set text(given: string | null | undefined) {
    this.value = given;
  }

  /** Whether the text fits the mask and fills all its required places. */
  get maskFull(): boolean {
    return this.#entry.isComplete;
  }

  protected toValue(given: unknown): string {
    return String(given ?? '').replace(/\r\n?|\n/g, ' ');
  }

  protected formatValue(value: string): string {
    return value;
  }

  protected parseText(text: string): string {
    return text;
  }

  /** Text that does not fit is the value all the same. */
  protected override get hasBadInput(): boolean {
    return false;
  }

  protected override get formValue(): string {
    return this.postRaw ? this.rawValue : this.value;
  }

  protected override get defaultInputMode(): string | undefined {
    const mask = this.#mask;
    // A group that may be short is ended by typing its literal, which a keypad lacks.
    const endsGroups = mask?.some(
      (slot, index) => slot.takes && !slot.isRequired && runAt(mask, index)[1] < mask.length,
    );
    return mask && takesOnlyDigits(mask) && !endsGroups ? 'numeric' : undefined;
  }

  protected override isSameValue(a: string, b: string): boolean {
    const { value } = this;
    const masked = (text: string): string => (text === value ? text : this.#read(text).value);
    return a === b || masked(a) === masked(b);
  }

  protected override findProblem(): Problem | undefined {
    const { mask, cells, value, isComplete } = this.#entry;
    if (!mask || !value || isComplete) return super.findProblem();
    const signs = mask.map(({ sign }) => sign).join('');
    const form = this.matches(':dir(rtl)') ? `\u2066${signs}\u2069` : signs;
    const message = this.title || this.#text(cells ? 'maskIncomplete' : 'maskMismatch', { form });
    return { flag: 'patternMismatch', message };
  }

  protected override valueAssigned(given: unknown, isSame: boolean): void {
    super.valueAssigned(given, isSame);
    if (!isSame) this.#rewriting.forget();
  }

  protected override valueReset(): void {
    super.valueReset();
    this.#held = undefined;
    this.#rewriting.forget();
  }

  protected override textTyped(event?: Event): void {
    this.#rewriting.read(event);
  }

  protected override showText(text: string): void {
    const [first, last] = caretRange(this.#entry, this.#prompt);
    this.#rewriting.replace(text, (before, at) =>
      at === before.length ? last : Math.max(first, carryCaret(before, at, text)),
    );
  }

  protected override keyPressed(event: KeyboardEvent): void {
    if ((event.key !== 'Home' && event.key !== 'End') || event.shiftKey || event.defaultPrevented) {
      return super.keyPressed(event);
    }
    event.preventDefault();
    const caret = caretRange(this.#entry, this.#prompt)[event.key === 'Home' ? 0 : 1];
    this.setSelectionRange(caret, caret);
  }

  protected override clear(): void {
    this.#rewriting.record('cut', () => this.#rewriting.write('', 0));
    this.#enter(this.#read(''));
    this.commit();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const { mask, cells } = this.#entry;
    if (mask && !cells) this.showValidity();
    if (this.promptChar && this.promptChar !== this.#prompt) {
      this.warn(`prompt-char="${this.promptChar}" is not one character, so "${GAP}" is used.`);
    }
  }

  protected override renderEnd(): unknown {
    const notice = this.#refused && this.#text('maskRefused', { character: this.#refused });
    return html`<span class="unseen" role="status">${notice}</span>`;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const { input } = this;
    const mask = this.#mask;
    input.dir = mask ? 'ltr' : '';
    // The input inherits this, unless the element has a `spellcheck` of its own to pass on.
    if (input.parentElement) input.parentElement.spellcheck = false;
    if (mask && !this.placeholder) input.placeholder = piecesOf(mask, [], this.#prompt).join('');
  }

  get #mask(): Mask | undefined {
    const source = String(this.mask ?? '');
    if (this.#parsed?.source !== source) {
      this.#parsed = { source };
      try {
        if (source) this.#parsed = { source, mask: parseMask(source) };
      } catch (error) {
        this.warn(`mask="${source}" ${error instanceof Error ? error.message : ''} Any text is taken meanwhile.`);
      }
    }
    return this.#parsed.mask;
  }

  get #prompt(): string {
    const prompt = String(this.promptChar ?? '');
    return charactersOf(prompt).length === 1 ? prompt : GAP;
  }

  get #entry(): Entry {
    const stored = super.value;
    let entry = this.#held?.entry;
    if (this.#coming?.value === stored) [entry, this.#coming] = [this.#coming, undefined];
    else if (!entry || (stored !== this.#held?.stored && stored !== entry.value)) entry = this.#read(stored);
    this.#held = { stored, entry: entry.under(this.#mask) };
    return this.#held.entry;
  }

  #read(text: string): Entry {
    return Entry.ofText(this.#mask, text, this.#prompt);
  }

  #apply(edit: TextEdit, before: Entry, event?: Event): void {
    const result = applyEdit(before, edit, this.#prompt);
    // What is being composed may yet become something that fits.
    if (this.isComposing)
      return this.#enter(result && (result.entry.cells || !before.cells) ? result.entry : before, event);
    this.#refused = result ? '' : edit.inserted;
    if (result) this.#rewriting.write(editedText(result.entry, this.#prompt), result.caret);
    else this.#rewriting.write(edit.before, edit.start, edit.end);
    this.#enter(result?.entry ?? before, event);
  }

  #enter(entry: Entry, event?: Event): void {
    this.#coming = entry;
    super.textTyped(event, entry.value);
  }

  /** A click among the prompts or before the first place puts the caret where typing makes sense. */
  #keepCaretInReach(): void {
    const { value, selectionStart: caret, selectionEnd } = this.input;
    if (caret === null || caret !== selectionEnd || value !== editedText(this.#entry, this.#prompt)) return;
    const [first, last] = caretRange(this.#entry, this.#prompt);
    this.#rewriting.write(value, Math.max(first, Math.min(last, caret)));
  }
}
