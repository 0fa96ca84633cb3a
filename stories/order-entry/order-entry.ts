import { css, html, LitElement, type TemplateResult } from 'lit';
import { CollectionView, type ColumnOptions, type GetError, type Grid } from 'quadrille-ui';

interface Line {
  id: number;
  product: string | null;
  quantity: number | null;
  discount: number | null;
  delivery: string | null;
  assembled: boolean;
  note: string;
}

const CATALOGUE = [
  { value: 'BC-80', text: 'Bookcase', price: 189 },
  { value: 'CT-12', text: 'Cable tray', price: 24.5 },
  { value: 'DL-03', text: 'Desk lamp', price: 59 },
  { value: 'FC-40', text: 'Filing cabinet', price: 215 },
  { value: 'MA-27', text: 'Monitor arm', price: 89.9 },
  { value: 'OC-55', text: 'Office chair', price: 349 },
  { value: 'SD-16', text: 'Standing desk', price: 640 },
  { value: 'WB-90', text: 'Whiteboard', price: 112 },
];

const SAVE_MS = 1500;

const priceOf = ({ product }: Line): number | null => CATALOGUE.find(({ value }) => value === product)?.price ?? null;
const totalOf = (line: Line): number => (priceOf(line) ?? 0) * (line.quantity ?? 0) * (1 - (line.discount ?? 0));

const getError: GetError<Line> = ({ product, quantity, discount }, property, parsing) => {
  if (parsing) return null;
  if (property === 'product') return !product && 'Choose a product.';
  if (property === 'quantity')
    return !(Number.isInteger(quantity) && Number(quantity) > 0) && 'Enter a whole number from 1.';
  if (property !== 'discount' || !discount) return null;
  if (discount < 0 || discount > 0.3) return 'A discount is between 0% and 30%.';
  return discount > 0.1 && (quantity ?? 0) < 10 && 'A discount above 10% needs at least 10 items.';
};

const COLUMNS: ColumnOptions<Line>[] = [
  { binding: 'product', header: 'Product', width: 160, dataMap: CATALOGUE },
  { binding: 'quantity', header: 'Quantity', width: 92, dataType: 'number' },
  { binding: 'price', header: 'Price', width: 96, format: 'c2 EUR', readonly: true },
  { binding: 'discount', header: 'Discount', width: 92, format: 'p0', dataType: 'number' },
  { binding: 'total', header: 'Total', width: 110, format: 'c2 EUR', readonly: true },
  { binding: 'delivery', header: 'Delivery', width: 132, dataType: 'date' },
  { binding: 'assembled', header: 'Assembled', width: 104 },
  { binding: 'note', header: 'Note', width: '*', minWidth: 160 },
];

/** The lines of one order, with a button that saves what has changed to a pretend server. */
class OrderEntry extends LitElement {
  static override styles = css`
    :host {
      display: grid;
      gap: 12px;
      grid-template-columns: minmax(0, 1fr);
      max-width: 1080px;
      font-size: 0.875rem;
    }

    header,
    footer {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 8px;
    }

    h2 {
      margin: 0;
      margin-inline-end: auto;
      font-size: 1.25em;
    }

    p {
      flex: 1 1 14em;
      margin: 0;
      color: light-dark(#575f6e, #a3abb9);
    }

    qd-grid {
      height: 330px;
    }

    qd-grid::part(unsaved) {
      background-color: light-dark(#fff9e8, #2a2618);
    }

    button {
      height: 32px;
      padding: 0 14px;
      border: 1px solid light-dark(#c2c8d2, #464d5b);
      border-radius: 6px;
      background: none;
      color: inherit;
      font: inherit;
      cursor: pointer;
    }

    .save {
      border-color: transparent;
      background: light-dark(#2458d3, #84aaff);
      color: light-dark(#fff, #0d1220);
      font-weight: 600;
    }

    button[aria-disabled='true'] {
      opacity: 0.5;
      cursor: default;
    }
  `;

