import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { DataBoundElement } from '../../../ui/data-bound-element.js';
import { icon } from '../../../ui/icon-template.js';
import { CHEVRON_END, CHEVRON_START, TO_END, TO_START } from '../../../ui/icons.js';
import { formTexts } from '../../../ui/texts/form.js';
import { theme } from '../../../ui/theme.js';
import { styles } from './form.styles.js';
import { describeFields, isMade, MadeFields, type FormField } from './made-fields.js';
import { callMethod, findNamedControls, isValid, nameOf } from './named-controls.js';
import { RecordBinding } from './record-binding.js';

const UNREADABLE = { number: 'unreadableNumber', date: 'unreadableDate', boolean: 'unreadableBoolean' } as const;

const splitBindings = (list: string | null): string[] | undefined =>
  list
    ?.split(',')
    .map((binding) => binding.trim())
    .filter(Boolean);

/**
 * Shows and edits the current item of a view. Each control inside it is bound to the field that its `name` gives. With
 * no such controls, it makes its own from the data.
 *
 * @tag qd-form
 * @slot - The controls, and whatever stands around them.
 * @csspart fields - The grid that the controls stand in.
 * @csspart status - The text shown while there is no record.
 * @csspart navigation - The bar that moves between records.
 * @csspart button - Any of its buttons. Also `first`, `previous`, `next` or `last`.
 * @cssprop --qd-form-column-width - The least width of a column of fields.
 */
export class Form<T = unknown> extends DataBoundElement<T> {
  static override styles = [theme, styles];

  /** The form's name for screen readers. */
  @property() label?: string;

  /** The fields to make, in place of all that the data has. The attribute takes bindings, parted by commas. */
  @property({ converter: splitBindings }) fields?: readonly (string | FormField)[] | null;

  @property({ type: Boolean }) readonly = false;

  /** Shows buttons that move between the records. */
  @property({ type: Boolean }) navigation = false;

