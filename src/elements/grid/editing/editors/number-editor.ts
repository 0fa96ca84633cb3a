import { isTyping, typeText } from '../typing.js';
import type { EditorSetting } from './editor.js';
import { TextEditor } from './text-editor.js';

/** Edits a number as it is written in the grid's language. */
export class NumberEditor<T> extends TextEditor<T> {
  constructor(setting: EditorSetting<T>) {
    super(setting);
    // The number pad of an iPhone has no minus sign.
    if (!CSS.supports('-webkit-touch-callout', 'none')) this.control.inputMode = 'decimal';
  }

  /** The keypad's decimal key means the decimal mark, whichever mark the keyboard puts on it. */
  protected override keyPressed(event: KeyboardEvent): void {
    if (event.code !== 'NumpadDecimal' || !isTyping(event)) return;
    const { locale } = this.setting.values.fieldOf(this.setting.item());
    const parts = new Intl.NumberFormat(locale).formatToParts(0.5);
    event.preventDefault();
    typeText(parts.find(({ type }) => type === 'decimal')?.value ?? '.');
  }
}
