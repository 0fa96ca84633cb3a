import type { HierarchyPlot } from '../../../engine/chart/hierarchy/hierarchy-plot.js';
import { lineOf, TOP } from '../../../engine/chart/hierarchy/hierarchy.js';

interface Step {
  readonly name: string;
  /** Tells it from a sibling of the same name. */
  readonly key?: unknown;
}

/** The way down to the branch that is drilled into. It is kept by names and keys, so that it outlasts filters and fresh data. */
export class Trail<T> {
  readonly #steps: readonly Step[];
  readonly #roots = new WeakMap<HierarchyPlot<T>, number>();

  constructor(steps: readonly Step[] = []) {
    this.#steps = steps;
  }

  static to<T>(plot: HierarchyPlot<T>, node: number): Trail<T> {
    const { nodes } = plot;
    const steps = lineOf(nodes, node).map((each) => ({ name: nodes.nameAt(each), key: nodes.keyAt(each) }));
    return new Trail(steps.reverse());
  }

  get names(): string[] {
    return this.#steps.map(({ name }) => name);
  }

  /** The last branch of the trail that a plot has. */
  rootIn(plot: HierarchyPlot<T>): number {
    const { nodes, branches } = plot;
    let root = this.#roots.get(plot);
    if (root !== undefined) return root;
    root = TOP;
    for (const { name, key } of this.#steps) {
      const parents: Int32Array = branches.childrenOf(root).filter((child) => branches.heightOf(child));
      const next =
        parents.find((child) => key !== undefined && nodes.keyAt(child) === key) ??
        parents.find((child) => nodes.nameAt(child) === name);
      if (next === undefined) break;
      root = next;
    }
    this.#roots.set(plot, root);
    return root;
  }
}
