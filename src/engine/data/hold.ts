import { gallop } from './merge-sort.js';
import type { GroupDescription } from './query.js';
import type { Ranking } from './ranking.js';
import { isGone, type Rows, type Table } from './table.js';
import type { Layout } from './trees/layout.js';

/** The place of the record that is being edited or added. */
export interface Hold {
  readonly row: number;
  /** Where it stands among the rows of all pages. */
  readonly index: number;
  /** The end of the page at which a new record stands, whatever the index. */
  readonly end?: 'top' | 'bottom';
  /** The values that it is grouped by, which are those that it had when they were first asked for. */
  readonly values: Map<string, unknown>;
  /** In a tree: the key of the parent that it stays under, and its place among its siblings, then that of each ancestor. */
  readonly family?: { readonly parentKey: unknown; readonly positions: readonly number[] };
}

export const draftOf = (hold: Hold | undefined): number | undefined => hold?.end && hold.row;

/** The table as grouping sees it. */
export function heldTable<T>(table: Table<T>, hold: Hold | undefined): Table<T> {
  if (!hold) return table;
  const { row, values } = hold;
  return {
    ...table,
    reader(binding) {
      const read = table.reader(binding);
      if (!values.has(binding)) values.set(binding, read(row));
      return (other) => (other === row ? values.get(binding) : read(other));
    },
  };
}

interface Shown<T> {
  readonly table: Table<T>;
  readonly arrangement: { readonly rows: Rows; readonly tree?: { readonly rollUps: { readonly layout: Layout } } };
}

/** The place that a row has, unless a filter hides it. */
export function placeIn<T>(
  { table, arrangement: { rows, tree } }: Shown<T>,
  row: number,
  groups: readonly GroupDescription[],
) {
  const index = rows ? rows.indexOf(row) : row;
  const values = new Map(groups.map(({ binding }) => [binding, table.reader(binding)(row)]));
  if (index < 0) return undefined;
  if (!tree) return { row, index, values };
  const { layout } = tree.rollUps;
  const positions = [];
  for (let at = index; at >= 0; at = layout.parents[at]) positions.push(layout.positions[at]);
  const parentKey = positions.length > 1 ? table.index.keyAt(layout.rows[layout.parents[index]]) : undefined;
  return { row, index, values, family: { parentKey, positions } };
}

/** The hold for a run over a table. The record moves up for each one that was removed above it. */
export function holdIn<T>(table: Table<T>, hold: Hold, row: number, last: Shown<T>): Hold {
  let { index } = hold;
  if (!hold.end && table.index === last.table.index && table.positions !== last.table.positions) {
    const { rows } = last.arrangement;
    for (let i = rows ? rows.indexOf(row) : row; i-- > 0;) if (isGone(table, rows ? rows[i] : i)) index--;
  }
  return { ...hold, row, index: Math.max(index, 0) };
}

/** Moves a row to an index, or as near to it as the row's group reaches. */
export function moveRow(rows: Int32Array, row: number, index: number, rankings: readonly Ranking[]): Int32Array {
  const from = rows.indexOf(row);
  const distance = Math.min(index, rows.length - 1) - from;
  const step = Math.sign(distance);
  const isInGroup = (i: number) => rankings.every(({ ranks }) => ranks[rows[from + step * (i + 1)]] === ranks[row]);
  const to = from + step * gallop(Math.abs(distance), isInGroup);
  return to === from ? rows : moveTo(rows.slice(), from, to);
}

export function moveTo(list: Int32Array, from: number, to: number): Int32Array {
  const moved = list[from];
  if (to > from) list.copyWithin(from, from + 1, to + 1);
  else list.copyWithin(to + 1, to, from);
  list[to] = moved;
  return list;
}
