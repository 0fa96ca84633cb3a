import { hasFields } from '../data/bindings.js';
import { forEachIndex } from '../tasks/chunks.js';
import type { Task } from '../tasks/task.js';
import { NO_NODE, type Hierarchy } from './hierarchy.js';
import { KEPT_WITH_CHILDREN, type Kept } from './matches.js';

export type PickMode = 'single' | 'multiple' | 'checkboxes';

/** The states are bits, so that a parent's is the union of its children's. */
const OFF = 1;
const ON = 2;
const MIXED = OFF | ON;

function followChildren<T>({ size, parents, ends }: Hierarchy<T>, states: Uint8Array): void {
  const below = new Uint8Array(size);
  for (let node = size - 1; node >= 0; node--) {
    if (ends[node] > node + 1) states[node] = below[node];
    if (parents[node] !== NO_NODE) below[parents[node]] |= states[node];
  }
}

function pickedNodes(states: Uint8Array): Int32Array {
  const nodes = new Int32Array(states.length);
  let count = 0;
  for (let node = 0; node < states.length; node++) if (states[node] === ON) nodes[count++] = node;
  return nodes.slice(0, count);
}

function entriesAt<E>(entries: readonly E[], nodes: Int32Array): E[] {
  const found = new Array<E>(nodes.length);
  for (let index = 0; index < nodes.length; index++) found[index] = entries[nodes[index]];
  return found;
}

/** The selected or checked nodes of one hierarchy. With checkboxes, a parent's state follows from its children's. */
export class Picks<T> {
  /** The values of the picked nodes in the tree's order, and then the `strays`. */
  readonly values: readonly unknown[];
  readonly nodes: Int32Array;
  readonly #states: Uint8Array;

  /** `strays` are values that no record has, which may yet be loaded. */
  constructor(
    readonly hierarchy: Hierarchy<T>,
    readonly mode: PickMode,
    states: Uint8Array = new Uint8Array(hierarchy.size).fill(OFF),
    readonly strays: readonly unknown[] = [],
  ) {
    if (mode === 'checkboxes') followChildren(hierarchy, states);
    const nodes = (this.nodes = pickedNodes(states));
    this.#states = states;
    this.values = Object.freeze(entriesAt(hierarchy.values, nodes).concat(strays));
  }

  get items(): T[] {
    return entriesAt(this.hierarchy.items, this.nodes);
  }

  has(node: number): boolean {
    return this.#states[node] === ON;
  }

  stateOf(node: number): boolean | 'mixed' {
    return this.#states[node] === MIXED ? 'mixed' : this.has(node);
  }

  /** Picks these nodes and no others. Disabled ones among several stay as they are. */
  only(nodes: Iterable<number>): Picks<T> {
    const { hierarchy, mode } = this;
    const states = new Uint8Array(hierarchy.size).fill(OFF);
    for (const node of nodes) states[node] = ON;
    if (mode !== 'single') for (const node of this.nodes) if (hierarchy.isDisabled(node)) states[node] = ON;
    return new Picks(hierarchy, mode, states);
  }

  with(nodes: Iterable<number>, isPicked: boolean, keepsStrays: boolean): Picks<T> {
    const states = this.#states.slice();
    for (const node of nodes) states[node] = isPicked ? ON : OFF;
    return new Picks(this.hierarchy, this.mode, states, keepsStrays ? this.strays : []);
  }
}

/**
 * The leaves that checking these nodes, in rising order, would change. It stops at what is disabled, and at what a
 * filter hides among children that it shows. A node whose children are all hidden stands for them all.
 */
export function leavesReached<T>(hierarchy: Hierarchy<T>, kept: Kept | undefined, tops: Iterable<number>): number[] {
  const { parents, ends } = hierarchy;
  const leaves = [];
  for (const top of tops) {
    for (let node = top; node < ends[top];) {
      const isHidden = kept && !kept[node] && kept[parents[node]] === KEPT_WITH_CHILDREN;
      if (isHidden || hierarchy.isDisabled(node)) node = ends[node];
      else if (hierarchy.isLeaf(node++)) leaves.push(node - 1);
    }
  }
  return leaves;
}

