import type { GridExtension } from './grid-extension.js';
import type { GridHost } from './grid-host.js';

/** A child element that adds a feature to the grid it stands in. */
interface ExtensionElement<T> extends Element {
  extendGrid(grid: Element): GridExtension<T>;
}

const isExtensionElement = <T>(child: Element): child is ExtensionElement<T> =>
  'extendGrid' in child && typeof child.extendGrid === 'function';

/** The extensions that are on a grid, whether added by code or by its children. */
export class ExtensionSet<T> {
  all: readonly GridExtension<T>[] = [];
  readonly #host: GridHost<T>;
  readonly #changed: () => void;
  readonly #byChild = new Map<Element, (() => void) | undefined>();

  constructor(host: GridHost<T>, changed: () => void) {
    this.#host = host;
    this.#changed = changed;
  }

  add(extension: GridExtension<T>): () => void {
    this.all = [...this.all, extension].sort((a, b) => (a.order ?? 0) - (b.order ?? 0));
    this.#changed();
    return () => this.#remove(extension);
  }

  followChildren(children: readonly Element[]): void {
    for (const [child, remove] of this.#byChild) {
      if (children.includes(child)) continue;
      this.#byChild.delete(child);
      remove?.();
    }
    for (const child of children) {
      if (!isExtensionElement<T>(child) || this.#byChild.has(child)) continue;
      this.#byChild.set(child, undefined);
      try {
        this.#byChild.set(child, this.add(child.extendGrid(this.#host.element)));
      } catch (error) {
        this.#host.fail(error);
      }
    }
  }

  /** Passes a value through each extension in turn. One that throws is switched off, and the grid goes on. */
  fold<V>(value: V, step: (extension: GridExtension<T>, value: V) => V | undefined): V {
    for (const extension of this.all) {
      try {
        value = step(extension, value) ?? value;
      } catch (error) {
        this.#host.fail(error);
        this.#remove(extension);
      }
    }
    return value;
  }

  #remove(extension: GridExtension<T>): void {
    if (!this.all.includes(extension)) return;
    this.all = this.all.filter((other) => other !== extension);
    this.#changed();
    extension.dispose?.();
  }
}
