import { ReactiveElement } from 'lit';
import { property } from 'lit/decorators.js';

/** A column of a `<wrapped-grid>`. */
export class WrappedColumn extends ReactiveElement {
  @property() binding?: string;
  @property() header?: string;
  @property() format?: string;
  @property() width?: string;
  @property({ attribute: 'min-width', type: Number }) minWidth?: number;

  /** The tag of a custom element to draw its cells. That gets `item`, `value` and `disabled`, and fires `change`. */
  @property({ attribute: 'cell-element' }) cellElement?: string;

  protected override updated(): void {
    this.dispatchEvent(new Event('column-change', { bubbles: true }));
  }
}

customElements.define('wrapped-column', WrappedColumn);
