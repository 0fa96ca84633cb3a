import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import type { SourceCollection } from '../engine/data/index.js';
import type { View } from '../engine/data/view.js';
import { DataBinding } from './data-binding.js';
import { QuadrilleElement } from './quadrille-element.js';

/** An element that shows a view, which it gets from `itemsSource`, from `data`, or from an enclosing `<qd-data>`. */
export class DataBoundElement<T> extends QuadrilleElement {
  /** The data: an array of records, column arrays, or a view to share with other elements. */
  @property({ attribute: false }) itemsSource?: SourceCollection<T> | View<T> | null;

  /** The id of the `<qd-data>`, or of another data-bound element, whose view to use. */
  @property() data?: string;

  /** The field that identifies a record when `itemsSource` is an array, so that a fresh array keeps the selection. */
  @property({ attribute: 'item-key' }) itemKey?: string;

  readonly #binding: DataBinding<T> = new DataBinding(this, {
    locale: () => this.locale,
    warn: (message) => this.warn(message),
    error: (error) => this.onError(error),
    prepareView: (view) => this.prepareView?.(view),
    viewBusy: () => this.viewBusy?.(),
  });

  /** The view in use. An element with no data yet has an empty one. */
  get view(): View<T> {
    return this.#binding.view;
  }

  /** @internal Sets up the view that the element has made for itself, before that reads an array. */
  protected prepareView?(view: View<T>): void;

  /** @internal The view has begun work whose result is yet to be drawn. */
  protected viewBusy?(): void;

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.#binding.update(changed);
  }

  protected override getUpdateComplete(): Promise<boolean> {
    return this.#binding.settled(() => super.getUpdateComplete());
  }
}
