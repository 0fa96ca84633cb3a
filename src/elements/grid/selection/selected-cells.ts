import type { RecordSet } from '../../../engine/data/view.js';
import { lastAtOrBelow } from '../../../ui/scroll/search.js';
import type { GridModel } from '../grid-model.js';
import { ordered, type CellRange } from './cell-range.js';

type Run = [start: number, end: number];

const lengthOf = (runs: readonly Run[]): number => runs.reduce((sum, [start, end]) => sum + end - start, 0);

/** Some columns of some records. Neither is held by position, so a block survives whatever moves them. */
interface Block<T> {
  readonly records: RecordSet<T>;
  /** Column names; undefined means all. */
  columns?: ReadonlySet<string>;
}

/** Which cells of which records are selected. */
export class SelectedCells<T> {
  /** Goes up with every change. */
  version = 0;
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

  /** Makes `range` the open range, in place of the one before. It holds what collapsed rows hide only if told to. */
  setOpenRange(range: CellRange, wholeRows: boolean, withHidden = false): void {
    const { view, rows, columns } = this.#model;
    const { row, col, row2, col2 } = ordered(range);
    const block = this.#open ?? { records: view.createRecordSet() };
    block.records.clear();
    const runs: Run[] = [[rows.itemsBefore(row), rows.itemsBefore(row2 + 1)]];
    for (const [start, end] of withHidden ? runs : this.#model.shownOf(runs)) block.records.set(start, end, true);
    block.columns = wholeRows ? undefined : new Set(columns.visible.slice(col, col2 + 1).map(({ name }) => name));
    this.#update(this.#settled, block);
  }

  /** Keeps the open range for good. Rows gather in one block, so that picking many costs no more than picking one. */
  settle(): void {
    const open = this.#open;
    if (!open) return;
    const rowBlock = !open.columns && this.#settled.find(({ columns }) => !columns);
    const runs = rowBlock ? open.records.runs(1) : [];
    const canMerge = rowBlock && open.records.size === lengthOf(runs);
    if (canMerge) for (const [start, end] of runs) rowBlock.records.set(start, end, true);
    this.#update(canMerge ? this.#settled : [...this.#settled, open], undefined);
  }

  removeRecords(start: number, end: number): void {
    this.settle();
    this.version++;
    for (const { records } of this.#blocks) records.set(start, end, false);
  }

  addRecords(start: number, end: number): void {
    this.settle();
    const records = this.#model.view.createRecordSet();
    records.set(start, end, true);
    this.#update(this.#settled, { records });
    this.settle();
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
    const model = this.#model;
    const { rows } = model;
    // Collapsed rows may leave gaps between records that stand together.
    const held = open.records.runs(model.hooks.outline?.folds ? Infinity : 2);
    const runs = model.shownOf(held);
    const columnRuns = this.#columnRuns(open);
    if (!runs.length || columnRuns.length !== 1 || lengthOf(held) !== open.records.size) return undefined;
    const [start, end] = [runs[0][0], runs[runs.length - 1][1]];
    const [[col, col2]] = columnRuns;
    const [row, row2] = [rows.rowOfItem(start), rows.rowOfItem(end - 1)];
    const isWhole = lengthOf(model.shownOf([[start, end]])) === lengthOf(runs);
    return isWhole && row >= 0 && row2 >= 0 ? { row, col, row2, col2 } : undefined;
  }

  /** The selected records that are shown, as ordered stretches that do not overlap. */
  itemRuns(wholeRowsOnly = false): Run[] {
    return this.#model.shownOf(this.heldRuns(wholeRowsOnly));
  }

  /** Likewise, with those that collapsed rows hide. */
  heldRuns(wholeRowsOnly: boolean): Run[] {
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
      for (const [start, end] of this.#model.shownOf(block.records.runs())) {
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
    this.version++;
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
