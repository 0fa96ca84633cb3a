import type { ColumnOptions, GridExtension, View } from 'quadrille-ui';

export type SelectionType = 'checkbox' | 'radio';

/** The first column, without the way in which its cells are drawn. */
export const CHECK_COLUMN = {
  name: 'check',
  header: 'Pick',
  width: 60,
  align: 'center',
  noResize: true,
  noReorder: true,
} satisfies ColumnOptions<unknown>;

interface Owner<T> extends HTMLElement {
  readonly selectionType: SelectionType;
  readonly view: View<T> | undefined;
}

/** Which records are ticked. They are held by key, so that the ticks outlast sorting, scrolling and fresh data. */
export class Checks<T> {
  readonly #owner: Owner<T>;
  readonly #redraw: () => void;
  readonly #byKey = new Map<unknown, T>();

  /** Space works the box without going into its cell. */
  readonly keys: GridExtension<T> = {
    keydown: (event, { item }, column) => {
      const isOnBox = event.composedPath()[0] instanceof HTMLInputElement;
      if (event.key !== ' ' || isOnBox || column.name !== CHECK_COLUMN.name || item === undefined) return false;
      event.preventDefault();
      this.toggle(item);
      return true;
    },
  };

  constructor(owner: Owner<T>, redraw: () => void) {
    this.#owner = owner;
    this.#redraw = redraw;
  }

  get items(): T[] {
    return [...this.#byKey.values()];
  }

  has(item: T): boolean {
    return this.#byKey.has(this.#owner.view?.keyOf(item));
  }

  toggle(item: T): void {
    const key = this.#owner.view?.keyOf(item);
    if (!this.has(item)) this.#byKey.set(key, item);
    else if (this.#owner.selectionType === 'radio') return;
    else this.#byKey.delete(key);
    this.limit();
    this.#redraw();
    this.#owner.dispatchEvent(new Event('checked-change', { bubbles: true }));
  }

  /** Radio buttons leave the last tick alone standing. */
  limit(): void {
    if (this.#owner.selectionType !== 'radio') return;
    for (const key of [...this.#byKey.keys()].slice(0, -1)) this.#byKey.delete(key);
  }
}
