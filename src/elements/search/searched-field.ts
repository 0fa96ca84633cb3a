import type { Filter, FilterValue } from '../../engine/data/query.js';
import type { Field } from '../../engine/data/view.js';
import { dateKindOf } from '../../engine/values/date-kind.js';
import { foldForSearch } from '../../engine/values/search-text.js';
import type { ShownColumn, ShownTable } from '../../ui/shown-tables.js';
import { guarded, remembered, type Label } from './labels.js';

/** Between them, these show every sign, unit, month, weekday and time of day that a format can write. */
const SAMPLES = {
  number: [0, 1, 2, -0.5, -1e3, 1e4, 1e6, 1e8, 1e9, 1e12, Infinity],
  date: Array.from({ length: 24 }, (_, at) => new Date(Date.UTC(2024, at % 12, at + 1, at))),
};

/** One field as the user sees it, and the conditions that find a term there. */
export class SearchedField {
  readonly binding: string;
  readonly #column: ShownColumn;
  readonly #stored: Field['type'];
  readonly #separator: string;
  readonly #map?: readonly (readonly [key: unknown, text: string])[];
  /** Undefined where cells show what is stored. */
  readonly #label?: Label;
  /** All the words that a number or a date can hold. Undefined where there is no telling. */
  readonly #vocabulary?: string;

  /** `separator` stands between the thousands of a number. */
  constructor(binding: string, column: ShownColumn, stored: Field['type'], separator: string, table?: ShownTable) {
    const { dataType, format } = column;
    const { dataMap } = column.options;
    const label = guarded((value, item) => column.getText(item, value));
    this.binding = binding;
    this.#column = column;
    this.#stored = stored;
    this.#separator = separator;
    if (typeof format === 'function' || typeof dataMap === 'function') this.#label = label;
    else if (dataMap || format || dataType !== 'string' || stored !== 'string') this.#label = remembered(label);
    if (dataMap && typeof dataMap === 'object' && table) {
      this.#map = Array.from(table.entriesOf(dataMap), ([key, text]) => [key, foldForSearch(String(text ?? ''))]);
    } else if (this.#label !== label && (dataType === 'number' || dataType === 'date')) {
      this.#vocabulary = foldForSearch(SAMPLES[dataType].map((value) => label(value, undefined)).join('\n'));
    }
  }

  /** Numbers and dates must be written out first, so they are tried last. */
  get isCostly(): boolean {
    return !!this.#label;
  }

  /** What decides its texts, beyond what its conditions say as JSON. A framework's function is new at every render. */
  get basis(): unknown {
    const { format, options } = this.#column;
    return [typeof format === 'function' || format, typeof options.dataMap, this.#vocabulary];
  }

  conditionsFor<T>(term: string): Filter<T>[] {
    const { binding } = this;
    // Writing out a million numbers takes a while, and a word such as "smith" is in none of them.
    if (this.#vocabulary && !/\p{Nd}/u.test(term) && !this.#vocabulary.includes(term)) return [];
    const conditions: Filter<T>[] = [];
    const keys = this.#map?.flatMap(([key, text]) => (text.includes(term) ? this.#valuesOf(key) : []));
    if (keys?.length) conditions.push({ binding, op: 'in', value: keys });
    if (this.#column.dataType === 'date' && term.length === 10 && dateKindOf(term))
      conditions.push({ binding, op: 'eq', value: term });
    const label = this.#labelFor(term);
    return [...conditions, { binding, op: 'contains', value: term, ignoreAccents: true, ...(label && { label }) }];
  }

  /** The terms as a cell's text spells them, which for 1250 may be 1,250. */
  spell(terms: readonly string[], text: string): readonly string[] {
    return terms.flatMap((term) => {
      if (!this.#skipsSeparators(term)) return term;
      const characters = [...term].map((character) => character.replace(/[\\^$.*+?()[\]{}|]/, '\\$&'));
      return foldForSearch(text).match(new RegExp(characters.join(`[${this.#separator}]?`), 'g')) ?? [];
    });
  }

  #skipsSeparators(term: string): boolean {
    return this.#column.dataType === 'number' && /\p{Nd}{2}/u.test(term) && !term.includes(this.#separator);
  }

  #labelFor(term: string): Label | undefined {
    const label = this.#label;
    if (!label || !this.#skipsSeparators(term)) return label;
    const separators = new RegExp(`(?<=\\p{Nd})[${this.#separator}\\s](?=\\p{Nd})`, 'gu');
    return (value, item) => label(value, item).replace(separators, '');
  }

  /** A map's keys match by their text, while a filter goes by type. */
  #valuesOf(key: unknown): FilterValue[] {
    const text = String(key ?? null);
    if (typeof key === 'object' && key) return [];
    if (text === 'null') return [null];
    const typed =
      text === 'true' || text === 'false' ? text === 'true' : String(Number(text)) === text ? Number(text) : text;
    return this.#stored === 'string' || typed === text ? [text] : this.#stored ? [typed] : [text, typed];
  }
}
