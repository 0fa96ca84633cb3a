import { check } from './check.js';
import { asError } from './runner.js';
import type { SourceCollection } from './store.js';
import type { Field } from './view.js';

export interface LoadContext {
  /** Aborts when the load is cancelled, or a newer one takes its place. */
  readonly signal: AbortSignal;
  /** Tells how much has loaded, from 0 to 1, or undefined where that is not known. */
  readonly onProgress: (progress: number | undefined) => void;
}

export interface LoadResult<T> {
  readonly items: SourceCollection<T>;
  readonly fields?: readonly Field[];
}

export type Loader<T> = (context: LoadContext) => LoadResult<T> | PromiseLike<LoadResult<T>>;

/** The state of a view's latest load. */
export class Loading {
  controller: AbortController | undefined;
  progress: number | undefined;
  error: Error | null = null;

  /** Forgets the load, and aborts it if it is under way. */
  cancel(): void {
    const { controller } = this;
    this.controller = this.progress = undefined;
    this.error = null;
    controller?.abort();
  }

  /** Resolves when the load has ended or was aborted, even if the loader pays no heed to its signal. */
  async start<T>(loader: Loader<T>, accept: (result: LoadResult<T>) => void, report: () => void): Promise<void> {
    this.cancel();
    const controller = (this.controller = new AbortController());
    const { signal } = controller;
    const aborted = new Promise<void>((resolve) => signal.addEventListener('abort', () => resolve()));
    const onProgress = (progress: number | undefined) => {
      if (this.controller !== controller) return;
      this.progress = progress !== undefined && progress >= 0 ? Math.min(progress, 1) : undefined;
      report();
    };
    report();
    try {
      const result = await Promise.race([loader({ signal, onProgress }), aborted]);
      if (signal.aborted) return;
      this.controller = this.progress = undefined;
      check(result?.items, "A loader's result", '{ items }', result);
      accept(result);
    } catch (cause) {
      if (signal.aborted) return;
      this.controller = this.progress = undefined;
      this.error = asError(cause);
      report();
    }
  }
}
