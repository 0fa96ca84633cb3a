import type { CSSResult } from 'lit';
import type { Snapshot } from '../../engine/data/view.js';
import type { Column, ColumnOptions } from './columns/column-options.js';
import type { GridRow, RowDescription, RowModel } from './rows/row-model.js';
import type { CellPosition } from './selection/cell-range.js';

/** The first and last column that one cell covers. */
export type ColumnSpan = readonly [first: number, last: number];

/** What is at a point of the grid. */
export interface GridHit<T> {
  /** `corner` is where the header rows meet the row headers or the checkboxes. `lead` is an extension's own, in any row. */
  readonly area: 'cell' | 'column-header' | 'row-header' | 'checkbox' | 'corner' | 'lead';
  /** The name of that lead. */
  readonly lead?: string;
  /** Negative in the header rows. */
  readonly row: number;
  /** Negative before the first column. */
  readonly col: number;
  readonly item: T | undefined;
  readonly column: Column<T> | undefined;
}

/** A cell that is about to be drawn. It starts afresh each time, so no change to it follows a recycled element. */
export interface CellDraft<T> {
  readonly area: GridHit<T>['area'];
  /** In the area `lead`, its name. */
  readonly lead?: string;
  readonly element: HTMLElement;
  readonly row: GridRow<T>;
  /** Absent before the first column. */
  readonly col: Column<T> | undefined;
  /** What a template gets as `value`. It and `text` reach the template as the last hook leaves them. */
  value: unknown;
  text: string;
  /** Its `::part()` names. */
  readonly parts: string[];
  /** Its children. A node that was there the last time stays mounted. */
  content: Node[];
}

/** Undoes what a paint hook did to an element directly. It runs before the element is drawn again, or dropped. */
export type Cleanup = () => void;

/** An entry of a column's menu. */
export interface ColumnMenuItem {
  /** What code knows it by. */
  name?: string;
  label?: string;
  type?: 'command' | 'checkbox' | 'radio' | 'separator' | 'heading';
  /** The address of an image, a character such as an emoji, a node, or a Lit result. */
  icon?: unknown;
  checked?: boolean;
  disabled?: boolean;
  shortcut?: string;
  children?: ColumnMenuItem[];
  /** Runs when it is chosen, once the menu has closed. */
  action?(): void;
}

/** One section of `grid.state`. */
export interface ExtensionState {
  /** The section's key in the state. */
  readonly name: string;
  /** JSON, or undefined when there is nothing to keep. */
  save(): unknown;
  /**
   * Checks a section, and returns the function that applies it, so that a bad state changes nothing. It throws an error
   * that names the fault. Undefined stands for a state without this section, and resets the feature.
   */
  read(section: unknown): () => void;
}

/**
 * A feature that plugs into a grid, through `grid.addExtension` or a child element's `extendGrid`. Every member is
 * optional. Hooks run by `order`, and then as the extensions were added; call `grid.invalidate()` when they would answer otherwise.
 */
export interface GridExtension<T> {
  /** Lower runs first, and the default is 0. The grid's own rows are made at -30 (groups and trees) and -10 (details). */
  readonly order?: number;
  /** What it keeps in `grid.state`. */
  readonly state?: ExtensionState;
  /** Added to the grid's shadow root. */
  readonly styles?: CSSResult;
  /** A narrow cell before each row's first column, for `paintCell` to fill. It is no column, and holds no data. */
  readonly lead?: { readonly name: string; readonly width: number };
  /** Makes the grid a `treegrid`. */
  readonly role?: 'treegrid';
  /** Adds, drops or changes column definitions. */
  columns?(columns: readonly ColumnOptions<T>[]): readonly ColumnOptions<T>[];
  /** Adds or hides rows. */
  rows?(rows: RowModel<T>, snapshot: Snapshot<T>): RowModel<T>;
  /** Rows above the column headers. */
  headerRows?(): readonly RowDescription<T>[];
  /** Rows that stay at the bottom. */
  footerRows?(): readonly RowDescription<T>[];
  /** The columns that the cell at `col` covers, where that is more than its own. */
  spanAt?(row: GridRow<T>, col: number): ColumnSpan | undefined;
  paintRow?(element: HTMLElement, row: GridRow<T>): Cleanup | undefined;
  /** Which cells `paintCell` is for. The others stay on the grid's fast path. */
  paintsCell?(row: GridRow<T>, col: Column<T> | undefined): boolean;
  paintCell?(cell: CellDraft<T>): Cleanup | undefined;
  /** The rows in sight have been drawn and placed, which happens at every step of a scroll. */
  drawn?(): void;
  /** The pixels that it adds to a column's header or cells, for a column that is fitted to its content. */
  extraWidth?(col: Column<T>, area: 'column-header' | 'cell'): number | undefined;
  /** The pixels that its own cells need, to which a column that is fitted to its content grows. */
  leastWidth?(col: Column<T>): number | undefined;
  /** What it offers in a column's menu, where the grid has one. */
  columnMenuItems?(col: Column<T>): readonly ColumnMenuItem[] | undefined;
  /** Where a key takes the cursor, if that is not `to`, where the grid would take it. */
  moveCursor?(to: CellPosition, from: CellPosition, event: KeyboardEvent): CellPosition | undefined;
  /** Sees each key before the grid does. Returning true keeps it from the grid. */
  keydown?(event: KeyboardEvent, row: GridRow<T>, col: Column<T>): boolean | undefined;
  /** Sees each press before the grid does. Returning true keeps it from the grid. */
  pointerdown?(event: PointerEvent, hit: GridHit<T>): boolean | undefined;
  /** The extension has been taken off the grid. */
  dispose?(): void;
}
