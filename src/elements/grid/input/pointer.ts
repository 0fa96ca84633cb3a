import { setAttribute } from '../../../ui/dom.js';
import { DragTracker, type DragHandlers } from '../../../ui/drag.js';
import type { GridCore } from '../grid-core.js';
import type { GridHit } from '../grid-extension.js';
import { canReorder, canSort } from '../paint/header-content.js';
import { hitOfEvent, nearestCell } from '../paint/hit-test.js';
import { rangeBetween } from '../selection/cell-range.js';
import { scrollSideways, scrollVertically } from './edge-scroll.js';
import { reorderDrag, resizeDrag } from './header-drags.js';

/** What in a cell takes a click for itself. */
export const CONTROLS = `a[href], button, input:not([part=checkbox]), select, textarea, label, summary,
  [contenteditable]:not([data-takes-text]),
  [role=button], [role=checkbox], [role=switch], [role=slider], [role=combobox]`;

/** Whether an event went through a matching element inside the viewport. */
function passesThrough(event: Event, selector: string): boolean {
  const path = event.composedPath();
  const inside = path.slice(
    0,
    path.findIndex((target) => target === event.currentTarget),
  );
  return inside.some((target) => target instanceof Element && target.matches(selector));
}

/** Mouse, pen and touch. A mouse selects as it goes down; a finger may mean to scroll, so it selects by its click. */
export class PointerInput<T> {
  readonly drags: DragTracker;
  readonly #core: GridCore<T>;
  /** The press has done all that its click would. */
  #isSpent = false;

