import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { oneOf, type LegendEntry, type PlotContext, type PlotMaker } from '../../engine/chart/plot.js';
import type { Filter } from '../../engine/data/query.js';
import { OnDemand } from '../../engine/data/on-demand.js';
import type { Scene } from '../../engine/scene/scene.js';
import { ConfigChildren } from '../../ui/config-children.js';
import { DataBoundElement } from '../../ui/data-bound-element.js';
import { statusWords, type StatusState } from '../../ui/list/status.js';
import type { TemplateSource } from '../../ui/templates/template.js';
import { chartTexts } from '../../ui/texts/chart.js';
import { theme } from '../../ui/theme.js';
import { ChartCore } from './chart-core.js';
import { chartStyles } from './chart.styles.js';
import type { ChartImageOptions } from './export/options.js';
import type { ChartHit, ChartPointQuery, ChartTooltipContext } from './interaction/contract.js';
import type { CrossFilterDetail, PointSelectDetail } from './interaction/contract.js';
import { InteractionGate } from './interaction/gate.js';
import { LentClause } from './interaction/lent-clause.js';
import { renderLegend, type LegendPosition } from './legend.js';
import type { ChartRenderer } from './paint/surface.js';
import { splitColors } from './palette.js';

const exportCode = new OnDemand('images', () => import('./export/export.js'));

const POSITIONS = ['auto', 'top', 'bottom', 'left', 'right', 'none'] as const;

export interface LegendToggleDetail {
  /** The entry's text. */
  readonly name: string;
  /** What it is to become, or has become. */
  readonly hidden: boolean;
}

