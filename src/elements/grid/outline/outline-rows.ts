import type { Group, Snapshot, View } from '../../../engine/data/view.js';
import { lastAtOrBelow } from '../../../ui/scroll/search.js';
import { recordRows, type RowDescription, type RowModel } from '../rows/row-model.js';
import type { GroupChoice } from './choices.js';
import { groupDepth, type Expansion } from './expansion.js';
import { Folds } from './folds.js';
import { chainAt, chainTo, findGroup, pathOf, plainKey, type GroupPath } from './group-path.js';
import { ShownGroups } from './shown-groups.js';

/** The paths of the groups that have had a row, by which they are found again in later snapshots. */
export const knownPaths = new WeakMap<object, GroupPath>();

/** A record that is being added on the new-row line stays there, outside the groups: it is the first or the last. */
export type LooseRecord = 'first' | 'last' | undefined;

/**
 * The rows of a snapshot that has groups or a tree. It holds the groups that show and the stretches that are hidden, and
 * nothing for each record.
 */
export class OutlineRows<T> implements RowModel<T> {
  readonly count: number;
  readonly folds = new Folds();
  /** The groups that get rows, which is none where the page draws its own. */
  readonly groups: readonly Group<T>[];
  readonly groupDepth: number;
  readonly #records: RowModel<T>;
  readonly #heads = new ShownGroups<T>();
  readonly #first: number;
  readonly #end: number;
  readonly #view: View<T>;
  readonly #expansion: Expansion;

  constructor(
    view: View<T>,
    readonly snapshot: Snapshot<T>,
    expansion: Expansion,
    { showsGroups, loose }: { readonly showsGroups: boolean; readonly loose: LooseRecord },
  ) {
    this.#view = view;
    this.#expansion = expansion;
    this.#records = recordRows(view, snapshot);
    // A loose record joins its neighbour's group, and has one of its own only where it is alone.
    this.groups = showsGroups && !(loose && snapshot.itemCount === 1) ? snapshot.groups : [];
    this.groupDepth = showsGroups ? groupDepth(snapshot) : 0;
    this.#first = loose === 'first' ? 1 : 0;
    this.#end = snapshot.itemCount - (loose === 'last' ? 1 : 0);
    if (this.groups.length) this.#addGroups(this.groups, expansion.groupChoices);
    else this.#foldTree(0, snapshot.itemCount);
    this.count = snapshot.itemCount - this.folds.hiddenCount + this.#heads.count;
  }

