import type { RecordSet, View } from '../../../engine/data/view.js';
import { lastAtOrBelow } from '../../../ui/scroll/search.js';

/** Each open detail is placed anew whenever the rows change. */
export const MAX_OPEN = 10_000;

/** A record known by its key alone is looked for among no more than these. Among more, it is found when it is drawn. */
const MAX_SEARCH = 20_000;

/** One record's detail, from its opening to its closing. It is also the key of its row. */
export class Detail<T> {
  /** Absent until a record with a stored key turns up. */
  item?: T;
  /** As last seen. */
  height?: number;
  /** It is closed, and keeps its row while it folds away. */
  isClosing = false;

  constructor(public key: unknown) {}
}

export type PlacedDetail<T> = readonly [itemIndex: number, detail: Detail<T>];

/** Which records have their details open. Keys are the truth, so a record that goes and comes back is open again. */
export class OpenRecords<T> {
  /** In the order in which they were opened. */
  readonly #byKey = new Map<unknown, Detail<T>>();
  #view?: View<T>;
  /** The view keeps this up to date as part of its own sliced work, which makes finding the records cheap. */
  #places?: RecordSet<T>;
  #found?: { readonly snapshot: unknown; readonly details: PlacedDetail<T>[] };

  get all(): Detail<T>[] {
    return [...this.#byKey.values()];
  }

  get size(): number {
    return this.#byKey.size;
  }

  get(key: unknown): Detail<T> | undefined {
    return this.#byKey.get(key);
  }

  /** Opens a record that is known by its key alone. */
  addKey(key: unknown): void {
    this.#found = undefined;
    this.#add(key);
  }

  /** `itemIndex` is where the record stands in the view's snapshot, or -1. */
  add(view: View<T>, item: T, itemIndex: number): Detail<T> {
    const detail = this.#add(view.keyOf(item));
    detail.item = item;
    this.place(view, detail, itemIndex);
    return detail;
  }

  delete(detail: Detail<T>): void {
    if (this.#byKey.get(detail.key) !== detail) return;
    this.#byKey.delete(detail.key);
    const details = this.#found?.details ?? [];
    const at = details.findIndex(([, other]) => other === detail);
    if (at >= 0) details.splice(at, 1);
  }

  /** Notes where an open record stands, so that it need not be looked for. */
  place(view: View<T>, detail: Detail<T>, itemIndex: number): void {
    if (itemIndex < 0) return;
    this.#placesIn(view).set(itemIndex, itemIndex + 1, true);
    const details = this.#found?.snapshot === view.snapshot ? this.#found.details : [];
    const at = lastAtOrBelow(details.length, (index) => details[index][0], itemIndex);
    detail.item = view.snapshot.itemAt(itemIndex);
    if (details[at]?.[0] !== itemIndex) details.splice(at + 1, 0, [itemIndex, detail]);
  }

  /** Those in the view's snapshot, in its order. */
  find(view: View<T>): readonly PlacedDetail<T>[] {
    const { snapshot } = view;
    if (!this.size) {
      this.#found = undefined;
      return [];
    }
    if (this.#found?.snapshot === snapshot) return this.#found.details;
    let details = this.#among(view, this.#placesIn(view).runs());
    if (details.length < this.size && snapshot.itemCount <= MAX_SEARCH)
      details = this.#among(view, [[0, snapshot.itemCount]]);
    this.#found = { snapshot, details };
    return details;
  }

  #add(key: unknown): Detail<T> {
    const detail = this.#byKey.get(key) ?? new Detail<T>(key);
    this.#byKey.delete(key);
    this.#byKey.set(key, detail);
    detail.isClosing = false;
    return detail;
  }

  #placesIn(view: View<T>): RecordSet<T> {
    if (view !== this.#view) this.#places = undefined;
    this.#view = view;
    return (this.#places ??= view.createRecordSet());
  }

  #among(view: View<T>, runs: readonly (readonly [start: number, end: number])[]): PlacedDetail<T>[] {
    const places = this.#placesIn(view);
    const { snapshot } = view;
    const byItem = new Map(this.all.map((detail) => [detail.item, detail]));
    const found = new Map<Detail<T>, number>();
    for (const [start, end] of runs) {
      places.set(start, end, false);
      for (let index = start; index < end; index++) {
        const item = snapshot.itemAt(index);
        if (item === undefined) continue;
        const key = view.keyOf(item);
        const detail = this.#byKey.get(key) ?? byItem.get(item);
        // Where keys repeat, one detail cannot stand in two places.
        if (!detail || found.has(detail)) continue;
        if (!Object.is(detail.key, key)) this.#rekey(detail, key);
        detail.item = item;
        places.set(index, index + 1, true);
        found.set(detail, index);
      }
    }
    return Array.from(found, ([detail, index]) => [index, detail]);
  }

  /** An edit has given the record another key. */
  #rekey(detail: Detail<T>, key: unknown): void {
    this.#byKey.delete(detail.key);
    this.#byKey.set((detail.key = key), detail);
  }
}
