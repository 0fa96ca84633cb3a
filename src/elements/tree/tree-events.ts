import type { DropPosition } from '../../engine/tree/moves.js';
import '../../ui/expansion-events.js';
import type { ItemClickDetail } from '../../ui/list/item-click.js';

export interface TreeItemDetail<T = unknown> {
  readonly item: T;
  /** The record's own value. */
  readonly value: unknown;
}

export interface TreeSelectDetail<T = unknown> {
  /** The record that the user acted on. */
  readonly item: T;
  /** All that is selected once the change is made. */
  readonly selectedItems: readonly T[];
}

export interface TreeCheckDetail<T = unknown> {
  /** The record that the user acted on. */
  readonly item: T;
  readonly checked: boolean;
  /** All that is checked once the change is made. */
  readonly checkedItems: readonly T[];
}

export interface TreeRenameDetail<T = unknown> {
  readonly item: T;
  readonly text: string;
  readonly oldText: string;
  /** A listener that cancels `qd-renaming` can tell the user why. */
  message?: string;
}

export interface TreeMoveStartDetail<T = unknown> {
  readonly items: readonly T[];
}

export interface TreeMoveDetail<T = unknown> extends TreeMoveStartDetail<T> {
  /** The tree that the records come from. The event is raised on the tree that they go to. */
  readonly source: HTMLElement;
  /** The record that they go before, after or into. Into `null` is the end of the top level. */
  readonly target: T | null;
  readonly position: DropPosition;
  /** Their new parent, and the index of the first of them among its children. */
  readonly parent: T | null;
  readonly index: number;
  /** A listener that cancels the event can tell the user why. */
  message?: string;
}

/** Raises the tree's events. Each of those that can be cancelled tells whether it was not. */
export interface TreeEvents<T> {
  itemClick(detail: ItemClickDetail<T>): void;
  expanding(detail: TreeItemDetail<T>): boolean;
  expanded(detail: TreeItemDetail<T>): void;
  collapsing(detail: TreeItemDetail<T>): boolean;
  collapsed(detail: TreeItemDetail<T>): void;
  selecting(detail: TreeSelectDetail<T>): boolean;
  selected(detail: TreeSelectDetail<T>): void;
  checking(detail: TreeCheckDetail<T>): boolean;
  checked(detail: TreeCheckDetail<T>): void;
  renameStarting(detail: TreeItemDetail<T>): boolean;
  renaming(detail: TreeRenameDetail<T>): boolean;
  renamed(detail: TreeRenameDetail<T>): void;
  moveStarting(detail: TreeMoveStartDetail<T>): boolean;
  moveTargeting(detail: TreeMoveDetail<T>): boolean;
  moving(detail: TreeMoveDetail<T>): boolean;
  moved(detail: TreeMoveDetail<T>): void;
}

declare global {
  interface GlobalEventHandlersEventMap {
    'qd-selecting': CustomEvent<TreeSelectDetail>;
    'qd-selected': CustomEvent<TreeSelectDetail>;
    'qd-checking': CustomEvent<TreeCheckDetail>;
    'qd-checked': CustomEvent<TreeCheckDetail>;
    'qd-rename-starting': CustomEvent<TreeItemDetail>;
    'qd-renaming': CustomEvent<TreeRenameDetail>;
    'qd-renamed': CustomEvent<TreeRenameDetail>;
    'qd-move-starting': CustomEvent<TreeMoveStartDetail>;
    'qd-move-targeting': CustomEvent<TreeMoveDetail>;
    'qd-moving': CustomEvent<TreeMoveDetail>;
    'qd-moved': CustomEvent<TreeMoveDetail>;
  }
}
