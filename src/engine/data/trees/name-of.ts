import { hasFields, type Bindings } from '../bindings.js';

/** What an error calls a record. */
export function nameOf<T>(item: T, bindings: Bindings<T>): string {
  const key = bindings.keyOf(item);
  const values = [
    ...['name', 'label', 'title'].map((name) => bindings.reader(name)(item)),
    ...Object.values(item ?? {}),
  ];
  const text = values.find((value) => value && typeof value === 'string' && value !== key);
  if (hasFields(key)) return text ? `"${String(text)}"` : 'a record with no name';
  return text ? `"${String(text)}" (key ${String(key)})` : `the record with the key ${String(key)}`;
}
