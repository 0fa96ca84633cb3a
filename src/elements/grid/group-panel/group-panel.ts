import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { GroupDescription } from '../../../engine/data/query.js';
import { setAttribute } from '../../../ui/dom.js';
import { DragTracker, type DragHandlers } from '../../../ui/drag.js';
import { dragLabelStyles } from '../../../ui/drag-label.js';
import { icon } from '../../../ui/icon-template.js';
import { logicalKey } from '../../../ui/keys.js';
import { checkMarkupLater } from '../../../ui/markup-check.js';
import { Target } from '../../../ui/popup/target.js';
import { QuadrilleElement } from '../../../ui/quadrille-element.js';
import { groupingTexts } from '../../../ui/texts/grouping.js';
import { theme } from '../../../ui/theme.js';
import type { ActionMenu } from '../action-menu.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import type { GridCore } from '../grid-core.js';
import type { ColumnMenuItem, GridExtension } from '../grid-extension.js';
import { whenGrid } from '../served-grid.js';
import { renderChip, type ChipActions } from './chip.js';
import { addItems, columnItems, periodItems } from './group-menus.js';
import { groupPanelStyles } from './group-panel.styles.js';
import { Grouping, type GroupingDetail } from './grouping.js';
import { chipDrag, headerDrag, type DragMarks, type DragSite } from './panel-drags.js';

const PLUS = 'M8 3.5v9M3.5 8h9';
const LEVELS = 'M2.5 4h11M6 8h7.5M6 12h7.5';

/**
 * Shows a grid's groups as chips. The user drags headers in to group, and sorts, reorders and removes the chips.
 *
 * @tag qd-group-panel
 * @fires {CustomEvent<GroupingDetail>} qd-grouping - The user is about to change the groups. Cancelable.
 * @fires {CustomEvent<GroupingDetail>} qd-grouped - The grid shows the groups that the user chose.
 * @csspart panel - The strip. While a header is dragged it is also `droppable`, `over` or `refused`.
 * @csspart placeholder - The text that shows while there are no groups.
 * @csspart chip - One group. Also `ascending`, `descending`, `dragged`, `drop-before` or `drop-after`.
 * @csspart grip - A chip's handle.
 * @csspart name - A chip's header, which sorts.
 * @csspart period - The period of a date, or the step of a number.
 * @csspart remove - The button that takes a group away.
 * @csspart add - The button that adds a group.
 * @csspart drag-label - What follows the pointer.
 * @csspart popup - The menu of columns or periods.
 * @csspart item - An item of that menu. Also `checked` or `disabled`.
 */
export class GroupPanel<T = unknown> extends QuadrilleElement {
  static override styles = [theme, dragLabelStyles, groupPanelStyles];

  /** The grid, itself or by its id. Defaults to the one that it stands in. */
  @property() for?: string | Element | null;

  /** What to show while there are no groups, in place of the built-in text. */
  @property() placeholder?: string;

  /** How many groups the user may make. Code is not held to it. */
  @property({ attribute: 'max-groups', type: Number }) maxGroups?: number | null;

  /** Leaves a column out of the grid while it is grouped by its exact value, which its group rows then show. */
  @property({ attribute: 'hide-grouped-columns', type: Boolean }) hideGroupedColumns = false;

  readonly #text = this.translator(groupingTexts);
  #parentGrid?: Element;
  #site?: DragSite<T>;
  #drags?: DragTracker;
  #menu?: ActionMenu;
  #marks: DragMarks = {};
  #connection?: AbortController;
  /** The one button that Tab stops at. */
  #tabStop?: HTMLButtonElement;
  #menuButton?: Element;

