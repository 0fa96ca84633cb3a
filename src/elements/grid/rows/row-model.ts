import type { Group, Snapshot, View } from '../../../engine/data/view.js';
import type { TemplateSource } from '../../../ui/templates/template.js';

/** What a row is, wherever it stands. */
export interface RowDescription<T> {
  /** `data` shows a record and `header` the column headers. Extensions add kinds of their own. */
  readonly kind: string;
  /** Its identity, by which its element and the focus follow it when rows move. */
  readonly key: unknown;
  /** Absent in a data row whose record has not arrived. */
  readonly item?: T;
  /** Where a data row's record stands in the view's snapshot. */
  readonly itemIndex?: number;
  /** In a row of kind `group`, the binding that it groups by. That column's `group-header` template draws it. */
  readonly groupedBy?: string;
  /** @internal In a footer, what draws a cell in place of its column's template, by column index. Null is nothing. */
  readonly templates?: ReadonlyMap<number, TemplateSource<never> | null | undefined>;
  /** In a row that shows no record, the text that copying a cell gives. */
  readonly textAt?: (col: number) => string;
  /** In a group row that the grid has made, the view's group. */
  readonly group?: Group<T>;
  /** It is as tall as its content. */
  readonly autoHeight?: boolean;
  /** Keys and presses in its content are that content's: neither the grid nor an extension's hooks get them. */
  readonly ownsInput?: boolean;
}

export interface GridRow<T> extends RowDescription<T> {
  /** From 0 for the rows that scroll. Header rows count back from -1, and footer rows go on after the last. */
  readonly index: number;
}

/** The rows between the headers and the footers. Extensions wrap one to add rows or leave some out. */
export interface RowModel<T> {
  readonly count: number;
  at(index: number): RowDescription<T>;
  /** Where a row of an earlier model stands now, or -1. */
  indexOf(row: RowDescription<T>): number;
  /** The row that shows the snapshot's record at `itemIndex`, or -1. */
  rowOfItem(itemIndex: number): number;
  /** How many of the snapshot's records come before a row. `index` may equal `count`. */
  itemsBefore(index: number): number;
}

/** One row for each record of a snapshot. */
export function recordRows<T>(view: View<T>, snapshot: Snapshot<T>): RowModel<T> {
  return {
    count: snapshot.itemCount,
    at(itemIndex) {
      const item = snapshot.itemAt(itemIndex);
      return { kind: 'data', key: item === undefined ? undefined : view.keyOf(item), item, itemIndex };
    },
    indexOf: ({ kind, item }) => (kind === 'data' && item !== undefined ? snapshot.indexOf(item) : -1),
    rowOfItem: (itemIndex) => itemIndex,
    itemsBefore: (index) => index,
  };
}
