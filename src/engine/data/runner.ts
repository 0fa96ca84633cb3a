import { runNow, runSliced, type Task } from '../tasks/task.js';

export const asError = (cause: unknown): Error =>
  cause instanceof Error ? cause : new Error(String(cause), { cause });

interface Run {
  readonly task: Task<void>;
  readonly controller: AbortController;
}

/**
 * Keeps an outcome up to date with changes: in slices, or at once when it is asked for. The work changes nothing that
 * can be seen, but returns a function that does, so a run can be dropped at any pause.
 */
export class Runner {
  /** How many changes there have been, and how many of them are in the outcome or have failed. */
  changes = 0;
  settled = 0;
  /** Why the last run failed, until the next change. */
  error: Error | null = null;
  /** While above zero, no run starts by itself. */
  holds = 0;
  #run: Run | undefined;
  #isWorking = false;
  readonly #work: () => Task<() => void>;
  readonly #report: () => void;

  constructor(work: () => Task<() => void>, report: () => void) {
    this.#work = work;
    this.#report = report;
  }

  /** Notes a change. One that lets the current run finish first cannot starve it, however often it comes. */
  invalidate(cancelsRun = true): void {
    this.changes++;
    this.error = null;
    if (cancelsRun) {
      this.#run?.controller.abort();
      this.#run = undefined;
    }
    this.proceed();
  }

  /** Starts a run if one is due, and reports the state. */
  proceed(): void {
    if (!this.#run && !this.holds && this.settled < this.changes) {
      const { task, controller } = this.#start();
      runSliced(task, controller.signal).then(
        () => this.proceed(),
        // A run deals with its own failure, so this is only ever its cancellation.
        () => undefined,
      );
    }
    this.#report();
  }

  /** Finishes the work at once, and throws if it failed. */
  finish(): void {
    if (this.#isWorking) throw new Error("A filter, sort key or calculated field cannot read its own view's results.");
    // A listener may change the view again.
    while (this.settled < this.changes) {
      runNow((this.#run ?? this.#start()).task);
      this.proceed();
    }
    if (this.error) throw this.error;
  }

  #start(): Run {
    const controller = new AbortController();
    return (this.#run = { controller, task: this.#steps(controller.signal) });
  }

  *#steps(signal: AbortSignal): Task<void> {
    const { changes } = this;
    const work = this.#work();
    for (let isDone = false; !isDone;) {
      let error = null;
      this.#isWorking = true;
      try {
        const step = work.next();
        if (step.done && !signal.aborted) step.value();
        isDone = !!step.done;
      } catch (cause) {
        error = asError(cause);
        isDone = true;
      }
      this.#isWorking = false;
      // User code that the work calls may itself have changed the view.
      if (signal.aborted) return;
      if (isDone) {
        this.#run = undefined;
        this.settled = changes;
        this.error = error;
      } else yield;
    }
  }
}
