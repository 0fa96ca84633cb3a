import { forEachIndex } from '../../../engine/tasks/chunks.js';
import { runSliced } from '../../../engine/tasks/task.js';
import { transferTexts } from '../../../ui/texts/transfer.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import type { GridCore } from '../grid-core.js';
import type { CellRange } from '../selection/cell-range.js';
import { CellWriter } from './cell-writer.js';
import { readBlock, type Flavours } from './clipboard-block.js';
import type { Gesture } from './gestures.js';
import { checkCellCount, MAX_TEXT_LENGTH } from './limits.js';
import { rangeAround, type Line, type Place } from './place.js';

/** Where a block goes. It is `height` by `width` cells, which may be more than the lines and columns that there are. */
interface Target<T> {
  readonly lines: Line<T>[];
  readonly columns: readonly ResolvedColumn<T>[];
  readonly height: number;
  readonly width: number;
  readonly range: CellRange;
  /** Only the selected cells among them are written. */
  readonly isScattered?: boolean;
}

const widthOf = (texts: string[][]): number => texts.reduce((widest, row) => Math.max(widest, row.length), 0);

/** As many whole blocks as fit, and at least one. */
const tiled = (room: number, size: number): number => Math.max(1, Math.floor(room / size)) * size;

function findTarget<T>({ host, selection }: GridCore<T>, place: Place<T>, texts: string[][]): Target<T> | undefined {
  const { rows, range, selectedCount, selectedColumns } = place;
  const blockWidth = widthOf(texts);
  // A header, a footer or a detail is no place to paste at, unless there is no other.
  const isOnRow = range.row >= 0 && range.row < rows.count && !rows.at(range.row).ownsInput;
  if (!blockWidth || !place.columns.length || (!isOnRow && !selectedCount && place.countBetween(0, rows.count - 1)))
    return undefined;

  // Where rows are selected whole, the selection says nothing of columns. The focus does, unless whole rows are pasted.
  const { wholeRows } = selection.rules;
  const col = !wholeRows ? range.col : blockWidth < place.columns.length ? place.cursorCol : 0;
  const width = wholeRows ? blockWidth : tiled(range.col2 - col + 1, blockWidth);
  const columns = place.columns.slice(col, col + width);
  if (
    place.isScattered &&
    selectedCount % texts.length === 0 &&
    (wholeRows || selectedColumns.length % blockWidth === 0)
  ) {
    const spread = wholeRows ? { columns, width } : { columns: selectedColumns, width: selectedColumns.length };
    checkCellCount(host, selectedCount * spread.width);
    const lines = place.selectedLines();
    if (!lines.length) return undefined;
    return { ...spread, lines, height: lines.length, range: rangeAround(lines, spread.columns), isScattered: true };
  }

  const isOnNewLine = isOnRow && rows.at(range.row).kind === 'new';
  const height = tiled(isOnRow ? place.countBetween(range.row, range.row2) : 0, texts.length);
  checkCellCount(host, height * width);
  const lines = isOnRow && !isOnNewLine ? place.linesBetween(range.row, Infinity, height) : [];
  const row = lines[0]?.index ?? Math.max(0, range.row);
  const row2 = (lines.at(-1)?.index ?? row - 1) + height - lines.length;
  return { lines, columns, height, width, range: { row, col, row2, col2: col + width - 1 } };
}

const textOf = (cell: unknown): string => (typeof cell === 'string' ? cell : String(cell ?? ''));

export async function paste<T>(gesture: Gesture<T>, place: Place<T>, flavours: Flavours): Promise<void> {
  const { core } = gesture;
  const { host, model } = core;
  const events = host.editEvents;
  if (flavours.text.length > MAX_TEXT_LENGTH) {
    throw new RangeError(host.translator(transferTexts)('tooLongToPaste', { limit: MAX_TEXT_LENGTH }));
  }
  const { texts, exactAt } = await runSliced(readBlock(flavours));
  const asked = findTarget(core, place, texts);
  if (!asked || !(await gesture.makeWay(asked.lines, asked.height > asked.lines.length))) return;
  // The values behind the texts hold only for those that a listener leaves as they are.
  const detail = { range: asked.range, cells: exactAt ? texts.map((row) => [...row]) : texts };
  const [askedHeight, askedWidth] = [texts.length, widthOf(texts)];
  if (!events.pasting(detail)) return;
  const { cells } = detail;
  const blockWidth = widthOf(cells);
  const target = cells.length === askedHeight && blockWidth === askedWidth ? asked : findTarget(core, place, cells);
  if (!target) return;

  const { lines, columns, height, width, range } = target;
  const { view } = model;
  const hasText = (row: number): boolean => cells[row % cells.length].some((cell) => textOf(cell).trim());
  let count = 0;
  for (let row = lines.length; row < height; row++) if (hasText(row)) count++;
  const isAtEnd = place.isLastPage || !lines.length;
  const adds = count > 0 && host.element.allowAddNew && view.canAddAndRemove && isAtEnd && events.rowAdding({ count });
  const added: T[] = [];
  const writer = new CellWriter(model);
  const values = columns.map((column) => writer.valuesOf(column));

  const pasteRow = (row: number): void => {
    const from = row % cells.length;
    const index = range.row2 + 1 - height + row;
    let line = lines.at(row);
    if (!line && adds && hasText(row)) added.push((line = { index, item: view.createItem() }).item);
    const source = cells[from];
    for (let col = 0; col < width; col++) {
      const at = col % blockWidth;
      // A short row leaves the rest of its record as it is.
      if (at >= source.length) continue;
      const text = textOf(source[at]);
      if (!line || col >= columns.length) {
        if (text.trim())
          writer.refuse(line ?? { index }, columns.at(col), text, line ? 'refusedNoColumn' : 'refusedNoRow');
      } else if (!target.isScattered || place.isSelected(line.itemIndex ?? -1, columns[col].name)) {
        writer.put(line, values[col], text, exactAt && text === texts[from]?.[at] ? exactAt(from, at) : undefined);
      }
    }
  };
  await runSliced(forEachIndex(height, pasteRow));
  const outcome = await writer.write(added);
  const arrived = outcome.added;
  if (arrived.length) events.rowAdded({ items: arrived });
  if (target.isScattered) await view.updateComplete;
  else await gesture.select([...lines.map(({ item }) => item), ...arrived], columns, range.row);
  events.pasted(gesture.report('cellsPasted', range, outcome));
}
