import type { Field, View } from '../../../engine/data/view.js';
import { createFormatter } from '../../../engine/format/format.js';
import type { FormatSpec } from '../../../engine/format/options.js';
import { DATA_TYPES, isBlank, type DataType } from '../../../engine/values/data-type.js';
import { clamp } from '../../../ui/scroll/search.js';
import type { ColumnState } from '../state/state-format.js';
import type { Column, ColumnFormat, ColumnGroupOptions, ColumnOptions, ColumnPin } from './column-options.js';
import { parseWidth, type WidthRule } from './column-width.js';
import { createMapLookup } from './data-map.js';

export interface ColumnEnvironment<T> {
  readonly view: View<T>;
  readonly locale: string | undefined;
  warn(message: string): void;
}

/** What a column keeps by name when its definition is replaced, as frameworks do on every render. */
export interface ColumnMemory<T> {
  /** The width that the user gave it, while the page still declares `over`. */
  resized?: { readonly width: number; readonly over: unknown };
  /** Likewise, what the user chose in place of what the page declares. */
  hidden?: { readonly value: boolean; readonly over: unknown };
  pinned?: { readonly value: ColumnPin | null; readonly over: unknown };
  /** The width of its content, while all that decides it is still `basis`. */
  fitted?: { readonly width: number; readonly basis: string };
  mapped?: { readonly map: unknown; readonly lookup: Lookup<T>; readonly sortKey: SortKey<T> };
}

export type GroupPath<T> = readonly ColumnGroupOptions<T>[];
type Lookup<T> = (value: unknown, item: T) => string | undefined;
export type SortKey<T> = (value: unknown, item: T) => unknown;

const ALIGNMENTS = ['start', 'center', 'end', 'left', 'right'];
const MIN_WIDTH = 32;
const MIN_STAR_WIDTH = 64;

/** Numbers that arrived as text, such as a database's decimals. */
export function toNumber(value: unknown): unknown {
  return typeof value === 'string' && value.trim() && !Number.isNaN(Number(value)) ? Number(value) : value;
}

/** One column's options, checked and completed. What depends on the data is worked out when first needed. */
export class ResolvedColumn<T> implements Column<T> {
  readonly binding: string | undefined;
  readonly header: string;
  readonly minWidth: number;
  readonly maxWidth: number;
  index = -1;
  width = 0;
  /** From the start of the row. */
  left = 0;
  /** It shows a tree's levels, which only text that begins at the indent can do. */
  isIndented = false;
  readonly #environment: ColumnEnvironment<T>;
  readonly #declaredWidth: WidthRule;
  readonly #declaredType?: DataType;
  readonly #declaredHidden: boolean;
  readonly #declaredPin: ColumnPin | null = null;
  #foundField?: Partial<Field>;
  #formatter?: (value: unknown) => string;

