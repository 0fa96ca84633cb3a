import { CollectionView } from '../../data/collection-view.js';
import { listOfPaths, type LevelPaths } from '../../items/level-paths.js';
import { forEachIndex } from '../../tasks/chunks.js';
import { runSliced } from '../../tasks/task.js';
import type { PlotContext } from '../plot.js';
import { lineOf, TOP, type Hierarchy } from './hierarchy.js';
import { readGroups } from './read-groups.js';
import { readTree } from './read-tree.js';

export interface HierarchySource {
  readonly binding?: string;
  readonly bindingName?: LevelPaths | null;
  readonly childItemsPath?: LevelPaths | null;
}

async function readView<T>({ binding, bindingName }: HierarchySource, context: PlotContext<T>): Promise<Hierarchy<T>> {
  const { view, warn } = context;
  const names = listOfPaths(bindingName);
  const isTree = !!(view.childItemsPath ?? view.parentKey);
  const hierarchy = await (isTree ? readTree : readGroups)(binding || undefined, names, context);
  if (!view.snapshot.sourceItemCount) return hierarchy;
  for (const name of names) if (!view.getField(name)) warn(`binding-name="${name}" names no field of the data.`);
  if (binding && !view.getField(binding)) warn(`binding="${binding}" names no field of the data.`);
  if (!isTree && !names.length && !view.groupDescriptions.length) {
    warn('There is nothing to draw. Add a binding-name or a child-items-path, or group the view.');
  }
  return hierarchy;
}

/** Nests the records of a list that other elements share, and leaves it a list. To that view, only the roots are records. */
async function readNested<T>(source: HierarchySource, context: PlotContext<T>): Promise<Hierarchy<T>> {
  const { view, query, locale } = context;
  const records = await view.fetchColumns({ ...query, columns: [] });
  const roots: T[] = [];
  const take = (index: number) => {
    const item = records.itemAt(index);
    if (item !== undefined) roots.push(item);
  };
  await runSliced(forEachIndex(records.length, take), query.signal);
  const nested = new CollectionView(roots, { locale, childItemsPath: source.childItemsPath ?? undefined });
  await nested.updateComplete;
  if (nested.error) throw nested.error;
  const tree = await readView(source, { ...context, view: nested });
  return {
    ...tree,
    filterAt: (node) => tree.filterAt(lineOf(tree, node).at(-1) ?? node),
    subjectAt(node, value) {
      const { item, record } = tree.subjectAt(node, value);
      return { item, record: tree.parents[node] === TOP ? record : undefined };
    },
  };
}

/** The nodes that a sunburst or a treemap draws. */
export function readHierarchy<T>(source: HierarchySource, context: PlotContext<T>): Promise<Hierarchy<T>> {
  const { childItemsPath, parentKey } = context.view;
  const needsNesting = listOfPaths(source.childItemsPath).length > 0 && !childItemsPath && !parentKey;
  return (needsNesting ? readNested : readView)(source, context);
}
