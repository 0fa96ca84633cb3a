import { createPart, scaleOf, setAttribute, setStyle } from '../../../ui/dom.js';
import type { Point } from '../../../ui/drag.js';
import { DragLabel } from '../../../ui/drag-label.js';
import { clamp } from '../../../ui/scroll/search.js';
import type { GridCore } from '../grid-core.js';
import { bodySpan, distanceFromStart } from '../paint/hit-test.js';
import type { Spot } from './drop-spots.js';
import type { Verdict } from './row-move.js';

const FLASH_MS = 4000;
const MIN_LINE = 64;

/** What the user sees of a move: the rows that go, the label at the pointer, and the mark where they would land. */
export class DropMarks<T> {
  /** The keys of the records that are being dragged. */
  moving?: ReadonlySet<unknown>;
  readonly #core: GridCore<T>;
  readonly #marker = createPart('row-drop-marker');
  #label?: DragLabel;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(core: GridCore<T>) {
    this.#core = core;
  }

  begin(keys: ReadonlySet<unknown>, name: string, isTouch: boolean): void {
    const { host, surface } = this.#core;
    this.clear();
    this.moving = keys;
    this.#label = new DragLabel(host.element.renderRoot, name, isTouch);
    surface.viewport.classList.add('reordering');
    surface.viewport.after(this.#marker);
    host.element.requestUpdate();
  }

  point(point: Point, spot: Spot | undefined, verdict: Verdict<T>): void {
    const move = typeof verdict === 'object' ? verdict : undefined;
    this.#marker.hidden = !spot || !verdict || !this.#place(spot, move?.detail.position ?? spot.place.position, !move);
    this.#label?.show(point, typeof verdict === 'string' ? verdict : '');
  }

  /** Shows for a while, at the cursor's row, why a move was not made. */
  flash(reason: string): void {
    const { host, surface, selection } = this.#core;
    if (this.moving || !surface.isShown) return;
    this.clear();
    const { left, right, top, bottom } = surface.viewport.getBoundingClientRect();
    const below = surface.rowView(selection.cursor.row)?.element.getBoundingClientRect().bottom ?? top;
    this.#label = new DragLabel(host.element.renderRoot, '', false);
    this.#label.show(
      { clientX: surface.isRightToLeft ? right : left, clientY: clamp(below, top, bottom) - 10 },
      reason,
    );
    this.#timer = setTimeout(() => this.clear(), FLASH_MS);
  }

  clear(): void {
    const { host, surface } = this.#core;
    clearTimeout(this.#timer);
    this.#label?.remove();
    this.#label = undefined;
    if (!this.moving) return;
    this.moving = undefined;
    this.#marker.remove();
    surface.viewport.classList.remove('reordering');
    host.element.requestUpdate();
  }

  /** Tells whether the spot is in sight. */
  #place({ row, place }: Spot, position: string, isRefused: boolean): boolean {
    const { surface } = this.#core;
    const { viewport } = surface;
    const element = surface.rowView(row)?.element;
    if (!element) return false;
    const box = element.getBoundingClientRect();
    const frame = viewport.getBoundingClientRect();
    const scale = scaleOf(viewport);
    const [start, end] = row < surface.frozenRows ? [frame.top, frame.bottom] : bodySpan(surface);
    const isInto = position === 'into';
    const edge = position === 'after' ? box.bottom : box.top;
    const top = isInto ? clamp(box.top, start, end) : clamp(edge - 1.5, start - 1, end - 3);
    const look = `row-drop-marker ${position}${isRefused ? ' refused' : ''}`;
    const marker = this.#marker;
    setAttribute(marker, 'class', look);
    setAttribute(marker, 'part', look);
    setStyle(marker, 'top', `${viewport.offsetTop + (top - frame.top) / scale}px`);
    setStyle(marker, 'height', isInto ? `${(clamp(box.bottom, start, end) - top) / scale}px` : '');
    setStyle(marker, '--_width', `${viewport.clientWidth}px`);
    setStyle(marker, '--_inset', `${isInto ? 0 : this.#indentOf(place.index)}px`);
    return true;
  }

  /** In a tree, the line begins where the text of its level does. */
  #indentOf(itemIndex: number): number {
    const { surface, model } = this.#core;
    const cell = surface.rowView(model.rows.rowOfItem(itemIndex))?.element.querySelector('[part~=tree-cell]');
    if (!cell) return 0;
    const start = distanceFromStart(surface, cell.getBoundingClientRect()[surface.isRightToLeft ? 'right' : 'left']);
    return clamp(
      start + parseFloat(getComputedStyle(cell).paddingInlineStart),
      0,
      surface.viewport.clientWidth - MIN_LINE,
    );
  }
}
