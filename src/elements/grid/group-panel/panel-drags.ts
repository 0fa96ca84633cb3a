import type { GroupDescription } from '../../../engine/data/query.js';
import type { DragHandlers, Point } from '../../../ui/drag.js';
import { DragLabel } from '../../../ui/drag-label.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import type { Grouping } from './grouping.js';

/** What a drag shows in the panel. */
export interface DragMarks {
  /** The level that a drop would put a group before. */
  readonly gap?: number;
  readonly dragged?: GroupDescription;
  readonly header?: 'droppable' | 'over' | 'refused';
}

export interface DragSite<T> {
  readonly grouping: Grouping<T>;
  readonly panel: HTMLElement;
  readonly root: ParentNode;
  mark(marks: DragMarks): void;
}

/** A chip is taken away only when dropped this far outside, so that a slip of the hand loses nothing. */
const KEEP_WITHIN = 24;

function isWithin(element: Element, { clientX, clientY }: Point, margin = 0): boolean {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return clientX >= left - margin && clientX < right + margin && clientY >= top - margin && clientY < bottom + margin;
}

/** How many chips come before a point, on the line of chips that is nearest to it. */
function gapAt<T>({ panel, root }: DragSite<T>, { clientX, clientY }: Point): number {
  const boxes = [...root.querySelectorAll('.chip')].map((chip) => chip.getBoundingClientRect());
  if (!boxes.length) return 0;
  const away = ({ top, bottom }: DOMRect): number => Math.abs((top + bottom) / 2 - clientY);
  const line = boxes.reduce((nearest, box) => (away(box) < away(nearest) ? box : nearest));
  const isRightToLeft = getComputedStyle(panel).direction === 'rtl';
  const isPassed = ({ left, right }: DOMRect): boolean => clientX > (left + right) / 2 !== isRightToLeft;
  return boxes.filter((box) => box.bottom <= line.top || (box.top < line.bottom && isPassed(box))).length;
}

/** Lets a header land in the panel. Elsewhere it is the drag that it was, which rests while the panel has it. */
export function headerDrag<T>(
  site: DragSite<T>,
  column: ResolvedColumn<T>,
  down: PointerEvent,
  other?: DragHandlers,
): DragHandlers | undefined {
  const { grouping, panel, root } = site;
  if (!panel.getClientRects().length || (!other && typeof grouping.groupFor(column) === 'string')) return other;
  let label: DragLabel | undefined;
  let isOtherRunning = false;
  let gap: number | undefined;
  return {
    move(point, isFrame) {
      gap = isWithin(panel, point) ? gapAt(site, point) : undefined;
      const group = grouping.groupFor(column);
      const refusal = typeof group === 'string' ? group : undefined;
      if (gap === undefined) site.mark({ header: refusal ? undefined : 'droppable' });
      else site.mark(refusal ? { header: 'refused' } : { header: 'over', gap });
      if (gap === undefined && other) {
        label?.remove();
        label = undefined;
        isOtherRunning ||= other.start?.() !== false;
        return other.move(point, isFrame);
      }
      if (isOtherRunning) other?.end?.(false);
      isOtherRunning = false;
      label ??= new DragLabel(root, column.header || column.name, down.pointerType === 'touch');
      label.show(point, refusal);
    },
    end(dropped) {
      label?.remove();
      site.mark({});
      if (isOtherRunning) other?.end?.(dropped);
      if (!dropped || gap === undefined) return;
      const group = grouping.groupFor(column);
      if (typeof group === 'string') grouping.core.host.announce(group);
      else grouping.put(group, gap);
    },
  };
}

/** Moves a chip among the others, or out of the panel. */
export function chipDrag<T>(
  site: DragSite<T>,
  group: GroupDescription,
  down: PointerEvent,
  immediate: boolean,
): DragHandlers {
  const { grouping, panel, root } = site;
  const name = grouping.nameOf(group);
  const parting = grouping.isLocked(group.binding) ? '' : grouping.host.text('groupPanelDropToRemove');
  let label: DragLabel | undefined;
  let gap: number | undefined;
  return {
    immediate,
    move(point) {
      gap = isWithin(panel, point, KEEP_WITHIN) ? gapAt(site, point) : undefined;
      site.mark({ gap, dragged: group });
      label ??= new DragLabel(root, name, down.pointerType === 'touch');
      label.show(point, gap === undefined ? parting : '');
    },
    end(dropped) {
      label?.remove();
      site.mark({});
      // Code may have taken the group away meanwhile.
      if (!dropped || grouping.levelOf(group) < 0) return;
      if (gap === undefined) grouping.remove(group);
      else grouping.put(group, gap);
    },
  };
}
