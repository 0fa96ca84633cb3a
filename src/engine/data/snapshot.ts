import type { Task } from '../tasks/task.js';
import { cacheId, idOf } from './cache.js';
import type { Locale } from './collation.js';
import { filterRows } from './filter.js';
import { forEachGroup, groupKeyReader, groupRows, type GroupedRows } from './group.js';
import { heldTable, moveRow, type Hold } from './hold.js';
import { orderGroups } from './order-groups.js';
import type { Plan } from './plan.js';
import type { GroupDescription, SortDescription } from './query.js';
import { sortId, sortRows } from './sort.js';
import type { Rows, Table } from './table.js';
import { aggregateId, Totals } from './totals.js';
import { treeCode } from './tree-code.js';
import type { ArrangedTree } from './trees/arrange-tree.js';
import type { LoadStates } from './trees/child-loads.js';
import type { Field, Group, Snapshot } from './view.js';

/** A search for a row is quick enough for a few calls; more of them are worth an array of all positions. */
const SEARCHES_BEFORE_INDEXING = 64;

/** The rows of all pages, in the order shown. */
export interface Arrangement<T> extends GroupedRows {
  readonly id: string;
  readonly used: readonly string[];
  /** The rows in the sort's order, before any filter or grouping. */
  readonly sorted?: Rows;
  readonly hold?: Hold;
  readonly tree?: ArrangedTree<T>;
}

/** A snapshot, and the row numbers behind it. It holds none of the plan's functions, whose owners may be gone. */
export interface Result<T> {
  readonly table: Table<T>;
  readonly arrangement: Arrangement<T>;
  readonly pageSize: number;
  readonly loadStates?: LoadStates;
  readonly snapshot: Snapshot<T>;
  /** Those of all pages, and those of this page's groups. */
  readonly totals: readonly [whole: Totals<T>, groups: Totals<T>];
  rowAt(index: number): number;
  /** Where a row stands in the snapshot, or -1. */
  indexOfRow(row: number): number;
}

/** What a snapshot shows besides the arrangement. */
export interface Page {
  readonly pageSize: number;
  readonly pageIndex: number;
  readonly fields: readonly Field[];
  readonly sortDescriptions: readonly SortDescription[];
  readonly groupDescriptions: readonly GroupDescription[];
  readonly loadStates?: LoadStates;
}

const countPages = (itemCount: number, pageSize: number) => (pageSize && Math.ceil(itemCount / pageSize)) || 1;

export function* arrange<T>(plan: Plan<T>, previous: Arrangement<T>, page: Page, hold?: Hold): Task<Arrangement<T>> {
  const { table, groups, used } = plan;
  const { pageSize, pageIndex } = page;
  const id = cacheId(
    idOf(table),
    plan.tree && treeCode.now.treeId(plan),
    sortId(plan),
    plan.sort.map(({ aggregate }) => aggregateId(aggregate)),
    plan.clauses.map(idOf),
    groups,
    hold?.end && [pageSize, pageIndex],
  );
  if (id === previous.id) return previous;
  const sorted = yield* sortRows(plan);
  // Of a tree, it is the roots that are grouped and paged.
  const tree = plan.tree && (yield* treeCode.now.prepareTree(plan, plan.tree, sorted, hold));
  const heldInTree = hold;
  if (tree) hold = tree.rootHold;
  const filtered = tree?.roots ?? (yield* filterRows(plan, sorted, hold?.row));
  let { rows, rankings } = yield* groupRows(plan, filtered, hold?.end ? undefined : hold);
  const held = hold?.end
    ? undefined
    : hold && { row: hold.row, before: previous, rowBefore: (previous.hold ?? hold).row };
  rows = yield* orderGroups(plan, { rows, rankings }, tree?.countedRows, held);
  if (hold?.end && rows) {
    const start = Math.min(pageIndex, countPages(rows.length - 1, pageSize) - 1) * pageSize;
    const isAtTop = hold.end === 'top';
    const index = isAtTop ? start : Math.min(start + (pageSize || Infinity), rows.length - 1);
    rows = moveRow(rows, hold.row, index, []);
    // It joins the group of its neighbour.
    const { row } = hold;
    const host = rows[isAtTop ? index + 1 : index - 1];
    const valueOf = (binding: string) => (host === undefined ? null : table.reader(binding)(host));
    rankings = rankings.map(({ ranks, count }) => ({ ranks: ranks.with(row, ranks[host ?? row]), count }));
    hold = { ...hold, values: new Map(groups.map(({ binding }) => [binding, valueOf(binding)])) };
  } else if (hold && (rows || hold.index !== hold.row)) {
    rows = moveRow(rows ?? new Int32Array(table.length).map((_, row) => row), hold.row, hold.index, rankings);
  }
  if (!tree || !rows) return { id, used, sorted, rows, rankings, hold };
  return { id, used, sorted, hold: hold?.end ? hold : heldInTree, ...(yield* tree.layOut(rows, rankings)) };
}

