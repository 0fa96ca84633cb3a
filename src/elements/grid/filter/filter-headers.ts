import { css } from 'lit';
import { setAttribute } from '../../../ui/dom.js';
import { createIcon } from '../../../ui/icons.js';
import { togglesDropDown } from '../../../ui/keys.js';
import type { filterHeaderTexts } from '../../../ui/texts/filter.js';
import type { Column } from '../columns/column-options.js';
import type { CellDraft, Cleanup, GridExtension } from '../grid-extension.js';
import { headerButtonStyles, headerButtonWidth } from '../styles/header-button.styles.js';

const FUNNEL = 'M2.5 3h11L9.5 8.25V12l-3 1.5V8.25z';

const styles = css`
  ${headerButtonStyles}

  .filter-button .icon {
    opacity: 0.7;
    stroke-width: 1.35;
  }

  .column-header:is(:hover, :focus) .filter-button .icon {
    opacity: 1;
  }

  .filter-button[part~='filtered'] {
    background: var(--_selection);
    color: var(--_accent);
  }

  .filter-button[part~='filtered'] .icon {
    fill: currentColor;
    opacity: 1;
  }
`;

export interface HeaderClient<T> {
  offers(column: Column<T>): boolean;
  showsIcons(): boolean;
  isFiltered(column: Column<T>): boolean;
  isOpen(column: Column<T>): boolean;
  toggle(column: Column<T>): void;
  clear(column: Column<T>): void;
  text(key: keyof typeof filterHeaderTexts, values?: { column: string }): string;
}

/** The filter's part of the column headers: their buttons, their keys, and what screen readers are told. */
export function filterHeaders<T>(client: HeaderClient<T>): GridExtension<T> {
  const buttons = new WeakMap<Element, HTMLButtonElement>();
  const hasIcon = (column: Column<T>): boolean => client.showsIcons() && client.offers(column);

  function buttonFor({ element }: CellDraft<T>, column: Column<T>): HTMLButtonElement {
    let button = buttons.get(element);
    if (!button) {
      buttons.set(element, (button = document.createElement('button')));
      Object.assign(button, { type: 'button', tabIndex: -1, className: 'header-button filter-button' });
      button.setAttribute('aria-haspopup', 'dialog');
      // The focus is the header's or the drop-down's, never the button's.
      button.addEventListener('mousedown', (event) => event.preventDefault());
      button.append(createIcon(FUNNEL));
    }
    button.onclick = () => client.toggle(column);
    setAttribute(button, 'part', client.isFiltered(column) ? 'filter-button filtered' : 'filter-button');
    setAttribute(button, 'aria-label', client.text('filterColumn', { column: column.header }));
    setAttribute(button, 'aria-expanded', client.isOpen(column));
    return button;
  }

  function paintCell(cell: CellDraft<T>): Cleanup | undefined {
    const { col, element, content } = cell;
    if (!col) return undefined;
    if (client.isFiltered(col)) {
      cell.parts.push('filtered');
      // The grid writes this attribute afresh at each paint.
      const said = [element.getAttribute('aria-description'), client.text('filterIsOn')];
      element.setAttribute('aria-description', said.filter(Boolean).join('. '));
    }
    if (hasIcon(col)) {
      const next = content.findIndex(
        (node) => node instanceof Element && node.matches('.header-button, .resize-handle'),
      );
      content.splice(next < 0 ? content.length : next, 0, buttonFor(cell, col));
    }
    if (!client.offers(col)) return undefined;
    element.setAttribute('aria-keyshortcuts', 'Alt+ArrowDown');
    return () => element.removeAttribute('aria-keyshortcuts');
  }

  return {
    // Ahead of the column menu, which takes the same key where there is no filter.
    order: -1,
    styles,
    paintsCell: (row, col) => row.kind === 'header' && !!col,
    paintCell,
    extraWidth: (col, area) => (area === 'column-header' && hasIcon(col) ? headerButtonWidth : undefined),
    columnMenuItems: (col) => [
      ...(client.offers(col)
        ? [
            {
              name: 'filter',
              label: client.text('filterMenuOpen'),
              icon: createIcon(FUNNEL),
              action: () => client.toggle(col),
            },
          ]
        : []),
      ...(client.offers(col) && client.isFiltered(col)
        ? [{ name: 'clear-filter', label: client.text('filterMenuClear'), action: () => client.clear(col) }]
        : []),
    ],
    keydown(event, row, col) {
      const [target] = event.composedPath();
      const isOnHeader = target instanceof Element && target.matches('.column-header, .filter-button');
      if (row.kind !== 'header' || !isOnHeader || !togglesDropDown(event) || !client.offers(col)) return false;
      event.preventDefault();
      client.toggle(col);
      return true;
    },
  };
}
