import { CollectionView as LeanView } from './collection-view.js';
import * as distinct from './distinct.js';
import { columnsCode, distinctCode } from './question-code.js';
import * as columns from './record-columns.js';
import { treeCode } from './tree-code.js';
import * as trees from './trees/index.js';

function withAllCode(): typeof LeanView {
  treeCode.code = trees;
  distinctCode.code = distinct;
  columnsCode.code = columns;
  return LeanView;
}

/**
 * Sorts, filters, groups and pages records in memory. A change only marks the view out of date, and the work runs in
 * short slices; reading `items` or any other result finishes it at once.
 */
// The very class that elements make their views of. Importing it from here brings the code that those load on first use.
export const CollectionView = /* @__PURE__ */ withAllCode();
export type CollectionView<T = unknown> = LeanView<T>;
