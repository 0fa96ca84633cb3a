import { asError } from '../../engine/data/runner.js';
import { isSameList } from '../../engine/tree/picks.js';
import { listOfPaths, Shape } from '../../engine/tree/shape.js';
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
    const isKnown = (path: string) => sample.some((item) => Object(item) !== item || shape.readText(item, path));
    const paths = {
      'display-member-path': listOfPaths(displayMemberPath)[0],
      'selected-value-path': selectedValuePath,
      'item-key': itemKey,
    };
    for (const [name, path] of Object.entries(paths)) {
      if (size && path && !isKnown(path)) this.#host.warn(`${name} names "${path}", which the records do not have.`);
    }
  }

  readonly #spoiled = (thrown: unknown): string => {
    const error = asError(thrown);
    // One faulty getter runs for every row, on every scroll.
    if (!this.#failures.has(error.message) && this.#failures.size < 100) {
      this.#failures.add(error.message);
      queueMicrotask(() => this.#host.error(error));
    }
    return translate(coreTexts, 'cellError', this.#host.locale());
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
      spoiled: this.#spoiled,
    };
    const inputs = [view, ...Object.values(options)];
    if (!this.#shape || !isSameList(inputs, this.#shapeInputs)) this.#shape = new Shape(view, options);
    this.#shapeInputs = inputs;
    this.#model.setSource(this.#shape, view.snapshot);
    return this.#shape;
  }

  #syncSearch(): void {
    const { filter, filterMode } = this.#host.element;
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
