import { check, checkOneOf } from '../../engine/data/check.js';
import { NO_NODE } from '../../engine/tree/hierarchy.js';
import type { DropPosition } from '../../engine/tree/moves.js';
import type { TreeModel } from '../../engine/tree/tree-model.js';
import { dragLabelStyles } from '../../ui/drag-label.js';
import { FormControl } from '../../ui/form/form-control.js';
import { rowStyles } from '../../ui/list/row.styles.js';
import { virtualListStyles } from '../../ui/list/virtual-list.js';
import { frameStyles } from './styles/frame.styles.js';
import { itemStyles } from './styles/item.styles.js';
import { TreeControl } from './tree-control.js';

/**
 * Shows nested records as a tree that can be selected from, checked, filtered, renamed and rearranged.
 *
 * @tag qd-tree-view
 * @fires {CustomEvent<ItemClickDetail>} qd-item-click - A record was clicked, or Enter was pressed on it.
 * @fires {CustomEvent<TreeItemDetail>} qd-expanding - The user is about to open a record. Cancelable.
 * @fires {CustomEvent<TreeItemDetail>} qd-expanded - The user opened a record.
 * @fires {CustomEvent<TreeItemDetail>} qd-collapsing - The user is about to close a record. Cancelable.
 * @fires {CustomEvent<TreeItemDetail>} qd-collapsed - The user closed a record.
 * @fires {CustomEvent<TreeSelectDetail>} qd-selecting - The user is about to change the selection. Cancelable.
 * @fires {CustomEvent<TreeSelectDetail>} qd-selected - The user changed the selection.
 * @fires {CustomEvent<TreeCheckDetail>} qd-checking - The user is about to change the checks. Cancelable.
 * @fires {CustomEvent<TreeCheckDetail>} qd-checked - The user changed the checks.
 * @fires {CustomEvent<TreeItemDetail>} qd-rename-starting - The editor is about to open. Cancelable.
 * @fires {CustomEvent<TreeRenameDetail>} qd-renaming - A new name is about to be written. Cancelling keeps the editor open.
 * @fires {CustomEvent<TreeRenameDetail>} qd-renamed - A new name was written.
 * @fires {CustomEvent<TreeMoveStartDetail>} qd-move-starting - The user is picking records up. Cancelable.
 * @fires {CustomEvent<TreeMoveDetail>} qd-move-targeting - Asks whether records may go to a place: while they hover, and before every move. Cancelable.
 * @fires {CustomEvent<TreeMoveDetail>} qd-moving - Records are about to be moved. Cancelable.
 * @fires {CustomEvent<TreeMoveDetail>} qd-moved - Records were moved.
 * @slot item - A `<template>` that draws a record.
 * @slot icon - A `<template>` that draws a record's icon.
 * @slot empty - What shows when there are no rows.
 * @slot loading - What shows while the first rows are on their way.
 * @csspart frame - The box around the rows.
 * @csspart viewport - The element that scrolls and has the focus.
 * @csspart item - A row. Its state parts are `active`, `selected`, `checked`, `mixed`, `disabled`, `expanded`,
 * `collapsed`, `leaf`, `loading`, `failed`, `renaming`, `moving`, `drop-before`, `drop-after`, `drop-into` and
 * `drop-refused`.
 * @csspart toggle - The arrow that opens and closes a record.
 * @csspart checkbox - A checkbox.
 * @csspart item-icon - The box of a record's icon.
 * @csspart text - A record's text.
 * @csspart match - The text that the filter matched.
 * @csspart rename-button - The button that starts renaming.
 * @csspart editor - The input that renames.
 * @csspart item-error - The line that tells why a name was refused, or why children did not load.
 * @csspart retry-button - The button that loads children again.
 * @csspart drag-label - The label that follows a drag.
 * @csspart status - The message of a state. Also `empty`, `loading` or `error`.
 * @csspart progress - The bar that shows during long work.
 * @cssprop --qd-tree-indent - The indent of one level. It narrows where the rows would have no room.
 * @cssprop --qd-tree-guide - The colour of the indent guides.
 * @cssprop --qd-match - The background of matched text.
 */
export class TreeView<T = unknown> extends TreeControl<T> {
  static override styles = [FormControl.styles, virtualListStyles, rowStyles, frameStyles, itemStyles, dragLabelStyles];

