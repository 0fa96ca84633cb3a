import type { AnchorPoint } from '../../../ui/popup/placement.js';
import type { Cascade, Hit } from './cascade.js';
import { takesFocus } from './entries.js';

const OPEN_MS = 120;
/** How long the pointer may pause on its way to a submenu. */
const TRAVEL_MS = 350;
/** The triangle starts this far behind the pointer, so that a shaky hand stays inside. */
const LEEWAY = 4;

/** Whether a move stays in the triangle between where it began and the near edge of a box. */
function headsFor(box: DOMRect, from: AnchorPoint, to: AnchorPoint): boolean {
  const direction = box.left + box.right > 2 * from.x ? 1 : -1;
  const apex = from.x - direction * LEEWAY;
  const share = (to.x - apex) / ((direction > 0 ? box.left : box.right) - apex);
  const [top, bottom] = [box.top, box.bottom].map((edge) => from.y + (edge - from.y) * share);
  return share > 0 && share <= 1 && to.y >= top && to.y <= bottom;
}

/** Moves the focus with the mouse, and opens submenus under it. */
export class MenuHover {
  readonly #cascade: Cascade;
  /** Where the pointer last was on the item whose submenu is open. */
  #departure?: AnchorPoint;
  #last?: AnchorPoint;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(cascade: Cascade) {
    this.#cascade = cascade;
  }

  moved(event: PointerEvent): void {
    const point = { x: event.clientX, y: event.clientY };
    const hit = this.#cascade.hitOf(event);
    // Rows that scroll under a resting pointer must not take the focus from the keys.
    if (!hit || event.pointerType === 'touch' || (point.x === this.#last?.x && point.y === this.#last.y)) return;
    this.#last = point;
    const { levels } = this.#cascade;
    const { level, index } = hit;
    const submenu = levels[levels.indexOf(level) + 1]?.panel;
    const isAway = index !== level.active;
    if (submenu && isAway && this.#departure && headsFor(submenu.getBoundingClientRect(), this.#departure, point)) {
      return this.#later(() => this.#enter(hit), TRAVEL_MS);
    }
    this.#departure = point;
    if (isAway || submenu || !this.#timer) this.#enter(hit);
  }

  left({ pointerType }: PointerEvent): void {
    this.stop();
    const last = this.#cascade.levels.at(-1);
    if (pointerType !== 'touch' && this.#last && last?.itemAt(last.active)?.matches(':focus')) last.focus(-1);
    this.#last = undefined;
  }

  /** Forgets what it was about to do. */
  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #enter({ level, index }: Hit): void {
    const cascade = this.#cascade;
    this.stop();
    const entry = index >= 0 && index < level.entries.count ? level.entries.at(index) : undefined;
    if (!cascade.levels.includes(level) || !entry || !takesFocus(entry)) return;
    cascade.moveTo({ level, index }, false);
    if (entry.submenu && !level.isExpanded && level.hasRoomBeside) this.#later(() => cascade.expand(level), OPEN_MS);
  }

  #later(action: () => void, delay: number): void {
    this.stop();
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      action();
    }, delay);
  }
}
