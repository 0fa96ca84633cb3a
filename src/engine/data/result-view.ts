import { check } from './check.js';
import type { Entity } from './edit/change.js';
import type { Edit } from './edit/editor.js';
import { fieldOf } from './fields.js';
import { placeIn } from './hold.js';
import type { Result } from './snapshot.js';
import { TrackedView } from './tracked-view.js';
import type { Field, Group, Snapshot, ViewStatus } from './view.js';

/** What code can read from a view in memory without waiting. Reading a result finishes the view's work at once. */
export abstract class ResultView<T> extends TrackedView<T> {
  readonly #items = new WeakMap<Snapshot<T>, readonly T[]>();

  abstract readonly snapshot: Snapshot<T>;
  abstract readonly status: ViewStatus;
  /** @internal Finishes the work, and throws if it failed. */
  protected abstract finish(): Result<T>;

  /** The page shown, from 0. It is kept within the pages that there are. */
  get pageIndex(): number {
    return this.status === 'ready' ? this.snapshot.pageIndex : this.wantedPage;
  }

  set pageIndex(index: number) {
    check(Number.isInteger(index), 'pageIndex', 'a whole number', index);
    index = Math.max(0, this.status === 'ready' ? Math.min(index, this.snapshot.pageCount - 1) : index);
    if (index === this.wantedPage) return;
    this.wantedPage = index;
    this.invalidate();
  }

  /** The records of the current page, in order. */
  get items(): readonly T[] {
    const { table, snapshot, rowAt } = this.finish();
    let items = this.#items.get(snapshot);
    items ??= Array.from({ length: snapshot.itemCount }, (_, index) => table.itemAt(rowAt(index)));
    this.#items.set(snapshot, items);
    return items;
  }

  get itemCount(): number {
    return this.finish().snapshot.itemCount;
  }

  /** The records that the filters leave, on all pages. */
  get totalItemCount(): number {
    return this.finish().snapshot.totalItemCount;
  }

  get pageCount(): number {
    return this.finish().snapshot.pageCount;
  }

  get groups(): readonly Group<T>[] {
    return this.finish().snapshot.groups;
  }

  itemAt(index: number): T | undefined {
    return this.finish().snapshot.itemAt(index);
  }

  /** Where the current item stands on this page, or -1. Setting it outside the page leaves no current item. */
  get currentPosition(): number {
    const { snapshot } = this.finish();
    return this.currentItem === null ? -1 : snapshot.indexOf(this.currentItem);
  }

  set currentPosition(index: number) {
    this.currentItem = this.itemAt(index) ?? null;
  }

  keyOf(item: T): unknown {
    return this.source.bindings.keyOf(item);
  }

  getField(binding: string): Field | undefined {
    return this.fields.find((field) => field.binding === binding) ?? fieldOf(this.source.table, binding);
  }

  /** @internal */
  protected override placeOf(record: Entity<T>): Edit<T>['hold'] {
    try {
      const result = this.finish();
      return this.editor.records.isThere(record) ? placeIn(result, record.row, this.groupDescriptions) : undefined;
    } catch {
      // An edit may be what mends the view's error.
      return undefined;
    }
  }
}
