import type { ReactiveElement } from 'lit';
import type { Report } from '../../../ui/templates/environment.js';
import type { TemplateOutlet } from '../../../ui/templates/outlet.js';
import type { Template } from '../../../ui/templates/template.js';
import { isTemplateContainer, Templates } from '../../../ui/templates/templates.js';

/** What a menu's template is to draw for one of its children. */
export interface Content<C extends object> {
  readonly template: Template<C>;
  readonly context: C;
  readonly report: Report;
}

/** Whether a change is the template's own. Drawing again for it would never end. */
export function isDrawing({ target, addedNodes, removedNodes }: MutationRecord): boolean {
  for (let node: Node | null = target; node; node = node.parentNode) if (isTemplateContainer(node)) return true;
  const moved = [...addedNodes, ...removedNodes];
  return moved.length > 0 && moved.every(isTemplateContainer);
}

/** Mounts a menu's template among an item's own children, since only those can be slotted into it. */
export class ItemContent {
  isShown = false;
  readonly #item: ReactiveElement;
  #outlet?: TemplateOutlet<object>;

  constructor(item: ReactiveElement) {
    this.#item = item;
  }

  show<C extends object>(content: Content<C> | undefined): void {
    if (this.isShown !== !!content) this.#item.requestUpdate();
    this.isShown = !!content;
    if (!content) return this.#outlet?.clear();
    this.#outlet ??= new Templates(this.#item, content.report).createOutlet();
    this.#outlet.show(content.template, content.context, this.#item);
  }
}
