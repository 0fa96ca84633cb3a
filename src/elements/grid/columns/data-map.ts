/** Records that hold keys and their texts, such as a table of countries. */
export interface DataMapItems {
  readonly items: readonly object[];
  /** The field that holds the key. Defaults to `value`. */
  readonly selectedValuePath?: string;
  /** The field that holds the text. Defaults to `text`. */
  readonly displayMemberPath?: string;
}

/** The text for each key. Keys match by their text, so `{ 2: 'Shipped' }` serves 2 and `{ true: 'Yes' }` serves true. */
export type DataMap =
  | ReadonlyMap<unknown, string>
  | Readonly<Record<string, string>>
  | readonly { readonly value: unknown; readonly text: string }[]
  | DataMapItems;

const isList = (value: unknown): value is readonly object[] => Array.isArray(value);
const hasItems = (map: object): map is DataMapItems => 'items' in map && isList(map.items);
export const keyText = (key: unknown): unknown => (key && typeof key === 'object' ? key : String(key ?? null));

const readPath = (item: unknown, path: string): unknown =>
  path.split('.').reduce((value, step): unknown => Reflect.get(Object(value), step), item);

export function entriesOf(map: DataMap): Iterable<readonly [unknown, unknown]> {
  if (map instanceof Map) return map;
  const source = isList(map) ? { items: map } : map;
  if (!hasItems(source)) return Object.entries(map);
  const { items, selectedValuePath = 'value', displayMemberPath = 'text' }: DataMapItems = source;
  return items.map((item) =>
    typeof item === 'object' ? [readPath(item, selectedValuePath), readPath(item, displayMemberPath)] : [item, item],
  );
}

/** Gives the text for a record's value, or undefined for a key that the map lacks. Each map is indexed once. */
export function createMapLookup<T>(
  source: DataMap | ((item: T) => DataMap | null | undefined),
): (value: unknown, item: T) => string | undefined {
  const indexes = new WeakMap<DataMap, Map<unknown, string>>();
  return (value, item) => {
    const map = typeof source === 'function' ? source(item) : source;
    if (!map) return undefined;
    let index = indexes.get(map);
    if (!index) {
      index = new Map(Array.from(entriesOf(map), ([key, text]) => [keyText(key), String(text ?? '')]));
      indexes.set(map, index);
    }
    return index.get(keyText(value));
  };
}
