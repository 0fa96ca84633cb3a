import { lastAtOrBelow } from '../../../ui/scroll/search.js';
import { ColumnLayout, DRAWN_MARGIN, MIN_SCROLLING_WIDTH, type Lead, type Track } from '../columns/column-layout.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import type { GridModel } from '../grid-model.js';
import type { RowLines } from '../paint/paint-hooks.js';
import type { RowView } from '../paint/row-view.js';
import type { GridRow } from '../rows/row-model.js';
import { planRecord, type PlannedGroup, type RecordPlan } from './record-plan.js';
import { groupRowColumns, groupRowShape, recordShape, spannedShape, type Box, type RowShape } from './row-shapes.js';
import { fitTogether, SlotWidths } from './slot-widths.js';

const NO_SHAPE: RowShape = { lineCount: 1, boxes: [] };

const distanceTo = (value: number, start: number, end: number): number =>
  value < start ? start - value : value < end ? 0 : value - end + 1;

/** Lays a row out on several lines. Each cell is still one column of the grid, so all else works as in a plain one. */
export class RecordLayout<T> extends ColumnLayout<T> implements RowLines<T> {
  readonly #model: GridModel<T>;
  readonly #widths = new SlotWidths<T>();
  #planned?: { readonly columns: unknown; readonly plan: RecordPlan<T>; readonly inGroupRows: readonly number[] };
  /** Where each slot starts, and the last one ends. */
  #edges: readonly number[] = [];
  #record = NO_SHAPE;
  #groupRow = NO_SHAPE;
  /** Records all have the same tracks, so a recycled row need not place its cells again. */
  #drawn?: { readonly cols: unknown; readonly tracks: readonly Track<T>[] };

  constructor(model: GridModel<T>) {
    super();
    this.#model = model;
  }

  get plan(): RecordPlan<T> {
    return this.#plans.plan;
  }

  get groupRowColumns(): readonly number[] {
    return this.#plans.inGroupRows;
  }

  get lineCount(): number {
    return this.plan.lineCount;
  }

