import { isComposing } from '../../../ui/keys.js';
import { deepActiveElement, tryFocus } from '../../../ui/popup/flat-tree.js';
import { isForeign } from '../paint/hit-test.js';
import type { EditSession } from './edit-session.js';
import { startEdit } from './edit-starts.js';
import type { FocusWatch } from './focus-watch.js';
import { HeldClipboard } from './held-clipboard.js';
import { actOutKey, copyKey, isTyping, typeText } from './typing.js';

/** The keys that mean something to a grid. With Ctrl, the browser keeps the rest, such as those for the clipboard. */
const GRID_KEYS = /^(Enter|Tab|Escape|Backspace|Delete|F2|F4|Home|End|Arrow.*|Page.*)$/;
const GRID_COMMANDS = /^[adryz ]$/i;

/** Catches what is typed or pasted while the grid waits, and plays it afterwards where it would have gone. */
export class HeldKeys<T> {
  readonly #session: EditSession<T>;
  readonly #watch: FocusWatch<T>;
  #lastKey = '';

  constructor(session: EditSession<T>, watch: FocusWatch<T>) {
    const { queue, core } = session;
    const { viewport } = core.surface;
    const take = (event: Event): void => {
      event.preventDefault();
      event.stopPropagation();
    };
    const whileWaiting = <K extends keyof HTMLElementEventMap>(
      type: K,
      listener: (event: HTMLElementEventMap[K]) => void,
    ): void =>
      viewport.addEventListener(
        type,
        (event) => queue.isWaiting && !isForeign(session.core.surface, event) && listener(event),
        { capture: true },
      );
    this.#session = session;
    this.#watch = watch;
    whileWaiting('keydown', (event) => {
      const { key, code, ctrlKey, metaKey } = event;
      // `code` serves keyboards that have no Latin letters.
      const letter = /^[ -~]$/.test(key) ? key : code.replace('Key', '');
      const isOurs = isTyping(event) || GRID_KEYS.test(key) || ((ctrlKey || metaKey) && GRID_COMMANDS.test(letter));
      if (!isOurs || isComposing(event) || session.composer?.quiet) return;
      // Escape is the way out of a wait that never ends. After other keys it is theirs, unless it comes twice.
      if (key === 'Escape' && (!queue.length || this.#lastKey === key)) return queue.abort();
      take(event);
      this.hold(event);
    });
    whileWaiting('beforeinput', (event) => {
      if (event.isComposing || !event.cancelable) return;
      take(event);
      if (event.data) this.enterText(event.data, event);
    });
    whileWaiting('compositionend', (event) => event.data && this.enterText(event.data, event));
    const clipboard = new HeldClipboard(session);
    whileWaiting('paste', (event) => {
      take(event);
      this.#add(event.clipboardData?.getData('text/plain') ?? '', clipboard.paste(event));
    });
    for (const command of ['copy', 'cut'] as const) {
      whileWaiting(command, (event) => {
        take(event);
        this.#add('', clipboard.copy(command));
      });
    }
  }

  hold(event: KeyboardEvent, goesFirst = false): void {
    const text = isTyping(event) ? event.key : /^(Enter|Tab)$/.test(event.key) ? ' ' : '';
    this.#lastKey = event.key;
    this.#add(text, () => this.#replay(event), goesFirst);
  }

  /** Types text that no key brought, into the open editor or a new one. */
  enterText(text: string, cause: Event): void {
    const session = this.#session;
    const enter = (): unknown =>
      session.queue.run(function* () {
        if (!session.cell && !(yield* startEdit(session, cause, 'enter'))) return false;
        typeText(text);
        return true;
      });
    this.#add(text, enter);
  }

  #replay(original: KeyboardEvent): void {
    const event = copyKey(original, true);
    if (deepActiveElement()?.dispatchEvent(event) && this.#session.cell) actOutKey(event);
  }

  /** A user who has left the grid meanwhile gets the focus back. */
  #add(text: string, act: () => unknown, goesFirst = false): void {
    const session = this.#session;
    const play = (): void =>
      this.#watch.quietly(() => {
        const elsewhere = session.hasFocus ? null : deepActiveElement();
        session.core.flush();
        session.core.surface.focus.place(!session.cell?.box.hasFocus);
        act();
        if (elsewhere && !tryFocus(elsewhere, { preventScroll: true })) tryBlur(deepActiveElement());
      });
    session.queue.add({ text, play }, goesFirst);
  }
}

const tryBlur = (element: Element | null): unknown => element instanceof HTMLElement && element.blur();
