import { ConfigChildren } from '../../ui/config-children.js';
import { ConfigElement, configOwners } from '../../ui/config-element.js';
import type { ColumnDefinition } from './columns/column-options.js';
import { definitionsIn } from './grid-model.js';

/** An element whose children are columns of the grid that it stands in. */
export class ColumnHolder<T> extends ConfigElement {
  readonly #children = new ConfigChildren(
    this,
    () => configOwners.get(this)?.(),
    (message) => console.warn(`<${this.localName}>: ${message}`),
  );

  /** The columns and groups that stand in it. */
  get columns(): readonly ColumnDefinition<T>[] {
    return definitionsIn(this.#children.read());
  }

  /** A slot that shows nothing, and tells of children coming and going. */
  protected override createRenderRoot(): ShadowRoot {
    const root = this.attachShadow({ mode: 'open' });
    root.appendChild(document.createElement('slot')).style.display = 'none';
    return root;
  }
}
