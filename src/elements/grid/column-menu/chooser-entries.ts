import { foldForSearch } from '../../../engine/values/search-text.js';
import type { ColumnRun } from '../columns/column-run.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import { labelOf } from './column-choices.js';

/** A line of the chooser: a column, or a band and the columns listed under it. */
export interface ChooserEntry<T> extends ColumnRun<T> {
  readonly key: string;
  readonly label: string;
  readonly isBand: boolean;
  readonly columns: ResolvedColumn<T>[];
}

/** The columns in the grid's order under their bands. A column matches by its own header and those of its groups. */
export function listEntries<T>(columns: readonly ResolvedColumn<T>[], words: readonly string[]): ChooserEntry<T>[] {
  const entries: ChooserEntry<T>[] = [];
  const bands: ChooserEntry<T>[] = [];
  let before: ResolvedColumn<T> | undefined;
  for (const column of columns) {
    const { groups, name, pinned } = column;
    const label = labelOf(column);
    const text = words.length ? foldForSearch([...groups.map(({ header }) => header), label].join(' ')) : '';
    if (!words.every((word) => text.includes(word))) continue;
    for (const [depth, group] of groups.entries()) {
      if (before?.groups[depth] === group && before.pinned === pinned) bands[depth].columns.push(column);
      else
        entries.push(
          (bands[depth] = {
            key: `${depth} ${name}`,
            label: group.header ?? '',
            isBand: true,
            depth,
            columns: [column],
          }),
        );
    }
    entries.push({ key: `column ${name}`, label, isBand: false, depth: groups.length, columns: [column] });
    before = column;
  }
  return entries;
}

/** True when all of them are shown, and `mixed` when only some are. */
export function tickOf<T>(columns: readonly ResolvedColumn<T>[]): boolean | 'mixed' {
  const isAnyShown = columns.some(({ hidden }) => !hidden);
  return isAnyShown && columns.some(({ hidden }) => hidden) ? 'mixed' : isAnyShown;
}
