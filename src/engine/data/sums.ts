import { BLANK, NUMBER, type Column } from './column.js';

export type Additive = 'sum' | 'avg' | 'count';

export const isAdditive = (aggregate: unknown): aggregate is Additive =>
  aggregate === 'sum' || aggregate === 'avg' || aggregate === 'count';

/** One aggregate of a column for many numbered sets at once, which can be added into one another. */
export class Sums {
  readonly #column: Column;
  readonly #aggregate: Additive;
  readonly #lastKind: number;
  readonly #sums: Float64Array;
  /** As in any sum here, what each addition rounds away is carried along. */
  readonly #lost: Float64Array;
  readonly #counts: Int32Array;

  constructor(column: Column, aggregate: Additive, length: number) {
    this.#column = column;
    this.#aggregate = aggregate;
    this.#lastKind = aggregate === 'count' ? BLANK - 1 : NUMBER;
    this.#sums = new Float64Array(length);
    this.#lost = new Float64Array(length);
    this.#counts = new Int32Array(length);
  }

  addRow(set: number, row: number): void {
    const { kinds, numbers } = this.#column;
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
