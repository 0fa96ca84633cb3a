import type { ReactiveController, ReactiveElement } from 'lit';
import type { View } from '../../engine/data/view.js';

export interface LinkClient<T> {
  /** The view whose current item is the element's choice, if there is one. */
  view(): View<T> | undefined;
  /** The chosen record of this view: null with no choice, and undefined while it has not been found. */
  chosen(view: View<T>): T | null | undefined;
  hasChoice(): boolean;
  /** Whether the choice is yet to be looked up in other data. */
  isBusy(): boolean;
  follow(item: T | null): void;
  /** The view that the choice was taken from is no longer the element's. */
  unfollow?(): void;
}

/** Keeps a single choice and a view's current item the same. */
export class CurrentItemLink<T> implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #client: LinkClient<T>;
  #view?: View<T>;
  #snapshot?: unknown;
  #isMoving = false;
  /** Set while the view is yet to be told of a choice whose record has not been found. */
  #owesMove = false;

  constructor(host: ReactiveElement, client: LinkClient<T>) {
    this.#host = host;
    this.#client = client;
    host.addController(this);
  }

  /** Makes the chosen record the current item, now or when it is found. */
  move(): void {
    const view = this.#view;
    if (!view || this.#isMoving || view !== this.#client.view()) return;
    const item = this.#client.chosen(view);
    this.#owesMove = item === undefined || (item !== null && this.#client.isBusy());
    if (item === undefined) return;
    this.#whileMoving(() => (view.currentItem = item));
    // A listener may have moved it on.
    if (view.currentItem !== item) this.#follow(view);
  }

  /** For the host's `willUpdate`. When an element meets a view, its own value wins over the view's current item. */
  update(): void {
    const view = this.#host.isConnected ? this.#client.view() : undefined;
    this.#snapshot = view?.snapshot;
    if (view !== this.#view) {
      if (this.#view && this.#host.isConnected) this.#whileMoving(() => this.#client.unfollow?.());
      this.#listenTo(view);
      this.#owesMove = this.#client.hasChoice();
      if (view && view.currentItem !== null && !this.#owesMove) this.#follow(view);
    }
    if (this.#owesMove) this.move();
  }

  hostDisconnected(): void {
    this.#listenTo(undefined);
  }

  #listenTo(view: View<T> | undefined): void {
    this.#view?.removeEventListener('current-change', this.#moved);
    view?.addEventListener('current-change', this.#moved);
    this.#view = view;
  }

  readonly #moved = (): void => {
    const view = this.#view;
    if (!view || this.#isMoving || view !== this.#client.view()) return;
    // Fresh records with no key leave the view with no current item, though they may well hold the chosen value.
    this.#owesMove = view.currentItem === null && view.snapshot !== this.#snapshot;
    if (!this.#owesMove) this.#follow(view);
  };

  #follow(view: View<T>): void {
    this.#whileMoving(() => this.#client.follow(view.currentItem));
  }

  #whileMoving(change: () => void): void {
    this.#isMoving = true;
    try {
      change();
    } finally {
      this.#isMoving = false;
    }
  }
}
