import { setAttribute } from '../../../ui/dom.js';
import { CHEVRON_END, createIcon } from '../../../ui/icons.js';
import type { TemplateSource } from '../../../ui/templates/template.js';
import { detailTexts } from '../../../ui/texts/detail.js';
import type { Column } from '../columns/column-options.js';
import type { GridCore } from '../grid-core.js';
import type { CellDraft, Cleanup, ColumnSpan, ExtensionState, GridExtension } from '../grid-extension.js';
import type { GridRow, RowModel } from '../rows/row-model.js';
import type { CellPosition } from '../selection/cell-range.js';
import { DetailHeights } from './detail-heights.js';
import { DetailInput } from './detail-input.js';
import { DetailPanels, type DetailContext } from './detail-panels.js';
import { detailOf, DetailRows } from './detail-rows.js';
import { detailStyles } from './detail.styles.js';
import type { Detail, OpenRecords } from './open-records.js';

/** What the extension asks of the element. */
export interface DetailOwner<T> {
  readonly open: OpenRecords<T>;
  readonly state: ExtensionState;
  template(): TemplateSource<DetailContext<T>> | undefined;
  has(item: T): boolean;
  isOpen(item: T): boolean;
  /** Tells whether it went uncancelled. */
  toggle(item: T, itemIndex: number): boolean;
}

const LEAD = { name: 'detail', width: 32 };
/** New content takes a few frames to find its height. */
const SETTLING_FRAMES = 3;

/** The details of one grid: their rows, their toggles and their content. */
export class DetailExtension<T> implements GridExtension<T> {
  readonly order = -10;
  readonly styles = detailStyles;
  readonly lead = LEAD;
  readonly state: ExtensionState;
  readonly core: GridCore<T>;
  readonly panels: DetailPanels<T>;
  readonly input: DetailInput<T>;
  readonly #owner: DetailOwner<T>;
  readonly #heights: DetailHeights<T>;
  readonly #text: (key: keyof typeof detailTexts) => string;
  readonly #buttons = new WeakMap<Element, HTMLElement>();
  #rows?: DetailRows<T>;
  #isRearranging = false;

