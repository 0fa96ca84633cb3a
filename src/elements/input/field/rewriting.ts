import { isComposing } from '../../../ui/keys.js';
import { findEdit, type TextEdit, type TextState } from './text-edit.js';

const UNDO_STEPS = 200;

/** What a field does with edits. `M` is what it knows about its text that the text does not show. */
export interface Rewriter<M> {
  /** The text that the field last showed. */
  text(): string;
  remember(): M;
  /** Applies an edit to what was remembered before it. While an input method composes, the input is left alone. */
  apply(edit: TextEdit, memory: M, event?: Event): void;
  /** Reads the input after undo or redo has put back an earlier text. */
  restore(memory: M): void;
  focusChanged(): void;
}

interface Moment<M> extends TextState {
  readonly memory: M;
}

function historyKey({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): 'undo' | 'redo' | undefined {
  if (!(ctrlKey || metaKey) || altKey) return undefined;
  // On a keyboard with no Latin letters, shortcuts go by the key's position.
  const letter = (/^[ -~]+$/.test(key) ? key : code.replace('Key', '')).toLowerCase();
  if (letter === 'z') return shiftKey ? 'redo' : 'undo';
  return letter === 'y' && ctrlKey ? 'redo' : undefined;
}

/**
 * Serves a field that rewrites its text as the user types. It turns whatever the browser did into one edit, and keeps
 * the undo history, since the browser drops its own whenever code writes to an input.
 */
export class Rewriting<M> {
  /** Whether the input has the focus. After a press, it waits until the browser has placed the caret. */
  isFocused = false;
  readonly #input: HTMLInputElement;
  readonly #rewriter: Rewriter<M>;
  readonly #history: Record<'undo' | 'redo', Moment<M>[]> = { undo: [], redo: [] };
  #begun?: { readonly before: Moment<M>; readonly inputType: string };
  /** The last edit, which the next one joins as one undo step if it is of the same kind and follows on. */
  #last?: { readonly kind: string; readonly after: TextState };
  #isComposing = false;
  #isDropTarget = false;

  constructor(input: HTMLInputElement, rewriter: Rewriter<M>) {
    this.#input = input;
    this.#rewriter = rewriter;
    input.addEventListener('beforeinput', (event) => this.#beforeInput(event));
    input.addEventListener('compositionstart', () => {
      this.#begun = { before: this.#now(), inputType: 'insertCompositionText' };
      this.#isComposing = true;
    });
    input.addEventListener('compositionend', () => {
      this.#isComposing = false;
      this.#finish();
    });
    input.addEventListener('dragstart', () => (this.#isDropTarget = false));
    input.addEventListener('drop', () => (this.#isDropTarget = true));
    input.addEventListener('keydown', (event) => {
      const direction = !isComposing(event) && !event.defaultPrevented && historyKey(event);
      if (direction && this.#travel(direction)) event.preventDefault();
    });
    const readFocus = (): void => {
      this.isFocused = input.matches(':focus');
      rewriter.focusChanged();
    };
    input.addEventListener('focus', () => (input.matches(':active') ? setTimeout(readFocus) : readFocus()));
    input.addEventListener('blur', readFocus);
  }

  /** Takes the input's `input` event. */
  read(event?: Event): void {
    const inputType = event instanceof InputEvent ? event.inputType : '';
    // A drag within the field comes as a deletion and a drop, whose place a rewrite between them would spoil.
    if (inputType === 'deleteByDrag' && this.#isDropTarget) return event?.stopPropagation();
    // Firefox types the two halves of an astral character one after the other.
    if (event instanceof InputEvent && /^[\ud800-\udbff]$/.test(event.data ?? '')) return event.stopPropagation();
    // Autofill gives no warning, so what had begun was an edit that came to nothing.
    if (!inputType && !this.#isComposing) this.#begun = undefined;
    this.#finish(event);
  }

  /** Makes a change that was not typed one that can be undone. */
  record(kind: string, change: () => void): void {
    const before = this.#now();
    change();
    this.#push(before, kind);
  }

  forget(): void {
    this.#history.undo = [];
    this.#history.redo = [];
    this.#last = undefined;
  }

  /** Shows a text, and selects part of it. */
  write(text: string, start: number, end = start): void {
    const input = this.#input;
    if (input.value !== text) input.value = text;
    // Safari would move the focus here.
    if (input.matches(':focus')) input.setSelectionRange(start, end);
  }

  /** Shows a text in place of the present one. `carry` finds the place in it for a place in that one. */
  replace(text: string, carry: (before: string, at: number) => number): void {
    const { text: before, start, end } = this.#selection();
    if (before && end - start === before.length) this.write(text, 0, text.length);
    else this.write(text, carry(before, start), carry(before, end));
  }

  #selection(): TextState {
    const { value, selectionStart, selectionEnd } = this.#input;
    return { text: value, start: selectionStart ?? 0, end: selectionEnd ?? 0 };
  }

  #now(): Moment<M> {
    return { ...this.#selection(), memory: this.#rewriter.remember() };
  }

  #beforeInput(event: InputEvent): void {
    const { inputType } = event;
    if (this.#isComposing || /^[\udc00-\udfff]$/.test(event.data ?? '')) return;
    if (inputType.startsWith('history')) {
      event.preventDefault();
      this.#travel(inputType === 'historyUndo' ? 'undo' : 'redo');
    } else if (inputType !== 'insertFromDrop' || this.#begun?.inputType !== 'deleteByDrag') {
      this.#begun = { before: this.#now(), inputType };
    }
  }

  #finish(event?: Event): void {
    const after = this.#selection();
    const begun = this.#begun;
    const text = this.#rewriter.text();
    // Firefox raises one more `input` after a composition has ended.
    if (!begun && after.text === text) return;
    const before = begun?.before ?? { text, start: 0, end: text.length, memory: this.#rewriter.remember() };
    const edit: TextEdit = begun
      ? findEdit(before, after, begun.inputType)
      : { kind: 'paste', before: text, start: 0, end: text.length, inserted: after.text };
    this.#rewriter.apply(edit, before.memory, event);
    if (this.#isComposing) return;
    this.#begun = undefined;
    this.#push(before, edit.kind);
    if (this.#input.value === before.text) event?.stopPropagation();
  }

  #push(before: Moment<M>, kind: string): void {
    const after = this.#selection();
    if (after.text === before.text) return;
    const last = this.#last;
    const followsOn = last?.after.text === before.text && last.after.start === before.start;
    const joins = followsOn && last.kind === kind && before.start === before.end && !/paste|move|cut/.test(kind);
    const { undo } = this.#history;
    if (!joins && undo.push(before) > UNDO_STEPS) undo.shift();
    this.#history.redo = [];
    this.#last = { kind, after };
  }

  #travel(direction: 'undo' | 'redo'): boolean {
    const moment = this.#input.readOnly ? undefined : this.#history[direction].pop();
    if (!moment) return false;
    this.#history[direction === 'undo' ? 'redo' : 'undo'].push(this.#now());
    this.#last = undefined;
    this.write(moment.text, moment.start, moment.end);
    this.#rewriter.restore(moment.memory);
    return true;
  }
}
