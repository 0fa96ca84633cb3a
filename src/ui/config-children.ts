import type { ReactiveController, ReactiveElement } from 'lit';
import { configOwners } from './config-element.js';
import { checkMarkupLater } from './markup-check.js';
import { isOutletSlot, isTemplateContainer } from './templates/content-marks.js';

const isPending = (element: Element): boolean => element.localName.includes('-') && !element.matches(':defined');

/**
 * Follows the children that configure an element, also those that arrive through a `<slot>` or are defined late.
 * The host must render a default slot, whose `slotchange` tells of comings and goings.
 */
export class ConfigChildren implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #changed: () => void;
  readonly #warn: (message: string) => void;
  readonly #awaited = new Set<string>();
  #owned: readonly Element[] = [];
  #connection?: AbortController;

  constructor(host: ReactiveElement, changed: () => void, warn: (message: string) => void) {
    this.#host = host;
    this.#changed = changed;
    this.#warn = warn;
    host.addController(this);
  }

  /** The children as they stand now, with slots replaced by what they hold. */
  read(): readonly Element[] {
    const children = [...this.#host.children].flatMap((child) =>
      child instanceof HTMLSlotElement
        ? child.assignedElements({ flatten: true })
        : isTemplateContainer(child)
          ? []
          : child,
    );
    for (const child of this.#owned) if (configOwners.get(child) === this.#changed) configOwners.delete(child);
    for (const child of children) {
      configOwners.set(child, this.#changed);
      if (isPending(child)) this.#awaitDefinition(child.localName);
    }
    return (this.#owned = children);
  }

  hostConnected(): void {
    this.#connection = new AbortController();
    this.#host.renderRoot.addEventListener('slotchange', this.#slotsChanged, this.#connection);
    this.#changed();
  }

  hostDisconnected(): void {
    this.#connection?.abort();
    this.#awaited.clear();
  }

  readonly #slotsChanged = ({ target }: Event): void => {
    if (isOutletSlot(target)) return;
    const before = this.#owned;
    const after = this.read();
    if (before.length !== after.length || before.some((child, index) => child !== after[index])) this.#changed();
  };

  #awaitDefinition(tag: string): void {
    if (this.#awaited.has(tag) || !this.#connection || this.#connection.signal.aborted) return;
    this.#awaited.add(tag);
    notifyWhenDefined(tag, new WeakRef(this.#changed));
    checkMarkupLater(() => {
      if (tag.startsWith('qd-') && !customElements.get(tag)) {
        this.#warn(`<${tag}> is not defined, so it does nothing. Check its spelling, and import its entry point.`);
      }
    }, this.#connection.signal);
  }
}

/** The registry holds its promises for good, so they must not hold the element. */
function notifyWhenDefined(tag: string, listener: WeakRef<() => void>): void {
  void customElements.whenDefined(tag).then(() => listener.deref()?.());
}
