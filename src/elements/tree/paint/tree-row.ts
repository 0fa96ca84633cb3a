import { createPart } from '../../../ui/dom.js';
import { CHEVRON_END, createIcon } from '../../../ui/icons.js';
import type { TemplateOutlet } from '../../../ui/templates/outlet.js';
import type { Templates } from '../../../ui/templates/templates.js';
import type { TreeItemContext } from '../tree-settings.js';

const PENCIL = 'm10.5 3 2.5 2.5L5.5 13H3v-2.5zM9 4.5 11.5 7';

let rowCount = 0;

function createDecoration(name: string, strokes?: string): HTMLElement {
  const element = createPart(name);
  element.setAttribute('aria-hidden', 'true');
  if (strokes) element.append(createIcon(strokes));
  return element;
}

/** The elements of one recycled row. Those that few rows need are made on first use. */
export class TreeRow<T> {
  readonly element = createPart('row', 'treeitem');
  readonly toggle = createDecoration('toggle', CHEVRON_END);
  readonly check = createDecoration('checkbox');
  readonly icon = createDecoration('item-icon');
  readonly content = document.createElement('div');
  readonly text = createPart('text');
  /** The level of the record that it shows. */
  level = 0;
  readonly #templates: Templates;
  readonly #outlets: Partial<Record<'item' | 'icon', TemplateOutlet<TreeItemContext<T>>>> = {};
  #renameButton?: HTMLElement;
  #note?: { readonly element: HTMLElement; readonly message: HTMLElement; readonly retry: HTMLButtonElement };

  constructor(templates: Templates) {
    this.#templates = templates;
    this.element.id = `row-${++rowCount}`;
    this.content.className = 'content';
    this.text.className = 'row-text';
    this.text.dir = 'auto';
    this.element.append(this.toggle, this.check, this.icon, this.content);
  }

  outlet(name: 'item' | 'icon'): TemplateOutlet<TreeItemContext<T>> {
    return (this.#outlets[name] ??= this.#templates.createOutlet());
  }

  clearOutlet(name: 'item' | 'icon'): void {
    this.#outlets[name]?.clear();
  }

  showRenameButton(title: string | undefined): void {
    if (!title) return this.#renameButton?.remove();
    const button = (this.#renameButton ??= createDecoration('rename-button', PENCIL));
    button.title = title;
    if (!button.parentNode) this.content.after(button);
  }

  /** A line under the text that tells what went wrong. */
  showNote(text: string | undefined, retryLabel?: string): void {
    if (text === undefined) return this.#note?.element.remove();
    const { element, message, retry } = (this.#note ??= createNote(`${this.element.id}-note`));
    message.textContent = text;
    retry.hidden = !retryLabel;
    if (retry.textContent !== retryLabel) retry.textContent = retryLabel ?? '';
    if (!element.parentNode) this.element.append(element);
  }

  release(): void {
    this.clearOutlet('item');
    this.clearOutlet('icon');
  }
}

function createNote(id: string) {
  const element = createPart('item-error');
  const message = document.createElement('bdi');
  const retry = document.createElement('button');
  message.id = id;
  retry.type = 'button';
  retry.className = 'retry';
  retry.setAttribute('part', 'retry-button');
  retry.tabIndex = -1;
  element.append(message, retry);
  return { element, message, retry };
}
