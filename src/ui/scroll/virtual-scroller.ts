import { ScrollPort } from './scroll-port.js';
import { ScrollPosition } from './scroll-position.js';

export interface ScrollClient {
  /** Draws the rows in `range` at `place(row)`. */
  scrolled(): void;
  /** Scrolling has stopped. */
  rested(): void;
  /** The room for rows may have changed. */
  resized(): void;
}

const REST_MS = 150;
/** The compositor scrolls ahead of the main thread, so rows are drawn this far beyond what is seen. */
const MARGIN = { ahead: 192, behind: 32, resting: 96 };

/** Ties a list's true position to the element that scrolls it. */
export class VirtualScroller {
  readonly position = new ScrollPosition();
  readonly port: ScrollPort;
  readonly #client: ScrollClient;
  /** The last move of the scroll in progress; 0 at rest. */
  #move = 0;
  #restTimer?: ReturnType<typeof setTimeout>;
  #continuousUntil = 0;
  /** A hidden or detached element reads as scrolled to the top, which is no move of the user's. */
  #attached = false;

  constructor(viewport: HTMLElement, client: ScrollClient) {
    this.#client = client;
    this.port = new ScrollPort(viewport, this.#scrolled, () => client.resized());
    const noteContinuous = (): void => {
      this.#continuousUntil = performance.now() + REST_MS;
    };
    viewport.addEventListener('wheel', noteContinuous, { passive: true });
    viewport.addEventListener('touchmove', noteContinuous, { passive: true });
  }

  get isAttached(): boolean {
    return this.#attached;
  }

  get isResting(): boolean {
    return this.#restTimer === undefined;
  }

  /** The rows to draw, from `start` up to `end`. */
  get range(): [start: number, end: number] {
    const { heights, top, size } = this.position;
    const move = this.#move;
    // After a jump the next move is most likely another, and a margin would be drawn for nothing.
    const margin = (direction: number): number =>
      Math.abs(move) > size ? 0 : !move ? MARGIN.resting : move * direction > 0 ? MARGIN.ahead : MARGIN.behind;
    return [heights.rowAt(top - margin(-1)), Math.min(heights.count, heights.rowAt(top + size + margin(1)) + 1)];
  }

  /** What to take from a row's true distance from the top to get its place in the scroll area. */
  get shift(): number {
    return Math.round(this.position.top - this.position.scrollTop);
  }

  /** Takes in a move that the browser has made, whether or not it has told of it yet. */
  catchUp(): void {
    if (!this.#attached) return;
    const { position } = this;
    const before = position.top;
    position.follow(this.port.offset, performance.now() < this.#continuousUntil);
    if (position.top !== before) this.#move = position.top - before;
  }

  /** Measures the opening, of which `covered` pixels are taken by what stays in place. Returns the room for rows. */
  measure(covered: number): number {
    const { port, position } = this;
    const { outer } = port;
    port.measure();
    if (port.outer !== outer) this.#attached = false;
    position.size = Math.max(0, port.size - covered);
    return port.size - covered;
  }

  /** Joins up with the browser after measuring: when first shown, after a move in the DOM, or with another extent. */
  restore(): void {
    const { position, port } = this;
    if (port.outer && (!this.#attached || port.offset !== position.scrollTop)) {
      // The page's position is the user's, so it is the list that follows.
      position.scrollTop = 0;
      position.moveTo(0);
      position.follow(port.offset);
    } else if (!this.#attached || port.offset !== position.scrollTop || position.isNearAnEnd) this.placeThumb();
    this.#attached = true;
  }

  /** Scrolls the browser to the true position. Doing so during a scroll would stop it, so most of it waits for a rest. */
  placeThumb(): void {
    const { position, port } = this;
    if (Math.abs(port.offset - position.thumb) >= 1) port.offset = position.thumb;
    position.scrollTop = port.offset;
  }

  toStart(): void {
    this.catchUp();
    this.position.moveTo(0);
    if (this.#attached) this.placeThumb();
  }

  detach(): void {
    this.#attached = false;
    clearTimeout(this.#restTimer);
    this.#restTimer = undefined;
    this.#move = 0;
    this.port.disconnect();
  }

  readonly #scrolled = (): void => {
    if (!this.#attached) return;
    const { position } = this;
    this.catchUp();
    if (position.isNearAnEnd && Math.abs(position.thumb - position.scrollTop) >= 1) this.placeThumb();
    clearTimeout(this.#restTimer);
    this.#restTimer = setTimeout(this.#rest, REST_MS);
    this.#client.scrolled();
  };

  readonly #rest = (): void => {
    this.catchUp();
    this.#restTimer = undefined;
    this.#move = 0;
    this.#client.rested();
  };
}
