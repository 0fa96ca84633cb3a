import { lastAtOrBelow } from '../../../ui/scroll/search.js';
import type { RowDescription, RowModel } from '../rows/row-model.js';
import { Detail, type PlacedDetail } from './open-records.js';

export const detailOf = <T>({ key }: RowDescription<T>): Detail<T> | undefined =>
  key instanceof Detail ? key : undefined;

/** The rows of another model, with one more under each record whose detail is open. */
export class DetailRows<T> implements RowModel<T> {
  readonly count: number;
  readonly inner: RowModel<T>;
  /** In order, each with the row of its record in `inner`. */
  readonly shown: readonly { readonly master: number; readonly detail: Detail<T> }[];

  constructor(inner: RowModel<T>, details: readonly PlacedDetail<T>[]) {
    this.inner = inner;
    this.shown = details
      .map(([itemIndex, detail]) => ({ master: inner.rowOfItem(itemIndex), detail }))
      .filter(({ master }) => master >= 0);
    this.count = inner.count + this.shown.length;
  }

  at(index: number): RowDescription<T> {
    const at = this.#lastShownBy(index);
    if (at < 0 || this.rowOfShown(at) !== index) return this.inner.at(index - at - 1);
    const { detail } = this.shown[at];
    return { kind: 'detail', key: detail, item: detail.item, autoHeight: true, ownsInput: true };
  }

  indexOf(row: RowDescription<T>): number {
    if (row.kind !== 'detail') return this.fromInner(this.inner.indexOf(row));
    const at = this.shown.findIndex(({ detail }) => detail === row.key);
    return at < 0 ? -1 : this.rowOfShown(at);
  }

  rowOfItem(itemIndex: number): number {
    return this.fromInner(this.inner.rowOfItem(itemIndex));
  }

  itemsBefore(index: number): number {
    return this.inner.itemsBefore(this.toInner(index));
  }

  rowOfShown(at: number): number {
    return this.shown[at].master + at + 1;
  }

  fromInner(row: number): number {
    const { shown } = this;
    return row + lastAtOrBelow(shown.length, (at) => shown[at].master, row - 1) + 1;
  }

  /** A detail's row gives the one after it. */
  toInner(index: number): number {
    return index - this.#lastShownBy(index - 1) - 1;
  }

  #lastShownBy(index: number): number {
    return lastAtOrBelow(this.shown.length, (at) => this.rowOfShown(at), index);
  }
}
