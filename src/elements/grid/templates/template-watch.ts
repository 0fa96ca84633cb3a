import { findTemplates } from '../../../ui/templates/find-templates.js';
import type { ColumnOptions } from '../columns/column-options.js';
import type { GridModel } from '../grid-model.js';
import { COLUMN_SLOTS, GRID_SLOTS } from './template-options.js';

const hasAny = (owner: object, properties: object): boolean =>
  Object.values(properties).some((property: string) => Reflect.get(owner, property)) ||
  (owner instanceof Element && [...findTemplates(owner).keys()].some(Boolean));

export const hasCellTemplate = <T>(options: ColumnOptions<T>): boolean =>
  !!options.cellTemplate || (options instanceof Element && findTemplates(options).has('cell'));

/** Notices templates coming and going. It is all of them that a grid with none pays for. */
export class TemplateWatch<T> {
  readonly #model: GridModel<T>;
  readonly #observer: MutationObserver;
  #watched?: unknown;

  constructor(model: GridModel<T>) {
    const { element } = model.host;
    this.#model = model;
    this.#observer = new MutationObserver(() => {
      this.#watched = undefined;
      element.requestUpdate();
    });
    // A slot that passes templates on. Slots that show content are in the shadow root, and not heard here.
    element.addEventListener('slotchange', () => element.requestUpdate());
  }

  get findsAny(): boolean {
    const { host, columns, footerRows } = this.#model;
    if (footerRows.some(({ templates }) => [...(templates?.values() ?? [])].some(Boolean))) return true;
    return hasAny(host.element, GRID_SLOTS) || columns.all.some(({ options }) => hasAny(options, COLUMN_SLOTS));
  }

  follow(): void {
    const { host, columns, hooks } = this.#model;
    if (columns.all === this.#watched || !host.element.isConnected) return;
    this.stop();
    this.#watched = columns.all;
    // The template code follows the grid's own children, and can tell them from its content.
    const owners = [!hooks.templates && host.element, ...columns.all.map(({ options }) => options)];
    for (const owner of owners) {
      if (!(owner instanceof Element)) continue;
      this.#observer.observe(owner, { childList: true });
      findTemplates(owner, (child) => this.#observer.observe(child, { attributeFilter: ['slot'] }));
    }
  }

  stop(): void {
    this.#observer.disconnect();
    this.#watched = undefined;
  }
}
