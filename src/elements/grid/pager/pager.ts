import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { DataBoundElement } from '../../../ui/data-bound-element.js';
import { CHEVRON_END, CHEVRON_START, createIcon, TO_END, TO_START } from '../../../ui/icons.js';
import type { Messages } from '../../../ui/messages.js';
import { clamp } from '../../../ui/scroll/search.js';
import { theme } from '../../../ui/theme.js';
import { styles } from './pager.styles.js';

export interface PageDetail {
  readonly pageIndex: number;
  readonly pageSize: number;
}

const readNumbers = (text: string | null): number[] => text?.match(/\d+/g)?.map(Number) ?? [];

/**
 * Turns the pages of a view.
 *
 * @tag qd-pager
 * @fires {CustomEvent<PageDetail>} qd-page-changing - The user asks for another page or page size. Cancelable.
 * @fires {CustomEvent<PageDetail>} qd-page-changed - The view shows that page.
 * @csspart range - The text that tells which records are shown.
 * @csspart button - Any of the four buttons. Also `first`, `previous`, `next` or `last`.
 * @csspart page-input - The field that holds the page number.
 * @csspart size-select - The list of page sizes.
 */
export class Pager<T = unknown> extends DataBoundElement<T> {
  static override styles = [theme, styles];

  /** Gives the view this many records per page. Unless set, the view keeps its own `pageSize`. */
  @property({ attribute: 'page-size', type: Number }) pageSize?: number;

  /** The sizes that the user can choose from, such as `25 50 100`. 0 stands for all rows. */
  @property({ attribute: 'page-sizes', converter: readNumbers }) pageSizes: readonly number[] = [];

  /** The pager's name for screen readers. */
  @property() label?: string;

  @property({ type: Boolean }) disabled = false;

  #applied?: { readonly view: unknown; readonly pageSize?: number };
  readonly #icons = new Map<string, SVGElement>();

  /** Raises `qd-page-changing`, and returns false to cancel. */
  protected onPageChanging(detail: PageDetail): boolean {
    return this.emit('qd-page-changing', detail);
  }

  protected onPageChanged(detail: PageDetail): void {
    this.emit('qd-page-changed', detail);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const { view, pageSize } = this;
    if (view === this.#applied?.view && Object.is(pageSize, this.#applied.pageSize)) return;
    this.#applied = { view, pageSize };
    if (typeof pageSize !== 'number') return;
    if (Number.isInteger(pageSize) && pageSize >= 0) view.pageSize = pageSize;
    else this.warn('page-size must be a whole number of rows.');
  }

  protected override render(): TemplateResult {
    const { pageIndex, pageStart, itemCount, totalItemCount } = this.view.snapshot;
    const pageCount = Math.max(1, this.view.snapshot.pageCount);
    const range = { first: itemCount && pageStart + 1, last: pageStart + itemCount, count: totalItemCount };
    const isFirst = pageIndex === 0;
    const isLast = pageIndex >= pageCount - 1;
    return html`
      <nav aria-label=${this.label || this.message('pager')}>
        <span class="range" part="range" role="status"><bdi>${this.message('pageRange', range)}</bdi></span>
        ${this.#renderSizes()}
        <span class="pages">
          ${this.#renderButton('first', TO_START, isFirst, () => 0)}
          ${this.#renderButton('previous', CHEVRON_START, isFirst, (page) => page - 1)}
          <input
            part="page-input"
            type="number"
            min="1"
            max=${pageCount}
            aria-label=${this.message('page')}
            .value=${String(pageIndex + 1)}
            ?disabled=${this.disabled}
            @change=${this.#pageTyped}
          />
          <bdi class="count">${this.message('ofPages', { count: pageCount })}</bdi>
          ${this.#renderButton('next', CHEVRON_END, isLast, (page) => page + 1)}
          ${this.#renderButton('last', TO_END, isLast, () => Infinity)}
        </span>
      </nav>
    `;
  }

  #renderButton(
    name: 'first' | 'previous' | 'next' | 'last',
    icon: string,
    isIdle: boolean,
    to: (page: number) => number,
  ): TemplateResult {
    const label = this.message(`${name}Page` satisfies keyof Messages);
    if (!this.#icons.has(name)) this.#icons.set(name, createIcon(icon));
    // A button that became disabled under the user's finger would drop the focus.
    return html`<button
      type="button"
      part="button ${name}"
      title=${label}
      aria-label=${label}
      aria-disabled=${isIdle ? 'true' : nothing}
      ?disabled=${this.disabled}
      @click=${() => this.#turnTo(to(this.view.pageIndex))}
    >
      ${this.#icons.get(name)}
    </button>`;
  }

  #renderSizes(): TemplateResult | typeof nothing {
    if (!this.pageSizes?.length) return nothing;
    const { pageSize } = this.view;
    const sizes = [...new Set([...this.pageSizes, pageSize])].sort((a, b) => (a || Infinity) - (b || Infinity));
    return html`<label>
      ${this.message('pageSize')}
      <select part="size-select" ?disabled=${this.disabled} @change=${this.#sizeChosen}>
        ${sizes.map(
          (size) =>
            html`<option value=${size} .selected=${live(size === pageSize)}>
              ${size ? size.toLocaleString(this.locale) : this.message('allRows')}
            </option>`,
        )}
      </select>
    </label>`;
  }

  #pageTyped({ target }: Event): void {
    if (!(target instanceof HTMLInputElement)) return;
    if (!Number.isNaN(target.valueAsNumber)) this.#turnTo(Math.round(target.valueAsNumber) - 1);
    target.value = String(this.view.pageIndex + 1);
  }

  #sizeChosen({ target }: Event): void {
    if (!(target instanceof HTMLSelectElement)) return;
    const pageSize = Number(target.value);
    // The first record on show stays on show.
    this.#change({ pageSize, pageIndex: pageSize && Math.floor(this.view.snapshot.pageStart / pageSize) });
  }

  #turnTo(page: number): void {
    const { view } = this;
    const pageIndex = clamp(page, 0, view.snapshot.pageCount - 1);
    if (pageIndex !== view.pageIndex) this.#change({ pageIndex, pageSize: view.pageSize });
  }

  #change(detail: PageDetail): void {
    this.requestUpdate();
    if (!this.onPageChanging(detail)) return;
    Object.assign(this.view, { pageSize: detail.pageSize, pageIndex: detail.pageIndex });
    void this.updateComplete.then(() => this.onPageChanged(detail));
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'qd-page-changing': CustomEvent<PageDetail>;
    'qd-page-changed': CustomEvent<PageDetail>;
  }
}
