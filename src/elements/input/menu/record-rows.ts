import { html, nothing, render } from 'lit';
import { arrangeChildren } from '../../../ui/dom.js';
import { VirtualList } from '../../../ui/list/virtual-list.js';
import type { TemplateOutlet } from '../../../ui/templates/outlet.js';
import type { Template } from '../../../ui/templates/template.js';
import type { Entries, Entry } from './entries.js';
import { MenuItem, type ItemState } from './menu-item.js';
import { isRecordEntry } from './record-entries.js';

/** What a menu's item template can read. */
export interface MenuItemContext<T = unknown> {
  readonly item: T;
  readonly value: unknown;
  readonly text: string;
  /** The place in its own menu or submenu. */
  readonly index: number;
  /** Whether it is the picker's value, or is ticked. */
  readonly selected: boolean;
}

export interface RowTemplates {
  template(): Template<MenuItemContext> | undefined;
  createOutlet(): TemplateOutlet<MenuItemContext>;
}

interface Row {
  readonly element: MenuItem;
  outlet?: TemplateOutlet<MenuItemContext>;
}

/** Up to this many rows are all drawn, so that the menu is as wide as the widest. */
const MOST_DRAWN = 100;

export const contextOf = ({ item, value, text, checked }: Entry, index: number, state: ItemState): MenuItemContext => ({
  item,
  value,
  text,
  index,
  selected: state.isPicked ?? checked,
});

const drawIcon = (icon: unknown): unknown =>
  typeof icon === 'string' && /[./]/.test(icon) ? html`<img src=${icon} alt="" />` : icon;

/** Draws the records of one menu or submenu as items. */
export class RecordRows {
  readonly element = document.createElement('div');
  readonly #templates: RowTemplates;
  readonly #stateAt: (index: number) => ItemState;
  #entries?: Entries;
  #rows: { readonly row: Row; readonly key: unknown }[] = [];
  #list?: VirtualList<Row>;

  constructor(templates: RowTemplates, stateAt: (index: number) => ItemState) {
    this.#templates = templates;
    this.#stateAt = stateAt;
    this.element.className = 'records';
  }

  update(entries: Entries, active: number): void {
    this.#entries = entries;
    const isLong = entries.count > MOST_DRAWN;
    if (isLong !== !!this.#list) this.release();
    if (!isLong) return this.#drawAll(entries);
    this.#list ??= this.#createList();
    this.#list.pinned = active;
    this.#list.update(entries.count);
  }

  itemAt(index: number): MenuItem | undefined {
    return (this.#list ? this.#list.rowAt(index) : this.#rows[index]?.row)?.element;
  }

  indexOf(item: MenuItem): number {
    if (!this.#list) return this.#rows.findIndex(({ row }) => row.element === item);
    return [...this.#list.rows()].find(([, { element }]) => element === item)?.[0] ?? -1;
  }

  /** Keeps a row drawn. Returns whether it has also been scrolled into sight. */
  hold(index: number, reveal: boolean, centred: boolean): boolean {
    if (!this.#list) return false;
    this.#list.pinned = index;
    if (reveal) this.#list.reveal(index, centred);
    return true;
  }

  release(): void {
    for (const { row } of this.#rows) row.outlet?.clear();
    this.#list?.release();
    this.#rows = [];
    this.#list = undefined;
    this.element.replaceChildren();
  }

  #createList(): VirtualList<Row> {
    const list = new VirtualList<Row>({
      createRow,
      paintRow: (row, index) => this.#entries && this.#paint(row, this.#entries.at(index), index),
      releaseRow: (row) => row.outlet?.clear(),
      keyAt: (index) => this.#entries?.at(index).key,
    });
    // The viewport can take the focus, so it needs a role that a menu may hold.
    list.viewport.role = 'group';
    this.element.append(list.viewport);
    return list;
  }

  #drawAll(entries: Entries): void {
    const unused = this.#rows;
    this.#rows = Array.from({ length: entries.count }, (_, index) => {
      const { key } = entries.at(index);
      const at = unused.findIndex((old) => Object.is(old.key, key));
      return at < 0 ? { key, row: createRow() } : unused.splice(at, 1)[0];
    });
    for (const { row } of unused) {
      row.outlet?.clear();
      row.element.remove();
    }
    const elements = this.#rows.map(({ row }) => row.element);
    arrangeChildren(
      this.element,
      elements,
      elements.find((element) => element.matches(':focus')),
    );
    this.#rows.forEach(({ row }, index) => this.#paint(row, entries.at(index), index));
  }

  #paint(row: Row, entry: Entry, index: number): void {
    if (!isRecordEntry(entry)) return;
    const { element } = row;
    const { text, type, checked, disabled, href, key } = entry;
    const state = this.#stateAt(index);
    const [shortcut, target] = [entry.readText('shortcut'), entry.readText('target')];
    Object.assign(element, { label: text, type, checked, disabled, href, shortcut, target });
    const template = type === 'separator' || type === 'heading' ? undefined : this.#templates.template();
    const outlet = template && (row.outlet ??= this.#templates.createOutlet());
    const icon = entry.read('icon');
    render([icon ? html`<span class="drawn" slot="icon">${drawIcon(icon)}</span>` : nothing, outlet?.slot], element);
    if (outlet) outlet.show(template, contextOf(entry, index, state), key);
    else row.outlet?.clear();
    element.present(this.#list ? { ...state, position: index + 1, count: this.#entries?.count } : state);
  }
}

function createRow(): Row {
  const element = new MenuItem();
  element.setAttribute('exportparts', 'item, checked, selected, disabled, expanded, heading, separator, shortcut');
  return { element };
}
