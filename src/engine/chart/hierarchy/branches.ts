import { mergeSort } from '../../data/merge-sort.js';
import { sortByRank } from '../../data/ranking.js';
import { forEachIndex } from '../../tasks/chunks.js';
import type { Task } from '../../tasks/task.js';
import { firstFrom } from '../series/decimate.js';
import { TOP, type Hierarchy } from './hierarchy.js';

export type SiblingOrder = 'none' | 'ascending' | 'descending';

/** The shape and the sizes of a hierarchy. Only nodes of some size are anyone's children. All of it answers for `TOP` too. */
export interface Branches {
  sizeOf(node: number): number;
  /** How many levels there are below a node. */
  heightOf(node: number): number;
  childrenOf(node: number): Int32Array;
  /** For each child, its size added to those of the children before it. */
  endsOf(node: number): Float64Array;
}

/** Adds up the sizes. A negative value takes up no room, as nothing can. */
export function* weigh<T>(
  { parents, values }: Hierarchy<T>,
  order: SiblingOrder,
  hidden: ReadonlySet<number>,
): Task<Branches> {
  const { length } = parents;
  // These are shifted by one, so that `TOP` has a place.
  const sizes = new Float64Array(length + 1);
  const heights = new Int32Array(length + 1);
  const families = new Int32Array(length).fill(length + 1);
  yield* forEachIndex(length, (i) => {
    const node = length - 1 - i;
    const family = parents[node] + 1;
    const size = (sizes[node + 1] = hidden.has(node) ? 0 : sizes[node + 1] + (values[node] > 0 ? values[node] : 0));
    if (!size) return;
    sizes[family] += size;
    heights[family] = Math.max(heights[family], heights[node + 1] + 1);
    families[node] = family;
  });
  if (sizes[TOP + 1] === Infinity)
    throw new RangeError('The values are too large to add up. Give them in a larger unit.');

  const { rows: children, ends: bounds } = yield* sortByRank(undefined, { ranks: families, count: length + 1 });
  const count = bounds[length];
  if (order !== 'none') {
    const direction = order === 'ascending' ? 1 : -1;
    yield* mergeSort(
      children.subarray(0, count),
      (a, b) => families[a] - families[b] || direction * (sizes[a + 1] - sizes[b + 1]),
    );
  }
  const ends = new Float64Array(count);
  yield* forEachIndex(count, (i) => {
    ends[i] = sizes[children[i] + 1] + (families[children[i - 1]] === families[children[i]] ? ends[i - 1] : 0);
  });
  return {
    sizeOf: (node) => sizes[node + 1],
    heightOf: (node) => heights[node + 1],
    childrenOf: (node) => children.subarray(bounds[node] ?? 0, bounds[node + 1]),
    endsOf: (node) => ends.subarray(bounds[node] ?? 0, bounds[node + 1]),
  };
}

/** A child, or a run of children that are each too small to see. */
export interface Piece {
  readonly node?: number;
  /** Where it starts and ends among its siblings, in sizes. */
  readonly from: number;
  readonly to: number;
}

/** The children of a node that reach a size, and the runs between them. A run costs its length on screen, not its count. */
export function piecesOf(branches: Branches, parent: number, least: number): Piece[] {
  const [children, ends] = [branches.childrenOf(parent), branches.endsOf(parent)];
  const pieces: Piece[] = [];
  let covered = 0;
  for (let i = 0; i < children.length;) {
    const from = ends[i - 1] ?? 0;
    if (branches.sizeOf(children[i]) < least) {
      // Whatever ends sooner is smaller than the least.
      i = firstFrom(ends, from + least, i + 1);
      continue;
    }
    if (from > covered) pieces.push({ from: covered, to: from });
    pieces.push({ node: children[i], from, to: (covered = ends[i++]) });
  }
  const end = ends.at(-1) ?? 0;
  return end > covered ? [...pieces, { from: covered, to: end }] : pieces;
}
