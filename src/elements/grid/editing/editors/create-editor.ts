import type { CellContext } from '../../columns/column-options.js';
import type { GridCore } from '../../grid-core.js';
import type { MountedEditor } from '../../grid-parts.js';
import { ChoiceEditor } from './choice-editor.js';
import { ControlEditor } from './control-editor.js';
import { DateEditor } from './date-editor.js';
import type { Editor, EditorSetting } from './editor.js';
import { NumberEditor } from './number-editor.js';
import { TextEditor } from './text-editor.js';

const SLOT = 'qd-editor';

/** Puts a control into the grid's light DOM, where the page's styles reach it, and afterwards back where it stood. */
function mountControl<T>(grid: Element, control: HTMLElement): MountedEditor<T> {
  const slot = document.createElement('slot');
  const home = document.createComment('');
  const { hidden, slot: ownSlot, ariaLabel } = control;
  const wasMarked = control.hasAttribute('editor');
  slot.name = control.slot = SLOT;
  control.hidden = false;
  control.toggleAttribute('editor', true);
  control.before(home);
  grid.append(control);
  return {
    slot,
    grows: false,
    update() {},
    dispose() {
      control.remove();
      Object.assign(control, { hidden, ariaLabel, slot: ownSlot });
      control.toggleAttribute('editor', wasMarked);
      home.replaceWith(control);
    },
  };
}

function mountCheckbox<T>(): MountedEditor<T> {
  const slot = document.createElement('slot');
  const checkbox = slot.appendChild(document.createElement('input'));
  slot.name = SLOT;
  checkbox.type = 'checkbox';
  checkbox.toggleAttribute('editor');
  return { slot, grows: false, update() {}, dispose() {} };
}

/** A list that is named by its tag alone has no items but those of the column's map. */
function offerChoices<T>(control: HTMLElement, { values, item }: EditorSetting<T>): void {
  const choices = values.choicesOf(item());
  if (!choices) return;
  if (control instanceof HTMLSelectElement) {
    for (const { text, value } of choices) control.add(new Option(text, String(value ?? '')));
  } else if ('itemsSource' in control && 'selectedValuePath' in control) {
    Object.assign(control, { displayMemberPath: 'text', selectedValuePath: 'value', itemsSource: choices });
  }
}

function controlOf<T>({ host }: GridCore<T>, setting: EditorSetting<T>, cell: CellContext<T>): HTMLElement | undefined {
  const { options, name } = setting.column;
  const { editor } = options;
  if (typeof editor !== 'string') return (typeof editor === 'function' ? editor(cell) : editor) ?? undefined;
  if (!/^(input|select|textarea)$/.test(editor) && !customElements.get(editor)) {
    if (editor) host.warn(`Column "${name}": editor="${editor}" is no form control that is defined. Is it imported?`);
    return undefined;
  }
  const control = document.createElement(editor);
  offerChoices(control, setting);
  return control;
}

function createOwnEditor<T>(core: GridCore<T>, setting: EditorSetting<T>, cell: CellContext<T>): Editor | undefined {
  const editor = new ControlEditor(setting, cell);
  try {
    const template = core.templates?.mountEditor(editor.context);
    if (template) return editor.mount(template);
    const control = controlOf(core, setting, cell);
    return control && editor.mount(mountControl(core.host.element, control));
  } catch (error) {
    core.host.fail(error);
    return undefined;
  }
}

/** The column's own editor or, where it has none or that fails, the one for its type. `isTyped` rules out a checkbox. */
export function createEditor<T>(
  core: GridCore<T>,
  setting: EditorSetting<T>,
  cell: CellContext<T>,
  isTyped: boolean,
): Editor {
  const own = createOwnEditor(core, setting, cell);
  if (own) return own;
  const choices = setting.values.choicesOf(cell.item);
  if (choices) return new ChoiceEditor(setting, choices);
  const type = setting.values.typeOf(cell.value);
  if (type === 'boolean' && !isTyped) return new ControlEditor(setting, cell).mount(mountCheckbox());
  if (type === 'number') return new NumberEditor(setting);
  return type === 'date' ? new DateEditor(setting) : new TextEditor(setting, type !== 'boolean');
}
