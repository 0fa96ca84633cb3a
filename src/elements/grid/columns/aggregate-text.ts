import { aggregateRows } from '../../../engine/data/aggregate.js';
import { readColumn } from '../../../engine/data/column.js';
import type { Aggregate, AggregateName } from '../../../engine/data/query.js';
import type { Group, Snapshot, View } from '../../../engine/data/view.js';
import { format } from '../../../engine/format/format.js';
import { runNow } from '../../../engine/tasks/task.js';
import { isBlank } from '../../../engine/values/data-type.js';
import { toNumber, type ResolvedColumn } from './resolved-column.js';

/** Up to this many records are totalled in no time, so nothing need wait for the view. */
const FEW_RECORDS = 5000;

/** How many values may be read while drawing, for the groups in sight, before the view has totalled them all. */
const EARLY_VALUES = 100_000;

const overText = new Map<AggregateName, (values: unknown[]) => unknown>();

/** What to ask the view for. A number column whose values arrived as text would otherwise sum to 0. */
export function aggregateOf<T>(
  column: ResolvedColumn<T>,
  aggregate = column.options.aggregate,
): Aggregate<T> | undefined {
  if (!aggregate || column.binding === undefined) return undefined;
  if (typeof aggregate === 'function' || aggregate.startsWith('count') || column.sortKey !== toNumber) return aggregate;
  const known = overText.get(aggregate);
  if (known) return known;
  const overValues = (values: unknown[]) => {
    const read = (row: number) => toNumber(values[row]);
    const numbers = runNow(readColumn(values.length, read));
    const measure = { table: { itemAt: read }, column: numbers, read, locale: undefined };
    return runNow(aggregateRows(measure, aggregate, undefined));
  };
  overText.set(aggregate, overValues);
  return overValues;
}

/** Two decimals, or three digits that matter, in place of the fifteen that a division leaves. */
const shorten = (value: number) => Number(Math.abs(value) < 1 ? value.toPrecision(3) : value.toFixed(2));

/** An aggregate of a column as text: counts as whole numbers, and the rest in the column's format. */
export function aggregateText<T>(
  column: ResolvedColumn<T>,
  value: unknown,
  aggregate = column.options.aggregate,
): string {
  if (isBlank(value)) return '';
  const name = typeof aggregate === 'string' ? aggregate : '';
  if (name.startsWith('count')) return format(value, 'n0', column.locale);
  const isDivided = !column.format && /^(avg|std|var)/.test(name);
  const shown = isDivided && typeof value === 'number' ? shorten(value) : value;
  return column.getTotalText(shown, /^(min|max|first|last)$/.test(name));
}

interface Loan<T> {
  readonly binding: string;
  readonly aggregate: Aggregate<T>;
  readonly ordersGroups: boolean;
  readonly takeBack: () => void;
}

/** Has a view work out the columns' aggregates as part of its runs, so that drawing them never blocks. */
export class LentAggregates<T> {
  #view?: View<T>;
  #loans: Loan<T>[] = [];
  /** The snapshot that was made before the last loan, until the view has caught up. */
  #behind?: { readonly snapshot: Snapshot<T>; readonly early: Set<Group<T>>; valuesLeft: number };

  /** `onReady` is called when aggregates that were not ready have become so. */
  constructor(readonly onReady?: () => void) {}

  /** False while reading a lent aggregate from this snapshot could block. */
  isReady(snapshot: Snapshot<T>): boolean {
    return snapshot !== this.#behind?.snapshot;
  }

  /** Likewise for one group. The first few that are small enough need not wait, unless a user's function is among the aggregates. */
  isReadyFor(group: Group<T>, snapshot: Snapshot<T>): boolean {
    const behind = this.#behind;
    if (snapshot !== behind?.snapshot || behind.early.has(group)) return true;
    const cost = group.itemCount * this.#loans.length;
    if (cost > behind.valuesLeft || this.#loans.some(({ aggregate }) => typeof aggregate === 'function')) return false;
    behind.valuesLeft -= cost;
    behind.early.add(group);
    return true;
  }

  /** `aggregatesOf` names a column's aggregates, where they are not just its own. */
  lend(
    view: View<T>,
    columns: readonly ResolvedColumn<T>[],
    options: {
      readonly ordersGroups?: boolean;
      readonly aggregatesOf?: (column: ResolvedColumn<T>) => readonly (Aggregate<T> | undefined)[];
    } = {},
  ): void {
    const { ordersGroups = false, aggregatesOf = (column) => [column.options.aggregate] } = options;
    if (view !== this.#view) this.takeBack();
    const old = this.#loans;
    const loans: Loan<T>[] = [];
    for (const column of columns) {
      for (const named of aggregatesOf(column)) {
        const { binding } = column;
        const aggregate = named && aggregateOf(column, named);
        if (!aggregate || binding === undefined) continue;
        const isSame = (loan: Loan<T>) =>
          loan.binding === binding && loan.aggregate === aggregate && loan.ordersGroups === ordersGroups;
        if (loans.some(isSame)) continue;
        try {
          const loan = old.find(isSame);
          const takeBack = loan?.takeBack ?? view.addAggregate(binding, aggregate, { ordersGroups });
          loans.push(loan ?? { binding, aggregate, ordersGroups, takeBack });
        } catch (error) {
          column.warn(error instanceof Error ? error.message : String(error));
        }
      }
    }
    for (const loan of old) if (!loans.includes(loan)) loan.takeBack();
    this.#view = view;
    this.#loans = loans;
    if (view.snapshot.sourceItemCount > FEW_RECORDS && loans.some((loan) => !old.includes(loan)))
      void this.#await(view);
  }

  takeBack(): void {
    for (const loan of this.#loans.splice(0)) loan.takeBack();
    this.#view = this.#behind = undefined;
  }

  async #await(view: View<T>): Promise<void> {
    const behind = (this.#behind = { snapshot: view.snapshot, early: new Set<Group<T>>(), valuesLeft: EARLY_VALUES });
    await view.updateComplete;
    if (this.#behind !== behind) return;
    this.#behind = undefined;
    this.onReady?.();
  }
}
