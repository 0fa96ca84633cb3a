import type { ColumnOptions } from './column-options.js';
import { ResolvedColumn, type ColumnEnvironment, type ColumnMemory } from './resolved-column.js';

/** The grid's columns in the order shown. The user's order and widths outlast new definitions of the same columns. */
export class ColumnSet<T> {
  all: readonly ResolvedColumn<T>[] = [];
  visible: readonly ResolvedColumn<T>[] = [];
  #declaredNames: readonly string[] = [];
  readonly #memories = new Map<string, ColumnMemory<T>>();

  resolve(definitions: readonly ColumnOptions<T>[], environment: ColumnEnvironment<T>): void {
    const byName = new Map<string, ResolvedColumn<T>>();
    const repeats = new Map<string, number>();
    for (const options of definitions) {
      const stem = options.name || options.binding || options.header || 'column';
      let name = stem;
      while (byName.has(name)) {
        repeats.set(stem, (repeats.get(stem) ?? 1) + 1);
        name = `${stem}-${repeats.get(stem)}`;
      }
      const memory = this.#memories.get(name) ?? {};
      this.#memories.set(name, memory);
      byName.set(name, new ResolvedColumn(options, name, memory, environment));
    }
    for (const name of this.#memories.keys()) if (!byName.has(name)) this.#memories.delete(name);

    const names = [...byName.keys()];
    const before = new Set(this.#declaredNames.filter((name) => byName.has(name)));
    const staying = names.filter((name) => before.has(name));
    // An order that the page has changed overrules the user's.
    const keepsOrder = [...before].every((name, index) => name === staying[index]);
    const userOrder = this.all.flatMap(({ name }) => byName.get(name) ?? []);
    let next = 0;
    this.#declaredNames = names;
    this.#arrange(
      [...byName.values()].map((column) => (keepsOrder && before.has(column.name) ? userOrder[next++] : column)),
    );
  }

  /** Gives a column the place that another has now. */
  move(column: ResolvedColumn<T>, to: ResolvedColumn<T>): void {
    const order = this.all.filter((other) => other !== column);
    order.splice(this.all.indexOf(to), 0, column);
    this.#arrange(order);
  }

  /** For when a map may have been changed in place. */
  forgetMaps(): void {
    for (const memory of this.#memories.values()) memory.mapped = undefined;
  }

  #arrange(order: readonly ResolvedColumn<T>[]): void {
    this.all = order;
    this.visible = order.filter((column) => !column.options.hidden);
    this.visible.forEach((column, index) => (column.index = index));
  }
}
