import type { Snapshot, View } from '../../../engine/data/view.js';
import { Choices } from './choices.js';
import type { GroupPath } from './group-path.js';

/** How many levels of group rows stand above a snapshot's records. */
export function groupDepth<T>({ groups }: Snapshot<T>): number {
  let depth = 0;
  for (let [group] = groups; group; [group] = group.groups) depth++;
  return depth;
}

/** Decides whether a group or a record is open. It goes by keys, so it outlasts any snapshot. */
export class Expansion {
  /** Goes up with every change. */
  version = 0;
  choices = new Choices();
  #declaredLevel = Infinity;
  /** What the user does to a filtered tree lasts only as long as that filter. */
  #whileFiltered?: Choices;
  #filterId = '';

  constructor(declaredLevel: number) {
    this.#declaredLevel = declaredLevel;
  }

  /** How many levels are open, but for the exceptions. */
  get level(): number {
    return this.#whileFiltered?.level ?? this.choices.level ?? this.#declaredLevel;
  }

  /** Whether no record of a tree can be closed, which saves asking about each. */
  get opensAllRecords(): boolean {
    return this.level === Infinity && this.choices.records.isEmpty && (this.#whileFiltered?.records.isEmpty ?? true);
  }

  declareLevel(level: number): void {
    if (level === this.#declaredLevel) return;
    this.#declaredLevel = level;
    this.restore(new Choices());
  }

  followFilter(filterId: string): void {
    if (filterId === this.#filterId) return;
    this.#filterId = filterId;
    this.#whileFiltered = filterId ? new Choices() : undefined;
    this.version++;
  }

  restore(choices: Choices): void {
    this.choices = choices;
    this.#whileFiltered &&= new Choices();
    this.version++;
  }

  openLevels(level: number): void {
    if (this.#whileFiltered) this.#whileFiltered = new Choices(level);
    else this.choices = new Choices(level === this.#declaredLevel ? undefined : level);
    this.version++;
  }

  /** The choices that groups go by. A filter opens none of them, so they are set aside only for a level. */
  get groupChoices(): Choices['groups'] {
    return (this.#whileFiltered?.level === undefined ? this.choices : this.#whileFiltered).groups;
  }

  isGroupOpen(path: GroupPath): boolean {
    return this.groupChoices.find(path)?.isOpen ?? path.length <= this.level;
  }

  setGroup(path: GroupPath, isOpen: boolean): void {
    this.groupChoices.set(path, isOpen === path.length <= this.level ? undefined : isOpen);
    this.version++;
  }

  /** What was chosen for one record, if anything that counts now. */
  chosenFor<T>(view: View<T>, snapshot: Snapshot<T>, index: number): boolean | undefined {
    const passing = this.#whileFiltered;
    const item = passing || !this.choices.records.isEmpty ? snapshot.itemAt(index) : undefined;
    if (item === undefined) return undefined;
    const key = view.keyOf(item);
    const chosen = passing?.records.get(key);
    if (chosen !== undefined || passing?.level !== undefined) return chosen;
    return (passing && snapshot.tree?.leadsToMatchAt(index)) || this.choices.records.get(key);
  }

  /** `isUsual` says that the level alone would give the same. */
  setRecord(key: unknown, isOpen: boolean, isUsual: boolean): void {
    if (this.#whileFiltered) this.#whileFiltered.records.set(key, isOpen);
    else this.choices.records.set(key, isUsual ? undefined : isOpen);
    this.version++;
  }
}
