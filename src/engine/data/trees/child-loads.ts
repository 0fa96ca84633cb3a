import { KeyMap } from '../../tree/key-map.js';
import { rawOf, type Bindings } from '../bindings.js';
import { check } from '../check.js';
import { asError } from '../runner.js';

/** Opening a thousand siblings at once must not send a thousand requests at once. */
const LOADS_AT_ONCE = 6;

/** By key, the records whose children are on their way, with nothing, or have failed to load, with the reason. */
export type LoadStates = ReadonlyMap<unknown, Error | undefined>;

interface Keyed<T> {
  readonly bindings: Bindings<T>;
}

/** The loads of lazy children for one set of data. Fresh data gets a new one. */
export class ChildLoads<T> {
  readonly #controller = new AbortController();
  readonly #settled = new KeyMap<true>();
  readonly #running = new Map<unknown, Promise<void>>();
  readonly #queue: (() => void)[] = [];
  readonly #states = new Map<unknown, Error | undefined>();
  #copy: LoadStates | undefined;
  #busy = 0;

  /** The same map for as long as it says the same. */
  get states(): LoadStates {
    return (this.#copy ??= new Map(this.#states));
  }

  /** Notes that a record has nothing more to load, whichever of its key and its object changes. */
  settle(item: T, { bindings }: Keyed<T>): void {
    for (const id of [bindings.keyOf(item), rawOf(item)]) this.#settled.set(id, true);
  }

  isSettled(item: T, { bindings }: Keyed<T>): boolean {
    return !!(this.#settled.get(bindings.keyOf(item)) ?? this.#settled.get(rawOf(item)));
  }

  cancel(): void {
    this.#controller.abort();
    for (const resume of this.#queue.splice(0)) resume();
  }

  /** Starts a load, unless one is under way for the key. It resolves when that has ended or is cancelled. */
  start(
    key: unknown,
    load: (signal: AbortSignal) => PromiseLike<readonly T[]> | readonly T[],
    accept: (children: readonly T[]) => void,
    report: () => void,
  ): Promise<void> {
    const { signal } = this.#controller;
    const note = (isOver: boolean, error?: Error) => {
      if (isOver && !error) this.#states.delete(key);
      else this.#states.set(key, error);
      this.#copy = undefined;
      report();
    };
    const run = async () => {
      // The loader may read the view, so it waits for whoever asked to be done.
      await (this.#busy++ < LOADS_AT_ONCE ? undefined : new Promise<void>((resume) => this.#queue.push(resume)));
      let error;
      try {
        signal.throwIfAborted();
        const children = await load(signal);
        signal.throwIfAborted();
        check(Array.isArray(children), 'What loadChildren gives', 'an array', children);
        accept(children);
      } catch (thrown) {
        error = asError(thrown);
      }
      this.#busy--;
      this.#queue.shift()?.();
      this.#running.delete(key);
      if (!signal.aborted) note(true, error);
    };
    let running = this.#running.get(key);
    if (!running) {
      running = new Promise<void>((resolve) => {
        const end = () => resolve(signal.removeEventListener('abort', end));
        signal.addEventListener('abort', end);
        void run().finally(end);
      });
      this.#running.set(key, running);
      note(false);
    }
    return running;
  }
}
