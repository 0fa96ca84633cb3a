import { createPart, scaleOf } from '../../../ui/dom.js';
import type { DragHandlers, Point } from '../../../ui/drag.js';
import { clamp } from '../../../ui/scroll/search.js';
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
  // Stars before it would give way, and move its other edge instead of the one that is dragged.
  const stars = surface.layout.columns.slice(0, pressed.index).filter((column) => column.stars);
  const scale = scaleOf(surface.viewport) * (surface.isRightToLeft ? -1 : 1);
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

export function reorderDrag<T>(core: GridCore<T>, pressed: ResolvedColumn<T>): DragHandlers {
  const { surface, actions } = core;
  const { viewport, layout } = surface;
  const ghost = createPart('drag-ghost');
  const marker = createPart('drop-marker');
  /** The column that it would go in front of. */
  let gap = pressed.index;
  return {
    start() {
      ghost.textContent = pressed.header;
      viewport.after(marker, ghost);
      return viewport.classList.toggle('reordering', true);
    },
    move(point, isFrame) {
      if (isFrame) scrollSideways(surface, point, 0);
      const x = clamp(distanceFromStart(surface, point.clientX), 0, viewport.clientWidth);
      const inRow = distanceInRow(surface, x);
      const over = layout.columns[Math.max(0, layout.columnAt(inRow))];
      if (!over) return;
      const isAfter = inRow > over.left + over.width / 2;
      gap = over.index + Number(isAfter);
      const edge = over.left + (isAfter ? over.width : 0) - (over.index < layout.frozenCount ? 0 : surface.scrolled);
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
      const column = latest(core, pressed);
      marker.remove();
      ghost.remove();
      viewport.classList.remove('reordering');
      if (dropped && column) actions.move(column, gap > column.index ? gap - 1 : gap);
    },
  };
}
