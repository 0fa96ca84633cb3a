import { scaleOf } from '../../../ui/dom.js';
import type { Point } from '../../../ui/drag.js';
import { clamp } from '../../../ui/scroll/search.js';
import type { GridHit } from '../grid-extension.js';
import { areaOf } from './cell-painter.js';
import type { GridSurface } from './grid-surface.js';
import type { RowView } from './row-view.js';

/** A point in the viewport's own pixels, from its start edge; the viewport's scrollbar is outside `0` to `width`. */
export function distanceFromStart<T>({ viewport, isRightToLeft }: GridSurface<T>, clientX: number): number {
  const x = (clientX - viewport.getBoundingClientRect().left) / scaleOf(viewport) - viewport.clientLeft;
  return isRightToLeft ? viewport.clientWidth - x : x;
}

/** A distance from the viewport's start edge, as one from the start of the row. */
export function distanceInRow<T>(surface: GridSurface<T>, x: number): number {
  const { frozenWidth, endWidth, viewportWidth, overflow } = surface.layout;
  return x < frozenWidth ? x : x + (endWidth && x >= viewportWidth - endWidth ? overflow : surface.scrolled);
}

function hitIn<T>(view: RowView<T> | undefined, col: number): GridHit<T> | null {
  const track = view?.cellAt(col)?.track;
  if (!view || !track) return null;
  const { row } = view;
  const column = typeof track.source === 'string' ? undefined : track.source;
  const area = areaOf(row, track);
  const lead = area === 'lead' && { lead: String(track.source) };
  return { area, row: row.index, col: track.col, item: row.item, column, ...lead };
}

const rowViewAt = <T>(surface: GridSurface<T>, clientY: number): RowView<T> | undefined =>
  surface.rowViews.find(({ element }) => {
    const { top, bottom } = element.getBoundingClientRect();
    return clientY >= top && clientY < bottom;
  });

export function hitTest<T>(surface: GridSurface<T>, { clientX, clientY }: Point): GridHit<T> | null {
  const { viewport, layout } = surface;
  const x = distanceFromStart(surface, clientX);
  const y = (clientY - viewport.getBoundingClientRect().top) / scaleOf(viewport);
  const inRow = distanceInRow(surface, x);
  if (x < 0 || x >= viewport.clientWidth || y < 0 || y >= viewport.clientHeight || inRow >= layout.totalWidth)
    return null;
  const view = rowViewAt(surface, clientY);
  return hitIn(view, surface.columnAt(view, inRow, clientY));
}

/** Whether an event comes from the content of a row that owns its input, such as a grid inside this one. */
export function isForeign<T>({ rowViews, focus }: GridSurface<T>, event: Event): boolean {
  const path = event.composedPath();
  return !focus.owns(path[0]) && rowViews.some(({ row, element }) => row.ownsInput && path.includes(element));
}

/** The cell that an event went through. Unlike a point, this serves clicks that a screen reader makes. */
export function hitOfEvent<T>(surface: GridSurface<T>, event: Event): GridHit<T> | null {
  if (isForeign(surface, event)) return null;
  const path = event.composedPath();
  const view = surface.rowViews.find(({ element }) => path.includes(element));
  const col = view?.cells.find(({ element }) => path.includes(element))?.track?.col;
  // A row's rule, and the room after its last cell, count as the nearest cell.
  const nearest = (): number =>
    event instanceof MouseEvent
      ? surface.columnAt(view, distanceInRow(surface, distanceFromStart(surface, event.clientX)), event.clientY)
      : surface.layout.columnAt(distanceInRow(surface, 0));
  return hitIn(view, col ?? (view && view.row.index >= 0 ? nearest() : NaN));
}

/** Where the rows that scroll are seen on screen, from top to bottom. */
export function bodySpan<T>(surface: GridSurface<T>): [top: number, bottom: number] {
  const { top, viewport, scroller } = surface;
  const start = top.element.getBoundingClientRect().bottom;
  return [start, Math.min(innerHeight, start + scroller.position.size * scaleOf(viewport))];
}

/** The cell nearest to a point that may be anywhere, for a drag. */
export function nearestCell<T>(surface: GridSurface<T>, { clientX, clientY }: Point): { row: number; col: number } {
  const { viewport, scroller, frozenRows } = surface;
  const x = clamp(distanceFromStart(surface, clientX), 0, viewport.clientWidth - 1);
  const [top, bottom] = bodySpan(surface);
  const { heights } = scroller.position;
  const y = scroller.position.top + (clamp(clientY, top, bottom - 1) - top) / scaleOf(viewport);
  const frozenRow = clientY < top && frozenRows > 0 && !scroller.position.top;
  const row = frozenRow
    ? Math.max(0, rowViewAt(surface, clientY)?.row.index ?? 0)
    : Math.min(heights.rowAt(y), heights.count - 1) + frozenRows;
  return { row, col: Math.max(0, surface.columnAt(surface.rowView(row), distanceInRow(surface, x), clientY)) };
}
