import { clamp, lastAtOrBelow } from '../../../ui/scroll/search.js';
import type { ColumnSpan } from '../grid-extension.js';
import { shareWidth } from './column-width.js';
import type { ResolvedColumn } from './resolved-column.js';

/** The cells before the first column: `row-header`, `checkbox`, or an extension's own. Their `col` is negative. */
export type LeadKind = string;

export interface Lead {
  readonly kind: LeadKind;
  readonly width: number;
}

/** The place of one cell in a drawn row. */
export interface Track<T> {
  readonly col: number;
  readonly span: number;
  readonly source: ResolvedColumn<T> | LeadKind;
  readonly left: number;
  readonly width: number;
  /** The width of the undrawn columns just before it. */
  readonly gap: number;
  readonly frozen: boolean;
  readonly isFrozenEdge: boolean;
  /** For a cell that stays at the end edge: how far it stands from each side of the viewport. */
  readonly insets?: readonly [start: number, end: number];
  /** In a row of several lines: its CSS `grid-row`, and more class names, each after a space. */
  readonly gridRow?: string;
  readonly look?: string;
}

/** Frozen columns give way once they would leave less than this to scroll in. */
export const MIN_SCROLLING_WIDTH = 80;
/** Columns are drawn this far beyond what is seen. */
export const DRAWN_MARGIN = 120;

/** Where the columns stand, measured from the start edge in either direction of writing. */
export class ColumnLayout<T> {
  columns: readonly ResolvedColumn<T>[] = [];
  leads: readonly Lead[] = [];
  frozenCount = 0;
  frozenWidth = 0;
  /** The first of the columns that stay at the end edge, and their width. */
  endStart = Infinity;
  endWidth = 0;
  totalWidth = 0;
  /** The width to ask of a parent that shrinks to fit. */
  naturalWidth = 0;
  viewportWidth = 0;

  /** `columns` must have their widths, apart from those that take stars. */
  arrange(columns: readonly ResolvedColumn<T>[], leads: readonly Lead[], frozen: number, viewportWidth: number): void {
    const leadWidth = leads.reduce((sum, { width }) => sum + width, 0);
    const starred = columns.filter(({ stars }) => stars);
    const fixedWidth = columns.reduce((sum, { stars, width }) => sum + (stars ? 0 : width), leadWidth);
    shareWidth(starred, viewportWidth - fixedWidth);
    let left = (this.frozenWidth = leadWidth);
    this.frozenCount = 0;
    for (const column of columns) {
      column.left = left;
      left += column.width;
      if (column.index < frozen && left <= viewportWidth - MIN_SCROLLING_WIDTH) {
        this.frozenCount++;
        this.frozenWidth = left;
      }
    }
    this.endStart = columns.length;
    this.endWidth = 0;
    for (const column of columns.toReversed()) {
      const room = viewportWidth - this.frozenWidth - this.endWidth - MIN_SCROLLING_WIDTH;
      if (column.pinned !== 'end' || column.width > room) break;
      this.endStart--;
      this.endWidth += column.width;
    }
    this.columns = columns;
    this.leads = leads;
    this.totalWidth = left;
    this.viewportWidth = viewportWidth;
    this.naturalWidth = starred.reduce((sum, column) => sum + column.limit(160 * column.stars), fixedWidth);
  }

  /** How far the columns can scroll. */
  get overflow(): number {
    return Math.max(0, this.totalWidth - this.viewportWidth);
  }

  stays(col: number): boolean {
    return col < this.frozenCount || col >= this.endStart;
  }

  /** Where a column's start or end is seen, from the viewport's start edge. What has scrolled out of sight is at the nearest edge. */
  edgeOf(col: number, isEnd: boolean, scrolled: number): number {
    const x = this.columns[col].left + (isEnd ? this.columns[col].width : 0);
    if (this.stays(col)) return col < this.frozenCount ? x : x - this.overflow;
    return clamp(x - scrolled, this.frozenWidth, this.viewportWidth - this.endWidth);
  }

  /** The column at a distance from the start of the row, or the nearest one. Leads give negative numbers. */
  columnAt(x: number): number {
    const { columns } = this;
    const col = lastAtOrBelow(columns.length, (index) => columns[index].left, x);
    return col >= 0 ? col : this.leadAt(x);
  }

  /** Likewise among the leads. With none, it is the first column. */
  leadAt(x: number): number {
    const { leads } = this;
    return leads.slice(0, -1).filter(({ width }) => (x -= width) >= 0).length - leads.length;
  }

  /** The columns to draw, in order: the frozen ones, those in sight, and the `pinned` ones wherever they are. */
  columnsInSight(scrolled: number, pinned: readonly number[]): number[] {
    const cols = new Set(pinned);
    for (let col = -this.leads.length; col < this.frozenCount; col++) cols.add(col);
    for (let col = this.endStart; col < this.columns.length; col++) cols.add(col);
    const last = this.columnAt(scrolled + this.viewportWidth + DRAWN_MARGIN);
    for (let col = this.columnAt(Math.max(0, scrolled + this.frozenWidth - DRAWN_MARGIN)); col <= last; col++)
      cols.add(col);
    return [...cols].filter((col) => col < this.columns.length).sort((a, b) => a - b);
  }

  tracksFor(cols: readonly number[], spanAt?: (col: number) => ColumnSpan): Track<T>[] {
    const { columns, leads, frozenCount } = this;
    const tracks: Track<T>[] = [];
    let reached = 0;
    let next = -Infinity;
    for (const wanted of cols) {
      if (wanted < next) continue;
      const [col, last] = spanAt && wanted >= 0 ? spanAt(wanted) : [wanted, wanted];
      const lead = col < 0 ? leads[leads.length + col] : undefined;
      const left = lead ? reached : columns[col].left;
      const width = lead?.width ?? columns[last].left + columns[last].width - left;
      const source = lead?.kind ?? columns[col];
      const isAtEnd = col >= this.endStart;
      const isFrozenEdge = isAtEnd ? col === this.endStart : frozenCount > 0 && last === frozenCount - 1;
      tracks.push({
        col,
        span: last - col + 1,
        source,
        left,
        width,
        // A sticky cell cannot move back over its own margin, so one at the end is held from both sides instead.
        gap: isAtEnd ? 0 : left - reached,
        frozen: isAtEnd || last < frozenCount,
        isFrozenEdge,
        insets: isAtEnd ? [left - this.overflow, this.totalWidth - left - width] : undefined,
      });
      reached = left + width;
      next = last + 1;
    }
    return tracks;
  }

  /** The least scrolling that shows the whole column, or the start of one that is too wide. */
  scrollToShow(col: number, scrolled: number): number {
    const column = this.columns[col];
    if (!column || this.stays(col)) return scrolled;
    const start = column.left - this.frozenWidth;
    return clamp(scrolled, Math.min(start, column.left + column.width + this.endWidth - this.viewportWidth), start);
  }
}
