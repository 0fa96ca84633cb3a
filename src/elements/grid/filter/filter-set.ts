import type { Filter, FilterOwner } from '../../../engine/data/query.js';
import type { View } from '../../../engine/data/view.js';
import { isSameFilter, type ColumnFilter } from './column-filter.js';
import { filterClause } from './filter-clause.js';
import type { FilterField } from './filter-field.js';

/** A column's filter, which is also the owner of its clause in the view. */
interface Held<T> {
  filter: ColumnFilter;
  /** The name that it came under. */
  readonly name: string;
  /** The binding that it was made for. */
  binding?: string;
  lent?: { readonly view: View<T>; readonly basis: readonly unknown[]; readonly clause: Filter<T> };
}

/** Functions are equal only to themselves. */
function isSameClause(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((x, i) => isSameClause(x, b[i]));
  return Object.entries(a).every(([key, part]) => isSameClause(part, Reflect.get(b, key)));
}

/** The filters by column name, and their clauses in the view. A filter whose column is missing waits for it. */
export class FilterSet<T> {
  readonly #held = new Map<string, Held<T>>();

  get names(): string[] {
    return [...this.#held.keys()];
  }

  get(name: string): ColumnFilter | null {
    return this.#held.get(name)?.filter ?? null;
  }

  ownerOf(name: string): FilterOwner | undefined {
    return this.#held.get(name);
  }

  /** The view hears of a new filter at the next `follow`. */
  set(name: string, filter: ColumnFilter | null): void {
    const held = this.#held.get(name);
    if (!filter) {
      this.#held.delete(name);
      if (held) this.#takeBack(held);
    } else if (!held) this.#held.set(name, { filter, name });
    else if (!isSameFilter(held.filter, filter)) held.filter = filter;
  }

  /** Hands each filter whose column is missing to the one that a state's column of that name has become. */
  followNames(renamed: ReadonlyMap<string, string>, exists: (name: string) => boolean): void {
    for (const [name, held] of [...this.#held]) {
      const heir = renamed.get(held.name) ?? held.name;
      if (this.#held.has(heir) || exists(name) || !exists(heir)) continue;
      this.#held.delete(name);
      this.#held.set(heir, held);
    }
  }

  /** Keeps the view's clauses true to the columns as they now are. */
  follow(fieldOf: (name: string) => FilterField<T> | undefined): void {
    for (const [name, held] of this.#held) {
      const field = fieldOf(name);
      if (!field) this.#takeBack(held);
      else if ((held.binding ??= field.binding) !== field.binding) this.set(name, null);
      else this.#lend(held, field);
    }
  }

  /** Leaves nothing with a view that may outlive the grid. */
  release(): void {
    this.follow(() => undefined);
  }

  #lend(held: Held<T>, field: FilterField<T>): void {
    const { view } = field;
    if (held.lent?.view !== view) this.#takeBack(held);
    const { lent } = held;
    const basis = [held.filter, ...field.basis];
    if (lent && basis.every((part, index) => part === lent.basis[index])) return;
    const clause = filterClause(field, held.filter);
    held.lent = { view, basis, clause };
    // Frameworks hand over equal maps again and again, and each new clause would send the view to its first page.
    if (!isSameClause(clause, lent?.clause)) view.setFilter(held, clause);
  }

  #takeBack(held: Held<T>): void {
    const view = held.lent?.view;
    held.lent = undefined;
    view?.setFilter(held, null);
  }
}
