import type { GridCore } from '../grid-core.js';
import type { CellPosition } from '../selection/cell-range.js';
import type { RecordLayout } from './record-layout.js';
import { boxOf, type Box } from './row-shapes.js';

const gapTo = (x: number, { left, right }: Box): number => Math.max(0, left - x, x - right + 1);

/** Moves the cursor by what the user sees. */
export class LineMoves<T> {
  readonly #core: GridCore<T>;
  readonly #layout: RecordLayout<T>;
  /** The point that the cursor was last moved to. It keeps its place across wide and tall cells, as a caret does across short lines. */
  #aim?: CellPosition & { readonly x: number; readonly line: number };

  constructor(core: GridCore<T>, layout: RecordLayout<T>) {
    this.#core = core;
    this.#layout = layout;
  }

  /** `to` is where a plain grid would go. Undefined agrees with that. */
  move(to: CellPosition, from: CellPosition, event: KeyboardEvent): CellPosition | undefined {
    const { model, surface, selection } = this.#core;
    const { key } = event;
    const ctrl = event.ctrlKey || event.metaKey;
    const row = model.rowAt(from.row);
    const shape = this.#layout.shapeOf(row);
    const own = boxOf(shape, from.col);
    // A range is some fields of some records, so it grows by a field or by a record.
    if (!own || (event.shiftKey && selection.rules.extends && !selection.rules.wholeRows)) return undefined;
    const aim = this.#aim;
    const isAimed = aim?.row === from.row && aim.col === from.col && !gapTo(aim.x, own);
    const x = isAimed ? aim.x : own.left;
    const line = isAimed && aim.line >= own.top && aim.line < own.bottom ? aim.line : own.top;

    if (key === 'ArrowDown' || key === 'ArrowUp') {
      if (ctrl || event.shiftKey) return undefined;
      const isDown = key === 'ArrowDown';
      const nearest = (boxes: readonly Box[]): Box | undefined =>
        boxes.toSorted((a, b) => gapTo(x, a) - gapTo(x, b) || (isDown ? a.top - b.top : b.bottom - a.bottom))[0];
      const inRow = nearest(
        shape.boxes.filter((box) => !gapTo(x, box) && (isDown ? box.top >= own.bottom : box.bottom <= own.top)),
      );
      const box = inRow ?? (to.row === from.row ? own : nearest(this.#layout.shapeOf(model.rowAt(to.row)).boxes));
      return box && this.#arrive(inRow ? from.row : to.row, box, x, isDown ? box.top : box.bottom - 1);
    }

    // The few cells of a group row leave gaps, so they are gone through in order.
    if (row.kind === 'group' || !/^(Arrow|Home|End)/.test(key) || (ctrl && !key.startsWith('Arrow'))) return undefined;
    const isForward = key === 'End' || key === (surface.isRightToLeft ? 'ArrowLeft' : 'ArrowRight');
    const onLine = shape.boxes
      .filter(({ top, bottom }) => top <= line && line < bottom)
      .sort((a, b) => a.left - b.left);
    const next = onLine[onLine.indexOf(own) + (isForward ? 1 : -1)];
    const box = (ctrl || !key.startsWith('Arrow') ? onLine.at(isForward ? -1 : 0) : next) ?? own;
    return this.#arrive(from.row, box, box.left, line);
  }

  #arrive(row: number, { col }: Box, x: number, line: number): CellPosition {
    this.#aim = { row, col, x, line };
    return { row, col };
  }
}
