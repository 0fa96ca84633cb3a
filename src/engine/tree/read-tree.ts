import { hasFields } from '../data/bindings.js';
import { forEachIndex } from '../tasks/chunks.js';
import type { Task } from '../tasks/task.js';
import { Hierarchy, NO_NODE, type Loaded, type Roots } from './hierarchy.js';
import type { Shape } from './shape.js';

/** Reads a tree so that its records keep the keys that they had in the `last` reading. */
export function* readTree<T>(
  shape: Shape<T>,
  roots: Roots<T>,
  loaded: Loaded<T>,
  last: Hierarchy<T>,
): Task<Hierarchy<T>> {
  const { identities } = last;
  for (;;) {
    const hierarchy = yield* new Hierarchy(shape, identities).read(roots, loaded);
    if (hierarchy.clash === 'key') {
      yield* forEachIndex(last.size, (node) =>
        identities.place(last.ownKeyOf(node), last.parentKeyOf(node), last.keys[node]),
      );
      identities.isByPlace = true;
    } else if (!hierarchy.clash && !(yield* findHeirs(hierarchy, last, loaded))) return hierarchy;
  }
}

/**
 * A fresh record with no key takes over from one that is gone and had its text, under the same parent. Tells whether
 * the tree must be read again, for the children that were loaded for such a record.
 */
function* findHeirs<T>(fresh: Hierarchy<T>, last: Hierarchy<T>, loaded: Loaded<T>): Task<boolean> {
  // What a filter hides is not gone.
  if (!fresh.isWhole || !fresh.hasKeyless || !last.hasKeyless) return false;
  let isStale = false;
  const isNew = (node: number): boolean =>
    hasFields(fresh.keys[node]) &&
    fresh.ownKeyOf(node) === fresh.keys[node] &&
    last.nodeOfKey(fresh.keys[node]) === NO_NODE;
  const isGone = (node: number): boolean =>
    fresh.nodeOfKey(last.keys[node]) === NO_NODE && hasFields(last.ownKeyOf(node));
  const inherit = (node: number, old: number): void => {
    const [own, key] = [fresh.keys[node], last.keys[old]];
    if (hasFields(own)) fresh.identities.heirs.set(own, key);
    fresh.rekey(node, key);
    isStale ||= fresh.identities.isByPlace || !!loaded(key);
  };

  // Fresh data is mostly the same data, which needs no index.
  yield* forEachIndex(fresh.size === last.size ? fresh.size : 0, (node) => {
    if (!isNew(node) || !isGone(node) || fresh.parentKeyOf(node) !== last.parentKeyOf(node)) return;
    if (fresh.textOf(node) === last.textOf(node)) inherit(node, node);
  });
  const gone = new Map<string, number>();
  yield* forEachIndex(last.size, (node) => {
    if (!isGone(node)) return;
    const place = `${last.parents[node]} ${last.textOf(node)}`;
    gone.set(place, gone.has(place) ? NO_NODE : node);
  });
  yield* forEachIndex(gone.size && fresh.size, (node) => {
    const parent = last.nodeOfKey(fresh.parentKeyOf(node));
    if (!isNew(node) || (parent === NO_NODE && fresh.levels[node])) return;
    const place = `${parent} ${fresh.textOf(node)}`;
    const old = gone.get(place) ?? NO_NODE;
    if (old === NO_NODE) return;
    gone.delete(place);
    inherit(node, old);
  });
  return isStale;
}
