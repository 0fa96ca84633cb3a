import { forEachIndex, inChunks, QUICK } from '../tasks/chunks.js';
import type { Task } from '../tasks/task.js';
import { measureId, measureOf } from './aggregate.js';
import type { Locale } from './collation.js';
import type { Sums } from './sums.js';
import type { Rows, Table } from './table.js';

type RowsOf = (set: number) => Rows;

/** For each row, one more than the number of the innermost set that has it. */
function* ownersOf(length: number, parents: readonly number[], rowsOf: RowsOf): Task<Uint16Array | Int32Array> {
  const owners = new (parents.length <= 0xffff ? Uint16Array : Int32Array)(length);
  for (let set = 0; set < parents.length; set++) {
    const rows = parents[set + 1] === set ? undefined : rowsOf(set);
    if (rows) yield* inChunks(0, rows.length, (from, to) => mark(owners, rows, from, to, set + 1), QUICK);
    if (set % 32 === 31) yield;
  }
  return owners;
}

function mark(owners: Uint16Array | Int32Array, rows: Int32Array, from: number, to: number, owner: number): void {
  for (let i = from; i < to; i++) owners[rows[i]] = owner;
}

/** Filling a column costs more than one pass over the records, so a field gets one only when it is summed again. */
const isSummedAgain = <T>({ cache }: Table<T>, binding: string): boolean =>
  cache.has(measureId(binding)) || cache.isAskedAgain(measureId(binding));

/**
 * Fills the sums of nested sets, and after them that of all. It goes in the table's own order, since fetching each set's
 * rows from all over it waits for memory.
 */
export function* sweep<T>(
  table: Table<T>,
  locale: Locale,
  parents: readonly number[],
  rowsOf: RowsOf,
  totals: readonly { readonly binding: string; readonly sums: Sums }[],
): Task<void> {
  const owners = yield* ownersOf(table.length, parents, rowsOf);
  const direct: { readonly read: (row: number) => unknown; readonly sums: Sums }[] = [];
  for (const { binding, sums } of totals) {
    if (!isSummedAgain(table, binding)) {
      direct.push({ read: table.reader(binding), sums });
      continue;
    }
    const { column } = yield* measureOf(table, binding, locale);
    const add = (from: number, to: number) => {
      for (let row = from; row < to; row++) if (owners[row]) sums.addRow(owners[row] - 1, column, row);
    };
    yield* inChunks(0, owners.length, add, QUICK);
  }
  yield* inChunks(0, direct.length && owners.length, (from, to) => {
    for (let row = from; row < to; row++) {
      for (let i = 0; owners[row] && i < direct.length; i++)
        direct[i].sums.addValue(owners[row] - 1, direct[i].read(row));
    }
  });
  yield* forEachIndex(parents.length, (step) => {
    const set = parents.length - 1 - step;
    for (const { sums } of totals) sums.addSet(parents[set] < 0 ? parents.length : parents[set], set);
  });
}
