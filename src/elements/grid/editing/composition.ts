import { setAttribute } from '../../../ui/dom.js';
import { isComposing } from '../../../ui/keys.js';
import { createEditContext, type TextContext, type TextFormat } from './edit-context.js';
import type { Composer, EditSession } from './edit-session.js';
import { announceStart, startEdit } from './edit-starts.js';
import type { HeldKeys } from './held-keys.js';
import { typeText } from './typing.js';

/** Korean begins a syllable as it ends the last, and the focus must not move between the two. */
const NEXT_SYLLABLE_MS = 60;
const MARK = 'data-takes-text';

/**
 * Lets an input method, a dead key or dictation begin on a cell that is not in edit mode. Moving the focus would break
 * off a composition, so the first one runs its course on the cell's EditContext, and is drawn over the editor. Where
 * there is no EditContext the cell is made editable, and the focus moves as a composition is about to begin.
 */
export class Composition<T> implements Composer {
  isHolding = false;
  quiet: Promise<unknown> | undefined;
  readonly #session: EditSession<T>;
  readonly #held: HeldKeys<T>;
  readonly #shown = document.createElement('div');
  #context?: TextContext;
  #cell?: HTMLElement;
  #cause?: Event;
  #endQuiet?: (value?: unknown) => void;
  #timer?: ReturnType<typeof setTimeout>;
  /** A focused element that takes text would bring up a phone's keyboard. */
  #isTouch = matchMedia('(pointer: coarse)').matches;

