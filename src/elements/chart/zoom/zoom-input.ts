import { html, nothing, type ReactiveController } from 'lit';
import { isWithin, type MarkHit } from '../../../engine/scene/hit-test.js';
import { DragTracker } from '../../../ui/drag.js';
import { isComposing } from '../../../ui/keys.js';
import { translate, type MessageValues } from '../../../ui/messages.js';
import { chartZoomTexts } from '../../../ui/texts/chart-zoom.js';
import type { ChartFeature } from '../chart-feature.js';
import type { Zoomable, ZoomClient, ZoomHost } from './contract.js';
import { Fingers } from './fingers.js';
import { clamp, writeEnds } from './shares.js';
import { Viewport, type Place } from './viewport.js';
import { zoomStyles } from './zoom.styles.js';

/** The pixels in each unit that a wheel may count in: pixels, lines and pages. */
const WHEEL_UNITS = [1, 32, 400];
/** The turn of a wheel that doubles the zoom. A pinch on a touchpad comes as small turns with Ctrl. */
const DOUBLING = { wheel: 300, pinch: 70 };
const KEY_FACTORS: Readonly<Record<string, number | undefined>> = { '+': 1.5, '=': 1.5, '-': 1 / 1.5, _: 1 / 1.5 };
/** The part of the plot that a key pans by, across and down. */
const KEY_PANS: Readonly<Record<string, Place | undefined>> = {
  ArrowLeft: [-0.2, 0],
  ArrowRight: [0.2, 0],
  ArrowUp: [0, -0.2],
  ArrowDown: [0, 0.2],
};

/** Zooms and pans a chart by wheel, drag, pinch and keys, and gives it its reset button. */
export class ZoomInput<T> implements ChartFeature, ReactiveController {
  readonly #host: ZoomHost<T>;
  readonly #zoomer: Zoomable;
  readonly #client: ZoomClient;
  readonly #viewport: Viewport<T>;
  readonly #fingers: Fingers<T>;
  readonly #drags: DragTracker;
  readonly #voice = Object.assign(document.createElement('div'), { className: 'unseen', role: 'status' });
  #listening?: AbortController;
  #cursor?: MarkHit;
  #hasButton = false;

  constructor(host: ZoomHost<T>, zoomer: Zoomable, client: ZoomClient) {
    this.#host = host;
    this.#zoomer = zoomer;
    this.#client = client;
    this.#viewport = new Viewport(host, zoomer, client.warn);
    this.#fingers = new Fingers(this.#viewport, () => !host.crossFilter);
    this.#drags = new DragTracker(host.core.surface.element);
    if (zoomStyles.styleSheet) host.shadowRoot?.adoptedStyleSheets.push(zoomStyles.styleSheet);
    // Not `core.use`, which would paint all marks again for nothing.
    host.core.features.push(this);
    host.addController(this);
    host.requestUpdate();
  }

  plotted(): void {
    this.#cursor = undefined;
  }

  reveal(mark: MarkHit): void {
    this.#viewport.reveal((this.#cursor = mark));
  }

  keysHint(): string {
    return this.#viewport.axes.length ? this.#text('chartZoomKeys') : '';
  }

