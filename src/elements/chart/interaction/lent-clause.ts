import type { ReactiveController, ReactiveElement } from 'lit';
import { compileFilter } from '../../../engine/data/filter.js';
import type { Filter } from '../../../engine/data/query.js';
import type { View } from '../../../engine/data/view.js';
import type { InteractiveHost } from './contract.js';

type Lender<T> = ReactiveElement & Pick<InteractiveHost<T>, 'view' | 'crossFilter'>;

/** A chart's clause. It is on the view for as long as the chart is in the page and has `cross-filter`. */
export class LentClause<T> implements ReactiveController {
  readonly #host: Lender<T>;
  #kept: Filter<T> | null = null;
  #holder?: View<T>;
  #wasOn = false;

  constructor(host: Lender<T>) {
    this.#host = host;
    host.addController(this);
  }

  /** The view has the last word, as `view.setFilter(chart, null)` clears the clause too. */
  get filter(): Filter<T> | null {
    return this.#holder ? this.#holder.getFilter(this.#host) : this.#kept;
  }

  set filter(filter: Filter<T> | null) {
    if (filter === this.filter) return;
    // Refused now, rather than when it comes to be lent.
    if (filter !== null) compileFilter(filter);
    this.#kept = filter;
    this.#holder?.setFilter(this.#host, filter);
    this.hostUpdate();
    this.#host.requestUpdate();
  }

  hostUpdate(): void {
    const host = this.#host;
    const isOn = host.crossFilter;
    const holder = isOn && host.isConnected ? host.view : undefined;
    if (holder !== this.#holder) {
      this.#kept = this.filter;
      this.#holder?.setFilter(host, null);
      (this.#holder = holder)?.setFilter(host, this.#kept);
    }
    if (this.#wasOn && !isOn) this.#kept = null;
    this.#wasOn = isOn;
  }

  hostDisconnected(): void {
    this.hostUpdate();
  }
}
