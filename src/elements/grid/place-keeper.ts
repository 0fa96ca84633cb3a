import type { Snapshot } from '../../engine/data/view.js';
import type { GridModel } from './grid-model.js';
import type { GridSurface } from './paint/grid-surface.js';
import type { RowModel } from './rows/row-model.js';

/** The reader's record is looked for among no more rows than this. */
const MAX_SEARCH = 5000;

/**
 * Decides where the grid stands when its rows change: at the top for another page or another table, on the same record
 * when records come or go, and otherwise on the same row number.
 */
export class PlaceKeeper<T> {
  #last?: { readonly snapshot: Snapshot<T>; readonly rows: RowModel<T> };

  /** Call before the new rows are measured. */
  follow({ snapshot, rows }: GridModel<T>, surface: GridSurface<T>): void {
    const last = this.#last;
    this.#last = { snapshot, rows };
    if (!last || last.snapshot === snapshot) return;
    const { scroller, frozenRows } = surface;
    const before = last.snapshot;
    const isOtherTable = before.fields !== snapshot.fields && !sharesMostFields(before, snapshot);
    if (isOtherTable) surface.scrolled = 0;
    if (isOtherTable || before.pageIndex !== snapshot.pageIndex) return scroller.toStart();
    if (before.sourceItemCount === snapshot.sourceItemCount || before.sortDescriptions !== snapshot.sortDescriptions)
      return;

    scroller.catchUp();
    const { position } = scroller;
    // A reader at the very top is there to see what is new.
    if (!position.top || scroller.port.outer) return;
    const row = position.heights.rowAt(position.top) + frozenRows;
    const { key } = last.rows.at(row);
    const added = rows.count - last.rows.count;
    for (let step = 0; step <= Math.min(Math.abs(added), MAX_SEARCH); step++) {
      const moved = step * Math.sign(added);
      if (row + moved >= 0 && row + moved < rows.count && rows.at(row + moved).key === key)
        return position.skipRows(moved);
    }
  }
}

function sharesMostFields<T>(before: Snapshot<T>, after: Snapshot<T>): boolean {
  const bindings = new Set(after.fields.map(({ binding }) => binding));
  return before.fields.filter(({ binding }) => bindings.has(binding)).length * 2 >= before.fields.length;
}
