import { isBlank } from '../values/data-type.js';
import { BLANK, NUMBER, type Column } from './column.js';

export type Additive = 'sum' | 'avg' | 'count';

export const isAdditive = (aggregate: unknown): aggregate is Additive =>
  aggregate === 'sum' || aggregate === 'avg' || aggregate === 'count';

/** One aggregate of a field for many numbered sets at once, which can be added into one another. */
export class Sums {
  readonly #aggregate: Additive;
  readonly #lastKind: number;
  readonly #sums: Float64Array;
  /** As in any sum here, what each addition rounds away is carried along. */
  readonly #lost: Float64Array;
  readonly #counts: Int32Array;

  constructor(aggregate: Additive, length: number) {
    this.#aggregate = aggregate;
    this.#lastKind = aggregate === 'count' ? BLANK - 1 : NUMBER;
    this.#sums = new Float64Array(length);
    this.#lost = new Float64Array(length);
    this.#counts = new Int32Array(length);
  }

  addValue(set: number, value: unknown): void {
    if (typeof value === 'bigint') value = Number(value);
    if (typeof value === 'number' && !Number.isNaN(value)) this.#add(set, value);
    else if (this.#lastKind === NUMBER || isBlank(value)) return;
    this.#counts[set]++;
  }

  addRow(set: number, { kinds, numbers }: Column, row: number): void {
    if (kinds[row] > this.#lastKind) return;
    if (kinds[row] === NUMBER) this.#add(set, numbers[row]);
    this.#counts[set]++;
  }

  addSet(set: number, part: number): void {
    this.#add(set, this.#sums[part]);
    this.#lost[set] += this.#lost[part];
    this.#counts[set] += this.#counts[part];
  }

  at(set: number): number | null {
    const count = this.#counts[set];
    const sum = this.#sums[set] + (Number.isFinite(this.#sums[set]) ? this.#lost[set] : 0);
    return this.#aggregate === 'sum' ? sum : this.#aggregate === 'count' ? count : count ? sum / count : null;
  }

  /** Knuth's two-sum, which has no branch to mispredict. */
  #add(set: number, value: number): void {
    const sum = this.#sums[set];
    const next = (this.#sums[set] = sum + value);
    const taken = next - sum;
    this.#lost[set] += sum - (next - taken) + (value - taken);
  }
}
