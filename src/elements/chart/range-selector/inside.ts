import { html, nothing, type PropertyValues, type ReactiveController } from 'lit';
import type { CartesianScene } from '../../../engine/chart/cartesian/cartesian-plot.js';
import { readChart, type ChartSettings } from '../../../engine/chart/read-chart.js';
import { ConfigChildren } from '../../../ui/config-children.js';
import { coreTexts, translate, type MessageValues } from '../../../ui/messages.js';
import { styleProperties } from '../../../ui/style-properties.js';
import { chartZoomTexts } from '../../../ui/texts/chart-zoom.js';
import { chartTexts } from '../../../ui/texts/chart.js';
import { ChartCore } from '../chart-core.js';
import { spellingOf } from '../interaction/clauses.js';
import { LentClause } from '../interaction/lent-clause.js';
import { hasColumns } from '../interaction/points.js';
import { innerEnds } from '../zoom/shares.js';
import type { SelectorClient, SelectorHost } from './contract.js';
import { Handles } from './handles.js';
import { insideStyles } from './inside.styles.js';
import { overviewOf } from './overview.js';
import { rangeClause } from './range-clause.js';
import type { RangeLink } from './range-link.js';
import { Track, type End } from './track.js';

const texts = { ...coreTexts, ...chartTexts, ...chartZoomTexts };

/** A window that is narrower than this has its handles beside it. */
const TIGHT = 28;

/** All of a range selector but its properties: the small chart, the handles over it, and the clause. */
export class Inside<T> implements ReactiveController {
  readonly #host: SelectorHost<T>;
  readonly #link: RangeLink<T>;
  readonly #client: SelectorClient;
  readonly #core: ChartCore<T, CartesianScene>;
  readonly #handles: Handles<T>;
  readonly #clause: LentClause<T>;
  /** It outlasts the scene, so that the handles keep the focus while fresh data is laid out. */
  #drawn?: CartesianScene;
  #served?: ChartSettings<T>;
  #isGrouped = false;
  #filtered: { readonly inputs: readonly unknown[]; readonly isLent: boolean } = { inputs: [], isLent: false };

