import type { GridCore } from './grid-core.js';
import { GridEditSettings } from './grid-edit-settings.js';
import type { FormatItemDetail } from './grid-events.js';
import { FORMAT_ITEM, hasUnseenListener } from './templates/format-listeners.js';

type Listener = EventListenerOrEventListenerObject;

const isCapturing = (options?: boolean | EventListenerOptions): boolean =>
  !!(typeof options === 'object' ? options?.capture : options);

/**
 * Knows whether any code wants to adjust cells, so that a grid where none does raises nothing.
 *
 * @fires {CustomEvent<FormatItemDetail>} qd-format-item - A cell has been drawn, and code may adjust it. Does not bubble.
 */
export class GridFormatting<T> extends GridEditSettings<T> {
  /** Undefined until found out, for an element that was in the page before it was defined. */
  #hasUnseenListener = this.isConnected ? undefined : false;
  readonly #listeners = new Set<Listener>();
  readonly #capturing = new Set<Listener>();

  /** @internal */
  override addEventListener<K extends keyof HTMLElementEventMap>(
    type: K,
    listener: (this: HTMLElement, event: HTMLElementEventMap[K]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  /** @internal */
  override addEventListener(type: string, listener: Listener, options?: boolean | AddEventListenerOptions): void;
  override addEventListener(type: string, listener: Listener, options?: boolean | AddEventListenerOptions): void {
    super.addEventListener(type, listener, options);
    const signal = typeof options === 'object' ? options?.signal : undefined;
    if (type !== FORMAT_ITEM || signal?.aborted) return;
    signal?.addEventListener('abort', () => this.removeEventListener(type, listener, options));
    (isCapturing(options) ? this.#capturing : this.#listeners).add(listener);
    this.requestUpdate();
  }

  /** @internal */
  override removeEventListener<K extends keyof HTMLElementEventMap>(
    type: K,
    listener: (this: HTMLElement, event: HTMLElementEventMap[K]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  /** @internal */
  override removeEventListener(type: string, listener: Listener, options?: boolean | EventListenerOptions): void;
  override removeEventListener(type: string, listener: Listener, options?: boolean | EventListenerOptions): void {
    super.removeEventListener(type, listener, options);
    if (type !== FORMAT_ITEM) return;
    (isCapturing(options) ? this.#capturing : this.#listeners).delete(listener);
    this.requestUpdate();
  }

  /** Raises `qd-format-item`. It is called for each cell that is drawn, if it is overridden or there is a listener. */
  protected onFormatItem(detail: FormatItemDetail<T>): void {
    if (this.#hasListener) this.dispatchEvent(new CustomEvent(FORMAT_ITEM, { detail }));
  }

  /** @internal */
  protected get formatsItems(): boolean {
    return this.#hasListener || this.onFormatItem !== GridFormatting.prototype.onFormatItem;
  }

  /** @internal */
  protected lookForUnseenListener(core: GridCore<T>): void {
    if (this.#hasUnseenListener !== undefined || this.#hasListener) return;
    this.#hasUnseenListener = hasUnseenListener(core);
    if (this.#hasUnseenListener) this.requestUpdate();
  }

  get #hasListener(): boolean {
    return !!this.#hasUnseenListener || this.#listeners.size + this.#capturing.size > 0;
  }
}