export function isUnchanged<T>(old: Result<T>, arrangement: Arrangement<T>, page: Page): boolean {
  const { fields, pageCount, pageIndex } = old.snapshot;
  const isSamePage = page.pageSize === old.pageSize && Math.min(page.pageIndex, pageCount - 1) === pageIndex;
  return arrangement === old.arrangement && page.fields === fields && page.loadStates === old.loadStates && isSamePage;
}

export function* createResult<T>(
  table: Table<T>,
  locale: Locale,
  arrangement: Arrangement<T>,
  page: Page,
  old?: Result<T>,
): Task<Result<T>> {
  const { pageSize, fields, sortDescriptions, loadStates } = page;
  const { hold, tree } = arrangement;
  const totalItemCount = (arrangement.rows ?? table).length;
  // The record being added pushes no other off the page.
  const extra = hold?.end && !(tree && tree.links.parents[hold.row] >= 0) ? 1 : 0;
  const roots = tree?.rollUps.layout.roots;
  const startOf = (place: number) => (roots ? (roots[place] ?? totalItemCount) : Math.min(place, totalItemCount));
  const pageCount = countPages((roots?.length ?? totalItemCount) - extra, pageSize);
  const pageIndex = Math.min(page.pageIndex, pageCount - 1);
  const pageStart = startOf(pageIndex * pageSize);
  const itemCount = startOf(pageIndex * pageSize + (pageSize || Infinity) + extra) - pageStart;
  const rows: Rows = arrangement.rows?.subarray(pageStart, pageStart + itemCount);
  const rowAt = (index: number) => (rows ? rows[index] : pageStart + index);

  let searches = 0;
  let positions: Int32Array | undefined;
  function indexOfRow(row: number): number {
    if (row < 0) return -1;
    if (!rows) return row >= pageStart && row < pageStart + itemCount ? row - pageStart : -1;
    if (++searches <= SEARCHES_BEFORE_INDEXING) return rows.indexOf(row);
    if (!positions) {
      positions = new Int32Array(table.length);
      for (let i = 0; i < itemCount; i++) positions[rows[i]] = i + 1;
    }
    return positions[row] - 1;
  }

  const whole =
    old?.arrangement === arrangement
      ? old.totals[0]
      : new Totals(table, locale, [-1], () => tree?.rollUps.counted.rows ?? arrangement.rows);
  const allGroups: Group<T>[] = [];
  const parents: number[] = [];
  const ofGroups = new Totals(table, locale, parents, (place) => {
    const start = pageStart + allGroups[place].start;
    const end = start + allGroups[place].itemCount;
    return tree?.rollUps.between(start, end) ?? arrangement.rows?.subarray(start, end);
  });
  const isGrouped = rows && arrangement.rankings.length;
  // Frozen, so that reactive state holds the snapshot itself and not a proxy.
  const snapshot = Object.freeze<Snapshot<T>>({
    itemCount,
    totalItemCount,
    sourceItemCount: table.length - table.goneCount,
    pageIndex,
    pageCount,
    pageStart,
    sortDescriptions,
    fields,
    groups: isGrouped
      ? yield* createGroups(ofGroups, allGroups, parents, rows, arrangement, page.groupDescriptions)
      : [],
    ...(tree && { tree: treeCode.now.snapshotTree(tree, pageStart, pageStart + itemCount, loadStates) }),
    itemAt: (index) => (index >>> 0 === index && index < itemCount ? table.itemAt(rowAt(index)) : undefined),
    indexOf: (item) => indexOfRow(table.rowOf(item)),
    aggregate: (aggregate, binding) => whole.at(0, aggregate, binding),
  });
  return { table, arrangement, pageSize, loadStates, snapshot, totals: [whole, ofGroups], rowAt, indexOfRow };
}

/** Gives the outermost groups, and lists those of every level in `all` and `parents`, as `totals` numbers them. */
function* createGroups<T>(
  totals: Totals<T>,
  all: Group<T>[],
  parents: number[],
  rows: Int32Array,
  { rankings, hold }: Arrangement<T>,
  descriptions: readonly GroupDescription[],
): Task<Group<T>[]> {
  type OpenGroup = Group<T> & { itemCount: number; groups: Group<T>[] };
  const keyReaders = descriptions.map((description) => groupKeyReader(heldTable(totals.table, hold), description));
  const top: Group<T>[] = [];
  const open: OpenGroup[] = [];
  const openPlaces: number[] = [];

  yield* forEachGroup(rows, rankings, (start, end, firstNewLevel) => {
    descriptions.forEach((description, level) => {
      if (level >= firstNewLevel) {
        const place = (openPlaces[level] = parents.push(level ? openPlaces[level - 1] : -1) - 1);
        const group: OpenGroup = {
          description,
          key: keyReaders[level](rows[start]),
          level,
          start,
          itemCount: 0,
          groups: [],
          aggregate: (aggregate, binding) => totals.at(place, aggregate, binding),
        };
        all.push(group);
        (level ? open[level - 1].groups : top).push((open[level] = group));
      }
      open[level].itemCount += end - start;
    });
  });
  return top;
}
