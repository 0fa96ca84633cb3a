import type { LegendEntry, Plot, PlotMaker } from '../../engine/chart/plot.js';
import { asError } from '../../engine/data/runner.js';
import type { Scene } from '../../engine/scene/scene.js';

type Read<T, S extends Scene> = (signal: AbortSignal) => Promise<PlotMaker<T, S>>;

export interface LoaderClient {
  isHidden(entry: LegendEntry): boolean;
  /** There is another plot, or an error. */
  loaded(): void;
}

/** Reads a chart's data and makes its plot. The last plot stays until the next is ready, and a newer run cancels an older. */
export class PlotLoader<T, S extends Scene> {
  plot?: Plot<T, S>;
  error?: Error;
  pending?: Promise<void>;
  readonly #client: LoaderClient;
  #run?: AbortController;
  #maker?: PlotMaker<T, S>;

  constructor(client: LoaderClient) {
    this.#client = client;
  }

  read(read: Read<T, S>): void {
    this.#maker = undefined;
    this.#start(read);
  }

  /** Makes the plot again from what was read. A reading that is under way will do so by itself. */
  rearrange(): void {
    const maker = this.#maker;
    if (maker) this.#start(() => Promise.resolve(maker));
  }

  stop(): void {
    this.#run?.abort();
    this.pending = undefined;
  }

  #start(read: Read<T, S>): void {
    this.stop();
    const { signal } = (this.#run = new AbortController());
    const finish = (plot?: Plot<T, S>, error?: Error): void => {
      if (signal.aborted) return;
      [this.plot, this.error, this.pending] = [plot, error, undefined];
      this.#client.loaded();
    };
    this.pending = read(signal)
      .then((maker) => {
        signal.throwIfAborted();
        return (this.#maker = maker)((entry) => this.#client.isHidden(entry), signal);
      })
      .then(finish, (cause) => finish(undefined, asError(cause)));
  }
}