  override arrange(
    columns: readonly ResolvedColumn<T>[],
    leads: readonly Lead[],
    _frozen: number,
    viewportWidth: number,
  ): void {
    const { plan } = this;
    const leadWidth = leads.reduce((sum, { width }) => sum + width, 0);
    const edges = [leadWidth];
    for (const width of this.#widths.solve(plan, viewportWidth - leadWidth))
      edges.push(edges[edges.length - 1] + width);
    for (const { column, start, end } of plan.cells) {
      column.left = edges[start];
      column.width = edges[end] - edges[start];
    }
    this.columns = columns;
    this.leads = leads;
    this.viewportWidth = viewportWidth;
    this.totalWidth = edges[plan.slotCount];
    this.naturalWidth = leadWidth + this.#widths.naturalWidth;
    this.#edges = edges;
    this.#record = recordShape(plan, edges);
    this.#groupRow = groupRowShape(this.#record, this.groupRowColumns);
    this.#drawn = undefined;
    this.#freeze(plan.groups);
  }

  /** Has each resized cell remember the width that it has now, so that a stored state does not depend on the order of events. */
  settleWidths(): void {
    const { visible } = this.#model.columns;
    if (visible !== this.columns) return;
    this.arrange(visible, this.leads, 0, this.viewportWidth);
    for (const { memory, width } of visible) if (memory.resized) memory.resized = { ...memory.resized, width };
  }

  /** Cells share their slots, so one that is fitted keeps room for those above and below it. */
  fit(columns: readonly ResolvedColumn<T>[], measure: (columns: readonly ResolvedColumn<T>[]) => number[]): number[] {
    const { cells, slotCount } = this.plan;
    const groups = new Set(columns.map(({ index }) => cells[index]?.group));
    const sharing = cells.filter(({ group }) => groups.has(group));
    const needs = measure(sharing.map(({ column }) => column));
    const widthOf = fitTogether(slotCount, new Map(sharing.map((cell, at) => [cell, needs[at]])));
    return columns.map(({ index, width }) => (cells[index] ? widthOf(cells[index]) : width));
  }

  /** On the first line. */
  override columnAt(x: number): number {
    if (x < this.#edges[0]) return this.leadAt(x);
    return this.#record.boxes.findLast(({ top, left }) => !top && left <= x)?.col ?? 0;
  }

  columnIn({ cells }: RowView<T>, x: number, clientY: number): number | undefined {
    let least = Infinity;
    let nearest: number | undefined;
    for (const { track, element } of cells) {
      if (!track) continue;
      const { top, bottom } = element.getBoundingClientRect();
      const distance = distanceTo(x, track.left, track.left + track.width) + distanceTo(clientY, top, bottom);
      if (distance < least) [least, nearest] = [distance, track.col];
    }
    return nearest;
  }

  /** Whole groups are drawn, or left out. */
  override columnsInSight(scrolled: number, kept: readonly number[]): number[] {
    const { groups } = this.plan;
    const groupAt = (x: number): number => lastAtOrBelow(groups.length, (at) => this.#edges[groups[at].start], x);
    const first = groups[Math.max(0, groupAt(scrolled + this.frozenWidth - DRAWN_MARGIN))]?.first ?? 0;
    const last = groups[groupAt(scrolled + this.viewportWidth + DRAWN_MARGIN)]?.last ?? -1;
    const cols = Array.from({ length: this.leads.length + this.columns.length }, (_, at) => at - this.leads.length);
    return cols.filter((col) => this.stays(col) || (col >= first && col <= last) || kept.includes(col));
  }

  shapeOf(row: GridRow<T>): RowShape {
    if (row.kind === 'data' || row.kind === 'new') return this.#record;
    return row.kind === 'group' ? this.#groupRow : spannedShape(this.#record, (col) => this.#model.spanAt(row, col));
  }

  areSideBySide(col: number, next: number): boolean {
    const { [col]: a, [next]: b } = this.plan.cells;
    return a.end === b.start && a.top === b.top && a.bottom === b.bottom;
  }

  linesOf(row: GridRow<T>): number {
    return this.shapeOf(row).lineCount;
  }

  tracksOf(row: GridRow<T>, cols: readonly number[]): readonly Track<T>[] {
    const shape = this.shapeOf(row);
    if (shape !== this.#record) return this.#tracksIn(shape, cols);
    if (this.#drawn?.cols !== cols) this.#drawn = { cols, tracks: this.#tracksIn(shape, cols) };
    return this.#drawn.tracks;
  }

  get #plans(): { readonly plan: RecordPlan<T>; readonly inGroupRows: readonly number[] } {
    const { columns, host } = this.#model;
    if (this.#planned?.columns !== columns.visible) {
      const plan = planRecord(columns.visible, host.warn);
      this.#planned = { columns: columns.visible, plan, inGroupRows: groupRowColumns(plan) };
    }
    return this.#planned;
  }

  #freeze(groups: readonly PlannedGroup[]): void {
    const edges = this.#edges;
    const room = this.viewportWidth - MIN_SCROLLING_WIDTH;
    const pinOf = ({ first }: PlannedGroup): unknown => this.columns[first].pinned;
    const { frozenColumns } = this.#model.host.element;
    const frozen = groups.findLast(
      (group, at) => (pinOf(group) === 'start' || (!pinOf(group) && at < frozenColumns)) && edges[group.end] <= room,
    );
    this.frozenCount = frozen ? frozen.last + 1 : 0;
    this.frozenWidth = edges[frozen?.end ?? 0];
    const atEnd = groups.find(
      (group) => pinOf(group) === 'end' && this.totalWidth - edges[group.start] <= room - this.frozenWidth,
    );
    this.endStart = atEnd?.first ?? this.columns.length;
    this.endWidth = atEnd ? this.totalWidth - edges[atEnd.start] : 0;
  }

  #tracksIn({ boxes, lineCount }: RowShape, cols: readonly number[]): Track<T>[] {
    const leads = this.tracksFor(cols.filter((col) => col < 0));
    const drawn = boxes.filter(({ col, last }) => cols.some((other) => other >= col && other <= last));
    return [
      ...leads.map((track) => ({ ...track, gap: track.left, gridRow: `1 / ${lineCount + 1}` })),
      ...drawn.map((box) => this.#trackOf(box)),
    ];
  }

  #trackOf({ col, last, left, right, top, bottom }: Box): Track<T> {
    const { frozenWidth, totalWidth, endWidth } = this;
    const isAtEnd = col >= this.endStart;
    const isAtStart = col < this.frozenCount && right <= frozenWidth;
    const isFrozenEdge = isAtEnd ? left === totalWidth - endWidth : isAtStart && right === frozenWidth;
    const { group } = this.plan.cells[col];
    const endsGroup = right >= this.#edges[group.end];
    return {
      col,
      span: last - col + 1,
      source: this.columns[col],
      left,
      width: right - left,
      gap: isAtEnd ? 0 : left,
      frozen: isAtStart || isAtEnd,
      isFrozenEdge,
      insets: isAtEnd ? [left - this.overflow, totalWidth - right] : undefined,
      gridRow: `${top + 1} / ${bottom + 1}`,
      look: `${top ? ' lower-line' : ''}${right === totalWidth ? ' record-end' : endsGroup ? ' group-end' : ''}`,
    };
  }
}
