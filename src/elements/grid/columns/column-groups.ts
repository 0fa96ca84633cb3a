import type { ColumnDefinition, ColumnGroupOptions, ColumnOptions } from './column-options.js';
import type { GroupPath, ResolvedColumn } from './resolved-column.js';

export const isGroup = <T>(definition: ColumnDefinition<T>): definition is ColumnGroupOptions<T> =>
  'columns' in definition && Array.isArray(definition.columns);

export const stemOf = <T>({ name, binding, header }: ColumnOptions<T>): string => name || binding || header || 'column';

/** Lists the columns, and notes the groups around each: by its name too, since an extension may hand back a copy. */
export function flatten<T>(
  definitions: readonly ColumnDefinition<T>[],
  paths: Map<unknown, GroupPath<T>>,
  warn: (message: string) => void,
  path: GroupPath<T> = [],
): ColumnOptions<T>[] {
  return definitions.flatMap((definition) => {
    if (!isGroup(definition)) {
      paths.set(definition, path).set(stemOf(definition), path);
      return definition;
    }
    if (!path.includes(definition)) return flatten(definition.columns, paths, warn, [...path, definition]);
    warn(`The column group "${definition.header}" holds itself.`);
    return [];
  });
}

/** Brings each group's columns together, where the first of them stands that `hasPlace`. */
export function gather<T>(
  columns: readonly ResolvedColumn<T>[],
  hasPlace: (column: ResolvedColumn<T>) => boolean,
  depth = 0,
): ResolvedColumn<T>[] {
  const parts = new Map<unknown, ResolvedColumn<T>[]>();
  for (const column of columns) {
    const key = column.groups[depth] ?? column;
    const part = parts.get(key) ?? [];
    if (hasPlace(column) && !part.some(hasPlace)) parts.delete(key);
    parts.set(key, part);
    part.push(column);
  }
  return [...parts.values()].flatMap((part) => (part.length > 1 ? gather(part, hasPlace, depth + 1) : part));
}

/** The definitions that stand in no group. A column that is pinned away from its group does not take the group along. */
export const outermost = <T>(columns: readonly ResolvedColumn<T>[]): ColumnDefinition<T>[] =>
  gather(columns, ({ pinned }) => !pinned).flatMap(({ groups: [group], options }, index, all) =>
    !group ? options : group === all[index - 1]?.groups[0] ? [] : group,
  );