  constructor(session: EditSession<T>, held: HeldKeys<T>) {
    const { viewport } = session.core.surface;
    const on = <K extends keyof HTMLElementEventMap>(
      type: K,
      listener: (event: HTMLElementEventMap[K]) => unknown,
    ): void => viewport.addEventListener(type, listener, { capture: true });
    const isOnCell = (event: Event): boolean => event.composedPath()[0] === this.#cell;
    this.#session = session;
    this.#held = held;
    this.#shown.className = 'composition';
    this.#shown.ariaHidden = 'true';
    on('pointerdown', ({ pointerType }) => {
      this.#isTouch = pointerType !== 'mouse';
      if (this.#isTouch) this.#disarm();
    });
    on('keydown', (event) => {
      if (!session.cell) this.#isTouch = false;
      if (!isOnCell(event)) return;
      if (!this.#context) return isComposing(event) && this.#startInEditor(event);
      if (isComposing(event) || (this.quiet && this.#context.text)) event.stopPropagation();
      else this.handOver();
    });
    on('compositionstart', (event) => (isOnCell(event) ? this.#startInEditor(event) : this.#setComposing(true)));
    on('compositionend', () => this.#setComposing(false));
    on('focusout', () => this.#setComposing(false));
    on('beforeinput', (event) => {
      if (!isOnCell(event) || this.#context || session.queue.isWaiting) return;
      event.preventDefault();
      if (event.inputType === 'insertText' && event.data) held.enterText(event.data, event);
    });
    // To the pointer, the cell is no text.
    viewport.addEventListener('selectstart', (event) => {
      if (!session.cell && event.target instanceof Node && event.target.parentNode === this.#cell)
        event.preventDefault();
    });
  }

  /** Readies the cursor's cell for text, or with none, the last one no longer. */
  arm(cell: HTMLElement | undefined): void {
    if (this.isHolding || (this.quiet && this.#context?.text)) return;
    const wanted = this.#isTouch || this.#session.cell ? undefined : cell;
    if (wanted === this.#cell) return;
    this.#disarm();
    if (!wanted) return;
    this.#cell = wanted;
    this.#context = this.#createContext();
    this.#setTakesText(wanted, true);
  }

  handOver(): void {
    const session = this.#session;
    const { cell } = session;
    const text = this.#context?.text ?? '';
    const wasHolding = this.isHolding;
    const cause = this.#cause;
    clearTimeout(this.#timer);
    if (!cause) return;
    this.isHolding = false;
    this.#cause = undefined;
    this.#shown.remove();
    this.#disarm();
    if (wasHolding && cell) {
      cell.editor.preview?.('');
      if (cell.enter() && text) return typeText(text);
    }
    if (text) this.#held.enterText(text, cause);
    session.core.host.element.requestUpdate();
  }

  #disarm(): void {
    if (this.#cause) return this.handOver();
    const cell = this.#cell;
    this.#cell = this.#context = undefined;
    if (!cell) return;
    this.#setComposing(false);
    this.#setTakesText(cell, false);
  }

  #setTakesText(cell: HTMLElement, takesText: boolean): void {
    if ('EditContext' in globalThis) Reflect.set(cell, 'editContext', takesText ? this.#context : null);
    else setAttribute(cell, 'contenteditable', takesText || undefined);
    cell.toggleAttribute(MARK, takesText);
    setAttribute(cell, 'spellcheck', takesText ? false : undefined);
    setAttribute(cell, 'virtualkeyboardpolicy', takesText ? 'manual' : undefined);
  }

  #createContext(): TextContext | undefined {
    const context = createEditContext();
    const isLive = (): boolean => context === this.#context;
    context?.addEventListener('compositionstart', (event) => isLive() && this.#begin(event));
    context?.addEventListener('textupdate', (event) => {
      if (!isLive()) return;
      this.#cause ??= event;
      if (this.quiet) this.#draw([]);
      else this.#handOverSoon();
    });
    context?.addEventListener(
      'textformatupdate',
      (event) => isLive() && this.quiet && this.#draw(event.getTextFormats()),
    );
    context?.addEventListener('characterboundsupdate', ({ rangeStart, rangeEnd }) => {
      const { x, y, width, height } = (
        this.#shown.isConnected ? this.#shown : (this.#cell ?? this.#shown)
      ).getBoundingClientRect();
      const step = Math.min(height / 2, width / (context.text.length || 1));
      const boundsOf = (_: unknown, index: number): DOMRect =>
        new DOMRect(x + (rangeStart + index) * step, y, step, height);
      context.updateCharacterBounds(rangeStart, Array.from({ length: rangeEnd - rangeStart }, boundsOf));
    });
    context?.addEventListener('compositionend', () => {
      if (!isLive()) return;
      this.#setComposing(false);
      this.#handOverSoon();
    });
    return context;
  }

  #begin(cause: Event): void {
    const session = this.#session;
    const bounds = this.#cell?.getBoundingClientRect() ?? new DOMRect();
    clearTimeout(this.#timer);
    this.#setComposing(true);
    this.#context?.updateControlBounds(bounds);
    this.#context?.updateSelectionBounds(bounds);
    this.#cause ??= cause;
    if (this.isHolding || session.queue.isBusy || session.queue.isBehindGesture) return;
    this.isHolding = true;
    void session.queue.runNow(() => {
      const cell = session.open(cause, 'enter');
      // What is composed for a cell that was refused goes nowhere.
      if (!cell) this.#cause = undefined;
      this.isHolding = !!cell;
      cell?.box.element.append(this.#shown);
      announceStart(session, cause);
      return !!cell;
    });
    if (!this.isHolding) this.#disarm();
  }

  #handOverSoon(): void {
    clearTimeout(this.#timer);
    if (this.isHolding) this.#timer = setTimeout(() => this.handOver(), NEXT_SYLLABLE_MS);
    else this.handOver();
  }

  /** Underlines the clauses, the one that is being converted more heavily. */
  #draw(formats: readonly TextFormat[]): void {
    const text = this.#context?.text ?? '';
    const focus = formats.find(({ underlineThickness }) => /thick/i.test(underlineThickness));
    const { rangeStart = 0, rangeEnd = 0 } = focus ?? {};
    const clause = document.createElement('u');
    clause.textContent = text.slice(rangeStart, rangeEnd);
    this.#shown.replaceChildren(text.slice(0, rangeStart), clause, text.slice(rangeEnd));
    if (this.isHolding) this.#session.cell?.editor.preview?.(text);
  }

  #startInEditor(cause: Event): void {
    const session = this.#session;
    this.#disarm();
    if (!session.cell && !session.queue.isBusy) void session.queue.run(() => startEdit(session, cause, 'enter'));
  }

  #setComposing(isComposing: boolean): void {
    if (isComposing) this.quiet ??= new Promise((resolve) => (this.#endQuiet = resolve));
    else {
      this.#endQuiet?.();
      this.quiet = undefined;
    }
  }
}
