const FOCUSABLE = 'a[href], button, input, select, textarea, summary, [contenteditable], [tabindex]';

const mayTakeFocus = (element: Element): element is HTMLElement =>
  element instanceof HTMLElement && (element.matches(FOCUSABLE) || element.localName.includes('-'));

/** The `tabindex` that each control came with. Code may add the same control on every drawing. */
const givenIndexes = new WeakMap<Element, string | null>();

/** The controls that code has added to one cell. They are tab stops only while the focus is on one of them. */
export class AddedControls {
  readonly all: readonly HTMLElement[];

  constructor(added: readonly Node[]) {
    this.all = added
      .flatMap((node) => (node instanceof Element ? [node, ...node.querySelectorAll('*')] : []))
      .filter(mayTakeFocus);
    for (const control of this.all) {
      if (!givenIndexes.has(control)) givenIndexes.set(control, control.getAttribute('tabindex'));
      // The cursor's cell takes text for input methods, and a link in editable text leads nowhere.
      if (control instanceof HTMLAnchorElement) control.contentEditable = 'false';
    }
    this.close();
  }

  /** Lets Tab move among them. */
  open(): void {
    for (const control of this.all) {
      const given = givenIndexes.get(control);
      if (given) control.setAttribute('tabindex', given);
      // A custom element that has the focus itself has it for its index alone.
      else if (!control.localName.includes('-') || !control.matches(':focus') || control.shadowRoot?.activeElement)
        control.removeAttribute('tabindex');
    }
  }

  /** Has Tab skip them, and all that a custom element among them holds. */
  close(): void {
    for (const control of this.all) control.tabIndex = -1;
  }
}
