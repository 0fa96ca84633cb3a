import { scaleOf } from '../../../ui/dom.js';
import { isComposing } from '../../../ui/keys.js';
import { deepActiveElement } from '../../../ui/popup/flat-tree.js';
import type { GridCore } from '../grid-core.js';
import { coreOf } from '../grid-feature.js';
import { bodySpan, isForeign } from '../paint/hit-test.js';
import type { GridRow } from '../rows/row-model.js';
import type { CellPosition } from '../selection/cell-range.js';
import { focusFirst } from '../templates/focus-first.js';
import type { DetailPanels } from './detail-panels.js';
import { detailOf } from './detail-rows.js';

/** Leads the keyboard to details, into their content and out again, and keeps what happens in there from the grid. */
export class DetailInput<T> {
  readonly #core: GridCore<T>;
  readonly #panels: DetailPanels<T>;
  readonly #toggle: (row: GridRow<T>) => boolean;
  readonly #listening = new AbortController();
  readonly #confined = new Set<string>();

  /** `toggle` tells whether the row has a detail. */
  constructor(core: GridCore<T>, panels: DetailPanels<T>, toggle: (row: GridRow<T>) => boolean) {
    const { viewport } = core.surface;
    this.#core = core;
    this.#panels = panels;
    this.#toggle = toggle;
    viewport.addEventListener('focusin', (event) => this.#entered(event), this.#listening);
    viewport.addEventListener('keydown', (event) => this.#keyInContent(event), this.#listening);
  }

  /** The row whose content has the focus, which must stay drawn. */
  focusedCell(): CellPosition | undefined {
    const { model, surface, host } = this.#core;
    const key = this.#panels.focused;
    if (!key) return undefined;
    // The drawing that asks may take the content away, and the focus must then not fall to the page.
    queueMicrotask(() => {
      const { activeElement, body } = host.element.ownerDocument;
      if (activeElement === body || !deepActiveElement()?.checkVisibility()) surface.focus.place(true);
    });
    return { row: model.rows.indexOf({ kind: 'detail', key }), col: 0 };
  }

  /** A listener on the outer grid would take the events of a grid in a detail for its own, and act on the wrong records. */
  confine(type: string): void {
    if (type === 'qd-error' || this.#confined.has(type)) return;
    this.#confined.add(type);
    this.#core.surface.viewport.addEventListener(type, this.#stopIfNested, this.#listening);
  }

  keydown(event: KeyboardEvent, row: GridRow<T>): boolean {
    const { surface, editing } = this.#core;
    const { key } = event;
    if (event.altKey || event.shiftKey || editing?.isEditingCell || !surface.focus.isInside) return false;
    const isTaken =
      event.ctrlKey || event.metaKey
        ? key === 'Enter' && this.#toggle(row)
        : (key === 'Enter' || key === 'F2') && this.#enter(row);
    if (isTaken) event.preventDefault();
    return isTaken;
  }

  /** Only a plain arrow stops on a detail. Whatever selects, enters or leaps goes from record to record. */
  moveCursor(to: CellPosition, from: CellPosition, event: KeyboardEvent): CellPosition | undefined {
    const { model, editing, selection } = this.#core;
    const { key, shiftKey, ctrlKey, metaKey } = event;
    if (to.row === from.row || !detailOf(model.rowAt(to.row))) return undefined;
    const isArrow = key.startsWith('Arrow');
    const leaps = ctrlKey || metaKey;
    const isEntering = editing?.isEditingCell || model.view.currentEditItem !== null;
    if (isArrow && !leaps && !isEntering && !(shiftKey && selection.rules.extends)) return undefined;
    if (to.row !== from.row + 1) return { ...to, row: to.row - 1 };
    if (to.row + 1 < model.rows.count) return { ...to, row: to.row + 1 };
    // Tab must be able to go on, and out of the grid.
    return key === 'Tab' ? undefined : from;
  }

  dispose(): void {
    this.#listening.abort();
  }

  readonly #stopIfNested = (event: Event): void => {
    const { surface } = this.#core;
    const path = event.composedPath();
    const isFromGrid = path
      .slice(0, path.indexOf(surface.viewport))
      .some((node) => node instanceof Element && coreOf(node));
    if (isFromGrid && isForeign(surface, event)) event.stopPropagation();
  };

  #enter(row: GridRow<T>): boolean {
    const content = this.#panels.get(detailOf(row))?.content;
    if (content && !focusFirst(content)) content.focus({ preventScroll: true });
    return !!content;
  }

  #entered(event: FocusEvent): void {
    const { surface, selection } = this.#core;
    const { cursor } = selection;
    const path = event.composedPath();
    for (const { row } of surface.rowViews) {
      const panel = this.#panels.get(detailOf(row));
      if (!panel || !path.includes(panel.element)) continue;
      panel.isVisited = true;
      // The tab stop goes along, so that Tab leaves the grid from here and Escape comes out here.
      if (cursor.row !== row.index) cursor.moveTo({ row: row.index, col: cursor.col });
    }
  }

  #keyInContent(event: KeyboardEvent): void {
    const { surface, model, selection } = this.#core;
    if (!isForeign(surface, event)) return;
    if (/^(Tab|Arrow|Page|Home|End|Enter)/.test(event.key)) requestAnimationFrame(() => this.#uncoverFocus());
    if (event.key !== 'Escape' || event.defaultPrevented || isComposing(event)) return;
    // Escape is first for a dialog or popover that the content has opened.
    const path = event.composedPath();
    const inside = path.slice(0, path.indexOf(surface.viewport));
    if (inside.some((node) => node instanceof Element && node.matches('dialog[open], :popover-open'))) return;
    event.preventDefault();
    const row = model.rows.indexOf({ kind: 'detail', key: this.#panels.focused });
    if (row >= 0) selection.cursor.moveTo({ row, col: selection.cursor.col });
    this.#core.flush();
    surface.focus.place(true);
  }

  /** The browser counts what is behind headers, footers and sticky rows as in sight. */
  #uncoverFocus(): void {
    const { surface, model } = this.#core;
    const key = this.#panels.focused;
    const row = model.rows.indexOf({ kind: 'detail', key });
    const target = deepActiveElement();
    if (row < surface.frozenRows || !target || target === this.#panels.get(key)?.content) return;
    const scale = scaleOf(surface.viewport);
    const box = target.getBoundingClientRect();
    const [start, bottom] = bodySpan(surface);
    const top = start + (model.hooks.outline?.coverOf(row) ?? 0) * scale;
    const distance = Math.min(box.top - top, Math.max(0, box.bottom - bottom));
    if (Math.abs(distance) >= 1 && box.height < bottom - top) surface.scroller.port.offset += distance / scale;
  }
}
