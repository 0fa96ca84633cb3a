import type { TemplateOutlet } from '../../../ui/templates/outlet.js';
import type { CellTemplate } from '../paint/cell-view.js';
import type { GridRow } from '../rows/row-model.js';
import type { FoundTemplate } from './template-lookup.js';

/** The outlet of one pooled cell. */
export class TemplatedCell<T> implements CellTemplate<T> {
  readonly slot: HTMLSlotElement;
  grows: boolean;
  #found: FoundTemplate<T>;
  readonly #outlet: TemplateOutlet<object>;

  constructor(outlet: TemplateOutlet<object>, found: FoundTemplate<T>) {
    this.#outlet = outlet;
    this.#found = found;
    this.grows = found.grows;
    this.slot = outlet.slot;
    // Tab skips all that such a slot shows, in shadow roots too, but moves about in it once the focus is inside.
    this.slot.tabIndex = -1;
  }

  use(found: FoundTemplate<T>, mustGrow: boolean): this {
    // Two columns may share a template, and a record's cell in one must not inherit from its cell in the other.
    if (found.place !== this.#found.place) this.#outlet.clear();
    this.#found = found;
    this.grows = found.grows || mustGrow;
    return this;
  }

  show(row: GridRow<T>, value: unknown, text: string): void {
    const { template, col } = this.#found;
    this.#outlet.show(template, { row, col, item: row.item, value, text }, row.key);
  }

  dispose(): void {
    this.#outlet.clear();
  }
}
