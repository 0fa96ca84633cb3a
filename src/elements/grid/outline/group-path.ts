import type { GroupDescription } from '../../../engine/data/query.js';
import type { Group } from '../../../engine/data/view.js';
import { lastAtOrBelow } from '../../../ui/scroll/search.js';

export type PlainKey = string | number | boolean | null;

export interface PathStep extends GroupDescription {
  readonly key: PlainKey;
}

/** A group's identity from one snapshot to the next: what it and the groups around it go by, outermost first. */
export type GroupPath = readonly PathStep[];

/** A key as JSON can hold it, and as a `Map` can find it again. */
export function plainKey(key: unknown): PlainKey {
  if (typeof key === 'string' || typeof key === 'boolean' || key === null) return key;
  if (typeof key === 'number' && Number.isFinite(key)) return key;
  return key instanceof Date ? key.toJSON() : String(key);
}

export const levelId = ({ binding, by }: GroupDescription): string => `${by ?? ''} ${binding}`;

export const pathOf = <T>(chain: readonly Group<T>[]): GroupPath =>
  chain.map(({ description: { binding, by }, key }) => ({ binding, by, key: plainKey(key) }));

/** The place among its siblings of the group that holds a record. */
export const placeOf = <T>(groups: readonly Group<T>[], itemIndex: number): number =>
  lastAtOrBelow(groups.length, (at) => groups[at].start, itemIndex);

/** The groups that hold a record, outermost first. */
export function chainAt<T>(groups: readonly Group<T>[], itemIndex: number): Group<T>[] {
  const chain: Group<T>[] = [];
  for (let group = groups[placeOf(groups, itemIndex)]; group; group = group.groups[placeOf(group.groups, itemIndex)]) {
    if (itemIndex >= group.start + group.itemCount) break;
    chain.push(group);
  }
  return chain;
}

/** A group with those around it, or undefined if it is of another snapshot. */
export function chainTo<T>(groups: readonly Group<T>[], group: Group<T>): Group<T>[] | undefined {
  const chain = chainAt(groups, group.start).slice(0, group.level + 1);
  return chain.at(-1) === group ? chain : undefined;
}

export function findGroup<T>(groups: readonly Group<T>[], path: GroupPath): Group<T> | undefined {
  let found: Group<T> | undefined;
  for (const step of path) {
    const siblings = found?.groups ?? groups;
    if (!siblings.length || levelId(siblings[0].description) !== levelId(step)) return undefined;
    found = siblings.find(({ key }) => plainKey(key) === step.key);
    if (!found) return undefined;
  }
  return found;
}
