import type { Filter } from '../../data/query.js';
import type { PlotPoint } from '../plot.js';

/** The parent of the outermost nodes, and so the node that a chart shows until it is drilled into. */
export const TOP = -1;

/** Nodes in reading order, each before its descendants, whether they are records of a tree or groups of a list. */
export interface Hierarchy<T> {
  readonly parents: ArrayLike<number>;
  /** What each node adds to the size of its branch. NaN where it adds nothing of its own. */
  readonly values: ArrayLike<number>;
  nameAt(node: number): string;
  /** Tells a node from its siblings, also in fresh data. */
  keyAt(node: number): unknown;
  /** What a node stands for, given the value of its branch. */
  subjectAt(node: number, value: number | null): Pick<PlotPoint<T>, 'item' | 'record' | 'ancestors'>;
  filterAt(node: number): Filter<T> | undefined;
  /** The node that stands for a record, or -1. */
  indexOf(item: T): number;
}

/** A node and its ancestors, the nearest first. */
export function lineOf({ parents }: Pick<Hierarchy<unknown>, 'parents'>, node: number, limit = Infinity): number[] {
  const line: number[] = [];
  for (; node !== TOP && line.length < limit; node = parents[node]) line.push(node);
  return line;
}
