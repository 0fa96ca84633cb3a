import type { ScrollPort } from '../../../ui/scroll/scroll-port.js';

/** Keeps the headers and the sideways scrollbar in sight when the page scrolls in the grid's stead. */
export class PageScrolling {
  /** Stands in for the viewport's own scrollbar, which is then below the last row. */
  readonly scrollbar = document.createElement('div');
  readonly #track = document.createElement('div');
  readonly #viewport: HTMLElement;
  readonly #headers: HTMLElement;
  readonly #port: ScrollPort;
  #sticks = false;
  /** The position last copied to the scrollbar. Its scroll event is only an echo, and would stop a smooth scroll. */
  #copied = 0;

  constructor(viewport: HTMLElement, headers: HTMLElement, port: ScrollPort) {
    const { scrollbar } = this;
    this.#viewport = viewport;
    this.#headers = headers;
    this.#port = port;
    scrollbar.className = 'scrollbar';
    scrollbar.tabIndex = -1;
    scrollbar.hidden = true;
    scrollbar.append(this.#track);
    scrollbar.addEventListener('scroll', () => {
      if (scrollbar.scrollLeft !== this.#copied) viewport.scrollLeft = this.#copied = scrollbar.scrollLeft;
    });
  }

  update(contentWidth: number): void {
    const { outer, canStick, inset } = this.#port;
    const overflows = contentWidth > this.#viewport.clientWidth;
    // Sticky headers follow the nearest scroller, which a viewport that scrolls sideways still is.
    this.#sticks = !!outer && canStick && !overflows;
    this.#viewport.classList.toggle('page-scrolls', !!outer);
    this.#viewport.classList.toggle('sticks-to-page', this.#sticks);
    this.#headers.style.top = this.#sticks ? `${inset}px` : '';
    this.scrollbar.hidden = !outer || !overflows;
    this.#track.style.width = `${contentWidth}px`;
  }

  follow(): void {
    const { scrollbar } = this;
    if (!this.#port.outer || this.#sticks) return;
    const { offset } = this.#port;
    if (this.#viewport.scrollLeft !== this.#copied) {
      scrollbar.scrollLeft = this.#viewport.scrollLeft;
      this.#copied = scrollbar.scrollLeft;
    }
    this.#headers.style.top = `${offset}px`;
  }
}
