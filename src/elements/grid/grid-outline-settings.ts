import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import type { Key } from '../../engine/data/bindings.js';
import type { FilterMode } from '../../engine/data/tree.js';
import type { View } from '../../engine/data/view.js';
import type { ExpansionDetail } from '../../ui/expansion-events.js';
import { GridSettings } from './grid-settings.js';

/**
 * The attributes and events of a grid's groups and trees.
 *
 * @fires {CustomEvent<ExpansionDetail>} qd-expanding - The user is about to open a group or a record. Cancelable.
 * @fires {CustomEvent<ExpansionDetail>} qd-expanded - The user opened it.
 * @fires {CustomEvent<ExpansionDetail>} qd-collapsing - The user is about to close a group or a record. Cancelable.
 * @fires {CustomEvent<ExpansionDetail>} qd-collapsed - The user closed it.
 */
export class GridOutlineSettings<T> extends GridSettings<T> {
  /** How many levels of groups and of a tree start open. Defaults to all. Changing it forgets what the user chose. */
  @property({ attribute: 'expand-level', type: Number }) expandLevel?: number;

  /** Leaves the group rows out. The records keep their groups' order, and an extension can add rows of its own. */
  @property({ attribute: 'no-group-rows', type: Boolean }) noGroupRows = false;

  /** Makes a tree of the array in `itemsSource`: the field that holds a record's children, or one for each level. */
  @property({ attribute: 'child-items-path' }) childItemsPath?: string | readonly string[];

  /** Makes a tree of a flat array: what gives the `item-key` of a record's parent. */
  @property({ attribute: 'parent-key' }) parentKey?: Key<T>;

  /** Whether a record of that tree that matches a filter keeps its descendants (`branches`, the default) or not (`matches`). */
  @property({ attribute: 'filter-mode' }) filterMode?: FilterMode;

  /** The name or binding of the column that shows a tree's levels. Defaults to the first. */
  @property({ attribute: 'tree-column' }) treeColumn?: string;

  #ownView?: View<T>;
  #given: readonly unknown[] = [];

  /** @internal What code has set on the view itself stays, until one of these changes. */
  protected override prepareView(view: View<T>): void {
    const { childItemsPath, parentKey, filterMode } = this;
    const [path, key, mode] = this.#given;
    this.#ownView = view;
    this.#given = [childItemsPath, parentKey, filterMode];
    try {
      if (childItemsPath !== path || parentKey !== key) {
        if (childItemsPath && parentKey)
          this.warn('child-items-path and parent-key are both set, so parent-key is ignored.');
        view.childItemsPath = childItemsPath;
        view.parentKey = childItemsPath ? undefined : parentKey;
      }
      if (filterMode !== mode) view.filterMode = filterMode || 'branches';
    } catch (error) {
      this.warn(error instanceof Error ? error.message : String(error));
    }
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if ((this.childItemsPath || this.parentKey || this.filterMode) && this.view !== this.#ownView)
      this.warn(
        'child-items-path, parent-key and filter-mode are for an array. Set them on the view or the <qd-data>.',
      );
  }

  protected onExpanding(detail: ExpansionDetail<T>): boolean {
    return this.emit('qd-expanding', detail);
  }

  protected onExpanded(detail: ExpansionDetail<T>): void {
    this.emit('qd-expanded', detail);
  }

  protected onCollapsing(detail: ExpansionDetail<T>): boolean {
    return this.emit('qd-collapsing', detail);
  }

  protected onCollapsed(detail: ExpansionDetail<T>): void {
    this.emit('qd-collapsed', detail);
  }
}