  constructor(host: SelectorHost<T>, link: RangeLink<T>, client: SelectorClient) {
    this.#host = host;
    this.#link = link;
    this.#client = client;
    const core = (this.#core = new ChartCore<T, CartesianScene>(host, {
      ...client,
      text: (key, values) => this.#text(key, values),
      readPlot: (context) => {
        const settings = overviewOf(host, children.read(), this.#served, context);
        const colorsOf = (ids: readonly string[]) => {
          const shown = link.chart?.core.plot?.legend;
          return context.colorsOf(ids).map((color, i) => shown?.find(({ id }) => id === ids[i])?.color ?? color);
        };
        this.#isGrouped = !!settings.groupX;
        // It spans what its chart does, which a brush on that chart does not narrow.
        const query = { ...context.query, without: (!host.crossFilter && link.chart) || host };
        return readChart(settings, { ...context, query, colorsOf });
      },
    }));
    const children: ConfigChildren = new ConfigChildren(host, core.reread, client.warn);
    for (const name of ['value', 'disabled']) core.quietProperties.add(name);
    this.#clause = new LentClause(host);
    this.#handles = new Handles(host, link, {
      track: () => this.#track,
      pixelOf: ({ clientX, clientY }) => core.toScene(clientX, clientY)[0],
    });
    if (insideStyles.styleSheet) host.shadowRoot?.adoptedStyleSheets.push(insideStyles.styleSheet);
    host.addController(this);
    host.requestUpdate();
  }

  get #track(): Track | undefined {
    const axis = this.#drawn?.axes?.[0];
    const series = this.#core.plot?.series.find(hasColumns);
    const hasPeriods = this.#isGrouped && axis?.ruler.scale === 'time' && !series?.settings.isLoose;
    return axis && new Track(axis, this.#link.chart?.maxZoom, hasPeriods ? series?.x : undefined);
  }

  /** For the host's `willUpdate`. */
  update(changed: PropertyValues): void {
    this.#link.hostUpdate();
    const { chart } = this.#link;
    // Once the chart has its plot, which holds the colours.
    if (chart?.settings !== this.#served && !chart?.core.pending) {
      this.#served = chart?.settings;
      this.#core.reread();
    }
    this.#core.update(changed);
  }

  /** Waits for the work that is under way, and tells whether there was any. */
  async settle(): Promise<boolean> {
    const { pending } = this.#core;
    const { view } = this.#host;
    const isFiltering = view.status === 'updating';
    if (!pending) this.#core.checkSize();
    await Promise.all([pending, view.updateComplete]);
    return !!(pending ?? this.#core.pending) || isFiltering;
  }

  hostUpdated(): void {
    const { scene } = this.#core;
    if (scene !== this.#drawn) this.#host.requestUpdate();
    this.#drawn = scene;
    this.#filter();
  }

  hostDisconnected(): void {
    this.#handles.stop();
  }

  render(): unknown {
    const host = this.#host;
    const handles = this.#handles;
    const { error, plot, surface } = this.#core;
    const isLoading = !plot || host.view.status === 'loading';
    const status = error?.message ?? (plot?.isEmpty === false ? '' : this.#text(isLoading ? 'loading' : 'noData'));
    return html`<div
        class="plot ${handles.isDragging ? 'dragging' : ''}"
        role="group"
        aria-label=${host.ariaLabel || this.#text('rangeSelector')}
        @pointerdown=${handles.press}
        @click=${handles.click}
        @dblclick=${handles.reset}
      >
        ${surface.element}${this.#renderTrack()}
        ${status ? html`<div class="status" part="status ${error ? 'error' : ''}" role="status">${status}</div>` : nothing}
      </div>
      <div id="keys-hint" hidden>${this.#text('rangeKeys')}</div>
      <slot hidden></slot>`;
  }

  #renderTrack(): unknown {
    const track = this.#track;
    if (!track || !this.#drawn) return nothing;
    const { box } = this.#drawn;
    const { scale, ruler, whole } = track.axis;
    const { extent } = this.#link;
    const { disabled } = this.#host;
    const range = track.rangeOf(extent);
    const [start, end] = range.map((value) => scale.at(value));
    const [now, limits, words] = [innerEnds(ruler, range), innerEnds(ruler, whole), track.write(range)];
    const handle = (at: End, name: string) =>
      html`<div
        class="handle ${name} ${scale.from < scale.to === !at ? 'left' : ''}"
        part="handle ${name}"
        role="slider"
        tabindex=${disabled ? nothing : 0}
        aria-label=${this.#text(at ? 'rangeEnd' : 'rangeStart')}
        aria-describedby="keys-hint"
        aria-disabled=${disabled}
        aria-valuemin=${at ? now[0] : limits[0]}
        aria-valuemax=${at ? limits[1] : now[1]}
        aria-valuenow=${now[at]}
        aria-valuetext=${words[at]}
        @keydown=${(event: KeyboardEvent) => this.#handles.key(event, at)}
      ></div>`;
    const lengths = {
      start,
      end,
      first: box.x,
      last: box.x + box.width,
      top: box.y,
      height: box.height,
      width: this.#core.frame?.width ?? 0,
    };
    return html`<div
      class="track ${extent ? 'narrowed' : ''} ${Math.abs(end - start) < TIGHT ? 'tight' : ''}"
      ${styleProperties(Object.fromEntries(Object.entries(lengths).map(([name, length]) => [`--_${name}`, `${length}px`])))}
    >
      <div class="shade left" part="shade"></div>
      <div class="shade right" part="shade"></div>
      <div class="window" part="window"></div>
      ${handle(0, 'start')}${handle(1, 'end')}
      <div class="readout" part="readout" aria-hidden="true"><bdi>${words[0]}</bdi> – <bdi>${words[1]}</bdi></div>
    </div>`;
  }

  #filter(): void {
    const host = this.#host;
    const { plot, scene } = this.#core;
    const { extent } = this.#link;
    const inputs = [host.crossFilter, host.view, extent, extent && plot];
    if (!host.isConnected) return;
    if (inputs.every((input, i) => input === this.#filtered.inputs[i])) {
      // The view has the last word: `view.setFilter(selector, null)` opens the window.
      if (this.#filtered.isLent && !this.#clause.filter) this.#link.assign(null);
      return;
    }
    const ruler = scene?.axes?.[0].ruler;
    const range = ruler && extent?.rangeOn(ruler);
    // With no data to read the range by, the clause stays as it is.
    if (host.crossFilter && extent && !ruler) return;
    const filter =
      host.crossFilter && plot && scene && range
        ? rangeClause(host.view, { plot, scene }, range, this.#isGrouped)
        : null;
    if (host.crossFilter && range && !plot?.series[0].source.bindingX)
      this.#client.warn('cross-filter needs a binding-x.');
    if (spellingOf(filter) !== spellingOf(this.#clause.filter)) this.#clause.filter = filter;
    this.#filtered = { inputs, isLent: !!filter };
  }

  #text(key: keyof typeof texts, values?: MessageValues): string {
    return translate(texts, key, this.#client.locale(), values);
  }
}
