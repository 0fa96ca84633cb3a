import { css } from 'lit';
import { arrangeChildren, scaleOf } from '../dom.js';
import { clamp } from '../scroll/search.js';
import { VirtualScroller } from '../scroll/virtual-scroller.js';
import { SizeWatcher } from '../size-watcher.js';

export interface ListRow {
  readonly element: HTMLElement;
}

export interface ListClient<R extends ListRow> {
  createRow(): R;
  /** Makes a row, new or recycled, show the entry at an index. */
  paintRow(row: R, index: number): void;
  /** The row has gone out of use. */
  releaseRow?(row: R): void;
  /** What stands at an index. A row stays with its entry, and keeps its focus and content, while others come and go. */
  keyAt(index: number): unknown;
  /** Puts the rows into the canvas in this order, for a list that wraps some of them. Wrappers must not be positioned. */
  arrange?(rows: readonly [index: number, row: R][]): void;
  /** Called after every draw, with the indexes in sight. */
  drawn?(start: number, end: number): void;
}

/** Drawing can change row heights, which changes what to draw. It settles within this many rounds. */
const MAX_ROUNDS = 4;

/** The viewport needs a height or a `max-height`; with neither it grows, and follows whatever scrolls around it. */
export const virtualListStyles = css`
  .viewport {
    position: relative;
    min-height: 0;
    overflow: hidden auto;
    overflow-anchor: none;
    scrollbar-color: color-mix(in srgb, var(--_text) 30%, transparent) transparent;
    scrollbar-width: thin;
    outline: none;
  }

  .canvas {
    position: relative;
    overflow: clip;
  }

  .canvas > * {
    position: absolute;
    inset: 0 0 auto;
    min-height: var(--_size);
  }

  .probe {
    position: absolute;
    top: 0;
    height: var(--_size);
    max-height: none;
    visibility: hidden;
  }
`;

/** Keeps the rows in sight drawn, out of a list of any length. Rows may be of any height. */
export class VirtualList<R extends ListRow> {
  /** The element that scrolls. It must not have vertical padding. */
  readonly viewport = document.createElement('div');
  /** The parent of the rows. */
  readonly canvas = document.createElement('div');
  /** An index that stays drawn wherever it is, such as the one with the focus, or -1. */
  pinned = -1;
  readonly #client: ListClient<R>;
  readonly #probe = document.createElement('div');
  readonly #scroller: VirtualScroller;
  readonly #frameSizes = new SizeWatcher(() => this.#layOut());
  readonly #rowSizes = new SizeWatcher(() => this.#layOut());
  #rows = new Map<number, { readonly row: R; readonly key: unknown }>();
  #count = 0;
  #isStale = false;
  #revealWhenShown?: [index: number, centred: boolean];

