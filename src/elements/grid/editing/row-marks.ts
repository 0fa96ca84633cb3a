import { createPart, setAttribute } from '../../../ui/dom.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import type { CellView } from '../paint/cell-view.js';
import type { RowView } from '../paint/row-view.js';
import type { EditSession } from './edit-session.js';
import { isSwitch } from './edit-starts.js';
import { NO_ERRORS, type Errors } from './record-errors.js';

/** How long after scrolling a validator that may cost a request is asked about the rows in sight. */
const REST_MS = 200;

function mark<T>({ element, cleanups }: CellView<T>, name: string, value: string): void {
  const before = element.getAttribute(name) ?? undefined;
  element.setAttribute(name, value);
  cleanups.push(() => setAttribute(element, name, before));
}

/**
 * Adds errors, icons and read-only states to rows that have just been painted. It works on the finished cells, so that
 * those with nothing to add stay on the painter's fast path.
 */
export class RowMarks<T> {
  readonly #session: EditSession<T>;
  readonly #painted = new Set<HTMLElement>();
  #timer?: ReturnType<typeof setTimeout>;

  constructor(session: EditSession<T>) {
    this.#session = session;
  }

  painted(element: HTMLElement): void {
    this.#painted.add(element);
  }

  drawn(): void {
    if (!this.#painted.size) return;
    const { surface, model, host } = this.#session.core;
    const { readonly } = host.element;
    const { visible } = model.columns;
    const isRuled = typeof readonly === 'function';
    const mayBeLocked = (column: ResolvedColumn<T>): boolean =>
      isRuled || !!column.options.readonly || isSwitch(column);
    const hasLocks = readonly !== true && visible.some(mayBeLocked);
    for (const view of surface.rowViews) {
      if (!this.#painted.has(view.element) || (view.row.kind !== 'data' && view.row.kind !== 'new')) continue;
      if (hasLocks) this.#markLocks(view, mayBeLocked);
      this.#markRow(view);
    }
    this.#painted.clear();
  }

  #markLocks({ row, cells }: RowView<T>, mayBeLocked: (column: ResolvedColumn<T>) => boolean): void {
    for (const cell of cells) {
      const column = cell.track?.source;
      if (typeof column !== 'object' || !mayBeLocked(column)) continue;
      const isCheckbox = isSwitch(column) && row.kind === 'data';
      if (!this.#session.isEditable(row, column)) mark(cell, 'aria-readonly', 'true');
      else if (isCheckbox && !cell.element.firstElementChild) mark(cell, 'data-checkbox', '');
    }
  }

  #markRow(view: RowView<T>): void {
    const { text, core } = this.#session;
    const { row, cells } = view;
    const { item } = row;
    const { view: data, columns } = core.model;
    const isEdited = item !== undefined && (item === data.currentEditItem || item === data.currentAddItem);
    const errors = item === undefined ? NO_ERRORS : this.#errorsOf(item);
    if (!errors.size && !isEdited && row.kind !== 'new') return;
    const header = cells.find(({ track }) => track?.source === 'row-header');
    if (row.kind === 'new') {
      const first = header ?? view.cellAt(0);
      if (first) this.#addIcon(first, 'new-icon', text('newRow'));
    } else if (header)
      this.#addIcon(header, isEdited ? 'edit-icon' : 'error-icon', text(isEdited ? 'rowBeingEdited' : 'rowHasErrors'));
    for (const cell of cells) {
      const column = cell.track?.source;
      const message = typeof column === 'object' && errors.get(column.binding ?? '');
      if (!message) continue;
      const corner = cell.element.appendChild(createPart('error-corner'));
      cell.cleanups.push(() => corner.remove());
      this.#markInvalid(cell, message);
    }
    if (!header || !errors.size) return;
    const lines = [...errors].map(([binding, message]) => {
      const column = columns.visible.find((other) => other.binding === binding)?.header ?? binding;
      return text('columnError', { column, message });
    });
    this.#markInvalid(header, lines.join('\n'));
  }

  #errorsOf(item: T): Errors {
    const { errors, row, queue, core } = this.#session;
    if (!errors.hasValidators) return NO_ERRORS;
    const isOurs = row?.item === item;
    // The empty fields of a new record are no mistakes yet.
    if (item === core.model.view.currentAddItem && !row?.isJudged && !core.host.element.allowInvalid) return NO_ERRORS;
    if (errors.isSlow && !core.surface.scroller.isResting) {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => core.host.element.requestUpdate(), REST_MS);
    } else if (!isOurs || !queue.isWaiting) void errors.ask(item);
    return errors.known(item);
  }

  #markInvalid(cell: CellView<T>, message: string): void {
    mark(cell, 'part', `${cell.element.getAttribute('part')} invalid`);
    mark(cell, 'aria-invalid', 'true');
    mark(cell, 'aria-description', message);
  }

  /** A template that fills the cell takes the icon's place. */
  #addIcon(cell: CellView<T>, name: string, label: string): void {
    if (cell.element.querySelector(':scope > slot')) return;
    const icon = createPart(name, 'img');
    icon.ariaLabel = label;
    cell.element.prepend(icon);
    cell.cleanups.push(() => icon.remove());
    mark(cell, 'data-icon', '');
  }
}
