import { html, type PropertyValues, type TemplateResult } from 'lit';
import { theme } from '../../ui/theme.js';
import type { ColumnDefinition } from './columns/column-options.js';
import { GridCore } from './grid-core.js';
import { GridFormatting } from './grid-formatting.js';
import type { GridHost } from './grid-host.js';
import { renderStatus } from './grid-status.js';
import { listenToCopy } from './input/clipboard.js';
import { listenToKeys } from './input/keyboard.js';
import { PointerInput } from './input/pointer.js';
import { LazyParts } from './lazy-parts.js';
import { cellStyles } from './styles/cell.styles.js';
import { frameStyles } from './styles/frame.styles.js';
import { headerStyles } from './styles/header.styles.js';
import { statusStyles } from './styles/status.styles.js';

const asError = (error: unknown): Error => (error instanceof Error ? error : new Error(String(error)));
const NOTICE_MS = 8000;

/** The working half of a grid: it makes the parts, draws the frame around them, and keeps them up to date. */
export class GridFrame<T> extends GridFormatting<T> {
  static override styles = [theme, frameStyles, cellStyles, headerStyles, statusStyles];

  /** @internal */
  protected assignedColumns?: readonly ColumnDefinition<T>[] | null;
  #parts?: GridCore<T>;
  #lazy?: LazyParts<T>;
  #pointer?: PointerInput<T>;
  #connection?: AbortController;
  #notice?: Error;
  #announcement = '';
  #adopted: readonly CSSStyleSheet[] = [];
  readonly #failures = new Set<string>();

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#connection = new AbortController();
    listenToCopy(this.core, this.#connection.signal);
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    this.#pointer?.drags.cancel();
    this.core.release();
    this.#lazy?.release();
  }

  /** Taking in a large array is enough for one task, so the first drawing then gets the next. */
  protected override async scheduleUpdate(): Promise<void> {
    if (!this.hasUpdated && this.view.snapshot.sourceItemCount > 50_000) await new Promise((next) => setTimeout(next));
    await super.scheduleUpdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    try {
      this.upgradeProperties('state');
    } catch (error) {
      this.core.host.fail(error);
    }
    this.core.selectWantedItems();
    this.core.sync();
    this.#lazy?.loadPainters(this.formatsItems);
    if (this.core.model.view.status === 'loading') this.#notice = undefined;
  }

  /** @internal */
  protected override viewBusy(): void {
    this.#lazy?.loadAhead();
  }

  protected override render(): TemplateResult {
    const { model, surface } = this.core;
    return html`
      <slot name="top"></slot>
      <div
        class="frame ${model.rows.count && model.lastCol >= 0 ? '' : 'empty'} ${model.headerRows.length ? 'headed' : ''}"
      >
        ${surface.viewport}${surface.page.scrollbar}${renderStatus(model, this.#notice)}
        <div class="unseen" aria-hidden="true">${surface.probe}${surface.fitter.element}</div>
        <div class="unseen" aria-live="polite">${this.#announcement}</div>
      </div>
      <slot name="bottom"></slot>
      <slot></slot>
    `;
  }

  protected override firstUpdated(): void {
    this.upgradeProperties('selection', 'selectedRanges', 'selectedItems');
  }

  protected override updated(): void {
    const { model, surface } = this.core;
    const { rowHeight, shadowRoot } = this;
    surface.viewport.parentElement?.style.setProperty(
      '--_given-row',
      rowHeight && rowHeight > 0 ? `${rowHeight}px` : null,
    );
    const sheets = model.extensions.all.flatMap((extension) => extension.styles?.styleSheet ?? []);
    if (
      shadowRoot &&
      (sheets.length !== this.#adopted.length || sheets.some((sheet) => !this.#adopted.includes(sheet)))
    ) {
      shadowRoot.adoptedStyleSheets = [
        ...shadowRoot.adoptedStyleSheets.filter((sheet) => !this.#adopted.includes(sheet)),
        ...sheets,
      ];
      this.#adopted = sheets;
    }
    this.core.refresh();
    this.#lazy?.loadWanted();
    this.lookForUnseenListener(this.core);
    this.core.state.updated();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    do {
      await super.getUpdateComplete();
      await this.#lazy?.loaded;
    } while (this.isUpdatePending);
    return true;
  }

  /** @internal Made on first use, so that the class can be constructed where there is no DOM. */
  protected get core(): GridCore<T> {
    if (!this.#parts) {
      this.#parts = new GridCore(this.#createHost());
      this.#pointer = new PointerInput(this.#parts);
      this.#lazy = new LazyParts(this.#parts, this.#pointer.drags);
      listenToKeys(this.#parts);
    }
    return this.#parts;
  }

  /** @internal */
  protected get synced(): GridCore<T> {
    this.core.sync();
    return this.core;
  }

  /** @internal */
  protected get drawn(): GridCore<T> {
    this.core.flush();
    return this.core;
  }

  #createHost(): GridHost<T> {
    return {
      element: this,
      editEvents: this.editEvents,
      translator: (english) => this.translator(english),
      locale: () => this.locale,
      assignedColumns: () => this.assignedColumns,
      message: (key, values) => this.message(key, values),
      warn: (message) => this.warn(message),
      updateNow: () => this.performUpdate(),
      announce: (text) => {
        // A screen reader says nothing of a text that has not changed.
        this.#announcement = text === this.#announcement ? `${text}\u00a0` : text;
        this.requestUpdate();
      },
      fail: (thrown) => {
        const error = asError(thrown);
        // One faulty callback runs for every cell, on every scroll.
        if (this.#failures.has(error.message) || this.#failures.size >= 100) return;
        this.#failures.add(error.message);
        this.onError(error);
      },
      notify: (thrown) => {
        const notice = (this.#notice = asError(thrown));
        this.onError(notice);
        this.requestUpdate();
        setTimeout(() => {
          if (this.#notice === notice) this.#notice = undefined;
          this.requestUpdate();
        }, NOTICE_MS);
      },
      selectionChanging: (detail) => {
        this.core.wantedItems = undefined;
        return this.onSelectionChanging(detail);
      },
      selectionChanged: (detail) => this.onSelectionChanged(detail),
      sorting: (detail) => this.onSorting(detail),
      sorted: (detail) => this.onSorted(detail),
      columnResizing: (detail) => this.onColumnResizing(detail),
      columnResized: (detail) => this.onColumnResized(detail),
      columnMoving: (detail) => this.onColumnMoving(detail),
      columnMoved: (detail) => this.onColumnMoved(detail),
      columnVisibilityChanging: (detail) => this.onColumnVisibilityChanging(detail),
      columnVisibilityChanged: (detail) => this.onColumnVisibilityChanged(detail),
      columnPinning: (detail) => this.onColumnPinning(detail),
      columnPinned: (detail) => this.onColumnPinned(detail),
      columnGroupToggling: (detail) => this.onColumnGroupToggling(detail),
      columnGroupToggled: (detail) => this.onColumnGroupToggled(detail),
      toggling: (detail, isOpening) => (isOpening ? this.onExpanding(detail) : this.onCollapsing(detail)),
      toggled: (detail, isOpen) => (isOpen ? this.onExpanded(detail) : this.onCollapsed(detail)),
      stateChange: (detail) => this.onStateChange(detail),
      formatItem: (detail) => this.onFormatItem(detail),
      copying: (detail) => this.onCopying(detail),
      copied: (detail) => this.onCopied(detail),
    };
  }
}
