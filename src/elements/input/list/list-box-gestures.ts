import { isComposing } from '../../../ui/keys.js';
import type { Entry } from './model/entry.js';
import type { ListModel } from './model/list-model.js';
import type { ListPanel } from './panel/list-panel.js';
import { isSelectAllKey, RangeSelector } from './range-selector.js';

export interface GestureClient<T> {
  isMultiple(): boolean;
  hasCheckboxes(): boolean;
  choose(entries: readonly Entry<T>[]): void;
}

/** The keys, clicks and taps of a list box. */
export class ListBoxGestures<T> {
  readonly #model: ListModel<T>;
  readonly #panel: ListPanel<T>;
  readonly #client: GestureClient<T>;
  readonly #ranges = new RangeSelector<T>();
  #isTouch = false;
  /** Whether the keys have left the last item that was selected. */
  #hasMoved = false;

  constructor(model: ListModel<T>, panel: ListPanel<T>, client: GestureClient<T>) {
    this.#model = model;
    this.#panel = panel;
    this.#client = client;
    const { viewport } = panel;
    viewport.addEventListener('pointerdown', ({ pointerType }) => (this.#isTouch = pointerType === 'touch'));
    viewport.addEventListener('keydown', (event) => {
      if (event.target !== viewport || viewport.tabIndex < 0 || isComposing(event)) return;
      if (this.#keyPressed(event)) event.preventDefault();
    });
    viewport.addEventListener('focus', () => {
      // A press brings its own row, and the list must not scroll from under it.
      if (panel.activeRow < 0 && viewport.matches(':focus-visible')) panel.startOver();
    });
  }

  forgetRange(): void {
    this.#ranges.anchorAt(undefined);
  }

  clicked(row: number, event: MouseEvent): void {
    const panel = this.#panel;
    const client = this.#client;
    const ranges = this.#ranges;
    const { selection } = this.#model;
    const from = panel.activeRow;
    panel.activate(row);
    this.#hasMoved = false;
    const entry = panel.activeEntry;
    if (!entry) return;
    // A finger has no Ctrl key, and nor has a screen reader, whose clicks have no count.
    const adds = event.ctrlKey || event.metaKey || client.hasCheckboxes() || this.#isTouch || !event.detail;
    if (!client.isMultiple()) client.choose([entry]);
    else if (event.shiftKey) client.choose(ranges.extend(selection, panel.matches, from, row, adds));
    else client.choose(adds ? ranges.toggle(selection, entry) : ranges.only(selection, entry));
  }

  /** Returns whether the key was taken. */
  #keyPressed(event: KeyboardEvent): boolean {
    const panel = this.#panel;
    const client = this.#client;
    panel.catchUp();
    const from = panel.activeRow;
    const typedTo = panel.rowForLetter(event);
    const row = typedTo ?? (event.altKey ? undefined : panel.rowForKey(event.key));
    if (row === undefined) return this.#commandPressed(event);
    if (row < 0) return true;
    panel.activate(row);
    const entry = panel.activeEntry;
    if (!client.isMultiple()) client.choose(entry ? [entry] : []);
    else if (event.shiftKey && typedTo === undefined) this.#extend(from, row, true);
    else this.#hasMoved = true;
    return true;
  }

  #extend(from: number, to: number, startsAfresh: boolean): void {
    // Shift with an arrow starts where the keys are, and Shift with Space at the item that was last toggled.
    if (startsAfresh && this.#hasMoved) this.forgetRange();
    this.#hasMoved = false;
    this.#client.choose(this.#ranges.extend(this.#model.selection, this.#panel.matches, from, to, true));
  }

  #commandPressed(event: KeyboardEvent): boolean {
    const { activeEntry, activeRow, matches } = this.#panel;
    const { selection } = this.#model;
    const client = this.#client;
    if (isSelectAllKey(event) && client.isMultiple()) client.choose(this.#ranges.toggleAll(selection, matches));
    else if (event.key !== ' ') return false;
    else if (!activeEntry) return true;
    else if (!client.isMultiple()) client.choose([activeEntry]);
    else if (event.shiftKey) this.#extend(activeRow, activeRow, false);
    else client.choose(this.#ranges.toggle(selection, activeEntry));
    return true;
  }
}
