import { css, html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { containsFocus } from '../../../ui/contains-focus.js';
import { setAttribute } from '../../../ui/dom.js';
import { FormControl, type Problem } from '../../../ui/form/form-control.js';
import { boxOnBaseline } from '../../../ui/form/form-control.styles.js';
import { icon } from '../../../ui/icon-template.js';
import { CROSS } from '../../../ui/icons.js';
import { isComposing } from '../../../ui/keys.js';
import { fieldTexts } from '../../../ui/texts/field.js';
import { fieldStyles } from '../../../ui/form/field.styles.js';

const PASSED_ON = ['enterkeyhint', 'autocapitalize', 'autocorrect', 'spellcheck'];

/**
 * A form control whose value is typed. Text that does not parse stays in it, and makes it invalid.
 *
 * @slot prefix - Content before the text, such as an icon.
 * @slot suffix - Content after the text, such as a unit.
 * @csspart field - The box around the text and its buttons.
 * @csspart input - The native input.
 * @csspart clear-button - The button that empties the field.
 * @cssprop --qd-field-border - The colour of the box's edge.
 */
export abstract class Field<V> extends FormControl<V> {
  static override styles: CSSResultGroup = [
    FormControl.styles,
    boxOnBaseline,
    fieldStyles,
    css`
      :host {
        width: 15em;
      }
    `,
  ];

  @property() placeholder?: string;

  /** Shows a button that empties the field. */
  @property({ type: Boolean }) clearable = false;

  /** What the browser may fill in, as on a native input. */
  @property() autocomplete?: string;

  protected readonly input = document.createElement('input');
  readonly #text = this.translator(fieldTexts);
  /** What the user is typing, or what did not parse. Absent while the value is shown in its format. */
  #draft?: { readonly text: string; readonly isBad: boolean };
  #hasAssignedValue = false;
  #isComposing = false;
  /** Set for the task in which `change` is raised, when a framework may be handing the value back. */
  #expectsEcho = false;
  /** Text that was set before the format and the language were sure to be known. */
  #earlyText?: string;
  #drawnWith?: unknown;

  constructor() {
    super();
    const { input } = this;
    input.className = 'input';
    input.setAttribute('part', 'input');
    input.addEventListener('input', (event) => this.textTyped(event));
    input.addEventListener('keydown', (event) => isComposing(event) || this.keyPressed(event));
    input.addEventListener('compositionstart', () => (this.#isComposing = true));
    input.addEventListener('compositionend', () => (this.#isComposing = false));
    input.addEventListener('select', () => this.#selected());
    input.addEventListener('change', () => this.#inputChanged());
    this.addEventListener('focusout', (event) => this.#focusMoved(event));
  }

  /** The text in the field. Setting it reads it as if typed, and raises no event. */
  @property({ attribute: false }) get text(): string {
    return this.#currentDraft?.text ?? this.formatValue(this.value);
  }

  set text(given: string | null | undefined) {
    const text = String(given ?? '');
    const value = this.parseText(text);
    this.value = value === undefined ? this.toValue(null) : value;
    this.#draft = { text, isBad: value === undefined };
    if (!this.hasUpdated) this.#earlyText = text;
    if (value === undefined) this.showValidity();
    this.requestUpdate();
  }

  get selectionStart(): number | null {
    return this.#shownInput().selectionStart;
  }

  get selectionEnd(): number | null {
    return this.#shownInput().selectionEnd;
  }

  /** Selects all the text. */
  select(): void {
    this.#shownInput().select();
  }

  setSelectionRange(start: number, end: number, direction?: 'forward' | 'backward' | 'none'): void {
    this.#shownInput().setSelectionRange(start, end, direction);
  }

  /** The text that shows a value. */
  protected abstract formatValue(value: V): string;

  /** The value that a text stands for: the empty value for empty text, and `undefined` if it does not parse. */
  protected abstract parseText(text: string): V | undefined;

  /** Tells the user what to type instead of text that does not parse. */
  protected get badInputMessage(): string {
    return this.#text('badInput');
  }

  /** Changes whenever the same text might stand for another value, as with the format or the language. */
  protected get spelling(): unknown {
    return undefined;
  }

  protected spellingChanged?(): void;

  /** The keyboard that a phone shows, unless the `inputmode` attribute asks for another. */
  protected get defaultInputMode(): string | undefined {
    return undefined;
  }

  protected override get control(): HTMLElement {
    return this.input;
  }

  /** Whether the field holds text that does not parse. */
  protected get hasBadInput(): boolean {
    return !!this.#currentDraft?.isBad;
  }

  /** Whether an input method is in the middle of a character, when the text must be left alone. */
  protected get isComposing(): boolean {
    return this.#isComposing;
  }

  /** The text is kept as well as the value, so that a return to the page finds even what did not parse. */
  protected override get formState(): string {
    return this.hasBadInput ? `!${this.text}` : `=${super.formState}`;
  }

  protected override get retention(): 'restored' | 'forgotten' | 'secret' {
    return this.autocomplete === 'off' ? 'forgotten' : 'restored';
  }

  protected override restoreState(state: string): void {
    if (state.startsWith('!')) this.text = state.slice(1);
    else this.value = state.replace(/^=/, '');
  }

  protected override findProblem(): Problem | undefined {
    return this.hasBadInput ? { flag: 'badInput', message: this.badInputMessage } : super.findProblem();
  }

  protected override valueAssigned(given: unknown, isSame: boolean): void {
    const unread = this.#unread(given);
    // A framework that hands the same value back must not rewrite what is being typed.
    const isEcho = isSame && (containsFocus(this) || this.#expectsEcho);
    this.#hasAssignedValue = true;
    if (unread || !isEcho) this.#draft = unread;
    if (unread) this.showValidity();
  }

  protected override valueReset(): void {
    this.#draft = undefined;
    this.#hasAssignedValue = false;
  }

  /** Reads the input after the user has changed it. An override may rewrite `input.value` first. */
  protected textTyped(event?: Event, text = this.input.value): void {
    const value = this.parseText(text);
    this.#draft = { text, isBad: value === undefined };
    this.#hasAssignedValue = true;
    super.edit(value === undefined ? this.toValue(null) : value, !!event);
  }

  /** Replaces the input's text with `text`. An override may keep the caret in its place. */
  protected showText(text: string): void {
    this.input.value = text;
  }

  /** Called for keys on the input, but not for those that belong to an input method. */
  protected keyPressed(event: KeyboardEvent): void {
    if (event.key === 'Enter') this.commit();
  }

  /** Called when the focus has left the element and its popup. */
  protected focusLeft(): void {
    this.commit();
  }

  /** Takes a value that the user chose rather than typed, and shows it in its format. */
  protected override edit(value: V): void {
    const dropsBadText = this.hasBadInput && this.isSameValue(value, this.value);
    this.#draft = undefined;
    this.#hasAssignedValue = true;
    super.edit(value);
    if (dropsBadText) this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  }

  protected override commit(): void {
    if (!this.#draft?.isBad) this.#draft = undefined;
    this.#expectsEcho = true;
    setTimeout(() => (this.#expectsEcho = false));
    this.requestUpdate();
    super.commit();
  }

  /** What stands between the prefix and the text. */
  protected renderStart(): unknown {
    return nothing;
  }

  /** The input, which a field may wrap. */
  protected renderInput(): unknown {
    return this.input;
  }

  /** The buttons after the suffix. */
  protected renderEnd(): unknown {
    return nothing;
  }

  protected override renderControl(): TemplateResult {
    const canClear = this.clearable && this.isMutable && (!!this.text || !this.isEmpty);
    return html`<div class="field" part="field" @mousedown=${this.#pressed}>
      <slot name="prefix"></slot>${this.renderStart()}${this.renderInput()}
      ${
        canClear
          ? html`<button
              type="button"
              class="action"
              part="clear-button"
              tabindex="-1"
              aria-label=${this.#text('clear')}
              @click=${this.clear}
            >
              ${icon(CROSS)}
            </button>`
          : nothing
      } <slot name="suffix"></slot>${this.renderEnd()}
    </div>`;
  }

  /** What the clear button does. */
  protected clear(): void {
    this.edit(this.toValue(null));
    this.commit();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (!this.#hasAssignedValue && this.hasBadInput) this.showValidity();
    const { spelling } = this;
    if (spelling === this.#drawnWith) return;
    this.#drawnWith = spelling;
    if (!this.hasUpdated) {
      if (this.#draft && this.#draft.text === this.#earlyText) this.text = this.#earlyText;
      return;
    }
    // What was typed would now say another value.
    if (!this.hasBadInput) this.#draft = undefined;
    this.spellingChanged?.();
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const input = this.#shownInput();
    input.disabled = this.isDisabled;
    input.readOnly = this.readonly;
    setAttribute(input, 'placeholder', this.placeholder || undefined);
    setAttribute(input, 'autocomplete', this.autocomplete || undefined);
    setAttribute(input, 'name', this.name || undefined);
    setAttribute(input, 'inputmode', this.inputMode || this.defaultInputMode);
    for (const name of PASSED_ON) setAttribute(input, name, this.getAttribute(name) ?? undefined);
  }

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'inputmode', ...PASSED_ON];
  }

  /** @internal */
  override attributeChangedCallback(name: string, before: string | null, value: string | null): void {
    super.attributeChangedCallback(name, before, value);
    this.requestUpdate();
  }

  get #currentDraft(): { readonly text: string; readonly isBad: boolean } | undefined {
    return this.#hasAssignedValue ? this.#draft : this.#unread(this.defaultValue);
  }

  /** Text that code gives is not dropped either, where it makes no value. */
  #unread(given: unknown): { text: string; isBad: true } | undefined {
    const text = typeof given === 'string' || Number.isFinite(given) ? String(given) : '';
    if (!text.trim()) return undefined;
    return this.isSameValue(this.toValue(given), this.toValue(null)) ? { text, isBad: true } : undefined;
  }

  /** A field that puts its caret back has selected nothing. */
  #selected(): void {
    const { selectionStart, selectionEnd } = this.input;
    if (selectionStart !== selectionEnd) this.dispatchEvent(new Event('select', { bubbles: true }));
  }

  /** The browser's own `change` is the only sign that autofill has ended. It also comes as the focus enters a popup. */
  #inputChanged(): void {
    if (!containsFocus(this) && !this.hasAttribute('open')) this.commit();
  }

  /** A popup may hold the page's own content, which is no leaving. A prefix or a suffix is. */
  #focusMoved({ relatedTarget }: FocusEvent): void {
    const child = [...this.children].find(
      (element) => relatedTarget instanceof Node && element.contains(relatedTarget),
    );
    if (relatedTarget !== this && (!child || /^(prefix|suffix)$/.test(child.slot))) this.focusLeft();
  }

  #shownInput(): HTMLInputElement {
    const { input, text } = this;
    if (input.value !== text && !this.#isComposing) this.showText(text);
    return input;
  }

  /** A press on the box, or on a button that Tab does not reach, leaves the focus in the text. */
  #pressed(event: MouseEvent): void {
    const takesFocus = (target: EventTarget): boolean =>
      target instanceof HTMLElement && target.tabIndex >= 0 && this.control !== target;
    const path = event.composedPath();
    if (path[0] === this.input || path.slice(0, path.indexOf(this.renderRoot)).some(takesFocus)) return;
    event.preventDefault();
    this.focus();
  }
}
