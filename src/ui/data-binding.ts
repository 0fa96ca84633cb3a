import type { PropertyValues, ReactiveController, ReactiveElement } from 'lit';
import { CollectionView } from '../engine/data/collection-view.js';
import type { SourceCollection } from '../engine/data/store.js';
import type { View } from '../engine/data/view.js';
import { announceDataSource, DATA_SOURCE_EVENT, findDataSource, isView, viewOf } from './data-source.js';
import { checkMarkupLater } from './markup-check.js';

const BUSY_MS = 200;
const VIEW_EVENTS = ['change', 'current-change', 'status-change', 'edit-change'];

export interface DataHost<T> extends ReactiveElement {
  readonly itemsSource?: SourceCollection<T> | View<T> | null;
  readonly data?: string;
  readonly itemKey?: string;
  /** Stands in for `data` in an element that serves another. */
  readonly for?: string | Element | null;
}

/** What the binding needs of its element that is not public. */
export interface DataClient<T> {
  locale(): string | undefined;
  warn(message: string): void;
  error(error: Error): void;
  /** Returning false keeps an element with no `data` from taking the view of what encloses it. */
  inherits?(): boolean;
  /** Sets up the view that the element has made for itself, before that reads an array. */
  prepareView?(view: View<T>): void;
  /** The view has begun work whose result is yet to be drawn. */
  viewBusy?(): void;
}

/** Finds an element's view, from `itemsSource`, `data` or an enclosing `<qd-data>`, and redraws the element for it. */
export class DataBinding<T> implements ReactiveController {
  readonly #host: DataHost<T>;
  readonly #client: DataClient<T>;
  #ownView?: CollectionView<T>;
  #ownInput: { source?: SourceCollection<T> | null; key?: string; locale?: string } = {};
  #sourceView?: View<T>;
  #isLooking = false;
  #busyTimer?: ReturnType<typeof setTimeout>;
  #heard?: View<T>;
  #connection?: AbortController;
  #reported?: Error | null;

  constructor(host: DataHost<T>, client: DataClient<T>) {
    this.#host = host;
    this.#client = client;
    host.addController(this);
  }

  get view(): View<T> {
    const { itemsSource, isConnected } = this.#host;
    if (isView<T>(itemsSource)) return itemsSource;
    // A detached element keeps the view that it had, and two elements that name each other must not ask for ever.
    if (!itemsSource && isConnected && !this.#isLooking) {
      this.#isLooking = true;
      this.#sourceView = viewOf(this.#findSource());
      this.#isLooking = false;
    }
    return (!itemsSource && this.#sourceView) || this.#viewOver(itemsSource);
  }

  hostConnected(): void {
    const host = this.#host;
    this.#connection = new AbortController();
    const lookAgain = (): void => {
      if (!host.itemsSource && this.view !== this.#heard) host.requestUpdate();
    };
    host.ownerDocument.addEventListener(DATA_SOURCE_EVENT, lookAgain, this.#connection);
  }

  hostDisconnected(): void {
    this.#connection?.abort();
    this.#listenTo(undefined);
  }

  /** For the host's `willUpdate`. */
  update(changed: PropertyValues): void {
    const host = this.#host;
    clearTimeout(this.#busyTimer);
    this.#busyTimer = undefined;
    if (!host.isConnected || !this.#connection) return;
    this.#listenTo(this.view);
    this.#reportError();
    if (changed.has('data') || changed.has('for') || !host.hasUpdated)
      checkMarkupLater(() => this.#checkSource(), this.#connection.signal);
  }

  /** For the host's `getUpdateComplete`: waits for the view and for `drawn`, until both are at rest. */
  async settled(drawn: () => Promise<boolean>): Promise<boolean> {
    do {
      await drawn();
      // A <qd-data> may be about to start a load that its view does not know of yet.
      const source = this.#findSource();
      if (source?.localName === 'qd-data' && 'updateComplete' in source) await source.updateComplete;
      await this.#heard?.updateComplete;
    } while (this.#host.isUpdatePending);
    return true;
  }

  #findSource(): Element | undefined {
    const { itemsSource } = this.#host;
    const data = this.#host.for || this.#host.data;
    if (data && typeof data === 'object') return itemsSource ? undefined : data;
    return itemsSource || (!data && this.#client.inherits?.() === false) ? undefined : findDataSource(this.#host, data);
  }

  /** Work that is soon over is drawn once, when it is done, as a frame in between would only hold it up. */
  readonly #hear = ({ type }: Event): void => {
    if (type === 'status-change' && this.#heard?.status === 'updating') {
      this.#busyTimer ??= setTimeout(() => this.#host.requestUpdate(), BUSY_MS);
      this.#client.viewBusy?.();
    } else this.#host.requestUpdate();
  };

  #listenTo(view: View<T> | undefined): void {
    if (view === this.#heard) return;
    for (const type of VIEW_EVENTS) {
      this.#heard?.removeEventListener(type, this.#hear);
      view?.addEventListener(type, this.#hear);
    }
    this.#heard = view;
    if (this.#host.id || this.#host.firstElementChild) announceDataSource(this.#host);
  }

  /** One view serves every array that the element is given, so that its sort and filters outlast the data. */
  #viewOver(source: SourceCollection<T> | null | undefined): View<T> {
    const key = this.#host.itemKey;
    const locale = this.#client.locale();
    const last = this.#ownInput;
    this.#ownInput = { source, key, locale };
    const view = (this.#ownView ??= new CollectionView<T>([], { key, locale }));
    try {
      if (key !== last.key) view.key = key;
      if (locale !== last.locale) view.locale = locale;
      this.#client.prepareView?.(view);
      if (source === last.source) return view;
      const isFirst = !view.snapshot.sourceItemCount && !view.sortDescriptions.length && !view.filter;
      view.sourceCollection = source ?? [];
      // With nothing to sort or carry over, this takes no time, and the rows are there for the next line of code.
      if (isFirst && !view.groupDescriptions.length && !view.childItemsPath && !view.parentKey) void view.itemCount;
    } catch (error) {
      void view.load(() => Promise.reject(error));
    }
    return view;
  }

  #reportError(): void {
    const error = this.#heard?.error;
    // A source element reports the failures of its view itself.
    if (error && error !== this.#reported && this.#heard !== this.#sourceView) this.#client.error(error);
    this.#reported = error;
  }

  #checkSource(): void {
    const { itemsSource, data, for: served } = this.#host;
    if (itemsSource) return;
    const source = this.#findSource();
    if (viewOf(source)) this.#host.requestUpdate();
    else if (source?.localName === 'qd-data')
      this.#client.warn(`<qd-data> is not defined. Import 'quadrille-ui/data-element'.`);
    else if (served) this.#client.warn(`for="${served}" names no element that has a view.`);
    else if (data) this.#client.warn(`data="${data}" names no <qd-data> on the page.`);
  }
}
