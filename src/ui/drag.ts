export interface Point {
  readonly clientX: number;
  readonly clientY: number;
}

export interface DragHandlers {
  /** A finger drags at once, where it would otherwise have to rest first so as not to scroll. */
  readonly immediate?: boolean;
  /** Returning false refuses the drag. */
  start?(): boolean;
  /** Called on every move, and on every frame, so that resting at an edge can keep scrolling. */
  move(point: Point, isFrame: boolean): void;
  /** Not `dropped` means given up: by Escape, or by the browser taking the pointer. */
  end?(dropped: boolean): void;
}

const SLOP = { mouse: 4, touch: 10 };
const HOLD_MS = 350;

/** Follows drags by mouse, pen and touch on one surface. A press that does not drag is left to its `click`. */
export class DragTracker {
  readonly #surface: HTMLElement;
  #dragging = false;
  #finish?: (dropped: boolean) => void;

  constructor(surface: HTMLElement) {
    this.#surface = surface;
    // The browser decides whether a touch can be kept from scrolling before it begins, so this listens all the time.
    const hold = (event: Event): void => {
      if (this.#dragging && event.cancelable) event.preventDefault();
    };
    surface.addEventListener('touchmove', hold, { passive: false });
    surface.addEventListener('contextmenu', hold);
  }

  cancel(): void {
    this.#finish?.(false);
  }

  track(down: PointerEvent, handlers: DragHandlers): void {
    this.cancel();
    const gesture = new AbortController();
    const options = { signal: gesture.signal, capture: true };
    const waitsForHold = down.pointerType === 'touch' && !handlers.immediate;
    let point: Point = down;
    let frame = 0;

    const finish = (this.#finish = (dropped): void => {
      const dragged = this.#dragging;
      gesture.abort();
      clearTimeout(holdTimer);
      cancelAnimationFrame(frame);
      this.#dragging = false;
      this.#finish = undefined;
      if (dragged) handlers.end?.(dropped);
    });
    const tick = (): void => {
      frame = requestAnimationFrame(tick);
      handlers.move(point, true);
    };
    const begin = (): void => {
      if (handlers.start?.() === false) return finish(false);
      this.#dragging = true;
      if (down.isTrusted) this.#surface.setPointerCapture(down.pointerId);
      tick();
    };
    const holdTimer = waitsForHold ? setTimeout(begin, HOLD_MS) : undefined;
    const on = (type: 'pointermove' | 'pointerup' | 'pointercancel', listener: (event: PointerEvent) => void): void =>
      window.addEventListener(type, (event) => event.pointerId === down.pointerId && listener(event), options);

    on('pointermove', (event) => {
      point = event;
      const distance = Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY);
      if (this.#dragging) handlers.move(point, false);
      else if (waitsForHold && distance > SLOP.touch) finish(false);
      else if (!waitsForHold && distance > SLOP.mouse) begin();
    });
    on('pointerup', () => finish(true));
    on('pointercancel', () => finish(false));
    window.addEventListener(
      'keydown',
      (event) => {
        if (event.key !== 'Escape' || !this.#dragging) return;
        event.preventDefault();
        event.stopPropagation();
        finish(false);
      },
      options,
    );
  }
}