  constructor() {
    super();
    const warn = (message: string): void => this.warn(message);
    new Target(this, {
      attribute: 'for',
      given: () => this.for || this.#parentGrid,
      attach: (grid, signal) => whenGrid<T>(grid, signal, warn, (core) => this.#serve(core, signal)),
      warn,
    });
  }

  /** Focuses the button that last had the focus, or else the first. */
  override focus(options?: FocusOptions): void {
    this.#tabStop?.focus(options);
  }

  /** @internal Called by the grid when it finds this element among its children. */
  extendGrid(grid: Element): GridExtension<T> {
    const movesUp = this.parentNode === grid && !this.hasAttribute('slot');
    if (movesUp) this.slot = 'top';
    this.#parentGrid = grid;
    this.requestUpdate();
    return {
      dispose: () => {
        if (this.#parentGrid !== grid) return;
        if (movesUp) this.removeAttribute('slot');
        this.#parentGrid = undefined;
        this.requestUpdate();
      },
    };
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    const { signal } = (this.#connection = new AbortController());
    checkMarkupLater(
      () => this.for || this.#parentGrid || this.warn('It must stand in a <qd-grid>, or name one in "for".'),
      signal,
    );
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
  }

  /** Raises `qd-grouping`, and returns false to cancel. */
  protected onGrouping(detail: GroupingDetail): boolean {
    return this.emit('qd-grouping', detail);
  }

  /** Raises `qd-grouped`. */
  protected onGrouped(detail: GroupingDetail): void {
    this.emit('qd-grouped', detail);
  }

  protected override update(changed: PropertyValues): void {
    const core = this.#site?.grouping.core;
    if (changed.has('hideGroupedColumns')) core?.model.invalidate();
    core?.sync();
    this.toggleAttribute('data-in-grid', !!this.#parentGrid);
    const held = this.#buttons.findIndex((button) => button === this.shadowRoot?.activeElement);
    super.update(changed);
    const buttons = this.#buttons;
    // The focus must not be lost with a chip that code has taken away.
    if (held >= 0 && !this.shadowRoot?.activeElement) buttons[Math.min(held, buttons.length - 1)]?.focus();
    this.#stopAt(this.#tabStop?.isConnected ? this.#tabStop : buttons[0]);
  }

  protected override render(): TemplateResult {
    const text = this.#text;
    const grouping = this.#site?.grouping;
    const groups = grouping?.groups ?? [];
    const look = `panel ${this.#marks.header ?? ''}`;
    const canAdd = !!grouping && grouping.canAdd;
    const placeholder = this.placeholder ?? text('groupPanelPlaceholder');
    const addition = grouping?.isFull ? text('groupPanelFull', { count: this.#limit }) : text('groupPanelAdd');
    return html`
      <div
        class=${look}
        part=${look}
        role="toolbar"
        aria-label=${this.ariaLabel || text('groupPanel')}
        @keydown=${this.#keyPressed}
        @focusin=${({ target }: Event) => target instanceof HTMLButtonElement && this.#stopAt(target)}
      >
        <span class="emblem">${icon(LEVELS)}</span>
        <div class="levels">
          ${grouping ? groups.map((_, level) => renderChip(grouping, level, this.#marks, this.#chipActions)) : nothing}
          ${groups.length ? nothing : html`<span class="placeholder" part="placeholder">${placeholder}</span>`}
        </div>
        <button
          type="button"
          class="add"
          part="add"
          aria-haspopup="menu"
          aria-label=${text('groupPanelAdd')}
          aria-disabled=${!canAdd}
          title=${addition}
          @click=${(event: Event) => canAdd && this.#toggleMenu(event.currentTarget, addItems(grouping))}
        >
          ${icon(PLUS)}
        </button>
      </div>
    `;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    do {
      await super.getUpdateComplete();
      await this.#site?.grouping.core.host.element.updateComplete;
    } while (this.isUpdatePending);
    return true;
  }

  get #buttons(): HTMLButtonElement[] {
    return [...this.renderRoot.querySelectorAll('button')];
  }

  get #limit(): number {
    const limit = this.maxGroups ?? Infinity;
    if (limit >= 0) return Math.floor(limit);
    this.warn(`max-groups="${this.getAttribute('max-groups') ?? limit}" is not a count, so there is no limit.`);
    return Infinity;
  }

  readonly #chipActions: ChipActions = {
    press: (event, group) => {
      if (!this.#site || event.button || !event.isPrimary) return;
      const isOnGrip = event.target instanceof Element && !!event.target.closest('.grip');
      this.#drags?.track(event, chipDrag(this.#site, group, event, isOnGrip));
    },
    choosePeriod: (button, group) => this.#site && this.#toggleMenu(button, periodItems(this.#site.grouping, group)),
    remove: (group) => this.#changeAndFocus(group, (grouping) => grouping.remove(group)),
  };

  #serve(core: GridCore<T>, signal: AbortSignal): void {
    const redraw = (): void => this.requestUpdate();
    const grouping = new Grouping(core, {
      text: this.#text,
      maxGroups: () => this.#limit,
      grouping: (detail) => this.onGrouping(detail),
      grouped: (detail) => this.onGrouped(detail),
      redraw,
    });
    const site = (this.#site = {
      grouping,
      panel: this,
      root: this.renderRoot,
      mark: (marks: DragMarks) => this.#mark(marks),
    });
    // The children in a tree have values of their own, which no group row shows.
    const standsIn = ({ binding }: ResolvedColumn<T>): boolean =>
      this.hideGroupedColumns &&
      binding !== undefined &&
      !core.model.snapshot.tree &&
      !core.host.element.noGroupRows &&
      grouping.levelOf({ binding }) >= 0;
    const takeHeader = (column: ResolvedColumn<T>, down: PointerEvent, drag?: DragHandlers): DragHandlers | undefined =>
      headerDrag(site, column, down, drag);
    // The grid reads its columns anew whenever they, or the view's result, have changed.
    const unplug = core.model.extensions.add({
      columns: (columns) => (redraw(), columns),
      columnMenuItems: (column) => columnItems(grouping, column),
    });
    this.#drags ??= new DragTracker(this);
    core.model.columns.standIns.add(standsIn);
    core.headerDrops.add(takeHeader);
    signal.addEventListener('abort', () => {
      this.#drags?.cancel();
      this.#menu?.element.hide();
      this.#site = undefined;
      core.model.columns.standIns.delete(standsIn);
      core.headerDrops.delete(takeHeader);
      unplug();
    });
    redraw();
  }

  #mark(marks: DragMarks): void {
    const { gap, dragged, header } = this.#marks;
    this.#marks = marks;
    if (marks.gap !== gap || marks.dragged !== dragged || marks.header !== header) this.requestUpdate();
  }

  #stopAt(stop: HTMLButtonElement | undefined): void {
    this.#tabStop = stop;
    for (const button of this.#buttons) {
      setAttribute(button, 'tabindex', button === stop ? 0 : -1);
      setAttribute(button, 'aria-expanded', button.ariaHasPopup ? button === this.#menuButton : undefined);
    }
  }

  #keyPressed(event: KeyboardEvent): void {
    const { target, shiftKey } = event;
    if (!(target instanceof HTMLButtonElement) || event.ctrlKey || event.metaKey) return;
    const key = logicalKey(event, this);
    const step = event.altKey ? undefined : { ArrowLeft: -1, ArrowRight: 1 }[key];
    const level = Number(target.closest<HTMLElement>('.level')?.dataset.level);
    const groups = this.#site?.grouping.groups ?? [];
    const group: GroupDescription | undefined = groups[level];
    const buttons = this.#buttons;
    if (step && shiftKey) {
      if (group && groups[level + step])
        this.#changeAndFocus(group, (grouping) => grouping.put(group, level + (step > 0 ? 2 : -1)));
    } else if (step) buttons[buttons.indexOf(target) + step]?.focus();
    else if (key === 'Home' || key === 'End') buttons.at(key === 'Home' ? 0 : -1)?.focus();
    else if (group && (key === 'Delete' || key === 'Backspace')) this.#chipActions.remove(group);
    else if (key === 'ArrowDown' && target.ariaHasPopup) target.click();
    else return;
    event.preventDefault();
  }

