import { showsInGroups } from '../columns/group-columns.js';
import type { ColumnSpan } from '../grid-extension.js';
import type { RecordPlan } from './record-plan.js';

/** The least that a group row's label gets beside an aggregate. With less, the aggregate moves down a line. */
const MIN_LABEL_WIDTH = 160;

/** The rectangle of one cell in a row, which covers the columns from `col` to `last`. The ends are not included. */
export interface Box {
  readonly col: number;
  readonly last: number;
  /** In pixels from the start of the row. */
  readonly left: number;
  readonly right: number;
  /** In lines. */
  readonly top: number;
  readonly bottom: number;
}

/** The cells of one kind of row, in the order of their columns. */
export interface RowShape {
  readonly lineCount: number;
  readonly boxes: readonly Box[];
}

export const boxOf = ({ boxes }: RowShape, col: number): Box | undefined => boxes.find(({ last }) => last >= col);

/** Each cell where the plan has it. `edges` are those of the slots. */
export function recordShape<T>({ cells, lineCount }: RecordPlan<T>, edges: readonly number[]): RowShape {
  const boxes = cells.map(({ start, end, top, bottom }, col) => ({
    col,
    last: col,
    left: edges[start],
    right: edges[end],
    top,
    bottom,
  }));
  return { lineCount, boxes };
}

/** A row whose cells span columns. It is one line high where no cell is left below another. */
export function spannedShape(record: RowShape, spanAt: (col: number) => ColumnSpan): RowShape {
  const boxes: Box[] = [];
  for (let col = 0; col < record.boxes.length;) {
    const [, last] = spanAt(col);
    const covered = record.boxes.slice(col, last + 1);
    const [left, top] = (['left', 'top'] as const).map((side) => Math.min(...covered.map((box) => box[side])));
    const [right, bottom] = (['right', 'bottom'] as const).map((side) => Math.max(...covered.map((box) => box[side])));
    boxes.push({ col, last, left, right, top, bottom });
    col = last + 1;
  }
  return boxes.some(({ top }) => top)
    ? { lineCount: record.lineCount, boxes }
    : { lineCount: 1, boxes: boxes.map((box) => ({ ...box, bottom: 1 })) };
}

/** The columns that have a cell in a group row: the first for the label, and those with something to show. */
export const groupRowColumns = <T>({ cells }: RecordPlan<T>): number[] =>
  cells.flatMap((cell, col) => (!col || showsInGroups(cell.column.options) ? col : []));

/** A group's label, and each aggregate above its own cells, on as few lines as keep them apart. */
export function groupRowShape(record: RowShape, cols: readonly number[]): RowShape {
  if (!cols.length) return record;
  const [label, ...totals] = cols.map((col, at) => ({
    ...record.boxes[col],
    last: (cols[at + 1] ?? record.boxes.length) - 1,
  }));
  const placed = [{ ...label, right: label.left + MIN_LABEL_WIDTH, top: 0, bottom: 1 }];
  for (const box of totals) {
    const above = placed.filter(({ left, right }) => left < box.right && box.left < right);
    const top = Math.max(0, ...above.map(({ bottom }) => bottom));
    placed.push({ ...box, top, bottom: top + 1 });
  }
  const beside = placed.slice(1).filter(({ top }) => !top);
  placed[0].right = Math.min(Math.max(...record.boxes.map(({ right }) => right)), ...beside.map(({ left }) => left));
  return { lineCount: Math.max(...placed.map(({ bottom }) => bottom)), boxes: placed };
}
