import { forEachIndex, inChunks, QUICK } from '../tasks/chunks.js';
import type { Task } from '../tasks/task.js';
import { foldForSearch } from '../values/search-text.js';
import { NO_NODE, type Hierarchy } from './hierarchy.js';

export interface Search<T> {
  /** Folded words that a text must all hold, or a test of the record. */
  readonly test: readonly string[] | ((item: T) => boolean);
  readonly keepsDescendants: boolean;
}

/** For each node, 0 if a filter hides it, else `KEPT` or `KEPT_WITH_CHILDREN`. */
export type Kept = Uint8Array;
const KEPT = 1;
export const KEPT_WITH_CHILDREN = 2;

/** Keeps the matches, their ancestors and, if asked, their descendants. */
export function* findKept<T>(hierarchy: Hierarchy<T>, { test, keepsDescendants }: Search<T>): Task<Kept> {
  const { size, items, parents, searchTexts } = hierarchy;
  const kept = new Uint8Array(size);
  if (typeof test !== 'function') {
    const start = searchTexts.length;
    yield* forEachIndex(size - start, (offset) => {
      searchTexts[start + offset] = foldForSearch(hierarchy.textOf(start + offset));
    });
  }
  const matches = (node: number): boolean =>
    typeof test === 'function' ? test(items[node]) : test.every((word) => searchTexts[node].includes(word));
  yield* forEachIndex(size, (node) => {
    const parent = parents[node];
    if ((keepsDescendants && parent !== NO_NODE && kept[parent]) || matches(node)) kept[node] = KEPT;
  });
  const keepAncestors = (from: number, to: number): void => {
    for (let node = size - 1 - from; node >= size - to; node--) {
      if (kept[node] && parents[node] !== NO_NODE) kept[parents[node]] = KEPT_WITH_CHILDREN;
    }
  };
  yield* inChunks(0, size, keepAncestors, QUICK);
  return kept;
}
