import { readColumn } from '../../data/column.js';
import { groupKeyOf } from '../../data/group.js';
import type { ColumnValues, GroupDescription, RecordColumns } from '../../data/query.js';
import { reversed, sortByRank, type Ranking } from '../../data/ranking.js';
import { rankColumn } from '../../data/sort-column.js';
import type { Rows } from '../../data/table.js';
import { forEachIndex } from '../../tasks/chunks.js';
import { runSliced, type Task } from '../../tasks/task.js';
import { dateKindOf } from '../../values/date-kind.js';
import { clauseOf, toNumber } from '../data/group-keys.js';
import { keyWriter } from '../data/read-series.js';
import { identityOf } from '../data/read-table.js';
import type { PlotContext } from '../plot.js';
import { lineOf, TOP, type Hierarchy } from './hierarchy.js';

/** A field whose values make one level. A group of the view is in the view's order; a name, in that of the records. */
interface Level extends GroupDescription {
  readonly isGroup: boolean;
}

/** Records, or the view's sums of them. */
interface Table<T> {
  readonly length: number;
  readonly records?: RecordColumns<T>;
  /** For each level, its keys, and which of them each row has. */
  readonly columns: readonly { readonly count: number; codeAt(row: number): number; keyAt(code: number): unknown }[];
  valueAt(row: number): number;
}

async function readSums<T>(
  binding: string | undefined,
  groupBy: readonly Level[],
  { view, query }: PlotContext<T>,
): Promise<Table<T>> {
  const groups = groupBy.map(({ binding, by }) => ({ binding, by }));
  const rows = await view.summarize({
    ...query,
    groupBy: groups,
    values: binding ? [{ binding, aggregate: 'sum' }] : [],
  });
  return {
    length: rows.length,
    columns: groups.map((_, level) => ({
      count: rows.length,
      codeAt: (row) => row,
      keyAt: (row) => rows[row].keys[level],
    })),
    valueAt: (row) => (binding ? toNumber(rows[row].values[0]) : rows[row].count),
  };
}

async function readRecords<T>(
  binding: string | undefined,
  levels: readonly Level[],
  { view, query }: PlotContext<T>,
): Promise<Table<T>> {
  const columns = [...levels.map(({ binding }) => ({ binding, coded: true })), ...(binding ? [{ binding }] : [])];
  const records = await view.fetchColumns({ ...query, columns });
  const amounts: ColumnValues | undefined = records.columns[levels.length];
  return {
    length: records.length,
    records,
    columns: levels.map(({ by }, level) => {
      const { values, keys = [] } = records.columns[level];
      return { count: keys.length, codeAt: (row) => values[row], keyAt: (code) => groupKeyOf(keys[code], by) };
    }),
    valueAt: (row) => amounts?.values[row] ?? 1,
  };
}

function* rankLevel<T>(
  { length, columns }: Table<T>,
  index: number,
  { isGroup }: Level,
  locale?: string,
): Task<Ranking> {
  const { count, codeAt, keyAt } = columns[index];
  const ranks = new Int32Array(length);
  if (isGroup) {
    const keys = yield* rankColumn(yield* readColumn(count, keyAt), locale, true);
    yield* forEachIndex(length, (row) => (ranks[row] = keys.ranks[codeAt(row)]));
    return { ranks, count: keys.count };
  }
  const met = new Int32Array(count);
  let next = 0;
  yield* forEachIndex(length, (row) => (ranks[row] = (met[codeAt(row)] ||= ++next) - 1));
  return { ranks, count: next };
}

/** Makes a node of each run of rows that agree down to a level. */
function* nest<T>(table: Table<T>, levels: readonly Level[], { view, locale }: PlotContext<T>) {
  const rankings: Ranking[] = [];
  let rows: Rows;
  for (const [index, level] of [...levels.entries()].reverse()) {
    const ranking = yield* rankLevel(table, index, level, locale);
    const isDescending =
      level.isGroup && view.sortDescriptions.find(({ binding }) => binding === level.binding)?.descending;
    ({ rows } = yield* sortByRank(rows, ranking, isDescending ? reversed(ranking) : undefined));
    rankings.unshift(ranking);
  }
  const parents: number[] = [];
  const values: number[] = [];
  const firstRows: number[] = [];
  /** The row of each leaf that has only one. */
  const loneRows: number[] = [];
  const leaves = new Int32Array(table.length);
  const open: number[] = [];
  yield* forEachIndex(table.length, (i) => {
    const row = rows?.[i] ?? i;
    let level = 0;
    while (i && level < levels.length && rankings[level].ranks[row] === rankings[level].ranks[firstRows[open[level]]])
      level++;
    const isNew = level < levels.length;
    for (; level < levels.length; level++) {
      open[level] = parents.push(level ? open[level - 1] : TOP) - 1;
      values.push(NaN);
      firstRows.push(row);
      loneRows.push(-1);
    }
    const leaf = (leaves[row] = parents.length - 1);
    const value = table.valueAt(row);
    if (!Number.isNaN(value)) values[leaf] = (values[leaf] || 0) + value;
    loneRows[leaf] = isNew ? row : -1;
  });
  return { parents, values, firstRows, loneRows, leaves };
}

/** A list as a hierarchy: the view's groups, and within them a level for each further name. With no binding, each record is 1. */
export async function readGroups<T>(
  binding: string | undefined,
  names: readonly string[],
  context: PlotContext<T>,
): Promise<Hierarchy<T>> {
  const groups = context.view.groupDescriptions;
  const further = names.filter((name) => !groups.some((group) => group.binding === name && !group.by));
  const levels = [
    ...groups.map((group): Level => ({ ...group, isGroup: true })),
    ...further.map((name): Level => ({ binding: name, isGroup: false })),
  ];
  const table = levels.length ? await (further.length ? readRecords : readSums)(binding, levels, context) : undefined;
  const { records, columns } = table ?? { columns: [] };
  const empty: Table<T> = { length: 0, columns, valueAt: () => NaN };
  const { parents, values, firstRows, loneRows, leaves } = await runSliced(
    nest(table ?? empty, levels, context),
    context.query.signal,
  );
  const keyIn = (level: number, row: number) => columns[level].keyAt(columns[level].codeAt(row));
  const writers = await Promise.all(
    levels.map(({ by }, level) => keyWriter({ by }, context, table?.length ? dateKindOf(keyIn(level, 0)) : undefined)),
  );
  /** From the outermost level down to the node's own. */
  const keysOf = (node: number) => lineOf({ parents }, node).map((_, level) => keyIn(level, firstRows[node]));

  return {
    parents,
    values,
    keyAt: (node) => identityOf(keysOf(node).at(-1)),
    nameAt(node) {
      const keys = keysOf(node);
      return writers[keys.length - 1].write(keys.at(-1));
    },
    subjectAt(node, value) {
      const record = records?.itemAt(loneRows[node]);
      const keys = Object.fromEntries(keysOf(node).map((key, level) => [levels[level].binding, key]));
      return { record, item: record ?? { [binding ?? 'count']: value, ...keys } };
    },
    filterAt(node) {
      // The narrowest comes first, as that is the one that a mark is judged by where two levels share a field.
      const clauses = keysOf(node)
        .map((key, level) => clauseOf<T>(levels[level].binding, key, levels[level].by))
        .reverse();
      return clauses.length > 1 ? { and: clauses } : clauses[0];
    },
    indexOf(item) {
      const row = records?.indexOf(item) ?? -1;
      return row >= 0 && loneRows[leaves[row]] === row ? leaves[row] : -1;
    },
  };
}
