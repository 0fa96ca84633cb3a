import { isAlike } from '../../../../engine/data/edit/values.js';
import { readValue, showValue, type Entry } from '../../../../ui/form/control-value.js';
import { drawnInside, encloses, tryFocus } from '../../../../ui/popup/flat-tree.js';
import { tabStops } from '../../../../ui/tab-stops.js';
import type { CellContext, CellEditContext } from '../../columns/column-options.js';
import type { MountedEditor } from '../../grid-parts.js';
import type { Editor, EditorSetting } from './editor.js';

const isPlainText = (control: Element): boolean =>
  control instanceof HTMLInputElement
    ? /^(text|search)$/.test(control.type)
    : /^(textarea|qd-input-text)$/.test(control.localName);

/** Edits a value in form controls. Those marked `editor` are bound to it, and other content sets the context's `value`. */
export class ControlEditor<T> implements Editor {
  readonly isForeign = true;
  readonly nodes: readonly Node[];
  readonly context: CellEditContext<T>;
  readonly #setting: EditorSetting<T>;
  readonly #holder = document.createElement('div');
  /** The bound controls, with what each read as when it was given the value. */
  readonly #bound = new Map<HTMLElement, Entry>();
  readonly #formless: Element[] = [];
  #mounted?: MountedEditor<T>;
  #assigned?: { readonly value: unknown };
  /** Of several bound controls, such as radio buttons, the one that the user changed last. */
  #changed?: HTMLElement;

  constructor(setting: EditorSetting<T>, cell: CellContext<T>) {
    const holder = this.#holder;
    this.#setting = setting;
    this.nodes = [holder];
    holder.className = 'editor-content';
    const context = { ...cell };
    this.context = Object.defineProperties(context, {
      item: { enumerable: true, get: () => setting.item() },
      value: { enumerable: true, get: () => this.#value, set: (value: unknown) => this.#assign(value) },
    });
    for (const type of ['input', 'change']) {
      // Before the content's own listeners, which may set another value.
      holder.addEventListener(type, (event) => this.#noteChange(event), { capture: true });
      holder.addEventListener(type, () => this.#mounted?.update(context));
    }
  }

  get control(): HTMLElement | undefined {
    const bound = [...this.#bound.keys()];
    return this.#changed ?? bound.find((control) => control.matches(':checked')) ?? bound[0] ?? this.#stops[0];
  }

  get grows(): boolean {
    return !!this.#mounted?.grows;
  }

  get problem(): string {
    for (const element of drawnInside(this.#holder)) {
      const message: unknown = Reflect.get(element, 'validationMessage');
      if (message && typeof message === 'string') return message;
    }
    return '';
  }

  mount(mounted: MountedEditor<T>): this {
    this.#mounted = mounted;
    this.#holder.append(mounted.slot);
    return this;
  }

  focus(): boolean {
    this.shown();
    return [this.control, ...this.#stops].some((control) => tryFocus(control, { preventScroll: true }));
  }

  read(): Entry | undefined {
    const { column } = this.#setting;
    if (this.#assigned)
      return isAlike(this.#assigned.value, column.getValue(this.context.item)) ? undefined : this.#assigned;
    const { control } = this;
    if (!control || !this.#bound.has(control)) return undefined;
    const entry = this.#readControl(control);
    return isAlike(entry, this.#bound.get(control)) && !control.matches('[type=radio]') ? undefined : entry;
  }

  /** Binds the controls that have appeared. */
  shown(): void {
    const { header, name } = this.#setting.column;
    for (const control of drawnInside(this.#holder)) {
      this.#keepOutOfForm(control);
      if (!(control instanceof HTMLElement) || !control.hasAttribute('editor') || this.#bound.has(control)) continue;
      if (control.matches(':not(:defined)')) continue;
      const labels: unknown = Reflect.get(control, 'labels');
      const isNamed = control.matches('[aria-label], [aria-labelledby], [label]') || !!Reflect.get(control, 'label');
      if (!isNamed && !(labels instanceof NodeList && labels.length)) control.ariaLabel = header || name;
      this.#show(control);
    }
  }

  dispose(): void {
    for (const control of this.#formless) control.removeAttribute('form');
    this.#mounted?.dispose();
    this.#mounted = undefined;
  }

  get #stops(): HTMLElement[] {
    return tabStops(this.#holder);
  }

  get #value(): unknown {
    const entry = this.read();
    return entry && 'value' in entry ? entry.value : this.#setting.column.getValue(this.#setting.item());
  }

  /** A form around the grid must not post, judge or reset a draft, nor be submitted by a button beside it. */
  #keepOutOfForm(control: Element): void {
    const form: unknown = Reflect.get(control, 'form');
    if (!(form instanceof HTMLFormElement) || control.hasAttribute('form') || !encloses(form, this.#holder)) return;
    control.setAttribute('form', '');
    this.#formless.push(control);
  }

  #assign(value: unknown): void {
    if (isAlike(value, this.#value)) return;
    this.#assigned = { value };
    for (const control of this.#bound.keys()) showValue(control, { ...this.#field, value });
    this.#mounted?.update(this.context);
  }

  get #field(): ReturnType<EditorSetting<T>['values']['fieldOf']> {
    return this.#setting.values.fieldOf(this.#setting.item());
  }

  #noteChange(event: Event): void {
    const path = event.composedPath();
    const control = [...this.#bound.keys()].find((bound) => path.includes(bound));
    if (!control) return;
    this.#changed = control;
    this.#assigned = undefined;
  }

  #show(control: HTMLElement): void {
    if (isPlainText(control)) Reflect.set(control, 'value', this.#setting.values.textToEdit(this.#setting.item()));
    else showValue(control, this.#field);
    this.#bound.set(control, this.#readControl(control));
    if (this.#assigned) showValue(control, { ...this.#field, ...this.#assigned });
  }

  #readControl(control: HTMLElement): Entry {
    if (control.matches('[type=radio]:not(:checked)')) return { value: this.#field.value };
    if (!isPlainText(control)) return readValue(control, this.#field);
    return this.#setting.values.read(this.#setting.item(), String(Reflect.get(control, 'value') ?? ''));
  }
}
