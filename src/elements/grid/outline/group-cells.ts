import type { Group } from '../../../engine/data/view.js';
import { format } from '../../../engine/format/format.js';
import { createPart, setAttribute, setStyle } from '../../../ui/dom.js';
import { aggregateOf, aggregateText } from '../columns/aggregate-text.js';
import { showsInGroups } from '../columns/group-columns.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import type { CellDraft, Cleanup, ColumnSpan } from '../grid-extension.js';
import { checkboxContent } from '../paint/header-content.js';
import type { GroupTicks } from './group-ticks.js';
import { keyText } from './key-text.js';
import type { OutlineText } from './outline-texts.js';
import type { Outline } from './outline.js';
import { INDENT, indent, indentOf, keptFor, paintToggle, TOGGLE_ROOM } from './toggle.js';

/** The room that a column gets for a label's count, where the label has no other column to reach into. */
const COUNT_ROOM = 48;

const labelOf = keptFor(() => ({
  label: createPart('group-label'),
  name: createPart('group-name'),
  key: createPart('group-key'),
  count: createPart('group-count'),
  total: createPart('group-total'),
}));
const checkboxOf = keptFor((): { nodes?: HTMLElement[] } => ({}));

function write(element: Element, text: string): Element {
  if (element.textContent !== text) element.textContent = text;
  return element;
}

function holding(parent: Element, children: readonly Node[]): Element {
  const { childNodes } = parent;
  if (childNodes.length !== children.length || children.some((child, index) => child !== childNodes[index]))
    parent.replaceChildren(...children);
  return parent;
}

/** Draws a group's row: its label from the first column on, and each aggregate in its own column. */
export class GroupCells<T> {
  readonly #outline: Outline<T>;
  readonly #ticks: GroupTicks<T>;
  readonly #text: OutlineText;
  #free?: { readonly columns: unknown; readonly count: number };

  constructor(outline: Outline<T>, ticks: GroupTicks<T>, text: OutlineText) {
    this.#outline = outline;
    this.#ticks = ticks;
    this.#text = text;
  }

  /** A cell that stays in place cannot also cover columns that scroll. */
  get labelSpan(): ColumnSpan {
    const { frozenCount, endStart } = this.#outline.core.surface.layout;
    return [0, Math.max(0, Math.min(this.#freeCount, frozenCount || Infinity, endStart) - 1)];
  }

  /** What the first column needs beyond its own content. */
  get extraWidth(): number {
    const depth = this.#outline.rows?.groupDepth ?? 0;
    const isAlone = this.#freeCount === 1 || this.#outline.core.model.columns.startCount === 1;
    return depth && isAlone ? (depth - 1) * INDENT + TOGGLE_ROOM + COUNT_ROOM : 0;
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
    return aggregate && aggregates.isReady(core.model.snapshot)
      ? group.aggregate(aggregate, column.binding ?? '')
      : undefined;
  }

  #paintLabel(cell: CellDraft<T>, group: Group<T>, first: ResolvedColumn<T>): Cleanup {
    const { core, rows } = this.#outline;
    const { model, host, surface } = core;
    const { element } = cell;
    const { label, name, key, count, total } = labelOf(element);
    const column = this.#columnOf(group);
    const isOpen = !!rows?.isOpen(cell.row);
    const state = isOpen ? 'expanded' : 'collapsed';
    const content: Node[] = [paintToggle(element, state, this.#text(isOpen ? 'collapseRow' : 'expandRow'))];
    const isTemplated = cell.content[0] instanceof HTMLSlotElement;
    // A number, a truth value or a blank says little without its column's name.
    if (!isTemplated && (group.key === null || !/^(string|date)$/.test(column?.shownType ?? typeof group.key)))
      content.push(write(name, column?.header ?? group.description.binding));
    content.push(holding(key, cell.content));
    if (!isTemplated) {
      content.push(write(count, format(group.itemCount, 'n0', host.locale() ?? model.view.locale)));
      count.role = 'img';
      setAttribute(count, 'aria-label', this.#text('groupRowCount', { count: group.itemCount }));
      const own = aggregateText(first, this.#total(group, first));
      if (own) content.push(write(total, own));
    }
    cell.content = [holding(label, content)];
    cell.parts.push('group-header');
    return indent(element, indentOf(group.level, surface.layout.viewportWidth / 2), isOpen);
  }
}
