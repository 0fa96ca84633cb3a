import { memberKey } from '../../../engine/data/condition.js';
import type { FilterValue } from '../../../engine/data/query.js';
import type { View } from '../../../engine/data/view.js';
import type { FormatSpec } from '../../../engine/format/index.js';
import type { DataType } from '../../../engine/values/data-type.js';
import type { ColumnOptions } from '../columns/column-options.js';
import { createMapLookup, entriesOf, keyText } from '../columns/data-map.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import { typedKey } from '../entry/choices.js';
import { fromOperand, toOperand } from './column-filter.js';

type AnyMap<T> = NonNullable<ColumnOptions<T>['dataMap']>;

const textWithoutRecord = <T>(field: { textOf(value: unknown, item: T | undefined): string }, value: unknown): string =>
  field.textOf(value, undefined);

/** A column as its filter sees it: what its values are, and the texts that the user knows them by. */
export class FilterField<T> {
  readonly view: View<T>;
  readonly column: ResolvedColumn<T>;
  readonly binding: string;
  readonly locale: string | undefined;
  /** The filter's own comes first. */
  readonly #maps: readonly AnyMap<T>[];
  readonly #ownText?: (value: unknown, item: T) => string | undefined;
  #keys?: readonly FilterValue[] | null;

  constructor(view: View<T>, column: ResolvedColumn<T>, locale: string | undefined, ownMap?: AnyMap<T>) {
    this.view = view;
    this.column = column;
    this.binding = column.binding ?? '';
    this.locale = locale;
    this.#maps = [ownMap, column.memory.mapped && column.options.dataMap].flatMap((map) => (map ? [map] : []));
    this.#ownText = ownMap && createMapLookup(ownMap);
  }

  /** All that decides what a filter means here. */
  get basis(): readonly unknown[] {
    const { view, column, locale, storedType } = this;
    const format = typeof column.format === 'object' ? JSON.stringify(column.format) : column.format;
    return [
      view.locale,
      locale,
      storedType,
      column.dataType,
      format,
      this.timeZone,
      column.memory.mapped,
      this.#maps[0],
    ];
  }

  get isMapped(): boolean {
    return this.#maps.length > 0;
  }

  /** The type that conditions are worded and typed in. */
  get type(): DataType {
    return (!this.isMapped && this.column.dataType) || 'string';
  }

  /** What the records hold, which for numbers that arrived as text is not the column's type. */
  get storedType(): DataType | undefined {
    return this.view.getField(this.binding)?.type;
  }

  /** Undefined where a function writes the cells. */
  get format(): FormatSpec | undefined {
    const { format } = this.column;
    return typeof format === 'function' ? undefined : format;
  }

  get timeZone(): string | undefined {
    const { format } = this;
    return (typeof format === 'object' && format.timeZone) || this.column.options.timeZone || undefined;
  }

  /** Whether only the page's code, given a record, can tell what a cell shows. */
  get needsRecord(): boolean {
    return typeof this.column.format === 'function' || (this.isMapped && !this.keys);
  }

  /** The keys of its maps. Null where the maps go by the record, or the view could not tell their keys apart. */
  get keys(): readonly FilterValue[] | null {
    if (this.#keys === undefined) this.#keys = this.#findKeys();
    return this.#keys;
  }

  textOf(value: unknown, item: T): string {
    return this.#ownText?.(value, item) ?? this.column.getText(item, value ?? null);
  }

  /** Only for a field that does not need the record. */
  textOfValue(value: unknown): string {
    return textWithoutRecord(this, value);
  }

  textOfItem(item: T): string {
    return this.textOf(this.view.getValue(item, this.binding), item);
  }

  #findKeys(): FilterValue[] | null {
    const keyOf = memberKey(this.view.locale);
    const keys = new Map<unknown, FilterValue>();
    const type = this.storedType;
    for (const map of this.#maps) {
      if (typeof map === 'function') return null;
      for (const [given] of entriesOf(map)) {
        // Keys match by their text, so in a field of mixed types 2 and '2' are both the key.
        for (const each of type ? [type] : (['string', 'number', 'boolean'] as const)) {
          const operand = toOperand(typedKey(given, each, undefined));
          if (operand === undefined) return null;
          const key = fromOperand(operand);
          if (keys.has(keyOf(key)) && keyText(keys.get(keyOf(key))) !== keyText(key)) return null;
          keys.set(keyOf(key), key);
        }
      }
    }
    return [...keys.values()];
  }
}
