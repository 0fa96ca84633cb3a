import { property } from 'lit/decorators.js';
import type { SourceCollection } from '../../engine/data/index.js';
import type { View } from '../../engine/data/view.js';
import type { LevelPaths } from '../../engine/items/level-paths.js';
import type { ChildLoader } from '../../engine/tree/lazy-children.js';
import { FormControl } from '../../ui/form/form-control.js';
import type { ItemClickDetail } from '../../ui/list/item-click.js';
import type { TemplateSource } from '../../ui/templates/template.js';
import type {
  TreeCheckDetail,
  TreeEvents,
  TreeItemDetail,
  TreeMoveDetail,
  TreeMoveStartDetail,
  TreeRenameDetail,
  TreeSelectDetail,
} from './tree-events.js';

/** What the item and icon templates can read. */
export interface TreeItemContext<T = unknown> {
  readonly item: T;
  readonly value: unknown;
  readonly text: string;
  /** The row, among all that show. */
  readonly index: number;
  /** From 0 for the roots. */
  readonly level: number;
  readonly selected: boolean;
  readonly expanded: boolean;
  readonly checked: boolean | 'mixed';
}

export type TreeFilterMode = 'branches' | 'matches';

/** The declared half of a tree's API: its attributes, and the methods that raise its events. */
export abstract class TreeSettings<T> extends FormControl<unknown> {
  /** The roots: an array of records, or a view to share with other elements. */
  @property({ attribute: false }) itemsSource?: SourceCollection<T> | View<T> | null;

  /** The id of the `<qd-data>`, or of another data-bound element, whose view to use. */
  @property() data?: string;

  /** The field that identifies a record, so that fresh data keeps what is open and selected. */
  @property({ attribute: 'item-key' }) itemKey?: string;

  /** The field that holds a record's children, or one for each level. Defaults to `children`. */
  @property({ attribute: 'child-items-path' }) childItemsPath?: LevelPaths;

  /** The field to show, or one for each level. By default `label`, `text`, `name`, `title` or the first text field. */
  @property({ attribute: 'display-member-path' }) displayMemberPath?: LevelPaths;

  /** The field that `value` holds. With none, a record is its own value. */
  @property({ attribute: 'selected-value-path' }) selectedValuePath?: string;

  /** The field that is true for a record that cannot be selected, checked, renamed or moved. */
  @property({ attribute: 'disabled-member-path' }) disabledMemberPath?: string;

  /** The field that holds the address of a record's icon, or one for each level. */
  @property({ attribute: 'icon-member-path' }) iconMemberPath?: LevelPaths;

  /** Draws a record in place of its text, as `<template slot="item">` does. */
  @property({ attribute: 'item-template' }) itemTemplate?: TemplateSource<TreeItemContext<T>> | null;

  /** Draws a record's icon, as `<template slot="icon">` does. */
  @property({ attribute: 'icon-template' }) iconTemplate?: TemplateSource<TreeItemContext<T>> | null;

  /** Lets several records be selected. `value` is then an array. */
  @property({ type: Boolean }) multiple = false;

  /** Gives each record a checkbox that follows its children's. `value` is then the array of checked values. */
  @property({ type: Boolean }) checkboxes = false;

  /** Keeps a single selection from moving and following the view's current item. */
  @property({ type: Boolean }) independent = false;

  /** How many levels are open. Changing it closes the deeper ones. */
  @property({ attribute: 'expand-level', type: Number, useDefault: true }) expandLevel = 0;

  /** Shows only the records whose text holds these words, or that pass this test, with their ancestors. */
  @property() filter?: string | ((item: T) => boolean) | null;

  /** Whether a match keeps all that is below it (`branches`), or only what matches too (`matches`). */
  @property({ attribute: 'filter-mode', useDefault: true }) filterMode: TreeFilterMode = 'branches';

  /** Gives the children of a record that has none yet, when it is opened. */
  @property({ attribute: false }) loadChildren?: ChildLoader<T> | null;

  /** The field that is true for a record with children to load. By default, all that have no array of children have. */
  @property({ attribute: 'has-children-path' }) hasChildrenPath?: string;

  /** Tells whether a record has children to load, in place of `has-children-path`. */
  @property({ attribute: false }) hasChildren?: ((item: T) => boolean) | null;

  /** Lets the user rename records. */
  @property({ attribute: 'allow-rename', type: Boolean }) allowRename = false;

  /** Lets the user move records, by dragging and by keyboard. */
  @property({ attribute: 'allow-move', type: Boolean }) allowMove = false;

  /** Records can move between trees that have the same name here. */
  @property({ attribute: 'move-group' }) moveGroup?: string;

  /** @internal */
  protected readonly events: TreeEvents<T> = {
    itemClick: (detail) => this.onItemClick(detail),
    expanding: (detail) => this.onExpanding(detail),
    expanded: (detail) => this.onExpanded(detail),
    collapsing: (detail) => this.onCollapsing(detail),
    collapsed: (detail) => this.onCollapsed(detail),
    selecting: (detail) => this.onSelecting(detail),
    selected: (detail) => this.onSelected(detail),
    checking: (detail) => this.onChecking(detail),
    checked: (detail) => this.onChecked(detail),
    renameStarting: (detail) => this.onRenameStarting(detail),
    renaming: (detail) => this.onRenaming(detail),
    renamed: (detail) => this.onRenamed(detail),
    moveStarting: (detail) => this.onMoveStarting(detail),
    moveTargeting: (detail) => this.onMoveTargeting(detail),
    moving: (detail) => this.onMoving(detail),
    moved: (detail) => this.onMoved(detail),
  };

  protected onItemClick(detail: ItemClickDetail<T>): void {
    this.emit('qd-item-click', detail);
  }

  protected onExpanding(detail: TreeItemDetail<T>): boolean {
    return this.emit('qd-expanding', detail);
  }

  protected onExpanded(detail: TreeItemDetail<T>): void {
    this.emit('qd-expanded', detail);
  }

  protected onCollapsing(detail: TreeItemDetail<T>): boolean {
    return this.emit('qd-collapsing', detail);
  }

  protected onCollapsed(detail: TreeItemDetail<T>): void {
    this.emit('qd-collapsed', detail);
  }

  protected onSelecting(detail: TreeSelectDetail<T>): boolean {
    return this.emit('qd-selecting', detail);
  }

  protected onSelected(detail: TreeSelectDetail<T>): void {
    this.emit('qd-selected', detail);
  }

  protected onChecking(detail: TreeCheckDetail<T>): boolean {
    return this.emit('qd-checking', detail);
  }

  protected onChecked(detail: TreeCheckDetail<T>): void {
    this.emit('qd-checked', detail);
  }

  protected onRenameStarting(detail: TreeItemDetail<T>): boolean {
    return this.emit('qd-rename-starting', detail);
  }

  protected onRenaming(detail: TreeRenameDetail<T>): boolean {
    return this.emit('qd-renaming', detail);
  }

  protected onRenamed(detail: TreeRenameDetail<T>): void {
    this.emit('qd-renamed', detail);
  }

  protected onMoveStarting(detail: TreeMoveStartDetail<T>): boolean {
    return this.emit('qd-move-starting', detail);
  }

  protected onMoveTargeting(detail: TreeMoveDetail<T>): boolean {
    return this.emit('qd-move-targeting', detail);
  }

  protected onMoving(detail: TreeMoveDetail<T>): boolean {
    return this.emit('qd-moving', detail);
  }

  protected onMoved(detail: TreeMoveDetail<T>): void {
    this.emit('qd-moved', detail);
  }
}
