import type { LevelPaths } from '../../items/level-paths.js';
import { locate } from '../../scene/hit-test.js';
import { AXIS } from '../../scene/inks.js';
import type { Frame } from '../../scene/scene.js';
import { runSliced } from '../../tasks/task.js';
import type { ChartFormat, SeriesOptions } from '../options.js';
import { labelText, type LegendEntry, type Plot, type PlotContext, type PlotPoint, type PlotSeries } from '../plot.js';
import { loadFormat } from '../rulers/create-ruler.js';
import { writeAmount } from '../rulers/numbers.js';
import { weigh, type Branches, type SiblingOrder } from './branches.js';
import type { Drawing, HierarchyScene } from './drawing.js';
import { lineOf, TOP, type Hierarchy } from './hierarchy.js';
import { readHierarchy } from './read-hierarchy.js';

/** More branches than this take the colours of earlier ones, and have no entry in the legend. */
const MAX_COLORS = 200;
/** A title names no more ancestors than fit in a tooltip. */
const MAX_TITLE = 6;

export interface HierarchySettings<T> {
  readonly binding?: string;
  readonly bindingName?: LevelPaths | null;
  readonly childItemsPath?: LevelPaths | null;
  readonly format?: ChartFormat;
  readonly order: SiblingOrder;
  readonly maxDepth: number;
  /** The pattern of the labels. Empty for none. */
  readonly labels: string;
  /** The node that is drilled into, which is asked at each layout. */
  rootOf(plot: HierarchyPlot<T>): number;
  draw(drawing: Drawing, frame: Frame): HierarchyScene;
}

/** A plot of one series, whose points are the nodes. */
export interface HierarchyPlot<T> extends Plot<T, HierarchyScene> {
  readonly nodes: Hierarchy<T>;
  readonly branches: Branches;
  /** The size of a node, or of `TOP`, as text. */
  textAt(node: number): string;
}

/** The nodes that have a colour of their own: those of the first level where a tree with one trunk divides. */
function coloredNodes(branches: Branches, isTree: boolean): Int32Array {
  let nodes = branches.childrenOf(TOP);
  while (isTree && nodes.length === 1 && branches.heightOf(nodes[0])) nodes = branches.childrenOf(nodes[0]);
  return nodes.length > 1 ? nodes : branches.childrenOf(TOP);
}

export async function hierarchyPlot<T>(settings: HierarchySettings<T>, context: PlotContext<T>) {
  const { view, locale } = context;
  const { binding, order } = settings;
  const nodes = await readHierarchy(settings, context);
  const whole = await runSliced(weigh(nodes, order, new Set()), context.query.signal);
  const field = binding ? view.getField(binding) : undefined;
  const write =
    (await loadFormat(settings.format ?? field?.format, context)) ?? ((n: number) => writeAmount(n, locale));
  const name = binding ? (field?.header ?? binding) : context.text('chartCount');
  const source: SeriesOptions<T> = { binding, name };

  const colored = coloredNodes(whole, !!(view.childItemsPath ?? view.parentKey ?? settings.childItemsPath));
  const ids = new Set<string>();
  const named = Array.from(colored.subarray(0, MAX_COLORS), (node) => {
    let id = `branch ${nodes.nameAt(node)}`;
    while (ids.has(id)) id += '+';
    ids.add(id);
    return { id, node, name: nodes.nameAt(node) };
  });
  const palette = context.colorsOf([...ids]);
  const legend = named.map((entry, i) => ({
    ...entry,
    color: palette[i],
    has: (point: number) => lineOf(nodes, point).includes(entry.node),
  }));
  const colors = new Map(legend.map(({ node, color }) => [node, color]));
  const trunk = nodes.parents[colored[0]];
  const colorOf = (node: number, inherited: string) =>
    nodes.parents[node] === trunk ? (colors.get(node) ?? palette[node % palette.length]) : inherited;

  function plotOf(branches: Branches): HierarchyPlot<T> {
    function valueAt(node: number): number | null {
      const value = branches.sizeOf(node) || nodes.values[node];
      return Number.isNaN(value) ? null : value;
    }
    function factsAt(node: number) {
      const value = valueAt(node);
      const share = branches.sizeOf(node) / branches.sizeOf(TOP) || undefined;
      return { name: nodes.nameAt(node), value, text: value === null ? '' : write(value), share };
    }
    function pointAt(node: number): PlotPoint<T> {
      const line = lineOf(nodes, node, MAX_TITLE + 1).map((each, i) => (i < MAX_TITLE ? nodes.nameAt(each) : '…'));
      const title = line.reverse().join(' › ');
      return { ...factsAt(node), ...nodes.subjectAt(node, valueAt(node)), title, filter: nodes.filterAt(node) };
    }
    const labelOf = (node: number) =>
      settings.labels.split('\n').map((line) => labelText(line, name, { ...factsAt(node), item: undefined }, locale));
    const series: PlotSeries<T> = {
      name,
      source,
      pointAt,
      color: AXIS,
      length: nodes.parents.length,
      indexOf: nodes.indexOf,
    };
    const plot: HierarchyPlot<T> = {
      ...{ nodes, branches, legend, series: [series], isEmpty: !whole.sizeOf(TOP) },
      textAt: (node) => write(branches.sizeOf(node)),
      layOut(frame) {
        const root = settings.rootOf(plot);
        const rootColor = lineOf(nodes, root).reduceRight((inherited, node) => colorOf(node, inherited), AXIS);
        const scene = settings.draw(
          { branches, root, rootColor, colorOf, labelOf, maxDepth: settings.maxDepth },
          frame,
        );
        // A node that is too small or too deep to be drawn is somewhere in its nearest ancestor that is.
        return {
          ...scene,
          locate: (_, node) =>
            lineOf(nodes, node)
              .map((each) => locate(scene, 0, each))
              .find(Boolean),
        };
      },
    };
    return plot;
  }

  return async (isHidden: (entry: LegendEntry) => boolean, signal: AbortSignal): Promise<HierarchyPlot<T>> => {
    const hidden = new Set(legend.filter(isHidden).map(({ node }) => node));
    return plotOf(hidden.size ? await runSliced(weigh(nodes, order, hidden), signal) : whole);
  };
}
