import { withoutCandidates } from './candidates.js';

/** Tells a view's listeners, and whoever waits for it, of changes in its state. */
export class Announcer {
  readonly #target: EventTarget;
  /** For each event, the state that listeners last heard of. */
  readonly #heard = new Map<string, unknown[]>();
  readonly #waiting = new Set<() => void>();

  constructor(target: EventTarget) {
    this.#target = target;
  }

  /** Fires the event if the state differs from the last one given for it. */
  announce(type: string, ...state: unknown[]): void {
    const last = this.#heard.get(type);
    this.#heard.set(type, state);
    if (last?.some((part, i) => !Object.is(part, state[i]))) {
      withoutCandidates(() => this.#target.dispatchEvent(new Event(type)));
    }
    for (const resume of this.#waiting) resume();
  }

  /** Resolves after the next announcement, or when the signal aborts. */
  next(signal?: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      const resume = () => {
        this.#waiting.delete(resume);
        signal?.removeEventListener('abort', resume);
        resolve();
      };
      this.#waiting.add(resume);
      signal?.addEventListener('abort', resume);
    });
  }
}
