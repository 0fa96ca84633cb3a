import type { DragTracker } from '../../ui/drag.js';
import type { GridCore } from './grid-core.js';

/** Loads the code for editing and for templates once a grid needs it, so that a plain one does not pay for it. */
export class LazyParts<T> {
  /** Resolves when all that was asked for is in place, or has failed. */
  loaded: Promise<unknown> = Promise.resolve();
  readonly #core: GridCore<T>;
  readonly #drags: DragTracker;
  readonly #asked = new Set<string>();

  constructor(core: GridCore<T>, drags: DragTracker) {
    this.#core = core;
    this.#drags = drags;
  }

  loadWanted(): void {
    const core = this.#core;
    const { host, model } = core;
    if (host.element.readonly !== true || host.element.itemValidator || model.view.getError) {
      this.#load('editing', async () => (await import('./editing/install.js')).installEditing(core, this.#drags));
    }
  }

  #load(name: string, install: () => Promise<void>): void {
    if (this.#asked.has(name)) return;
    this.#asked.add(name);
    const { host } = this.#core;
    const loading = install().catch((cause: unknown) => {
      host.notify(new Error(`The grid's code for ${name} could not be loaded. Reload the page.`, { cause }));
    });
    this.loaded = Promise.all([this.loaded, loading]);
  }
}
