import { hasFields } from '../../engine/data/bindings.js';
import { NO_NODE, type Hierarchy } from '../../engine/tree/hierarchy.js';
import type { Entries } from '../../ui/form/late-entries.js';

const isPlain = (value: unknown): value is string | number => typeof value === 'string' || Number.isFinite(value);

/** What a form is told of some values. It asks on every change to the element, so the answer is kept. */
export class PostedValues {
  #values?: readonly unknown[];
  #hierarchy?: object;
  #posted = { texts: [] as Entries, state: '[]' };

  of<T>(values: readonly unknown[], hierarchy: Hierarchy<T>): { texts: Entries; state: string } {
    // A record is posted as its key or its text, which depend on the tree.
    if (values === this.#values && (hierarchy === this.#hierarchy || !hasFields(values[0]))) return this.#posted;
    const texts = values.every(isPlain)
      ? values
      : values.map((value) => {
          const token = hierarchy.shape.tokenOf(value);
          if (typeof token === 'string') return token;
          const node = hierarchy.nodeOfKey(token);
          return node === NO_NODE ? hierarchy.shape.textOf(value as T, 0) : hierarchy.textOf(node);
        });
    this.#values = values;
    this.#hierarchy = hierarchy;
    return (this.#posted = { texts, state: JSON.stringify(texts) });
  }
}
