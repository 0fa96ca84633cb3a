import type { Change } from './change.js';

const MAX_STEPS = 1000;
/** The newest step is kept however large it is. */
const MAX_CHANGES = 1_000_000;

export type Step<T> = Change<T>[];

/** The steps to undo and to redo, the next one last. A step to redo holds what undoing it changed. */
export class History<T> {
  done: Step<T>[] = [];
  undone: Step<T>[] = [];
  #batches = 0;
  #batchStep: Step<T> | undefined;

  /** Adds a step, or makes the changes part of `earlier` if that is still the last one. */
  add(changes: readonly Change<T>[], earlier?: Step<T>): Step<T> {
    const { done } = this;
    let step = done.at(-1);
    if (step && (step === earlier || step === this.#batchStep)) for (const change of changes) step.push(change);
    else {
      done.push((step = changes.slice()));
      let size = done.reduce((total, { length }) => total + length, 0);
      while (done.length > MAX_STEPS || (size > MAX_CHANGES && done.length > 1)) size -= done.shift()?.length ?? 0;
    }
    if (this.#batches) this.#batchStep = step;
    this.undone = [];
    return step;
  }

  /** Makes one step of all that `changes` adds. */
  batch<R>(changes: () => R): R {
    this.#batches++;
    try {
      return changes();
    } finally {
      if (!--this.#batches) this.#batchStep = undefined;
    }
  }

  /** Takes changes out of these steps, and drops the steps that are left with none. */
  forget(steps: Iterable<Step<T>>, changes: ReadonlySet<Change<T>>): void {
    for (const step of steps) for (const change of step.splice(0)) if (!changes.has(change)) step.push(change);
    this.done = this.done.filter(({ length }) => length);
    this.undone = this.undone.filter(({ length }) => length);
  }
}
