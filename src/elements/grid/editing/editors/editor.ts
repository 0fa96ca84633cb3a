import type { Entry } from '../../../../ui/form/control-value.js';
import type { PopupController } from '../../../../ui/popup/popup-controller.js';
import type { ResolvedColumn } from '../../columns/resolved-column.js';
import type { CellValues } from '../../entry/cell-value.js';
import type { EditingTexts } from '../editing-texts.js';

/** What an editor is given. */
export interface EditorSetting<T> {
  readonly column: ResolvedColumn<T>;
  readonly values: CellValues<T>;
  /** Fresh data may replace the record while it is being edited. */
  item(): T;
  readonly text: EditingTexts;
  /** Shows the editor's list. */
  readonly popup: PopupController;
  /** Ends the edit, for a choice that leaves nothing to add. */
  commit(): void;
}

/** What a cell is edited in. An editor keeps a key from the grid by cancelling its event. */
export interface Editor {
  /** Goes into the box that covers the cell. */
  readonly nodes: readonly Node[];
  /** Absent while a framework has yet to draw it. */
  readonly control: HTMLElement | undefined;
  /** The page's own, which is left before it is read, since many a control settles its value only then. */
  readonly isForeign: boolean;
  /** It makes its row taller, where others reach over the rows beside it. */
  readonly grows?: boolean;
  /** Tells whether it took the focus. */
  focus(): boolean;
  /** Undefined where the user has changed nothing. */
  read(): Entry | undefined;
  /** Why the control itself holds its value invalid, or an empty text. */
  readonly problem: string;
  /** Shows text that an input method is still composing. An empty one brings back the value. */
  preview?(text: string): void;
  /** It has been put in a cell, for the first time or anew. */
  shown?(): void;
  openPicker?(): void;
  dispose?(): void;
}
