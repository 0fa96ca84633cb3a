import { AsyncDirective, directive } from 'lit/async-directive.js';
import { TemplateOutlet, type OutletHome } from './outlet.js';
import type { Template } from './template.js';

function createOutlet(home: OutletHome): TemplateOutlet<object> {
  const outlet = new TemplateOutlet<object>(home);
  // Lit's `keyed` drops its nodes without telling the directives among them. The browser tells the slot.
  outlet.slot.addEventListener('slotchange', () => {
    if (!(outlet.slot.getRootNode() instanceof ShadowRoot)) outlet.clear();
  });
  return outlet;
}

class OutletDirective extends AsyncDirective {
  #outlet?: TemplateOutlet<object>;
  #show?: () => void;

  render(home: OutletHome, template: Template<object>, context: object, key: unknown): unknown {
    const outlet = (this.#outlet ??= createOutlet(home));
    this.#show = () => outlet.show(template, context, key);
    if (this.isConnected) this.#show();
    return outlet.slot;
  }

  protected override disconnected(): void {
    // Lit also disconnects directives while their element is moved.
    queueMicrotask(() => {
      if (!this.isConnected) this.#outlet?.clear();
    });
  }

  protected override reconnected(): void {
    this.#show?.();
  }
}

/** Renders an outlet's slot, and clears the outlet when the slot leaves the DOM. */
export const renderOutlet = directive(OutletDirective);
