import { isSameList } from '../../engine/items/item-values.js';
import { forEachIndex } from '../../engine/tasks/chunks.js';
import { NO_NODE } from '../../engine/tree/hierarchy.js';
import { leavesReached, type Picks } from '../../engine/tree/picks.js';
import type { TreeCore } from './tree-core.js';
import type { TreeItemDetail } from './tree-events.js';

/** How a selection is changed: to one record alone, by one record, or by a range from the last one chosen. */
export type SelectGesture = 'only' | 'toggle' | 'range' | 'add-range';

/** Working out a change to more records than this takes one task, and telling the page of it another. */
const LARGE_CHANGE = 10_000;

/** What the user does to a record, by whatever device, with the events that go with it. */
export class TreeActions<T> {
  /** Resolves when an act that takes long is over. */
  done: Promise<unknown> = Promise.resolve();
  readonly #core: TreeCore<T>;
  #anchorKey: unknown;
  /** What is left to do of a large change. */
  #rest: (() => void)[] = [];

  constructor(core: TreeCore<T>) {
    this.#core = core;
    for (const type of ['keydown', 'click']) core.list.viewport.addEventListener(type, () => this.#catchUp(), true);
  }

  detailOf(node: number): TreeItemDetail<T> {
    const { items, values } = this.#core.model.hierarchy;
    return { item: items[node], value: values[node] };
  }

  setOpen(node: number, isOpen: boolean): void {
    const { model, host } = this.#core;
    const { outline, hierarchy } = model;
    if (!outline.canOpen(node) || model.expansion.isOpen(hierarchy, node) === isOpen) return;
    const detail = this.detailOf(node);
    if (!(isOpen ? host.events.expanding(detail) : host.events.collapsing(detail))) return;
    model.setOpen(hierarchy.keys[node], isOpen);
    if (isOpen) host.events.expanded(detail);
    else host.events.collapsed(detail);
  }

  toggleOpen(node: number): void {
    const { model } = this.#core;
    this.setOpen(node, !model.expansion.isOpen(model.hierarchy, node));
  }

  openSiblings(node: number): void {
    const { model } = this.#core;
    const { outline, hierarchy } = model;
    const siblings = hierarchy.childrenOf(hierarchy.parents[node]);
    const open = forEachIndex(siblings.length, (index) => {
      // The data may have been read anew in the meantime.
      const sibling = model.hierarchy.nodeOfKey(hierarchy.keys[siblings[index]]);
      if (outline.positionOf(siblings[index]) && sibling !== NO_NODE) this.setOpen(sibling, true);
    });
    // Opening a sibling above pushes the row down, perhaps out of sight.
    this.done = model.batch(open).then(() => model.reveal(hierarchy.keys[node]));
  }

  /** Loads a record's children again if they failed to, and tells whether they had. */
  retry(node: number): boolean {
    const { model } = this.#core;
    const key = model.hierarchy.keys[node];
    if (!model.outline.isOpen(node) || !model.lazy.failures.get(key)) return false;
    model.setOpen(key, true);
    return true;
  }

  /** A click or Enter. */
  activate(node: number, gesture: SelectGesture): void {
    const { model, host } = this.#core;
    if (model.hierarchy.isDisabled(node)) return;
    const detail = this.detailOf(node);
    const key = model.hierarchy.keys[node];
    const tell = (): void => {
      const { picks } = model;
      host.events.itemClick({ ...detail, checked: picks.has(picks.hierarchy.nodeOfKey(key)), target: null });
    };
    this.pick(node, gesture);
    if (this.#rest.length) this.#rest.push(tell);
    else tell();
  }

  pick(node: number, gesture: SelectGesture): void {
    const { hierarchy, outline, picks } = this.#core.model;
    const anchor = hierarchy.nodeOfKey(this.#anchorKey);
    const isRange = gesture.endsWith('range') && picks.mode !== 'single' && anchor !== NO_NODE;
    if (isRange) {
      const ends = [Math.max(0, outline.nearestRowOf(anchor)), outline.rowOf(node)];
      return this.pickRows(node, Math.min(...ends), Math.max(...ends) + 1, gesture === 'add-range');
    }
    if (hierarchy.isDisabled(node)) return;
    this.#anchorKey = hierarchy.keys[node];
    if (picks.mode === 'checkboxes') this.#toggleLeaves(node, [node]);
    else if (gesture === 'toggle' && picks.mode === 'multiple') this.#change(node, [node], !picks.has(node));
    else this.#apply(node, picks.only([node]), true);
  }

  /** Shift and an arrow: the selection reaches from where it began to `node`, growing and shrinking with it. */
  extend(from: number, node: number): void {
    const { hierarchy, outline, picks } = this.#core.model;
    let anchor = hierarchy.nodeOfKey(this.#anchorKey);
    if (!outline.positionOf(anchor) || (!picks.has(from) && !hierarchy.isDisabled(from))) anchor = from;
    this.#anchorKey = hierarchy.keys[anchor];
    const isShrinking = (node - from) * (anchor - from) > 0 && picks.has(node);
    const nodes = (isShrinking ? [from] : [from, node]).filter((each) => !hierarchy.isDisabled(each));
    this.#change(node, nodes, !isShrinking);
  }

  /** Picks the rows from `start` up to `end`. Checks are always added to those that there are. */
  pickRows(node: number, start: number, end: number, adds = true): void {
    const { hierarchy, outline, picks } = this.#core.model;
    const nodes = outline.nodes.subarray(start, end).filter((each) => !hierarchy.isDisabled(each));
    if (picks.mode === 'checkboxes') {
      // An open parent stands for its rows, some of which may be outside the range.
      const tops = nodes.filter((each) => !outline.childCountOf(each));
      this.#change(node, leavesReached(hierarchy, outline.kept, tops), true);
    } else if (adds) this.#change(node, nodes, true);
    else this.#apply(node, picks.only(nodes), true);
  }

  /** Picks all that shows or, if it all is picked, none of it. */
  toggleAll(node: number): void {
    const { hierarchy, outline, picks } = this.#core.model;
    if (picks.mode === 'checkboxes') {
      const roots = hierarchy.childrenOf(NO_NODE);
      return this.#toggleLeaves(node, outline.kept ? roots.filter((root) => outline.positionOf(root)) : roots);
    }
    const nodes = outline.nodes.filter((each) => !hierarchy.isDisabled(each));
    this.#change(node, nodes, !nodes.every((each) => picks.has(each)));
  }

  /** Ends a large change at once, as the next act builds on it. */
  #catchUp(): void {
    for (const step of this.#rest.splice(0)) step();
  }

  #toggleLeaves(node: number, tops: readonly number[]): void {
    const { hierarchy, outline, picks } = this.#core.model;
    const leaves = leavesReached(hierarchy, outline.kept, tops);
    this.#change(node, leaves, !leaves.every((leaf) => picks.has(leaf)));
  }

  #change(node: number, nodes: Iterable<number>, isPicked: boolean): void {
    const { model, host } = this.#core;
    const { itemCount, sourceItemCount } = host.view().snapshot;
    // Once the whole tree is at hand, a value that no record has is stale, and the user has no other way to be rid of it.
    const keepsStrays = model.hierarchy.isPartial || itemCount < sourceItemCount;
    this.#apply(node, model.picks.with(nodes, isPicked, keepsStrays), isPicked);
  }

  #apply(node: number, picks: Picks<T>, isPicked: boolean): void {
    const { model, host } = this.#core;
    if (!host.isMutable() || isSameList(picks.nodes, model.picks.nodes)) return;
    if (Math.abs(picks.nodes.length - model.picks.nodes.length) <= LARGE_CHANGE)
      return this.#publish(node, picks, isPicked);
    this.#rest.push(() => this.#publish(node, picks, isPicked));
    this.done = new Promise((resolve) => setTimeout(resolve)).then(() => this.#catchUp());
  }

  #publish(node: number, picks: Picks<T>, isPicked: boolean): void {
    const { host } = this.#core;
    const item = picks.hierarchy.items[node];
    if (picks.mode === 'checkboxes') {
      const detail = {
        item,
        checked: isPicked,
        get checkedItems() {
          return picks.items;
        },
      };
      if (!host.events.checking(detail)) return;
      host.edit(picks);
      host.events.checked(detail);
    } else {
      const detail = {
        item,
        get selectedItems() {
          return picks.items;
        },
      };
      if (!host.events.selecting(detail)) return;
      host.edit(picks);
      host.events.selected(detail);
    }
  }
}