/**
 * What all kinds of chart share: data, size, colours, states, the legend and interaction. A kind supplies its plot.
 *
 * @fires {CustomEvent<LegendToggleDetail>} qd-legend-toggling - The user is about to hide or show an entry. Cancellable.
 * @fires {CustomEvent<LegendToggleDetail>} qd-legend-toggled - The user hid or showed an entry of the legend.
 * @fires {CustomEvent<PointSelectDetail>} qd-point-selecting - The user is about to select a point, or none. Cancelable.
 * @fires {CustomEvent<PointSelectDetail>} qd-point-selected - The user selected it.
 * @fires {CustomEvent<CrossFilterDetail>} qd-cross-filtering - The user is about to change the chart's clause. Cancelable.
 * @fires {CustomEvent<CrossFilterDetail>} qd-cross-filtered - The view shows the result.
 * @slot tooltip - A `<template>` for the tooltip.
 * @slot empty - Shown when there is nothing to draw.
 * @slot loading - Shown until the first data has come.
 * @csspart header - The heading.
 * @csspart plot - The box that holds the drawing and what lies over it.
 * @csspart drawing - The axes, marks and labels. Set their font here.
 * @csspart mark - Each shape that shows data, while it is SVG; also `chosen` or `dimmed`.
 * @csspart data-label - The text beside a mark.
 * @csspart legend - The list of series or slices.
 * @csspart legend-item - One of its buttons; also `off` while it is hidden.
 * @csspart legend-swatch - The colour in a button.
 * @csspart tooltip - The panel that describes points.
 * @csspart tooltip-title - Its first line.
 * @csspart tooltip-row - One of its values, with the name.
 * @csspart crosshair - A line through what is pointed at.
 * @csspart crosshair-label - Its value, on the axis.
 * @csspart hovered-mark - What lies over a mark that the tooltip is about.
 * @csspart selected-mark - The ring around the selected point.
 * @csspart focused-mark - The ring around the point that the keyboard is on.
 * @csspart chosen-points - The dots on a line that the chart's clause keeps.
 * @csspart brush - A range or a rectangle that is being dragged out, or that the clause keeps.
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

  /** What a tooltip is about: one `point`, or `shared` by all series at an x. With `auto`, it is shared if there are lines. */
  @property() tooltip: 'auto' | 'point' | 'shared' | 'none' = 'auto';

  /** The tooltip's content, in place of a `<template slot="tooltip">`. */
  @property({ attribute: false }) tooltipTemplate?: TemplateSource<ChartTooltipContext<T>> | null;

  /** Lines through the pointer, with their values on the axes. With `auto`, a shared tooltip has a plain line at its x. */
  @property() crosshair: 'auto' | 'x' | 'y' | 'both' | 'none' = 'auto';

  /** With `none`, the chart neither moves the view's current item nor shows it. */
  @property({ attribute: 'selection-mode' }) selectionMode: 'point' | 'none' = 'point';

  /** Makes a click or a brush filter every other element on the view. */
  @property({ type: Boolean, attribute: 'cross-filter' }) crossFilter = false;

  /** The selected point, or null. Set it by a record, as `{ item }`, or as `{ name, seriesName }`. */
  @property({ attribute: false }) get selection(): ChartHit<T> | null {
    return this.#interaction.selection;
  }

  set selection(point: ChartPointQuery<T> | null | undefined) {
    this.#interaction.select(point ?? null);
  }

  /** The clause that the chart puts on its view while it has `cross-filter`, or null. */
  @property({ attribute: false }) get filter(): Filter<T> | null {
    return this.#clause.filter;
  }

  set filter(filter: Filter<T> | null | undefined) {
    this.#clause.filter = filter ?? null;
  }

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
  readonly #clause: LentClause<T> = new LentClause(this);
  readonly #interaction: InteractionGate<T> = new InteractionGate(this, {
    locale: () => this.locale,
    warn: (message) => this.warn(message),
    error: (error) => this.onError(error),
    selecting: (detail) => this.onPointSelecting(detail),
    selected: (detail) => this.onPointSelected(detail),
    filtering: (detail) => this.onCrossFiltering(detail),
    filtered: (detail) => this.onCrossFiltered(detail),
  });

  /** Puts the focus on the plot, where the arrow keys reach the points. */
  override focus(options?: FocusOptions): void {
    this.core.surface.element.parentElement?.focus(options);
  }

  /** The mark under a position in the window, or null. */
  hitTest(clientX: number, clientY: number): ChartHit<T> | null {
    const hit = this.core.markAt(clientX, clientY);
    const series = hit && this.core.plot?.series[hit.series];
    if (!hit || !series) return null;
    const { item, name, value } = series.pointAt(hit.point);
    return { item, name, value, series: series.source, seriesName: series.name };
  }

  /** The chart as the text of an SVG file that needs nothing else, with its header and legend. */
  async toSvg(options: ChartImageOptions = {}): Promise<string> {
    return (await exportCode.load()).toSvg(this, options);
  }

  /** The chart as a PNG file, with its header and legend. */
  async toPng(options: ChartImageOptions = {}): Promise<Blob> {
    return (await exportCode.load()).toPng(this, options);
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

  /** Raises `qd-point-selecting`, and tells whether to go on. */
  protected onPointSelecting(detail: PointSelectDetail<T>): boolean {
    return this.emit('qd-point-selecting', detail);
  }

  /** Raises `qd-point-selected`. */
  protected onPointSelected(detail: PointSelectDetail<T>): void {
    this.emit('qd-point-selected', detail);
  }

  /** Raises `qd-cross-filtering`, and tells whether to go on. */
  protected onCrossFiltering(detail: CrossFilterDetail<T>): boolean {
    return this.emit('qd-cross-filtering', detail);
  }

  /** Raises `qd-cross-filtered`. */
  protected onCrossFiltered(detail: CrossFilterDetail<T>): void {
    this.emit('qd-cross-filtered', detail);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.core.update(changed);
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    do {
      await this.core.pending;
      await this.#interaction.pending;
      await super.getUpdateComplete();
      if (!this.core.pending) this.core.checkSize();
    } while (this.core.pending ?? this.#interaction.pending ?? this.isUpdatePending);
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
    const label = this.ariaLabel || this.header || core.plot?.series.map(({ name }) => name).join(', ');
    return html`
      ${this.header ? html`<div class="header" part="header"><bdi>${this.header}</bdi></div>` : nothing}
      <div class="body ${position}">
        <div
          class="plot"
          part="plot"
          tabindex="0"
          role="application"
          aria-roledescription=${this.#text('chartRole')}
          aria-label=${label || this.#text('chartRole')}
          aria-busy=${status?.[0] === 'loading'}
        >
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
