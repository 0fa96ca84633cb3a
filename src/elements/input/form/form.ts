import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { DataBoundElement } from '../../../ui/data-bound-element.js';
import { formTexts } from '../../../ui/texts/form.js';
import { theme } from '../../../ui/theme.js';
import { FormInput } from './form-input.js';
import { styles } from './form.styles.js';
import { describeFields, isMade, MadeFields, type FormField } from './made-fields.js';
import { callMethod, findNamedControls, isValid, nameOf } from './named-controls.js';
import { renderNavigation } from './navigation.js';
import { RecordBinding } from './record-binding.js';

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
 * @csspart errors - The messages of controls that cannot draw their own.
 * @csspart navigation - The bar that moves between records.
 * @csspart button - Any of its buttons. Also `first`, `previous`, `next`, `last`, `add` or `delete`.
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

  /** Adds a button for a new record to the navigation. */
  @property({ attribute: 'allow-add-new', type: Boolean }) allowAddNew = false;

  /** Adds a button that removes the record to the navigation. */
  @property({ attribute: 'allow-delete', type: Boolean }) allowDelete = false;

  /** Leaves the record's edit open when the focus leaves, for buttons elsewhere to commit or cancel. */
  @property({ attribute: 'manual-commit', type: Boolean }) manualCommit = false;

  readonly #text = this.translator(formTexts);
  readonly #made = new MadeFields(this);
  readonly #reportedErrors = new Set<string>();
  readonly #record = new RecordBinding<T>({
    locale: () => this.locale,
    text: this.#text,
    redraw: () => this.requestUpdate(),
    error: (error) => {
      if (!this.#reportedErrors.has(error.message)) this.onError(error);
      this.#reportedErrors.add(error.message);
    },
  });
  #madeFor?: readonly unknown[];
  #children?: MutationObserver;

  constructor() {
    super();
    new FormInput(this, this.#record);
  }

  /**
   * Writes what was entered, and ends the record's edit. Resolves to false, and shows why, where something is invalid.
   * With no asynchronous validator, it is done when it returns.
   */
  async commitEdit(): Promise<boolean> {
    const record = this.#record;
    record.write();
    record.checkIfNew();
    while (record.pending.length) await Promise.all(record.pending);
    if (!this.reportValidity()) return false;
    record.commit();
    return true;
  }

  /** Takes back all that was entered since the record's edit began. A new record is dropped. */
  cancelEdit(): void {
    this.#record.cancel();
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
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#children?.disconnect();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const { view } = this;
    // On a shared view, it is for the user or another element to choose the record.
    const choosesRecord = this.navigation || (this.itemsSource && this.itemsSource !== view);
    if (choosesRecord && view.currentItem === null && view.status === 'ready')
      view.currentItem = view.snapshot.itemAt(0) ?? null;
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
      <div class="errors" part="errors" aria-live="polite">
        ${this.#record.errors.undrawn.map((values) => html`<p>${this.#text('fieldError', values)}</p>`)}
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

  #renderNavigation(): TemplateResult {
    const { view } = this;
    const canResize = !this.readonly && view.canAddAndRemove;
    return renderNavigation(view, this.#text, {
      moveTo: (position) => void this.#moveTo(position),
      add: this.allowAddNew && canResize ? () => void this.#add() : undefined,
      delete: this.allowDelete && canResize ? () => this.#delete() : undefined,
    });
  }

  /** Errors that the record came with do not keep the user on it. */
  async #mayLeave(): Promise<boolean> {
    const record = this.#record;
    const isTouched = record.isEditing || record.controls.some((control) => record.isUnwritten(control));
    return !isTouched || this.commitEdit();
  }

  async #moveTo(position: number): Promise<void> {
    const { view } = this;
    // Committing may sort the record to another place, so the one that was meant is found first.
    const [item] = await view.fetchItems(position, position + 1, { allPages: true });
    if (item === undefined || !(await this.#mayLeave())) return;
    if (view.pageSize) view.pageIndex = Math.floor(position / view.pageSize);
    view.currentItem = item;
  }

  async #add(): Promise<void> {
    if (!(await this.#mayLeave())) return;
    this.view.addNew();
    await this.updateComplete;
    const first = this.#record.controls.find(
      (control) => !control.matches('[readonly], :disabled, output, [type=hidden]'),
    );
    if (first instanceof HTMLElement) first.focus();
  }

  #delete(): void {
    const { view } = this;
    const { snapshot, currentItem } = view;
    if (currentItem === null) return;
    const index = snapshot.indexOf(currentItem);
    const neighbour = snapshot.itemAt(index + 1) ?? snapshot.itemAt(index - 1) ?? null;
    const isNew = currentItem === view.currentAddItem;
    this.cancelEdit();
    if (isNew) return;
    view.remove(currentItem);
    view.currentItem = neighbour;
  }
}
