import type { Group, Snapshot } from '../../../engine/data/view.js';
import { LentAggregates } from '../columns/aggregate-text.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import { findColumn } from '../cell-lookup.js';
import type { GridCore } from '../grid-core.js';
import type { RowDescription, RowModel } from '../rows/row-model.js';
import { Expansion } from './expansion.js';
import { chainTo, findGroup, pathOf } from './group-path.js';
import { knownPaths, OutlineRows, type LooseRecord } from './outline-rows.js';
import { checkChildPath, checkParentKey } from './tree-checks.js';

const isGroup = <T>(target: T | Group<T>): target is Group<T> =>
  typeof target === 'object' &&
  !!target &&
  'groups' in target &&
  'aggregate' in target &&
  typeof target.aggregate === 'function';

/** Keeps a grid's group and tree rows in step with its view, its settings and what is open. */
export class Outline<T> {
  readonly expansion: Expansion;
  readonly aggregates: LentAggregates<T>;
  /** Undefined while the records are a plain list. */
  rows?: OutlineRows<T>;
  /** The column that shows a tree's levels. */
  treeColumn?: ResolvedColumn<T>;
  #inputs: readonly unknown[] = [];
  #version = 0;
  #treeColumnName?: string;
  #currentKey: unknown = null;
  #addedItem: T | null = null;

