import { isSameList } from '../../engine/items/item-values.js';
import { listOfPaths } from '../../engine/items/level-paths.js';
import { Shape } from '../../engine/tree/shape.js';
import type { TreeModel } from '../../engine/tree/tree-model.js';
import { searchWords } from '../../engine/values/search-text.js';
import { coreTexts, translate } from '../../ui/messages.js';
import type { TreeHost } from './tree-host.js';

/** Hands the element's settings to its model. Only what really differs is passed on, as each costs a new reading. */
export class TreeInputs<T> {
  readonly #host: TreeHost<T>;
  readonly #model: TreeModel<T>;
  #shape?: Shape<T>;
  #shapeInputs: readonly unknown[] = [];
  #searchInputs: readonly unknown[] = [];
  #level = 0;
  readonly #failures = new Set<string>();

  constructor(host: TreeHost<T>, model: TreeModel<T>) {
    this.#host = host;
    this.#model = model;
  }

  /** Returns the shape that is in force. */
  sync(): Shape<T> {
    const shape = this.#syncSource();
    this.#syncSearch();
    const level = Number(this.#host.element.expandLevel) || 0;
    if (level !== this.#level) this.#model.openLevels((this.#level = level), this.#model.unfilteredExpansion);
    return shape;
  }

  /** Points out a path that the records do not have. */
  checkPaths(): void {
    const { shape, items, size } = this.#model.hierarchy;
    const sample = items.slice(0, 100);
    const { displayMemberPath, selectedValuePath, itemKey } = this.#host.element;
    const isKnown = (path: string) => sample.some((item) => Object(item) !== item || shape.reader.textOf(item, path));
    const paths = {
      'display-member-path': listOfPaths(displayMemberPath)[0],
      'selected-value-path': selectedValuePath,
      'item-key': itemKey,
    };
    for (const [name, path] of Object.entries(paths)) {
      if (size && path && !isKnown(path)) this.#host.warn(`${name} names "${path}", which the records do not have.`);
    }
  }

  readonly #failed = (error: Error): void => {
    // One faulty getter runs for every row, on every scroll.
    if (!this.#failures.has(error.message) && this.#failures.size < 100) {
      this.#failures.add(error.message);
      queueMicrotask(() => this.#host.error(error));
    }
  };

  #syncSource(): Shape<T> {
    const { element } = this.#host;
    const view = this.#host.view();
    const options = {
      childItemsPath: String(element.childItemsPath ?? ''),
      displayMemberPath: String(element.displayMemberPath ?? ''),
      selectedValuePath: element.selectedValuePath,
      disabledMemberPath: element.disabledMemberPath,
      hasChildrenPath: element.hasChildrenPath,
      hasChildren: element.hasChildren,
      isLazy: !!element.loadChildren,
      locale: this.#host.locale(),
      errorText: translate(coreTexts, 'cellError', this.#host.locale()),
      failed: this.#failed,
    };
    const inputs = [view, ...Object.values(options)];
    if (!this.#shape || !isSameList(inputs, this.#shapeInputs)) this.#shape = new Shape(view, options);
    this.#shapeInputs = inputs;
    this.#model.setSource(this.#shape, view.snapshot, view.status === 'updating');
    return this.#shape;
  }

  #syncSearch(): void {
    const { filter } = this.#host.element;
    const filterMode = this.#host.element.filterMode || 'branches';
    if (filterMode !== 'branches' && filterMode !== 'matches') {
      this.#host.warn(`filter-mode="${String(filterMode)}" is neither "branches" nor "matches".`);
    }
    const test = typeof filter === 'function' ? filter : searchWords(String(filter ?? ''));
    const parts = [test].flat();
    const inputs = parts.length ? [filterMode, ...parts] : [];
    if (isSameList(inputs, this.#searchInputs)) return;
    this.#searchInputs = inputs;
    this.#model.setSearch(parts.length ? { test, keepsDescendants: filterMode !== 'matches' } : undefined);
  }
}
