import { css, html, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { CollectionView } from '../../engine/data/collection-view.js';
import type { DataType, SourceCollection, ViewStatus } from '../../engine/data/index.js';
import { asError } from '../../engine/data/runner.js';
import type { DateOrder, DecimalMark } from '../../files/options.js';
import type { FileType, TableReadOptions } from '../../files/read-table.js';
import type { ReadWarning, TableColumn } from '../../files/table.js';
import { announceDataSource } from '../../ui/data-source.js';
import { QuadrilleElement } from '../../ui/quadrille-element.js';
import { InlineData, readScript } from './inline-data.js';
import { readAddress, readFile } from './sources.js';

export interface LoadDetail {
  /** How many records were loaded, before any filter. */
  readonly itemCount: number;
  readonly columns: readonly TableColumn[];
  readonly warnings: readonly ReadWarning[];
}

export interface ProgressDetail {
  /** From 0 to 1. */
  readonly progress: number;
}

interface Loaded {
  readonly items: SourceCollection<unknown>;
  readonly columns?: readonly TableColumn[];
  readonly warnings?: readonly ReadWarning[];
}

/** Of those that are set in one go, the first wins. */
const SOURCES = ['itemsSource', 'file', 'src'] as const;

/** `true`, `false` or JSON. Other text is passed on, for the reader to name in its error. */
function fromJson(text: string | null): unknown {
  try {
    return text === null ? undefined : text === '' || JSON.parse(text);
  } catch {
    return text;
  }
}

/**
 * Loads CSV, TSV, JSON or JSON Lines into a view, for the elements that stand inside it or name it in `data`.
 *
 * @slot - A `<script>` that holds the data, and elements that show it.
 * @fires {CustomEvent<LoadDetail>} qd-load - New records are in the view.
 * @fires {CustomEvent<ProgressDetail>} qd-progress - More of the file has been read.
 * @fires {CustomEvent<ErrorDetail>} qd-error - Loading failed, or the view did; `detail.message` names the cause.
 * @cssstate loading - A file is being fetched or read.
 * @cssstate error - The last load failed, or the view did.
 * @cssstate ready - It is neither loading nor failed.
 * @cssstate empty - It is ready, and holds no records.
 */
export class DataElement extends QuadrilleElement {
  static override styles = css`
    :host {
      display: contents;
    }
    :host([hidden]) {
      display: none;
    }
  `;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'id'];
  }

  /** The address of the file. Of `src`, `file` and `itemsSource`, the one that was set last is used. */
  @property() src?: string;

  /** A file that the user picked or dropped, or any other `Blob`. */
  @property({ attribute: false }) file?: Blob | null;

  /** Records that are at hand: an array, or an object of column arrays. */
  @property({ attribute: false }) itemsSource?: SourceCollection<unknown> | null;

  /** What the file is. By default this is found from its name, media type and content. */
  @property() type?: FileType;

  /** The field that identifies a record, so that selections outlast a reload. */
  @property({ attribute: 'item-key' }) itemKey?: string;

  /** Keeps the net changes in the view's `itemsAdded`, `itemsEdited` and `itemsRemoved`. */
  @property({ type: Boolean, attribute: 'track-changes' }) trackChanges = false;

  /** Makes a tree of nested records: the field that holds a record's children, or one for each level, with commas between. */
  @property({ attribute: 'child-items-path' }) childItemsPath?: string | readonly string[];

  /** Makes a tree of a flat list: the field that holds the `item-key` of a record's parent. */
  @property({ attribute: 'parent-key' }) parentKey?: string;

  /** Records per page. By default there is no paging. */
  @property({ type: Number, attribute: 'page-size' }) pageSize?: number;

  /** False keeps every CSV value as text. An object, JSON in the attribute, gives some columns a type of your choice. */
  @property({ converter: fromJson }) types?: boolean | Readonly<Record<string, DataType>>;

  /** The file's encoding, such as `shift_jis`. */
  @property() encoding?: string;

  /** The mark before the decimals, where the numbers leave it open. */
  @property() decimal?: DecimalMark;

  /** The order of dates such as `01/02/2025`, where the dates leave it open. */
  @property({ attribute: 'date-order' }) dateOrder?: DateOrder;

  /** The one character between CSV fields. A tab can be written as `tab` or `\t`. */
  @property() delimiter?: string;

  /** Whether a CSV table's first row names its columns: `true` or `false`. By default this is found from the file. */
  @property({ converter: fromJson }) header?: boolean;

  /** How many lines stand above a CSV table. By default this is found from the file. */
  @property({ type: Number, attribute: 'skip-lines' }) skipLines?: number;

  /** Reads totals and notes under a CSV table as records. */
  @property({ type: Boolean, attribute: 'keep-footer' }) keepFooter = false;

  /** Where the records are in a JSON object, such as `result.rows`. */
  @property() path?: string;

  readonly #view = new CollectionView<unknown>();
  readonly #inline = new InlineData(this);
  readonly #states = this.attachInternals().states;
  /** The source properties, the one that was set last first. */
  #recent: readonly (typeof SOURCES)[number][] = SOURCES;
  /** What the latest load was made from. */
  #inputs: readonly unknown[] = [undefined];
  #loading: Promise<void> | undefined;
  #loaded: Loaded | undefined;
  #viewLocale: string | undefined;
  #reportedError: Error | null = null;

  constructor() {
    super();
    this.#view.addEventListener('status-change', () => this.#viewChanged());
    this.#view.addEventListener('change', () => this.#viewChanged());
  }

  /** The one view that this element fills, whatever the source. It can be sorted and filtered before any load. */
  get view(): CollectionView<unknown> {
    return this.#view;
  }

  /** The view's status: `loading`, `updating`, `ready` or `error`. */
  get status(): ViewStatus {
    return this.#view.status;
  }

  /** How much has loaded, from 0 to 1, while that is known. */
  get progress(): number | undefined {
    return this.#view.progress;
  }

  /** Why the status is `error`, or null. */
  get error(): Error | null {
    return this.#view.error;
  }

  /** What was guessed or left out in reading the records that the view holds. */
  get warnings(): readonly ReadWarning[] {
    return this.#loaded?.warnings ?? [];
  }

  /** The columns of the records that the view holds, in the file's order. */
  get columns(): readonly TableColumn[] {
    return this.#loaded?.columns ?? this.#view.fields.map((field) => ({ ...field, header: field.binding }));
  }

  /** Reads the source again, and asks the server whether it has changed. Resolves when done, and never rejects. */
  async reload(): Promise<void> {
    this.#flush();
    if (this.#source !== undefined) await this.#load('no-cache');
  }

  /** Stops the load that is under way. The view keeps the records that it had. */
  cancel(): void {
    this.#flush();
    if (this.status === 'loading') this.#view.cancelLoad();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    announceDataSource(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    announceDataSource(this);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'id' && this.isConnected) announceDataSource(this);
  }

  /** Raises `qd-load`. */
  protected onLoad(detail: LoadDetail): void {
    this.emit('qd-load', detail);
  }

  /** Raises `qd-progress`. */
  protected onProgress(detail: ProgressDetail): void {
    this.emit('qd-progress', detail);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.#configureView(changed);
    this.#recent = [...new Set([...SOURCES.filter((name) => changed.has(name) && this[name]), ...this.#recent])];
    if (!isSameList(this.#inputs, this.#currentInputs())) void this.#load('default');
    this.#viewChanged();
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    let loading;
    do {
      await super.getUpdateComplete();
      await (loading = this.#loading);
      await this.#view.updateComplete;
    } while (this.isUpdatePending || loading !== this.#loading);
    return true;
  }

  /** Starts the load that a changed property is about to start. */
  #flush(): void {
    if (this.isConnected) this.performUpdate();
  }

  get #source(): (typeof SOURCES)[number] | HTMLScriptElement | undefined {
    return this.#recent.find((name) => this[name]) ?? this.#inline.script;
  }

  /** A removed attribute leaves null, which the readers would take for a value. */
  get #options(): TableReadOptions {
    return {
      type: this.type || undefined,
      types: this.types ?? undefined,
      encoding: this.encoding || undefined,
      decimal: this.decimal || undefined,
      dateOrder: this.dateOrder || undefined,
      delimiter: this.delimiter === 'tab' || this.delimiter === '\\t' ? '\t' : this.delimiter || undefined,
      header: this.header ?? undefined,
      skipLines: this.skipLines ?? undefined,
      keepFooter: this.keepFooter,
      path: this.path || undefined,
      childItemsPath: this.childItemsPath || undefined,
    };
  }

  /** Options count by their content, since frameworks make a new `types` object with every render. */
  #currentInputs(): unknown[] {
    const source = this.#source;
    if (source === undefined || source === 'itemsSource') return [source && this[source]];
    const identity = typeof source === 'string' ? [this[source]] : [source.type, source.text];
    return [...identity, JSON.stringify(this.#options)];
  }

  /** Only what has changed is passed on, so that settings made on the view itself hold. */
  #configureView(changed: PropertyValues): void {
    const view = this.#view;
    if (this.locale !== this.#viewLocale) view.locale = this.#viewLocale = this.locale;
    if (changed.has('itemKey')) view.key = this.itemKey || undefined;
    // The default is no change, so that it does not undo what was set on the view before the first update.
    if (changed.has('trackChanges') && (this.trackChanges || this.hasUpdated)) view.trackChanges = !!this.trackChanges;
    if (changed.has('parentKey') || changed.has('childItemsPath')) this.#configureTree();
    if (!changed.has('pageSize')) return;
    const size = this.pageSize ?? 0;
    const isValid = Number.isInteger(size) && size >= 0;
    if (!isValid) this.warn('page-size must be a whole number from 0 up, so there is no paging.');
    view.pageSize = isValid ? size : 0;
  }

  #configureTree(): void {
    const { childItemsPath, parentKey } = this;
    if (childItemsPath && parentKey)
      this.warn('child-items-path and parent-key are both set, so parent-key is ignored.');
    try {
      this.#view.childItemsPath = childItemsPath;
      this.#view.parentKey = childItemsPath ? undefined : parentKey;
    } catch (thrown) {
      this.warn(asError(thrown).message);
    }
  }

  #load(cache: RequestCache): Promise<void> {
    const source = this.#source;
    this.#inputs = this.#currentInputs();
    let loaded: Loaded | undefined;
    const loading = this.#view
      .load(async ({ signal, onProgress }) => {
        const report = (progress: number) => {
          onProgress(progress);
          if (!signal.aborted) this.onProgress({ progress });
        };
        const result = await this.#read({ ...this.#options, locale: this.locale, signal, onProgress: report }, cache);
        signal.throwIfAborted();
        this.#loaded = loaded = result;
        return { items: result.items, fields: result.columns };
      })
      .then(() => {
        if (source && loaded && loading === this.#loading && !this.error) this.#announceLoad();
      });
    return (this.#loading = loading);
  }

  async #read(options: TableReadOptions, cache: RequestCache): Promise<Loaded> {
    const source = this.#source;
    if (typeof source === 'object') return readScript(source, options);
    if (source === 'file' && this.file) return readFile(this.file, options);
    if (source === 'src' && this.src) return readAddress(this.src, cache, options);
    return { items: this.itemsSource ?? [] };
  }

  #announceLoad(): void {
    const { columns, warnings, itemKey: key } = this;
    const itemCount = this.#view.snapshot.sourceItemCount;
    // A page with no script of its own has no other way to learn that values may be wrong.
    for (const { code, message } of warnings) if (code.startsWith('ambiguous')) this.warn(message);
    if (key && itemCount > 0 && !this.#view.getField(key)) this.warn(`item-key="${key}" names no field of the data.`);
    const { parentKey } = this;
    if (parentKey && itemCount > 0 && !this.#view.getField(parentKey))
      this.warn(`parent-key="${parentKey}" names no field of the data.`);
    this.onLoad({ itemCount, columns, warnings });
  }

  #viewChanged(): void {
    const { status, error, snapshot } = this.#view;
    const ready = status === 'ready' || status === 'updating';
    const empty = status === 'ready' && snapshot.sourceItemCount === 0;
    for (const [state, holds] of Object.entries({
      loading: status === 'loading',
      error: status === 'error',
      ready,
      empty,
    })) {
      if (holds) this.#states.add(state);
      else this.#states.delete(state);
    }
    const isNew = error !== this.#reportedError;
    this.#reportedError = error;
    if (error && isNew) this.onError(error);
  }
}

const isSameList = (a: readonly unknown[], b: readonly unknown[]) =>
  a.length === b.length && a.every((value, index) => value === b[index]);
