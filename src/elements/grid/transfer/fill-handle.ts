import { runSliced } from '../../../engine/tasks/task.js';
import { createPart, scaleOf } from '../../../ui/dom.js';
import type { DragTracker } from '../../../ui/drag.js';
import { clamp } from '../../../ui/scroll/search.js';
import type { GridCore } from '../grid-core.js';
import type { Cleanup } from '../grid-extension.js';
import { scrollSideways, scrollVertically } from '../input/edge-scroll.js';
import { bodySpan, nearestCell } from '../paint/hit-test.js';
import type { GridRow } from '../rows/row-model.js';
import type { CellPosition, CellRange } from '../selection/cell-range.js';
import { fill, requestToEnd } from './fill.js';
import type { Gestures } from './gestures.js';
import { Place } from './place.js';
import type { FillMode } from './series/series.js';

/** A Mac's spreadsheets use Option for what others use Ctrl for. */
const modeOf = ({ ctrlKey, metaKey, altKey }: MouseEvent): FillMode =>
  ctrlKey || metaKey || altKey ? 'toggled' : 'auto';

/** The square at the selection's last corner. It rides in that corner's row, so scrolling moves it for nothing. */
export class FillHandle<T> {
  readonly #core: GridCore<T>;
  readonly #drags: DragTracker;
  readonly #gestures: Gestures<T>;
  readonly #handle = createPart('fill-handle');
  readonly #preview = createPart('fill-preview');

  constructor(core: GridCore<T>, drags: DragTracker, gestures: Gestures<T>) {
    const handle = this.#handle;
    this.#core = core;
    this.#drags = drags;
    this.#gestures = gestures;
    // Ctrl+D and Ctrl+R serve those who do not point.
    handle.ariaHidden = 'true';
    for (const type of ['pointerdown', 'click', 'dblclick'])
      handle.addEventListener(type, (event) => event.stopPropagation());
    handle.addEventListener('pointerdown', (event) => event.isPrimary && !event.button && this.#press(event));
    handle.addEventListener('dblclick', (event) => {
      const place = new Place(core);
      void gestures.run(async (gesture) => {
        const request = await runSliced(requestToEnd(place, modeOf(event)));
        if (request) await fill(gesture, place, request, true);
      });
    });
  }

  paintRow(element: HTMLElement, row: GridRow<T>): Cleanup | undefined {
    const { selection, host, surface, editing } = this.#core;
    const { range, rules, cells } = selection;
    if (!range || row.index !== Math.max(range.row, range.row2) || row.kind !== 'data') return undefined;
    const { noFill, readonly } = host.element;
    if (noFill || readonly === true || rules.wholeRows || !cells.isOneOpenRange || editing?.isEditingCell)
      return undefined;
    const { layout } = surface;
    const column = layout.columns.at(Math.max(range.col, range.col2));
    if (!column) return undefined;
    const handle = this.#handle;
    const stays = layout.stays(column.index);
    handle.classList.toggle('stays', stays);
    handle.style.setProperty(
      '--_end',
      `${stays ? layout.edgeOf(column.index, true, 0) : column.left + column.width}px`,
    );
    element.append(handle);
    return () => {
      if (handle.parentNode === element) handle.remove();
    };
  }

  #press(down: PointerEvent): void {
    const core = this.#core;
    const { surface, model } = core;
    const place = new Place(core);
    const source = place.range;
    const listening = new AbortController();
    let range: CellRange | undefined;
    let mode = modeOf(down);
    // What counts is the key that is held at the drop. This is heard before the drag ends, as it listens first.
    const noteKeys = (event: PointerEvent): void => void (mode = modeOf(event));
    window.addEventListener('pointerup', noteKeys, { capture: true, once: true, signal: listening.signal });
    this.#drags.track(down, {
      immediate: true,
      start: () => {
        surface.focus.place(true);
        surface.viewport.classList.add('is-filling');
        return true;
      },
      move: (point, isFrame) => {
        // The rows that the user aims at are no longer those that the drag began among.
        if (model.rows !== place.rows && model.rowAt(source.row).key !== place.rows.at(source.row).key)
          return this.#drags.cancel();
        const { layout, frozenRows, top } = surface;
        if (isFrame) scrollSideways(surface, point, source.col2 < layout.frozenCount ? -Infinity : layout.frozenWidth);
        if (isFrame && (source.row2 >= frozenRows || point.clientY > top.element.getBoundingClientRect().bottom)) {
          scrollVertically(surface, point);
        }
        range = this.#rangeTo(source, nearestCell(surface, point));
        this.#showPreview(source, range ?? source);
      },
      end: (dropped) => {
        listening.abort();
        this.#preview.remove();
        surface.viewport.classList.remove('is-filling');
        const request = dropped && range && { source, range, mode };
        if (!request) return;
        const now = new Place(core);
        void this.#gestures.run((gesture) => fill(gesture, now, request, true));
      },
    });
  }

  /** Along the side of the source that the pointer is furthest beyond. Undefined inside the source. */
  #rangeTo(source: CellRange, end: CellPosition): CellRange | undefined {
    const { model, surface } = this.#core;
    let { row } = end;
    if (model.rowAt(row).kind === 'new') row += row ? -1 : 1;
    const { columns } = surface.layout;
    const down = row - clamp(row, source.row, source.row2);
    const near = clamp(end.col, source.col, source.col2);
    const across = Math.abs(columns[end.col].left - columns[near].left);
    if (!down && end.col === near) return undefined;
    // A column is wide, so straying into the next one must not outweigh a drag over a few rows.
    if (Math.abs(down) * surface.probe.offsetHeight * 2 >= across && down) {
      return down > 0 ? { ...source, row: source.row2 + 1, row2: row } : { ...source, row, row2: source.row - 1 };
    }
    return end.col > near ? { ...source, col: near + 1, col2: end.col } : { ...source, col: end.col, col2: near - 1 };
  }

  /** Outlines the source and the range together, as far as they are in sight. */
  #showPreview(source: CellRange, range: CellRange): void {
    const { surface } = this.#core;
    const { viewport, layout, scrolled, frozenRows } = surface;
    const scale = scaleOf(viewport);
    const origin = viewport.getBoundingClientRect().top;
    const [bodyTop, bodyBottom] = bodySpan(surface);
    const inSight = surface.body.views[surface.body.views.length >> 1]?.row.index ?? 0;
    const edgeOfRow = (row: number, side: 'top' | 'bottom'): number => {
      const y = surface.rowView(row)?.element.getBoundingClientRect()[side] ?? (row < inSight ? bodyTop : bodyBottom);
      return ((row < frozenRows ? y : clamp(y, bodyTop, bodyBottom)) - origin) / scale;
    };
    const top = edgeOfRow(Math.min(source.row, range.row), 'top');
    const start = layout.edgeOf(Math.min(source.col, range.col), false, scrolled);
    const height = edgeOfRow(Math.max(source.row2, range.row2), 'bottom') - top;
    const width = layout.edgeOf(Math.max(source.col2, range.col2), true, scrolled) - start;
    const preview = this.#preview;
    Object.assign(preview.style, {
      top: `${top}px`,
      insetInlineStart: `${start}px`,
      width: `${width}px`,
      height: `${height}px`,
    });
    if (!preview.parentNode) viewport.parentElement?.append(preview);
  }
}
