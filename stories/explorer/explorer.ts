import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { query, state } from 'lit/decorators.js';
import 'quadrille-ui';
import type { ColumnOptions, DataElement, Filter, Grid, LoadDetail } from 'quadrille-ui';
import { loadOrders, STATUSES } from '../support/orders.js';
import { styles } from './explorer.styles.js';

const SAMPLES = [
  { file: 'birdstrikes.csv', title: 'Bird strikes', credit: 'US Federal Aviation Administration' },
  { file: 'airports.csv', title: 'US airports', credit: 'US Federal Aviation Administration' },
  { file: 'seattle-weather.csv', title: 'Seattle weather', credit: 'NOAA' },
  { file: 'zipcodes.csv', title: 'US postal codes', credit: 'GeoNames (CC BY 4.0)' },
  { file: 'penguins.json', title: 'Penguins', credit: 'Palmer Station Antarctica LTER' },
];

const ORDER_COLUMNS: readonly ColumnOptions<unknown>[] = [
  { binding: 'id', header: 'Order' },
  { binding: 'customer', header: 'Customer', width: '*', minWidth: 220 },
  { binding: 'country', header: 'Country' },
  { binding: 'product', header: 'Product' },
  { binding: 'status', header: 'Status', dataMap: STATUSES },
  { binding: 'ordered', header: 'Ordered', format: 'd MMM yyyy' },
  { binding: 'quantity', header: 'Quantity' },
  { binding: 'amount', header: 'Amount', format: 'c2 EUR' },
  { binding: 'discount', header: 'Discount', format: 'p0' },
  { binding: 'paid', header: 'Paid' },
];

interface Table {
  readonly title: string;
  readonly note: string;
  readonly sample?: string;
  readonly columns?: readonly ColumnOptions<unknown>[];
  readonly warnings?: LoadDetail['warnings'];
}

/** A small application: browses a sample, a file of the user's, or a million made-up orders. */
class Explorer extends LitElement {
  static override styles = styles;

  /** The table on show. One that is asked for takes its place only once it has loaded. */
  @state() private table: Table = { title: 'Explorer', note: '' };
  @state() private isFileOver = false;
  @query('qd-data') private data?: DataElement;
  @query('qd-grid') private grid?: Grid;
  @query('input[type=file]') private picker?: HTMLInputElement;
  @query('input[type=search]') private search?: HTMLInputElement;
  #wanted = this.table;
  #fields?: unknown;

  constructor() {
    super();
    this.addEventListener('dragover', (event) => {
      this.isFileOver = !!event.dataTransfer?.types.includes('Files');
      if (this.isFileOver) event.preventDefault();
    });
    this.addEventListener('dragleave', () => (this.isFileOver = false));
    this.addEventListener('drop', (event) => {
      event.preventDefault();
      this.isFileOver = false;
      this.#openFile(event.dataTransfer?.files[0]);
    });
  }

