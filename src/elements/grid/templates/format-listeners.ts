import type { Track } from '../columns/column-layout.js';
import type { GridCore } from '../grid-core.js';
import type { FormatItemDetail } from '../grid-events.js';
import { areaOf } from '../paint/cell-painter.js';
import type { CellView } from '../paint/cell-view.js';
import type { GridRow } from '../rows/row-model.js';

export const FORMAT_ITEM = 'qd-format-item';

export function formatDetail<T>(
  { element, template }: Pick<CellView<T>, 'element' | 'template'>,
  row: GridRow<T>,
  track: Track<T>,
  value: unknown,
  text: string,
): FormatItemDetail<T> {
  const col = typeof track.source === 'string' ? undefined : track.source;
  return {
    cell: element,
    area: areaOf(row, track),
    row,
    col,
    item: row.item,
    value,
    text,
    // Asking a slot has the browser assign them all.
    get content() {
      return template?.slot.assignedElements().flatMap(({ children }) => [...children]) ?? [];
    },
  };
}

/**
 * A listener that was added before the element was defined cannot be seen. But to be of any use it must read the
 * event's detail, so one event, for a stand-in of the first cell, finds it out. Undefined until a cell is drawn.
 */
export function hasUnseenListener<T>({ surface, host }: GridCore<T>): boolean | undefined {
  const [view] = surface.rowViews;
  const cell = view?.cellAt(0);
  const track = cell?.track;
  if (!track) return undefined;
  const { row } = view;
  const event = new CustomEvent(FORMAT_ITEM);
  let isRead = false;
  Object.defineProperty(event, 'detail', {
    get() {
      isRead ||= event.eventPhase === Event.AT_TARGET;
      const value =
        row.item !== undefined && typeof track.source === 'object' ? track.source.getValue(row.item) : undefined;
      return formatDetail({ element: document.importNode(cell.element, true) }, row, track, value, cell.text.data);
    },
  });
  host.element.dispatchEvent(event);
  return isRead;
}
