import type { MarkHit } from '../../../engine/scene/hit-test.js';
import { Brush, distanceBetween, slopOf } from './brush.js';
import type { CrossFilter } from './cross-filter.js';
import { markAtLabel, markNear } from './mark-finder.js';
import type { Stage } from './stage.js';

/** How far off a mark a finger may land. */
export const FINGER_REACH = 16;

export interface PointerClient<T> {
  readonly crossFilter: CrossFilter<T>;
  /** The pointer is at a place, or has gone. */
  pointed(event: PointerEvent | undefined): void;
  /** With `isCategory`, the mark stands for all at its x. */
  activate(mark: MarkHit | undefined, adds: boolean, isCategory: boolean): void;
  brushed(): void;
}

interface Press {
  readonly down: PointerEvent;
  /** It came before this code did, so no one followed it. */
  isUntracked: boolean;
  /** It has become something other than a click. */
  isSpent?: boolean;
}

/** Tells hovering, clicks, taps and brushes apart. */
export class PointerInput<T> {
  readonly brush: Brush<T>;
  readonly #stage: Stage<T>;
  readonly #client: PointerClient<T>;
  #press?: Press;

  constructor(stage: Stage<T>, client: PointerClient<T>) {
    this.#stage = stage;
    this.#client = client;
    const held = (down: PointerEvent): void => {
      if (this.#press) this.#press.isSpent = true;
      this.#activateAt(down, true, true);
    };
    this.brush = new Brush(stage, { crossFilter: client.crossFilter, changed: client.brushed, held });
  }

  hear(event: MouseEvent): void {
    if (event.type === 'click') this.#click(event);
    else if (!(event instanceof PointerEvent)) return;
    else if (event.type === 'pointerdown') this.#down(event);
    else if (event.type === 'pointermove') this.#move(event);
    else if (event.type === 'pointerup') this.#up(event);
    // A finger leaves its tooltip behind, to be read.
    else if (event.pointerType !== 'touch') this.#client.pointed(undefined);
  }

  #down(down: PointerEvent): void {
    if (!down.isPrimary) {
      this.brush.cancel();
      this.#press &&= { ...this.#press, isSpent: true, isUntracked: false };
      return this.#client.pointed(undefined);
    }
    const isLive = down.eventPhase !== Event.NONE;
    const isBrush = this.brush.takes(down);
    this.#press = { down, isUntracked: isBrush && !isLive };
    if (isBrush && isLive) this.brush.track(down);
  }

  #move(event: PointerEvent): void {
    const press = event.buttons && event.pointerId === this.#press?.down.pointerId ? this.#press : undefined;
    if (!press) return this.#client.pointed(event.buttons ? undefined : event);
    const { down } = press;
    const isTouch = down.pointerType === 'touch';
    if (press.isUntracked && event.eventPhase !== Event.NONE) {
      press.isUntracked = false;
      this.brush.track(down, true);
    }
    if (distanceBetween(down, event) <= slopOf(down)) return;
    // The page scrolls up and down under a finger, so a move sideways is the chart's at once.
    const isSideways = Math.abs(event.clientX - down.clientX) > Math.abs(event.clientY - down.clientY);
    const isBrush = this.brush.takes(down);
    if (isTouch && isBrush && isSideways && !press.isSpent && !press.isUntracked && !this.brush.box)
      this.brush.track(down, true);
    press.isSpent = true;
    this.#client.pointed(isTouch && !isBrush ? event : undefined);
  }

  #up(up: PointerEvent): void {
    const press = this.#press;
    if (press?.isUntracked && distanceBetween(press.down, up) > slopOf(press.down)) this.brush.drop(press.down, up);
  }

  #click(event: MouseEvent): void {
    const press = this.#press;
    this.#press = undefined;
    // A screen reader's click has no place.
    if (press?.isSpent || (!press && !event.detail && !event.clientX && !event.clientY)) return;
    const isTouch = press?.down.pointerType === 'touch';
    this.#activateAt(press?.down ?? event, isTouch, event.ctrlKey || event.metaKey);
    if (isTouch) this.#client.pointed(press.down);
  }

  #activateAt({ clientX, clientY }: MouseEvent, isTouch: boolean, adds: boolean): void {
    const { picture, core } = this.#stage;
    const [x, y] = core.toScene(clientX, clientY);
    const labelled = picture && markAtLabel(picture, x, y);
    const mark = labelled ?? (picture && markNear(picture, x, y, isTouch ? FINGER_REACH : 0));
    this.#client.activate(mark, adds, !!labelled);
  }
}
