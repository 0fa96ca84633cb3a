import type { Snapshot, View } from '../../../engine/data/view.js';

const SAMPLE = 100;

const isListOfRecords = (value: unknown): boolean => Array.isArray(value) && typeof value[0] === 'object';

/** Points out a misspelt `child-items-path`: no record has that field, and some have records in another. */
export function checkChildPath<T>(view: View<T>, snapshot: Snapshot<T>, warn: (message: string) => void): void {
  const { childItemsPath, loadChildren } = view;
  if (!childItemsPath || loadChildren || snapshot.tree?.depth !== 1 || snapshot.tree.filterId) return;
  const [path] = [childItemsPath].flat().join().split(',');
  const lists = new Set<string>();
  for (let index = 0; index < Math.min(SAMPLE, snapshot.itemCount); index++) {
    const item = snapshot.itemAt(index);
    if (!item || view.getValue(item, path.trim()) !== undefined) return;
    for (const [name, value] of Object.entries(item)) if (isListOfRecords(value)) lists.add(name);
  }
  const found = [...lists].join(', ');
  if (found) warn(`child-items-path names "${path}", which is no field of the data. These hold records: ${found}.`);
}

/** Likewise for `parent-key`. Roots may lack the field, so one whose children are yet to be loaded is left in peace. */
export function checkParentKey<T>(view: View<T>, snapshot: Snapshot<T>, warn: (message: string) => void): void {
  const { parentKey, loadChildren } = view;
  const isFlat = snapshot.tree?.depth === 1 && !snapshot.tree.filterId && snapshot.itemCount > 1;
  if (typeof parentKey !== 'string' || loadChildren || !isFlat || view.getField(parentKey)) return;
  const fields = snapshot.fields.slice(0, 20).map(({ binding }) => binding);
  warn(`parent-key names "${parentKey}", which is no field of the data. It has: ${fields.join(', ')}.`);
}
