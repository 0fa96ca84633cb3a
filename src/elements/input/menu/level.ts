import { setAttribute } from '../../../ui/dom.js';
import type { Report } from '../../../ui/templates/environment.js';
import { ElementEntry, elementEntries } from './element-entries.js';
import { isChoice, takesFocus, type Entries, type Entry } from './entries.js';
import type { ItemState, MenuItem } from './menu-item.js';
import { contextOf, RecordRows, type RowTemplates } from './record-rows.js';

export interface LevelClient extends RowTemplates {
  readonly report: Report;
  /** Whether an entry holds the value. Undefined in a command menu. */
  isPicked(entry: Entry): boolean | undefined;
}

/** How many entries are looked at, to see whether room is needed for ticks and icons. */
const SURVEYED = 500;

/** One open menu or submenu: its entries, their rows, and which of them the keys are at. */
export class Level {
  entries: Entries = elementEntries([]);
  /** The index that the keys are at, or -1. */
  active = -1;
  /** Whether the active entry's submenu is open. */
  isExpanded = false;
  readonly #client: LevelClient;
  #rows?: RecordRows;
  #activeKey: unknown;

  constructor(
    readonly panel: HTMLElement,
    client: LevelClient,
  ) {
    this.#client = client;
  }

  get activeEntry(): Entry | undefined {
    return this.active < 0 ? undefined : this.entries.at(this.active);
  }

  /** How many rows Page Up and Page Down move by. */
  get pageSize(): number {
    const height = this.itemAt(this.active)?.row?.offsetHeight || 32;
    return Math.max(1, Math.floor(this.panel.clientHeight / height) - 1);
  }

  /** Without it, a submenu opens over the items below, which hovering must not cause. */
  get hasRoomBeside(): boolean {
    const { left, right, width } = this.panel.getBoundingClientRect();
    return Math.max(left, document.documentElement.clientWidth - right) >= Math.min(width, 200) + 8;
  }

  /** Takes fresh entries. Returns false if the active one is no longer among them, and a neighbour has taken over. */
  update(entries: Entries): boolean {
    this.entries = entries;
    const before = this.active;
    const isActive = (index: number): boolean => Object.is(entries.at(index).key, this.#activeKey);
    let found = before < 0 || (before < entries.count && isActive(before)) ? before : undefined;
    for (let index = 0; found === undefined && index < entries.count; index++) if (isActive(index)) found = index;
    this.#setActive(found ?? this.nearest(before, -1));
    this.paint();
    return found !== undefined;
  }

  paint(): void {
    const { entries, panel } = this;
    const surveyed = Array.from({ length: Math.min(entries.count, SURVEYED) }, (_, index) => entries.at(index));
    const hasMark = (entry: Entry): boolean => /checkbox|radio/.test(entry.type) || this.#picked(entry) !== undefined;
    panel.style.setProperty('--_marks', surveyed.some(hasMark) ? 'grid' : 'none');
    panel.style.setProperty('--_pictures', surveyed.some(({ hasIcon }) => hasIcon) ? 'grid' : 'none');
    if (surveyed.length && !(surveyed[0] instanceof ElementEntry)) {
      this.#rows ??= new RecordRows(this.#client, (index) => this.#stateAt(index));
      if (!this.#rows.element.parentNode) panel.append(this.#rows.element);
      return this.#rows.update(entries, this.active);
    }
    this.release();
    const template = this.#client.template();
    for (let index = 0; index < entries.count; index++) {
      const entry = entries.at(index);
      const state = this.#stateAt(index);
      const content =
        template && takesFocus(entry)
          ? { template, context: contextOf(entry, index, state), report: this.#client.report }
          : undefined;
      this.itemAt(index)?.present(state, content);
    }
  }

  name(name: string): void {
    setAttribute(this.panel, 'aria-label', name);
  }

  itemAt(index: number): MenuItem | undefined {
    if (index < 0 || index >= this.entries.count) return undefined;
    const entry = this.entries.at(index);
    return entry instanceof ElementEntry ? entry.element : this.#rows?.itemAt(index);
  }

  indexOf(item: MenuItem): number {
    if (this.#rows) return this.#rows.indexOf(item);
    for (let index = 0; index < this.entries.count; index++) if (this.entries.at(index).item === item) return index;
    return -1;
  }

  /** The next entry that takes the focus, going round the ends, or -1. */
  next(from: number, step: 1 | -1): number {
    const { count } = this.entries;
    const start = from < 0 && step < 0 ? count : from;
    for (let distance = 1; distance <= count; distance++) {
      const index = (start + step * distance + count) % count;
      if (takesFocus(this.entries.at(index))) return index;
    }
    return -1;
  }

  /** The entry at an index or, failing that, the next in a direction, without going round. */
  nearest(index: number, step: 1 | -1): number {
    const within = Math.max(0, Math.min(index, this.entries.count - 1));
    const found = this.next(within - step, step);
    return (found - within) * step >= 0 ? found : this.next(within, step > 0 ? -1 : 1);
  }

  /** Moves the focus to an entry, or with -1 to the menu itself. */
  focus(index: number, reveal = true): void {
    this.#setActive(index);
    this.#rows?.hold(index, false, false);
    if (reveal) this.reveal();
    (this.itemAt(index)?.row ?? this.panel).focus({ preventScroll: true });
  }

  reveal(centred = false): void {
    if (this.active < 0 || this.#rows?.hold(this.active, true, centred)) return;
    const row = this.itemAt(this.active)?.row;
    const { panel } = this;
    if (!row || panel.scrollHeight <= panel.clientHeight) return;
    const [box, frame] = [row.getBoundingClientRect(), panel.getBoundingClientRect()];
    const zoom = frame.height / panel.offsetHeight;
    const spare = centred ? (frame.height - box.height) / 2 : 5 * zoom;
    panel.scrollTop +=
      (Math.min(0, box.top - spare - frame.top) || Math.max(0, box.bottom + spare - frame.bottom)) / zoom;
  }

  /** Takes down the rows that it has drawn, a moment later, since a click on one may still be on its way. */
  release(): void {
    const rows = this.#rows;
    if (!rows) return;
    this.#rows = undefined;
    rows.element.hidden = true;
    setTimeout(() => {
      rows.release();
      rows.element.remove();
    });
  }

  #setActive(index: number): void {
    this.active = index;
    this.#activeKey = this.activeEntry?.key;
  }

  #picked(entry: Entry): boolean | undefined {
    return isChoice(entry) ? this.#client.isPicked(entry) : undefined;
  }

  #stateAt(index: number): ItemState {
    const entry = this.entries.at(index);
    const isExpanded = this.isExpanded && index === this.active;
    // A plain command has no state, so opening its menu does not draw it again.
    return entry.submenu ? { hasSubmenu: true, isExpanded } : { isPicked: this.#picked(entry) };
  }
}