  constructor(readonly core: GridCore<T>) {
    this.expansion = new Expansion(this.#declaredLevel);
    this.aggregates = new LentAggregates(core.model.invalidate);
  }

  /** Makes the rows. They are kept for as long as nothing that they rest on changes. */
  wrap(records: RowModel<T>, snapshot: Snapshot<T>): RowModel<T> {
    const { view, columns, host } = this.core.model;
    const { expansion } = this;
    const showsGroups = !host.element.noGroupRows;
    const isGrouped = showsGroups && (snapshot.groups.length > 0 || view.groupDescriptions.length > 0);
    const needsTotals = (isGrouped || !!snapshot.tree) && host.element.isConnected;
    this.aggregates.lend(view, needsTotals ? columns.all : [], { ordersGroups: true });
    expansion.declareLevel(this.#declaredLevel);
    expansion.followFilter(snapshot.tree?.filterId ?? '');
    this.#version = expansion.version;
    this.#treeColumnName = host.element.treeColumn;
    this.treeColumn = snapshot.tree && this.#findTreeColumn();
    for (const column of columns.all) column.isIndented = column === this.treeColumn;
    if (snapshot !== this.#inputs[0])
      for (const check of [checkChildPath, checkParentKey]) check(view, snapshot, host.warn);
    const loose = this.#looseRecord(snapshot);
    const inputs = [snapshot, expansion.version, showsGroups, loose];
    if (inputs.some((input, index) => input !== this.#inputs[index])) {
      const hasOutline = snapshot.tree || (showsGroups && snapshot.groups.length);
      this.rows = hasOutline ? new OutlineRows(view, snapshot, expansion, { showsGroups, loose }) : undefined;
    }
    this.#inputs = inputs;
    return this.rows ?? records;
  }

  /** Takes in what the model does not watch: the settings, and a current or new record that is hidden. */
  follow(): void {
    const { model, host } = this.core;
    const { view, snapshot } = model;
    const { currentItem, currentAddItem } = view;
    // A record may be named before the snapshot that holds it is there.
    const opensWayTo = (item: T | null): boolean => item === null || this.openWayTo(item) || view.status === 'ready';
    const key = currentItem === null ? null : view.keyOf(currentItem);
    if (!Object.is(key, this.#currentKey) && opensWayTo(currentItem)) this.#currentKey = key;
    if (currentAddItem !== this.#addedItem && opensWayTo(currentAddItem)) this.#addedItem = currentAddItem;
    this.expansion.declareLevel(this.#declaredLevel);
    const isStale =
      this.#version !== this.expansion.version ||
      this.#treeColumnName !== host.element.treeColumn ||
      this.#inputs[2] !== !host.element.noGroupRows ||
      this.#inputs[3] !== this.#looseRecord(snapshot);
    if (isStale) model.invalidate();
  }

  /** Opens the rows above a record. Tells whether that is settled, as it is not for one that is yet to come. */
  openWayTo(item: T): boolean {
    const { rows } = this;
    const { model, selection } = this.core;
    const { row: cursorRow } = selection.cursor;
    // Looking a record up is dear, and mostly it is the cursor that has made it current.
    if (cursorRow >= 0 && cursorRow < model.rows.count && model.rowAt(cursorRow).item === item) return true;
    if (!rows?.folds.hiddenCount) return model.view.status === 'ready';
    const itemIndex = model.snapshot.indexOf(item);
    if (!rows.folds.hides(itemIndex)) return itemIndex >= 0;
    for (let row = rows.parentOf({ kind: 'data', key: item, itemIndex }); row; row = rows.parentOf(row)) {
      if (!rows.isOpen(row)) this.choose(row, true);
    }
    return true;
  }

  /** Notes that a row is to be open or closed. The rows follow at the next `sync`. */
  choose(row: RowDescription<T>, isOpen: boolean): void {
    const { rows, expansion } = this;
    const { view } = this.core.model;
    const path = row.group && knownPaths.get(row.group);
    if (path) expansion.setGroup(path, isOpen);
    else if (rows && row.item !== undefined) {
      // Children that are loaded on demand are loaded again after fresh data only where the user asked for them.
      const isUsual = isOpen === rows.levelOf(row) < expansion.level && !(isOpen && view.loadChildren);
      expansion.setRecord(view.keyOf(row.item), isOpen, isUsual);
    }
  }

  /** The row of a record or a group, shown or not. `seenIn` is the snapshot that the caller may have had a group from. */
  find(target: T | Group<T>, seenIn: Snapshot<T>): RowDescription<T> | undefined {
    const { rows } = this;
    if (!rows) return undefined;
    const { snapshot, groups } = rows;
    if (!isGroup(target)) {
      const itemIndex = snapshot.indexOf(target);
      return itemIndex < 0
        ? undefined
        : { kind: 'data', key: this.core.model.view.keyOf(target), item: target, itemIndex };
    }
    const chain = target.level ? (chainTo(groups, target) ?? chainTo(seenIn.groups, target)) : [target];
    const path = knownPaths.get(target) ?? (chain && pathOf(chain));
    if (!path) throw new RangeError('This group is of an earlier result. Take it from view.snapshot.groups.');
    const group = chainTo(groups, target) ? target : findGroup(groups, path);
    return group && rows.rowOfGroup(group);
  }

  get #declaredLevel(): number {
    const { element, warn } = this.core.host;
    const level = element.expandLevel ?? Infinity;
    if (level >= 0) return level;
    warn('expand-level must be a number from 0 up, so all levels are open.');
    return Infinity;
  }

  #looseRecord(snapshot: Snapshot<T>): LooseRecord {
    const { model, host } = this.core;
    const { allowAddNew, newRowAtTop } = host.element;
    const itemIndex = newRowAtTop ? 0 : snapshot.itemCount - 1;
    const isOnLine = allowAddNew && snapshot.itemAt(itemIndex) === model.view.currentAddItem;
    return !isOnLine || snapshot.tree?.levelAt(itemIndex) ? undefined : newRowAtTop ? 'first' : 'last';
  }

  #findTreeColumn(): ResolvedColumn<T> | undefined {
    const { model, host } = this.core;
    const name = host.element.treeColumn;
    const named = name ? findColumn(model, name) : undefined;
    if (name && !named && model.columns.all.length) host.warn(`tree-column="${name}" names no column.`);
    return named && named.index >= 0 ? named : model.columns.visible[0];
  }
}
