import { check } from './check.js';

/** What identifies a record: a binding, or a function of the record. */
export type Key<T> = string | ((item: T) => unknown);

export type CalculatedFields<T> = Readonly<Record<string, (item: T) => unknown>>;

type Read<T> = (item: T) => unknown;

/** The binding of a record that is itself a value, as in an array of numbers. */
export const OWN_VALUE = 'value';

export const hasFields = (item: unknown): item is object =>
  typeof item === 'object' && item !== null && !(item instanceof Date);

/** Reads one property of anything, except those that every object inherits. */
function propertyReader(name: string): Read<unknown> {
  const isInherited = name in Object.prototype;
  return (owner) =>
    owner === null || owner === undefined || (isInherited && !Object.hasOwn(owner, name))
      ? undefined
      : (owner as Record<string, unknown>)[name];
}

function pathReader(binding: string): Read<unknown> {
  const literal = propertyReader(binding);
  if (binding === OWN_VALUE) return (item) => (hasFields(item) ? literal(item) : item);
  if (!/[.[]/.test(binding)) return literal;
  const steps = (binding.match(/[^.[\]]+/g) ?? [binding]).map(propertyReader);
  return (item) => {
    const value = literal(item);
    return value === undefined ? steps.reduce((owner, step) => step(owner), item) : value;
  };
}

/** Vue hands out a proxy in place of an object; both stand for the same record. */
export const rawOf = <V>(value: V): V => (value as { __v_raw?: V } | null | undefined)?.__v_raw ?? value;

/** New records that came with a stand-in for a key, such as 0 or empty text, and all such stand-ins. */
const keyless = new WeakMap<object, unknown>();
const standIns = new Set<unknown>();

/** Makes a record its own identity for as long as it has this key. */
export function markKeyless(item: object, key: unknown): void {
  keyless.set(rawOf(item), key);
  standIns.add(key);
}

const isStandIn = (item: unknown, key: unknown) =>
  standIns.has(key) && hasFields(item) && Object.is(keyless.get(rawOf(item)), key);

/** How values and keys are read from records. */
export class Bindings<T> {
  readonly #readers: Map<string, Read<T>>;
  readonly #paths = new Map<string, readonly string[]>();
  readonly keyOf: Read<T>;
  /** The key that a record has, even if that does not identify it. */
  readonly readKey: Read<T>;
  /** The keys that several records of a nested tree have. Each of those records is its own identity. */
  readonly repeatedKeys = new Set<unknown>();

  constructor(
    readonly key: Key<T> | undefined,
    readonly calculated: CalculatedFields<T>,
  ) {
    check(!key || typeof key === 'string' || typeof key === 'function', 'key', 'a binding or a function', key);
    check(hasFields(calculated), 'calculatedFields', 'an object of functions', calculated);
    this.#readers = new Map(Object.entries(calculated));
    for (const [name, read] of this.#readers) check(typeof read === 'function', `Field "${name}"`, 'a function', read);
    const readKey = key && (typeof key === 'string' ? this.reader(key) : key);
    const { repeatedKeys } = this;
    this.readKey = (item) => comparableKey(readKey && item !== null && item !== undefined ? readKey(item) : undefined);
    this.keyOf = (item) => {
      const key = this.readKey(item);
      if (key === undefined || key === null || (repeatedKeys.size && repeatedKeys.has(key))) return rawOf(item);
      return standIns.size && isStandIn(item, key) ? rawOf(item) : key;
    };
  }

  /** The path of a binding as a field's whole name, which all changes to it share. A calculated field has none. */
  fieldPath(binding: string): readonly string[] | undefined {
    let path = this.#paths.get(binding);
    if (!path && !Object.hasOwn(this.calculated, binding)) this.#paths.set(binding, (path = [binding]));
    return path;
  }

  reader(binding: string): Read<T> {
    let read = this.#readers.get(binding);
    if (!read) this.#readers.set(binding, (read = pathReader(binding)));
    return read;
  }
}

/** Fresh data brings fresh `Date` objects, so those are told apart by their time. */
export const comparableKey = (key: unknown): unknown => (key instanceof Date ? key.getTime() : key);
