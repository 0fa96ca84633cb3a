import { setAttribute } from '../../../ui/dom.js';
import { deepActiveElement } from '../../../ui/popup/flat-tree.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import type { GridCore } from '../grid-core.js';
import { EditorBox } from './editor-box.js';
import type { Editor, EditorSetting } from './editors/editor.js';
import type { RowEdit } from './row-edit.js';
import { hasCaret } from './typing.js';

/** In `enter` mode arrows commit and move, as after typing over a cell in Excel. In `edit` mode they move the caret. */
export type EditMode = 'enter' | 'edit';

/** One open editor, and the cell that it belongs to wherever that goes. */
export class CellEdit<T> {
  readonly box: EditorBox<T>;
  /** Why the last attempt to commit failed. */
  error = '';
  readonly #core: GridCore<T>;

  constructor(
    core: GridCore<T>,
    readonly row: RowEdit<T>,
    readonly setting: EditorSetting<T>,
    readonly editor: Editor,
    public mode: EditMode,
  ) {
    this.#core = core;
    this.box = new EditorBox(core.surface, editor);
  }

  /** The column of that name as it is defined now. Undefined while the grid shows none. */
  get column(): ResolvedColumn<T> | undefined {
    return this.#core.model.columns.visible.find(({ name }) => name === this.setting.column.name);
  }

  /** Undefined while its record or its column is not shown. */
  get position(): { row: number; col: number } | undefined {
    const { column } = this;
    const row = this.row.index;
    return column && row >= 0 ? { row, col: column.index } : undefined;
  }

  /** What the user has entered, in words. */
  get draft(): string {
    const { editor, setting } = this;
    if (!editor.isForeign && hasCaret(editor.control)) return editor.control.value;
    const entry = editor.read();
    return !entry ? '' : 'value' in entry ? setting.column.getText(setting.item(), entry.value) : entry.unread;
  }

  /** Puts the box on its cell. */
  place(isAnew = false): void {
    const { position } = this;
    this.box.moveTo(position && this.#core.surface.rowView(position.row)?.cellAt(position.col), isAnew);
  }

  /** Takes the focus for the first time: with all its text selected, for typing to replace, or with the caret at the end. */
  enter(): boolean {
    if (!this.editor.focus()) return false;
    const control = deepActiveElement();
    if (this.mode === 'edit' && hasCaret(control))
      control.setSelectionRange(control.value.length, control.value.length);
    else if (control instanceof HTMLInputElement || control instanceof HTMLTextAreaElement) control.select();
    return true;
  }

  showState(error: string, isBusy: boolean): void {
    const { control } = this.editor;
    this.error = error;
    this.box.showState(!!error, isBusy);
    if (!control) return;
    setAttribute(control, 'aria-invalid', !!error || undefined);
    setAttribute(control, 'aria-description', error || undefined);
  }

  close(): void {
    this.showState('', false);
    this.editor.dispose?.();
    this.box.moveTo(undefined);
  }
}
