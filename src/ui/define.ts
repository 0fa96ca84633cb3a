/** Registers a tag once. A second copy of the package, or a runtime with no DOM, is no error. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (typeof customElements !== 'undefined' && !customElements.get(tag)) customElements.define(tag, element);
}
