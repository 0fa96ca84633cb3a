import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { SeriesOptions } from '../../engine/chart/options.js';
import { oneOf, type LegendEntry, type PlotContext, type PlotMaker, type PlotPoint } from '../../engine/chart/plot.js';
import type { Scene } from '../../engine/scene/scene.js';
import { ConfigChildren } from '../../ui/config-children.js';
import { DataBoundElement } from '../../ui/data-bound-element.js';
import { statusWords, type StatusState } from '../../ui/list/status.js';
import { chartTexts } from '../../ui/texts/chart.js';
import { theme } from '../../ui/theme.js';
import { ChartCore } from './chart-core.js';
import { chartStyles } from './chart.styles.js';
import { renderLegend, type LegendPosition } from './legend.js';
import type { ChartRenderer } from './paint/surface.js';
import { splitColors } from './palette.js';

const POSITIONS = ['auto', 'top', 'bottom', 'left', 'right', 'none'] as const;

/** The mark under a point. */
export interface ChartHit<T = unknown> {
  /** The record; or for an aggregate, an object with its key and value under their bindings. */
  readonly item: PlotPoint<T>['item'];
  /** The element or object that defines its series. */
  readonly series: SeriesOptions<T>;
  /** Its category or x value, as text. */
  readonly name: string;
  /** The name of its series, as the legend has it. */
  readonly seriesName: string;
  readonly value: number | null;
}

export interface LegendToggleDetail {
  /** The entry's text. */
  readonly name: string;
  /** What it is to become, or has become. */
  readonly hidden: boolean;
}

/**
 * What all kinds of chart share: data, size, colours, states, the legend and hit-testing. A kind supplies its plot.
 *
 * @fires {CustomEvent<LegendToggleDetail>} qd-legend-toggling - The user is about to hide or show an entry. Cancellable.
 * @fires {CustomEvent<LegendToggleDetail>} qd-legend-toggled - The user hid or showed an entry of the legend.
 * @slot empty - Shown when there is nothing to draw.
 * @slot loading - Shown until the first data has come.
 * @csspart header - The heading.
 * @csspart plot - The box that holds the drawing and what lies over it.
 * @csspart drawing - The axes, marks and labels. Set their font here.
 * @csspart mark - Each shape that shows data, while it is SVG.
 * @csspart data-label - The text beside a mark.
 * @csspart legend - The list of series or slices.
 * @csspart legend-item - One of its buttons; also `off` while it is hidden.
 * @csspart legend-swatch - The colour in a button.
 * @csspart status - The message in place of a drawing; also `empty`, `loading` or `error`.
 * @cssprop --qd-chart-color-1 - The first colour of the palette, and so on to `--qd-chart-color-8`.
 * @cssprop --qd-chart-grid - The colour of grid lines.
 * @cssprop --qd-chart-axis - The colour of axis lines and ticks.
 */
export abstract class ChartBase<T = unknown, S extends Scene = Scene> extends DataBoundElement<T> {
  static override styles: CSSResultGroup = [theme, chartStyles];

  /** A heading above the chart. */
  @property() header?: string;

  /** Where the legend stands. With `auto` it is below, if there is more than one entry. */
  @property() legend: LegendPosition = 'auto';

  /** CSS colours to use in place of the theme's. In the attribute, commas or spaces separate them. */
  @property({ converter: splitColors }) palette?: readonly string[] | null;

  /** What draws the marks. With `auto`, it is SVG until they are too many. */
  @property() renderer: ChartRenderer = 'auto';

  /** @internal */
  readonly core: ChartCore<T, S> = new ChartCore<T, S>(this, {
    locale: () => this.locale,
    text: this.translator(chartTexts),
    warn: (message) => this.warn(message),
    error: (error) => this.onError(error),
    readPlot: (context) => this.readPlot(context, this.#children.read()),
  });

  readonly #text = this.translator(chartTexts);
  readonly #children: ConfigChildren = new ConfigChildren(this, this.core.reread, (message) => this.warn(message));

  /** The mark under a position in the window, or null. */
  hitTest(clientX: number, clientY: number): ChartHit<T> | null {
    const hit = this.core.markAt(clientX, clientY);
    const series = hit && this.core.plot?.series[hit.series];
    if (!hit || !series) return null;
    const { item, name, value } = series.pointAt(hit.point);
    return { item, name, value, series: series.source, seriesName: series.name };
  }

  /**
   * Reads the data. It runs again when the view, a property or a child changes.
   *
   * @internal
   */
  protected abstract readPlot(context: PlotContext<T>, children: readonly Element[]): Promise<PlotMaker<T, S>>;

  /** Raises `qd-legend-toggling`, and tells whether to go on. */
  protected onLegendToggling(detail: LegendToggleDetail): boolean {
    return this.emit('qd-legend-toggling', detail);
  }

  /** Raises `qd-legend-toggled`. */
  protected onLegendToggled(detail: LegendToggleDetail): void {
    this.emit('qd-legend-toggled', detail);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.core.update(changed);
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    do {
      await this.core.pending;
      await super.getUpdateComplete();
    } while (this.core.pending ?? this.isUpdatePending);
    return true;
  }

  protected override render(): TemplateResult {
    const { core } = this;
    const entries = core.plot?.isEmpty === false ? core.plot.legend : [];
    const position = oneOf('legend', POSITIONS, this.legend, (message) => this.warn(message)) ?? 'auto';
    const isNeeded = entries.length > 1 || entries.some((entry) => core.isHidden(entry));
    const hasLegend = position === 'auto' ? isNeeded : position !== 'none' && entries.length > 0;
    const client = {
      isHidden: (entry: LegendEntry) => core.isHidden(entry),
      toggle: (entry: LegendEntry) => this.#toggle(entry),
    };
    const status = this.#status();
    return html`
      ${this.header ? html`<div class="header" part="header">${this.header}</div>` : nothing}
      <div class="body ${position}">
        <div class="plot" part="plot" aria-busy=${status?.[0] === 'loading'}>
          ${core.surface.element}${core.features.map((feature) => feature.overlay?.())}
          ${status ? html`<div class="status" part="status ${status[0]}" role="status">${statusWords(...status)}</div>` : nothing}
        </div>
        ${hasLegend ? renderLegend(entries, this.#text('chartLegend'), client) : nothing}
      </div>
      ${core.features.map((feature) => feature.after?.())}<slot hidden></slot>
    `;
  }

  #status(): [state: StatusState, text: string] | undefined {
    const { core, view } = this;
    const { plot, error } = core;
    if (error) return ['error', error.message];
    if (plot && !plot.isEmpty) {
      const isAllHidden = plot.legend.length && plot.legend.every((entry) => core.isHidden(entry));
      return isAllHidden ? ['empty', this.#text('chartAllHidden')] : undefined;
    }
    if (!plot || view.status === 'loading' || (core.pending && view.snapshot.totalItemCount)) {
      return ['loading', this.message('loading')];
    }
    return [
      'empty',
      this.message(view.snapshot.sourceItemCount && !view.snapshot.totalItemCount ? 'noMatches' : 'noData'),
    ];
  }

  #toggle(entry: LegendEntry): void {
    const detail = { name: entry.name, hidden: !this.core.isHidden(entry) };
    if (!this.onLegendToggling(detail)) return;
    this.core.toggle(entry);
    this.onLegendToggled(detail);
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'qd-legend-toggling': CustomEvent<LegendToggleDetail>;
    'qd-legend-toggled': CustomEvent<LegendToggleDetail>;
  }
}
