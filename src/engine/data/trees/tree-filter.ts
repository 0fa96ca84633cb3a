import { inChunks, QUICK } from '../../tasks/chunks.js';
import type { Task } from '../../tasks/task.js';
import { isBlank } from '../../values/data-type.js';
import { maskFor } from '../filter.js';
import type { Clause, Plan } from '../plan.js';
import type { Links } from './links.js';
import { ROOT } from '../root.js';

/** What the filters leave of a tree, by row. */
export interface Kept {
  readonly kept: Uint8Array;
  readonly leadsToMatch: Uint8Array;
}

function* combine(masks: readonly Uint8Array[], isAnd: boolean, length: number): Task<Uint8Array> {
  const result = new Uint8Array(length).fill(isAnd ? 1 : 0);
  for (const mask of masks) {
    const merge = (from: number, to: number) => {
      for (let row = from; row < to; row++) result[row] = isAnd ? result[row] & mask[row] : result[row] | mask[row];
    };
    yield* inChunks(0, length, merge, QUICK);
  }
  return result;
}

const conjuncts = <T>(clauses: readonly Clause<T>[]): Clause<T>[] =>
  clauses.flatMap((clause) => (clause.and ? conjuncts(clause.and) : [clause]));

/**
 * Keeps the records that pass, and their ancestors. With `branches`, a condition that holds for a record holds for its
 * descendants too, and only then do `and`, `or` and `not` apply. So each clause may be met at another level, and what
 * excludes a record excludes its branch, and is not overruled by a parent that merely is not excluded.
 */
export function* filterTree<T>(plan: Plan<T>, { parents, order, isParent }: Links, held?: number): Task<Kept> {
  const { table, tree, clauses, draft } = plan;
  const { length } = table;
  /** The rows that themselves meet a condition that asks for something. */
  const hits = new Uint8Array(length);

  // A clause's conditions on one field, as the two ends of a range are, must be met by one record.
  function* spread(conditions: readonly Clause<T>[], isWanted: boolean): Task<Uint8Array> {
    const masks = [];
    for (const condition of conditions) masks.push(yield* maskFor(plan, condition));
    const holds = yield* combine(masks, true, length);
    const { binding } = conditions[0];
    const read = binding === undefined ? undefined : table.reader(binding);
    const handsDown = new Uint8Array(length);
    const inherits = tree?.filterMode === 'branches';
    yield* inChunks(0, order.length, (from, to) => {
      for (let i = from; i < to; i++) {
        const row = order[i];
        if (isWanted) hits[row] |= holds[row];
        if (parents[row] !== ROOT && handsDown[parents[row]]) holds[row] = handsDown[row] = 1;
        // A parent with no value in the field says nothing about its children.
        else if (inherits && holds[row] && isParent[row] && !(read && isBlank(read(row)))) handsDown[row] = 1;
      }
    });
    return holds;
  }

  function* meetAll(parts: readonly Clause<T>[], isWanted: boolean): Task<Uint8Array> {
    const masks = [];
    const byField = new Map<unknown, Clause<T>[]>();
    for (const part of conjuncts(parts)) {
      const field = part.binding ?? part;
      if (part.not) masks.push(yield* negate(yield* meetAll([part.not], !isWanted)));
      else if (part.or && field === part) masks.push(yield* meetAny(part.or, isWanted));
      else if (!byField.get(field)?.push(part)) byField.set(field, [part]);
    }
    for (const conditions of byField.values()) masks.push(yield* spread(conditions, isWanted));
    return masks.length === 1 ? masks[0] : yield* combine(masks, true, length);
  }

  function* meetAny(parts: readonly Clause<T>[], isWanted: boolean): Task<Uint8Array> {
    let any: Uint8Array = new Uint8Array(length);
    for (const part of parts) any = yield* combine([any, yield* meetAll([part], isWanted)], false, length);
    return any;
  }

  const byOwner = [];
  for (const clause of clauses) byOwner.push(yield* meetAll([clause], true));
  const passes = yield* combine(byOwner, true, length);
  const kept = new Uint8Array(length);
  const leadsToMatch = new Uint8Array(length);
  if (draft !== undefined) passes[draft] = 0;
  if (held !== undefined) kept[held] = 1;
  const keepAncestors = (from: number, to: number) => {
    for (let i = from; i < to; i++) {
      const row = order[order.length - 1 - i];
      const parent = parents[row];
      if (!(kept[row] |= passes[row]) || parent === ROOT) continue;
      kept[parent] = 1;
      leadsToMatch[parent] |= leadsToMatch[row] | (passes[row] & (hits[row] | (passes[parent] ^ 1)));
    }
  };
  yield* inChunks(0, order.length, keepAncestors, QUICK);
  return { kept, leadsToMatch };
}

function* negate(mask: Uint8Array): Task<Uint8Array> {
  const flip = (from: number, to: number) => {
    for (let row = from; row < to; row++) mask[row] ^= 1;
  };
  yield* inChunks(0, mask.length, flip, QUICK);
  return mask;
}
