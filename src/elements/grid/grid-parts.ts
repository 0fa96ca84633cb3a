import type { Group, Snapshot } from '../../engine/data/view.js';
import type { CellEditContext } from './columns/column-options.js';
import type { ResolvedColumn } from './columns/resolved-column.js';
import type { CellPosition } from './selection/cell-range.js';

/** How the parts of a grid that load on first use know one another. */

/** Editors, row edits, the new-row line, deleting and errors. */
export interface EditingPart<T> {
  /** Whether a cell's editor is open. */
  readonly isEditingCell: boolean;
  /** The record whose row is being edited or added, or null. */
  readonly editedItem: T | null;
  readonly activeEditor: HTMLElement | null;
  /** Moves the cursor to a cell and opens its editor. Tells whether it opened. */
  start(cell: CellPosition): boolean | Promise<boolean>;
  /** Has the validators asked again about the rows that are drawn. */
  forgetErrors(): void;
  /** Keeps the user's next edits back until a paste, fill, clearing or undo is over. */
  waitFor(gesture: Promise<void>): void;
  /** Commits the open editor and the row for such a gesture, ahead of what waits for it. */
  makeWay(): boolean | Promise<boolean>;
  /** Commits the open editor and the row, or cancels both. Tells whether they ended, at once unless a validator takes time. */
  finish(cancel?: boolean): boolean | Promise<boolean>;
}

/** Cutting, pasting, clearing, filling, and undo. */
export interface TransferPart {
  /** Pastes tab-separated text at the selection. */
  paste(text: string): Promise<void>;
  pasteData(data: DataTransfer): void;
  cutOrPaste(event: ClipboardEvent): void;
  /** Gets the keys that nothing else has taken, and tells whether it used one. */
  keydown(event: KeyboardEvent): boolean;
}

type Run = [start: number, end: number];

/** Group rows and tree rows. */
export interface OutlinePart<T> {
  /** Gives the parts of some runs of records that no collapsed row hides. It goes on answering for the rows of this moment. */
  readonly folds: { shownOf(runs: readonly Run[]): Run[] } | undefined;
  /** Puts the model out of date if other rows should be open by now. */
  follow(): void;
  /** Whether a group's records are selected. */
  tickOf(group: Group<T>): boolean | 'mixed';
  /** The sticky rows to draw with the rows from `start` on, and how much of the top they would cover above a row. */
  rowsAbove(start: number): number[];
  coverOf(row: number): number;
  /** The total that a parent's cell shows in place of its own value. */
  totalAt(itemIndex: number, column: ResolvedColumn<T>): { value: unknown; text: string } | undefined;
  groupCell(group: Group<T>, column: ResolvedColumn<T>): { value: unknown; text: string };
  openWayTo(item: T): void;
  isOpen(target: T | Group<T>): boolean;
  /** `seenIn` is the snapshot that a group may be from. */
  setOpen(target: T | Group<T>, isOpen: boolean, seenIn: Snapshot<T>): Promise<void>;
  openLevels(level: number): void;
}

/** A column's `cell-edit` template, mounted for one edit. */
export interface MountedEditor<T> {
  /** Goes into the cell. The content is in the grid's light DOM, among this slot's assigned elements. */
  readonly slot: HTMLSlotElement;
  /** The template asks that its content make the row taller. */
  readonly grows: boolean;
  update(context: CellEditContext<T>): void;
  dispose(): void;
}

export interface TemplatesPart<T> {
  /** Undefined where the column has no such template. */
  mountEditor(context: CellEditContext<T>): MountedEditor<T> | undefined;
}