  constructor(
    readonly options: ColumnOptions<T>,
    readonly name: string,
    readonly memory: ColumnMemory<T>,
    environment: ColumnEnvironment<T>,
    readonly groups: GroupPath<T> = [],
  ) {
    const { binding, header, width, dataType, align, dataMap } = options;
    this.#environment = environment;
    this.binding = binding ?? undefined;
    this.header = header ?? binding ?? '';
    const rule = parseWidth(width);
    if (!rule) this.warn(`width="${width}" is neither pixels (120) nor stars (*, .5*).`);
    this.#declaredWidth = rule ?? {};
    this.maxWidth = options.maxWidth || Infinity;
    this.minWidth =
      options.minWidth || Math.min(this.maxWidth, rule?.pixels ?? Infinity, rule?.stars ? MIN_STAR_WIDTH : MIN_WIDTH);
    if (!dataType || DATA_TYPES.includes(dataType)) this.#declaredType = dataType ?? undefined;
    else this.warn(`data-type="${dataType}" is not one of ${DATA_TYPES.join(', ')}.`);
    if (align && !ALIGNMENTS.includes(align)) this.warn(`align="${align}" is not one of ${ALIGNMENTS.join(', ')}.`);

    const pinned = options.pinned || groups.findLast((group) => group.pinned)?.pinned;
    if (pinned === 'start' || pinned === 'end') this.#declaredPin = pinned;
    else if (pinned) this.warn(`pinned="${pinned}" is neither start nor end.`);
    this.#declaredHidden = !!options.hidden || groups.some(({ hidden }) => hidden);

    if (memory.hidden?.over !== this.#declaredHidden) memory.hidden = undefined;
    if (memory.pinned?.over !== this.#declaredPin) memory.pinned = undefined;
    if (memory.resized?.over !== width) memory.resized = undefined;
    if (typeof dataMap === 'string') this.warn(`data-map is not JSON such as {"1": "New", "2": "Shipped"}.`);
    if (!dataMap || typeof dataMap === 'string') memory.mapped = undefined;
    else if (memory.mapped?.map !== dataMap) {
      const lookup = createMapLookup(dataMap);
      memory.mapped = { map: dataMap, lookup, sortKey: (value, item) => lookup(value, item) ?? value };
    }
  }

  get hidden(): boolean {
    return this.memory.hidden?.value ?? this.#declaredHidden;
  }

  get pinned(): ColumnPin | null {
    return this.memory.pinned ? this.memory.pinned.value : this.#declaredPin;
  }

  /** Keeps the user's choices that are named. Undefined, or what the page declares anyway, is no choice. */
  choose(choices: Omit<ColumnState, 'name'>): void {
    const { memory, options } = this;
    const { width, hidden, pinned } = choices;
    const over = <V>(value: V | undefined, declared: V): { value: V; over: V } | undefined =>
      value === undefined || value === declared ? undefined : { value, over: declared };
    if ('width' in choices) memory.resized = width ? { width: this.limit(width), over: options.width } : undefined;
    if ('hidden' in choices) memory.hidden = over(hidden, this.#declaredHidden);
    if ('pinned' in choices) memory.pinned = over(pinned, this.#declaredPin);
  }

  get dataType(): DataType | undefined {
    return this.#declaredType ?? this.#field.type;
  }

  /** Its own format, or else its field's. */
  get format(): ColumnFormat<T> | undefined {
    return this.options.format ?? this.#field.format;
  }

  /** The type that its cells look like, which is text where a map stands between. */
  get shownType(): DataType | undefined {
    return this.memory.mapped ? 'string' : this.dataType;
  }

  get align(): string | undefined {
    const type = this.isIndented ? undefined : this.shownType;
    return this.options.align ?? (type === 'number' ? 'end' : type === 'boolean' ? 'center' : undefined);
  }

  /** What to sort by, where the stored values would give another order than the cells suggest. */
  get sortKey(): SortKey<T> | undefined {
    const isNumberAsText = this.#declaredType === 'number' && this.#field.type !== 'number';
    return (
      this.memory.mapped?.sortKey ??
      (isNumberAsText && this.#environment.view.snapshot.sourceItemCount ? toNumber : undefined)
    );
  }

  get stars(): number {
    return this.memory.resized ? 0 : (this.#declaredWidth.stars ?? 0);
  }

  /** Undefined for a column that takes stars or the width of its content. */
  get fixedWidth(): number | undefined {
    return this.memory.resized?.width ?? this.#declaredWidth.pixels;
  }

  limit(width: number): number {
    return Math.round(clamp(width, this.minWidth, this.maxWidth));
  }

  getValue(item: T): unknown {
    return this.binding === undefined ? undefined : this.#environment.view.getValue(item, this.binding);
  }

  getText(item: T, value = this.getValue(item)): string {
    const mapped = this.memory.mapped?.lookup(value, item);
    if (mapped !== undefined) return mapped;
    const { format } = this;
    if (isBlank(value)) return '';
    return typeof format === 'function' ? String(format(value, item) ?? '') : this.#formatted(value, format);
  }

  /** The text of a value that belongs to no record. `isStored` says that it is one of the column's values, which a map knows. */
  getTotalText(value: unknown, isStored: boolean): string {
    const { format } = this;
    const { mapped } = this.memory;
    try {
      const text: unknown = isStored && mapped && Reflect.apply(mapped.lookup, undefined, [value]);
      if (typeof text === 'string') return text;
      if (typeof format === 'function') return String(Reflect.apply(format, undefined, [value]) ?? '');
    } catch {
      // A function that needs a record cannot write a total.
    }
    return this.#formatted(value, typeof format === 'function' ? undefined : format);
  }

  get locale(): string | undefined {
    return this.#environment.locale;
  }

  #formatted(value: unknown, format: FormatSpec | undefined): string {
    const { timeZone } = this.options;
    const type = this.#declaredType;
    // Text is left as it is even where it looks like a date, unless a format asks otherwise.
    if (typeof value === 'string' && (format ? type : this.dataType) === 'string') return value;
    // With no format, digits stay as they came: a long decimal would lose some as a number.
    if (type === 'number' && format) value = toNumber(value);
    if (type === 'date' && typeof value === 'number') value = new Date(value);
    const { locale } = this.#environment;
    try {
      return (this.#formatter ??= createFormatter(format, { locale, timeZone: timeZone ?? undefined }))(value);
    } catch (error) {
      if (!format && !timeZone) throw error;
      this.warn(error instanceof Error ? error.message : String(error));
      return (this.#formatter = createFormatter(undefined, locale))(value);
    }
  }

  get #field(): Partial<Field> {
    return (this.#foundField ??= this.#findField());
  }

  #findField(): Partial<Field> {
    const { view } = this.#environment;
    if (this.binding === undefined) return {};
    const field = view.getField(this.binding);
    if (!field && view.snapshot.sourceItemCount) {
      const known = view.snapshot.fields.map(({ binding }) => binding);
      this.warn(`binding="${this.binding}" is no field of the data, which has: ${known.slice(0, 20).join(', ')}.`);
    }
    return field ?? {};
  }

  warn(message: string): void {
    this.#environment.warn(`Column "${this.name}": ${message}`);
  }
}
