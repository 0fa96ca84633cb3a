import { createPart, scaleOf } from '../../../ui/dom.js';
import type { DragHandlers, Point } from '../../../ui/drag.js';
import { clamp } from '../../../ui/scroll/search.js';
import { nearestPlace, runOf, type ColumnRun } from '../columns/column-run.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import type { GridCore } from '../grid-core.js';
import { distanceFromStart, distanceInRow } from '../paint/hit-test.js';
import { scrollSideways } from './edge-scroll.js';

/** Fresh data can replace the column objects in the middle of a drag. */
const latest = <T>({ model }: GridCore<T>, { name }: ResolvedColumn<T>): ResolvedColumn<T> | undefined =>
  model.columns.visible.find((column) => column.name === name);

export function resizeDrag<T>(core: GridCore<T>, pressed: ResolvedColumn<T>, down: Point): DragHandlers {
  const { surface, actions, host } = core;
  const { width, memory } = pressed;
  const { resized } = memory;
  // A column at the end edge grows towards the start, and has its handle on that side.
  const isAtEnd = pressed.index >= surface.layout.endStart;
  // Stars before it would give way, and move its other edge instead of the one that is dragged.
  const stars = surface.layout.columns.slice(0, pressed.index).filter((column) => column.stars && !isAtEnd);
  const scale = scaleOf(surface.viewport) * (surface.isRightToLeft === isAtEnd ? 1 : -1);
  return {
    immediate: true,
    start() {
      for (const { memory, width, options } of stars) memory.resized = { width, over: options.width };
      return surface.viewport.classList.toggle('resizing', true);
    },
    move({ clientX }, isFrame) {
      const column = latest(core, pressed);
      if (column && !isFrame) actions.tryWidth(column, width + (clientX - down.clientX) / scale);
    },
    end(dropped) {
      const column = latest(core, pressed);
      surface.viewport.classList.remove('resizing');
      if (dropped && column && memory.resized !== resized) actions.resized(column);
      else {
        memory.resized = resized;
        for (const star of stars) star.memory.resized = undefined;
      }
      host.element.requestUpdate();
    },
  };
}

/** `runAt` gives what is dragged, from the column that was pressed. */
export function reorderDrag<T>(
  core: GridCore<T>,
  pressed: ResolvedColumn<T>,
  label = pressed.header,
  runAt: (column: ResolvedColumn<T>) => ColumnRun<T> = runOf,
): DragHandlers {
  const { surface, actions, model } = core;
  const { viewport, layout } = surface;
  const ghost = createPart('drag-ghost');
  const marker = createPart('drop-marker');
  /** The column that the pointer would put it in front of. */
  let gap = pressed.index;
  const findMove = (): [run?: ColumnRun<T>, place?: ResolvedColumn<T>] => {
    const column = latest(core, pressed);
    const run = column && runAt(column);
    return [run, run && nearestPlace(run, model.columns.visible, gap)];
  };
  return {
    start() {
      ghost.textContent = label;
      viewport.after(marker, ghost);
      return viewport.classList.toggle('reordering', true);
    },
    move(point, isFrame) {
      if (isFrame) scrollSideways(surface, point, 0);
      const x = clamp(distanceFromStart(surface, point.clientX), 0, viewport.clientWidth);
      const inRow = distanceInRow(surface, x);
      const over = layout.columns[Math.max(0, layout.columnAt(inRow))];
      if (!over) return;
      gap = over.index + Number(inRow > over.left + over.width / 2);
      const [run, place] = findMove();
      const beside = layout.columns[(place ?? run?.columns[0])?.index ?? -1];
      if (!run || !beside) return;
      const edge = layout.edgeOf(beside.index, beside.index > run.columns[0].index, surface.scrolled);
      const top = `${viewport.offsetTop + (surface.scroller.port.outer ? surface.scroller.port.offset : 0)}px`;
      Object.assign(marker.style, {
        top,
        insetInlineStart: `${clamp(edge - 1, 0, viewport.clientWidth - 2)}px`,
        height: `${surface.scroller.port.size}px`,
      });
      Object.assign(ghost.style, {
        top,
        insetInlineStart: `${clamp(x + 8, 0, viewport.clientWidth - ghost.offsetWidth)}px`,
      });
    },
    end(dropped) {
      const [run, place] = findMove();
      marker.remove();
      ghost.remove();
      viewport.classList.remove('reordering');
      if (dropped && run && place) actions.moveRun(run, place);
    },
  };
}
