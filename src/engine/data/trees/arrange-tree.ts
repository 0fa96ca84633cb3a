import { forEachIndex, inChunks, QUICK } from '../../tasks/chunks.js';
import type { Task } from '../../tasks/task.js';
import { cacheId, idOf } from '../cache.js';
import { readColumn } from '../column.js';
import { keep } from '../filter.js';
import type { Hold } from '../hold.js';
import type { Plan } from '../plan.js';
import { reversed, sortByRank, type Ranking } from '../ranking.js';
import { rankColumn } from '../sort-column.js';
import { sortValueReader } from '../sort.js';
import { ROOT } from '../root.js';
import type { Rows } from '../table.js';
import { orBlank } from '../totals.js';
import { layOut } from './layout.js';
import { finderIn, link, linksOf, type Links } from './links.js';
import { countRows, RollUps } from './roll-up.js';
import type { TreeShape } from './shape.js';
import { filterTree } from './tree-filter.js';

/** What is known of a tree once it is filtered, sorted and grouped. */
export interface ArrangedTree<T> {
  readonly shape: TreeShape<T>;
  readonly links: Links;
  readonly leadsToMatch: Uint8Array;
  readonly filterId: string;
  /** The layout, and the totals that rest on it. */
  readonly rollUps: RollUps<T>;
}

/** All that a tree's arrangement rests on, beyond what that of a list does. */
export function treeId<T>({ tree, totals }: Plan<T>): string {
  return cacheId(idOf(tree), totals.map(idOf));
}

/** The record being edited stays under the parent that it had, unless that would close a circle. */
function* heldLinks<T>({ table, used }: Plan<T>, shape: TreeShape<T>, hold: Hold | undefined): Task<Links> {
  const links = yield* linksOf(table, shape, used);
  if (links.fault) throw links.fault;
  if (!shape.parentKey || !hold?.family) return links;
  const { parentKey } = hold.family;
  const parent = parentKey === undefined ? ROOT : finderIn(table)(parentKey);
  if (parent === links.parents[hold.row] || (parent === ROOT && parentKey !== undefined)) return links;
  const held = yield* link(table, links.parents.with(hold.row, parent));
  return held.fault ? links : held;
}

/** The rows that the filters leave, in the source's order. */
export function* keptRows<T>(plan: Plan<T>, shape: TreeShape<T>): Task<Int32Array> {
  const { kept } = yield* filterTree(plan, yield* heldLinks(plan, shape, undefined));
  return yield* keep(undefined, kept);
}

/**
 * Filters a tree and orders its siblings. Gives the roots, to be grouped and held in place as any records are, and a way to
 * lay the tree out below them afterwards.
 */
export function* prepareTree<T>(plan: Plan<T>, shape: TreeShape<T>, sorted: Rows, hold?: Hold) {
  const { table, locale, sort } = plan;
  const links = yield* heldLinks(plan, shape, hold);
  const { parents, isParent } = links;
  const { kept, leadsToMatch } = yield* filterTree(plan, links, hold?.row);
  const isRoot = new Uint8Array(table.length);
  const markRoots = (from: number, to: number) => {
    for (let row = from; row < to; row++) isRoot[row] = parents[row] === ROOT ? 1 : 0;
  };
  yield* inChunks(0, table.length, markRoots, QUICK);
  let rows = yield* keep(sorted, kept);

  function* rollUpsOf(roots: Int32Array, held?: ReadonlyMap<number, number>): Task<RollUps<T>> {
    const layout = yield* layOut(parents, rows, roots, held);
    const counted = yield* countRows(layout, shape.rollUp === 'all' ? undefined : isParent);
    return new RollUps(table, locale, layout, counted);
  }

  if (sort.some(({ aggregate }) => aggregate)) {
    const rollUps = yield* rollUpsOf(yield* keep(rows, isRoot));
    const { rows: shown } = rollUps.layout;
    const indexes = new Int32Array(table.length);
    yield* forEachIndex(shown.length, (index) => (indexes[shown[index]] = index));
    rows = yield* keep(undefined, kept);
    for (const level of sort.toReversed()) {
      const { aggregate, binding, descending } = level;
      if (aggregate) yield* rollUps.prepare(aggregate, binding);
      const own = sortValueReader(plan, level);
      const read = (row: number) =>
        kept[row]
          ? aggregate && isParent[row]
            ? orBlank(() => rollUps.at(indexes[row], aggregate, binding))
            : own(row)
          : null;
      const ranking = yield* rankColumn(yield* readColumn(table.length, read), locale);
      ({ rows } = yield* sortByRank(rows, ranking, descending ? reversed(ranking) : undefined));
    }
  }

  // An edit may change the totals that its ancestors are sorted by, so they keep their places too.
  const held = new Map<number, number>();
  let rootHold = hold && parents[hold.row] === ROOT && hold.end ? hold : undefined;
  let row = hold?.row ?? ROOT;
  for (const position of hold?.family?.positions ?? []) {
    if (row === ROOT || !hold) break;
    if (parents[row] !== ROOT) held.set(row, position);
    else rootHold ??= { row, index: position, values: row === hold.row ? hold.values : new Map<string, unknown>() };
    row = parents[row];
  }

  return {
    roots: yield* keep(rows, isRoot),
    rootHold,
    rollUpsOf,
    *countedRows(roots: Int32Array) {
      const rollUps = yield* rollUpsOf(roots);
      const { roots: starts, rows } = rollUps.layout;
      return (start: number, end: number) => rollUps.between(starts[start], starts[end] ?? rows.length);
    },
    *layOut(roots: Int32Array, rootRankings: readonly Ranking[]) {
      const rollUps = yield* rollUpsOf(roots, held);
      for (const { aggregate, binding } of plan.totals) yield* rollUps.prepare(aggregate, binding);
      const { rows } = rollUps.layout;
      const rankings = [];
      // A family is in the group of its root.
      for (const { ranks: own, count } of rootRankings) {
        const ranks = own.slice();
        yield* forEachIndex(rows.length, (i) => isRoot[rows[i]] || (ranks[rows[i]] = ranks[parents[rows[i]]]));
        rankings.push({ ranks, count });
      }
      const tree: ArrangedTree<T> = { shape, links, leadsToMatch, rollUps, filterId: plan.clauses.map(idOf).join() };
      return { rows, rankings, tree };
    },
  };
}
