import { render, type ReactiveController, type ReactiveElement } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { TemplateOutlet } from './outlet.js';
import type { Template, TemplateSource } from './template.js';

export { isTemplateContainer } from './outlet.js';

interface Report {
  warn(message: string): void;
  error(error: Error): void;
}

class OutletDirective extends AsyncDirective {
  #outlet?: TemplateOutlet<object>;
  #show?: () => void;

  render(templates: Templates, template: Template<object>, context: object, key: unknown): unknown {
    const outlet = (this.#outlet ??= templates.createOutlet());
    this.#show = () => outlet.show(template, context, key);
    if (this.isConnected) this.#show();
    return outlet.slot;
  }

  protected override disconnected(): void {
    this.#outlet?.clear();
  }

  protected override reconnected(): void {
    this.#show?.();
  }
}
const outlet = directive(OutletDirective);

/** Finds an element's templates and draws them. */
export class Templates implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #report: Report;
  readonly #functions = new WeakMap<object, Template<object>>();

  constructor(host: ReactiveElement, report: Report) {
    this.#host = host;
    this.#report = report;
    host.addController(this);
  }

  hostConnected(): void {
    this.#host.requestUpdate();
  }

  resolve<C extends object>(_name: string, property?: TemplateSource<C> | null): Template<C> | undefined {
    if (typeof property !== 'function') {
      return property && typeof property === 'object' && 'mount' in property ? property : undefined;
    }
    const template: Template<C> = this.#functions.get(property) ?? {
      mount(container, context) {
        const part = render(property(context), container);
        return { update: (next) => void render(property(next), container), dispose: () => part.setConnected(false) };
      },
    };
    this.#functions.set(property, template);
    return template;
  }

  createOutlet<C extends object>(): TemplateOutlet<C> {
    return new TemplateOutlet(this.#host, (error) => this.#report.error(error));
  }

  render<C extends object>(template: Template<C>, context: C, key: unknown): unknown {
    return outlet(this, template, context, key);
  }
}
