import { inChunks, QUICK } from '../../tasks/chunks.js';
import type { Task } from '../../tasks/task.js';
import { ROOT } from '../root.js';

const NONE = -1;

/** A tree in reading order. All but `rows` hold and are counted in indexes of `rows`. */
export interface Layout {
  readonly rows: Int32Array;
  readonly parents: Int32Array;
  readonly ends: Int32Array;
  readonly levels: Int32Array;
  readonly positions: Int32Array;
  /** How many children each has. */
  readonly counts: Int32Array;
  /** Where each root stands. */
  readonly roots: Int32Array;
  readonly depth: number;
}

/**
 * Puts each of `roots` before its descendants among `kept`, whose order is that of siblings. `held` gives some rows
 * another place among their siblings.
 */
export function* layOut(
  parentRows: Int32Array,
  kept: Int32Array,
  rootRows: Int32Array,
  held: ReadonlyMap<number, number> = new Map(),
): Task<Layout> {
  const { length } = kept;
  const firsts = new Int32Array(parentRows.length).fill(NONE);
  const nexts = new Int32Array(parentRows.length).fill(NONE);
  const chain = (from: number, to: number) => {
    for (let i = from; i < to; i++) {
      const row = kept[length - 1 - i];
      const parent = parentRows[row];
      if (i + 1 < rootRows.length) nexts[rootRows[i]] = rootRows[i + 1];
      if (parent === ROOT || (held.size && held.has(row))) continue;
      nexts[row] = firsts[parent];
      firsts[parent] = row;
    }
  };
  yield* inChunks(0, length, chain, QUICK);
  for (const [row, position] of held) {
    let [links, at] = [firsts, parentRows[row]];
    for (let i = 0; i < position && links[at] !== NONE; i++, links = nexts) at = links[at];
    nexts[row] = links[at];
    links[at] = row;
  }

  yield;
  const [rows, parents, ends, levels, positions, counts] = Array.from({ length: 6 }, () => new Int32Array(length));
  const roots = new Int32Array(rootRows.length);
  let [row, parent, position, depth] = [rootRows[0], ROOT, 0, 0];
  const walk = (from: number, to: number) => {
    for (let i = from; i < to; i++) {
      rows[i] = row;
      parents[i] = parent;
      positions[i] = position;
      if (parent === ROOT) roots[position] = i;
      else {
        levels[i] = levels[parent] + 1;
        counts[parent]++;
      }
      depth = Math.max(depth, levels[i] + 1);
      row = firsts[row];
      parent = i;
      position = 0;
      // With no child to go down to, it goes up to the nearest record that has a next sibling.
      for (; row === NONE && parent !== ROOT; parent = parents[parent]) {
        ends[parent] = i + 1;
        row = nexts[rows[parent]];
        position = positions[parent] + 1;
      }
    }
  };
  yield* inChunks(0, length, walk, QUICK);
  return { rows, parents, ends, levels, positions, counts, roots, depth };
}
