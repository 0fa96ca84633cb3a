import type { ErrorAnswer, GetError } from '../../../engine/data/editing.js';
import { zoneOf } from '../../../engine/format/time-zone.js';
import { readSpec, type Spec } from '../../../engine/format/spec.js';
import { dataTypeOf, isBlank, type DataType } from '../../../engine/values/data-type.js';
import type { BoundField, Entry } from '../../../ui/form/control-value.js';
import { sampleValues } from '../../../ui/form/sample-value.js';
import { transferTexts } from '../../../ui/texts/transfer.js';
import type { DataMap } from '../columns/data-map.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import type { GridModel } from '../grid-model.js';
import { booleanEntry } from './boolean-entry.js';
import { Choices, type Choice } from './choices.js';
import { asDate, DateEntry } from './date-entry.js';
import { NumberEntry } from './number-entry.js';
import type { Spelling, TypeEntry } from './type-entry.js';

/** How much of a refused text a message repeats. */
const MAX_QUOTED = 40;

/** A column with a faulty format or zone has been warned of, and shows its values with neither. */
function spellingOf<T>({ format, options }: ResolvedColumn<T>, locale: string | undefined): [Spelling, Spec] {
  const spelling = { format: typeof format === 'function' ? undefined : (format ?? undefined), locale };
  try {
    zoneOf(options.timeZone);
    return [{ ...spelling, timeZone: options.timeZone ?? undefined }, readSpec(spelling.format)];
  } catch {
    return [{ locale }, {}];
  }
}

function typeOfFormat({ number, standardDate, pattern, intl }: Spec): DataType | undefined {
  if (intl) return Object.keys(intl).some((key) => /^(date|time|year|month|day|hour)/.test(key)) ? 'date' : 'number';
  // `d` and `g` are formats of both.
  return number ? (standardDate ? undefined : 'number') : (standardDate ?? pattern) && 'date';
}

/** Turns what the user enters in a column into values of its type and kind, and values into text to edit. */
export class CellValues<T> {
  readonly column: ResolvedColumn<T>;
  readonly spelling: Spelling;
  readonly #model: GridModel<T>;
  readonly #sample: unknown;
  /** Undefined where the column's values are of several types, or nothing tells. */
  readonly #type: DataType | undefined;
  readonly #choices = new WeakMap<DataMap, Choices>();
  #numbers?: NumberEntry;
  #dates?: DateEntry;

