import type { ResolvedColumn } from '../columns/resolved-column.js';
import type { GridModel } from '../grid-model.js';
import type { GridRow } from '../rows/row-model.js';

/** Whether the user may change a record's cell. A rule that throws locks its cell. */
export function canEdit<T>(
  { host, view, hooks }: GridModel<T>,
  row: GridRow<T>,
  col: ResolvedColumn<T>,
  item: T,
): boolean {
  if (col.binding === undefined || !view.canSetValue(item, col.binding)) return false;
  try {
    // A parent's own value neither shows nor counts there.
    if (view.rollUp === 'leaves' && row.itemIndex !== undefined && hooks.outline?.totalAt(row.itemIndex, col))
      return false;
    return ![host.element.readonly, col.options.readonly].some((rule) => {
      if (typeof rule !== 'function') return rule;
      const value = col.getValue(item);
      return rule({ row, col, item, value, text: col.getText(item, value) });
    });
  } catch (error) {
    host.fail(error);
    return false;
  }
}
