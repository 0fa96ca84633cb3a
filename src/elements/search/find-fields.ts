import type { Field, View } from '../../engine/data/view.js';
import { createFormatter } from '../../engine/format/format.js';
import type { Formatter } from '../../engine/format/options.js';
import { foldForSearch } from '../../engine/values/search-text.js';
import type { ShownColumn, ShownTable } from '../../ui/shown-tables.js';
import { SearchedField } from './searched-field.js';

export interface FieldSources<T> {
  readonly view: View<T>;
  readonly tables: readonly ShownTable[];
  /** The bindings that the page has narrowed the search to. */
  readonly named: readonly string[] | undefined;
  readonly locale: string | undefined;
  warn(message: string): void;
}

const isRecord = (value: unknown): boolean =>
  Array.isArray(value) ? value.some(isRecord) : typeof value === 'object' && !!value && !(value instanceof Date);

/** A field that no grid shows reads as a column without settings would, but the names inside objects are not its text. */
function plainColumn({ binding, type, format }: Field, locale: string | undefined): ShownColumn {
  let write: Formatter | undefined;
  const getText = (_item: unknown, value: unknown): string =>
    isRecord(value) ? '' : (write ??= createFormatter(format, locale))(value);
  return { binding, hidden: false, dataType: type, format, options: {}, getText };
}

/** A tick has no words. */
const hasWords = ({ dataType, format, options }: ShownColumn): boolean =>
  dataType !== 'boolean' || !!options.dataMap || typeof format === 'function';

/** What to search: the fields that are named, else the columns that grids show, else every field. */
export function findFields<T>({ view, tables, named, locale, warn }: FieldSources<T>): SearchedField[] {
  const { fields, sourceItemCount } = view.snapshot;
  const parts = new Intl.NumberFormat(locale).formatToParts(1e6);
  const separator = foldForSearch(parts.find(({ type }) => type === 'group')?.value ?? ',');
  const isSeen = (column: ShownColumn): boolean =>
    hasWords(column) && (!column.hidden || view.groupDescriptions.some(({ binding }) => binding === column.binding));
  const columns = tables.flatMap((table) => table.columns.map((column) => ({ column, table })));
  const chosen: { column: ShownColumn; table?: ShownTable }[] = columns.filter(({ column }) =>
    named ? named.includes(column.binding ?? '') : isSeen(column),
  );
  for (const binding of named ?? (columns.length ? [] : fields.map((field) => field.binding))) {
    if (chosen.some(({ column }) => column.binding === binding)) continue;
    const field = view.getField(binding);
    const column = plainColumn(field ?? { binding }, locale);
    if (named || hasWords(column)) chosen.push({ column });
    if (!field && named && sourceItemCount) {
      const known = fields.slice(0, 20).map((each) => each.binding);
      warn(`"${binding}" in fields is no field of the data, which has: ${known.join(', ')}.`);
    }
  }
  return chosen
    .flatMap(({ column, table }) => {
      const { binding } = column;
      return binding === undefined
        ? []
        : new SearchedField(binding, column, view.getField(binding)?.type, separator, table);
    })
    .sort((a, b) => Number(a.isCostly) - Number(b.isCostly));
}
