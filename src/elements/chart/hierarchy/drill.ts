import type { HierarchyScene } from '../../../engine/chart/hierarchy/drawing.js';
import type { HierarchyPlot } from '../../../engine/chart/hierarchy/hierarchy-plot.js';
import { lineOf, TOP } from '../../../engine/chart/hierarchy/hierarchy.js';
import type { Plot, PlotPoint } from '../../../engine/chart/plot.js';
import type { MarkHit } from '../../../engine/scene/hit-test.js';
import type { ChartCore } from '../chart-core.js';
import type { ChartFeature } from '../chart-feature.js';
import { Trail } from './trail.js';

/** Two clicks or taps within this time are a double one. Not all browsers raise `dblclick` for taps. */
const DOUBLE_MS = 500;

export const DRILL_MODES = ['auto', 'click', 'none'] as const;
export type DrillMode = (typeof DRILL_MODES)[number];

export interface DrillDetail<T = unknown> {
  /** The names from the top down to the branch that is to fill the chart. Empty for the top. */
  readonly path: readonly string[];
  /** That branch's record, or an object with a group's keys and value. Undefined for the top. */
  readonly item: PlotPoint<T>['item'];
}

export interface DrillClient<T> {
  mode(): DrillMode;
  /** Whether another click on a selected mark has a meaning already. */
  togglesMarks(): boolean;
  keysHint(): string;
  drilling(detail: DrillDetail<T>): boolean;
  drilled(detail: DrillDetail<T>): void;
}

const isHierarchy = <T>(plot: Plot<T> | undefined): plot is HierarchyPlot<T> => !!plot && 'branches' in plot;

/** Which branch fills a sunburst or a treemap, and how clicks and keys move through its levels. */
export class Drill<T> implements ChartFeature {
  /** Whether the user has drilled, and so wants to hear where the chart is. */
  wasUsed = false;
  #trail = new Trail<T>();
  #last?: { readonly node?: number; readonly time: number; readonly hasDrilled?: boolean };
  readonly #core: ChartCore<T, HierarchyScene>;
  readonly #client: DrillClient<T>;

  constructor(core: ChartCore<T, HierarchyScene>, client: DrillClient<T>) {
    this.#core = core;
    this.#client = client;
    core.use(this);
  }

  get plot(): HierarchyPlot<T> | undefined {
    const { plot } = this.#core;
    return isHierarchy(plot) && !plot.isEmpty ? plot : undefined;
  }

  get root(): number {
    return this.plot ? this.rootOf(this.plot) : TOP;
  }

  /** The way to what is shown; or, until there is data, to what was asked for. */
  get path(): string[] {
    return (this.plot ? Trail.to(this.plot, this.root) : this.#trail).names;
  }

  set path(names: readonly string[]) {
    this.#follow(new Trail(names.map((name) => ({ name }))));
  }

  readonly rootOf = (plot: HierarchyPlot<T>): number => this.#trail.rootIn(plot);

  /** From code, which raises no event. Tells whether the node is a branch. */
  show(node: number): boolean {
    const { plot } = this;
    if (!plot?.branches.heightOf(node)) return false;
    this.#follow(Trail.to(plot, node));
    return true;
  }

  /** By the user. Tells whether that changed anything. */
  choose(node: number): boolean {
    const { plot } = this;
    if (!plot?.branches.heightOf(node) || node === this.root || this.#client.mode() === 'none') return false;
    const detail = {
      path: Trail.to(plot, node).names,
      item: node === TOP ? undefined : plot.series[0].pointAt(node).item,
    };
    if (!this.#client.drilling(detail)) return false;
    this.#last = undefined;
    this.wasUsed = true;
    this.show(node);
    this.#client.drilled(detail);
    return true;
  }

  goUp(): boolean {
    return this.choose(this.plot?.nodes.parents[this.root] ?? TOP);
  }

  keysHint(): string {
    return this.#client.keysHint();
  }

  activate(mark: MarkHit | undefined, isSelected: boolean): boolean {
    const [last, time] = [this.#last, performance.now()];
    this.#last = { node: mark?.point, time };
    const isSoon = !!last && time - last.time < DOUBLE_MS;
    // The first half of this double click has drilled already, and another mark is now under the pointer.
    if (isSoon && last.hasDrilled) return true;
    if (!mark) return false;
    if (this.#client.mode() === 'click') return this.choose(mark.point) && isSelected;
    if (isSoon && last.node === mark.point) return this.choose(mark.point);
    const hasDrilled = isSelected && !this.#client.togglesMarks() && this.choose(mark.point);
    if (hasDrilled) this.#last = { time, hasDrilled };
    return hasDrilled;
  }

  steer(from: MarkHit | undefined, key?: string): MarkHit | undefined {
    const { plot } = this;
    // Keys make no double click.
    this.#last = undefined;
    if (!plot) return undefined;
    const isInSight =
      from && plot.branches.sizeOf(from.point) && this.#levelOf(plot, from.point) <= (this.#core.scene?.depth ?? 0);
    const node = isInSight ? from.point : plot.branches.childrenOf(this.root).at(0);
    // The first arrow shows where the cursor is.
    const point =
      node === undefined || !key || (!isInSight && key.startsWith('Arrow')) ? node : this.#target(plot, node, key);
    return point === undefined ? undefined : { series: 0, point };
  }

  /** From 1 for the root's children. Infinite outside the root's branch. */
  #levelOf({ nodes }: HierarchyPlot<T>, node: number): number {
    const level = [...lineOf(nodes, node), TOP].indexOf(this.root);
    return level < 0 ? Infinity : level;
  }

  #target(plot: HierarchyPlot<T>, node: number, key: string): number | undefined {
    const { branches, nodes } = plot;
    const { root } = this;
    const level = this.#levelOf(plot, node);
    const child = branches.childrenOf(node).at(0) ?? node;
    if (key === '+' || key === '=') return this.choose(node) ? child : node;
    if (key === '-' || key === 'Backspace') return this.goUp() ? root : node;
    if (key === 'ArrowDown') return level < (this.#core.scene?.depth ?? 0) || this.choose(node) ? child : node;
    if (key === 'ArrowUp') return level > 1 ? nodes.parents[node] : this.goUp() ? root : node;
    const siblings = level ? branches.childrenOf(nodes.parents[node]) : branches.childrenOf(node);
    const index = siblings.indexOf(node);
    const [count, page] = [siblings.length, Math.ceil(siblings.length / 10)];
    const places = {
      ArrowLeft: (Math.max(index, 0) + count - 1) % count,
      ArrowRight: (index + 1) % count,
      PageUp: Math.max(0, index - page),
      PageDown: Math.min(count - 1, index + page),
      Home: 0,
      End: count - 1,
    };
    const place = new Map(Object.entries(places)).get(key);
    return place === undefined ? undefined : siblings[place];
  }

  #follow(trail: Trail<T>): void {
    this.#trail = trail;
    this.#core.relayout();
  }
}
