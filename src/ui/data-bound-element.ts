import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { CollectionView, type SourceCollection } from '../engine/data/index.js';
import type { View } from '../engine/data/view.js';
import { announceDataSource, DATA_SOURCE_EVENT, findDataSource, isView, viewOf } from './data-source.js';
import { checkMarkupLater } from './markup-check.js';
import { QuadrilleElement } from './quadrille-element.js';

const BUSY_MS = 200;
const VIEW_EVENTS = ['change', 'current-change', 'status-change'];

/** An element that shows a view, which it gets from `itemsSource`, from `data`, or from an enclosing `<qd-data>`. */
export class DataBoundElement<T> extends QuadrilleElement {
  /** The data: an array of records, column arrays, or a view to share with other elements. */
  @property({ attribute: false }) itemsSource?: SourceCollection<T> | View<T> | null;

  /** The id of the `<qd-data>`, or of another data-bound element, whose view to use. */
  @property() data?: string;

  /** The field that identifies a record when `itemsSource` is an array, so that a fresh array keeps the selection. */
  @property({ attribute: 'item-key' }) itemKey?: string;

  #ownView?: CollectionView<T>;
  #ownInput: { source?: SourceCollection<T> | null; key?: string; locale?: string } = {};
  #sourceView?: View<T>;
  #isLooking = false;
  #busyTimer?: ReturnType<typeof setTimeout>;
  #heard?: View<T>;
  #connection?: AbortController;
  #reported?: Error | null;

  /** The view in use. An element with no data yet has an empty one. */
  get view(): View<T> {
    const { itemsSource } = this;
    if (isView<T>(itemsSource)) return itemsSource;
    // A detached element keeps the view that it had, and two elements that name each other must not ask for ever.
    if (!itemsSource && this.isConnected && !this.#isLooking) {
      this.#isLooking = true;
      this.#sourceView = viewOf(findDataSource(this, this.data));
      this.#isLooking = false;
    }
    return (!itemsSource && this.#sourceView) || this.#viewOver(itemsSource);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#connection = new AbortController();
    const lookAgain = (): void => {
      if (!this.itemsSource && this.view !== this.#heard) this.requestUpdate();
    };
    this.ownerDocument.addEventListener(DATA_SOURCE_EVENT, lookAgain, this.#connection);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    this.#listenTo(undefined);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    clearTimeout(this.#busyTimer);
    this.#busyTimer = undefined;
    if (!this.isConnected || !this.#connection) return;
    this.#listenTo(this.view);
    this.#reportError();
    if (changed.has('data') || !this.hasUpdated) checkMarkupLater(() => this.#checkSource(), this.#connection.signal);
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    do {
      await super.getUpdateComplete();
      // A <qd-data> may be about to start a load that its view does not know of yet.
      const source = this.itemsSource ? undefined : findDataSource(this, this.data);
      if (source?.localName === 'qd-data' && 'updateComplete' in source) await source.updateComplete;
      await this.#heard?.updateComplete;
    } while (this.isUpdatePending);
    return true;
  }

  /** Work that is soon over is drawn once, when it is done, as a frame in between would only hold it up. */
  readonly #hear = ({ type }: Event): void => {
    if (type === 'status-change' && this.#heard?.status === 'updating') {
      this.#busyTimer ??= setTimeout(() => this.requestUpdate(), BUSY_MS);
    } else this.requestUpdate();
  };

  #listenTo(view: View<T> | undefined): void {
    if (view === this.#heard) return;
    for (const type of VIEW_EVENTS) {
      this.#heard?.removeEventListener(type, this.#hear);
      view?.addEventListener(type, this.#hear);
    }
    this.#heard = view;
    if (this.id || this.firstElementChild) announceDataSource(this);
  }

  /** One view serves every array that the element is given, so that its sort and filters outlast the data. */
  #viewOver(source: SourceCollection<T> | null | undefined): View<T> {
    const { itemKey: key, locale } = this;
    const last = this.#ownInput;
    this.#ownInput = { source, key, locale };
    const view = (this.#ownView ??= new CollectionView<T>([], { key, locale }));
    try {
      if (key !== last.key) view.key = key;
      if (locale !== last.locale) view.locale = locale;
      if (source === last.source) return view;
      const isFirst = !view.snapshot.sourceItemCount && !view.sortDescriptions.length && !view.filter;
      view.sourceCollection = source ?? [];
      // With nothing to sort or carry over, this takes no time, and the rows are there for the next line of code.
      if (isFirst && !view.groupDescriptions.length) void view.itemCount;
    } catch (error) {
      void view.load(() => Promise.reject(error));
    }
    return view;
  }

  #reportError(): void {
    const error = this.#heard?.error;
    // A source element reports the failures of its view itself.
    if (error && error !== this.#reported && this.#heard !== this.#sourceView) this.onError(error);
    this.#reported = error;
  }

  #checkSource(): void {
    if (this.itemsSource) return;
    const source = findDataSource(this, this.data);
    if (viewOf(source)) this.requestUpdate();
    else if (source?.localName === 'qd-data')
      this.warn(`<qd-data> is not defined. Import 'quadrille-ui/data-element'.`);
    else if (this.data) this.warn(`data="${this.data}" names no <qd-data> on the page.`);
  }
}
