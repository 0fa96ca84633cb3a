import { AsyncDirective, directive } from 'lit/async-directive.js';
import { TemplateOutlet, type OutletHome } from './outlet.js';
import type { Template } from './template.js';

class OutletDirective extends AsyncDirective {
  #outlet?: TemplateOutlet<object>;
  #show?: () => void;

  render(home: OutletHome, template: Template<object>, context: object, key: unknown): unknown {
    const outlet = (this.#outlet ??= new TemplateOutlet(home));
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
