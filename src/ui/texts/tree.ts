import { itemTexts } from './items.js';

export const treeTexts = {
  ...itemTexts,
  treeLoadFailed: 'Could not load the items of {name}. {reason}',
  treeRename: 'Rename',
  treeNewName: 'New name for {name}',
  treeNameEmpty: 'Enter a name.',
  treeNameTaken: 'This name is already in use.',
  treeNameRefused: 'This name cannot be used.',
  treeRenamed: 'Renamed to {name}',
  treeItemCount: '{count} items',
  treeCut: 'Cut {items}. Go to the new place and paste, or press Escape.',
  treeMoveCancelled: 'Move cancelled',
  treeMoved: 'Moved {items} to position {position} in {parent}',
  treeMovedToTop: 'Moved {items} to position {position} on the top level',
  treeMoveRefused: 'Cannot move here',
  treeMoveIntoItself: 'An item cannot go inside itself',
  treeMoveOtherLevel: 'Items stay on their own level',
  treeMoveSorted: 'The top level is sorted',
  treeMoveDuplicate: 'This item is already there',
  treeMoveFixed: 'These items are read-only',
  treeMoveNoFurther: 'Cannot move any further',
};
