import type { Group } from '../../../engine/data/view.js';
import { format } from '../../../engine/format/format.js';
import { setStyle } from '../../../ui/dom.js';
import { aggregateOf, aggregateText } from '../columns/aggregate-text.js';
import { showsInGroups } from '../columns/group-columns.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import type { CellDraft, Cleanup, ColumnSpan } from '../grid-extension.js';
import { checkboxContent } from '../paint/header-content.js';
import { fillLabel, type LabelTexts } from './group-label.js';
import type { GroupTicks } from './group-ticks.js';
import { keyText } from './key-text.js';
import { LabelWidths } from './label-widths.js';
import type { OutlineText } from './outline-texts.js';
import type { Outline } from './outline.js';
import { indent, indentOf, keptFor, paintToggle } from './toggle.js';

/** Labels that cover more columns than this have room enough, and are not measured. */
const MAX_FITTED_SPAN = 4;

const checkboxOf = keptFor((): { nodes?: HTMLElement[] } => ({}));

/** Draws a group's row: its label from the first column on, and each aggregate in its own column. */
export class GroupCells<T> {
  readonly #outline: Outline<T>;
  readonly #ticks: GroupTicks<T>;
  readonly #text: OutlineText;
  readonly #widths: LabelWidths<T>;
  #free?: { readonly columns: unknown; readonly count: number };

  constructor(outline: Outline<T>, ticks: GroupTicks<T>, text: OutlineText) {
    this.#outline = outline;
    this.#ticks = ticks;
    this.#text = text;
    this.#widths = new LabelWidths(outline.core, (group, first) => ({
      ...this.#textsOf(group, first),
      key: this.dataOf(group, first).text,
    }));
  }

  /** A cell that stays in place cannot also cover columns that scroll. */
  get labelSpan(): ColumnSpan {
    const { frozenCount, endStart } = this.#outline.core.surface.layout;
    return [0, Math.max(0, Math.min(this.#freeCount, frozenCount || Infinity, endStart) - 1)];
  }

  /** Of the columns that labels cover, the last that is fitted to its content grows until they fit. */
  leastWidth(col: number): number | undefined {
    const { rows, core } = this.#outline;
    const { visible, startCount } = core.model.columns;
    const count = Math.min(this.#freeCount, startCount || Infinity);
    if (!rows?.groups.length || col >= count || count > MAX_FITTED_SPAN) return undefined;
    const covered = visible.slice(0, count);
    const growing = covered.findLast(({ fixedWidth }) => fixedWidth === undefined);
    if (growing?.index !== col || covered.some(({ stars }) => stars)) return undefined;
    const others = covered.reduce((sum, each) => sum + (each === growing ? 0 : (each.fixedWidth ?? each.width)), 0);
    return this.#widths.widthOf(rows.groups) - others;
  }

  /** A group's key in the first column, and its aggregate in the others. */
  dataOf(group: Group<T>, column: ResolvedColumn<T>): { value: unknown; text: string } {
    const { model } = this.#outline.core;
    if (!column.index) return { value: group.key, text: keyText(model, group, this.#columnOf(group), this.#text) };
    const value = this.#total(group, column);
    return { value, text: aggregateText(column, value) };
  }

  paint(cell: CellDraft<T>, group: Group<T>): Cleanup | undefined {
    const { model, selection } = this.#outline.core;
    const column = model.columns.visible[cell.col?.index ?? -1];
    if (cell.area === 'checkbox' && selection.rules.adds)
      cell.content = checkboxContent(checkboxOf(cell.element), this.#ticks.of(group), this.#text('selectGroup'));
    if (!column) return undefined;
    Object.assign(cell, this.dataOf(group, column));
    if (!column.index) return this.#paintLabel(cell, group, column);
    if (column.options.aggregate) cell.parts.push('aggregate');
    return undefined;
  }

  /** A frozen label reaches over the empty cells after it, for as far as no aggregate has scrolled there. */
  fitLabels(): void {
    const { surface, model } = this.#outline.core;
    const { layout } = surface;
    const last = Math.min(this.#freeCount, layout.endStart) - 1;
    const reaches = !model.hooks.lines && layout.frozenCount > 0 && last >= layout.frozenCount;
    const reach = reaches ? layout.edgeOf(last, true, surface.scrolled) - layout.frozenWidth : 0;
    for (const view of surface.rowViews) {
      const cell = view.row.group && view.cellAt(0);
      if (!cell) continue;
      setStyle(cell.element, '--_reach', `${reach}px`);
      setStyle(cell.element, '--_leads', `${layout.leads.reduce((sum, { width }) => sum + width, 0)}px`);
    }
  }

  /** How many columns from the first on have nothing else to show in a group's row. */
  get #freeCount(): number {
    const columns = this.#outline.core.model.columns.visible;
    if (this.#free?.columns !== columns) {
      const taken = columns.findIndex(({ index, options }) => index > 0 && showsInGroups(options));
      this.#free = { columns, count: taken < 0 ? columns.length : taken };
    }
    return this.#free.count;
  }

  #columnOf({ description }: Group<T>): ResolvedColumn<T> | undefined {
    return this.#outline.core.model.columns.all.find(({ binding }) => binding === description.binding);
  }

  #total(group: Group<T>, column: ResolvedColumn<T>): unknown {
    const { aggregates, core } = this.#outline;
    const aggregate = aggregateOf(column);
    return aggregate && aggregates.isReadyFor(group, core.model.snapshot)
      ? group.aggregate(aggregate, column.binding ?? '')
      : undefined;
  }

  #countOf({ itemCount }: Group<T>): string {
    const { model, host } = this.#outline.core;
    return format(itemCount, 'n0', host.locale() ?? model.view.locale);
  }

  #textsOf(group: Group<T>, first: ResolvedColumn<T>): LabelTexts {
    const column = this.#columnOf(group);
    // A number, a truth value or a blank says little without its column's name.
    const isNamed = group.key === null || !/^(string|date)$/.test(column?.shownType ?? typeof group.key);
    return {
      name: isNamed ? (column?.header ?? group.description.binding) : '',
      count: this.#countOf(group),
      total: aggregateText(first, this.#total(group, first)),
    };
  }

  #paintLabel(cell: CellDraft<T>, group: Group<T>, first: ResolvedColumn<T>): Cleanup {
    const { core, rows } = this.#outline;
    const { element } = cell;
    const isOpen = !!rows?.isOpen(cell.row);
    const toggle = paintToggle(
      element,
      isOpen ? 'expanded' : 'collapsed',
      this.#text(isOpen ? 'collapseRow' : 'expandRow'),
    );
    const texts = cell.content[0] instanceof HTMLSlotElement ? undefined : this.#textsOf(group, first);
    const countName = this.#text('groupRowCount', { count: this.#countOf(group) });
    cell.content = [fillLabel(element, toggle, cell.content, texts, countName)];
    cell.parts.push('group-header');
    return indent(element, indentOf(group.level, core.surface.layout.viewportWidth / 2), isOpen);
  }
}