  /** One serves a whole gesture, since making it looks through a sample of the records. */
  constructor(model: GridModel<T>, column: ResolvedColumn<T>) {
    const [spelling, spec] = spellingOf(column, model.host.locale() ?? model.view.locale);
    this.#model = model;
    this.column = column;
    this.spelling = spelling;
    [this.#sample] = sampleValues(model.view, column.binding ?? '');
    this.#type = column.dataType ?? (this.#sample === undefined ? typeOfFormat(spec) : undefined);
  }

  get numbers(): NumberEntry {
    return (this.#numbers ??= new NumberEntry(this.spelling));
  }

  get dates(): DateEntry {
    return (this.#dates ??= new DateEntry(this.spelling));
  }

  /** The value whose kind an entry takes: the cell's own or, where that is blank, another of the column. */
  likeOf(before: unknown): unknown {
    return isBlank(before) ? this.#sample : before;
  }

  /** The type that an entry in place of `before` is first read as. */
  typeOf(before: unknown): DataType | undefined {
    return this.#type ?? dataTypeOf(this.likeOf(before));
  }

  /** What `showValue` and `readValue` need to bind a form control to a cell. */
  fieldOf(item: T): BoundField {
    const value = this.column.getValue(item);
    const type = this.typeOf(value);
    if (type !== 'date') return { ...this.spelling, type, value, sample: this.#sample };
    return {
      ...this.spelling,
      timeZone: this.dates.timeZone,
      type,
      value: asDate(value),
      sample: asDate(this.#sample),
    };
  }

  /**
   * Reads typed text. In a column with a map, a text gives its key. The text that the cell shows changes nothing,
   * unless it is a number's, whose hidden digits the editor showed and the user has taken off.
   */
  read(item: T, text: string): Entry {
    const before = this.column.getValue(item);
    if (text === this.textToEdit(item)) return { value: before };
    let value = this.#parse(item, text, before);
    const isRounding = value !== undefined && this.typeOf(before) === 'number' && !this.column.memory.mapped;
    if (!isRounding && text === this.column.getText(item, before)) value = before;
    return value === undefined ? { unread: text } : { value };
  }

  /** The value for pasted text, or undefined where it has none. The text that the cell shows never changes it. */
  readPasted(item: T, text: string, before: unknown): unknown {
    const value = this.#parse(item, text, before);
    if (value === before || isBlank(before)) return value;
    const { format, memory } = this.column;
    if (!memory.mapped && typeof format !== 'function') {
      if (this.#type === 'string' ? !format : this.#entryFor(this.#type)?.looksOther(value, before)) return value;
    }
    return text === this.column.getText(item, before) ? before : value;
  }

  /** What an emptied cell holds. */
  blankFor(before: unknown): unknown {
    if (isBlank(before)) return before ?? null;
    if (Array.isArray(before)) return [];
    return this.typeOf(before) === 'string' && !this.column.memory.mapped ? '' : null;
  }

  /** The text that an editor starts with. Reading it back loses no digit. */
  textToEdit(item: T): string {
    const { column } = this;
    const value = column.getValue(item);
    if (isBlank(value) || column.memory.mapped) return column.getText(item, value);
    const type = this.typeOf(value);
    if (type === 'string') return String(value);
    const shown = column.getText(item, value);
    return this.#entryFor(type)?.write(value, shown) ?? shown;
  }

  /** The keys and texts of the column's map for a record, or undefined where it has none. */
  choicesOf(item: T): readonly Choice[] | undefined {
    return this.mapOf(item)?.all;
  }

  mapOf(item: T): Choices | undefined {
    if (!this.column.memory.mapped) return undefined;
    const { dataMap } = this.column.options;
    const map = typeof dataMap === 'function' ? dataMap(item) : dataMap;
    if (!map) return undefined;
    let choices = this.#choices.get(map);
    if (!choices) this.#choices.set(map, (choices = new Choices(map, this.#type, this.#sample, this.spelling.locale)));
    return choices;
  }

  /** What to tell the user of text that was refused: the answer of `getError` with `parsing`, or a built-in one. */
  explainUnread(item: T, text: string): string | Promise<string> {
    const { view, host } = this.#model;
    const failed = (error: unknown): undefined => void host.fail(error);
    const ask = ([validator, ...rest]: GetError<T>[]): string | Promise<string> => {
      if (!validator) return this.#describeUnread(item, text);
      const hear = (answer: ErrorAnswer): string | Promise<string> => (answer ? String(answer) : ask(rest));
      let answer;
      try {
        answer = validator(item, this.column.binding ?? '', true);
      } catch (error) {
        failed(error);
      }
      return answer && typeof answer === 'object' ? Promise.resolve(answer).catch(failed).then(hear) : hear(answer);
    };
    return ask([view.getError, host.element.itemValidator].filter((validator) => !!validator));
  }

  #entryFor(type: DataType | undefined): TypeEntry | undefined {
    return type === 'number'
      ? this.numbers
      : type === 'date'
        ? this.dates
        : type === 'boolean'
          ? booleanEntry
          : undefined;
  }

  /** Undefined where the text is no value for the cell. */
  #parse(item: T, text: string, before: unknown): unknown {
    if (!text) return this.blankFor(before);
    const choices = this.mapOf(item);
    if (choices) {
      if (!text.trim()) return this.blankFor(before);
      const found = choices.find(text);
      const own = choices.withKey(before);
      return own && found.includes(own) ? (before ?? null) : found.length === 1 ? found[0].value : undefined;
    }
    const type = this.typeOf(before);
    if (type === 'string') return text;
    const like = this.likeOf(before);
    const entry = this.#entryFor(type);
    if (!entry) return typeof like === 'object' ? this.#readList(text, like) : text;
    const value = entry.read(text, before, like);
    if (value === null) return this.blankFor(before);
    // A column of several types takes text too, and a code such as 007 keeps its zeros there.
    return !this.#type && (value === undefined || /^\s*0\d+\s*$/.test(text)) ? text : value;
  }

  /** A list shows with commas between its members. No other object can be made from text. */
  #readList(text: string, like: unknown): unknown[] | undefined {
    const sample: unknown[] = [like, this.#sample].filter(Array.isArray).flat();
    if (!Array.isArray(like) || sample.some((member) => !dataTypeOf(member) && !isBlank(member))) return undefined;
    const entry = this.#entryFor(dataTypeOf(sample[0]));
    const members = text
      .split(entry ? /[,;]\s/ : ',')
      .map((part) => part.trim())
      .filter(Boolean)
      .map((part) => (entry ? entry.read(part, undefined, sample[0]) : part));
    return members.includes(undefined) ? undefined : members;
  }

  #describeUnread(item: T, whole: string): string {
    const say = this.#model.host.translator(transferTexts);
    const text = whole.length > MAX_QUOTED ? `${whole.slice(0, MAX_QUOTED)}…` : whole;
    const choices = this.mapOf(item);
    if (choices) return say(choices.find(whole).length ? 'entryManyChoices' : 'entryNotChoice', { text });
    const type = this.typeOf(this.column.getValue(item));
    if (type === 'date') return say('entryNotDate', { text, example: this.dates.example });
    if (type === 'boolean') return say('entryNotBoolean', { text });
    if (type !== 'number') return say('entryNotText');
    return say(Number.isFinite(this.numbers.read(whole, undefined, 0)) ? 'entryNotWhole' : 'entryNotNumber', { text });
  }
}
