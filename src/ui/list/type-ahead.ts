import { foldForSearch } from '../../engine/values/search-text.js';
import { isComposing } from '../keys.js';

const PAUSE_MS = 700;

/** Gathers the letters typed on a list, to find the entry that starts with them. */
export class TypeAhead {
  #typed = '';
  #lastTime = -Infinity;

  /** The first letter typed, folded, by which a list with folded texts can pass over most entries quickly. */
  get firstLetter(): string {
    return foldForSearch([...this.#typed][0] ?? '');
  }

  /** Takes a key if it is a letter. A space counts only in the middle of a word, since it otherwise selects. */
  accept(event: KeyboardEvent): boolean {
    const { key, timeStamp } = event;
    // Some keyboards need AltGr, which reads as Ctrl and Alt, for a letter.
    const isCommand = (event.ctrlKey || event.altKey || event.metaKey) && !event.getModifierState('AltGraph');
    if (timeStamp - this.#lastTime > PAUSE_MS) this.#typed = '';
    if ([...key].length !== 1 || isCommand || isComposing(event) || (key === ' ' && !this.#typed)) {
      if (key !== 'Shift') this.#typed = '';
      return false;
    }
    this.#typed += key;
    this.#lastTime = timeStamp;
    return true;
  }

  /**
   * The index of the next entry that starts with what was typed, going round from `current`, or -1. One letter typed
   * again and again steps through the entries that start with it. `textAt` gives undefined for an entry to pass over.
   */
  find(count: number, current: number, textAt: (index: number) => string | undefined): number {
    const letters = [...this.#typed];
    const isStepping = letters.every((letter) => letter === letters[0]);
    const start = foldForSearch(isStepping ? (letters[0] ?? '') : this.#typed);
    const from = isStepping ? current + 1 : Math.max(0, current);
    for (let step = 0; start && step < count; step++) {
      const index = (from + step) % count;
      const text = textAt(index)?.trimStart();
      // Only the head is folded, with room for accents, which keeps a long list quick.
      if (text && foldForSearch(text.slice(0, 3 * start.length)).startsWith(start)) return index;
    }
    return -1;
  }
}