  at(index: number): RowDescription<T> {
    const at = this.#headAtOrBefore(index);
    if (this.#rowOfHead(at) === index) return this.rowOfGroup(this.#heads.at(at));
    return this.#records.at(this.folds.shownAt(index - at - 1));
  }

  indexOf(row: RowDescription<T>): number {
    const { kind, item, itemIndex = -1 } = row;
    const hasStayed = kind === 'data' && item !== undefined && this.snapshot.itemAt(itemIndex) === item;
    if (!row.group) return this.rowOfItem(hasStayed ? itemIndex : this.#records.indexOf(row));
    const path = knownPaths.get(row.group);
    const group = chainTo(this.groups, row.group) ? row.group : path && findGroup(this.groups, path);
    if (!group) return -1;
    // Nested groups share their start, and the innermost comes last.
    let at = lastAtOrBelow(this.#heads.count, (index) => this.#heads.at(index).start, group.start);
    while (at >= 0 && this.#heads.at(at).level > group.level) at--;
    return at >= 0 && this.#heads.at(at) === group ? this.#rowOfHead(at) : -1;
  }

  rowOfItem(itemIndex: number): number {
    if (itemIndex < 0 || this.folds.hides(itemIndex)) return -1;
    const heads = lastAtOrBelow(this.#heads.count, (index) => this.#startOf(this.#heads.at(index)), itemIndex) + 1;
    return this.folds.shownBefore(itemIndex) + heads;
  }

  itemsBefore(index: number): number {
    const at = this.#headAtOrBefore(index);
    return this.#rowOfHead(at) === index ? this.#startOf(this.#heads.at(at)) : this.folds.shownAt(index - at - 1);
  }

  rowOfGroup(group: Group<T>): RowDescription<T> {
    const path = knownPaths.get(group) ?? pathOf(chainTo(this.groups, group) ?? []);
    knownPaths.set(group, path);
    return { kind: 'group', key: `\0${JSON.stringify(path)}`, groupedBy: group.description.binding, group };
  }

  /** The groups whose rows stand above a record, outermost first. */
  groupsAround(itemIndex: number): Group<T>[] {
    return itemIndex < this.#first || itemIndex >= this.#end ? [] : chainAt(this.groups, itemIndex);
  }

  /** The row of a record's parent or innermost group, or of the group around a group. */
  parentOf({ group, itemIndex }: RowDescription<T>): RowDescription<T> | undefined {
    const parent = itemIndex === undefined ? -1 : (this.snapshot.tree?.parentAt(itemIndex) ?? -1);
    if (parent >= 0) return this.#records.at(parent);
    const around = group ? chainTo(this.groups, group)?.at(-2) : this.groupsAround(itemIndex ?? -1).at(-1);
    return around && this.rowOfGroup(around);
  }

  /** From 0, counting groups and then the levels of the tree. */
  levelOf({ group, itemIndex = 0 }: RowDescription<T>): number {
    return group?.level ?? this.groupDepth + (this.snapshot.tree?.levelAt(itemIndex) ?? 0);
  }

  /** Undefined for a row that has nothing to open. */
  isOpen({ kind, group, itemIndex }: RowDescription<T>): boolean | undefined {
    if (group) return this.#expansion.isGroupOpen(knownPaths.get(group) ?? []);
    if (kind !== 'data' || itemIndex === undefined) return undefined;
    const children = this.snapshot.tree?.childrenAt(itemIndex) ?? 'none';
    if (children === 'none') return undefined;
    if (children === 'loaded') return this.#isParentOpen(itemIndex);
    // A level loads nothing, or a whole tree would be fetched unasked.
    return children !== 'failed' && !!this.#expansion.chosenFor(this.#view, this.snapshot, itemIndex);
  }

  #isParentOpen(itemIndex: number): boolean {
    const expansion = this.#expansion;
    return (
      expansion.chosenFor(this.#view, this.snapshot, itemIndex) ??
      this.groupDepth + (this.snapshot.tree?.levelAt(itemIndex) ?? 0) < expansion.level
    );
  }

  #startOf({ start }: Group<T>): number {
    return Math.max(start, this.#first);
  }

  #rowOfHead(place: number): number {
    return place < 0 ? NaN : this.folds.shownBefore(this.#startOf(this.#heads.at(place))) + place;
  }

  #headAtOrBefore(row: number): number {
    return lastAtOrBelow(this.#heads.count, (place) => this.#rowOfHead(place), row);
  }

  #addGroups(groups: readonly Group<T>[], around: GroupChoice | undefined): void {
    const [{ description, level, groups: inner }] = groups;
    const choices = around?.inside(description);
    const isUsuallyOpen = level < this.#expansion.level;
    const hasRowsBetween = isUsuallyOpen && inner.length > 0;
    let from = 0;
    for (let at = 0; (choices || hasRowsBetween) && at < groups.length; at++) {
      const choice = choices?.get(plainKey(groups[at].key));
      if (!choice && !hasRowsBetween) continue;
      const isOpen = choice?.isOpen ?? isUsuallyOpen;
      this.#addAlike(groups, from, at, isUsuallyOpen);
      from = at + 1;
      if (isOpen && inner.length) {
        this.#heads.add(groups, at, from);
        this.#addGroups(groups[at].groups, choice);
      } else this.#addAlike(groups, at, from, isOpen);
    }
    this.#addAlike(groups, from, groups.length, isUsuallyOpen);
  }

  /** Adds neighbours that are all closed, or all open and innermost. */
  #addAlike(groups: readonly Group<T>[], from: number, to: number, isOpen: boolean): void {
    if (to <= from) return;
    const start = this.#startOf(groups[from]);
    const end = Math.min(groups[to - 1].start + groups[to - 1].itemCount, this.#end);
    this.#heads.add(groups, from, to);
    if (isOpen) this.#foldTree(start, end);
    else this.folds.hide(start, end);
  }

  #foldTree(start: number, end: number): void {
    const { tree } = this.snapshot;
    if (!tree || this.#expansion.opensAllRecords) return;
    for (let index = start; index < end; index++) {
      const after = tree.endAt(index);
      if (after === index + 1 || this.#isParentOpen(index)) continue;
      this.folds.hide(index + 1, after);
      index = after - 1;
    }
  }
}
