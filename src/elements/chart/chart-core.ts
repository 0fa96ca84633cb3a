import type { PropertyValues, ReactiveController, ReactiveElement } from 'lit';
import type { LegendEntry, Plot, PlotContext, PlotMaker } from '../../engine/chart/plot.js';
import { columnsCode } from '../../engine/data/question-code.js';
import * as columns from '../../engine/data/record-columns.js';
import { asError } from '../../engine/data/runner.js';
import type { Snapshot, View } from '../../engine/data/view.js';
import { markAt, type MarkHit } from '../../engine/scene/hit-test.js';
import type { Emphasis, Frame, Scene } from '../../engine/scene/scene.js';
import { messageListeners } from '../../ui/messages.js';
import { SizeWatcher } from '../../ui/size-watcher.js';
import type { ChartFeature } from './chart-feature.js';
import { Surface } from './paint/surface.js';
import { Palette } from './palette.js';
import { PlotLoader } from './plot-loader.js';

export interface ChartHost<T> extends ReactiveElement {
  readonly view: View<T>;
  readonly palette?: readonly string[] | null;
  readonly renderer: string;
}

/** What the core needs of its element that is not public. */
export interface ChartClient<T, S extends Scene> extends Pick<PlotContext<T>, 'text' | 'warn'> {
  locale(): string | undefined;
  error(error: Error): void;
  readPlot(context: PlotContext<T>): Promise<PlotMaker<T, S>>;
}

/** Takes a chart through its stages: read, arrange, lay out, paint. Each is redone only when it is out of date. */
export class ChartCore<T, S extends Scene = Scene> implements ReactiveController {
  readonly surface = new Surface(() => this.repaint());
  readonly features: ChartFeature[] = [];
  /** The properties that do not change what is read. A change of any other reads the data again. */
  readonly quietProperties = new Set<PropertyKey>(['header', 'legend', 'renderer']);
  /** What is drawn, and the room that it was laid out in. Undefined while there is no data or no room. */
  scene?: S;
  frame?: Frame;

  readonly #host: ChartHost<T>;
  readonly #client: ChartClient<T, S>;
  readonly #palette = new Palette();
  /** What the user chose in the legend. It holds for as long as the entry's own setting stays as it was. */
  readonly #toggled = new Map<string, { readonly from: boolean }>();
  readonly #loader = new PlotLoader<T, S>({ isHidden: (entry) => this.isHidden(entry), loaded: () => this.#loaded() });
  #sizes?: SizeWatcher;
  #connection?: AbortController;
  #inputs: readonly unknown[] = [];
  #snapshot?: Snapshot<T>;
  #isLaidOut = false;
  #isPainted = false;
  #isRtl = false;
  #painting?: Promise<void>;
  #drawError?: Error;
  #reported?: string;

  constructor(host: ChartHost<T>, client: ChartClient<T, S>) {
    this.#host = host;
    this.#client = client;
    host.addController(this);
    columnsCode.code = columns;
  }

  get plot(): Plot<T, S> | undefined {
    return this.#loader.plot;
  }

  get error(): Error | undefined {
    return this.#host.view.error ?? this.#loader.error ?? this.#drawError;
  }

  /** The reading or painting that is under way. */
  get pending(): Promise<void> | undefined {
    return this.#loader.pending ?? this.#painting;
  }

  use(feature: ChartFeature): void {
    this.features.push(feature);
    this.repaint();
  }

  readonly reread = (): void => {
    this.#inputs = [];
    this.#host.requestUpdate();
  };

  readonly relayout = (): void => {
    this.#isLaidOut = false;
    this.#host.requestUpdate();
  };

  repaint(): void {
    this.#isPainted = false;
    this.#host.requestUpdate();
  }

  /** Asks for a layout if the room has changed, which the observer would tell only in the next frame. */
  checkSize(): void {
    const { clientWidth: width, clientHeight: height } = this.surface.element;
    const isOther = width !== this.frame?.width || height !== this.frame.height;
    if (width && height && isOther && this.plot?.isEmpty === false) this.relayout();
  }

