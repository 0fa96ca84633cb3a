import type { ReactiveController, ReactiveElement } from 'lit';
import type { Face } from './face.js';

export interface SlideClient {
  /** The axis that a finger must set out along. Across it, the finger scrolls the page. */
  axis(): 'x' | 'y' | undefined;
  slide(fraction: number): void;
  release(): void;
}

/** On a closed dial, a move longer than this share of the scale has slipped past an end. */
const LONGEST_MOVE = 0.75;

/**
 * Follows a pointer as a range input does. Unlike a drag, that acts on the press itself and on the least move, and is
 * never taken back.
 */
export class SliderPointer implements ReactiveController {
  readonly #face: Face;
  readonly #client: SlideClient;
  #finish?: () => void;

  constructor(host: ReactiveElement, face: Face, client: SlideClient) {
    this.#face = face;
    this.#client = client;
    host.addController(this);
  }

  /** A dial runs every way, so a finger on its track must not scroll. `touch-action` on an SVG shape does not stop it. */
  readonly holdTouch = {
    passive: false,
    handleEvent: (event: TouchEvent): void => {
      if (event.cancelable && event.target instanceof Element && event.target.closest('.grip, .pointer'))
        event.preventDefault();
    },
  };

  press(down: PointerEvent, stage: HTMLElement): void {
    if (down.button || !down.isPrimary || !(down.target instanceof Element)) return;
    const isOnPointer = !!down.target.closest('.pointer');
    if (this.#face.shape?.dial && !isOnPointer && !down.target.closest('.grip')) return;
    this.stop();
    const gesture = new AbortController();
    const isTouch = down.pointerType === 'touch';
    let last: number | undefined;
    const slide = (event: PointerEvent): void => {
      const fraction = this.#face.fractionAt(event);
      if (fraction === undefined) return;
      const hasSlipped = this.#face.shape?.isClosed && Math.abs(fraction - (last ?? fraction)) > LONGEST_MOVE;
      last = hasSlipped ? 1 - Math.round(fraction) : fraction;
      this.#client.slide(last);
    };
    const on = (
      type: 'pointermove' | 'pointerup' | 'lostpointercapture',
      listener: (event: PointerEvent) => void,
    ): void => stage.addEventListener(type, (event) => event.pointerId === down.pointerId && listener(event), gesture);

    this.#finish = () => {
      gesture.abort();
      stage.toggleAttribute('data-sliding', false);
      this.#client.release();
    };
    on('pointermove', (event) => {
      const [x, y] = [Math.abs(event.clientX - down.clientX), Math.abs(event.clientY - down.clientY)];
      const scrolls = isTouch && this.#client.axis() === (x > y ? 'y' : 'x');
      if (last === undefined && (scrolls || !(x + y))) return;
      stage.toggleAttribute('data-sliding', true);
      slide(event);
    });
    on('pointerup', (event) => {
      if (last === undefined && !isOnPointer) slide(event);
      this.stop();
    });
    on('lostpointercapture', (event) => event.target === stage && this.stop());
    stage.addEventListener('pointercancel', () => this.stop(), gesture);
    if (down.isTrusted) stage.setPointerCapture(down.pointerId);
    if (!isTouch && !isOnPointer) slide(down);
  }

  stop(): void {
    const finish = this.#finish;
    this.#finish = undefined;
    finish?.();
  }

  hostDisconnected(): void {
    this.stop();
  }
}
