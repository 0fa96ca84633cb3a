import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { searchWords } from '../../../engine/values/search-text.js';
import { icon } from '../../../ui/icon-template.js';
import { SEARCH } from '../../../ui/icons.js';
import { isComposing } from '../../../ui/keys.js';
import { rowStyles } from '../../../ui/list/row.styles.js';
import { virtualListStyles } from '../../../ui/list/virtual-list.js';
import { Target } from '../../../ui/popup/target.js';
import { QuadrilleElement } from '../../../ui/quadrille-element.js';
import { columnTexts } from '../../../ui/texts/columns.js';
import { theme } from '../../../ui/theme.js';
import type { GridCore } from '../grid-core.js';
import { whenGrid } from '../served-grid.js';
import { tickOf } from './chooser-entries.js';
import { ChooserList } from './chooser-list.js';
import { chooserStyles } from './chooser.styles.js';
import { resetColumns } from './column-choices.js';

/**
 * A searchable checklist of a grid's columns, by which the user shows, hides, pins and orders them.
 *
 * @tag qd-grid-column-chooser
 * @csspart search - The search field.
 * @csspart all - The line that ticks all columns, or all matches.
 * @csspart list - The element that scrolls.
 * @csspart row - A column's line. That of a group is also `band`.
 * @csspart match - The words searched for, in a line.
 * @csspart pin - A button that pins.
 * @csspart grip - The handle by which a line is moved.
 * @csspart drop-marker - Where it would go.
 * @csspart reset - The button that resets the columns.
 */
export class GridColumnChooser<T = unknown> extends QuadrilleElement {
  static override styles = [theme, virtualListStyles, rowStyles, chooserStyles];

  /** The grid, itself or by its id. Defaults to the one that it stands in. */
  @property() for?: string | Element | null;

  /** @internal */
  @state() protected query = '';

  readonly #text = this.translator(columnTexts);
  #core?: GridCore<T>;
  #madeList?: ChooserList<T>;
  #announcement = '';

  constructor() {
    super();
    const warn = (message: string): void => this.warn(message);
    new Target(this, {
      attribute: 'for',
      given: () => this.for || this.parentElement,
      attach: (grid, signal) => whenGrid<T>(grid, signal, warn, (core) => this.#attach(core, signal)),
      warn,
    });
  }

  /** Focuses the search field. */
  override focus(options?: FocusOptions): void {
    this.shadowRoot?.querySelector('input')?.focus(options);
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#madeList?.release();
  }

  protected override update(changed: PropertyValues): void {
    this.#core?.sync();
    this.#list.read(searchWords(this.query));
    super.update(changed);
    this.#list.draw();
    if (changed.has('query')) this.#list.toStart();
  }

  protected override render(): TemplateResult {
    const text = this.#text;
    const core = this.#core;
    const list = this.#list;
    const columns = list.entries.flatMap(({ isBand, columns }) => (isBand ? [] : columns));
    const tick = tickOf(columns);
    const isSearching = !!this.query.trim();
    const shown = columns.filter(({ hidden }) => !hidden).length;
    return html`
      <label class="search">
        ${icon(SEARCH)}
        <input
          part="search"
          type="search"
          autocomplete="off"
          spellcheck="false"
          aria-label=${text('chooserSearch')}
          placeholder=${text('chooserSearch')}
          @input=${this.#searched}
          @change=${(event: Event) => event.stopPropagation()}
          @keydown=${this.#keyPressedInSearch}
        />
      </label>
      <div class="row all" part="all" ?hidden=${!columns.length}>
        <label>
          <input
            type="checkbox"
            .checked=${live(tick === true)}
            .indeterminate=${live(tick === 'mixed')}
            @click=${() => list.toggle(columns)}
          />
          <span class="row-text">${text(isSearching ? 'chooserAllMatches' : 'chooserAll')}</span>
        </label>
        <bdi class="count">${text('chooserCount', { shown, count: columns.length })}</bdi>
      </div>
      ${list.element}
      ${columns.length ? nothing : html`<p class="empty">${isSearching ? text('chooserNoMatches') : this.message('noColumns')}</p>`}
      <button
        type="button"
        class="reset"
        part="reset"
        ?disabled=${!core}
        @click=${() => core && resetColumns(core, text)}
      >
        ${text('columnReset')}
      </button>
      <div class="unseen" aria-live="polite">${this.#announcement}</div>
      <div class="unseen" aria-live="polite">
        ${isSearching ? text('chooserMatches', { count: columns.length }) : ''}
      </div>
    `;
  }

  /** Made on first use, so that the class can be constructed where there is no DOM. */
  get #list(): ChooserList<T> {
    return (this.#madeList ??= new ChooserList({
      text: this.#text,
      core: () => this.#core,
      redraw: () => {
        this.requestUpdate();
        this.performUpdate();
      },
      announce: (text) => (this.#announcement = text === this.#announcement ? `${text}\u00a0` : text),
    }));
  }

  #attach(core: GridCore<T>, signal: AbortSignal): void {
    this.#core = core;
    const remove = core.model.extensions.add({
      columns: (columns) => {
        this.requestUpdate();
        return columns;
      },
    });
    signal.addEventListener('abort', () => {
      remove();
      this.#core = undefined;
    });
    this.requestUpdate();
  }

  #searched(event: Event): void {
    event.stopPropagation();
    if (event.target instanceof HTMLInputElement) this.query = event.target.value;
  }

  #keyPressedInSearch(event: KeyboardEvent): void {
    if (event.key !== 'ArrowDown' || isComposing(event)) return;
    event.preventDefault();
    this.#list.focus(0, 0);
  }
}
