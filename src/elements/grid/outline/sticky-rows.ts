import type { Group } from '../../../engine/data/view.js';
import { setStyle } from '../../../ui/dom.js';
import type { Outline } from './outline.js';

/** Sticky rows take no more of the room for rows than this. Deeper levels then scroll as usual. */
const MAX_SHARE = 0.4;
const STYLES = ['--_stop', 'margin-top', 'margin-bottom', 'z-index'];
/** Above all that other rows hold. Outer groups are higher still, so that an inner one slides out under them. */
const LAYER = 10;

/**
 * Keeps the rows of the groups in sight at the top. They are the rows themselves, which the browser holds in place, so they
 * do not lag behind a scroll. Their margins say where each begins, and where its group ends and pushes it out.
 */
export class StickyRows<T> {
  readonly #outline: Outline<T>;
  #stuck = new Set<HTMLElement>();

  constructor(outline: Outline<T>) {
    this.#outline = outline;
  }

  /** The group rows that must be drawn with the rows from `start` on. */
  above(start: number): number[] {
    const { rows, core } = this.#outline;
    if (!rows?.groupDepth || start >= core.model.rows.count) return [];
    // A row that shows no record may belong to the one before it.
    const next = core.model.rows.itemsBefore(start);
    return [next - 1, next].flatMap((itemIndex) => this.#stack(rows.groupsAround(itemIndex)).map(({ row }) => row));
  }

  /** How much of the top the rows of its groups would cover, were a row scrolled there. */
  coverOf(index: number): number {
    const { rows, core } = this.#outline;
    if (!rows?.groupDepth || index >= core.model.rows.count) return 0;
    const { group, itemIndex } = core.model.rowAt(index);
    const around = rows.groupsAround(group?.start ?? itemIndex ?? core.model.rows.itemsBefore(index) - 1);
    return this.#stack(around.slice(0, group?.level)).reduce((sum, { height }) => sum + height, 0);
  }

  /** Called once the rows are placed. */
  place(): void {
    const { rows, core } = this.#outline;
    const { body, top, scroller, frozenRows } = core.surface;
    const { heights, extent } = scroller.position;
    const before = this.#stuck;
    this.#stuck = new Set();
    for (const { row, element } of rows?.groupDepth ? body.views : []) {
      const { group } = row;
      const stack = rows && group ? this.#stack(rows.groupsAround(group.start).slice(0, group.level + 1)) : [];
      if (!rows || !group || stack.pop()?.row !== row.index) continue;
      const end = heights.topOf(this.#rowAfter(group) - frozenRows) - scroller.shift;
      const headers = (parseFloat(top.element.style.top) || 0) + core.surface.topHeight;
      const stop = stack.reduce((sum, { height }) => sum + height, headers);
      const values = [
        `${stop}px`,
        element.style.top,
        `${Math.max(0, extent - end)}px`,
        LAYER + rows.groupDepth - group.level,
      ];
      STYLES.forEach((name, index) => setStyle(element, name, values[index]));
      element.toggleAttribute('data-sticky', true);
      this.#stuck.add(element);
    }
    for (const element of before) {
      if (this.#stuck.has(element)) continue;
      element.removeAttribute('data-sticky');
      for (const name of STYLES) element.style.removeProperty(name);
    }
    body.element.toggleAttribute('data-holds-sticky', this.#stuck.size > 0);
  }

  /** The rows of some nested groups that stick: those that show, are not frozen anyway, and fit. */
  #stack(groups: readonly Group<T>[]): { row: number; height: number }[] {
    const { frozenRows, scroller } = this.#outline.core.surface;
    const { heights, size } = scroller.position;
    let room = size * MAX_SHARE;
    return groups.flatMap((group) => {
      const row = this.#rowOf(group);
      if (row < frozenRows) return [];
      const height = heights.heightOf(row - frozenRows);
      return (room -= height) < 0 ? [] : { row, height };
    });
  }

  #rowOf(group: Group<T>): number {
    const { rows, core } = this.#outline;
    return rows ? core.model.rows.indexOf(rows.rowOfGroup(group)) : -1;
  }

  #rowAfter({ start, itemCount }: Group<T>): number {
    const { rows, core } = this.#outline;
    const next = rows?.groupsAround(start + itemCount).find((group) => group.start === start + itemCount);
    return next ? this.#rowOf(next) : core.model.rows.count;
  }
}