  constructor(core: GridCore<T>, owner: DetailOwner<T>) {
    const { hooks } = core.model;
    if (hooks.expectHeights)
      throw new Error('A grid takes one <qd-grid-detail>. Let its template choose what to show.');
    this.core = core;
    this.state = owner.state;
    this.#owner = owner;
    this.#text = core.host.translator(detailTexts);
    this.#heights = new DetailHeights(core);
    this.panels = new DetailPanels(core);
    this.input = new DetailInput(core, this.panels, (row) => this.#toggle(row));
    hooks.expectHeights = (count, usual) => this.#rows && this.#heights.expect(this.#rows, count, usual);
    hooks.focusedContent = () => this.input.focusedCell();
  }

  rows(rows: RowModel<T>): RowModel<T> {
    const owner = this.#owner;
    if (!this.#isRearranging) this.panels.invalidate();
    const open = owner.open.find(this.core.model.view).filter(([, { item }]) => item !== undefined && owner.has(item));
    this.#rows = new DetailRows(rows, open);
    return this.#rows.shown.length ? this.#rows : rows;
  }

  /** Takes in details that have come or gone, and leaves the content of the others alone. */
  rearrange(): void {
    this.core.sync();
    this.core.model.invalidate();
    this.#isRearranging = true;
    this.core.sync();
    this.#isRearranging = false;
  }

  /** Takes the cursor and the focus from details that are closing to their record. */
  leave(details: readonly Detail<T>[]): void {
    const { model, selection, surface } = this.core;
    const { row, col } = selection.cursor;
    const closing = new Set<unknown>(details);
    if (closing.has(this.panels.focused)) surface.focus.place(true);
    if (closing.has(model.rowAt(row).key)) selection.goTo({ row: row - 1, col });
  }

  spanAt({ kind }: GridRow<T>): ColumnSpan | undefined {
    return kind === 'detail' ? [0, this.core.model.lastCol] : undefined;
  }

  paintRow(element: HTMLElement, row: GridRow<T>): Cleanup | undefined {
    const isDetail = row.kind === 'detail';
    if (!isDetail && !this.#hasToggle(row)) return undefined;
    const level = isDetail && this.core.surface.viewport.role === 'treegrid' ? this.#levelOf(row) : undefined;
    element.setAttribute('aria-description', this.#text(isDetail ? 'detailsContentHint' : 'detailsRowHint'));
    if (level) setAttribute(element, 'aria-level', level);
    return () => {
      element.removeAttribute('aria-description');
      if (level) element.removeAttribute('aria-level');
    };
  }

  paintsCell({ kind }: GridRow<T>, col: Column<T> | undefined): boolean {
    return !col || kind === 'detail';
  }

  paintCell(cell: CellDraft<T>): undefined {
    const { row } = cell;
    const detail = detailOf(row);
    if (cell.lead === LEAD.name) {
      cell.parts.push('detail-lead');
      if (row.kind === 'header') cell.text = this.#text('details');
      else if (this.#hasToggle(row)) cell.content = [this.#buttonIn(cell.element, this.#owner.isOpen(row.item))];
    } else if (cell.col && detail?.item !== undefined) {
      const panel = this.panels.paint(detail, detail.item, this.#owner.template());
      setAttribute(panel.content, 'aria-label', this.#text('details'));
      cell.content = [panel.element];
    }
  }

  drawn(): void {
    const { model, surface } = this.core;
    const { open } = this.#owner;
    this.panels.sweep((detail) => open.get(detail.key) === detail);
    if (!open.size) return;
    this.#heights.note();
    const placed = open.find(model.view);
    if (placed.length === open.size) return;
    // A record that is known by its key alone has its detail from when it is first drawn.
    for (const { row } of surface.rowViews) {
      const detail =
        row.itemIndex === undefined || row.item === undefined ? undefined : open.get(model.view.keyOf(row.item));
      if (!detail || placed.some(([, other]) => other === detail)) continue;
      open.place(model.view, detail, row.itemIndex ?? -1);
      model.invalidate();
    }
  }

  keydown(event: KeyboardEvent, row: GridRow<T>): boolean {
    return this.input.keydown(event, row);
  }

  moveCursor(to: CellPosition, from: CellPosition, event: KeyboardEvent): CellPosition | undefined {
    return this.input.moveCursor(to, from, event);
  }

  dispose(): void {
    const { model, surface } = this.core;
    if (this.panels.focused) surface.focus.place(true);
    model.hooks.expectHeights = model.hooks.focusedContent = this.#rows = undefined;
    this.input.dispose();
    this.panels.dispose();
  }

  #hasToggle(row: GridRow<T>): row is GridRow<T> & { item: T; itemIndex: number } {
    return row.kind === 'data' && row.item !== undefined && this.#owner.has(row.item);
  }

  /** One below its record, counting from 1. */
  #levelOf({ index }: GridRow<T>): number {
    const { snapshot, rows, host } = this.core.model;
    let level = 2 + (snapshot.tree?.levelAt(rows.at(index - 1).itemIndex ?? 0) ?? 0);
    for (let [group] = host.element.noGroupRows ? [] : snapshot.groups; group; [group] = group.groups) level++;
    return level;
  }

  #buttonIn(cell: HTMLElement, isOpen: boolean): HTMLElement {
    let button = this.#buttons.get(cell);
    if (!button) {
      button = Object.assign(document.createElement('button'), {
        type: 'button',
        tabIndex: -1,
        className: 'detail-toggle',
      });
      button.append(createIcon(CHEVRON_END));
      button.setAttribute('aria-keyshortcuts', 'Control+Enter');
      button.addEventListener('mousedown', (event) => event.preventDefault());
      button.addEventListener('click', () => this.#pressed(cell));
      this.#buttons.set(cell, button);
    }
    setAttribute(button, 'part', isOpen ? 'detail-toggle open' : 'detail-toggle');
    setAttribute(button, 'aria-label', this.#text('details'));
    setAttribute(button, 'aria-expanded', isOpen);
    return button;
  }

  #pressed(cell: HTMLElement): void {
    const { core } = this;
    const { surface, selection } = core;
    const { col } = selection.cursor;
    core.flush();
    const row = surface.rowViews.find(({ element }) => element === cell.parentNode)?.row;
    // An editor that is still open has refused its value.
    if (!row || core.editing?.isEditingCell) return;
    this.#toggle(row);
    const cursor = { row: core.model.rows.indexOf(row), col };
    if (cursor.row >= 0 && !selection.has(core.model.rowAt(cursor.row), col)) selection.goTo(cursor);
    core.flush();
    surface.focus.place(true);
  }

  /** For the user, on a record's row or its detail's. Tells whether the row has a detail. */
  #toggle(from: GridRow<T>): boolean {
    const { model, host } = this.core;
    const row = from.kind === 'detail' ? model.rowAt(from.index - 1) : from;
    if (!this.#hasToggle(row)) return false;
    if (!this.#owner.toggle(row.item, row.itemIndex)) return true;
    const isOpen = this.#owner.isOpen(row.item);
    host.announce(this.#text(isOpen ? 'detailsOpened' : 'detailsClosed'));
    if (isOpen) this.#reveal(this.#owner.open.get(model.view.keyOf(row.item)), SETTLING_FRAMES);
    return true;
  }

  /** Brings as much of a detail into sight as leaves its record there, for as long as it is growing. */
  #reveal(detail: Detail<T> | undefined, frames: number): void {
    requestAnimationFrame(() => {
      const { model, surface } = this.core;
      this.core.flush();
      const row = surface.isShown ? model.rows.indexOf({ kind: 'detail', key: detail }) : -1;
      if (row < 0 || detail?.isClosing) return;
      surface.reveal(row, -1);
      surface.reveal(row - 1, -1);
      if (frames) this.#reveal(detail, this.panels.get(detail)?.isMoving ? frames : frames - 1);
    });
  }
}
