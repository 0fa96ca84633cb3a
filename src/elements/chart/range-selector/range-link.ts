import type { ReactiveController, ReactiveElement } from 'lit';
import { findDataSource } from '../../../ui/data-source.js';
import type { ChartFeature } from '../chart-feature.js';
import { Chart } from '../chart.js';
import type { ChartRange, Extent } from '../zoom/contract.js';
import { givenExtent } from '../zoom/given-extent.js';

type Host = ReactiveElement & { readonly for?: string | Element | null };

/** A range selector's range. While `for` names a chart it is that chart's zoom, so that the two cannot disagree. */
export class RangeLink<T> implements ReactiveController, ChartFeature {
  chart?: Chart<T>;
  readonly #host: Host;
  readonly #warn: (message: string) => void;
  #own?: Extent;
  /** A value came before the chart did. */
  #isOwed = false;

  constructor(host: Host, warn: (message: string) => void) {
    this.#host = host;
    this.#warn = warn;
    host.addController(this);
  }

  get extent(): Extent | undefined {
    return this.chart ? this.chart.zoomer.extents.get('x') : this.#own;
  }

  assign(value: ChartRange | null | undefined): void {
    this.#own = value ? givenExtent('value', value, this.#warn) : undefined;
    this.#isOwed = true;
    this.hostUpdate();
    this.#host.requestUpdate();
  }

  /** Changes the range on the user's behalf, unless a listener on the chart refuses. */
  propose(extent: Extent | undefined): boolean {
    this.#host.requestUpdate();
    if (this.chart) return this.chart.zoomer.propose(new Map([['x', extent]]));
    this.#own = extent;
    return true;
  }

  drawn(): void {
    this.#host.requestUpdate();
  }

  hostUpdate(): void {
    const host = this.#host;
    const named = typeof host.for === 'string' ? host.for && findDataSource(host, host.for) : host.for;
    const chart = host.isConnected && named instanceof Chart ? named : undefined;
    if (chart !== this.chart) {
      const features = this.chart?.core.features;
      features?.splice(features.indexOf(this), 1);
      if (!this.#isOwed) this.#own = this.extent;
      (this.chart = chart)?.core.features.push(this);
    }
    if (!chart || !this.#isOwed) return;
    this.#isOwed = false;
    chart.zoomTo({ x: this.#own?.values ?? null });
  }

  hostDisconnected(): void {
    this.hostUpdate();
  }
}
