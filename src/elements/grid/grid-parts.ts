import type { CellEditContext } from './columns/column-options.js';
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