  #nextId = 5;
  #isSaving = false;
  #outcome = 'Nothing to save.';
  readonly #view = new CollectionView<Line>(
    [
      {
        id: 1,
        product: 'SD-16',
        quantity: 12,
        discount: 0.15,
        delivery: '2026-03-09',
        assembled: true,
        note: 'Third floor',
      },
      { id: 2, product: 'OC-55', quantity: 12, discount: 0.1, delivery: '2026-03-09', assembled: true, note: '' },
      {
        id: 3,
        product: 'MA-27',
        quantity: 6,
        discount: 0.2,
        delivery: '2026-03-16',
        assembled: false,
        note: 'Agreed by phone',
      },
      { id: 4, product: 'WB-90', quantity: 2, discount: null, delivery: '2026-03-16', assembled: false, note: '' },
    ],
    {
      key: 'id',
      trackChanges: true,
      getError,
      calculatedFields: { price: priceOf, total: totalOf },
      newItemCreator: () => ({
        id: this.#nextId++,
        product: null,
        quantity: null,
        discount: null,
        delivery: null,
        assembled: false,
        note: '',
      }),
    },
  );

  readonly #rowClass = (line: Line): string | false =>
    (this.#view.itemsEdited.includes(line) || this.#view.itemsAdded.includes(line)) && 'unsaved';

  constructor() {
    super();
    for (const type of ['change', 'edit-change']) this.#view.addEventListener(type, () => this.requestUpdate());
    this.addEventListener('keydown', (event) => {
      if (event.key !== 's' || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      void this.#save();
    });
  }

  protected override render(): TemplateResult {
    const view = this.#view;
    const counts = Object.entries({ added: view.itemsAdded, changed: view.itemsEdited, removed: view.itemsRemoved })
      .filter(([, lines]) => lines.length)
      .map(([what, lines]) => `${lines.length} ${what}`);
    const state = this.#isSaving ? 'Saving…' : counts.length ? `Not saved: ${counts.join(', ')}.` : this.#outcome;
    const total = Number(view.aggregate('sum', 'total'));
    return html`
      <header>
        <h2>Order 10482</h2>
        <strong><bdi>Total ${total.toLocaleString('en', { style: 'currency', currency: 'EUR' })}</bdi></strong>
      </header>
      <qd-grid
        label="Order lines"
        headers-visibility="all"
        allow-add-new
        allow-delete
        .itemsSource=${view}
        .columns=${COLUMNS}
        .rowClass=${this.#rowClass}
      ></qd-grid>
      <footer>
        <button class="save" aria-disabled=${this.#isSaving || !counts.length} @click=${this.#save}>Save</button>
        <button aria-disabled=${!view.canUndo} @click=${() => view.undo()}>Undo</button>
        <button aria-disabled=${!view.canRedo} @click=${() => view.redo()}>Redo</button>
        <button aria-disabled=${!counts.length} @click=${this.#discard}>Discard</button>
        <p role="status"><bdi>${state}</bdi></p>
      </footer>
      <p>
        <bdi
          >Type in a cell, or on the ✱ line to add a product. Shift+Space and Delete remove a line, and Ctrl+S
          saves.</bdi
        >
      </p>
    `;
  }

  get #grid(): Grid | null {
    return this.renderRoot.querySelector('qd-grid');
  }

  async #discard(): Promise<void> {
    await this.#grid?.finishEditing(true);
    this.#view.rejectChanges();
  }

  /** The user can go on typing during a save. What changes meanwhile is kept for the next. */
  async #save(): Promise<void> {
    if (!(await this.#grid?.finishEditing())) return this.#grid?.focus();
    const changes = this.#view.getChanges();
    const count = changes.added.length + changes.edited.length + changes.removed.length;
    if (!count || this.#isSaving) return;
    this.#isSaving = true;
    this.requestUpdate();
    await new Promise((saved) => setTimeout(saved, SAVE_MS));
    this.#view.clearChanges(changes);
    this.#isSaving = false;
    this.#outcome = `Saved ${count} ${count === 1 ? 'line' : 'lines'}.`;
    this.requestUpdate();
  }
}

if (!customElements.get('demo-order-entry')) customElements.define('demo-order-entry', OrderEntry);
