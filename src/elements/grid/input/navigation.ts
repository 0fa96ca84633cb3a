import { isBlank } from '../../../engine/values/data-type.js';
import { clamp } from '../../../ui/scroll/search.js';
import type { GridCore } from '../grid-core.js';
import type { GridModel } from '../grid-model.js';
import type { CellPosition } from '../selection/cell-range.js';

/** Ctrl and an arrow look at no more cells than this, and go to the grid's edge if those are all alike. */
const MAX_SCAN = 50_000;

/** As in a spreadsheet: to the last filled cell before a gap or, from there, to the first one after it. */
function dataEdge<T>(model: GridModel<T>, from: CellPosition, rowStep: number, colStep: number): CellPosition {
  const { rows, columns, lastCol } = model;
  const after = (steps: number): CellPosition => ({ row: from.row + steps * rowStep, col: from.col + steps * colStep });
  const isFilled = (steps: number): boolean => {
    const { item, kind } = model.rowAt(from.row + steps * rowStep);
    if (kind === 'new') return false;
    try {
      return item === undefined || !isBlank(columns.visible[from.col + steps * colStep].getValue(item));
    } catch {
      return true; // It shows an error.
    }
  };
  const room = rowStep
    ? rowStep > 0
      ? rows.count - 1 - from.row
      : from.row
    : colStep > 0
      ? lastCol - from.col
      : from.col;
  if (room <= 0) return from;
  const inBlock = isFilled(0) && isFilled(1);
  for (let steps = 1; steps <= Math.min(room, MAX_SCAN); steps++) {
    if (isFilled(steps) !== inBlock) return after(inBlock ? steps - 1 : steps);
  }
  return after(room);
}

/** Among the rows that scroll, the first that is seen whole below any sticky ones. */
function firstWholeRow<T>({ model, surface }: GridCore<T>): number {
  const { heights, top } = surface.scroller.position;
  const cover = model.hooks.outline?.coverOf(heights.rowAt(top) + surface.frozenRows) ?? 0;
  return heights.rowAt(top + cover + heights.usual - 1);
}

/** Where a key leads from a cell, or undefined for a key that leads nowhere. Home and paging also scroll. */
export function destination<T>(core: GridCore<T>, event: KeyboardEvent, from: CellPosition): CellPosition | undefined {
  const start = { row: from.row, col: from.col };
  const plain = plainDestination(core, event, start);
  return plain && core.model.extensions.fold(plain, (extension, to) => extension.moveCursor?.(to, start, event));
}

function plainDestination<T>(core: GridCore<T>, event: KeyboardEvent, from: CellPosition): CellPosition | undefined {
  const { model, surface, selection } = core;
  const { rows, lastCol } = model;
  const { position } = surface.scroller;
  const { key, shiftKey } = event;
  const { row, col } = from;
  const ctrl = event.ctrlKey || event.metaKey;
  const lastBodyRow = Math.max(rows.count - 1, model.firstRow);
  const [first, last] = model.spanAt(model.rowAt(row), col);
  const forward = surface.isRightToLeft ? 'ArrowLeft' : 'ArrowRight';

  switch (key) {
    case 'ArrowUp':
    case 'ArrowDown': {
      const step = key === 'ArrowDown' ? 1 : -1;
      // In a list box, Ctrl moves the focus past rows without selecting them.
      if (ctrl && row >= 0 && !(selection.rules.adds && selection.rules.wholeRows && !shiftKey))
        return dataEdge(model, from, step, 0);
      const firstInSight = surface.frozenRows ? 0 : firstWholeRow(core);
      return { row: clamp(row === -1 && step > 0 ? firstInSight : row + step, model.firstRow, model.lastRow), col };
    }
    case 'ArrowLeft':
    case 'ArrowRight':
      if (ctrl) return dataEdge(model, from, 0, key === forward ? 1 : -1);
      return { row, col: clamp(key === forward ? last + 1 : first - 1, 0, lastCol) };
    case 'Home':
      // Frozen cells are always in sight, so going to one would not scroll back by itself.
      surface.scrolled = 0;
      if (ctrl) surface.scroller.toStart();
      return { row: ctrl ? Math.min(0, lastBodyRow) : row, col: 0 };
    case 'End':
      if (surface.layout.endWidth) surface.scrolled = surface.layout.overflow;
      return { row: ctrl ? lastBodyRow : row, col: lastCol };
    case 'PageUp':
    case 'PageDown': {
      if (ctrl) return undefined; // The browser's, for its tabs.
      const step = key === 'PageDown' ? 1 : -1;
      if (event.altKey) {
        const { layout } = surface;
        const x = layout.columns[col].left + step * (layout.viewportWidth - layout.frozenWidth - layout.endWidth);
        return { row, col: clamp(step * Math.max(step * layout.columnAt(x), step * col + 1), 0, lastCol) };
      }
      const { heights, top, size } = position;
      const page = Math.max(1, heights.rowAt(top + size) - firstWholeRow(core));
      position.moveTo(top + step * (heights.topOf(heights.rowAt(top) + page) - heights.topOf(heights.rowAt(top))));
      surface.scroller.placeThumb();
      return { row: clamp(row + step * page, Math.min(0, row), lastBodyRow), col };
    }
    case 'Enter':
      return row < 0 || ctrl
        ? undefined
        : { row: clamp(row + (shiftKey ? -1 : 1), 0, Math.max(row, lastBodyRow)), col };
    case 'Tab': {
      if (!model.host.element.tabNavigation || ctrl) return undefined;
      const next = shiftKey
        ? first > 0
          ? { row, col: first - 1 }
          : { row: row - 1, col: lastCol }
        : last < lastCol
          ? { row, col: last + 1 }
          : { row: row + 1, col: 0 };
      return next.row >= Math.min(0, row) && next.row <= lastBodyRow ? next : undefined;
    }
    default:
      return undefined;
  }
}