  constructor(client: ListClient<R>) {
    this.#client = client;
    this.viewport.className = 'viewport';
    // A browser would make a scrolling element a tab stop of its own.
    this.viewport.tabIndex = -1;
    this.canvas.className = 'canvas';
    this.#probe.className = 'probe';
    this.viewport.append(this.#probe, this.canvas);
    this.#scroller = new VirtualScroller(this.viewport, {
      scrolled: () => this.#draw(),
      rested: () => this.#layOut(),
      resized: () => this.#layOut(),
    });
  }

  /** How many rows Page Up and Page Down move by. */
  get pageSize(): number {
    const { size, heights } = this.#scroller.position;
    return Math.max(1, Math.floor(size / heights.usual) - 1);
  }

  /** The rows that are drawn, by index. */
  *rows(): Generator<[index: number, row: R]> {
    for (const [index, { row }] of this.#rows) yield [index, row];
  }

  rowAt(index: number): R | undefined {
    return this.#rows.get(index)?.row;
  }

  /** The index of the row that an event came from, or -1. */
  indexOfEvent(event: Event): number {
    const path = event.composedPath();
    return [...this.rows()].find(([, row]) => path.includes(row.element))?.[0] ?? -1;
  }

  /** Paints every row afresh. Call it whenever the entries or their looks have changed, and when it is first shown. */
  update(count: number): void {
    this.#count = count;
    this.#isStale = true;
    this.#layOut();
  }

  /** Scrolls as little as shows a row, or puts it in the middle. A hidden list does so when it is shown. */
  reveal(index: number, centred = false): void {
    const scroller = this.#scroller;
    const { position } = scroller;
    this.#revealWhenShown = scroller.isAttached ? undefined : [index, centred];
    if (!scroller.isAttached || index < 0 || index >= this.#count) return;
    scroller.catchUp();
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const { top } = position;
      this.#moveTo(index, centred);
      if (position.top === top) break;
      scroller.placeThumb();
      this.#draw();
    }
  }

  /** Scrolls by a distance in screen pixels. */
  scrollBy(distance: number): void {
    const scroller = this.#scroller;
    if (!scroller.isAttached) return;
    scroller.catchUp();
    scroller.position.moveTo(scroller.position.top + distance / scaleOf(this.viewport));
    scroller.placeThumb();
    this.#draw();
  }

  toStart(): void {
    this.#revealWhenShown = undefined;
    this.#scroller.toStart();
    this.#draw();
  }

  /** Lets go of the rows, and of everything outside the list. `update` takes it up again. */
  release(): void {
    this.#frameSizes.stop();
    this.#rest();
  }

  #rest(): void {
    this.#scroller.detach();
    this.#rowSizes.stop();
    this.#show([]);
  }

  #layOut(): void {
    const { viewport } = this;
    const scroller = this.#scroller;
    const { position } = scroller;
    if (!viewport.getClientRects().length) {
      this.#rest();
      // Stopping and starting the watcher that may be calling this would raise a ResizeObserver "loop" error.
      this.#frameSizes.watch(viewport.isConnected ? [viewport] : []);
      return;
    }
    scroller.catchUp();
    const usual = this.#probe.offsetHeight || 1;
    if (position.heights.count !== this.#count || position.heights.usual !== usual) position.reset(this.#count, usual);
    for (let round = 0; round < MAX_ROUNDS; round++) {
      this.#setExtent();
      const size = scroller.measure(0);
      // This spares drawing the first rows only to leave them.
      if (this.#revealWhenShown && !scroller.port.outer) this.#moveTo(...this.#revealWhenShown);
      scroller.restore();
      if (scroller.isResting) scroller.placeThumb();
      this.#draw();
      // Rows that turn out taller make a list with no height of its own grow.
      if (scroller.port.outer || viewport.clientHeight === size) break;
    }
    this.#frameSizes.watch([viewport, this.#probe, scroller.port.outer ?? viewport]);
    if (this.#revealWhenShown) this.reveal(...this.#revealWhenShown);
  }

  #moveTo(index: number, centred: boolean): void {
    const { position } = this.#scroller;
    const { heights, size } = position;
    if (index < 0 || index >= this.#count) return;
    if (centred) position.moveTo(Math.round(heights.topOf(index) - (size - heights.heightOf(index)) / 2));
    else position.reveal(index);
  }

  #setExtent(): boolean {
    const height = `${this.#scroller.position.extent}px`;
    if (this.canvas.style.height === height) return false;
    this.canvas.style.height = height;
    return true;
  }

  #draw(): void {
    const scroller = this.#scroller;
    const { position } = scroller;
    const { heights } = position;
    if (!scroller.isAttached) return;
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const [start, end] = scroller.range;
      const indexes = Array.from({ length: Math.max(0, end - start) }, (_, offset) => start + offset);
      if (this.pinned >= 0 && this.pinned < start) indexes.unshift(this.pinned);
      if (this.pinned >= end && this.pinned < heights.count) indexes.push(this.pinned);
      this.#show(indexes);
      const resized = [...this.rows()].filter(([index, { element }]) => heights.set(index, element.offsetHeight));
      if (!resized.length) break;
      if (this.#setExtent() && (scroller.isResting || position.isNearAnEnd)) scroller.placeThumb();
    }
    this.#rowSizes.watch([...this.rows()].map(([, { element }]) => element));
    const { shift } = scroller;
    for (const [index, { element }] of this.rows()) {
      element.style.top = `${clamp(heights.topOf(index) - shift, -heights.heightOf(index), position.extent)}px`;
    }
    this.#client.drawn?.(...scroller.range);
  }

  #show(indexes: readonly number[]): void {
    const client = this.#client;
    const unused = new Map([...this.#rows].map(([index, { row, key }]) => [row, { index, key }]));
    const byKey = new Map([...unused].map(([row, { key }]) => [key, row]));
    const wanted = indexes.map((index) => {
      const key = client.keyAt(index);
      const same = this.#rows.get(index);
      const candidate = same && Object.is(same.key, key) ? same.row : byKey.get(key);
      const was = candidate && unused.get(candidate);
      if (was) unused.delete(candidate);
      return { index, key, kept: was && candidate, isPainted: was?.index === index && !this.#isStale };
    });
    const spare = [...unused.keys()];
    this.#isStale = false;
    this.#rows = new Map(
      wanted.map(({ index, key, kept }) => [index, { key, row: kept ?? spare.pop() ?? client.createRow() }]),
    );
    for (const row of spare) {
      client.releaseRow?.(row);
      row.element.remove();
    }
    // Screen readers read the rows in the order of the DOM.
    const elements = [...this.rows()].map(([, { element }]) => element);
    const focused = elements.find((element) => element.matches(':focus-within'));
    if (client.arrange) client.arrange([...this.rows()]);
    else arrangeChildren(this.canvas, elements, focused);
    for (const { index, isPainted } of wanted) {
      const row = this.rowAt(index);
      if (row && !isPainted) client.paintRow(row, index);
    }
  }
}
