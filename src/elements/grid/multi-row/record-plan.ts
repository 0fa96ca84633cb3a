import type { ColumnGroupOptions } from '../columns/column-options.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import { flowCells, linesIn, tileCells, type CellArea, type CellSize } from './cell-flow.js';

const MAX_SPAN = 50;

export interface PlannedCell<T> extends CellArea {
  readonly column: ResolvedColumn<T>;
  readonly group: PlannedGroup;
}

export interface PlannedGroup {
  readonly header: string;
  /** The first and the last of its columns. */
  readonly first: number;
  readonly last: number;
  /** Its first slot, and the one after its last. */
  readonly start: number;
  readonly end: number;
}

/** Where each visible column's cell stands in a record. Slots are counted through all the groups. */
export interface RecordPlan<T> {
  readonly lineCount: number;
  readonly slotCount: number;
  readonly groups: readonly PlannedGroup[];
  readonly cells: readonly PlannedCell<T>[];
}

interface Block<T> {
  readonly options: ColumnGroupOptions<T> | undefined;
  readonly columns: ResolvedColumn<T>[];
}

type Warn = (message: string) => void;

function readSpan(value: unknown, name: string, owner: string, warn: Warn): number | undefined {
  const span = Number(value);
  if (value === undefined || value === null) return undefined;
  if (Number.isInteger(span) && span >= 1 && span <= MAX_SPAN) return span;
  warn(`${owner}: ${name} must be a whole number from 1 to ${MAX_SPAN}, not ${String(value)}, so it is ignored.`);
  return undefined;
}

function measure<T>(
  { options, columns }: Block<T>,
  warn: Warn,
): { header: string; slotCount: number; sizes: CellSize[] } {
  const header = options?.header ?? columns[0].header;
  const asked = columns.map(({ name, options: { colspan, rowspan } }) => ({
    slots: readSpan(colspan, 'colspan', `Column "${name}"`, warn) ?? 1,
    lines: readSpan(rowspan, 'rowspan', `Column "${name}"`, warn) ?? 1,
  }));
  const slotCount =
    readSpan(options?.colspan, 'colspan', `Cell group "${header}"`, warn) ??
    Math.max(...asked.map(({ slots }) => slots));
  const sizes = asked.map(({ slots, lines }, index) => {
    if (slots <= slotCount) return { slots, lines };
    warn(
      `Column "${columns[index].name}": colspan ${slots} is more than the ${slotCount} of its group "${header}", so it gets ${slotCount}.`,
    );
    return { slots: slotCount, lines };
  });
  return { header, slotCount, sizes };
}

/** A column that belongs to no group is a group of its own, and so are cells that are pinned away from theirs. */
export function planRecord<T>(columns: readonly ResolvedColumn<T>[], warn: Warn): RecordPlan<T> {
  const blocks: Block<T>[] = [];
  for (const column of columns) {
    const options = column.groups.at(-1);
    const last = blocks.at(-1);
    if (options && last?.options === options && last.columns[0].pinned === column.pinned) last.columns.push(column);
    else blocks.push({ options, columns: [column] });
  }
  const measures = blocks.map((block) => measure(block, warn));
  const lineCount = Math.max(1, ...measures.map(({ sizes, slotCount }) => linesIn(flowCells(sizes, slotCount))));
  const cells: PlannedCell<T>[] = [];
  let offset = 0;
  const groups = measures.map(({ header, slotCount, sizes }, index) => {
    let areas = tileCells(sizes, slotCount, lineCount);
    if (!areas) {
      warn(
        `Cell group "${header}": the spans of its cells leave a hole that none of them can fill. Change a span, or their order.`,
      );
      areas = flowCells(sizes, slotCount);
    }
    const group = {
      header,
      first: cells.length,
      last: cells.length + areas.length - 1,
      start: offset,
      end: offset + slotCount,
    };
    areas.forEach((area, at) => {
      cells.push({
        ...area,
        start: offset + area.start,
        end: offset + area.end,
        column: blocks[index].columns[at],
        group,
      });
    });
    offset += slotCount;
    return group;
  });
  return { lineCount, slotCount: offset, groups, cells };
}
