import type { Plot } from '../../../engine/chart/plot.js';
import type { MarkHit } from '../../../engine/scene/hit-test.js';
import { SELECTION_MODES, type ChartHit, type ChartPointQuery } from './contract.js';
import { bookmarkOf, findMark, hitOf, isSameMark, type Bookmark } from './points.js';
import type { Stage } from './stage.js';

/** The selected point: that of the view's current item, or else an aggregate, which no one record stands for. */
export class PointSelection<T> {
  readonly #stage: Stage<T>;
  /** Set from code, and waiting for a plot to be looked for in. */
  #wanted?: ChartPointQuery<T>;
  #aggregate?: Bookmark<T>;
  /** A record has a point in each series, and the selection stays in the one that was chosen last. */
  #seriesName?: string;
  #found?: { readonly plot?: Plot<T>; readonly item: T | null; readonly mark?: MarkHit };

  constructor(stage: Stage<T>) {
    this.#stage = stage;
  }

  get #isOn(): boolean {
    return this.#stage.choice('selection-mode', SELECTION_MODES, this.#stage.host.selectionMode) === 'point';
  }

  get mark(): MarkHit | undefined {
    const { plot } = this.#stage.core;
    const item = this.#stage.host.view.currentItem;
    if (!this.#isOn) return undefined;
    if (!this.#found || this.#found.plot !== plot || this.#found.item !== item) {
      const own =
        item === null
          ? undefined
          : (findMark(plot, { item, seriesName: this.#seriesName }) ?? findMark(plot, { item }));
      if (own && this.#found && this.#found.item !== item) this.#aggregate = undefined;
      this.#found = { plot, item, mark: findMark(plot, this.#aggregate) ?? own };
    }
    return this.#found.mark;
  }

  get hit(): ChartHit<T> | null {
    const { mark } = this;
    const { plot } = this.#stage.core;
    return mark && plot ? hitOf(plot, mark) : null;
  }

  /** From code, which raises no event. */
  assign(query: ChartPointQuery<T> | null): void {
    this.#wanted = query ?? undefined;
    if (query) this.settle();
    else this.#set(undefined);
  }

  /** Looks for the point that code asked for, once the data is there. */
  settle(): void {
    const { core, host } = this.#stage;
    const wanted = this.#wanted;
    if (!wanted || !core.plot || core.pending || host.isUpdatePending || host.view.status !== 'ready') return;
    this.#wanted = undefined;
    this.#set(findMark(core.plot, wanted));
  }

  /** By the user. Tells whether that changed anything. */
  choose(mark: MarkHit | undefined): boolean {
    const { core, client } = this.#stage;
    if (!this.#isOn || isSameMark(mark, this.mark)) return false;
    const selection = mark && core.plot ? hitOf(core.plot, mark) : null;
    if (!client.selecting({ selection })) return false;
    this.#set(mark);
    this.#stage.host.requestUpdate();
    client.selected({ selection });
    return true;
  }

  #set(mark: MarkHit | undefined): void {
    const { core, host } = this.#stage;
    const { plot } = core;
    const recordAt = (at?: MarkHit) => at && plot?.series[at.series].pointAt(at.point).record;
    const [before, record] = [recordAt(this.mark), recordAt(mark)];
    const bookmark = mark && plot && bookmarkOf(plot, mark);
    this.#seriesName = bookmark?.seriesName;
    this.#aggregate = record === undefined ? bookmark : undefined;
    this.#found = undefined;
    if (record !== undefined || (before !== undefined && !mark)) host.view.currentItem = record ?? null;
  }
}
