/** How many of a group's slots, and of a record's lines, a cell asks for. */
export interface CellSize {
  readonly slots: number;
  readonly lines: number;
}

/** A cell's rectangle in its group. Slots are the group's own columns; the ends are not included. */
export interface CellArea {
  start: number;
  end: number;
  top: number;
  bottom: number;
}

const overlap = (a: CellArea, b: CellArea): boolean =>
  a.start < b.end && b.start < a.end && a.top < b.bottom && b.top < a.bottom;

export const linesIn = (areas: readonly CellArea[]): number => Math.max(1, ...areas.map(({ bottom }) => bottom));

/** Places cells one after another like words, passing over what taller ones have taken. None is wider than `slotCount`. */
export function flowCells(sizes: readonly CellSize[], slotCount: number): CellArea[] {
  const areas: CellArea[] = [];
  let [start, top] = [0, 0];
  for (const { slots, lines } of sizes) {
    for (; ; start++) {
      if (start + slots > slotCount) [start, top] = [0, top + 1];
      const area = { start, end: start + slots, top, bottom: top + lines };
      if (areas.some((other) => overlap(area, other))) continue;
      areas.push(area);
      break;
    }
  }
  return areas;
}

/** Grows the cells into the room that is left: along their lines first, and then down. Tells whether none is left. */
function stretch(areas: CellArea[], slotCount: number, lineCount: number): boolean {
  const limits = { start: 0, end: slotCount, bottom: lineCount };
  for (const edge of ['end', 'bottom', 'start'] as const) {
    for (const area of areas) {
      while (area[edge] !== limits[edge]) {
        const grown = { ...area, [edge]: area[edge] + (edge === 'start' ? -1 : 1) };
        if (areas.some((other) => other !== area && overlap(grown, other))) break;
        area[edge] = grown[edge];
      }
    }
  }
  const filled = areas.reduce((sum, { start, end, top, bottom }) => sum + (end - start) * (bottom - top), 0);
  return filled === slotCount * lineCount;
}

/** The areas of a group's cells in a record of `lineCount` lines, or undefined if their spans leave a hole all the same. */
export function tileCells(sizes: readonly CellSize[], slotCount: number, lineCount: number): CellArea[] | undefined {
  const areas = flowCells(sizes, slotCount);
  return stretch(areas, slotCount, lineCount) ? areas : undefined;
}
