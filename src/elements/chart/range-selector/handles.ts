import type { Range } from '../../../engine/chart/rulers/ruler.js';
import { DragTracker, type Point } from '../../../ui/drag.js';
import type { Extent } from '../zoom/contract.js';
import type { SelectorHost } from './contract.js';
import type { RangeLink } from './range-link.js';
import type { End, Track } from './track.js';

/** The share of the axis that each key moves by. The left and right arrows go by the screen. */
const KEY_STEPS: Readonly<Record<string, number | undefined>> = {
  ...{ ArrowRight: 0.01, ArrowLeft: -0.01, ArrowUp: 0.01, ArrowDown: -0.01 },
  ...{ PageUp: 0.1, PageDown: -0.1, End: 1, Home: -1 },
};

export interface HandlesClient {
  /** Undefined while nothing is drawn. */
  track(): Track | undefined;
  pixelOf(point: Point): number;
}

/** What the mouse, a finger and the keys do to a range selector. */
export class Handles<T> {
  isDragging = false;
  readonly #host: SelectorHost<T>;
  readonly #link: RangeLink<T>;
  readonly #client: HandlesClient;
  #drags?: DragTracker;
  #hasDragged = false;

  constructor(host: SelectorHost<T>, link: RangeLink<T>, client: HandlesClient) {
    this.#host = host;
    this.#link = link;
    this.#client = client;
  }

  get #track(): Track | undefined {
    return this.#host.disabled ? undefined : this.#client.track();
  }

  /** A drag moves a handle or the window. Anywhere else, and while the window is everything, it draws a new one. */
  readonly press = (down: PointerEvent): void => {
    const track = this.#track;
    const { target, currentTarget: surface } = down;
    if (!track || down.button || !down.isPrimary || !(target instanceof HTMLElement && surface instanceof HTMLElement))
      return;
    const before = this.#link.extent;
    const range = track.rangeOf(before);
    const { scale } = track.axis;
    const origin = this.#client.pixelOf(down);
    const rangeFor = (point: Point): Range => {
      const pixel = this.#client.pixelOf(point);
      const moved = (end: End) => scale.valueAt(scale.at(range[end]) + pixel - origin);
      if (target.matches('.start')) return track.withEnd(range, 0, moved(0));
      if (target.matches('.end')) return track.withEnd(range, 1, moved(1));
      if (target.matches('.window') && before) return track.withStart(range, moved(0));
      const [min, max] = [scale.valueAt(origin), scale.valueAt(pixel)].sort((a, b) => a - b);
      return track.withEnd(track.withEnd(track.axis.whole, 0, min), 1, max);
    };
    this.#hasDragged = false;
    (this.#drags ??= new DragTracker(surface)).track(down, {
      immediate: true,
      move: (point, isFrame) => {
        if (isFrame && this.isDragging) return;
        this.isDragging = this.#hasDragged = true;
        this.#input(track, rangeFor(point));
      },
      end: (dropped) => {
        this.isDragging = false;
        this.#host.requestUpdate();
        if (!dropped) this.#propose(before);
        else if (String(track.rangeOf(this.#link.extent)) !== String(range)) this.#raise('change');
      },
    });
  };

  /** A click beside the window brings it there, for those who cannot drag. */
  readonly click = (event: MouseEvent): void => {
    const track = this.#track;
    if (!track || this.#hasDragged || !(event.target instanceof Element && event.target.matches('.shade'))) return;
    const range = track.rangeOf(this.#link.extent);
    const { scale } = track.axis;
    const start = this.#client.pixelOf(event) - (scale.at(range[1]) - scale.at(range[0])) / 2;
    this.#commit(track, track.withStart(range, scale.valueAt(start)));
  };

  readonly reset = (): void => {
    const track = this.#track;
    if (track) this.#commit(track, track.axis.whole);
  };

  key(event: KeyboardEvent, end: End): void {
    const track = this.#track;
    const { key } = event;
    const step = KEY_STEPS[key];
    if (!track || event.altKey || event.ctrlKey || event.metaKey) return;
    if (key === 'Escape' && this.#link.extent) this.reset();
    else if (!step) return;
    else {
      const range = track.rangeOf(this.#link.extent);
      const { from, to } = track.axis.scale;
      const share = /Left|Right/.test(key) && to < from ? -step : step;
      const moved = track.stepped(range[event.shiftKey ? 0 : end], share);
      this.#commit(track, event.shiftKey ? track.withStart(range, moved) : track.withEnd(range, end, moved));
    }
    event.preventDefault();
  }

  stop(): void {
    this.#drags?.cancel();
  }

  #commit(track: Track, range: Range): void {
    if (this.#input(track, range)) this.#raise('change');
  }

  #input(track: Track, range: Range): boolean {
    const extent = track.extentOf(range);
    const isSame = String(range) === String(track.rangeOf(this.#link.extent)) && !extent === !this.#link.extent;
    return !isSame && this.#propose(extent);
  }

  #propose(extent: Extent | undefined): boolean {
    if (extent === this.#link.extent || !this.#link.propose(extent)) return false;
    this.#raise('input');
    return true;
  }

  #raise(type: 'input' | 'change'): void {
    this.#host.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
  }
}
