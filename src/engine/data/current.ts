import type { Bindings } from './bindings.js';
import type { Table } from './table.js';

/** The record that a view's elements point at. */
export class Current<T> {
  item: T | null = null;
  #last: { item: T | null; key: unknown } = { item: null, key: null };

  /** The same object for as long as the record is the same, which a fresh object or a new key leaves it. */
  identity({ keyOf }: Bindings<T>): object {
    const { item } = this;
    const now = { item, key: item === null ? null : keyOf(item) };
    const isSame = item === this.#last.item || Object.is(now.key, this.#last.key);
    return (this.#last = isSame ? Object.assign(this.#last, now) : now);
  }

  /** Finds the record in a table. Only the latest one can tell that it is gone, as it may have been added since. */
  follow(table: Table<T>, isLatest: boolean): void {
    const row = this.item === null ? -1 : table.rowOf(this.item);
    if (row >= 0) this.item = table.itemAt(row);
    else if (isLatest) this.item = null;
  }
}
