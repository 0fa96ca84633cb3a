import type { View } from '../../../engine/data/view.js';
import type { ResolvedColumn, SortKey } from './resolved-column.js';

/** Lends the view the columns' sort keys, so that a mapped column sorts by its text whoever asks for the sort. */
export class SortKeys<T> {
  #view?: View<T>;
  readonly #lent = new Map<string, { readonly key: SortKey<T>; readonly takeBack: () => void }>();

  lend(view: View<T>, columns: readonly ResolvedColumn<T>[]): void {
    const wanted = new Map<string, SortKey<T>>();
    for (const { binding, sortKey } of columns) if (binding !== undefined && sortKey) wanted.set(binding, sortKey);
    for (const [binding, { key, takeBack }] of this.#lent) {
      if (view === this.#view && wanted.get(binding) === key) continue;
      takeBack();
      this.#lent.delete(binding);
    }
    for (const [binding, key] of wanted) {
      if (!this.#lent.has(binding)) this.#lent.set(binding, { key, takeBack: view.addSortKey(binding, key) });
    }
    this.#view = view;
  }

  takeBack(): void {
    if (this.#view) this.lend(this.#view, []);
  }
}
