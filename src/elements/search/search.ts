import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { check } from '../../engine/data/check.js';
import { DataBoundElement } from '../../ui/data-bound-element.js';
import { fieldStyles } from '../../ui/form/field.styles.js';
import { formControlStyles } from '../../ui/form/form-control.styles.js';
import { icon } from '../../ui/icon-template.js';
import { CROSS, SEARCH } from '../../ui/icons.js';
import { isComposing } from '../../ui/keys.js';
import { tableListeners } from '../../ui/shown-tables.js';
import { searchTexts } from '../../ui/texts/search.js';
import { theme } from '../../ui/theme.js';
import type { GridExtension } from '../grid/index.js';
import { SearchLink } from './search-link.js';
import { searchStyles } from './search.styles.js';
import { termsOf } from './terms.js';

/**
 * A field that filters a view by words, each of which must be found in some field, whatever its case and accents.
 *
 * @tag qd-search
 * @fires input - The user changed the text.
 * @fires change - The user pressed Enter, left the field after changing it, or cleared it.
 * @csspart field - The box.
 * @csspart input - The text.
 * @csspart count - The number of rows found.
 * @csspart clear-button - The button that empties it.
 * @cssprop --qd-match - The colour behind the text that is found in a grid, which is that grid's part `match`.
 */
export class Search<T = unknown> extends DataBoundElement<T> {
  static override styles = [theme, formControlStyles, fieldStyles, searchStyles];

  /** The element whose view to filter, such as a grid or a list, or its id. */
  @property() for?: string | Element | null;

  /** The bindings to search: a list, or names with commas between. By default, the columns that grids show, or else all. */
  @property() fields?: string | readonly string[] | null;

  /** Defaults to "Search". */
  @property() placeholder?: string;

  /** Its name for screen readers. Defaults to "Search". */
  @property() label?: string;

  /** The milliseconds from the last key to the search. */
  @property({ type: Number }) delay = 150;

  @property({ type: Boolean, reflect: true }) disabled = false;

  readonly #link = new SearchLink<T>(this);
  readonly #text = this.translator(searchTexts);
  #states?: CustomStateSet;
  #value = '';
  /** What is searched for, which lags behind `value` while the user types. */
  #terms: readonly string[] = [];
  #committed = '';
  #timer?: ReturnType<typeof setTimeout>;
  #found?: number;
  #grid?: object;

  /** The text. Setting it searches without the delay. */
  @property({ noAccessor: true })
  get value(): string {
    return this.#value;
  }

  set value(value: string | null | undefined) {
    const text = String(value ?? '');
    // A framework sets again what it has just been told, which must not cut the delay or a composition short.
    if (text === this.#value) return;
    this.#value = this.#committed = text;
    this.#search();
  }

  override focus(options?: FocusOptions): void {
    this.#input?.focus(options);
  }

  /** Selects the text. */
  select(): void {
    this.#input?.select();
  }

  /** Called by a grid that finds this element among its children. */
  extendGrid(grid: Element): GridExtension<T> {
    const takesSlot = !this.slot && this.parentNode === grid;
    if (takesSlot) this.slot = 'top';
    this.#states ??= this.attachInternals().states;
    this.#states.add('in-grid');
    const extension: GridExtension<T> = {
      state: {
        name: 'search',
        save: () => this.#value || undefined,
        read: (section = '') => {
          check(typeof section === 'string', '"search"', 'text', section);
          return () => (this.value = section);
        },
      },
      dispose: () => {
        if (this.#grid !== extension) return;
        this.#states?.delete('in-grid');
        if (takesSlot && this.slot === 'top') this.removeAttribute('slot');
      },
    };
    return (this.#grid = extension);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    tableListeners.add(this.#tablesChanged);
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    tableListeners.delete(this.#tablesChanged);
    // One that is only being moved keeps its rows and its page.
    queueMicrotask(() => this.isConnected || this.#link.release());
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (!this.isConnected) return;
    const { view, fields } = this;
    const named = typeof fields === 'string' ? fields.split(',').flatMap((name) => name.trim() || []) : fields;
    this.#link.follow(this.#terms, {
      view,
      named: named?.length ? named : undefined,
      locale: this.locale ?? view.locale,
      warn: (message) => this.warn(message),
    });
    if (!this.#terms.length) this.#found = undefined;
    else if (view.status === 'ready') this.#found = view.snapshot.totalItemCount;
  }

  protected override render(): TemplateResult {
    const count = this.#found;
    const name = this.#text('searchLabel');
    // Not type="search", which the browser empties on the Escape that was meant for an input method.
    return html`
      <div class="field" part="field" @mousedown=${this.#pressed}>
        ${icon(SEARCH)}
        <input
          class="input"
          part="input"
          role="searchbox"
          inputmode="search"
          autocomplete="off"
          spellcheck="false"
          enterkeyhint="search"
          aria-label=${this.label || this.ariaLabel || name}
          placeholder=${this.placeholder ?? name}
          ?disabled=${this.disabled}
          .value=${live(this.#value)}
          @input=${this.#typed}
          @compositionend=${this.#typed}
          @change=${this.#commit}
          @keydown=${this.#keydown}
        />
        ${
          count === undefined
            ? nothing
            : html`<span class="count" part="count" aria-hidden="true">${count.toLocaleString(this.locale)}</span>`
        }
        <button
          class="action"
          part="clear-button"
          type="button"
          tabindex="-1"
          aria-label=${this.#text('searchClear')}
          ?hidden=${!this.#value || this.disabled}
          @click=${this.#clear}
        >
          ${icon(CROSS)}
        </button>
        <span class="unseen" role="status">${count === undefined ? '' : this.#text('searchFound', { count })}</span>
      </div>
    `;
  }

  get #input(): HTMLInputElement | null | undefined {
    return this.shadowRoot?.querySelector('input');
  }

  readonly #tablesChanged = (): void => {
    if (this.#terms.length) this.requestUpdate();
  };

  #search(): void {
    clearTimeout(this.#timer);
    this.#terms = termsOf(this.#value);
    this.requestUpdate();
  }

  #typed(event: Event): void {
    this.#value = this.#input?.value ?? '';
    this.requestUpdate();
    clearTimeout(this.#timer);
    // What an input method has yet to convert is no word.
    if (event instanceof InputEvent && event.isComposing) return;
    if (this.#value && this.delay > 0) this.#timer = setTimeout(() => this.#search(), this.delay);
    else this.#search();
  }

  #commit(): void {
    this.#search();
    if (this.#committed === this.#value) return;
    this.#committed = this.#value;
    this.dispatchEvent(new Event('change', { bubbles: true }));
  }

  #keydown(event: KeyboardEvent): void {
    if (isComposing(event)) return;
    if (event.key === 'Enter') this.#commit();
    // In an empty field, Escape is for the dialog around it.
    if (event.key !== 'Escape' || !this.#value) return;
    event.preventDefault();
    event.stopPropagation();
    this.#clear();
  }

  #clear(): void {
    this.#committed = this.#value;
    this.#value = '';
    this.focus();
    this.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true, inputType: 'deleteContent' }));
    this.#commit();
  }

  #pressed(event: MouseEvent): void {
    if (event.target === this.#input) return;
    event.preventDefault();
    this.focus();
  }
}
