import type { GroupDescription } from '../../../engine/data/query.js';
import { levelId, type GroupPath, type PlainKey } from './group-path.js';

/** What was chosen for one group, and for those inside it. */
export class GroupChoice {
  isOpen?: boolean;
  readonly #below = new Map<string, Map<PlainKey, GroupChoice>>();

  constructor(readonly path: GroupPath = []) {}

  /** The choices among the groups inside it, by key. */
  inside(description: GroupDescription): ReadonlyMap<PlainKey, GroupChoice> | undefined {
    return this.#below.get(levelId(description));
  }

  find(path: GroupPath): GroupChoice | undefined {
    return path.reduce<GroupChoice | undefined>((choice, step) => choice?.inside(step)?.get(step.key), this);
  }

  set([step, ...rest]: GroupPath, isOpen: boolean | undefined): void {
    if (!step) return void (this.isOpen = isOpen);
    const siblings = this.#below.get(levelId(step)) ?? new Map<PlainKey, GroupChoice>();
    const choice = siblings.get(step.key) ?? new GroupChoice([...this.path, step]);
    this.#below.set(levelId(step), siblings.set(step.key, choice));
    choice.set(rest, isOpen);
  }

  *[Symbol.iterator](): Generator<GroupChoice> {
    if (this.isOpen !== undefined) yield this;
    for (const siblings of this.#below.values()) for (const choice of siblings.values()) yield* choice;
  }
}

const isObject = (key: unknown): key is object => typeof key === 'object' && key !== null;

/** What was chosen for the records of a tree. One that is its own identity is held weakly, so old data can go. */
export class RecordChoices {
  readonly byKey = new Map<unknown, boolean>();
  #byObject?: WeakMap<object, boolean>;

  get isEmpty(): boolean {
    return !this.byKey.size && !this.#byObject;
  }

  get(key: unknown): boolean | undefined {
    return isObject(key) ? this.#byObject?.get(key) : this.byKey.get(key);
  }

  set(key: unknown, isOpen: boolean | undefined): void {
    if (isOpen === undefined) void (isObject(key) ? this.#byObject?.delete(key) : this.byKey.delete(key));
    else if (isObject(key)) (this.#byObject ??= new WeakMap()).set(key, isOpen);
    else this.byKey.set(key, isOpen);
  }
}

/** Which rows are open: some levels, and the exceptions. Without a `level`, the one that the page declares counts. */
export class Choices {
  readonly groups = new GroupChoice();
  readonly records = new RecordChoices();

  constructor(readonly level?: number) {}
}
