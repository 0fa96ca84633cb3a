import type { Track } from '../columns/column-layout.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import type { OutlinePart } from '../grid-parts.js';
import type { GridRow } from '../rows/row-model.js';
import type { CellPosition, CellRange } from '../selection/cell-range.js';
import type { CellTemplate, CellView } from './cell-view.js';
import type { RowView } from './row-view.js';

/** Content to judge a column's width by, mounted for as long as that takes. */
export interface TemplateSamples {
  readonly header: Node | undefined;
  readonly cells: readonly Node[];
  dispose(): void;
}

export interface TemplatePainter<T> {
  /** Reads the templates anew, and gives the columns in which they decide the heights of rows. */
  prepare(): readonly number[];
  growsRow(row: GridRow<T>): boolean;
  /** What is to draw a cell. It is `cell.template` while that still serves. */
  templateFor(cell: CellView<T>, row: GridRow<T>, track: Track<T>): CellTemplate<T> | undefined;
  /** Changes when a column must be fitted to its content again. */
  basisOf(column: ResolvedColumn<T>): string;
  sample(column: ResolvedColumn<T>, itemIndexes: readonly number[]): TemplateSamples | undefined;
  /** The width that the column's templates take where they are drawn. */
  drawnWidth(column: ResolvedColumn<T>): number;
}

export interface CellFormatter<T> {
  /** Hands a cell that has just been drawn to the page's code. */
  format(cell: CellView<T>, row: GridRow<T>, track: Track<T>, value: unknown, text: string): void;
  /** Takes back what that code did. `isRedrawn` is false if the cell is about to be dropped. */
  undo(cell: CellView<T>, isRedrawn: boolean): void;
}

/** For a grid whose rows are several lines tall. */
export interface RowLines<T> {
  /** The lines of a record. */
  readonly lineCount: number;
  linesOf(row: GridRow<T>): number;
  /** Whether two cells of a record take the same lines and touch, so that one cell could cover both. */
  areSideBySide(col: number, next: number): boolean;
  tracksOf(row: GridRow<T>, cols: readonly number[]): readonly Track<T>[];
  /** The widths that show the content of columns, given a way to measure that of any. */
  fit(columns: readonly ResolvedColumn<T>[], measure: (columns: readonly ResolvedColumn<T>[]) => number[]): number[];
  /** The column nearest to a point: `x` from the start of the row, and `clientY` in the window. */
  columnIn(view: RowView<T>, x: number, clientY: number): number | undefined;
}

/** For a grid in which cells of several rows or columns act as one. */
export interface MergedCells {
  /** The range to select in place of one that cuts through merged cells. */
  widen(range: CellRange, isExtending: boolean): CellRange;
  /** The cell that holds the value shown at a cell. */
  homeOf(cell: CellPosition): CellPosition;
  /** The cells that an entry in a cell goes to, where they are several. */
  sharing(cell: CellPosition): CellRange | undefined;
}

/** Where the parts that load on first use join in the drawing. Unlike an extension, they leave other cells alone. */
export interface PaintHooks<T> {
  templates?: TemplatePainter<T>;
  formatter?: CellFormatter<T>;
  lines?: RowLines<T>;
  merges?: MergedCells;
  outline?: OutlinePart<T>;
  /** Whether any code is there to hand cells to. */
  formatsItems?: boolean;
  /** Whether a column's cells stay blank, as their template's code is on its way. */
  isAwaited?: (column: ResolvedColumn<T>) => boolean;
  /** The cell whose content has the focus. Like the cursor's, it stays drawn. */
  focusedCell?: () => CellPosition | undefined;
  /** Likewise in a row that owns its input. */
  focusedContent?: () => CellPosition | undefined;
  /** May lay the rows that scroll out anew, with the heights that it expects of those that are not drawn. */
  expectHeights?: (count: number, usual: number) => void;
}
