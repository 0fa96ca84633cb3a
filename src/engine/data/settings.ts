import { checkAggregate } from './aggregate.js';
import { check, checkBinding, checkCount, checkedList } from './check.js';
import { compileFilter } from './filter.js';
import { checkedGroups } from './group.js';
import type { Clause, Plan, SortKey, Total } from './plan.js';
import type { Aggregate, Filter, FilterOwner, GroupDescription, SortDescription } from './query.js';
import type { Table } from './table.js';

const APPLICATION = Symbol();

/** What a view has been asked to show, wherever its records live. A setter refuses a bad value and changes nothing. */
export abstract class ViewSettings<T> extends EventTarget {
  #locale: string | undefined;
  #sortDescriptions: readonly SortDescription[] = [];
  #groupDescriptions: readonly GroupDescription[] = [];
  #pageSize = 0;
  readonly #filters = new Map<FilterOwner, { filter: Filter<T>; clause: Clause<T> }>();
  readonly #sortKeys = new Set<{ binding: string; key: SortKey<T> }>();
  readonly #totals = new Set<Total<T> & { ordersGroups?: boolean }>();
  /** The page that was asked for, which may be past the last one until the view knows how many there are. */
  protected wantedPage = 0;

  /** Called after any setting has changed. */
  protected abstract invalidate(): void;

  /** The locale that text is ordered and matched in. Undefined means the runtime's. */
  get locale(): string | undefined {
    return this.#locale;
  }

  set locale(locale: string | undefined) {
    locale ||= undefined;
    if (locale === this.#locale) return;
    // This throws for a locale that is not well formed.
    Intl.getCanonicalLocales(locale);
    this.#locale = locale;
    this.invalidate();
  }

  get sortDescriptions(): readonly SortDescription[] {
    return this.#sortDescriptions;
  }

  set sortDescriptions(descriptions: readonly SortDescription[]) {
    const list = checkedList('sortDescriptions', descriptions);
    for (const { binding, descending = false, aggregate } of list) {
      if (aggregate !== undefined) checkAggregate(aggregate, binding);
      check(typeof descending === 'boolean', `"descending" for "${binding}"`, 'true or false', descending);
    }
    this.#sortDescriptions = list;
    this.invalidate();
  }

  get groupDescriptions(): readonly GroupDescription[] {
    return this.#groupDescriptions;
  }

  set groupDescriptions(descriptions: readonly GroupDescription[]) {
    this.#groupDescriptions = checkedGroups('groupDescriptions', descriptions);
    this.invalidate();
  }

  /** The application's own clause. */
  get filter(): Filter<T> | null {
    return this.getFilter(APPLICATION);
  }

  set filter(filter: Filter<T> | null) {
    this.setFilter(APPLICATION, filter);
  }

  getFilter(owner: FilterOwner): Filter<T> | null {
    return this.#filters.get(owner)?.filter ?? null;
  }

  /** Holds one more clause for an owner, or drops it when given null. A change returns to the first page. */
  setFilter(owner: FilterOwner, filter: Filter<T> | null): void {
    if (filter !== null && filter !== undefined) this.#filters.set(owner, { filter, clause: compileFilter(filter) });
    else if (!this.#filters.delete(owner)) return;
    this.wantedPage = 0;
    this.invalidate();
  }

  /** Makes sorts on a binding order by `key`; the latest one counts. Returns a function that undoes it. */
  addSortKey(binding: string, key: (value: unknown, item: T) => unknown): () => void {
    checkBinding('a sort key', binding);
    check(typeof key === 'function', 'A sort key', 'a function', key);
    const entry = { binding, key };
    const changed = () => this.#sortDescriptions.some((level) => level.binding === binding) && this.invalidate();
    this.#sortKeys.add(entry);
    changed();
    return () => {
      if (this.#sortKeys.delete(entry)) changed();
    };
  }

  /** Has an aggregate worked out as part of every run. Returns a function that undoes it. */
  addAggregate(
    binding: string,
    aggregate: Aggregate<T>,
    options: { readonly ordersGroups?: boolean } = {},
  ): () => void {
    checkAggregate(aggregate, binding);
    const entry = { binding, aggregate, ordersGroups: options.ordersGroups };
    this.#totals.add(entry);
    this.invalidate();
    return () => {
      if (this.#totals.delete(entry)) this.invalidate();
    };
  }

  /** Records per page; 0 means no paging. */
  get pageSize(): number {
    return this.#pageSize;
  }

  set pageSize(size: number) {
    checkCount('pageSize', size);
    if (size === this.#pageSize) return;
    this.#pageSize = size;
    this.invalidate();
  }

  /** The settings as they are now, for one run over a table. */
  protected plan(table: Table<T>, without?: FilterOwner): Plan<T> {
    const sortKeys = [...this.#sortKeys];
    const totals = [...this.#totals];
    // A sort on what the groups are made of orders them by their keys, whatever that column totals.
    const ordering = totals.filter(
      ({ binding, ordersGroups }) =>
        ordersGroups && !this.#groupDescriptions.some((group) => group.binding === binding),
    );
    return {
      table,
      locale: this.#locale,
      clauses: [...this.#filters].flatMap(([owner, { clause }]) => (owner === without ? [] : [clause])),
      sort: this.#sortDescriptions.map((level) => ({
        ...level,
        aggregate: level.aggregate ?? ordering.findLast(({ binding }) => binding === level.binding)?.aggregate,
        key: sortKeys.findLast(({ binding }) => binding === level.binding)?.key,
      })),
      groups: this.#groupDescriptions,
      totals,
      used: [],
    };
  }
}
