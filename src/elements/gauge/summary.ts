import type { Aggregate } from '../../engine/data/query.js';
import { asError } from '../../engine/data/runner.js';
import type { Snapshot, View } from '../../engine/data/view.js';

export interface Question<T> {
  readonly view: View<T>;
  readonly binding: string | undefined;
  readonly aggregate: Aggregate<T>;
}

export interface Answer {
  readonly value?: unknown;
  readonly error?: Error;
}

interface Request {
  readonly control: AbortController;
  readonly over: Promise<unknown>;
}

async function ask<T>({ view, binding, aggregate }: Question<T>, signal: AbortSignal): Promise<Answer> {
  try {
    const isCount = aggregate === 'count-all';
    const [row] = await view.summarize({ values: isCount ? [] : [{ binding: binding ?? '', aggregate }], signal });
    return { value: isCount ? row.count : row.values[0] };
  } catch (cause) {
    return { error: asError(cause) };
  }
}

/** Keeps one aggregate of a view up to date. An answer never replaces that to a later request. */
export class Summary<T> {
  /** The last answer stays while the next is worked out, unless the question is another. */
  answer?: Answer;
  readonly #answered: () => void;
  #question?: Question<T>;
  #snapshot?: Snapshot<T>;
  #requests: Request[] = [];

  constructor(answered: () => void) {
    this.#answered = answered;
  }

  /** Resolves when the latest request is answered or given up. Undefined with none under way. */
  get pending(): Promise<unknown> | undefined {
    return this.#requests.at(-1)?.over;
  }

  follow(question: Question<T> | undefined): void {
    const last = this.#question;
    if (
      question?.view !== last?.view ||
      question?.binding !== last?.binding ||
      question?.aggregate !== last?.aggregate
    ) {
      // A framework may hand over a new function on each render, which must not blank the gauge.
      const isAlike = typeof question?.aggregate === 'function' && typeof last?.aggregate === 'function';
      if (!isAlike) this.answer = undefined;
      this.stop();
    }
    this.#question = question;
    if (!question) return;
    const { view } = question;
    // The view tells of its own failure, and must be asked again once it is mended.
    if (view.error) return this.stop();
    if (view.snapshot === this.#snapshot || view.status === 'loading') return;
    this.#snapshot = view.snapshot;
    // The oldest request is left to finish, so that a stream of changes cannot starve the gauge.
    this.#drop(1, Infinity);
    const control = new AbortController();
    const { signal } = control;
    const request = { control, over: new Promise((resolve) => signal.addEventListener('abort', resolve)) };
    this.#requests.push(request);
    void ask(question, signal).then((answer) => {
      if (signal.aborted) return;
      this.answer = answer;
      this.#drop(0, this.#requests.indexOf(request) + 1);
      this.#answered();
    });
  }

  stop(): void {
    this.#drop(0, Infinity);
    this.#snapshot = undefined;
  }

  #drop(start: number, count: number): void {
    for (const { control } of this.#requests.splice(start, count)) control.abort();
  }
}
