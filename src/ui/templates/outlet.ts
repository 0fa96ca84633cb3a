import { coreTexts, translate } from '../messages.js';
import type { Containers } from './containers.js';
import { SLOT_PREFIX } from './content-marks.js';
import type { Environment } from './environment.js';
import { isUntouched, sharesContainer, watchContainer } from './shared-container.js';
import type { Template, TemplateInstance } from './template.js';

export { isTemplateContainer } from './content-marks.js';

/** What the outlets of one element share. */
export interface OutletHome {
  readonly environment: Environment;
  readonly containers: Containers;
  /** The outlets that have something to show. */
  readonly inUse: Set<Pick<TemplateOutlet<unknown>, 'draw' | 'unmount'>>;
}

interface Showing<C> {
  readonly template: Template<C>;
  readonly context: C;
  readonly key: unknown;
}

let outletCount = 0;

/**
 * A place in an element's shadow DOM where one record's templated content shows.
 *
 * The outlet is recycled; its content's nodes never are. Any script can reach them, and a listener that one added cannot be found.
 */
export class TemplateOutlet<C> {
  /** The element puts this where the content is to appear. */
  readonly slot = document.createElement('slot');
  readonly #home: OutletHome;
  readonly #name = SLOT_PREFIX + ++outletCount;
  #wanted?: Showing<C>;
  #drawn?: Showing<C>;
  #container?: HTMLElement;
  #instance?: TemplateInstance<C>;
  #isDrawing = false;

  constructor(home: OutletHome) {
    this.#home = home;
    this.slot.name = this.#name;
  }

  /** Updates the content if `template` and `key` are as before, and otherwise mounts it afresh. Never throws. */
  show(template: Template<C>, context: C, key: unknown): void {
    this.#wanted = { template, context, key };
    this.#home.inUse.add(this);
    this.draw();
  }

  /** Disposes of the content. An element calls this before it drops an outlet. */
  clear(): void {
    this.#wanted = undefined;
    this.#home.inUse.delete(this);
    this.draw();
  }

  /** Brings the content in line with the last call of `show` or `clear`. */
  draw(): void {
    // Removing focused content runs listeners, which may call show or clear. The loop below then goes round again.
    if (this.#isDrawing) return;
    this.#isDrawing = true;
    try {
      let wanted;
      do {
        wanted = this.#wanted;
        if (wanted && this.#home.environment.host.isConnected) this.#drawRecord(wanted);
        else if (!this.#holds(wanted)) this.unmount();
      } while (wanted !== this.#wanted);
    } finally {
      this.#isDrawing = false;
    }
  }

  /** Takes the content down until the next `draw`. */
  unmount(): void {
    const container = this.#container;
    this.#dispose();
    this.#container = undefined;
    if (container) this.#home.containers.remove(container);
  }

  #holds(wanted?: Showing<C>): boolean {
    return !!wanted && this.#drawn?.template === wanted.template && Object.is(this.#drawn.key, wanted.key);
  }

  #drawRecord(wanted: Showing<C>): void {
    try {
      if (this.#instance && this.#holds(wanted)) this.#instance.update(wanted.context);
      else this.#instance = wanted.template.mount(this.#containerFor(wanted.template), wanted.context);
      this.#drawn = wanted;
    } catch (thrown) {
      const { environment } = this.#home;
      const marker = document.createElement('span');
      marker.className = 'qd-template-error';
      marker.style.color = 'var(--_danger)';
      marker.textContent = translate(coreTexts, 'cellError', environment.locale);
      this.#startAfresh().append(marker);
      marker.title = environment.fail(thrown).message;
    }
  }

  #containerFor(template: Template<C>): HTMLElement {
    const container = this.#container;
    if (container && this.#drawn?.template === template && isUntouched(container)) {
      this.#dispose();
      container.replaceChildren();
      return container;
    }
    const fresh = this.#startAfresh();
    if (sharesContainer.has(template)) watchContainer(fresh);
    return fresh;
  }

  #startAfresh(): HTMLElement {
    const { containers } = this.#home;
    const previous = this.#container;
    this.#dispose();
    const container = (this.#container = containers.add(this.#name, previous));
    if (previous) containers.remove(previous);
    return container;
  }

  #dispose(): void {
    const instance = this.#instance;
    this.#instance = this.#drawn = undefined;
    try {
      instance?.dispose();
    } catch (thrown) {
      this.#home.environment.fail(thrown);
    }
  }
}