/** Finds the nodes that have some values. */
class Wanted<T> {
  readonly #values = new Map<unknown, unknown>();
  readonly #found = new Set<unknown>();
  readonly #nodes = new Set<number>();

  constructor(readonly hierarchy: Hierarchy<T>) {}

  /** The record that has the value, if it is known, is taken in place of any other with the same. */
  add(value: unknown, item?: T): void {
    const { hierarchy } = this;
    const record = item ?? (hasFields(value) && !hierarchy.shape.options.selectedValuePath ? (value as T) : undefined);
    const node = record === undefined ? NO_NODE : hierarchy.nodeOf(record);
    if (node !== NO_NODE) this.#nodes.add(node);
    else this.addLost(value);
  }

  addLost(value: unknown): void {
    this.#values.set(this.hierarchy.shape.tokenOf(value), value);
  }

  takes(node: number): boolean {
    if (this.#nodes.has(node)) return true;
    if (!this.#values.size) return false;
    let token = this.hierarchy.shape.tokenOf(this.hierarchy.values[node]);
    // A record with no key is posted as its text, and comes back so.
    if (typeof token === 'object' && !this.#values.has(token)) token = this.hierarchy.textOf(node);
    if (!this.#values.has(token)) return false;
    this.#found.add(token);
    return true;
  }

  *strays(): Task<unknown[]> {
    const strays: unknown[] = [];
    const entries = this.#found.size < this.#values.size ? this.#values.entries() : undefined;
    yield* forEachIndex(entries ? this.#values.size : 0, () => {
      const entry = entries?.next().value;
      if (entry && !this.#found.has(entry[0])) strays.push(entry[1]);
    });
    return strays;
  }
}

/**
 * Picks the nodes that have these values. The records that `last` knew stay as they were, whatever their values now are.
 * A checked parent checks the new records below it, unless the values themselves tell which of them are checked.
 */
export function* resolvePicks<T>(
  hierarchy: Hierarchy<T>,
  mode: PickMode,
  values: readonly unknown[],
  last?: Picks<T>,
  items?: readonly T[],
): Task<Picks<T>> {
  if (!values.length && !last?.nodes.length) return new Picks(hierarchy, mode);
  const { size, keys, parents, ends } = hierarchy;
  const wanted = new Wanted(hierarchy);
  yield* forEachIndex(values.length, (index) =>
    last ? wanted.addLost(values[index]) : wanted.add(values[index], items?.[index]),
  );
  yield* forEachIndex(last?.nodes.length ?? 0, (index) => {
    const old = last?.nodes[index] ?? NO_NODE;
    if (hierarchy.nodeOfKey(last?.hierarchy.keys[old]) === NO_NODE) wanted.addLost(last?.hierarchy.values[old]);
  });

  const states = new Uint8Array(size).fill(OFF);
  const olds = new Int32Array(size);
  /** How many nodes are picked before each one, which tells at once whether any below a node is. */
  const before = new Int32Array(size + 1);
  yield* forEachIndex(size, (node) => {
    const old = (olds[node] = last?.hierarchy.nodeOfKey(keys[node]) ?? NO_NODE);
    const hasRoom = mode !== 'single' || !before[node];
    const isOn = hasRoom && (old === NO_NODE ? wanted.takes(node) : last?.has(old));
    if (isOn) states[node] = ON;
    before[node + 1] = before[node] + (isOn ? 1 : 0);
  });

  if (mode === 'checkboxes') {
    const spreads = new Uint8Array(size);
    yield* forEachIndex(size, (node) => {
      const old = olds[node];
      if (spreads[parents[node]] && old === NO_NODE && !hierarchy.isDisabled(node)) {
        states[node] = ON;
        spreads[node] = 1;
      } else if (states[node] === ON) {
        const isAlone = before[ends[node]] === before[node + 1];
        spreads[node] = isAlone || last?.hierarchy.isUnloaded(old) ? 1 : 0;
      }
    });
  }
  const strays = yield* wanted.strays();
  yield;
  return new Picks(hierarchy, mode, states, strays);
}
