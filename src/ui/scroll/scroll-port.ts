import { layoutAncestors } from '../ancestors.js';
import { scaleOf } from '../dom.js';
import { clamp } from './search.js';

const scrolls = (element: Element): boolean => !/visible|clip/.test(getComputedStyle(element).overflowY);

/**
 * The opening through which a viewport's content is seen. That is the viewport itself when it has a height of its
 * own. When it grows to fit its content, it is the nearest ancestor that scrolls, or the window.
 */
export class ScrollPort {
  /** The visible height. */
  size = 0;
  /** How far below the top of an outer scroller the opening begins: its `scroll-padding-top`. */
  inset = 0;
  /** Whether `position: sticky` inside the viewport would follow the outer scroller. */
  canStick = false;
  readonly #viewport: HTMLElement;
  readonly #moved: () => void;
  readonly #resized: () => void;
  #outer?: HTMLElement;
  #listening?: AbortController;

  constructor(viewport: HTMLElement, moved: () => void, resized: () => void) {
    this.#viewport = viewport;
    this.#moved = moved;
    this.#resized = resized;
    viewport.addEventListener('scroll', moved, { passive: true });
  }

  /** The element that scrolls in the viewport's stead, if any. */
  get outer(): HTMLElement | undefined {
    return this.#outer;
  }

  /** How much of the content lies above the opening. */
  get offset(): number {
    const viewport = this.#viewport;
    return this.#outer
      ? clamp(this.#overhang(this.#outer), 0, viewport.clientHeight - this.size)
      : Math.max(0, viewport.scrollTop);
  }

  set offset(offset: number) {
    const outer = this.#outer;
    if (!outer) {
      this.#viewport.scrollTop = offset;
      return;
    }
    const top = ((offset - this.#overhang(outer)) * scaleOf(this.#viewport)) / scaleOf(outer);
    (outer === document.documentElement ? window : outer).scrollBy({ top, behavior: 'instant' });
  }

  /** Works out what scrolls, and the size of the opening. */
  measure(): void {
    const viewport = this.#viewport;
    const root = document.documentElement;
    this.size = viewport.clientHeight;
    this.inset = 0;
    let outer: HTMLElement | undefined;
    if (viewport.scrollHeight <= this.size + 1) {
      // The body's overflow goes to the window, unless the root has one of its own.
      const containers = [...layoutAncestors(viewport)].filter(
        (element): element is HTMLElement =>
          element instanceof HTMLElement &&
          element !== root &&
          scrolls(element) &&
          (element !== document.body || scrolls(root)),
      );
      const scroller = containers.find((element) => element.clientHeight < this.size) ?? root;
      const height =
        scroller === root ? Math.min(innerHeight, root.clientHeight) : scroller.clientHeight * scaleOf(scroller);
      const inset = parseFloat(getComputedStyle(scroller).scrollPaddingTop) || 0;
      const size = (height - inset) / scaleOf(viewport);
      if (size < this.size) {
        outer = scroller;
        this.size = size;
        this.inset = inset;
        this.canStick = scroller === (containers[0] ?? root) && scaleOf(viewport) === 1;
      }
    }
    this.#follow(outer);
  }

  disconnect(): void {
    this.#follow(undefined);
  }

  #follow(outer: HTMLElement | undefined): void {
    if (outer === this.#outer) return;
    this.#outer = outer;
    this.#listening?.abort();
    if (!outer) return;
    const { signal } = (this.#listening = new AbortController());
    (outer === document.documentElement ? window : outer).addEventListener('scroll', this.#moved, { signal });
    window.addEventListener('resize', this.#resized, { signal });
  }

  #overhang(outer: HTMLElement): number {
    const edge = outer === document.documentElement ? 0 : outer.getBoundingClientRect().top + outer.clientTop;
    return (edge + this.inset - this.#viewport.getBoundingClientRect().top) / scaleOf(this.#viewport);
  }
}
