import type { Group } from '../../../engine/data/view.js';
import { lastAtOrBelow } from '../../../ui/scroll/search.js';
import type { GridCore } from '../grid-core.js';
import type { Run } from './folds.js';

/** Tells how much of a group is selected, without a look at each of its records for each drawing. */
export class GroupTicks<T> {
  readonly #core: GridCore<T>;
  #known?: { readonly snapshot: unknown; readonly version: number; readonly runs: readonly Run[] };

  constructor(core: GridCore<T>) {
    this.#core = core;
  }

  of({ start, itemCount }: Group<T>): boolean | 'mixed' {
    const { snapshot } = this.#core.model;
    const { cells } = this.#core.selection;
    if (this.#known?.snapshot !== snapshot || this.#known.version !== cells.version)
      this.#known = { snapshot, version: cells.version, runs: cells.heldRuns(true) };
    const { runs } = this.#known;
    const end = start + itemCount;
    const run = runs[lastAtOrBelow(runs.length, (index) => runs[index][0], end - 1)];
    if (!run || run[1] <= start) return false;
    return (run[0] <= start && run[1] >= end) || 'mixed';
  }
}
