import type { ResolvedColumn } from './columns/resolved-column.js';
import type { GridModel } from './grid-model.js';
import type { GridRow } from './rows/row-model.js';
import type { CellPosition } from './selection/cell-range.js';

/** A column's place among the visible ones, or its name. */
export type ColumnReference = number | string;

export function findColumn<T>({ columns }: GridModel<T>, col: ColumnReference): ResolvedColumn<T> | undefined {
  const { all, visible } = columns;
  if (typeof col === 'number') return visible[col];
  return all.find(({ name }) => name === col) ?? all.find(({ binding }) => binding === col);
}

/** These three take what a caller gave, and refuse what the grid does not have. */
export function checkedColumn<T>(model: GridModel<T>, col: ColumnReference): ResolvedColumn<T> {
  const column = findColumn(model, col);
  if (column) return column;
  const names = model.columns.visible.map(({ name }) => name);
  throw new RangeError(
    `There is no column ${JSON.stringify(col)}: the grid shows ${names.length} (${names.slice(0, 20).join(', ')}).`,
  );
}

export function checkedRow<T>(model: GridModel<T>, row: number): GridRow<T> {
  if (Number.isInteger(row) && row >= 0 && row < model.rows.count) return model.rowAt(row);
  throw new RangeError(`There is no row ${row}: the grid has ${model.rows.count}, counted from 0.`);
}

export function checkedCell<T>(model: GridModel<T>, row: number, col: ColumnReference): CellPosition {
  const { index } = checkedColumn(model, col);
  if (index < 0) throw new RangeError(`The column "${col}" is hidden.`);
  return { row: checkedRow(model, row).index, col: index };
}
