export { CollectionView } from './collection-view.js';
export type { CollectionViewOptions } from './options.js';
export type { CalculatedFields, Key } from './bindings.js';
export type * from './editing.js';
export type { LoadContext, Loader, LoadResult } from './loading.js';
export type * from './query.js';
export type { ColumnArrays, SourceCollection } from './store.js';
export type * from './view.js';
export type { DataType } from '../values/data-type.js';
