export interface CellPosition {
  readonly row: number;
  readonly col: number;
}

/** The cells from `row`, `col`, where the range was begun, to `row2`, `col2`, both included. */
export interface CellRange extends CellPosition {
  readonly row2: number;
  readonly col2: number;
}

export const rangeBetween = ({ row, col }: CellPosition, end: CellPosition = { row, col }): CellRange => ({
  row,
  col,
  row2: end.row,
  col2: end.col,
});

/** The same cells, from the first corner to the last. */
export const ordered = ({ row, col, row2, col2 }: CellRange): CellRange => ({
  row: Math.min(row, row2),
  col: Math.min(col, col2),
  row2: Math.max(row, row2),
  col2: Math.max(col, col2),
});

export const isSameRange = (a: CellRange | null, b: CellRange | null): boolean =>
  a?.row === b?.row && a?.col === b?.col && a?.row2 === b?.row2 && a?.col2 === b?.col2;

export const isBetween = (value: number, a: number, b: number): boolean =>
  value >= Math.min(a, b) && value <= Math.max(a, b);