  /** The selected record, or the first of them, or `null`. */
  get selectedItem(): T | null {
    const { hierarchy, picks } = this.#finished;
    return hierarchy.items[picks.nodes[0]] ?? null;
  }

  set selectedItem(item: T | null | undefined) {
    this.selectedItems = item === null || item === undefined ? [] : [item];
  }

  /** The selected or checked records, in the tree's order. */
  get selectedItems(): T[] {
    return this.#finished.picks.items;
  }

  set selectedItems(items: Iterable<T> | null | undefined) {
    const shape = this.core.inputs.sync();
    const records = [...(items ?? [])];
    this.value = records.map((item) => shape.valueOf(item));
    this.#synced.assignItems(records);
    this.valueReset();
  }

  /** The checked records, parents too, in the tree's order. */
  get checkedItems(): T[] {
    return this.checkboxes ? this.selectedItems : [];
  }

  set checkedItems(items: Iterable<T> | null | undefined) {
    this.selectedItems = items;
  }

  /** The record that the keys act on, or `null` if there are no rows. */
  get activeItem(): T | null {
    return this.core.model.hierarchy.items[this.core.activeNode] ?? null;
  }

  isExpanded(item: T): boolean {
    const { hierarchy, outline, expansion } = this.#finished;
    const node = hierarchy.nodeOf(item);
    return node !== NO_NODE && outline.canOpen(node) && expansion.isOpen(hierarchy, node);
  }

  /** A record's parent: `null` for a root, and undefined for a record that is not in the tree. */
  getParent(item: T): T | null | undefined {
    const { hierarchy } = this.#finished;
    const node = hierarchy.nodeOf(item);
    return node === NO_NODE ? undefined : (hierarchy.items[hierarchy.parents[node]] ?? null);
  }

  /** Opens a record. Resolves once its children show, or have failed to load. */
  async expand(item: T): Promise<void> {
    this.#synced.setItemOpen(item, true);
    await this.#loaded(item);
  }

  collapse(item: T): void {
    this.#synced.setItemOpen(item, false);
  }

  /** Opens this many levels and closes the rest. It loads no children. */
  expandToLevel(levels: number): void {
    check(typeof levels === 'number' && levels >= 0, 'The number of levels', 'a number from 0 up', levels);
    this.#synced.openLevels(levels);
  }

  expandAll(): void {
    this.expandToLevel(Infinity);
  }

  collapseAll(): void {
    this.expandToLevel(0);
  }

  /** Opens a record's ancestors, makes it the active one and scrolls to it. */
  reveal(item: T): void {
    this.#synced.revealItem(item);
  }

  /** Reads the records again, after they were changed from outside. */
  refresh(): void {
    this.view.refresh();
  }

  /** Calls `loadChildren` for a record again. Its old children stay until the new ones have come. */
  async reloadChildren(item: T): Promise<void> {
    this.#synced.reload(item);
    await this.#loaded(item);
  }

  /** Shows a record and opens the editor on it, with or without `allow-rename`. Tells whether the editor opened. */
  async startRename(item: T): Promise<boolean> {
    await this.updateComplete;
    this.reveal(item);
    await this.updateComplete;
    return this.renamer.start(this.core.model.hierarchy.nodeOf(item));
  }

  /** Moves records as a drag does, with or without `allow-move`. Into `null` is the end of the top level. */
  moveItems(items: readonly T[], target: T | null, position: DropPosition = 'into'): Promise<boolean> {
    check(Array.isArray(items), 'What moveItems() is given', 'an array of records', items);
    checkOneOf('The position', target === null ? ['into'] : ['before', 'after', 'into'], position);
    return this.mover.move(() => {
      const nodes = items.map((item: T) => this.core.model.hierarchy.nodeOf(item));
      if (nodes.includes(NO_NODE)) throw new Error('moveItems() was given a record that is not in the tree.');
      const key = target === null ? undefined : this.core.model.hierarchy.keyOf(target);
      return { cargo: this.mover.cargoOf(nodes), target: { key, position } };
    });
  }

  get #synced(): TreeModel<T> {
    this.core.inputs.sync();
    void this.value;
    return this.core.model;
  }

  get #finished(): TreeModel<T> {
    this.#synced.finish();
    return this.core.model;
  }

  async #loaded(item: T): Promise<void> {
    await this.core.host.settled();
    await this.core.model.settled(this.core.model.hierarchy.keyOf(item));
    await this.core.host.settled();
  }
}
