import type { View } from '../../../engine/data/view.js';
import { clamp } from '../../../ui/scroll/search.js';
import type { GridModel } from '../grid-model.js';
import type { GridRow } from '../rows/row-model.js';
import { isBetween, isSameRange, rangeBetween, type CellPosition, type CellRange } from './cell-range.js';
import { Cursor } from './cursor.js';
import { SelectedCells } from './selected-cells.js';
import { SELECTION_RULES, type SelectionRules } from './selection-mode.js';

export interface SelectOptions {
  /** `extend` changes the range last made, and `add` keeps it beside the new one. */
  readonly how?: 'replace' | 'extend' | 'add';
  /** Where the cursor goes, if it moves. */
  readonly cursor?: CellPosition;
  readonly wholeRows?: boolean;
  /** Takes in the records that collapsed rows hide. */
  readonly withHidden?: boolean;
}

/** The rules of selecting: what each mode allows, the events, and keeping in step with the view. */
export class GridSelection<T> {
  readonly cells: SelectedCells<T>;
  readonly cursor: Cursor<T>;
  /** The range last made. Its far corner is the one that Shift moves. */
  range: CellRange | null = null;
  rules: SelectionRules = {};
  readonly #model: GridModel<T>;
  #view?: View<T>;
  #recordCount = 0;
  #isWholeRows = false;
  /** The row where the range was begun, to go on from when moving rows have scattered it. */
  #anchor?: GridRow<T>;

  constructor(model: GridModel<T>) {
    this.#model = model;
    this.cells = new SelectedCells(model);
    this.cursor = new Cursor(model);
  }

  /** Whether moving the cursor selects what it lands on. Ticked checkboxes are not given up so easily. */
  get followsCursor(): boolean {
    return !this.#model.host.element.selectionCheckboxes;
  }

  /** With no `col`, whether the whole row is selected. */
  has(row: GridRow<T>, col?: number): boolean {
    const { range } = this;
    if (row.itemIndex !== undefined) {
      return this.cells.has(row.itemIndex, col === undefined ? col : this.#model.columns.visible[col].name);
    }
    if (row.group && !this.followsCursor) return this.#model.hooks.outline?.tickOf(row.group) === true;
    if (!range || row.ownsInput || !isBetween(row.index, range.row, range.row2)) return false;
    return this.#isWholeRows || (col !== undefined && isBetween(col, range.col, range.col2));
  }

  /** Whether all the rows shown are selected: `mixed` when only some are. */
  get allSelected(): boolean | 'mixed' {
    const { itemCount, sourceItemCount } = this.#model.snapshot;
    const { cells } = this;
    if (!cells.recordCount) return false;
    if (itemCount === sourceItemCount && cells.recordCount < itemCount) return 'mixed';
    if (itemCount === sourceItemCount && cells.isOneOpenRange) return cells.has(0);
    const first = cells.has(0);
    for (let index = 1; index < itemCount; index++) if (cells.has(index) !== first) return 'mixed';
    return first;
  }

  /** Selects as much of a range as the mode allows. Returns false if a listener cancels that. */
  select(wanted: CellRange, { how = 'replace', cursor, wholeRows = false, withHidden }: SelectOptions = {}): boolean {
    const { rules, cells } = this;
    let range = rules.extends ? this.#withoutNewLine(wanted) : rangeBetween(cursor ?? wanted);
    const isWholeRows = !!(rules.wholeRows || (wholeRows && rules.extends));
    if (isWholeRows) range = { ...range, col: 0, col2: this.#model.lastCol };
    else range = this.#model.hooks.merges?.widen(range, how === 'extend') ?? range;
    const keepsOthers = rules.adds && (how === 'add' || (how === 'extend' && (this.range || !this.followsCursor)));
    const mayGrow = withHidden && this.#model.hooks.outline?.folds && this.allSelected !== true;
    const isSame = !mayGrow && isSameRange(range, this.range) && (keepsOthers || cells.isOneOpenRange);
    if (!rules.selects || isSame) {
      if (cursor) this.cursor.moveTo(cursor);
      return true;
    }
    return this.#change(range, () => {
      if (!keepsOthers) cells.clear();
      else if (how === 'add') cells.settle();
      cells.setOpenRange(range, isWholeRows, withHidden);
      this.#isWholeRows = isWholeRows;
      this.#anchor = this.#model.rowAt(range.row);
      if (cursor) this.cursor.moveTo(cursor);
    });
  }

