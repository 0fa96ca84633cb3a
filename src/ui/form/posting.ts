import { LateEntries, type Control, type Entries } from './late-entries.js';

/** One text, one entry for each of several, entries under names of their own, or nothing. */
export type FormValue = string | Entries | FormData | null;

/** A browser copies a control's entries into the page's history, which for 100,000 holds the page for most of a second. */
const LONGEST_HANDED_OVER = 1000;

/** Hands a control's value to its form, and what the user left in it to the page's history. */
export class Posting {
  readonly #host: Control;
  readonly #internals: ElementInternals;
  readonly #late: LateEntries;
  #posted: readonly unknown[] = [];

  constructor(host: Control, internals: ElementInternals) {
    this.#host = host;
    this.#internals = internals;
    this.#late = new LateEntries(host);
  }

  /** With no `state`, a return to the page restores nothing. A secret is kept out of the history altogether. */
  post(value: FormValue, state: string | undefined, isSecret: boolean): void {
    const { name } = this.#host;
    const isLong = Array.isArray(value) && value.length > LONGEST_HANDED_OVER;
    const late = isLong ? value : isSecret && typeof value === 'string' ? [value] : undefined;
    this.#late.hold(late);
    // A list is slow to hand over, so the same one is handed over once.
    const given = [name, value, state, isSecret];
    if (given.every((part, index) => part === this.#posted[index])) return;
    this.#posted = given;
    let posted = typeof value === 'string' || value instanceof FormData ? value : null;
    if (late) posted = null;
    else if (Array.isArray(value) && name) {
      posted = new FormData();
      for (const entry of value) posted.append(name, String(entry));
    }
    // Even an empty state makes the browser tell of a return to the page.
    this.#internals.setFormValue(posted, state === undefined || isSecret ? '' : `:${state}`);
  }

  /** Gives the state that was posted. Chromium has just put back the old entries as well, so they are posted anew. */
  restored(kept: string): string | undefined {
    this.#posted = [];
    return kept ? kept.slice(1) : undefined;
  }
}