  readonly #text = this.translator(formTexts);
  readonly #made = new MadeFields(this);
  readonly #reportedErrors = new Set<string>();
  readonly #record = new RecordBinding<T>({
    locale: () => this.locale,
    unreadable: (type) => this.#text(UNREADABLE[type && type !== 'string' ? type : 'number']),
    error: (error) => {
      if (!this.#reportedErrors.has(error.message)) this.onError(error);
      this.#reportedErrors.add(error.message);
    },
  });
  #madeFor?: readonly unknown[];
  #children?: MutationObserver;
  #connection?: AbortController;

  constructor() {
    super();
    const bound = (event: Event): Element | undefined =>
      this.#record.controls.find((control) => control === event.target);
    this.addEventListener('input', (event) => {
      const control = bound(event);
      if (control) this.#record.touch(control);
    });
    this.addEventListener('change', (event) => {
      const control = bound(event);
      if (!control) return;
      this.#record.touch(control);
      this.#record.write(control);
    });
    // Text that was changed and changed back raises no `change`.
    this.addEventListener('focusout', (event) => {
      const control = bound(event);
      if (control) this.#record.write(control);
    });
  }

  /** Whether every control is valid. */
  checkValidity(): boolean {
    return this.#record.controls.every(isValid);
  }

  /** The same, and shows the user what is not. */
  reportValidity(): boolean {
    const invalid = this.#record.controls.filter((control) => !isValid(control));
    // The last to report keeps the focus.
    for (const control of invalid.toReversed()) callMethod(control, 'reportValidity');
    return !invalid.length;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#children = new MutationObserver(() => this.requestUpdate());
    this.#children.observe(this, { childList: true, subtree: true, attributeFilter: ['name'] });
    this.#connection = new AbortController();
    this.getRootNode().addEventListener('reset', this.#formReset, this.#connection);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#children?.disconnect();
    this.#connection?.abort();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const { view } = this;
    // On a shared view, it is for the user or another element to choose the record.
    const choosesRecord = this.navigation || (this.itemsSource && this.itemsSource !== view);
    if (choosesRecord && view.currentItem === null) view.currentItem = view.snapshot.itemAt(0) ?? null;
    this.#makeFields();
    this.#record.show(view, this.#findControls(), this.readonly);
    // What the form has just done to its children is no news.
    this.#children?.takeRecords();
  }

  protected override render(): TemplateResult {
    const { currentItem, error } = this.view;
    return html`<div role="group" aria-label=${this.label || nothing}>
      <div class="status ${error ? 'error' : ''}" part="status" role="status">${this.#status || nothing}</div>
      <div class="fields" part="fields" ?inert=${currentItem === null}>
        <slot @slotchange=${() => this.requestUpdate()}></slot><slot name="made-field"></slot>
      </div>
      ${this.navigation ? this.#renderNavigation() : nothing}
    </div>`;
  }

  get #status(): string {
    const { currentItem, status, error, snapshot } = this.view;
    if (error) return error.message;
    if (currentItem !== null) return '';
    if (status === 'loading') return this.message('loading');
    return snapshot.sourceItemCount ? this.#text('noRecord') : this.message('noData');
  }

  #makeFields(): void {
    const { view, fields } = this;
    const isGiven = [...this.querySelectorAll('[name]')].some((control) => !isMade(control));
    const wanted = !!fields || !(isGiven || findNamedControls(this).some((control) => !isMade(control)));
    const inputs = [wanted, fields, view.snapshot.fields];
    // A framework may have cleared the children.
    const isIntact = !wanted || !!this.querySelector(':scope > [slot=made-field]');
    if (isIntact && inputs.every((input, index) => input === this.#madeFor?.[index])) return;
    this.#madeFor = inputs;
    // Frameworks give an attribute's text to the property.
    const asked = typeof fields === 'string' ? splitBindings(fields) : fields;
    this.#made.show(wanted ? describeFields(view, asked, (message) => this.warn(message)) : []);
  }

  #findControls(): Element[] {
    const { view } = this;
    for (const { localName } of this.querySelectorAll('[name]:not(:defined)')) {
      const form = new WeakRef(this);
      void customElements.whenDefined(localName).then(() => form.deref()?.requestUpdate());
    }
    return findNamedControls(this).filter((control) => {
      const name = nameOf(control);
      if (view.getField(name)) return true;
      // Such as a token that is posted with an enclosing <form>.
      if (control.matches('[type=hidden]')) return false;
      if (view.snapshot.sourceItemCount) this.warn(`name="${name}" is not a field of the data.`);
      return true;
    });
  }

  /** Resetting a `<form>` empties its controls, which must show the record again. */
  readonly #formReset = (event: Event): void => {
    const { target } = event;
    if (!(target instanceof Node) || !(target.contains(this) || this.contains(target))) return;
    setTimeout(() => event.defaultPrevented || this.#record.revert());
  };

  #renderNavigation(): TemplateResult {
    const { snapshot, currentItem } = this.view;
    const index = currentItem === null ? -1 : snapshot.indexOf(currentItem);
    const count = snapshot.totalItemCount;
    const position = index < 0 ? -1 : snapshot.pageStart + index;
    const button = (name: 'first' | 'previous' | 'next' | 'last', strokes: string, to: number): TemplateResult => {
      const label = this.#text(`${name}Record`);
      const isIdle = to < 0 || to >= count || to === position;
      // A button that became disabled under the user's finger would drop the focus.
      return html`<button
        type="button"
        part="button ${name}"
        title=${label}
        aria-label=${label}
        aria-disabled=${isIdle ? 'true' : nothing}
        @click=${() => isIdle || this.#moveTo(to)}
      >
        ${icon(strokes)}
      </button>`;
    };
    return html`<div class="navigation" part="navigation" role="group" aria-label=${this.#text('records')}>
      ${button('first', TO_START, 0)} ${button('previous', CHEVRON_START, position - 1)}
      <bdi class="position" aria-live="polite"
        >${this.#text('recordPosition', { position: position < 0 ? '–' : position + 1, count })}</bdi
      >
      ${button('next', CHEVRON_END, position + 1)} ${button('last', TO_END, count - 1)}
    </div>`;
  }

  async #moveTo(position: number): Promise<void> {
    const { view } = this;
    const refused = this.#record.controls.find((control) => !this.#record.write(control));
    if (refused) return callMethod(refused, 'reportValidity');
    if (view.pageSize) view.pageIndex = Math.floor(position / view.pageSize);
    const [item] = await view.fetchItems(position, position + 1, { allPages: true });
    if (item !== undefined) view.currentItem = item;
  }
}