  /** Moves the cursor as a click or an arrow key does. */
  goTo(cursor: CellPosition): boolean {
    const selects = this.followsCursor && cursor.row >= 0 && cursor.row < this.#model.rows.count;
    if (selects && !this.#model.rowAt(cursor.row).ownsInput) return this.select(rangeBetween(cursor), { cursor });
    this.cursor.moveTo(cursor);
    return true;
  }

  /** Moves the far corner of the range, as Shift does. */
  extendTo(end: CellPosition, wholeRows = false): boolean {
    const { rules, range, cursor } = this;
    if (!rules.extends) return this.goTo(end);
    const { rows } = this.#model;
    const anchorRow = !range && this.#anchor ? rows.indexOf(this.#anchor) : -1;
    const anchor = range ?? { row: anchorRow < 0 ? clamp(cursor.row, 0, rows.count - 1) : anchorRow, col: cursor.col };
    // In a list of rows the focus leads the selection. Among cells it stays behind, as in a spreadsheet.
    const moves = rules.wholeRows || !cursor.isPlaced;
    return this.select(rangeBetween(anchor, end), {
      how: 'extend',
      wholeRows,
      cursor: moves ? (rules.wholeRows ? end : anchor) : undefined,
    });
  }

  toggleRow(cursor: CellPosition): boolean {
    const { row } = cursor;
    const { rows, hooks } = this.#model;
    const { group } = this.#model.rowAt(row);
    if (group) {
      const change = hooks.outline?.tickOf(group) === true ? 'removeRecords' : 'addRecords';
      if (!this.rules.adds) return this.goTo(cursor);
      return this.#change(null, () => {
        this.cells[change](group.start, group.start + group.itemCount);
        this.cursor.moveTo(cursor);
      });
    }
    if (!this.has(this.#model.rowAt(row)))
      return this.select(rangeBetween(cursor), { how: 'add', cursor, wholeRows: true });
    return this.#change(null, () => {
      for (const [start, end] of this.#model.shownOf([[rows.itemsBefore(row), rows.itemsBefore(row + 1)]]))
        this.cells.removeRecords(start, end);
      this.cursor.moveTo(cursor);
    });
  }

