import type { CellPosition } from '../selection/cell-range.js';
import type { RowView } from './row-view.js';

interface DrawnRows<T> {
  readonly viewport: HTMLElement;
  rowView(row: number): RowView<T> | undefined;
}

/** Keeps the grid's one tab stop, and the real focus while it is in the grid, on the cursor's cell. */
export class GridFocus<T> {
  readonly #surface: DrawnRows<T>;
  readonly #cursor: CellPosition;
  #cell?: HTMLElement;
  /** The grid is moving the focus itself, which is no reason to scroll. */
  isMoving = false;
  /** Hears of the cursor's cell after every drawing, before it is focused. Returns true where it has seen to the focus. */
  onPlace?: (cell: HTMLElement | undefined, takeFocus: boolean) => boolean;

  constructor(surface: DrawnRows<T>, cursor: CellPosition) {
    this.#surface = surface;
    this.#cursor = cursor;
  }

  /** Whether the grid itself has the focus, and not a control inside a cell. */
  get isInside(): boolean {
    const root = this.#surface.viewport.getRootNode();
    return root instanceof ShadowRoot && this.owns(root.activeElement);
  }

  owns(target: EventTarget | null): boolean {
    return target === this.#surface.viewport || target === this.#cell;
  }

  place(takeFocus: boolean, options?: FocusOptions): void {
    const before = this.#cell;
    const cell = this.#surface.rowView(this.#cursor.row)?.cellAt(this.#cursor.col)?.element;
    if (cell && cell !== before) cell.tabIndex = 0;
    this.#cell = cell;
    const target = cell ?? this.#surface.viewport;
    if (!this.onPlace?.(cell, takeFocus) && takeFocus && !target.matches(':focus')) {
      this.isMoving = true;
      target.focus({ ...options, preventScroll: true });
      this.isMoving = false;
    }
    // Only now, as an element that loses its tabindex drops the focus on the page.
    if (before !== cell) before?.removeAttribute('tabindex');
  }
}
