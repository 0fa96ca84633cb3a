import type { ValueEntry } from '../../../engine/data/editing.js';
import type { Group } from '../../../engine/data/view.js';
import { outlineTexts } from '../../../ui/texts/outline.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import { canEdit } from '../entry/cell-rules.js';
import type { GridModel } from '../grid-model.js';
import { chainAt, plainKey } from '../outline/group-path.js';
import { keyText } from '../outline/key-text.js';
import type { Cargo, Text } from './cargo.js';

const columnOf = <T>({ columns }: GridModel<T>, { description }: Group<T>): ResolvedColumn<T> | undefined =>
  columns.all.find(({ binding }) => binding === description.binding);

export const groupName = <T>(model: GridModel<T>, group: Group<T>): string =>
  keyText(model, group, columnOf(model, group), model.host.translator(outlineTexts));

function isWritable<T>(model: GridModel<T>, group: Group<T>, item: T, index: number): boolean {
  const row = model.rowAt(model.rows.rowOfItem(index));
  const column = columnOf(model, group);
  if (column) return canEdit(model, row, column, item);
  // A field with no column is locked only where the whole record is.
  const isOpen = !model.host.element.readonly || model.columns.visible.some((each) => canEdit(model, row, each, item));
  return isOpen && model.view.canSetValue(item, group.description.binding);
}

/** The values that take records into some nested groups, of which `member` is one already. Or else why none can. */
export function entriesFor<T>(
  model: GridModel<T>,
  cargo: Cargo<T>,
  groups: readonly Group<T>[],
  member: T,
  text: Text,
): ValueEntry<T>[] | string {
  const entries: ValueEntry<T>[] = [];
  for (const [at, index] of groups.length ? cargo.indexes.entries() : []) {
    const item = cargo.items[at];
    // A child stands in the group of its root, whatever its own values.
    const own = model.snapshot.tree?.levelAt(index) ? [] : chainAt(model.snapshot.groups, index);
    for (const group of groups) {
      const { binding, by } = group.description;
      const value = model.view.getValue(member, binding);
      const [has, needs] = own.length ? [own[group.level].key, group.key] : [model.view.getValue(item, binding), value];
      if (plainKey(has) === plainKey(needs)) continue;
      const column = columnOf(model, group)?.header || binding;
      // A year, or a range of numbers, does not say which value the record is to get.
      if (by) return text('rowMoveOtherRange', { column });
      if (!isWritable(model, group, item, index)) return text('rowMoveReadonly', { column });
      entries.push({ item, binding, value: value instanceof Date ? new Date(value) : value });
    }
  }
  return entries;
}