  overlay(): unknown {
    // While fresh data is being laid out there are no axes to ask, and the button must not lose the focus.
    if (this.#host.core.scene) this.#hasButton = this.#viewport.isZoomed;
    if (!this.#hasButton) return nothing;
    return html`<button type="button" class="zoom-reset" part="zoom-reset" @click=${this.#pressReset}>
      <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
        <path d="M2.5 2.5v4h4M2.8 6.5a5.4 5.4 0 1 1 .3 3.8" />
      </svg>
      ${this.#text('chartZoomReset')}
    </button>`;
  }

  after(): unknown {
    return this.#voice;
  }

  hostUpdated(): void {
    const { core, crossFilter, isConnected, renderRoot } = this.#host;
    const { axes, isZoomed } = this.#viewport;
    const isOn = axes.length > 0 && isConnected;
    if (isOn !== !!this.#listening) {
      if (isOn) this.#listen();
      else this.hostDisconnected();
    }
    core.surface.element.classList.toggle('zooms', isOn);
    core.surface.element.classList.toggle('pans', isZoomed && !crossFilter);
    if (isZoomed !== this.#hasButton) {
      this.#hasButton = isZoomed;
      this.#host.requestUpdate();
    }
    const { scene, frame } = core;
    const button = isZoomed && renderRoot.querySelector<HTMLElement>('.zoom-reset');
    if (!button || !scene || !frame) return;
    const { x, y, width } = scene.box;
    button.style.setProperty('--_top', `${y}px`);
    button.style.setProperty('--_end', `${frame.isRtl ? x : frame.width - x - width}px`);
  }

  hostDisconnected(): void {
    this.#listening?.abort();
    this.#listening = undefined;
    this.#fingers.stop();
    this.#drags.cancel();
  }

  /** Only while the user may zoom, as a listener that can hold back the wheel slows the page's scrolling. */
  #listen(): void {
    const { element } = this.#host.core.surface;
    const { signal } = (this.#listening = new AbortController());
    element.addEventListener('wheel', this.#wheel, { signal, passive: false });
    element.addEventListener('touchstart', this.#fingers.begin, { signal, passive: true });
    element.addEventListener('pointerdown', this.#press, { signal });
    element.addEventListener('dblclick', () => this.#viewport.reset(), { signal });
    element.parentElement?.addEventListener('keydown', this.#key, { signal });
    // The hint for screen readers now has keys to tell of.
    this.#host.requestUpdate();
  }

  readonly #wheel = (event: WheelEvent): void => {
    const viewport = this.#viewport;
    const from = viewport.placeOf(event);
    // A turn that cannot be cancelled belongs to a scroll of the page that is under way.
    if (!event.cancelable || !viewport.holds(from)) return;
    const [across, down] = [event.deltaX, event.deltaY].map((delta) => delta * WHEEL_UNITS[event.deltaMode]);
    const isSideways = Math.abs(across) > Math.abs(down);
    const doublings = event.ctrlKey ? clamp(-down / DOUBLING.pinch, -0.5, 0.5) : clamp(-down / DOUBLING.wheel, -1, 1);
    const pan = isSideways ? across : down;
    const hasMoved =
      isSideways || event.shiftKey
        ? viewport.move({ from, to: [from[0] - pan, from[1] - (event.shiftKey && this.#isTall ? pan : 0)] })
        : viewport.move({ from, to: from, factor: 2 ** doublings });
    // A pinch that has come to its end must not go on to zoom the page.
    if (hasMoved || event.ctrlKey) event.preventDefault();
  };

  /** Whether all that zooms runs up and down. */
  get #isTall(): boolean {
    return this.#viewport.axes.every(({ position }) => position === 'left' || position === 'right');
  }

  readonly #press = (down: PointerEvent): void => {
    const viewport = this.#viewport;
    const from = viewport.placeOf(down);
    const isBrush = this.#host.crossFilter && !down.shiftKey;
    if (down.button || down.pointerType === 'touch' || isBrush || !viewport.isZoomed || !viewport.holds(from)) return;
    const { axes } = viewport;
    const before = new Map(this.#zoomer.extents);
    const { classList } = this.#host.core.surface.element;
    const moveTo = (to: Place) => viewport.move({ from, to }, axes);
    let hasBegun = false;
    this.#drags.track(down, {
      move: (point, isFrame) => {
        if (isFrame && hasBegun) return;
        hasBegun = true;
        classList.add('panning');
        moveTo(viewport.placeOf(point));
      },
      end: (dropped) => {
        classList.remove('panning');
        if (!dropped && this.#listening)
          this.#zoomer.propose(new Map(axes.map(({ name }) => [name, before.get(name)])));
      },
    });
  };

  readonly #key = (event: KeyboardEvent): void => {
    const { scene } = this.#host.core;
    if (!scene || event.target !== event.currentTarget || event.altKey || isComposing(event)) return;
    const { key, shiftKey } = event;
    const { x, y, width, height } = scene.box;
    const hasCommand = event.ctrlKey || event.metaKey;
    const cursor = this.#cursor && scene.locate?.(this.#cursor.series, this.#cursor.point);
    const from: Place = cursor && isWithin(scene.box, ...cursor, 1) ? cursor : [x + width / 2, y + height / 2];
    const [factor, pan] = [KEY_FACTORS[key], KEY_PANS[key]];
    if (pan && (hasCommand || (shiftKey && !this.#host.crossFilter))) {
      this.#viewport.move({ from, to: [from[0] - pan[0] * width, from[1] - pan[1] * height] });
    } else if (hasCommand) return;
    else if (factor) this.#viewport.move({ from, to: from, factor });
    else if (key === '0') this.#viewport.reset();
    else return;
    event.preventDefault();
    void this.#announce();
  };

  readonly #pressReset = (): void => {
    // The button is about to go, and the focus would go with it.
    if (this.#viewport.reset()) this.#host.focus({ preventScroll: true });
    void this.#announce();
  };

  async #announce(): Promise<void> {
    await this.#host.updateComplete;
    const { axes, isZoomed } = this.#viewport;
    const sentences = axes.map(({ ruler, scale }) => {
      const [from, to] = writeEnds(ruler, scale.range);
      return this.#text('chartZoomed', { from, to });
    });
    this.#voice.textContent = isZoomed ? sentences.join(' ') : this.#text('chartUnzoomed');
  }

  #text(key: keyof typeof chartZoomTexts, values?: MessageValues): string {
    return translate(chartZoomTexts, key, this.#client.locale(), values);
  }
}
