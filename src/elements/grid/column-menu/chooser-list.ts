import { setAttribute } from '../../../ui/dom.js';
import { DragTracker } from '../../../ui/drag.js';
import { logicalKey } from '../../../ui/keys.js';
import { VirtualList } from '../../../ui/list/virtual-list.js';
import { clamp } from '../../../ui/scroll/search.js';
import { nextPlace } from '../columns/column-run.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import type { GridCore } from '../grid-core.js';
import { chooserDrag } from './chooser-drag.js';
import { listEntries, type ChooserEntry } from './chooser-entries.js';
import { canMove, ChooserRow } from './chooser-row.js';
import { hideable, PINS, type Text } from './column-choices.js';

export interface ListOwner<T> {
  readonly text: Text;
  core(): GridCore<T> | undefined;
  /** Draws the chooser at once. */
  redraw(): void;
  announce(text: string): void;
}

/** The chooser's lines. They share one tab stop, which the arrows move. */
export class ChooserList<T> {
  entries: readonly ChooserEntry<T>[] = [];
  readonly #owner: ListOwner<T>;
  readonly #list: VirtualList<ChooserRow> = new VirtualList({
    createRow: () => new ChooserRow(),
    paintRow: (row, index) => this.#paint(row, index),
    keyAt: (index) => this.entries[index].key,
  });
  readonly #drags = new DragTracker(this.#list.viewport);
  #words: readonly string[] = [];
  /** The line and the control that are the tab stop. */
  #activeKey?: string;
  #control = 0;

  constructor(owner: ListOwner<T>) {
    const { viewport, canvas } = this.#list;
    this.#owner = owner;
    canvas.role = 'list';
    viewport.setAttribute('part', 'list');
    viewport.addEventListener('click', (event) => this.#clicked(event));
    viewport.addEventListener('keydown', (event) => this.#keyPressed(event));
    viewport.addEventListener('pointerdown', (event) => this.#pressed(event));
    viewport.addEventListener('focusin', (event) => {
      const { entry, row, control } = this.#hit(event);
      if (entry && row) this.#activate(this.entries.indexOf(entry), Math.max(0, control));
    });
  }

  get element(): HTMLElement {
    return this.#list.viewport;
  }

  /** Works out the lines, for `draw` to show. */
  read(words: readonly string[]): void {
    this.#words = words;
    this.entries = listEntries(this.#owner.core()?.model.columns.all ?? [], words);
  }

  draw(): void {
    const list = this.#list;
    list.pinned = Math.max(
      0,
      this.entries.findIndex(({ key }) => key === this.#activeKey),
    );
    if (!this.entries.length) list.pinned = -1;
    setAttribute(list.canvas, 'aria-label', this.#owner.text('chooser'));
    list.update(this.entries.length);
  }

  toStart(): void {
    this.#activeKey = undefined;
    this.#list.toStart();
  }

  focus(index: number, control = this.#control): void {
    this.#activate(clamp(index, 0, this.entries.length - 1), clamp(control, 0, PINS.length + 1));
    this.#list.reveal(this.#list.pinned);
    this.#list.rowAt(this.#list.pinned)?.controls[this.#control].focus({ preventScroll: true });
  }

  release(): void {
    this.#drags.cancel();
    this.#list.release();
  }

  /** Shows all of some columns or, where there is none to show, hides them. */
  toggle(columns: readonly ResolvedColumn<T>[]): void {
    const core = this.#owner.core();
    if (!core) return;
    const hidden = columns.filter(({ hidden, options }) => hidden && !options.noHide);
    const unlocked = columns.filter(({ options }) => !options.noHide);
    const changing = hidden.length ? hidden : hideable(core, columns);
    core.actions.setHidden(changing, !hidden.length);
    if (!hidden.length && changing.length < unlocked.length) this.#owner.announce(this.#owner.text('chooserKeepsOne'));
    this.#owner.redraw();
  }

  #paint(row: ChooserRow, index: number): void {
    const core = this.#owner.core();
    if (core) row.paint(core, this.entries[index], this.#words, this.#owner.text);
    setAttribute(row.element, 'aria-posinset', index + 1);
    setAttribute(row.element, 'aria-setsize', this.entries.length);
    this.#setTabStop(row, index);
  }

  #setTabStop({ controls }: ChooserRow, index: number): void {
    controls.forEach(
      (control, at) => (control.tabIndex = index === this.#list.pinned && at === this.#control ? 0 : -1),
    );
  }

  #activate(index: number, control: number): void {
    this.#activeKey = this.entries[index]?.key;
    this.#control = control;
    this.#list.pinned = index;
    for (const [at, row] of this.#list.rows()) this.#setTabStop(row, at);
  }

  #hit(event: Event): { entry?: ChooserEntry<T>; row?: ChooserRow; control: number } {
    const index = this.#list.indexOfEvent(event);
    const row = this.#list.rowAt(index);
    const path = event.composedPath();
    return { entry: this.entries[index], row, control: row?.controls.findIndex((each) => path.includes(each)) ?? -1 };
  }

  #clicked(event: MouseEvent): void {
    const { entry, row, control } = this.#hit(event);
    const edge = PINS[control - 1];
    if (!entry || !row) return;
    if (!control) this.toggle(entry.columns);
    else if (edge && !row.controls[control].ariaDisabled) {
      this.#owner.core()?.actions.pin(entry.columns, entry.columns[0].pinned === edge ? null : edge);
      this.#follow(entry, control, !event.detail);
    }
  }

  #pressed(event: PointerEvent): void {
    const { entry, row, control } = this.#hit(event);
    const core = this.#owner.core();
    if (!core || !entry || !row || row.grip.ariaDisabled || event.button || !event.isPrimary) return;
    const subject = {
      list: this.#list,
      entries: () => this.entries,
      columns: () => core.model.columns.all,
      move: (moved: ChooserEntry<T>, place: ResolvedColumn<T>) => this.#move(core, moved, place),
    };
    this.#drags.track(event, chooserDrag(subject, entry.key, row.controls[control] === row.grip));
  }

  #keyPressed(event: KeyboardEvent): void {
    const { entry, row, control } = this.#hit(event);
    const core = this.#owner.core();
    if (!core || !entry || !row || event.ctrlKey || event.metaKey) return;
    const key = logicalKey(event, this.element);
    const index = this.entries.indexOf(entry);
    const { pageSize } = this.#list;
    const down = { ArrowDown: 1, ArrowUp: -1, PageDown: pageSize, PageUp: -pageSize, Home: -Infinity, End: Infinity }[
      key
    ];
    const across = { ArrowRight: 1, ArrowLeft: -1 }[key];
    if (down && key.startsWith('Arrow') && (event.altKey || row.controls[control] === row.grip)) {
      const place = !this.#words.length && canMove(core, entry) && nextPlace(entry, core.model.columns.all, down);
      if (place) this.#move(core, entry, place);
    } else if (down) this.focus(index + down);
    else if (across && !event.altKey) this.focus(index, control + across);
    else return;
    event.preventDefault();
  }

  #move(core: GridCore<T>, entry: ChooserEntry<T>, place: ResolvedColumn<T>): void {
    if (!core.actions.moveRun(entry, place)) return;
    const position = core.model.columns.all.indexOf(entry.columns[0]) + 1;
    this.#owner.announce(core.host.message('columnMoved', { column: entry.label, position }));
    this.#follow(entry, this.#control, true);
  }

  /** Keeps the focus with a line that has moved. A band that has joined its other part has another key. */
  #follow({ columns: [first], depth }: ChooserEntry<T>, control: number, reveals: boolean): void {
    this.#owner.redraw();
    const index = this.entries.findIndex(
      (entry) => entry.depth === depth && entry.columns.some(({ name }) => name === first.name),
    );
    if (reveals) this.focus(index, control);
  }
}