  /** The focus follows the chip or, where that has gone, stays at its level. */
  #changeAndFocus(group: GroupDescription, change: (grouping: Grouping<T>) => boolean): void {
    const grouping = this.#site?.grouping;
    const before = grouping?.levelOf(group) ?? -1;
    if (!grouping || !change(grouping)) return;
    this.performUpdate();
    const names = [...this.renderRoot.querySelectorAll<HTMLElement>('.name')];
    (names[grouping.levelOf(group)] ?? names[before] ?? names.at(-1) ?? this.#buttons[0]).focus();
  }

  async #toggleMenu(button: EventTarget | null, items: ColumnMenuItem[]): Promise<void> {
    const host = this.#site?.grouping.core.host;
    if (!host || !(button instanceof HTMLElement)) return;
    if (button === this.#menuButton) return this.#menu?.element.hide();
    const markOpen = (open?: Element): void => {
      this.#menuButton = open;
      this.requestUpdate();
    };
    try {
      const { ActionMenu } = await import('../action-menu.js');
      this.#menu ??= new ActionMenu(
        () => markOpen(),
        (error) => this.#site?.grouping.core.host.fail(error),
      );
    } catch (cause) {
      return host.notify(
        new Error("The group panel's code for its menus could not be loaded. Reload the page.", { cause }),
      );
    }
    if (!button.isConnected) return;
    if (!this.#menu.element.parentNode) this.renderRoot.append(this.#menu.element);
    // Safari does not focus a button that is clicked, and the menu gives the focus back to where it was.
    button.focus();
    if (await this.#menu.show(items, button.ariaLabel ?? '', button)) markOpen(button);
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'qd-grouping': CustomEvent<GroupingDetail>;
    'qd-grouped': CustomEvent<GroupingDetail>;
  }
}
