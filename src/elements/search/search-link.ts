import type { Filter, FilterOwner } from '../../engine/data/query.js';
import type { View } from '../../engine/data/view.js';
import { shownTables } from '../../ui/shown-tables.js';
import { findFields, type FieldSources } from './find-fields.js';
import { markMatches, type Speller } from './grid-marks.js';

const asText = (value: unknown): string =>
  JSON.stringify(value, (_key, part: unknown) => (typeof part === 'bigint' ? String(part) : part));

/** Keeps a search's clause in a view, and its marks in the grids on that view. */
export class SearchLink<T> {
  readonly #owner: FilterOwner;
  #lent?: { readonly view: View<T>; readonly basis: string; readonly speller: Speller };
  #inputs: readonly unknown[] = [];
  readonly #marked = new Map<Element, () => void>();

  constructor(owner: FilterOwner) {
    this.#owner = owner;
  }

  follow(terms: readonly string[], sources: Omit<FieldSources<T>, 'tables'>): void {
    const { view } = sources;
    if (!terms.length || view !== this.#lent?.view) this.release();
    if (!terms.length) return;
    const grids = new Map([...shownTables].filter(([, table]) => table.view === view));
    // The element updates at every move of the cursor, and a column's map may be long.
    const { named, locale } = sources;
    const inputs = [terms, view.snapshot.fields, view.groupDescriptions, named?.join(), locale, ...grids.values()];
    if (inputs.length === this.#inputs.length && inputs.every((input, at) => input === this.#inputs[at])) return;
    this.#inputs = inputs;
    const fields = findFields({ ...sources, tables: [...grids.values()] });
    const clause: Filter<T> = {
      and: terms.map((term) => ({ or: fields.flatMap((field) => field.conditionsFor<T>(term)) })),
    };
    const basis = asText([clause, fields.map((field) => field.basis)]);
    let lent = this.#lent;
    // Each new clause is worked out anew, and sends the view to its first page.
    if (basis !== lent?.basis) {
      const speller: Speller = (binding, text) =>
        fields.find((field) => field.binding === binding)?.spell(terms, text) ?? [];
      this.#unmark(() => true);
      this.#lent = lent = { view, basis, speller };
      view.setFilter(this.#owner, clause);
    }
    this.#unmark((grid) => !grids.has(grid));
    for (const grid of grids.keys())
      if (!this.#marked.has(grid)) this.#marked.set(grid, markMatches(grid, lent.speller));
  }

  release(): void {
    const view = this.#lent?.view;
    this.#lent = undefined;
    this.#inputs = [];
    this.#unmark(() => true);
    view?.setFilter(this.#owner, null);
  }

  #unmark(isOver: (grid: Element) => boolean): void {
    for (const [grid, unmark] of this.#marked) if (isOver(grid) && this.#marked.delete(grid)) unmark();
  }
}