  protected override firstUpdated(): void {
    for (const type of ['change', 'status-change']) this.data?.view.addEventListener(type, () => this.#viewChanged());
    queueMicrotask(() => this.#openSample(SAMPLES[0].file));
  }

  protected override render(): TemplateResult {
    const { title, note, sample, warnings } = this.table;
    return html`
      <header>
        <hgroup>
          <h1>${title}</h1>
          <p role="status">${this.#describeRows()}</p>
        </hgroup>
        <input type="search" placeholder="Filter text" aria-label="Filter text" @input=${this.#filter} />
        <select aria-label="Sample" @change=${this.#sampleChosen}>
          <option value="" hidden .selected=${!sample}>Samples</option>
          ${SAMPLES.map(({ file, title }) => html`<option value=${file} .selected=${file === sample}>${title}</option>`)}
        </select>
        <button @click=${() => this.picker?.click()}>Open a file…</button>
        <button class="primary" @click=${this.#openMillion}>A million rows</button>
        <input type="file" hidden @change=${this.#filePicked} />
      </header>
      ${
        warnings?.length
          ? html`<ul tabindex="0" aria-label="Notes on the file">
              ${warnings.map(({ message }) => html`<li>${message}</li>`)}
            </ul>`
          : nothing
      }
      <qd-data @qd-load=${({ detail }: CustomEvent<LoadDetail>) => this.#show(detail.warnings)}>
        <qd-grid label=${title} headers-visibility="all" selection-mode="multi-range"></qd-grid>
      </qd-data>
      <footer>
        <p>Drop a CSV, TSV or JSON file anywhere. It stays on your machine.</p>
        <p>${note}</p>
      </footer>
      ${this.isFileOver ? html`<div class="drop">Drop to open</div>` : nothing}
    `;
  }

  /** The columns change in the same turn as the records that they are for. */
  #viewChanged(): void {
    const fields = this.data?.view.fields;
    if (this.grid && fields !== this.#fields) this.grid.columns = this.#wanted.columns;
    this.#fields = fields;
    this.requestUpdate();
  }

  #describeRows(): string {
    const view = this.data?.view;
    if (!view || view.status === 'loading') return 'Loading…';
    const { totalItemCount, sourceItemCount, fields } = view.snapshot;
    const shown = totalItemCount < sourceItemCount ? `${totalItemCount.toLocaleString()} of ` : '';
    return `${shown}${sourceItemCount.toLocaleString()} rows, ${fields.length} columns`;
  }

  /** Looks in all text, in numbers and dates once a digit is typed, and in the statuses that the orders show. */
  #filter(): void {
    const view = this.data?.view;
    const value = this.search?.value.trim() ?? '';
    if (!view) return;
    const searched = view.fields.filter(({ type }) => type === 'string' || /\d/.test(value));
    const or = searched.map(({ binding }): Filter<unknown> => ({ binding, op: 'contains', value }));
    if (this.grid?.getColumn('status')?.options.dataMap) {
      const codes = Object.entries(STATUSES).filter(([, text]) => text.toLowerCase().includes(value.toLowerCase()));
      or.push({ binding: 'status', op: 'in', value: codes.map(([code]) => Number(code)) });
    }
    view.filter = value ? { or } : null;
  }

  #ask(table: Table, source: Pick<DataElement, 'src' | 'file'>): void {
    if (!this.data || !this.search) return;
    this.#wanted = table;
    this.search.value = '';
    Object.assign(this.data.view, { filter: null, sortDescriptions: [] });
    Object.assign(this.data, { src: undefined, file: undefined, ...source });
  }

  #show(warnings: Table['warnings']): void {
    this.table = { ...this.#wanted, warnings };
    this.#filter();
  }

  #sampleChosen({ target }: Event): void {
    if (target instanceof HTMLSelectElement) this.#openSample(target.value);
  }

  #openSample(name: string): void {
    const { file, title, credit } = SAMPLES.find(({ file }) => file === name) ?? SAMPLES[0];
    this.#ask({ title, sample: file, note: `Data: ${credit}, through vega-datasets.` }, { src: `data/${file}` });
  }

  #filePicked(): void {
    if (!this.picker) return;
    this.#openFile(this.picker.files?.[0]);
    this.picker.value = '';
  }

  #openFile(file: File | undefined): void {
    if (file) this.#ask({ title: file.name, note: '' }, { file });
  }

  async #openMillion(): Promise<void> {
    const table = { title: 'A million orders', note: 'The orders are made up.', columns: ORDER_COLUMNS };
    this.#ask(table, {});
    await this.data?.updateComplete;
    await this.data?.view.load(async ({ signal, onProgress }) => ({
      items: await loadOrders(1_000_000, signal, onProgress),
    }));
    if (this.#wanted === table) this.#show([]);
  }
}

if (!customElements.get('quadrille-explorer')) customElements.define('quadrille-explorer', Explorer);
