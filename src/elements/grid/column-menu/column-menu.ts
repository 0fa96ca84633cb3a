import { css } from 'lit';
import { property } from 'lit/decorators.js';
import { setAttribute } from '../../../ui/dom.js';
import { createIcon } from '../../../ui/icons.js';
import { checkMarkupLater } from '../../../ui/markup-check.js';
import type { Anchor } from '../../../ui/popup/placement.js';
import { columnTexts } from '../../../ui/texts/columns.js';
import { theme } from '../../../ui/theme.js';
import { checkedColumn, findColumn, type ColumnReference } from '../cell-lookup.js';
import type { Column } from '../columns/column-options.js';
import type { GridCore } from '../grid-core.js';
import type { CellDraft, ColumnMenuItem, GridExtension } from '../grid-extension.js';
import { coreOf, GridFeature } from '../grid-feature.js';
import { hitOfEvent } from '../paint/hit-test.js';
import { headerButtonStyles, headerButtonWidth } from '../styles/header-button.styles.js';
import { labelOf } from './column-choices.js';
import type { MenuPopups } from './menu-popups.js';

export interface ColumnMenuDetail<T = unknown> {
  readonly column: Column<T>;
  /** What the menu will show. A listener may change or replace them. */
  items: ColumnMenuItem[];
}

const DOTS = 'M8 3.2v.6M8 7.7v.6M8 12.2v.6';

const gridStyles = css`
  ${headerButtonStyles}

  .menu-button .icon {
    stroke-width: 2;
  }
`;

/**
 * Gives each column of the grid that it stands in a menu: behind a button, a right click, and Shift+F10.
 *
 * @tag qd-grid-column-menu
 * @fires {CustomEvent<ColumnMenuDetail>} qd-column-menu-opening - A menu is about to open, and its items can be changed. Cancelable.
 * @csspart popup - The menu, and the panel of the chooser.
 * @csspart item - An item of the menu. Also `checked` or `disabled`.
 * @csspart separator - A line between items.
 */
export class GridColumnMenu<T = unknown> extends GridFeature<T> {
  static override styles = [
    theme,
    css`
      :host {
        display: contents;
      }

      qd-menu {
        position: absolute;
      }

      qd-grid-column-chooser {
        width: 300px;
        border: 0;
        background: none;
      }
    `,
  ];

  /** What to offer, of `sort features group pin auto-size hide choose reset`. Defaults to all. */
  @property() items?: string;

  /** Leaves the buttons out of the headers. A right click and the keys still open the menu. */
  @property({ attribute: 'hide-buttons', type: Boolean }) hideButtons = false;

  readonly #text = this.translator(columnTexts);
  readonly #buttons = new WeakMap<Element, HTMLButtonElement>();
  #popups?: MenuPopups;
  #connection?: AbortController;
  /** The name of the column whose menu is open. */
  #openFor?: string;
  /** Counts the requests, so that one that was overtaken while the code loaded does nothing. */
  #request = 0;

  /** Opens a column's menu, under its header. Tells whether it opened. */
  async open(col: ColumnReference): Promise<boolean> {
    const core = this.#coreNow();
    const { index, name } = checkedColumn(core.model, col);
    if (index < 0) throw new RangeError(`The column "${name}" is hidden.`);
    core.show({ row: -1, col: index });
    return this.#open(core, name);
  }

  /** Opens the column chooser, at the grid's headers or under an element. */
  async openChooser(at?: Element): Promise<void> {
    await this.#openChooser(this.#coreNow(), at);
  }

  /** Closes the menu or the chooser. */
  close(): void {
    this.#request++;
    this.#popups?.hide();
  }

  /** Raises `qd-column-menu-opening`, and returns false to cancel. */
  protected onColumnMenuOpening(detail: ColumnMenuDetail<T>): boolean {
    return this.emit('qd-column-menu-opening', detail);
  }

  /** @internal */
  protected createExtension(core: GridCore<T>): GridExtension<T> {
    const listening = new AbortController();
    core.surface.viewport.addEventListener('contextmenu', (event) => this.#contextMenuAsked(core, event), listening);
    return {
      // After the filter, whose button comes first and which has the first claim on Alt+Down.
      order: 10,
      styles: gridStyles,
      paintsCell: (row, col) => row.kind === 'header' && !!col && !this.hideButtons,
      paintCell: (cell) => this.#addButton(cell),
      extraWidth: (_, area) => (area === 'column-header' && !this.hideButtons ? headerButtonWidth : 0),
      keydown: (event, row, { name }) => {
        const { key, shiftKey, altKey } = event;
        const asks = key === 'ContextMenu' || (key === 'F10' && shiftKey) || (key === 'ArrowDown' && altKey);
        if (row.kind !== 'header' || !asks || !core.surface.focus.isInside) return false;
        event.preventDefault();
        core.show(core.selection.cursor, false);
        void this.#open(core, name);
        return true;
      },
      dispose: () => {
        listening.abort();
        this.close();
      },
    };
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#connection = new AbortController();
    checkMarkupLater(
      () => this.core || this.warn('It must stand in a <qd-grid>, and does nothing here.'),
      this.#connection.signal,
    );
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
  }

  #coreNow(): GridCore<T> {
    // A grid finds a child that has just come when it next looks.
    const parent = this.core || !this.parentElement ? undefined : coreOf(this.parentElement);
    parent?.model.invalidate();
    parent?.sync();
    const { core } = this;
    if (!core) throw new Error(`<${this.localName}> stands in no grid.`);
    return core;
  }

