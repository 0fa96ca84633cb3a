import { Bindings } from '../../engine/data/bindings.js';
import { pathAt } from '../../engine/items/level-paths.js';
import type { Task } from '../../engine/tasks/task.js';
import { isItem } from '../cells/bindings.js';
import type { TableItem } from '../table.js';

const BATCH = 512;

const bindings = /* @__PURE__ */ new Bindings<TableItem>(undefined, {});

function childrenOf(item: TableItem, path: string | undefined): readonly unknown[] {
  const children = path && bindings.reader(path)(item);
  return Array.isArray(children) ? children : [];
}

/** Whether an object is the one root of a tree rather than a wrapper of the roots: it shares a field with its first child. */
export function isTreeRoot(value: unknown, paths: readonly string[]): boolean {
  if (!isItem(value)) return false;
  const [child] = childrenOf(value, paths[0]);
  return isItem(child) && Object.keys(value).some((name) => name !== paths[0] && Object.hasOwn(child, name));
}

/** The roots, and then the records of each deeper level. */
export function* withNested(roots: readonly TableItem[], paths: readonly string[]): Task<TableItem[]> {
  const items = [...roots];
  let visits = 0;
  for (let level = 0, at = 0; at < items.length; level++) {
    for (const end = items.length; at < end; at++) {
      if (++visits % BATCH === 0) yield;
      for (const child of childrenOf(items[at], pathAt(paths, level))) {
        if (isItem(child)) items.push(child);
        if (++visits % BATCH === 0) yield;
      }
    }
  }
  return items;
}
