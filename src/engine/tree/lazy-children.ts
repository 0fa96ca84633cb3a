import { check } from '../data/check.js';
import { asError } from '../data/runner.js';
import type { ChildLoader } from '../data/tree.js';
import { KeyMap } from './key-map.js';

export type { ChildLoader };

interface Client<T> {
  load: ChildLoader<T>;
  loaded(): void;
  failed(error: Error, item: T): void;
}

/** Opening a thousand siblings at once must not send a thousand requests at once. */
const LOADS_AT_ONCE = 6;

/** Loads children, and keeps them by their parent's key, so that the user's records are not written to. */
export class LazyChildren<T> {
  readonly loaded = new KeyMap<T[]>();
  /** Why a load failed. It is not tried again while this holds a reason. */
  readonly failures = new KeyMap<Error>();
  readonly #client: Client<T>;
  /** The records whose children have come, and have not been read yet. */
  readonly #unread = new Map<unknown, T>();
  /** The records whose children are to be loaded again. */
  readonly stale = new Set<unknown>();
  readonly #running = new Map<unknown, AbortController>();
  #wanted = new Map<unknown, T>();

  constructor(client: Client<T>) {
    this.#client = client;
  }

  isLoading(key: unknown): boolean {
    return this.#wanted.has(key);
  }

  /** Loads the children of these records, given by key, and of no others. */
  want(items: Map<unknown, T>): void {
    this.#wanted = new Map([...items].filter(([key]) => !this.failures.get(key)));
    for (const key of this.#running.keys()) if (!this.#wanted.has(key)) this.cancel(key);
    for (const [key, item] of this.#wanted) {
      if (this.#running.size >= LOADS_AT_ONCE) break;
      if (!this.#running.has(key)) void this.#load(key, item);
    }
  }

  /** Hears how reading the tree went. Children that broke it count as a failed load, and it tells whether there were any. */
  judge(error: Error | undefined): boolean {
    const unread = [...this.#unread];
    this.#unread.clear();
    if (!error) return false;
    for (const [key, item] of unread) {
      this.loaded.set(key, undefined);
      this.failures.set(key, error);
      queueMicrotask(() => this.#client.failed(error, item));
    }
    return unread.length > 0;
  }

  cancel(key: unknown): void {
    this.#running.get(key)?.abort();
    this.#running.delete(key);
  }

  async #load(key: unknown, item: T): Promise<void> {
    const controller = new AbortController();
    const { signal } = controller;
    this.#running.set(key, controller);
    let failure;
    try {
      // The loader may read or change the tree, which is in the middle of an update.
      await Promise.resolve();
      signal.throwIfAborted();
      const children = await this.#client.load(item, { signal });
      check(Array.isArray(children), 'What loadChildren gives', 'an array', children);
      if (signal.aborted) return;
      this.loaded.set(key, children);
      this.stale.delete(key);
      this.#unread.set(key, item);
    } catch (thrown) {
      failure = asError(thrown);
    }
    if (signal.aborted) return;
    this.#running.delete(key);
    this.#wanted.delete(key);
    this.failures.set(key, failure);
    if (failure) this.#client.failed(failure, item);
    else this.#client.loaded();
  }
}