  #addButton({ element, col, content }: CellDraft<T>): undefined {
    if (!col) return;
    const button = this.#buttons.get(element) ?? this.#createButton();
    this.#buttons.set(element, button);
    button.value = col.name;
    setAttribute(button, 'aria-label', this.#text('columnMenu', { column: col.header || col.name }));
    setAttribute(button, 'aria-expanded', col.name === this.#openFor);
    const handle = content.findIndex((node) => node instanceof Element && node.matches('.resize-handle'));
    content.splice(handle < 0 ? content.length : handle, 0, button);
  }

  #createButton(): HTMLButtonElement {
    const button = document.createElement('button');
    button.type = 'button';
    button.tabIndex = -1;
    button.className = 'header-button menu-button';
    button.ariaHasPopup = 'menu';
    button.setAttribute('part', 'header-button menu-button');
    button.append(createIcon(DOTS));
    button.addEventListener('click', () => {
      this.core?.surface.focus.place(true);
      if (this.#openFor === button.value) this.close();
      else if (this.core) void this.#open(this.core, button.value);
    });
    return button;
  }

  #contextMenuAsked(core: GridCore<T>, event: MouseEvent): void {
    const hit = hitOfEvent(core.surface, event);
    if (event.defaultPrevented || !hit?.column || core.model.rowAt(hit.row).kind !== 'header') return;
    event.preventDefault();
    core.surface.focus.place(true);
    void this.#open(core, hit.column.name, event.button === 2 ? { x: event.x, y: event.y } : undefined);
  }

  /** Undefined where loading failed, or something else has been asked for meanwhile. */
  async #load(core: GridCore<T>): Promise<(typeof import('./menu-popups.js') & { popups: MenuPopups }) | undefined> {
    this.close();
    const request = this.#request;
    try {
      const code = await import('./menu-popups.js');
      if (request !== this.#request || !this.isConnected) return undefined;
      this.#popups ??= new code.MenuPopups(
        this,
        () => this.#markOpen(undefined),
        (error) => this.core?.host.fail(error),
      );
      return { ...code, popups: this.#popups };
    } catch (cause) {
      core.host.notify(
        new Error("The grid's code for the column menu could not be loaded. Reload the page.", { cause }),
      );
      return undefined;
    }
  }

  async #open(core: GridCore<T>, name: string, point?: Anchor): Promise<boolean> {
    const code = await this.#load(core);
    core.flush();
    const found = findColumn(core.model, name);
    if (!code || !found) return false;
    const header = core.surface.rowView(-1)?.cellAt(found.index)?.element;
    const anchor = point ?? header?.querySelector('.menu-button') ?? header ?? this.#corner(core);
    const kinds = this.items?.match(/[^\s,]+/g) ?? code.ITEM_KINDS;
    for (const kind of kinds) {
      if (!code.ITEM_KINDS.includes(kind)) this.warn(`"${kind}" in items is not one of ${code.ITEM_KINDS.join(', ')}.`);
    }
    const column = () => findColumn(core.model, name) ?? found;
    // The column may be hidden from the chooser, so that stands at a point and not at its header.
    const choose = (): void => void this.#openChooser(core, point ?? this.#corner(core, header));
    const detail = { column: found, items: code.menuItems({ core, text: this.#text, column, choose }, kinds) };
    const items = this.onColumnMenuOpening(detail) ? code.withoutIdleSeparators(detail.items) : [];
    const label = this.#text('columnMenu', { column: labelOf(found) });
    const isOpen = items.length > 0 && (await code.popups.showMenu(items, label, anchor));
    if (isOpen) this.#markOpen(name);
    return isOpen;
  }

  async #openChooser(core: GridCore<T>, at?: Anchor): Promise<void> {
    const code = await this.#load(core);
    await code?.popups.showChooser(core.host.element, this.#text('chooser'), at ?? this.#corner(core));
  }

  /** The point under the start of a header, or of them all. */
  #corner({ surface }: GridCore<T>, header?: Element): Anchor {
    const { left, right } = (header ?? surface.viewport).getBoundingClientRect();
    const y = (header ?? surface.rowView(-1)?.element ?? surface.top.element).getBoundingClientRect().bottom;
    return { x: surface.isRightToLeft ? right : left, y };
  }

  #markOpen(name: string | undefined): void {
    this.#openFor = name;
    this.core?.host.element.requestUpdate();
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'qd-column-menu-opening': CustomEvent<ColumnMenuDetail>;
  }
}
