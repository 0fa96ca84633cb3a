import type { Entry } from '../../../../ui/form/control-value.js';
import { createIcon } from '../../../../ui/icons.js';
import type { Editor, EditorSetting } from './editor.js';

/** Edits a value as text, in a field that grows with it. */
export class TextEditor<T> implements Editor {
  readonly nodes: Node[];
  readonly control: HTMLInputElement | HTMLTextAreaElement;
  readonly isForeign = false;
  readonly problem = '';
  protected readonly setting: EditorSetting<T>;
  /** An unseen copy of the text, which gives the field its size. */
  readonly #sizer = document.createElement('div');
  readonly #initial: string;

  constructor(setting: EditorSetting<T>, hasLines = false) {
    const { column, values } = setting;
    const field = document.createElement('div');
    const control = (this.control = document.createElement(hasLines ? 'textarea' : 'input'));
    this.setting = setting;
    this.nodes = [field];
    field.className = 'editor-field';
    this.#sizer.className = 'editor-sizer';
    control.className = 'editor-input';
    control.setAttribute('part', 'editor-input');
    control.setAttribute('aria-label', column.header || column.name);
    control.autocomplete = 'off';
    control.enterKeyHint = 'done';
    if (hasLines) control.dir = 'auto';
    else control.spellcheck = false;
    field.append(this.#sizer, control);
    this.setText(values.textToEdit(setting.item()));
    // Read back, since a field changes line breaks.
    this.#initial = control.value;
    control.addEventListener('input', () => this.textTyped());
    control.addEventListener('keydown', (event) => event instanceof KeyboardEvent && this.keyPressed(event));
  }

  focus(): boolean {
    this.control.focus({ preventScroll: true });
    return true;
  }

  read(): Entry | undefined {
    const { value } = this.control;
    return value === this.#initial ? undefined : this.setting.values.read(this.setting.item(), value);
  }

  preview(text: string): void {
    this.setText(text || this.#initial);
  }

  protected setText(text: string): void {
    this.control.value = text;
    this.#resize();
  }

  protected textTyped(): void {
    this.#resize();
  }

  protected keyPressed(_event: KeyboardEvent): void {}

  /** Adds a button that leaves the focus in the text. */
  protected addButton(label: string, strokes: string, press: () => void): void {
    const button = document.createElement('button');
    button.type = 'button';
    button.className = 'editor-button';
    button.tabIndex = -1;
    button.setAttribute('part', 'editor-button');
    button.setAttribute('aria-label', label);
    button.append(createIcon(strokes));
    button.addEventListener('mousedown', (event) => event.preventDefault());
    button.addEventListener('click', press);
    this.nodes.push(button);
  }

  #resize(): void {
    // More than this cannot make the field any larger. The mark gives an empty last line its height.
    this.#sizer.textContent = `${this.control.value.slice(0, 4000)}\u200b`;
  }
}
