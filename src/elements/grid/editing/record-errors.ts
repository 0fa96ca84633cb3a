import { isSame } from '../../../engine/data/edit/values.js';
import type { ErrorAnswer, GetError } from '../../../engine/data/editing.js';
import type { GridModel } from '../grid-model.js';

/** Messages by binding. */
export type Errors = ReadonlyMap<string, string>;

export const NO_ERRORS: Errors = new Map();

/** Verdicts are kept for this many records, which is many screenfuls. */
const MAX_KEPT = 2000;

interface Verdict {
  /** The values that it is about. */
  readonly values: readonly unknown[];
  readonly isSlow: boolean;
  /** The snapshot in which those were last found to hold. */
  snapshot: unknown;
  answer: Errors | Promise<Errors>;
  /** Those to show, which are the last verdict's until the answer is in. */
  known: Errors;
}

const messageOf = (thrown: unknown): string => (thrown instanceof Error ? thrown.message : String(thrown));
const isSameList = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((member, index) => isSame(member, b[index]));

/** Asks the validators about whole records, and remembers what they said for as long as a record stays the same. */
export class RecordErrors<T> {
  /** A validator has answered with a promise, so asking may cost a request. */
  isSlow = false;
  readonly #model: GridModel<T>;
  readonly #verdicts = new Map<unknown, Verdict>();
  #validators: readonly GetError<T>[] = [];
  #bindings: readonly string[] = [];
  #inputs: readonly unknown[] = [];

  constructor(model: GridModel<T>) {
    this.#model = model;
  }

  get hasValidators(): boolean {
    const { view, host } = this.#model;
    return !!(view.getError || host.element.itemValidator);
  }

  forget(): void {
    this.#verdicts.clear();
  }

  /** What is known now, without asking. */
  known(item: T): Errors {
    this.#followSettings();
    return this.#verdicts.get(this.#model.view.keyOf(item))?.known ?? NO_ERRORS;
  }

  /** The record's errors in the columns shown. Without `mayHaveChanged`, it is read only once for each snapshot. */
  ask(item: T, mayHaveChanged = false): Errors | Promise<Errors> {
    this.#followSettings();
    if (!this.#validators.length) return NO_ERRORS;
    const { view, snapshot } = this.#model;
    const key = view.keyOf(item);
    const last = this.#verdicts.get(key);
    if (last?.snapshot === snapshot && !mayHaveChanged) return last.answer;
    const values = this.#valuesOf(item);
    // Quick validators are asked again whatever has changed, as their rules may look at other records.
    if (last?.isSlow && isSameList(last.values, values)) {
      last.snapshot = snapshot;
      return last.answer;
    }
    const answer = this.#judge(item);
    const isSlow = answer instanceof Promise;
    const verdict = { values, snapshot, answer, isSlow, known: isSlow ? (last?.known ?? NO_ERRORS) : answer };
    this.isSlow ||= isSlow;
    this.#verdicts.delete(key);
    this.#verdicts.set(key, verdict);
    if (this.#verdicts.size > MAX_KEPT) this.#verdicts.delete(this.#verdicts.keys().next().value);
    if (isSlow) void answer.then((errors) => this.#hear(verdict, errors));
    return answer;
  }

  #hear(verdict: Verdict, errors: Errors): void {
    if (errors.size || verdict.known.size) this.#model.host.element.requestUpdate();
    verdict.answer = verdict.known = errors;
  }

  #followSettings(): void {
    const { view, host, columns } = this.#model;
    const validators = [view.getError, host.element.itemValidator].filter((validator) => !!validator);
    const inputs = [view, columns.visible, ...validators];
    if (isSameList(inputs, this.#inputs)) return;
    const bindings = [...new Set(columns.visible.flatMap(({ binding }) => binding ?? []))];
    const isSameQuestion = isSameList(validators, this.#validators) && isSameList(bindings, this.#bindings);
    if (view !== this.#inputs[0] || !isSameQuestion) this.forget();
    this.#inputs = inputs;
    this.#validators = validators;
    this.#bindings = bindings;
  }

  #valuesOf(item: T): unknown[] {
    const { view, snapshot } = this.#model;
    return [...this.#bindings, ...snapshot.fields.map(({ binding }) => binding)].map((binding) => {
      try {
        const value = view.getValue(item, binding);
        return value instanceof Date ? value.getTime() : value;
      } catch {
        return undefined; // Its cell shows the failure.
      }
    });
  }

  #judge(item: T): Errors | Promise<Errors> {
    const bindings = this.#bindings;
    const answers = bindings.map((binding) => this.#askAbout(item, binding, this.#validators));
    const collect = (all: readonly unknown[]): Errors =>
      new Map(all.flatMap((answer, index) => (answer ? [[bindings[index], String(answer)] as const] : [])));
    return answers.some((answer) => answer instanceof Promise) ? Promise.all(answers).then(collect) : collect(answers);
  }

  /** The first message that a validator has. As in the view, one that fails objects with its failure. */
  #askAbout(item: T, binding: string, [first, ...rest]: readonly GetError<T>[]): ErrorAnswer | Promise<ErrorAnswer> {
    if (!first) return null;
    const orNext = (answer: ErrorAnswer): ErrorAnswer | Promise<ErrorAnswer> =>
      answer || this.#askAbout(item, binding, rest);
    try {
      const answer = first(item, binding, false);
      return answer && typeof answer === 'object' ? Promise.resolve(answer).then(orNext, messageOf) : orNext(answer);
    } catch (thrown) {
      return messageOf(thrown);
    }
  }
}
