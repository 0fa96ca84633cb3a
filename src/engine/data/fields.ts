import { DATA_TYPES, dataTypeOf, isBlank, type DataType } from '../values/data-type.js';
import { hasFields, OWN_VALUE } from './bindings.js';
import { cacheId, idOf } from './cache.js';
import { withoutCandidates } from './candidates.js';
import { checkedList, checkOneOf } from './check.js';
import type { Table } from './table.js';
import type { Field } from './view.js';

/** Wide tables get a sample of fewer rows, so that no table takes long. */
const SAMPLE_CELLS = 3000;
/** How many more cells are looked at for the fields that were blank throughout the sample. */
const SEARCH_CELLS = 20_000;

export function checkedFields(fields: readonly Field[] | undefined): readonly Field[] | undefined {
  const list = fields && checkedList('fields', fields);
  for (const { binding, type } of list ?? []) if (type) checkOneOf(`The type of "${binding}"`, DATA_TYPES, type);
  return list;
}

/** The first rows, and as many again spread over the rest, up to the last. */
function sampleRows(length: number, size: number): number[] {
  const half = Math.ceil(Math.min(Math.max(size, 4), 2000) / 2);
  return Array.from({ length: Math.min(length, 2 * half) }, (_, i) =>
    i < half || length <= 2 * half ? i : half - 1 + Math.round(((i - half + 1) * (length - half)) / half),
  );
}

/** Each level of nested records may have fields of its own. */
function sampleOf<T>({ length, nesting }: Table<T>, size: number): number[] {
  return [...(nesting?.samples.flat().filter((row) => row < length) ?? []), ...sampleRows(length, size)];
}

function namesIn<T>(table: Table<T>): Set<string> {
  const names = new Set<string>();
  const prototypes = new Set<object | null>();
  const width = table.length && Object.keys(table.peek(0) ?? {}).length;
  let cells = 0;
  for (const row of sampleOf(table, Math.min(SAMPLE_CELLS / width, 200))) {
    const item = table.peek(row);
    if (hasFields(item)) {
      const keys = Object.keys(item);
      for (const name of keys) names.add(name);
      prototypes.add(Reflect.getPrototypeOf(item));
      // The first record may have been far narrower than the rest.
      if ((cells += keys.length) > SEARCH_CELLS) break;
    } else if (item !== null && item !== undefined) names.add(OWN_VALUE);
  }
  // A Set's loop also visits what is added on the way, which climbs each chain of classes up to Object.
  for (const prototype of prototypes) {
    const parent = prototype && Reflect.getPrototypeOf(prototype);
    if (!parent) continue;
    prototypes.add(parent);
    for (const [name, { get }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) if (get) names.add(name);
  }
  for (const path of table.nesting?.paths ?? []) names.delete(path);
  return names;
}

/** The types among a binding's values that are not blank. `isPresent` is false where no record has it at all. */
function survey<T>(table: Table<T>, binding: string, rows: number[]) {
  const read = table.reader(binding);
  const types = new Set<DataType | undefined>();
  let isPresent = false;
  for (const row of rows) {
    try {
      const value = read(row);
      isPresent ||= value !== undefined;
      if (!isBlank(value)) types.add(dataTypeOf(value));
    } catch {
      // A getter or calculated field that throws spoils its own cells, not the list of fields.
      isPresent = true;
    }
  }
  // Text that holds some ISO dates is still text.
  if (types.has('string') && types.size === 2) types.delete('date');
  return { types: [...types], isPresent };
}

function describe<T>(table: Table<T>, fields: readonly Field[]) {
  const sample = sampleOf(table, Math.min(SAMPLE_CELLS / fields.length, 50));
  const surveys = fields.map(({ binding, type }) =>
    type ? { types: [type], isPresent: true } : survey(table, binding, sample),
  );
  const blankCount = surveys.filter(({ types }) => !types.length).length;
  const wider = blankCount ? sampleRows(table.length, SEARCH_CELLS / blankCount) : [];
  return fields.map((field, i) => {
    const { types, isPresent } = surveys[i].types.length ? surveys[i] : survey(table, field.binding, wider);
    return { field: types.length === 1 && types[0] ? { ...field, type: types[0] } : field, isPresent };
  });
}

/** The declared fields, or else those found in a sample, and then the calculated ones. */
function fieldsOf<T>(table: Table<T>, declared: readonly Field[] | undefined): Field[] {
  const fields = [...(declared ?? Array.from(table.columns?.keys() ?? namesIn(table), (binding) => ({ binding })))];
  for (const binding of Object.keys(table.bindings.calculated)) {
    if (!fields.some((field) => field.binding === binding)) fields.push({ binding });
  }
  return describe(table, fields).map(({ field }) => field);
}

export function fieldOf<T>(table: Table<T>, binding: string): Field | undefined {
  const [{ field, isPresent }] = describe(table, [{ binding }]);
  return isPresent ? field : undefined;
}

/** Equal for lists of fields that say the same. */
const traitsOf = (fields: readonly Field[]): string =>
  cacheId(fields.map(({ binding, type, header, format }) => [binding, type, header, format]));

/** A view's fields, which are the same array for as long as they say the same. */
export class FieldList {
  declared: readonly Field[] | undefined;
  loaded: readonly Field[] | undefined;
  #fields: readonly Field[] = [];
  #id = '';

  of<T>(table: Table<T>): readonly Field[] {
    // What a file says of nested records is about their roots alone.
    const declared = this.declared ?? (table.nesting ? undefined : this.loaded);
    const id = cacheId(idOf(table), idOf(declared));
    if (id !== this.#id) {
      this.#id = id;
      const fields = withoutCandidates(() => fieldsOf(table, declared));
      if (traitsOf(fields) !== traitsOf(this.#fields)) this.#fields = Object.freeze(fields);
    }
    return this.#fields;
  }
}
