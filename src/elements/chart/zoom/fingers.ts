import type { PlacedAxis } from '../../../engine/chart/cartesian/axis.js';
import type { Place, Viewport } from './viewport.js';

/** A finger that moves less than this may still be a tap. */
const SLOP = 8;

interface Grip {
  readonly middle: Place;
  readonly spread: number;
}

/**
 * Pans with one finger and pinches with two. It goes by touch events, as they alone can leave a swipe to the page once
 * its direction is known.
 */
export class Fingers<T> {
  readonly #viewport: Viewport<T>;
  readonly #pansAlone: () => boolean;
  readonly #ids = new Set<number>();
  #gesture?: AbortController;
  #start?: Grip & { readonly axes: readonly PlacedAxis[] };
  #isPanning = false;

  constructor(viewport: Viewport<T>, pansAlone: () => boolean) {
    this.#viewport = viewport;
    this.#pansAlone = pansAlone;
  }

  readonly begin = (event: TouchEvent): void => {
    for (const touch of event.changedTouches) {
      if (!this.#viewport.holds(this.#viewport.placeOf(touch))) continue;
      this.#ids.add(touch.identifier);
      // A touch keeps to the mark that it began on, even when zooming has taken that out of the page.
      const target: EventTarget = event.composedPath()[0];
      const options = { signal: (this.#gesture ??= new AbortController()).signal, passive: false };
      for (const type of ['touchmove', 'touchend', 'touchcancel']) target.addEventListener(type, this.#hear, options);
    }
    this.#regrip(event);
  };

  stop(): void {
    this.#gesture?.abort();
    this.#ids.clear();
    this.#gesture = this.#start = undefined;
    this.#isPanning = false;
  }

  readonly #hear = (event: Event): void => {
    if (!(event instanceof TouchEvent)) return;
    if (event.type === 'touchmove') return this.#move(event);
    for (const { identifier } of event.changedTouches) this.#ids.delete(identifier);
    this.#regrip(event);
  };

  #gripOf({ touches }: TouchEvent): Grip | undefined {
    const own = [...touches].filter(({ identifier }) => this.#ids.has(identifier));
    const [a, b = a] = own.map((touch) => this.#viewport.placeOf(touch));
    return a && { middle: [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2], spread: Math.hypot(a[0] - b[0], a[1] - b[1]) };
  }

  #regrip(event: TouchEvent): void {
    const grip = this.#gripOf(event);
    if (grip) this.#start = { ...grip, axes: this.#viewport.axes };
    else this.stop();
  }

  #move(event: TouchEvent): void {
    const [start, grip] = [this.#start, this.#gripOf(event)];
    // The page is scrolling already.
    if (!start || !grip || !event.cancelable) return;
    const [from, to] = [start.middle, grip.middle];
    if (start.spread && grip.spread) {
      this.#viewport.move({ from, to, factor: grip.spread / start.spread }, start.axes);
    } else if (!this.#pansAlone()) return;
    else if (this.#isPanning) this.#viewport.move({ from, to }, start.axes);
    else {
      const [across, down] = [Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1])];
      if (Math.hypot(across, down) < SLOP) return;
      // A swipe is the chart's only if the chart can go its main way.
      this.#isPanning = this.#viewport.move(
        { from, to: across > down ? [to[0], from[1]] : [from[0], to[1]] },
        start.axes,
      );
      if (!this.#isPanning) return;
    }
    event.preventDefault();
  }
}
