import { runNow, runSliced, type Task } from '../../../../engine/tasks/task.js';

/** Work over this many items or fewer is done at once. */
const SMALL = 2000;

/** The latest of a series of tasks, run in slices unless it is small or someone cannot wait. */
export class Job<R> {
  readonly #done: (result: R) => void;
  readonly #doneLater: () => void;
  #running?: { readonly task: Task<void>; readonly abort: AbortController };
  #settled = Promise.resolve();

  /** `doneLater` follows `done` when the result did not come within `start`. */
  constructor(done: (result: R) => void, doneLater: () => void) {
    this.#done = done;
    this.#doneLater = doneLater;
  }

  get isRunning(): boolean {
    return !!this.#running;
  }

  get settled(): Promise<void> {
    return this.#settled;
  }

  start(work: Task<R>, itemCount: number): void {
    this.cancel();
    if (itemCount <= SMALL) return this.#done(runNow(work));
    const { task, abort } = (this.#running = { task: this.#deliver(work), abort: new AbortController() });
    // The first slice would otherwise add to the key press that asked for it, which has a popup to draw.
    this.#settled = new Promise((resolve) => setTimeout(resolve))
      .then(() => runSliced(task, abort.signal))
      .catch((error: unknown) => {
        if (error !== abort.signal.reason) throw error;
      });
  }

  finish(): void {
    if (this.#running) runNow(this.#running.task);
  }

  cancel(): void {
    this.#running?.abort.abort();
    this.#running = undefined;
  }

  *#deliver(work: Task<R>): Task<void> {
    const running = this.#running;
    try {
      this.#done(yield* work);
    } finally {
      if (running === this.#running) this.#running = undefined;
    }
    this.#doneLater();
  }
}
