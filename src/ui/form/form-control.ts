import { html, LitElement, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { containsFocus } from '../contains-focus.js';
import { setAttribute } from '../dom.js';
import { icon } from '../icon-template.js';
import { ALERT } from '../icons.js';
import { QuadrilleElement } from '../quadrille-element.js';
import { fieldTexts } from '../texts/field.js';
import { theme } from '../theme.js';
import { Focusing } from './focusing.js';
import { formControlStyles } from './form-control.styles.js';
import { Labelling } from './labelling.js';
import { Posting, type FormValue } from './posting.js';
import { submitImplicitly } from './submission.js';
import { mirrorUserInvalid, UserValidity } from './user-validity.js';

/** Why a value is invalid. */
export interface Problem {
  readonly flag: keyof ValidityStateFlags;
  readonly message: string;
}

/** The roles that may be marked as required, read-only and invalid. */
const WIDGET =
  'input, [role=combobox], [role=listbox], [role=spinbutton], [role=slider], [role=radiogroup], [role=tree]';

/**
 * A control that takes part in a `<form>` as a native one does.
 *
 * @fires {Event} input - The user changed the value.
 * @fires {Event} change - The user committed a new value.
 * @csspart label - The label.
 * @csspart hint - The hint.
 * @csspart error - The message that tells why the value is invalid.
 * @cssstate user-invalid - Invalid, and the user has changed it or tried to submit it.
 * @cssstate user-valid - Valid, likewise.
 */
export abstract class FormControl<V> extends QuadrilleElement {
  static formAssociated = true;
  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };
  static override styles: CSSResultGroup = [theme, formControlStyles];

  /** The text above the control. A `<label>` on the page names it as well. */
  @property() label?: string;

  /** Keeps `label` for screen readers alone. */
  @property({ attribute: 'hide-label', type: Boolean }) hideLabel = false;

  /** A text of help below the control. */
  @property() hint?: string;

  /** The value until one is set or entered, and after the form is reset. */
  @property({ attribute: 'value' }) defaultValue?: string | null;

  protected readonly internals = this.attachInternals();
  readonly #labelling = new Labelling(this, () => this.labels);
  readonly #posting = new Posting(this, this.internals);
  readonly #focusing = new Focusing(this, { control: () => this.control, render: () => this.performUpdate() });
  readonly #userValidity = new UserValidity(this, this.internals);
  readonly #text = this.translator(fieldTexts);
  /** Absent while the value follows `defaultValue`. */
  #own?: { readonly value: V };
  /** The value that the user's changes since the last `change` event started from. */
  #uncommitted?: { readonly value: V };
  #customMessage = '';
  #isPublishing = false;
  #lastInput?: Event;

  constructor() {
    super();
    // Unlike keydown, this does not come when a listener has taken the key, or when it ends a composition.
    this.addEventListener('keypress', (event) => {
      const [target] = event.composedPath();
      const isOurs = target instanceof HTMLElement && this.renderRoot.contains(target);
      if (event.key !== 'Enter' || !isOurs || event.defaultPrevented || !this.submitsOnEnter(target)) return;
      if (this.form) submitImplicitly(this.form);
    });
    this.addEventListener('input', (event) => (this.#lastInput = event), true);
    this.addEventListener('click', (event) => {
      // A click on a <label> arrives at the element itself.
      if (event.composedPath()[0] === this && !containsFocus(this)) this.focus();
    });
  }

  /** The name that the value is posted under. */
  @property() get name(): string {
    return this.getAttribute('name') ?? '';
  }

  set name(name: string | null | undefined) {
    setAttribute(this, 'name', name ?? undefined);
  }

  @property({ type: Boolean }) get disabled(): boolean {
    return this.hasAttribute('disabled');
  }

  set disabled(disabled: boolean) {
    this.toggleAttribute('disabled', !!disabled);
  }

  @property({ type: Boolean }) get readonly(): boolean {
    return this.hasAttribute('readonly');
  }

  set readonly(readonly: boolean) {
    this.toggleAttribute('readonly', !!readonly);
  }

  @property({ type: Boolean }) get required(): boolean {
    return this.hasAttribute('required');
  }

  set required(required: boolean) {
    this.toggleAttribute('required', !!required);
  }

  /** Setting it raises neither `input` nor `change`. */
  @property({ attribute: false }) get value(): V {
    return this.#own ? this.#own.value : this.initialValue;
  }

  set value(given: V | string | null | undefined) {
    const value = this.toValue(given);
    const isSame = this.isSameValue(value, this.value);
    // Handing back what the user has just entered, or correcting it during `input`, must not swallow the `change` to come.
    if (!isSame && !this.#lastInput?.eventPhase) this.#uncommitted = undefined;
    this.#own = { value };
    this.valueAssigned?.(given, isSame);
    this.requestUpdate();
  }

  /** The form that it belongs to. Setting a form's id sets the attribute, as frameworks expect. */
  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  set form(form: HTMLFormElement | string | null | undefined) {
    setAttribute(this, 'form', (typeof form === 'string' ? form : form?.getAttribute('id')) || undefined);
  }

  get labels(): NodeList {
    return this.internals.labels;
  }

  get willValidate(): boolean {
    return this.internals.willValidate;
  }

  get validity(): ValidityState {
    return this.#publish().validity;
  }

  get validationMessage(): string {
    return this.willValidate ? this.#publish().validationMessage : '';
  }

  checkValidity(): boolean {
    return this.#publish().checkValidity();
  }

  reportValidity(): boolean {
    this.#userValidity.set(true);
    return this.#publish().reportValidity();
  }

  /** Makes the control invalid with this message, until it is called with an empty one. */
  setCustomValidity(message: string): void {
    this.#customMessage = String(message ?? '');
    this.requestUpdate();
  }

  override focus(options?: FocusOptions): void {
    this.#focusing.catchUp();
    this.control?.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#publish();
  }

  /** @internal */
  override requestUpdate(...change: Parameters<QuadrilleElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    // A form reads its controls without asking, so it is told at once. The constructors must have finished first.
    if (#isPublishing in this && this.#isPublishing) this.#publish();
  }

  /** @internal */
  formAssociatedCallback(): void {
    this.#publish();
  }

  /** @internal */
  formDisabledCallback(): void {
    this.#focusing.disabledChanged();
    this.requestUpdate();
  }

  /** @internal */
  formResetCallback(): void {
    this.#own = this.#uncommitted = undefined;
    this.#userValidity.set(false);
    this.valueReset?.();
    this.requestUpdate();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown, reason?: string): void {
    if (typeof state !== 'string') return;
    const kept = this.#posting.restored(state);
    if (reason === 'autocomplete') this.value = state;
    else if (kept !== undefined) this.restoreState(kept);
    this.requestUpdate();
  }

  /** The part that takes the focus. It is given the control's name, description and ARIA states. */
  protected abstract get control(): HTMLElement | null;

  /** Makes a value of whatever code or the `value` attribute gives. `null` and `undefined` give the empty value. */
  protected abstract toValue(given: unknown): V;

  protected abstract renderControl(): unknown;

  /** Called when code sets `value`. */
  protected valueAssigned?(given: unknown, isSame: boolean): void;

  protected valueReset?(): void;

  /** The value until one is set or entered, and after a reset. */
  protected get initialValue(): V {
    return this.toValue(this.defaultValue);
  }

  /** Whether it is disabled, by itself or by a `<fieldset>`. */
  protected get isDisabled(): boolean {
    return this.disabled || this.matches(':disabled');
  }

  /** Whether the user may change the value. */
  protected get isMutable(): boolean {
    return !this.isDisabled && !this.readonly;
  }

  protected get isEmpty(): boolean {
    return this.value === null || this.value === '';
  }

  /** The control's name for screen readers, for parts other than `control` that need it too. */
  protected get accessibleName(): string {
    return this.#labelling.name || this.label || '';
  }

  protected get formValue(): FormValue {
    return String(this.value ?? '');
  }

  /** What the browser keeps for a return to the page, and hands to `restoreState`. */
  protected get formState(): string {
    return String(this.value ?? '');
  }

  /** How the value outlives the page: it is `restored` on a return, `forgotten`, or `secret` and never stored. */
  protected get retention(): 'restored' | 'forgotten' | 'secret' {
    return 'restored';
  }

  protected restoreState(state: string): void {
    this.value = state;
  }

  protected isSameValue(a: V, b: V): boolean {
    return Object.is(a, b);
  }

  /** The first constraint that the value breaks. */
  protected findProblem(): Problem | undefined {
    return this.required && this.isEmpty ? { flag: 'valueMissing', message: this.#text('valueMissing') } : undefined;
  }

  /** Whether Enter on this part submits the form, unless its `keydown` was cancelled. */
  protected submitsOnEnter(part: HTMLElement): boolean {
    return part === this.control && !(part instanceof HTMLButtonElement);
  }

  /** Takes a value from the user and raises `input`, unless the browser's own event is on its way out. */
  protected edit(value: V, isAnnounced = false): void {
    const before = this.value;
    this.#uncommitted ??= { value: before };
    this.#own = { value };
    this.requestUpdate('value', before);
    this.requestUpdate();
    if (isAnnounced || this.isSameValue(value, before)) return;
    this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  }

  /** Ends the user's changes, and raises `change` if they left another value. */
  protected commit(): void {
    const start = this.#uncommitted;
    if (!start) return;
    this.#uncommitted = undefined;
    this.#userValidity.showAfterClick();
    if (!this.isSameValue(start.value, this.value)) this.dispatchEvent(new Event('change', { bubbles: true }));
  }

  /** Lets the message show although the user has not changed the value. */
  protected showValidity(): void {
    this.#userValidity.set(true);
  }

  protected override render(): TemplateResult {
    const error = this.#shownError;
    const { description } = this.#labelling;
    return html`
      ${
        this.label && !this.hideLabel
          ? html`<span class="label" part="label" aria-hidden="true" @click=${() => this.focus()}>${this.label}</span>`
          : nothing
      }
      ${this.renderControl()}
      <div id="notes" class="notes">
        ${this.hint ? html`<div class="hint" part="hint"><bdi>${this.hint}</bdi></div>` : nothing}
        <div aria-live="polite">
          ${error ? html`<div class="error" part="error">${icon(ALERT)}<bdi>${error}</bdi></div>` : nothing}
        </div>
      </div>
      <span id="description" hidden>${description}</span>
    `;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.#publish();
    const isInvalid = !!this.#shownError;
    const isJudged = this.#userValidity.isShown && this.willValidate;
    this.internals.states[isInvalid ? 'add' : 'delete']('user-invalid');
    this.internals.states[isJudged && !isInvalid ? 'add' : 'delete']('user-valid');
    const { control } = this;
    if (!control) return;
    const isWidget = control.matches(WIDGET);
    const isNative = control instanceof HTMLInputElement;
    setAttribute(control, 'aria-label', this.accessibleName || undefined);
    setAttribute(control, 'aria-describedby', 'description notes');
    setAttribute(control, 'aria-required', (isWidget && this.required) || undefined);
    setAttribute(control, 'aria-invalid', (isWidget && isInvalid) || undefined);
    setAttribute(control, 'aria-readonly', (isWidget && !isNative && this.readonly) || undefined);
    setAttribute(control, 'aria-disabled', (!isNative && this.isDisabled) || undefined);
    if (isNative) mirrorUserInvalid(control, this.#shownError);
  }

  get #shownError(): string {
    return this.#userValidity.isShown ? this.validationMessage : '';
  }

  /** Tells the form of the value and its validity. */
  #publish(): ElementInternals {
    const { internals } = this;
    // Reading the value may itself ask for an update.
    this.#isPublishing = false;
    try {
      // An untouched control follows the page's default on a return, which may be newer.
      const state = this.#own && this.retention === 'restored' ? this.formState : undefined;
      this.#posting.post(this.formValue, state, this.retention === 'secret');
      const problem = this.findProblem();
      const flags = { customError: !!this.#customMessage, ...(problem && { [problem.flag]: true }) };
      const { control } = this;
      const anchor = control && this.shadowRoot?.contains(control) ? control : undefined;
      internals.setValidity(flags, this.#customMessage || problem?.message || (problem && ' '), anchor);
    } finally {
      this.#isPublishing = true;
    }
    return internals;
  }
}
