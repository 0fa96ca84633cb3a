import { forEachIndex } from '../../../engine/tasks/chunks.js';
import { runSliced } from '../../../engine/tasks/task.js';
import { CellWriter } from './cell-writer.js';
import type { Gesture } from './gestures.js';
import { checkCellCount } from './limits.js';
import { rangeAround, type Place } from './place.js';

/** Empties the selected cells. */
export async function clear<T>(gesture: Gesture<T>, place: Place<T>): Promise<void> {
  const { host, model } = gesture.core;
  const columns = place.selectedColumns.filter(({ binding }) => binding !== undefined);
  checkCellCount(host, place.selectedCount * columns.length);
  const lines = place.selectedLines();
  if (!lines.length || !columns.length || !(await gesture.makeWay(lines))) return;
  const range = rangeAround(lines, columns);
  if (!host.editEvents.clearing({ range })) return;
  const writer = new CellWriter(model);
  const values = columns.map((column) => writer.valuesOf(column));
  const clearRow = (row: number): void => {
    const line = lines[row];
    for (const each of values) if (place.isSelected(line.itemIndex ?? -1, each.column.name)) writer.put(line, each, '');
  };
  await runSliced(forEachIndex(lines.length, clearRow));
  const outcome = await writer.write();
  await model.view.updateComplete;
  host.editEvents.cleared(gesture.report('cellsCleared', range, outcome));
}
