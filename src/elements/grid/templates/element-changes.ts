import { arrangeChildren } from '../../../ui/dom.js';

const TOKEN_LISTS = ['class', 'part'];

type Attributes = Map<string, string>;

const attributesOf = (element: Element): Attributes =>
  new Map(element.getAttributeNames().map((name) => [name, element.getAttribute(name) ?? '']));

const stylesOf = ({ style }: HTMLElement): Attributes =>
  new Map(Array.from(style, (name) => [name, style.getPropertyValue(name)]));

/** Each name whose value differs, with the earlier value. */
const differences = (before: Attributes, after: Attributes): [name: string, value: string | undefined][] =>
  [...new Set([...before.keys(), ...after.keys()])]
    .filter((name) => before.get(name) !== after.get(name))
    .map((name) => [name, before.get(name)]);

let handlerNames: string[] | undefined;

/**
 * What the page's code does to one of the grid's elements between the constructor and `close`, so that it can be taken
 * back. Only the differences are, since the grid writes to the element meanwhile too.
 */
export class ElementChanges {
  readonly #element: HTMLElement;
  readonly #attributes: Attributes;
  readonly #styles: Attributes;
  readonly #children: readonly Node[];
  readonly #texts: [Text, string][];
  #listening?: AbortController;
  #changedAttributes: [string, string | undefined][] = [];
  #changedStyles: [string, string | undefined][] = [];
  #changedTexts: [Text, string][] = [];
  #addedTokens: [string, string[]][] = [];
  #hasOtherChildren = false;
  /** The children that the code added. */
  added: readonly ChildNode[] = [];

  constructor(element: HTMLElement) {
    this.#element = element;
    this.#attributes = attributesOf(element);
    this.#styles = stylesOf(element);
    this.#children = [...element.childNodes];
    this.#texts = this.#children.flatMap((node) => (node instanceof Text ? [[node, node.data]] : []));
    // A listener cannot be found once it has been added.
    element.addEventListener = (...[type, listener, given]: Parameters<HTMLElement['addEventListener']>): void => {
      const options = typeof given === 'object' ? { ...given } : { capture: !!given };
      const { signal } = (this.#listening ??= new AbortController());
      options.signal = options.signal ? AbortSignal.any([options.signal, signal]) : signal;
      HTMLElement.prototype.addEventListener.call(element, type, listener, options);
    };
  }

  close(): void {
    const element = this.#element;
    const children = [...element.childNodes];
    const tokens = (list?: string | null): string[] => list?.split(/\s+/).filter(Boolean) ?? [];
    // Code that assigns the whole style does not mean to take the cell out of its column.
    for (const [name, value] of this.#styles) {
      if (!element.style.getPropertyValue(name)) element.style.setProperty(name, value);
    }
    this.#changedStyles = differences(this.#styles, stylesOf(element));
    this.#changedAttributes = differences(this.#attributes, attributesOf(element)).filter(([name]) => name !== 'style');
    this.#addedTokens = this.#changedAttributes
      .filter(([name]) => TOKEN_LISTS.includes(name))
      .map(([name, old]) => [name, tokens(element.getAttribute(name)).filter((each) => !tokens(old).includes(each))]);
    this.#changedTexts = this.#texts.filter(([node, data]) => node.data !== data);
    this.added = children.filter((node) => !this.#children.includes(node));
    this.#hasOtherChildren =
      children.length !== this.#children.length || children.some((node, index) => node !== this.#children[index]);
  }

  /** Takes back the classes and parts alone, which the grid writes whole. */
  undoNames(): void {
    for (const [name] of this.#addedTokens) this.#setAttribute(name, this.#attributes.get(name));
  }

  /** Adds them again, to what the grid has written since `undoNames`. */
  redoNames(): void {
    for (const [name, tokens] of this.#addedTokens) {
      const own = this.#element.getAttribute(name) ?? '';
      this.#attributes.set(name, own);
      this.#element.setAttribute(name, [own, ...tokens].join(' '));
    }
  }

  undo(): void {
    const element = this.#element;
    this.stopListening();
    for (const [name] of this.#changedAttributes) this.#setAttribute(name, this.#attributes.get(name));
    for (const [name, value] of this.#changedStyles) element.style.setProperty(name, value ?? null);
    for (const [node, data] of this.#changedTexts) node.data = data;
    if (this.#hasOtherChildren) {
      for (const node of this.added) if (node.parentNode === element) node.remove();
      arrangeChildren(element, this.#children);
    }
    // Renderers such as Lit's keep their state on the element, and it tells of children that are gone.
    for (const key of Reflect.ownKeys(element)) Reflect.deleteProperty(element, key);
    handlerNames ??= Object.keys(HTMLElement.prototype).filter((name) => name.startsWith('on'));
    for (const name of handlerNames) if (Reflect.get(element, name)) Reflect.set(element, name, null);
  }

  stopListening(): void {
    this.#listening?.abort();
  }

  #setAttribute(name: string, value: string | undefined): void {
    if (value === undefined) this.#element.removeAttribute(name);
    else this.#element.setAttribute(name, value);
  }
}
