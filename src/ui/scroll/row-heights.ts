import { lastAtOrBelow } from './search.js';

/** Where each row starts. Only rows that differ from the usual height take memory. */
export class RowHeights {
  count = 0;
  #usual = 32;
  /** The rows that differ, in order, and by how much. */
  #rows: number[] = [];
  #extras: number[] = [];
  /** The sum of the extras before each entry, worked out as far as it has been needed. */
  #sums: number[] = [0];

  get usual(): number {
    return this.#usual;
  }

  get total(): number {
    return this.topOf(this.count);
  }

  reset(count: number, usual: number): void {
    this.count = count;
    this.#usual = usual;
    this.#rows = [];
    this.#extras = [];
    this.#sums = [0];
  }

  heightOf(row: number): number {
    const entry = this.#entryAtOrBefore(row);
    return this.#usual + (this.#rows[entry] === row ? this.#extras[entry] : 0);
  }

  /** Returns whether the height changed. */
  set(row: number, height: number): boolean {
    if (height === this.heightOf(row)) return false;
    let entry = this.#entryAtOrBefore(row);
    if (this.#rows[entry] !== row) {
      this.#rows.splice(++entry, 0, row);
      this.#extras.splice(entry, 0, 0);
    }
    this.#extras[entry] = height - this.#usual;
    this.#sums.length = Math.min(this.#sums.length, entry + 1);
    return true;
  }

  topOf(row: number): number {
    const entries = this.#entryAtOrBefore(row - 1) + 1;
    const sums = this.#sums;
    for (let entry = sums.length - 1; entry < entries; entry++) sums.push(sums[entry] + this.#extras[entry]);
    return row * this.#usual + sums[entries];
  }

  /** The row at a distance from the top, or the nearest one. */
  rowAt(y: number): number {
    return Math.max(
      0,
      lastAtOrBelow(this.count, (row) => this.topOf(row), y),
    );
  }

  #entryAtOrBefore(row: number): number {
    return lastAtOrBelow(this.#rows.length, (entry) => this.#rows[entry], row);
  }
}
