export { keptRows, prepareTree, treeId } from './arrange-tree.js';
export { ChildLoads } from './child-loads.js';
export {
  awaitsChildren,
  checkAncestry,
  checkChildren,
  findParent,
  followKeys,
  nameParent,
  parentRowOf,
  someAncestor,
  withDescendants,
  writeInTree,
} from './kinship.js';
export { planMove } from './plan-move.js';
export { NestedSource } from './nested-source.js';
export { snapshotTree } from './snapshot-tree.js';
