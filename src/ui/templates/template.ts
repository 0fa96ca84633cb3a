/** Content that an element can draw for one record after another. `C` is the context: what the content may read. */
export interface Template<C> {
  /** Draws one record into `container`, which is new, empty, and stands in the element's light DOM. */
  mount(container: HTMLElement, context: C): TemplateInstance<C>;
}

/** A template drawn for one record. */
export interface TemplateInstance<C> {
  /** Draws the same record again. */
  update(context: C): void;
  /** Lets go of whatever the content holds. The container is thrown away afterwards. */
  dispose(): void;
}

/** All that a template property accepts. A function returns text, a Lit result or a node. */
export type TemplateSource<C> = string | HTMLTemplateElement | ((context: C) => unknown) | Template<C>;
