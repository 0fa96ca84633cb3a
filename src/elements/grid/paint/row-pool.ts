import { arrangeChildren, setAttribute } from '../../../ui/dom.js';
import type { GridRow } from '../rows/row-model.js';
import type { RowPainter } from './row-painter.js';
import { RowView } from './row-view.js';

/** The row elements of one section. A row that stays keeps its element; the others share what is left. */
export class RowPool<T> {
  readonly element = document.createElement('div');
  /** In the order of their rows. */
  views: RowView<T>[] = [];
  readonly #painter: RowPainter<T>;

  constructor(name: string, painter: RowPainter<T>) {
    this.element.className = name;
    this.#painter = painter;
  }

  show(rows: readonly GridRow<T>[]): void {
    setAttribute(this.element, 'role', rows.length ? 'rowgroup' : undefined);
    const spare = new Set(this.views);
    const byKey = new Map(this.views.map((view) => [view.row.key, view]));
    const kept = rows.map((row) => {
      const view = byKey.get(row.key);
      return view && spare.delete(view) ? view : undefined;
    });
    this.views = rows.map((row, index) => {
      let view = kept[index];
      if (!view) {
        [view = new RowView(row)] = spare;
        spare.delete(view);
      }
      this.#painter.paint(view, row);
      if (!view.element.parentNode) this.element.append(view.element);
      return view;
    });
    for (const view of spare) {
      this.#painter.drop(view);
      view.element.remove();
    }
  }

  /** Screen readers follow the order of the elements. Moving one lays it out anew, so this waits for scrolling to rest. */
  sort(fixed: RowView<T> | undefined): void {
    arrangeChildren(
      this.element,
      this.views.map(({ element }) => element),
      fixed?.element,
    );
  }
}