  constructor(core: GridCore<T>) {
    const { viewport } = core.surface;
    this.#core = core;
    this.drags = new DragTracker(viewport);
    viewport.addEventListener('pointerdown', (event) => this.#press(event));
    viewport.addEventListener('click', (event) => this.#click(event));
    viewport.addEventListener('dblclick', (event) => {
      const column = core.model.columns.visible[this.#hit(event)?.col ?? -1];
      if (column && passesThrough(event, '.resize-handle')) core.autoSize([column]);
    });
    viewport.addEventListener('pointerover', ({ target, buttons }) => !buttons && showCutText(target));
    viewport.addEventListener('pointerout', ({ target }) => hideCutText(target));
  }

  #hit(event: Event): GridHit<T> | null {
    this.#core.flush();
    return hitOfEvent(this.#core.surface, event);
  }

  #press(event: PointerEvent): void {
    const core = this.#core;
    const { model, selection, host } = core;
    const hit = this.#hit(event);
    if (!hit || !event.isPrimary) return;
    this.#isSpent = model.extensions.fold(false, (extension, taken) => taken || extension.pointerdown?.(event, hit));
    if (this.#isSpent) return;
    const column = model.columns.visible[hit.col];
    const isControl = passesThrough(event, CONTROLS);
    if (hit.area === 'column-header') {
      if (event.button || isControl || model.rowAt(hit.row).kind !== 'header') return;
      this.#isSpent = passesThrough(event, '.resize-handle');
      if (this.#isSpent) return this.drags.track(event, resizeDrag(core, column, event));
      let drag = canReorder(host, column) ? reorderDrag(core, column) : undefined;
      for (const widen of core.headerDrops) drag = widen(column, event, drag);
      if (drag) this.drags.track(event, drag);
    } else if (hit.area === 'cell' || hit.area === 'row-header') {
      const drag = this.#selectDrag(hit);
      if (event.pointerType === 'touch') {
        const start = (): boolean => {
          core.surface.focus.place(true);
          return this.#select(hit, event);
        };
        if (!isControl) this.drags.track(event, { ...drag, start });
        return;
      }
      this.#isSpent = true;
      // A context menu is for the selection that it is opened on.
      if (event.button && selection.has(model.rowAt(hit.row), column?.index)) return;
      if (this.#select(hit, event) && !event.button && !isControl) this.drags.track(event, drag);
    }
  }

  #click(event: MouseEvent): void {
    const { model, selection, actions, host, surface } = this.#core;
    const hit = this.#hit(event);
    // A click that no pointer made, such as a screen reader's, has no press before it.
    const isSpent = this.#isSpent && event.detail > 0;
    this.#isSpent = false;
    if (!hit || hit.lead || isSpent || passesThrough(event, CONTROLS)) return;
    const column = model.columns.visible[hit.col];
    const isHeaderRow = model.rowAt(hit.row).kind === 'header';
    const cursor = { row: hit.row, col: selection.cursor.col };
    if (hit.area === 'column-header') {
      if (isHeaderRow && canSort(host, column)) actions.cycleSort(column, event.shiftKey);
    } else if (hit.area === 'corner') {
      if (isHeaderRow) selection.toggleAll();
    } else if (hit.area !== 'checkbox') this.#select(hit, event);
    else if (hit.row < model.rows.count) {
      if (event.shiftKey && selection.range && selection.rules.extends) selection.extendTo(cursor);
      else selection.toggleRow(cursor);
    }
    host.element.requestUpdate();
    this.#core.flush();
    surface.focus.place(true);
  }

  /** Returns whether a drag from here may go on to extend the selection. */
  #select({ row, col, area }: GridHit<T>, event: MouseEvent): boolean {
    const core = this.#core;
    const { selection, model } = core;
    const { rules } = selection;
    const wholeRows = area === 'row-header';
    const cursor = { row, col: wholeRows ? (rules.wholeRows ? selection.cursor.col : 0) : col };
    // A finger has no Ctrl key, so in a list box each tap adds a row or takes it out. So does the number beside a checkbox.
    const isTap = 'pointerType' in event && event.pointerType === 'touch';
    const toggles = selection.followsCursor ? isTap && rules.wholeRows : wholeRows;
    const adds = (event.ctrlKey || event.metaKey || toggles) && rules.adds;
    let selected: boolean;
    if (row >= model.rows.count) {
      selection.goTo(cursor);
      selected = false;
    } else if (event.shiftKey && rules.extends) selected = selection.extendTo(cursor, wholeRows);
    else if (adds && (rules.wholeRows || wholeRows)) selected = selection.toggleRow(cursor);
    else if (adds) selected = selection.toggleCell(cursor);
    else if (wholeRows) selected = selection.select(rangeBetween(cursor), { cursor, wholeRows });
    else selected = selection.goTo(cursor) && selection.followsCursor;
    core.flush();
    return selected && !!rules.extends && !!selection.range;
  }

  #selectDrag({ area, row, col }: GridHit<T>): DragHandlers {
    const { surface, selection } = this.#core;
    const wholeRows = area === 'row-header';
    return {
      move(point, isFrame) {
        // A drag that begins among frozen cells scrolls only forwards, or it could not cross them without scrolling.
        if (isFrame && !wholeRows)
          scrollSideways(surface, point, col < surface.layout.frozenCount ? -Infinity : surface.layout.frozenWidth);
        if (
          isFrame &&
          (row >= surface.frozenRows || point.clientY > surface.top.element.getBoundingClientRect().bottom)
        ) {
          scrollVertically(surface, point);
        }
        const end = nearestCell(surface, point);
        if (end.row >= 0) selection.extendTo(end, wholeRows);
      },
    };
  }
}

const CUT_TEXT_MARK = 'data-cut';

/** Offers a text that does not fit as a tooltip, for as long as the pointer is on it. */
function showCutText(target: EventTarget | null): void {
  if (!(target instanceof HTMLElement) || target.title || !target.matches('.cell, .header-label')) return;
  if (target.scrollWidth <= target.clientWidth) return;
  target.title = target.textContent.slice(0, 1000);
  target.toggleAttribute(CUT_TEXT_MARK);
}

function hideCutText(target: EventTarget | null): void {
  if (!(target instanceof HTMLElement) || !target.hasAttribute(CUT_TEXT_MARK)) return;
  for (const name of ['title', CUT_TEXT_MARK]) setAttribute(target, name, undefined);
}