  isHidden({ id, startsHidden = false }: LegendEntry): boolean {
    if (this.#toggled.get(id)?.from !== startsHidden) this.#toggled.delete(id);
    return startsHidden !== this.#toggled.has(id);
  }

  toggle({ id, startsHidden = false }: LegendEntry): void {
    if (!this.#toggled.delete(id)) this.#toggled.set(id, { from: startsHidden });
    this.#loader.rearrange();
    this.#host.requestUpdate();
  }

  /** A position in the window as one in the scene, under scaled and zoomed ancestors too. */
  toScene(clientX: number, clientY: number): [x: number, y: number] {
    const { element } = this.surface;
    const { left, top, width, height } = element.getBoundingClientRect();
    const scale = (shown: number, own: number) => (Math.abs(shown - own) < 1 ? 1 : own / shown);
    return [
      (clientX - left) * scale(width, element.offsetWidth),
      (clientY - top) * scale(height, element.offsetHeight),
    ];
  }

  markAt(clientX: number, clientY: number): MarkHit | undefined {
    return this.scene && markAt(this.scene, ...this.toScene(clientX, clientY), this.plot?.along);
  }

  hostConnected(): void {
    this.#connection = new AbortController();
    this.#sizes = new SizeWatcher(this.relayout);
    this.#watchRatio(this.#connection.signal);
    messageListeners.add(this.reread);
    this.reread();
  }

  hostDisconnected(): void {
    this.#connection?.abort();
    this.#sizes?.stop();
    this.#loader.stop();
    messageListeners.delete(this.reread);
  }

  /** For the host's `willUpdate`. */
  update(changed: PropertyValues): void {
    const host = this.#host;
    if (!host.isConnected) return;
    const { view } = host;
    const inputs = [view, view.error, this.#client.locale()];
    const isStale =
      inputs.some((input, i) => input !== this.#inputs[i]) ||
      [...changed.keys()].some((name) => !this.quietProperties.has(name)) ||
      // A reading is left to finish, so that a stream of changes cannot starve the chart.
      (view.snapshot !== this.#snapshot && !this.#loader.pending);
    if (changed.has('renderer')) this.#isPainted = false;
    if (!isStale) return;
    [this.#inputs, this.#snapshot] = [inputs, view.snapshot];
    this.#loader.read(async (signal) => this.#client.readPlot(this.#contextFor(signal)));
  }

  hostUpdated(): void {
    if (!this.#host.isConnected) return;
    try {
      this.#draw();
    } catch (cause) {
      this.#failToDraw(cause);
    }
  }

  #draw(): void {
    const { surface, plot } = this;
    const isRtl = !!plot && getComputedStyle(this.#host).direction === 'rtl';
    if (!this.#isLaidOut || isRtl !== this.#isRtl) {
      [this.#isLaidOut, this.#isPainted, this.#isRtl] = [true, false, isRtl];
      this.scene = this.frame = undefined;
      if (plot && !plot.isEmpty) {
        this.frame = surface.measure(isRtl);
        this.#sizes?.watch([surface.element, surface.sample]);
        this.scene = this.frame && plot.layOut(this.frame);
      }
    }
    if (this.#isPainted) return;
    this.#isPainted = true;
    const { scene, frame } = this;
    if (scene && frame) {
      const painting = surface
        .paint(scene, frame, this.#host.renderer, this.#emphasis())
        ?.catch((cause) => this.#failToDraw(cause))
        .then(() => void (this.#painting === painting && (this.#painting = undefined)));
      this.#painting = painting;
    } else surface.clear();
    for (const feature of this.features) feature.drawn?.();
  }

  #emphasis(): Emphasis | undefined {
    const all = this.features.flatMap((feature) => feature.emphasis?.() ?? []);
    return all.length ? all.reduce((a, b) => (series, point) => a(series, point) ?? b(series, point)) : undefined;
  }

  #loaded(): void {
    this.#drawError = this.scene = undefined;
    this.#report(this.#loader.error);
    for (const feature of this.features) feature.plotted?.();
    this.relayout();
  }

  #failToDraw(cause: unknown): void {
    this.surface.clear();
    this.#report((this.#drawError = asError(cause)));
    this.#host.requestUpdate();
  }

  /** The failures of a view are reported by whoever owns it. */
  #report(error: Error | undefined): void {
    if (error && error.message !== this.#reported && !this.#host.view.error) this.#client.error(error);
    this.#reported = error?.message;
  }

  #watchRatio(signal: AbortSignal): void {
    const changed = (): void => {
      this.#watchRatio(signal);
      this.relayout();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', changed, { signal, once: true });
  }

  #contextFor(signal: AbortSignal): PlotContext<T> {
    const host = this.#host;
    const { text, warn } = this.#client;
    const checkColor = (color: string | undefined) =>
      !color || CSS.supports('color', color) ? color || undefined : void warn(`"${color}" is not a CSS colour.`);
    return {
      view: host.view,
      query: { without: host, signal },
      locale: this.#client.locale(),
      text,
      warn,
      checkColor,
      colorsOf: (ids) => this.#palette.colorsOf(ids, [host.palette ?? []].flat().filter(checkColor)),
    };
  }
}
