import { asError } from '../runner.js';
import type { ChildrenStatus, SnapshotTree } from '../tree.js';
import type { ArrangedTree } from './arrange-tree.js';
import type { LoadStates } from './child-loads.js';
import { ROOT } from '../root.js';
import { isUnloaded } from './shape.js';

/** The part of a tree that is on one page, which holds whole families from `start` up to `end`. */
export function snapshotTree<T>(
  { shape, links, leadsToMatch, rollUps, filterId }: ArrangedTree<T>,
  start: number,
  end: number,
  states: LoadStates | undefined,
): SnapshotTree<T> {
  const { table, layout } = rollUps;
  const { rows, parents, ends, levels, positions, counts, roots, depth } = layout;
  const firstRoot = positions[start] ?? 0;
  const rootCount = (positions[end] ?? roots.length) - firstRoot;

  function statusAt(at: number): ChildrenStatus | Error {
    if (counts[at]) return 'loaded';
    const row = rows[at];
    try {
      if (row === undefined || links.isParent[row] || !shape.loadChildren) return 'none';
      const key = table.index.keyAt(row);
      if (states?.has(key)) return states.get(key) ?? 'loading';
      return isUnloaded(table, row, shape) ? 'unloaded' : 'none';
    } catch (thrown) {
      return asError(thrown);
    }
  }

  return Object.freeze<SnapshotTree<T>>({
    depth,
    filterId,
    levelAt: (index) => levels[start + index],
    parentAt: (index) => (levels[start + index] ? parents[start + index] - start : ROOT),
    endAt: (index) => ends[start + index] - start,
    positionAt: (index) => positions[start + index] - (levels[start + index] ? 0 : firstRoot),
    siblingCountAt: (index) => counts[parents[start + index]] ?? rootCount,
    childrenAt(index) {
      const status = statusAt(start + index);
      return typeof status === 'string' ? status : 'failed';
    },
    errorAt(index) {
      const status = statusAt(start + index);
      return typeof status === 'string' ? undefined : status;
    },
    leadsToMatchAt: (index) => !!leadsToMatch[rows[start + index]],
    aggregateAt: (index, aggregate, binding) => rollUps.at(start + index, aggregate, binding),
  });
}
