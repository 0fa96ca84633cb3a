import { createPart, setAttribute } from '../../../ui/dom.js';
import { aggregateOf, aggregateText } from '../columns/aggregate-text.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import type { CellDraft, Cleanup } from '../grid-extension.js';
import type { OutlineText } from './outline-texts.js';
import type { Outline } from './outline.js';
import { INDENT, indent, indentOf, keptFor, paintToggle, TOGGLE_ROOM } from './toggle.js';

/** A fitted tree column makes room for no more levels than this. */
const MAX_FITTED_LEVELS = 8;

const retryOf = keptFor(() => createPart('retry', 'button'));

/** Draws the cells of a tree's records that differ from a list's: the tree column, and the totals of parents. */
export class TreeCells<T> {
  readonly #outline: Outline<T>;
  readonly #text: OutlineText;
  #deepest = 0;

  constructor(outline: Outline<T>, text: OutlineText) {
    this.#outline = outline;
    this.#text = text;
  }

  get extraWidth(): number {
    const { snapshot, view } = this.#outline.core.model;
    const depth = (snapshot.tree?.depth ?? 0) + (view.loadChildren ? 2 : 0);
    // A filter that leaves only the top levels is no reason for the column to shrink.
    this.#deepest = Math.max(this.#deepest, Math.min(MAX_FITTED_LEVELS, depth));
    return Math.max(0, this.#deepest - 1) * INDENT + TOGGLE_ROOM;
  }

  /** Whether a record's cell shows the total of its branch in place of its own value. */
  showsTotal(
    itemIndex: number | undefined,
    { options, binding }: Pick<ResolvedColumn<T>, 'options' | 'binding'>,
  ): boolean {
    const { tree } = this.#outline.core.model.snapshot;
    return (
      !!options.aggregate &&
      binding !== undefined &&
      itemIndex !== undefined &&
      !!tree &&
      tree.endAt(itemIndex) > itemIndex + 1
    );
  }

  totalAt(itemIndex: number, column: ResolvedColumn<T>): { value: unknown; text: string } | undefined {
    const aggregate = this.showsTotal(itemIndex, column) && column !== this.#outline.treeColumn && aggregateOf(column);
    if (!aggregate) return undefined;
    const value = this.#outline.core.model.snapshot.tree?.aggregateAt(itemIndex, aggregate, column.binding ?? '');
    return { value, text: aggregateText(column, value) };
  }

  paint(cell: CellDraft<T>): Cleanup | undefined {
    const { core, treeColumn, aggregates } = this.#outline;
    const { snapshot, columns } = core.model;
    const { itemIndex = 0 } = cell.row;
    const column = columns.visible[cell.col?.index ?? -1];
    if (column === treeColumn) return this.#paintTreeCell(cell, itemIndex, column);
    Object.assign(
      cell,
      aggregates.isReady(snapshot) ? this.totalAt(itemIndex, column) : { value: undefined, text: '' },
    );
    cell.parts.push('aggregate');
    return undefined;
  }

  #paintTreeCell(cell: CellDraft<T>, itemIndex: number, column: ResolvedColumn<T>): Cleanup {
    const { core, rows } = this.#outline;
    const { tree } = core.model.snapshot;
    const { element } = cell;
    const isOpen = rows?.isOpen(cell.row);
    const children = tree?.childrenAt(itemIndex);
    cell.parts.push('tree-cell');
    if (isOpen !== undefined) {
      const state =
        children === 'failed' ? children : !isOpen ? 'collapsed' : children === 'loaded' ? 'expanded' : 'loading';
      cell.content = [...cell.content, paintToggle(element, state, this.#text(isOpen ? 'collapseRow' : 'expandRow'))];
    }
    if (children === 'failed') {
      const retry = retryOf(element);
      retry.textContent = this.#text('loadRowsAgain');
      setAttribute(retry, 'title', tree?.errorAt(itemIndex)?.message);
      cell.content.push(retry);
    }
    return indent(element, indentOf(tree?.levelAt(itemIndex) ?? 0, column.width), isOpen);
  }
}
