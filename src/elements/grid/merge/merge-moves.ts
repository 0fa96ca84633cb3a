import { clamp } from '../../../ui/scroll/search.js';
import type { GridCore } from '../grid-core.js';
import type { MergedCells } from '../paint/paint-hooks.js';
import { isSameRange, ordered, rangeBetween, type CellPosition, type CellRange } from '../selection/cell-range.js';
import { isSingle, type Merge, type MergeMap } from './merge-map.js';

/** The sides of a range are searched for merged cells over no more rows than this. */
const MAX_SIDE_ROWS = 500;
/** Merges that overlap like bricks would each pull in the next, to the end of the data. */
const MAX_WIDENINGS = 20;
/** More than an entry may be written to. */
const MAX_SHARING = 100_001;

const isSameCell = (a: CellPosition, b: CellPosition): boolean => a.row === b.row && a.col === b.col;

/** Makes the selection, the cursor and an entry treat a merged cell as one. */
export class MergeMoves<T> implements MergedCells {
  readonly #core: GridCore<T>;
  readonly #map: () => MergeMap<T>;
  /** The range as the user made it, to go on from, and as it was widened. */
  #last?: { readonly asked: CellRange; readonly widened: CellRange };
  /** Where keys lately led into the page's own ranges, which are left in the same row or column. The latest is first. */
  #entries: readonly CellPosition[] = [];

  constructor(core: GridCore<T>, map: () => MergeMap<T>) {
    this.#core = core;
    this.#map = map;
  }

  widen(range: CellRange, isExtending: boolean): CellRange {
    const { row, col } = isExtending ? this.#askedFor(range) : range;
    const asked = { ...range, row, col };
    this.#last = { asked, widened: this.#around(asked) };
    return this.#last.widened;
  }

  homeOf(cell: CellPosition): CellPosition {
    const { model } = this.#core;
    if (!model.columns.visible[cell.col]) return cell;
    return this.#map().rules.ownRange(model.rowAt(cell.row), cell.col) ?? cell;
  }

  sharing({ row, col }: CellPosition): CellRange | undefined {
    const merge = this.#map().wholeAt(this.#core.model.rowAt(row), col, MAX_SHARING);
    return merge.isOwn || isSingle(merge) ? undefined : merge;
  }

  /** Steps over the merged cell that a key leaves. */
  move(to: CellPosition, from: CellPosition, event: KeyboardEvent): CellPosition {
    const { model, selection } = this.#core;
    const { rules, range } = selection;
    if (event.shiftKey && event.key.startsWith('Arrow') && range && rules.extends && !rules.wholeRows && from.row >= 0)
      return this.#extend(range, to, from);
    const merge = this.#at(from);
    const entry = (merge.isOwn && this.#entries.find((cell) => isSameCell(this.homeOf(cell), from))) || from;
    let { row, col } = to;
    const isInside = row >= merge.row && row <= merge.row2 && col >= merge.col && col <= merge.col2;
    // Where rows are what is selected, no record is passed over.
    if (isInside && row !== from.row && event.key !== 'Tab' && (merge.isOwn || !rules.wholeRows)) {
      const isArrow = event.key.startsWith('Arrow');
      const past = row > from.row ? merge.row2 + 1 : merge.row - 1;
      const canPass = isArrow ? past >= model.firstRow && past <= model.lastRow : past >= 0 && past < model.rows.count;
      if (merge.isOwn || !event.key.startsWith('Page'))
        row = canPass ? past : merge.isOwn ? from.row : row > from.row ? merge.row2 : merge.row;
    }
    if (event.key === 'Tab' || row === from.row) row = clamp(row + entry.row - from.row, model.firstRow, model.lastRow);
    else if (col === from.col) col = entry.col;
    this.#entries = [{ row, col }, entry];
    return { row, col };
  }

  /** Goes on until the range changes, since a corner that stays inside a merged cell would be put back. */
  #extend(range: CellRange, to: CellPosition, from: CellPosition): CellPosition {
    const { rows, lastCol } = this.#core.model;
    const [rowStep, colStep] = [Math.sign(to.row - from.row), Math.sign(to.col - from.col)];
    const anchor = this.#askedFor(range);
    const { col, col2 } = ordered(range);
    let end = { row: rowStep ? to.row : anchor.row2, col: colStep ? to.col : anchor.col2 };
    for (let tries = 0; tries < MAX_WIDENINGS && end.row >= 0 && end.row < rows.count; tries++) {
      if (!isSameRange(ordered(this.#around(rangeBetween(anchor, end))), ordered(range))) break;
      const { row } = end;
      const merges = rowStep ? Array.from({ length: col2 - col + 1 }, (_, at) => this.#at({ row, col: col + at })) : [];
      const past =
        rowStep > 0
          ? Math.max(row, ...merges.map((merge) => merge.row2))
          : Math.min(row, ...merges.map((merge) => merge.row));
      // Coming back, the range shrinks as soon as it has left the merges that reach beyond this row.
      const beyond = merges.filter((merge) => (rowStep > 0 ? merge.row < row : merge.row2 > row));
      const next = beyond.length ? past + rowStep : row + rowStep;
      end = { row: clamp(next, 0, rows.count - 1), col: clamp(end.col + colStep, 0, lastCol) };
    }
    return end;
  }

  #askedFor(range: CellRange): CellRange {
    return this.#last && isSameCell(this.#last.widened, range) ? this.#last.asked : range;
  }

  #at({ row, col }: CellPosition): Merge {
    return this.#map().at(this.#core.model.rowAt(row), col, 'gesture');
  }

  /** The least range around one that cuts through no merged cell, the same way round. */
  #around(range: CellRange): CellRange {
    let wide = ordered(range);
    for (let round = 0; round < MAX_WIDENINGS; round++) {
      const before = wide;
      for (const cell of this.#edgeOf(before)) {
        const { row, col, row2, col2 } = this.#at(cell);
        wide = {
          row: Math.min(row, wide.row),
          col: Math.min(col, wide.col),
          row2: Math.max(row2, wide.row2),
          col2: Math.max(col2, wide.col2),
        };
      }
      if (isSameRange(wide, before)) break;
    }
    const [row, row2] = range.row > range.row2 ? [wide.row2, wide.row] : [wide.row, wide.row2];
    const [col, col2] = range.col > range.col2 ? [wide.col2, wide.col] : [wide.col, wide.col2];
    return { row, col, row2, col2 };
  }

  *#edgeOf({ row, col, row2, col2 }: CellRange): Generator<CellPosition> {
    for (const edge of new Set([row, row2])) for (let at = col; at <= col2; at++) yield { row: edge, col: at };
    if (row2 - row > MAX_SIDE_ROWS) return;
    for (const edge of new Set([col, col2])) for (let at = row + 1; at < row2; at++) yield { row: at, col: edge };
  }
}
