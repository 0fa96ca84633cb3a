import { setAttribute } from '../../../ui/dom.js';

let count = 0;

const idsOf = (target: Element): string[] => target.getAttribute('aria-describedby')?.match(/\S+/g) ?? [];

/** A tooltip's own text for a target, or else `true` for what the tooltip holds. */
export type Description = string | true;

/** Describes a tooltip's targets to screen readers, beside any description that they have already. */
export class Descriptions {
  readonly #host: HTMLElement;
  /** An id reaches only what stands in the target's own tree, so texts are hidden children of the tooltip. */
  readonly #texts = new Map<string, HTMLElement>();
  readonly #given = new Map<Element, { readonly id: string } | { readonly text: string }>();

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  /** Describes these targets, and no others. */
  set(wanted: ReadonlyMap<Element, Description>): void {
    const tree = this.#host.getRootNode();
    const used = new Set(wanted.values());
    for (const [text, element] of this.#texts) {
      if (used.has(text)) continue;
      element.remove();
      this.#texts.delete(text);
    }
    for (const target of this.#given.keys()) if (!wanted.has(target)) this.#takeBack(target);
    for (const [target, description] of wanted) {
      const before = this.#given.get(target);
      if (target.getRootNode() === tree) {
        const id = this.#idOf(description);
        if (before && 'id' in before && before.id === id && idsOf(target).includes(id)) continue;
        this.#takeBack(target);
        setAttribute(target, 'aria-describedby', [...new Set([...idsOf(target), id])].join(' '));
        this.#given.set(target, { id });
      } else if (before || !target.hasAttribute('aria-description')) {
        const text = description === true ? this.#host.textContent.trim() : description;
        setAttribute(target, 'aria-description', text);
        this.#given.set(target, { text });
      }
    }
  }

  #idOf(description: Description): string {
    if (description === true) return (this.#host.id ||= `qd-tooltip-${++count}`);
    let element = this.#texts.get(description);
    if (!element) {
      element = Object.assign(document.createElement('span'), { id: `qd-tooltip-${++count}`, hidden: true });
      element.slot = 'descriptions';
      element.textContent = description;
      this.#texts.set(description, element);
    }
    if (element.parentNode !== this.#host) this.#host.append(element);
    return element.id;
  }

  #takeBack(target: Element): void {
    const given = this.#given.get(target);
    this.#given.delete(target);
    if (!given) return;
    if ('text' in given) return target.removeAttribute('aria-description');
    const others = idsOf(target).filter((id) => id !== given.id);
    setAttribute(target, 'aria-describedby', others.join(' ') || undefined);
  }
}
