import { hasFields } from '../../../../engine/data/bindings.js';
import type { Group, Snapshot, View } from '../../../../engine/data/view.js';
import { ItemReader } from '../../../../engine/items/item-reader.js';
import { postedForRecord, postedText } from '../../../../engine/items/item-values.js';
import { itemsWithHidden } from '../../../../engine/items/source-items.js';
import { forEachIndex } from '../../../../engine/tasks/chunks.js';
import type { Task } from '../../../../engine/tasks/task.js';
import { foldForSearch } from '../../../../engine/values/search-text.js';
import { catalogOf, type Catalog, type EntryReader } from './catalog.js';
import type { Entry, EntryGroup } from './entry.js';

export interface Reading {
  readonly displayPath?: string;
  readonly valuePath?: string;
  readonly disabledPath?: string;
  readonly groupPath?: string;
  readonly locale?: string;
  /** The header of the items with no group, and the text of an item that cannot be read. */
  readonly otherText: string;
  readonly errorText: string;
  /** Set where the view holds only the answer to one query. */
  readonly isPartial: boolean;
}

class RecordReader<T> implements EntryReader<T> {
  readonly valuePath?: string;
  readonly items: ItemReader<T>;
  error?: Error;
  readonly #view: View<T>;
  readonly #reading: Reading;

  constructor(view: View<T>, reading: Reading) {
    this.#view = view;
    this.#reading = reading;
    this.valuePath = reading.valuePath;
    this.items = new ItemReader(view, { ...reading, failed: (error) => (this.error ??= error) });
  }

  itemOf(value: unknown): T | undefined {
    // With no path to the value, a record that is given as the value is an item by definition.
    return !this.valuePath && hasFields(value) ? (value as T) : undefined;
  }

  describe(item: T, value = this.items.valueOf(item, this.valuePath)): Entry<T> {
    const { disabledPath, displayPath } = this.#reading;
    const key = this.#view.keyOf(item);
    const text = this.items.textOf(item, displayPath);
    return {
      item,
      key,
      value,
      text,
      folded: foldForSearch(text.trim()),
      posted: hasFields(value) ? postedForRecord({ key, text }) : postedText(value),
      disabled: !!disabledPath && !!this.items.read(item, disabledPath),
      index: -1,
      group: undefined,
    };
  }

  *findHidden(posted: ReadonlySet<string>): Task<Map<string, Entry<T>>> {
    const found = new Map<string, Entry<T>>();
    const all = itemsWithHidden(this.#view);
    const { items } = this;
    // Writing out every number would take most of the time.
    const numbers = new Set(all && Array.from(posted, Number));
    yield* forEachIndex(all?.itemCount ?? 0, (index) => {
      const item = found.size < posted.size ? all?.itemAt(index) : undefined;
      if (item === undefined) return;
      const value = items.valueOf(item, this.valuePath);
      if (typeof value === 'number' && !numbers.has(value)) return;
      const text = hasFields(value)
        ? postedForRecord({ key: this.#view.keyOf(item), text: items.textOf(item, this.#reading.displayPath) })
        : postedText(value);
      if (posted.has(text) && !found.has(text)) found.set(text, this.describe(item, value));
    });
    return found;
  }
}

function pathWarnings<T>(view: View<T>, snapshot: Snapshot<T>, reading: Reading): string[] {
  if (!snapshot.sourceItemCount) return [];
  const paths = {
    'display-member-path': reading.displayPath,
    'selected-value-path': reading.valuePath,
    // One answer may well have no item with a group.
    'group-member-path': reading.isPartial ? undefined : reading.groupPath,
  };
  const fields = snapshot.fields.map(({ binding }) => binding).join(', ');
  return Object.entries(paths)
    .filter(([, path]) => path && !view.getField(path))
    .map(([name, path]) => `${name}="${path}" is not a field of the items, which have: ${fields}.`);
}

/** Gives the innermost group at each index of a snapshot, when asked in order. */
function groupWalker<T>(top: readonly Group<T>[], textOf: (key: unknown) => string) {
  const positions: number[] = [];
  const open: EntryGroup[] = [];
  return (index: number): EntryGroup | undefined => {
    for (let level = 0, groups = top; groups.length; level++) {
      let group = groups[(positions[level] ??= 0)];
      if (index >= group.start + group.itemCount) {
        group = groups[++positions[level]];
        positions.length = level + 1;
        open.length = level;
      }
      open[level] ??= { key: group.key, text: textOf(group.key), level, parent: open.at(-1) };
      ({ groups } = group);
    }
    return open.at(-1);
  };
}

/** Reads the records of a snapshot. Groups by path stand in the order of their first items, and blanks come last. */
export function* readView<T>(view: View<T>, snapshot: Snapshot<T>, reading: Reading): Task<Catalog<T>> {
  const { groupPath, otherText, isPartial } = reading;
  const { itemCount, sourceItemCount } = snapshot;
  const reader = new RecordReader(view, reading);
  const viewGroupAt = groupWalker(snapshot.groups, (key) => reader.items.format(key) || otherText);
  const groups = new Map<string, [EntryGroup, Entry<T>[]]>();
  const rest: Entry<T>[] = [];
  yield* forEachIndex(itemCount, (index) => {
    const group = groupPath ? undefined : viewGroupAt(index);
    const item = snapshot.itemAt(index);
    if (item === undefined) return;
    const entry = reader.describe(item);
    entry.group = group;
    const key = groupPath && reader.items.read(item, groupPath);
    const text = reader.items.format(key);
    if (text && !groups.has(text)) groups.set(text, [{ key, text, level: 0 }, []]);
    (groups.get(text)?.[1] ?? rest).push(entry);
  });
  const other = groups.size ? { key: null, text: otherText, level: 0 } : undefined;
  return yield* catalogOf([...groups.values(), [other, rest]], () => ({
    view,
    reader,
    hasData: sourceItemCount > 0,
    isWhole: !isPartial && sourceItemCount > 0 && itemCount === sourceItemCount,
    error: reader.error,
    warnings: pathWarnings(view, snapshot, reading),
  }));
}
