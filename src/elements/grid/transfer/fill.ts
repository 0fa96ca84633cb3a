import { format } from '../../../engine/format/format.js';
import { forEachIndex } from '../../../engine/tasks/chunks.js';
import { runSliced, type Task } from '../../../engine/tasks/task.js';
import { isBlank } from '../../../engine/values/data-type.js';
import type { CellValues } from '../entry/cell-value.js';
import type { CellRange } from '../selection/cell-range.js';
import { CellWriter } from './cell-writer.js';
import { exactOf } from './exact-value.js';
import type { Gesture } from './gestures.js';
import { checkCellCount, MAX_CELLS } from './limits.js';
import type { Line, Place } from './place.js';
import { createSeries, type Filling, type FillMode, type Seed } from './series/series.js';

export interface FillRequest {
  readonly source: CellRange;
  /** The cells to write, along one side of the source. */
  readonly range: CellRange;
  readonly mode: FillMode;
}

function seedAt<T>({ item }: Line<T>, values: CellValues<T>): Seed<T> {
  const value = values.column.getValue(item);
  return { item, values, value, text: values.column.getText(item, value) };
}

function put<T>(writer: CellWriter<T>, line: Line<T>, values: CellValues<T>, { seed, next }: Filling<T>): void {
  if (!next) {
    const { value } = seed;
    writer.put(line, values, seed.text, seed.values === values ? { type: 'own', value } : exactOf(seed.values, value));
  } else if (next.type === 'string') writer.put(line, values, String(next.value));
  else {
    const { type, value } = next;
    writer.put(
      line,
      values,
      format(type === 'number' ? Number(value) : value, seed.values.spelling.format, seed.values.spelling),
      { type, value },
    );
  }
}

/** Fills down or up column by column, and sideways record by record. `selects` makes it all the selection afterwards. */
export async function fill<T>(
  gesture: Gesture<T>,
  place: Place<T>,
  request: FillRequest,
  selects: boolean,
): Promise<void> {
  const { host, model } = gesture.core;
  const { source, range, mode } = request;
  const isVertical = range.col === source.col;
  const isBackwards = range.row < source.row || range.col < source.col;
  const [row, row2] = [Math.min(source.row, range.row), Math.max(source.row2, range.row2)];
  const columns = place.columns.slice(Math.min(source.col, range.col), Math.max(source.col2, range.col2) + 1);
  for (const each of [source, range])
    checkCellCount(host, place.countBetween(each.row, each.row2) * (each.col2 - each.col + 1));
  const [from, to] = [source, range].map((each) => place.linesBetween(each.row, each.row2));
  if (!from.length || !to.length || !(await gesture.makeWay(to)) || !host.editEvents.filling({ source, range })) return;

  const writer = new CellWriter(model);
  const [fromValues, toValues] = [source, range].map(({ col, col2 }) =>
    place.columns.slice(col, col2 + 1).map((column) => writer.valuesOf(column)),
  );
  const first = isBackwards ? -(isVertical ? to : toValues).length : (isVertical ? from : fromValues).length;
  function* gather(): Task<void> {
    const down: ((position: number) => Filling<T>)[] = [];
    for (const values of isVertical ? fromValues : []) {
      down.push(
        createSeries(
          from.map((line) => seedAt(line, values)),
          mode,
        ),
      );
      yield;
    }
    yield* forEachIndex(to.length, (index) => {
      const line = to[index];
      const across = isVertical
        ? undefined
        : createSeries(
            fromValues.map((values) => seedAt(line, values)),
            mode,
          );
      toValues.forEach((values, col) => put(writer, line, values, across?.(first + col) ?? down[col](first + index)));
    });
  }
  await runSliced(gather());
  const outcome = await writer.write();
  if (selects)
    await gesture.select(
      place.linesBetween(row, row2).map(({ item }) => item),
      columns,
      row,
      false,
    );
  else await model.view.updateComplete;
  host.editEvents.filled(gesture.report('cellsFilled', range, outcome));
}

/** Ctrl+D and Ctrl+R copy the selection's first row or column over the rest or, where it has just one, the one before. */
export function requestByKey<T>(place: Place<T>, isDown: boolean): FillRequest | undefined {
  const { range } = place;
  if (range.row < 0 || range.row2 >= place.rows.count) return undefined;
  if (!isDown) {
    const col = range.col === range.col2 ? range.col - 1 : range.col;
    return col < 0
      ? undefined
      : { source: { ...range, col, col2: col }, range: { ...range, col: col + 1 }, mode: 'copy' };
  }
  const [top, second] = place.linesBetween(range.row, range.row2, 2);
  let row = second ? top.index : range.row - 1;
  while (row >= 0 && !place.lineAt(row)) row--;
  if (row < 0 || !top) return undefined;
  return { source: { ...range, row, row2: row }, range: { ...range, row: (second ?? top).index }, mode: 'copy' };
}

/**
 * A double-click fills down as far as the selection's own columns stay empty, or stay full. Empty ones stop where the
 * column beside them does.
 */
export function* requestToEnd<T>(place: Place<T>, mode: FillMode): Task<FillRequest | undefined> {
  const { range: source, columns } = place;
  const [next] = place.linesBetween(source.row2 + 1, Infinity, 1);
  if (!next) return undefined;
  const own = columns.slice(source.col, source.col2 + 1);
  const isEmpty = ({ item }: Line<T>): boolean => own.every((column) => isBlank(column.getValue(item)));
  const fillsGap = isEmpty(next);
  const guide = [columns[source.col - 1], columns[source.col2 + 1]].find(
    (column) => column && !isBlank(column.getValue(next.item)),
  );
  let row2 = next.index;
  for (let index = row2, count = 0; index < place.rows.count && count <= MAX_CELLS; index++) {
    const line = place.lineAt(index);
    if (!line) continue;
    if (isEmpty(line) !== fillsGap || (fillsGap && guide && isBlank(guide.getValue(line.item)))) break;
    row2 = index;
    if (++count % 2000 === 0) yield;
  }
  return { source, range: { ...source, row: next.index, row2 }, mode };
}
