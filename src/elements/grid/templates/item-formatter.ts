import { containsFocus } from '../../../ui/contains-focus.js';
import type { Track } from '../columns/column-layout.js';
import type { GridCore } from '../grid-core.js';
import type { CellView } from '../paint/cell-view.js';
import type { CellFormatter } from '../paint/paint-hooks.js';
import type { GridRow } from '../rows/row-model.js';
import { AddedControls } from './added-controls.js';
import { ElementChanges } from './element-changes.js';
import { formatDetail } from './format-listeners.js';

/** Controls that would lose a draft, or close their list, if they were made anew. */
const HOLDS_DRAFT =
  'select, textarea, [contenteditable]:read-write, input:not([type=checkbox], [type=radio], [type=button])';

interface Formatting {
  readonly changes: readonly ElementChanges[];
  readonly controls: AddedControls;
}

/** Raises `qd-format-item`, and takes back what was done for it before a cell is drawn again. */
export class ItemFormatter<T> implements CellFormatter<T> {
  readonly #core: GridCore<T>;
  readonly #formattings = new WeakMap<CellView<T>, Formatting>();
  /** Which added control of the cell being drawn had the focus. */
  #focusedControl = -1;
  #pressed: readonly EventTarget[] = [];
  #releaseTimer?: ReturnType<typeof setTimeout>;
  /** The control whose draft has just been handed over. */
  #committed?: EventTarget | null;
  /** A cell in use has missed a drawing. */
  #isBehind = false;
  #open?: AddedControls;

  constructor(core: GridCore<T>) {
    const { viewport } = core.surface;
    this.#core = core;
    viewport.addEventListener('pointerdown', (event) => this.#press(event), true);
    viewport.addEventListener('click', (event) => this.#press(event), true);
    viewport.addEventListener('input', () => (this.#committed = null), true);
    viewport.addEventListener('change', ({ target }) => (this.#committed = target), true);
    viewport.addEventListener('focusin', (event) => this.#openControls(event));
    viewport.addEventListener('focusout', ({ relatedTarget }) => {
      if (!this.#open?.all.some((control) => control === relatedTarget)) this.#open?.close();
      // During a press, a drawing that renews the focused control would ask for the next without end.
      if (!this.#pressed.length) this.#catchUp();
    });
  }

  format(cell: CellView<T>, row: GridRow<T>, track: Track<T>, value: unknown, text: string): void {
    const { host } = this.#core;
    const { element } = cell;
    const held = this.#formattings.get(cell);
    if (held) return held.changes.forEach((changes) => changes.redoNames());
    // Code that rewrites the cell would take the editor out of it.
    if (cell.overlay) return;

    const changes = [element, ...element.querySelectorAll<HTMLElement>('div, input, slot')].map(
      (each) => new ElementChanges(each),
    );
    cell.isExposed = true;
    try {
      host.formatItem(formatDetail(cell, row, track, value, text));
    } catch (error) {
      host.fail(error);
    }
    // A tick hides the cell's words, and would hide any that the code puts in their place.
    if (typeof value === 'boolean' && element.textContent !== text) element.classList.remove('tick', 'no-tick');
    for (const each of changes) each.close();
    const controls = new AddedControls(changes.flatMap(({ added }) => added));
    this.#formattings.set(cell, { changes, controls });
    controls.all[this.#focusedControl]?.focus({ preventScroll: true });
    this.#focusedControl = -1;
  }

  undo(cell: CellView<T>, isRedrawn: boolean): void {
    const formatting = this.#formattings.get(cell);
    this.#focusedControl = -1;
    if (!formatting) return;
    const { changes, controls } = formatting;
    if (isRedrawn && this.#isInUse(formatting)) {
      this.#isBehind = true;
      return changes.forEach((each) => each.undoNames());
    }
    this.#formattings.delete(cell);
    if (!isRedrawn) return changes.forEach((each) => each.stopListening());
    this.#focusedControl = controls.all.findIndex(containsFocus);
    for (const each of changes) each.undo();
  }

  /** A press on a row selects it, which draws it again. What was pressed must outlast that to get its click. */
  #isInUse({ changes, controls }: Formatting): boolean {
    if (!this.#core.model.hooks.formatsItems) return false;
    if (changes.some(({ added }) => added.some((node) => this.#pressed.includes(node)))) return true;
    return controls.all.some((each) => each !== this.#committed && each.matches(HOLDS_DRAFT) && containsFocus(each));
  }

  #openControls(event: Event): void {
    const path = event.composedPath();
    const cell = this.#core.surface.rowViews
      .flatMap(({ cells }) => cells)
      .find(({ element }) => path.includes(element));
    const controls = cell && this.#formattings.get(cell)?.controls;
    this.#open = controls?.all.some((control) => path.includes(control)) ? controls : undefined;
    this.#open?.open();
  }

  #press(event: Event): void {
    const gesture = new AbortController();
    const release = (): void => {
      gesture.abort();
      this.#releaseTimer = setTimeout(() => {
        this.#pressed = [];
        this.#catchUp();
      });
    };
    clearTimeout(this.#releaseTimer);
    this.#pressed = event.composedPath();
    if (event.type === 'click') return release();
    // A select's list swallows the release of the press that opens it.
    for (const type of ['pointerup', 'pointercancel'])
      addEventListener(type, release, { capture: true, signal: gesture.signal });
    this.#core.surface.viewport.addEventListener('input', release, { signal: gesture.signal });
  }

  #catchUp(): void {
    if (this.#isBehind) this.#core.host.element.requestUpdate();
    this.#isBehind = false;
  }
}
