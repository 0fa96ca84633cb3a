import type { RecordSet } from '../../../engine/data/view.js';
import { lastAtOrBelow } from '../../../ui/scroll/search.js';
import type { GridModel } from '../grid-model.js';
import { ordered, type CellRange } from './cell-range.js';

/** Some columns of some records. Neither is held by position, so a block survives whatever moves them. */
interface Block<T> {
  readonly records: RecordSet<T>;
  /** Column names; undefined means all. */
  columns?: ReadonlySet<string>;
}

/** Which cells of which records are selected. */
export class SelectedCells<T> {
  readonly #model: GridModel<T>;
  #settled: Block<T>[] = [];
  /** The block of the range that Shift or a drag can still change. */
  #open?: Block<T>;
  #blocks: readonly Block<T>[] = [];

  constructor(model: GridModel<T>) {
    this.#model = model;
  }

  /** A record that is in several blocks counts once for each. */
  get recordCount(): number {
    return this.#blocks.reduce((sum, { records }) => sum + records.size, 0);
  }

  get isOneOpenRange(): boolean {
    return this.#blocks.length === 1 && !!this.#open;
  }

  /** With no column, whether the whole row is selected. */
  has(itemIndex: number, column?: string): boolean {
    for (const { records, columns } of this.#blocks) {
      if ((!columns || (column !== undefined && columns.has(column))) && records.has(itemIndex)) return true;
    }
    return false;
  }

  clear(): void {
    this.#update([], undefined);
  }

  /** Makes `range` the open range, in place of the one before. */
  setOpenRange(range: CellRange, wholeRows: boolean): void {
    const { view, rows, columns } = this.#model;
    const { row, col, row2, col2 } = ordered(range);
    const block = this.#open ?? { records: view.createRecordSet() };
    block.records.clear();
    block.records.set(rows.itemsBefore(row), rows.itemsBefore(row2 + 1), true);
    block.columns = wholeRows ? undefined : new Set(columns.visible.slice(col, col2 + 1).map(({ name }) => name));
    this.#update(this.#settled, block);
  }

  /** Keeps the open range for good. Rows gather in one block, so that picking many costs no more than picking one. */
  settle(): void {
    const open = this.#open;
    if (!open) return;
    const rowBlock = !open.columns && this.#settled.find(({ columns }) => !columns);
    const runs = rowBlock ? open.records.runs(1) : [];
    const canMerge = rowBlock && open.records.size === runs.reduce((sum, [start, end]) => sum + end - start, 0);
    if (canMerge) for (const [start, end] of runs) rowBlock.records.set(start, end, true);
    this.#update(canMerge ? this.#settled : [...this.#settled, open], undefined);
  }

  removeRecords(start: number, end: number): void {
    this.settle();
    for (const { records } of this.#blocks) records.set(start, end, false);
  }

  /** Takes one cell out. What else the blocks held of its record becomes blocks of that record alone. */
  removeCell(itemIndex: number, column: string): void {
    const { view, columns } = this.#model;
    this.settle();
    const rests = this.#blocks.flatMap((block) => {
      const names = new Set(block.columns ?? columns.all.map(({ name }) => name));
      if (!block.records.has(itemIndex) || !names.delete(column)) return [];
      const records = view.createRecordSet();
      block.records.set(itemIndex, itemIndex + 1, false);
      records.set(itemIndex, itemIndex + 1, true);
      return names.size ? [{ records, columns: names }] : [];
    });
    this.#update([...this.#blocks, ...rests], undefined);
  }

  assign(items: Iterable<T>, column?: string | readonly string[]): void {
    const records = this.#model.view.createRecordSet();
    records.assign(items);
    this.#update([{ records, columns: column === undefined ? undefined : new Set([column].flat()) }], undefined);
  }

  items(): T[] {
    const lists = this.#blocks.map(({ records }) => records.items());
    return lists.length === 1 ? lists[0] : [...new Set(lists.flat())];
  }

  /** The open block as one range, if its records and columns still stand together. */
  openRange(): CellRange | undefined {
    const open = this.#open;
    if (!open) return undefined;
    const { rows } = this.#model;
    const runs = open.records.runs(2);
    const columnRuns = this.#columnRuns(open);
    if (runs.length !== 1 || columnRuns.length !== 1) return undefined;
    const [[start, end]] = runs;
    const [[col, col2]] = columnRuns;
    const [row, row2] = [rows.rowOfItem(start), rows.rowOfItem(end - 1)];
    return end - start === open.records.size && row >= 0 && row2 >= 0 ? { row, col, row2, col2 } : undefined;
  }

  /** The selected records of the snapshot as ordered stretches that do not overlap. */
  itemRuns(wholeRowsOnly = false): [start: number, end: number][] {
    const blocks = this.#blocks.filter(({ columns }) => !wholeRowsOnly || !columns);
    if (blocks.length === 1) return blocks[0].records.runs();
    const union = this.#model.view.createRecordSet();
    for (const { records } of blocks) for (const [start, end] of records.runs()) union.set(start, end, true);
    return union.runs();
  }

  /** Like `has` among the selected records and columns, but deaf to later changes. */
  freeze(): (itemIndex: number, column: string) => boolean {
    if (this.#blocks.length === 1) return () => true;
    const blocks = this.#blocks.map(({ records, columns }) => ({ runs: records.runs(), columns }));
    return (itemIndex, column) =>
      blocks.some(({ runs, columns }) => {
        const run = runs[lastAtOrBelow(runs.length, (index) => runs[index][0], itemIndex)];
        return run && itemIndex < run[1] && (columns?.has(column) ?? true);
      });
  }

  /** Whether any selected cell is in a column. */
  hasColumn(name: string): boolean {
    return this.#blocks.some(({ records, columns }) => records.size > 0 && (columns?.has(name) ?? true));
  }

  /** The selected cells that are shown, as rectangles. */
  ranges(): CellRange[] {
    const { rows } = this.#model;
    return this.#blocks.flatMap((block) => {
      const rowRuns: [number, number][] = [];
      for (const [start, end] of block.records.runs()) {
        for (let itemIndex = start; itemIndex < end; itemIndex++) extendRuns(rowRuns, rows.rowOfItem(itemIndex));
      }
      const columnRuns = this.#columnRuns(block);
      return rowRuns.flatMap(([row, row2]) => columnRuns.map(([col, col2]) => ({ row, col, row2, col2 })));
    });
  }

  #columnRuns({ columns }: Block<T>): [number, number][] {
    const runs: [number, number][] = [];
    for (const { name, index } of this.#model.columns.visible) if (columns?.has(name) ?? true) extendRuns(runs, index);
    return runs;
  }

  #update(settled: Block<T>[], open: Block<T> | undefined): void {
    this.#settled = settled;
    this.#open = open;
    this.#blocks = open ? [...settled, open] : settled;
  }
}

function extendRuns(runs: [first: number, last: number][], index: number): void {
  const run = runs.at(-1);
  if (index < 0) return;
  if (run?.[1] === index - 1) run[1] = index;
  else runs.push([index, index]);
}
