import type { SortDescription } from '../../../engine/data/query.js';
import { createPart, setAttribute } from '../../../ui/dom.js';
import { ARROW_UP, createIcon } from '../../../ui/icons.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import type { GridHost } from '../grid-host.js';
import type { CellView } from './cell-view.js';

export const canSort = <T>({ element }: GridHost<T>, { binding, options }: ResolvedColumn<T>): boolean =>
  binding !== undefined && !element.noSort && !options.noSort;

export const canResize = <T>({ element }: GridHost<T>, { options }: ResolvedColumn<T>): boolean =>
  !element.noResize && !options.noResize;

export const canReorder = <T>({ element }: GridHost<T>, { options }: ResolvedColumn<T>): boolean =>
  !element.noReorder && !options.noReorder;

/** A column header's label, sort arrow and resize handle. Also sets what screen readers are told of the sort. */
export function headerContent<T>(
  cell: CellView<T>,
  column: ResolvedColumn<T>,
  sorts: readonly SortDescription[],
  host: GridHost<T>,
  labelContent: Node = cell.text,
): Node[] {
  const nodes = (cell.nodes ??= [createPart('header-label'), createPart('resize-handle')]);
  const [label, handle] = nodes;
  if (labelContent.parentNode !== label) label.replaceChildren(labelContent);
  const content = [label];

  const level = sorts.findIndex(({ binding }) => binding === column.binding);
  const descending = sorts[level]?.descending;
  // Only one header at a time may have aria-sort.
  setAttribute(cell.element, 'aria-sort', level ? undefined : descending ? 'descending' : 'ascending');
  setAttribute(
    cell.element,
    'aria-description',
    level > 0
      ? host.message(descending ? 'sortedDescending' : 'sortedAscending', { column: column.header })
      : undefined,
  );
  if (level >= 0) {
    const arrow = (nodes[2] ??= createPart('sort-icon'));
    if (!arrow.firstChild) arrow.append(createIcon(ARROW_UP));
    arrow.ariaHidden = 'true';
    setAttribute(arrow, 'data-level', sorts.length > 1 ? level + 1 : undefined);
    content.push(arrow);
  }
  if (canResize(host, column)) content.push(handle);
  return content;
}

export function checkboxContent(cell: { nodes?: HTMLElement[] }, checked: boolean | 'mixed', label: string): Node[] {
  const [kept] = cell.nodes ?? [];
  const box = kept instanceof HTMLInputElement ? kept : document.createElement('input');
  if (box !== kept) {
    box.type = 'checkbox';
    box.tabIndex = -1;
    box.setAttribute('part', 'checkbox');
  }
  box.checked = checked === true;
  box.indeterminate = checked === 'mixed';
  setAttribute(box, 'aria-label', label);
  return (cell.nodes = [box]);
}