  toggleCell(cursor: CellPosition): boolean {
    const row = this.#model.rowAt(cursor.row);
    const { itemIndex } = row;
    if (itemIndex === undefined || !this.has(row, cursor.col))
      return this.select(rangeBetween(cursor), { how: 'add', cursor });
    return this.#change(null, () => {
      this.cells.removeCell(itemIndex, this.#model.columns.visible[cursor.col].name);
      this.cursor.moveTo(cursor);
    });
  }

  selectAll(): void {
    const how = this.followsCursor ? 'replace' : 'add';
    const { rows, lastCol } = this.#model;
    if (!this.rules.extends || !rows.count || lastCol < 0) return;
    this.select({ row: 0, col: 0, row2: rows.count - 1, col2: lastCol }, { how, wholeRows: true, withHidden: true });
  }

  /** The header's checkbox. It speaks for the rows shown, and leaves those on other pages or behind a filter alone. */
  toggleAll(): void {
    if (this.allSelected !== true) this.selectAll();
    else this.#change(null, () => this.cells.removeRecords(0, this.#model.snapshot.itemCount));
  }

  clear(): void {
    if (this.range || this.cells.recordCount) this.#hold([]);
  }

  assign(items: readonly T[]): void {
    const allowed = this.rules.extends ? items : items.slice(0, this.rules.selects ? 1 : 0);
    const held = new Set(this.cells.items());
    // A framework sets again what it has just been told, and must not hear of that as a change.
    if (held.size === allowed.length && allowed.every((item) => held.has(item))) return;
    if (allowed.length === 1) this.#model.hooks.outline?.openWayTo(allowed[0]);
    const { rows, snapshot } = this.#model;
    const row = allowed.length === 1 ? rows.rowOfItem(snapshot.indexOf(allowed[0])) : -1;
    const cursor = { row, col: this.cursor.col };
    if (row < 0) this.#hold(allowed);
    else this.select(rangeBetween(cursor), { cursor: this.followsCursor ? cursor : undefined, wholeRows: true });
  }

  /** Selects some columns of records that need not stand together. */
  selectScattered(items: readonly T[], columns: readonly string[], cursor: CellPosition): void {
    this.#change(null, () => {
      this.cells.assign(items, this.rules.wholeRows ? undefined : columns);
      this.cursor.moveTo(cursor);
    });
  }

  /** Catches up with the model and the view. Returns true if something else has moved the current item. */
  sync(modelChanged: boolean): boolean {
    const { cells, cursor } = this;
    const { view, host } = this.#model;
    const rules = this.#readRules();
    const isNewView = view !== this.#view;
    const startsOver = isNewView || rules !== this.rules;
    this.#view = view;
    this.rules = rules;
    const hadRecords = this.#recordCount;
    if (startsOver) {
      cells.clear();
      this.range = null;
    } else if (modelChanged) this.#relocateRange();

    const moved = cursor.sync(modelChanged, isNewView);
    const item = view.currentItem;
    // When fresh data drops the current record, the others stay selected.
    const isNews = item === null ? moved && !modelChanged : moved || startsOver;
    const follows = isNews && rules.selects && this.followsCursor;
    if (follows) {
      cells.clear();
      this.#anchor = undefined;
      this.range = null;
      this.#isWholeRows = !!rules.wholeRows;
      if (cursor.isPlaced && this.#model.rowAt(cursor.row).kind === 'data') {
        const { row } = cursor;
        this.range = rules.wholeRows ? { row, col: 0, row2: row, col2: this.#model.lastCol } : rangeBetween(cursor);
        cells.setOpenRange(this.range, this.#isWholeRows);
      } else if (item !== null)
        cells.assign([item], rules.wholeRows ? undefined : this.#model.columns.visible[cursor.col]?.name);
    }
    if (follows || modelChanged || startsOver) this.#recordCount = cells.recordCount;
    if (follows || hadRecords !== this.#recordCount) host.selectionChanged({ selection: this.range });
    return moved && cursor.isPlaced;
  }

  /** Selects just these records, the first of which becomes the current item. */
  #hold(items: readonly T[]): void {
    this.#change(null, () => {
      this.cells.assign(items);
      if (this.followsCursor) this.cursor.moveToItem(items[0] ?? null);
    });
  }

  /** The line for a new record holds nothing, nor does a detail, so a range of several rows stops short of them. */
  #withoutNewLine(range: CellRange): CellRange {
    const inwards = (end: number, other: number): number => {
      const { kind, ownsInput } = this.#model.rowAt(end);
      return (kind === 'new' || ownsInput) && end !== other ? inwards(end + Math.sign(other - end), other) : end;
    };
    return { ...range, row: inwards(range.row, range.row2), row2: inwards(range.row2, range.row) };
  }

  #readRules(): SelectionRules {
    const { element, warn } = this.#model.host;
    const known = Object.hasOwn(SELECTION_RULES, element.selectionMode);
    if (!known)
      warn(`selection-mode="${element.selectionMode}" is not one of ${Object.keys(SELECTION_RULES).join(', ')}.`);
    const rules = SELECTION_RULES[known ? element.selectionMode : 'cell-range'];
    return element.selectionCheckboxes && rules.selects ? SELECTION_RULES[rules.extends ? 'list-box' : 'row'] : rules;
  }

  /** Finds the range again after rows or columns have moved, the same way round. Scattered, it is no range any more. */
  #relocateRange(): void {
    const before = this.range;
    const now = this.cells.openRange();
    this.range = now ?? null;
    if (!now || !before) return;
    const [row, row2] = before.row > before.row2 ? [now.row2, now.row] : [now.row, now.row2];
    const [col, col2] = before.col > before.col2 ? [now.col2, now.col] : [now.col, now.col2];
    this.range = { row, col, row2, col2 };
  }

  #change(range: CellRange | null, apply: () => void): boolean {
    const { host } = this.#model;
    if (!host.selectionChanging({ selection: range })) return false;
    // Rows that were ticked before a sort scattered them are not the open range, and must not be replaced with it.
    if (!this.range) this.cells.settle();
    this.range = range;
    this.#anchor = undefined;
    apply();
    this.#recordCount = this.cells.recordCount;
    host.element.requestUpdate();
    host.selectionChanged({ selection: range });
    return true;
  }
}
