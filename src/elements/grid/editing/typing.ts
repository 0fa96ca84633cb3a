import { deepActiveElement } from '../../../ui/popup/flat-tree.js';
import { moveCaret } from './caret-keys.js';

/** Whether a key types a character. AltGr, and Option on a Mac, do unless they leave a plain letter or digit. */
export function isTyping({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  if (metaKey || !key || /^[A-Z][A-Za-z\d]+$/.test(key)) return false;
  return altKey ? !/^[a-z\d ]$/i.test(key) : !ctrlKey;
}

/** An input that has a caret which code can move. */
export const hasCaret = (element: unknown): element is HTMLInputElement | HTMLTextAreaElement =>
  element instanceof HTMLTextAreaElement || (element instanceof HTMLInputElement && element.selectionStart !== null);

export function copyKey(event: KeyboardEvent, travels: boolean): KeyboardEvent {
  const { key, code, shiftKey, ctrlKey, altKey, metaKey } = event;
  const held = { shiftKey, ctrlKey, altKey, metaKey };
  return new KeyboardEvent('keydown', { key, code, ...held, cancelable: true, bubbles: travels, composed: travels });
}

/** No other way of changing a control's text raises its `input` event and keeps its undo history. */
function runCommand(command: string, inputType: string, data?: string): void {
  const intent = new InputEvent('beforeinput', { inputType, data, bubbles: true, composed: true, cancelable: true });
  if (deepActiveElement()?.dispatchEvent(intent)) document.execCommand(command, false, data);
}

const searches = new WeakMap<HTMLSelectElement, string>();

function searchOptions(select: HTMLSelectElement, text: string): void {
  const search = (searches.get(select) ?? '') + text.toLowerCase();
  const option = [...select.options].find(({ label, disabled }) => !disabled && label.toLowerCase().startsWith(search));
  searches.set(select, search);
  select.addEventListener('blur', () => searches.delete(select), { once: true });
  if (!option) return;
  option.selected = true;
  for (const type of ['input', 'change']) select.dispatchEvent(new Event(type, { bubbles: true }));
}

/** Enters text into the focused control, as typing would. */
export function typeText(text: string): void {
  const control = deepActiveElement();
  if (control instanceof HTMLSelectElement) searchOptions(control, text);
  else if (text === ' ' && control instanceof HTMLInputElement && control.type === 'checkbox') control.click();
  else runCommand('insertText', 'insertText', text);
}

export function deleteText(forwards = false): void {
  if (forwards) runCommand('forwardDelete', 'deleteContentForward');
  else runCommand('delete', 'deleteContentBackward');
}

/** Does to the focused control what the browser does for a real key, and will not for one that code raises. */
export function actOutKey(event: KeyboardEvent): void {
  const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
  const control = deepActiveElement();
  const letter = key.toLowerCase();
  if (isTyping(event)) typeText(key);
  else if (key === 'Backspace' || key === 'Delete') {
    const takesMore = ctrlKey || metaKey || altKey;
    if (takesMore && hasCaret(control) && control.selectionStart === control.selectionEnd) moveCaret(control, event);
    deleteText(key === 'Delete');
  } else if (key === 'Enter' && control instanceof HTMLTextAreaElement) typeText('\n');
  else if (!hasCaret(control)) return;
  else if (/^(Arrow|Home|End)/.test(key)) moveCaret(control, event);
  else if (letter === 'a') control.select();
  else if (letter === 'z' && !shiftKey) runCommand('undo', 'historyUndo');
  else if (letter === 'z' || letter === 'y') runCommand('redo', 'historyRedo');
}
