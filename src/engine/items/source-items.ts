import { CollectionView } from '../data/collection-view.js';
import type { SourceCollection } from '../data/store.js';
import type { Snapshot, View } from '../data/view.js';

export type Items<T> = Pick<Snapshot<T>, 'itemCount' | 'itemAt'>;

/** All the records of a view whose filters or pages hide some, if it has them at hand. */
export function itemsWithHidden<T>(view: View<T>): Items<T> | undefined {
  const { itemCount, sourceItemCount } = view.snapshot;
  if (itemCount === sourceItemCount || !isInMemory(view)) return undefined;
  const source = view.sourceCollection;
  if (isArray(source)) return { itemCount: source.length, itemAt: (index) => source[index] };
  return new CollectionView<T>(source);
}

const isArray = <T>(source: SourceCollection<T>): source is readonly T[] => Array.isArray(source);

const isInMemory = <T>(view: View<T>): view is CollectionView<T> => view instanceof CollectionView;
