import { lastAtOrBelow } from '../../../ui/scroll/search.js';

export type Run = [start: number, end: number];

/** The stretches of a snapshot's records that collapsed rows hide. They are added in order. */
export class Folds {
  hiddenCount = 0;
  readonly #starts: number[] = [];
  readonly #ends: number[] = [];
  /** For each stretch, how many records it and those before it hide. */
  readonly #totals: number[] = [];

  hide(start: number, end: number): void {
    if (end <= start) return;
    const last = this.#ends.length - 1;
    const at = last >= 0 && this.#ends[last] === start ? last : this.#starts.push(start) - 1;
    this.#ends[at] = end;
    this.#totals[at] = this.hiddenCount += end - start;
  }

  hides(itemIndex: number): boolean {
    return itemIndex < this.#ends[this.#lastFrom(itemIndex)];
  }

  shownBefore(itemIndex: number): number {
    const at = this.#lastFrom(itemIndex);
    return at < 0 ? itemIndex : Math.max(itemIndex, this.#ends[at]) - this.#totals[at];
  }

  /** The record that has `place` shown ones before it. */
  shownAt(place: number): number {
    const at = lastAtOrBelow(this.#ends.length, (index) => this.#ends[index] - this.#totals[index], place);
    return at < 0 ? place : place + this.#totals[at];
  }

  /** The parts of some ordered runs that are not hidden. */
  shownOf(runs: readonly Run[]): Run[] {
    const shown: Run[] = [];
    for (const [first, end] of runs) {
      let start = first;
      for (let at = Math.max(0, this.#lastFrom(start)); this.#starts[at] < end; at++) {
        if (this.#starts[at] > start) shown.push([start, this.#starts[at]]);
        start = Math.max(start, this.#ends[at]);
      }
      if (start < end) shown.push([start, end]);
    }
    return shown;
  }

  #lastFrom(itemIndex: number): number {
    return lastAtOrBelow(this.#starts.length, (index) => this.#starts[index], itemIndex);
  }
}
