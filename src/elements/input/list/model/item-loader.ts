import { CollectionView } from '../../../../engine/data/collection-view.js';

/** Finds the items for what the user has typed. `signal` aborts when the answer is no longer wanted. */
export type LoadItems<T> = (
  query: string,
  options: { readonly signal: AbortSignal },
) => readonly T[] | PromiseLike<readonly T[]>;

export interface LoaderClient<T> {
  settings(): { readonly loadItems?: LoadItems<T> | null; readonly itemKey?: string; readonly minLength: number };
  changed(): void;
  failed(error: Error): void;
}

/** Asks an asynchronous source for one query at a time, and holds the last answer. */
export class ItemLoader<T> {
  /** `short` is a query with too few characters to ask for. */
  status: 'idle' | 'short' | 'loading' | 'ready' | 'error' = 'idle';
  error?: Error;
  query = '';
  readonly #client: LoaderClient<T>;
  #answer?: CollectionView<T>;
  #timer?: ReturnType<typeof setTimeout>;
  #request?: AbortController;

  constructor(client: LoaderClient<T>) {
    this.#client = client;
  }

  /** The last answer, which stays while the next is on its way. */
  get view(): CollectionView<T> {
    return (this.#answer ??= new CollectionView<T>([], { key: this.#client.settings().itemKey }));
  }

  ask(query: string, delay = 0): void {
    if (query === this.query && (this.status === 'loading' || this.status === 'ready')) return;
    this.#stop();
    this.query = query;
    if ([...query].length < this.#client.settings().minLength) return this.#end('short');
    this.status = 'loading';
    if (delay > 0) this.#timer = setTimeout(() => void this.#load(), delay);
    else void this.#load();
    this.#client.changed();
  }

  /** Cancels the request, and forgets the answer. */
  reset(): void {
    this.#stop();
    if (this.status !== 'idle') this.#end('idle');
  }

  async #load(): Promise<void> {
    const { signal } = (this.#request = new AbortController());
    const { loadItems, itemKey } = this.#client.settings();
    // Even a source that throws at once is heard later, and not in the middle of the caller's work.
    const answer = (async () => loadItems?.(this.query, { signal }))();
    try {
      const items: unknown = await answer;
      if (signal.aborted) return;
      if (!Array.isArray(items)) {
        throw new TypeError(`loadItems must give an array, but gave ${items === null ? 'null' : typeof items}.`);
      }
      this.#end('ready', new CollectionView<T>(items, { key: itemKey }));
    } catch (cause) {
      if (signal.aborted) return;
      const error = cause instanceof Error ? cause : new Error(String(cause), { cause });
      this.#end('error', undefined, error);
      this.#client.failed(error);
    }
  }

  #stop(): void {
    clearTimeout(this.#timer);
    this.#request?.abort();
    this.#request = this.error = undefined;
  }

  #end(status: ItemLoader<T>['status'], answer?: CollectionView<T>, error?: Error): void {
    this.#request = undefined;
    this.status = status;
    this.#answer = answer;
    this.error = error;
    this.#client.changed();
  }
}
