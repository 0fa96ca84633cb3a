import { isBlank } from '../../../../engine/values/data-type.js';
import { showValue, type Entry } from '../../../../ui/form/control-value.js';
import { togglesDropDown } from '../../../../ui/keys.js';
import type { EditorSetting } from './editor.js';
import { TextEditor } from './text-editor.js';

const CALENDAR = 'M3.5 3.5h9a1 1 0 0 1 1 1v8a1 1 0 0 1-1 1h-9a1 1 0 0 1-1-1v-8a1 1 0 0 1 1-1M2.5 7h11M5.5 2v3m5-3v3';

/** Edits a date by typing, or in the browser's own calendar. */
export class DateEditor<T> extends TextEditor<T> {
  readonly #picker = document.createElement('input');
  /** The day from the calendar, for as long as its text stands, which may leave out part of it. */
  #picked?: Entry;

  constructor(setting: EditorSetting<T>) {
    super(setting);
    const picker = this.#picker;
    picker.type = 'date';
    picker.className = 'editor-picker';
    picker.tabIndex = -1;
    picker.ariaHidden = 'true';
    picker.addEventListener('change', () => this.#pick());
    this.addButton(setting.text('editorCalendar'), CALENDAR, () => this.openPicker());
    this.nodes.push(picker);
  }

  override read(): Entry | undefined {
    const entry = this.#picked ?? super.read();
    return entry && !('value' in entry) ? (this.#inThisYear(entry.unread) ?? entry) : entry;
  }

  openPicker(): void {
    const entry = this.read();
    const field = this.setting.values.fieldOf(this.setting.item());
    const value = entry && 'value' in entry && !isBlank(entry.value) ? entry.value : field.value;
    showValue(this.#picker, { ...field, value });
    try {
      this.#picker.showPicker();
    } catch {
      // A frame from another site may not show it. Typing still works.
    }
  }

  protected override textTyped(): void {
    super.textTyped();
    this.#picked = undefined;
  }

  protected override keyPressed(event: KeyboardEvent): void {
    if (!togglesDropDown(event)) return;
    event.preventDefault();
    this.openPicker();
  }

  /** As in a spreadsheet, a day and a month alone are of this year. */
  #inThisYear(text: string): Entry | undefined {
    const numbers = /^\s*(\d\d?)[-./](\d\d?)\.?\s*$/.exec(text)?.slice(1);
    if (!numbers) return undefined;
    const { values } = this.setting;
    const item = this.setting.item();
    const order = new Intl.DateTimeFormat(values.fieldOf(item).locale).formatToParts().map(({ type }) => type);
    if (order.indexOf('day') < order.indexOf('month')) numbers.reverse();
    const entry = values.read(
      item,
      [new Date().getFullYear(), ...numbers.map((part) => part.padStart(2, '0'))].join('-'),
    );
    return 'value' in entry ? entry : undefined;
  }

  #pick(): void {
    const { values, column } = this.setting;
    const item = this.setting.item();
    const entry = (this.#picked = values.read(item, this.#picker.value));
    this.setText('value' in entry ? column.getText(item, entry.value) : entry.unread);
    this.focus();
  }
}
