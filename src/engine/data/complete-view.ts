import { CollectionView as LeanView } from './collection-view.js';
import * as questions from './questions.js';
import { questionCode } from './question-code.js';
import { treeCode } from './tree-code.js';
import * as trees from './trees/index.js';

function withAllCode(): typeof LeanView {
  treeCode.code = trees;
  questionCode.code = questions;
  return LeanView;
}

/**
 * Sorts, filters, groups and pages records in memory. A change only marks the view out of date, and the work runs in
 * short slices; reading `items` or any other result finishes it at once.
 */
// The very class that elements make their views of. Importing it from here brings the code that those load on first use.
export const CollectionView = /* @__PURE__ */ withAllCode();
export type CollectionView<T = unknown> = LeanView<T>;
