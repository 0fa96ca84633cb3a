import type { ReactiveController, ReactiveElement } from 'lit';

/** The text that names a control, without the control's own or that of other controls. */
function textOf(node: Node, control: Element): string {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element) || node === control) return '';
  if (node.matches('[hidden], [aria-hidden=true], select, textarea, script, style')) return '';
  return node.ariaLabel ?? node.getAttribute('alt') ?? childTextOf(node, control);
}

const childTextOf = (element: Element, control: Element): string =>
  [...element.childNodes].map((child) => textOf(child, control)).join('');

/**
 * Reads the name and description that the page gives an element. Ids do not reach into a shadow root, so the texts are
 * copied to the part that takes the focus.
 */
export class Labelling implements ReactiveController {
  name = '';
  description = '';
  readonly #host: ReactiveElement;
  readonly #labels: () => Iterable<Node>;
  #observer?: MutationObserver;
  #frame = 0;

  constructor(host: ReactiveElement, labels: () => Iterable<Node> = () => []) {
    this.#host = host;
    this.#labels = labels;
    host.addController(this);
    // Nothing tells of a new label, so they are looked for again when it matters most.
    host.addEventListener('focusin', this.#read);
  }

  hostConnected(): void {
    this.#observer = new MutationObserver(this.#read);
    // A label may follow its control, in markup that is still being parsed or built.
    this.#frame = requestAnimationFrame(this.#read);
    if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', this.#read, { once: true });
  }

  hostUpdate(): void {
    if (!this.#host.hasUpdated) this.#read();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
    cancelAnimationFrame(this.#frame);
    document.removeEventListener('DOMContentLoaded', this.#read);
  }

  readonly #read = (): void => {
    const host = this.#host;
    const observer = this.#observer;
    if (!observer) return;
    const labels = [...this.#labels()].filter((label) => label instanceof Element);
    const naming = this.#referredBy('aria-labelledby');
    const describing = this.#referredBy('aria-describedby');
    observer.disconnect();
    observer.observe(host, { attributeFilter: ['id', 'aria-label', 'aria-labelledby', 'aria-describedby'] });
    for (const element of [...labels, ...naming, ...describing]) {
      if (element !== host) observer.observe(element, { childList: true, characterData: true, subtree: true });
    }
    const join = (elements: Element[]): string =>
      elements
        .map((element) => childTextOf(element, host))
        .join(' ')
        .replace(/\s+/g, ' ')
        .trim();
    const name = join(naming) || host.ariaLabel || join(labels);
    const description = join(describing);
    if (name === this.name && description === this.description) return;
    this.name = name;
    this.description = description;
    host.requestUpdate();
  };

  #referredBy(attribute: string): Element[] {
    const root = this.#host.getRootNode();
    if (!(root instanceof Document || root instanceof ShadowRoot)) return [];
    return (this.#host.getAttribute(attribute)?.match(/\S+/g) ?? []).flatMap((id) => root.getElementById(id) ?? []);
  }
}
