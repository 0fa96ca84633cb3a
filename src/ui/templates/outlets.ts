import type { ReactiveController, ReactiveElement } from 'lit';
import { Containers } from './containers.js';
import type { Environment } from './environment.js';
import type { OutletHome } from './outlet.js';

/** Keeps an element's outlets in step with its connection and language. It needs no markup compiler. */
export class Outlets implements OutletHome, ReactiveController {
  readonly containers: Containers;
  readonly inUse: OutletHome['inUse'] = new Set();
  readonly #host: ReactiveElement;
  #isStale = false;

  constructor(
    host: ReactiveElement,
    readonly environment: Environment,
    childrenChanged?: () => void,
  ) {
    this.#host = host;
    this.containers = new Containers(host, childrenChanged);
    host.addController(this);
  }

  /** Draws every outlet again at the end of the host's next update. */
  readonly redraw = (): void => {
    this.#isStale = true;
    this.#host.requestUpdate();
  };

  hostConnected(): void {
    this.containers.watch();
    this.environment.readLanguage();
    if (this.inUse.size) this.redraw();
  }

  hostDisconnected(): void {
    // A move is a removal and an insertion, and must not cost the content its state.
    queueMicrotask(() => {
      if (!this.#host.isConnected) for (const outlet of this.inUse) outlet.unmount();
    });
  }

  hostUpdate(): void {
    if (this.environment.readLanguage()) this.#isStale = true;
  }

  hostUpdated(): void {
    if (!this.#isStale) return;
    this.#isStale = false;
    for (const outlet of [...this.inUse]) outlet.draw();
  }
}
