import { createPart, scaleOf } from '../../../ui/dom.js';
import type { DragHandlers } from '../../../ui/drag.js';
import type { VirtualList } from '../../../ui/list/virtual-list.js';
import { clamp } from '../../../ui/scroll/search.js';
import { nearestPlace } from '../columns/column-run.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import type { ChooserEntry } from './chooser-entries.js';
import type { ChooserRow } from './chooser-row.js';

/** The list scrolls while the pointer is this near to its edge. */
const EDGE = 16;

export interface DragSubject<T> {
  readonly list: VirtualList<ChooserRow>;
  /** These are read anew at each step, as the grid's columns may be replaced meanwhile. */
  entries(): readonly ChooserEntry<T>[];
  columns(): readonly ResolvedColumn<T>[];
  move(entry: ChooserEntry<T>, place: ResolvedColumn<T>): void;
}

/** Drags a line of the chooser, and marks where it would go. */
export function chooserDrag<T>(
  { list, entries, columns, move }: DragSubject<T>,
  key: string,
  immediate: boolean,
): DragHandlers {
  const { viewport, canvas } = list;
  const marker = createPart('drop-marker');
  let gap = -1;
  const findMove = (): [entry?: ChooserEntry<T>, place?: ResolvedColumn<T>] => {
    const entry = entries().find((each) => each.key === key);
    return [entry, entry && gap >= 0 ? nearestPlace(entry, columns(), gap) : undefined];
  };
  const markDragged = (index: number): void => {
    for (const [at, { element }] of list.rows()) element.classList.toggle('dragged', at === index);
  };
  return {
    immediate,
    start() {
      viewport.append(marker);
      return viewport.classList.toggle('reordering', true);
    },
    move({ clientY }, isFrame) {
      const { top, bottom } = viewport.getBoundingClientRect();
      const beyond = Math.min(0, clientY - top - EDGE) + Math.max(0, clientY - bottom + EDGE);
      if (isFrame && beyond) list.scrollBy(clamp(beyond / 2, -120, 120));
      const y = clamp(clientY, top, bottom - 1);
      for (const [index, { element }] of list.rows()) {
        const box = element.getBoundingClientRect();
        const over = entries()[index];
        if (over && y >= box.top)
          gap = columns().indexOf(over.columns[0]) + Number(!over.isBand && y > box.top + box.height / 2);
      }
      const [entry, place] = findMove();
      markDragged(entries().findIndex((each) => each === entry));
      const isAfter = !!entry && !!place && columns().indexOf(place) > columns().indexOf(entry.columns[0]);
      const index = entries().findIndex(({ columns: [first], depth, isBand }) =>
        isAfter ? first === place && !isBand : first === place && depth >= (entry?.depth ?? 0),
      );
      const beside = list.rowAt(index)?.element;
      marker.hidden = !beside;
      if (!beside) return;
      const edge = beside.getBoundingClientRect()[isAfter ? 'bottom' : 'top'] - canvas.getBoundingClientRect().top;
      marker.style.top = `${clamp(edge / scaleOf(viewport) - 1, 0, canvas.offsetHeight - 2)}px`;
      marker.style.setProperty('--_depth', String(entry?.depth));
    },
    end(dropped) {
      const [entry, place] = findMove();
      marker.remove();
      markDragged(-1);
      viewport.classList.remove('reordering');
      if (dropped && entry && place) move(entry, place);
    },
  };
}
