import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { SiblingOrder } from '../../../engine/chart/hierarchy/branches.js';
import type { HierarchyScene } from '../../../engine/chart/hierarchy/drawing.js';
import { hierarchyPlot, type HierarchySettings } from '../../../engine/chart/hierarchy/hierarchy-plot.js';
import { lineOf, TOP } from '../../../engine/chart/hierarchy/hierarchy.js';
import type { ChartFormat } from '../../../engine/chart/options.js';
import { oneOf, type PlotContext, type PlotMaker } from '../../../engine/chart/plot.js';
import type { View } from '../../../engine/data/view.js';
import { hierarchyTexts } from '../../../ui/texts/hierarchy.js';
import { ChartBase } from '../chart-base.js';
import type { LegendPosition } from '../legend.js';
import { renderBreadcrumb } from './breadcrumb.js';
import { Drill, DRILL_MODES, type DrillDetail, type DrillMode } from './drill.js';
import { hierarchyStyles } from './hierarchy.styles.js';

const ORDERS = ['none', 'ascending', 'descending'] as const;

/** What sets one kind of hierarchy chart apart. */
export type HierarchyLook<T> = Pick<HierarchySettings<T>, 'order' | 'labels' | 'draw'>;

/**
 * What a sunburst and a treemap share: nested or grouped data, and drilling into it.
 *
 * @fires {CustomEvent<DrillDetail>} qd-drilling - The user is about to drill down or back up. Cancelable.
 * @fires {CustomEvent<DrillDetail>} qd-drilled - The user did so.
 * @csspart breadcrumb - The way to the branch that is drilled into.
 * @csspart crumb - A step of it; also `current` for the last.
 * @csspart rest - One shape for neighbours that are each too small to see; also `mark`.
 */
export abstract class HierarchyChart<T = unknown> extends ChartBase<T, HierarchyScene> {
  static override styles: CSSResultGroup = [ChartBase.styles, hierarchyStyles];

  /** The field that gives a leaf its size. With none, all leaves are equal. */
  @property() binding?: string;

  /** The field that names a node, or one for each level. In a plain list, each name makes a level. */
  @property({ attribute: 'binding-name' }) bindingName?: string | readonly string[] | null;

  /** The field that holds a record's children, or one for each level. The last serves all deeper ones. */
  @property({ attribute: 'child-items-path' }) childItemsPath?: string | readonly string[] | null;

  /** How sizes are written: a format such as `c0`, `Intl` options, or a function. */
  @property() format?: ChartFormat;

  /** The text of the labels, which may hold `{name}`, `{value}` and `{percent}`; or `none`. */
  @property({ attribute: 'data-labels' }) dataLabels?: string;

  /** The order of siblings. With `none` it is the view's. A treemap's default is `descending`. */
  @property({ attribute: 'sort-by-value' }) sortByValue?: SiblingOrder;

  /** How many levels are drawn at a time. By default, all that have room. */
  @property({ type: Number, attribute: 'max-depth' }) maxDepth?: number;

  /** What drills into a branch: with `auto` a double click, or a click on it while it is selected; any `click`; or `none`. */
  @property() drill: DrillMode = 'auto';

  /** Where the legend of the outermost branches stands. By default there is none, as they have labels. */
  @property() override legend: LegendPosition = 'none';

  /** The names from the top down to the branch that fills the chart. It can be set before there is data. */
  @property({ attribute: false }) get drillPath(): readonly string[] {
    return this.driller.path;
  }

  set drillPath(names: readonly string[] | null | undefined) {
    this.driller.path = [names ?? []].flat().map(String);
  }

  /** @internal */
  protected readonly driller: Drill<T> = new Drill(this.core, {
    mode: () => this.#mode,
    togglesMarks: () => this.crossFilter,
    keysHint: () => this.#text('hierarchyKeys'),
    drilling: (detail) => this.onDrilling(detail),
    drilled: (detail) => this.onDrilled(detail),
  });

  readonly #text = this.translator(hierarchyTexts);
  #givenPath?: string | readonly string[] | null;

  constructor() {
    super();
    for (const name of ['drill', 'drillPath']) this.core.quietProperties.add(name);
  }

  get #mode(): DrillMode {
    return oneOf('drill', DRILL_MODES, this.drill, (message) => this.warn(message)) ?? 'auto';
  }

  /** Fills the chart with a record's branch, or with the child of this name. Tells whether there is such a branch. */
  drillDown(target: T | string): boolean {
    const { plot, root } = this.driller;
    if (!plot) return false;
    const { nodes, branches } = plot;
    const node =
      typeof target === 'string'
        ? branches.childrenOf(root).find((child) => nodes.nameAt(child) === target)
        : nodes.indexOf(target);
    return node !== undefined && node >= 0 && this.driller.show(node);
  }

  /** Goes back one level. Tells whether there was one. */
  drillUp(): boolean {
    const { plot, root } = this.driller;
    return !!plot && root !== TOP && this.driller.show(plot.nodes.parents[root]);
  }

  /** @internal */
  protected abstract look(): HierarchyLook<T>;

  /** @internal What code has set on the view itself stays, until the property changes. */
  protected override prepareView(view: View<T>): void {
    if (this.childItemsPath !== this.#givenPath) view.childItemsPath = this.#givenPath = this.childItemsPath;
  }

  /** @internal */
  protected override readPlot(context: PlotContext<T>): Promise<PlotMaker<T, HierarchyScene>> {
    const { binding, bindingName, childItemsPath, format, dataLabels } = this;
    const look = this.look();
    const settings: HierarchySettings<T> = {
      ...{ binding, bindingName, childItemsPath, format, draw: look.draw, rootOf: this.driller.rootOf },
      order: oneOf('sort-by-value', ORDERS, this.sortByValue, context.warn) ?? look.order,
      maxDepth: Number(this.maxDepth) >= 1 ? Math.floor(Number(this.maxDepth)) : Infinity,
      labels: dataLabels === 'none' ? '' : dataLabels || look.labels,
    };
    return hierarchyPlot(settings, context);
  }

  /** Raises `qd-drilling`, and tells whether to go on. */
  protected onDrilling(detail: DrillDetail<T>): boolean {
    return this.emit('qd-drilling', detail);
  }

  /** Raises `qd-drilled`. */
  protected onDrilled(detail: DrillDetail<T>): void {
    this.emit('qd-drilled', detail);
  }

  protected override render(): TemplateResult {
    const { plot, root } = this.driller;
    const way = plot ? [TOP, ...lineOf(plot.nodes, root).reverse()] : [];
    const crumbs = way.map((node) => ({
      name: plot && node !== TOP ? plot.nodes.nameAt(node) : this.#text('hierarchyAll'),
      // The button goes away, and must not take the focus with it.
      go: this.#mode === 'none' ? undefined : () => this.driller.choose(node) && this.focus({ preventScroll: true }),
    }));
    return html`
      ${crumbs.length > 1 ? renderBreadcrumb(crumbs, this.#text('hierarchyPath')) : nothing}${super.render()}
      <div class="unseen" aria-live="polite">
        ${plot && this.driller.wasUsed ? this.#text('hierarchyShown', { name: crumbs[crumbs.length - 1].name }) : nothing}
      </div>
    `;
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'qd-drilling': CustomEvent<DrillDetail>;
    'qd-drilled': CustomEvent<DrillDetail>;
  }
}
