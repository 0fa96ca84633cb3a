import type { ReactiveController } from 'lit';
import type { AxisName, Zoom } from '../../../engine/chart/cartesian/axis.js';
import { OnDemand } from '../../../engine/data/on-demand.js';
import { asError } from '../../../engine/data/runner.js';
import type { ChartZoom, Extent, Extents, Zoomable, ZoomClient, ZoomHost } from './contract.js';
import { givenExtent } from './given-extent.js';

const inputCode = new OnDemand('zooming', () => import('./zoom-input.js'));

const AXES = ['x', 'y', 'y2'] as const;

function valuesOf(extents: Extents): ChartZoom {
  const [x, y, y2] = AXES.map((name) => extents.get(name)?.values ?? null);
  return { x, y, y2 };
}

/** Holds what a chart is zoomed to, and loads the code for gestures once there is a use for it. */
export class Zoomer<T> implements Zoomable, ReactiveController {
  /** What the layout reads. */
  readonly ranges: Zoom = new Map();
  readonly extents = new Map<AxisName, Extent | undefined>();
  /** The loading of that code, from when it has begun. */
  loading?: Promise<void>;
  readonly #host: ZoomHost<T>;
  readonly #client: ZoomClient;
  #field?: string;

  constructor(host: ZoomHost<T>, client: ZoomClient) {
    this.#host = host;
    this.#client = client;
    host.addController(this);
    host.core.quietProperties.add('zoom').add('maxZoom');
  }

  get values(): ChartZoom {
    return valuesOf(this.extents);
  }

  zoomTo(zoom: Partial<ChartZoom> | null): void {
    const asked = zoom ?? valuesOf(new Map());
    if (typeof asked !== 'object' || Object.keys(asked).some((key) => !AXES.some((name) => name === key)))
      throw new TypeError('zoomTo takes ranges named x, y and y2, as in { x: [min, max] }.');
    const changes = new Map<AxisName, Extent | undefined>();
    for (const name of AXES) {
      const given = asked[name];
      if (given === null) changes.set(name, undefined);
      else if (given !== undefined) changes.set(name, givenExtent(`zoomTo's ${name}`, given, this.#client.warn));
    }
    this.hostUpdate();
    this.#apply(changes);
  }

  propose(changes: Extents): boolean {
    if (!this.#client.zooming(valuesOf(new Map([...this.extents, ...changes])))) return false;
    this.#apply(changes);
    this.#client.zoomed(this.values);
    return true;
  }

  /** A range of one field means nothing for another. */
  hostUpdate(): void {
    const { bindingX } = this.#host;
    if (this.#field && bindingX !== this.#field) this.#apply(new Map([['x', undefined]]));
    this.#field = bindingX;
  }

  hostUpdated(): void {
    const host = this.#host;
    if ((host.zoom ?? 'none') === 'none' && !this.ranges.size) return;
    this.loading ??= inputCode
      .load()
      .then(({ ZoomInput }) => void new ZoomInput(host, this, this.#client))
      .catch((cause) => this.#client.error(asError(cause)));
  }

  #apply(changes: Extents): void {
    for (const [name, extent] of changes) {
      this.extents.set(name, extent);
      if (extent) this.ranges.set(name, extent.rangeOn);
      else this.ranges.delete(name);
    }
    this.#host.core.relayout();
  }
}
