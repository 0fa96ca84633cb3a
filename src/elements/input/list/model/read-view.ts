import type { Group, Snapshot, View } from '../../../../engine/data/view.js';
import { forEachIndex } from '../../../../engine/tasks/chunks.js';
import type { Task } from '../../../../engine/tasks/task.js';
import { foldForSearch } from '../../../../engine/values/search-text.js';
import { catalogOf, type Catalog, type ItemReader } from './catalog.js';
import { isRecord, postedTextOf, type Entry, type EntryGroup } from './entry.js';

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

class RecordReader<T> implements ItemReader<T> {
  readonly valuePath?: string;
  error?: Error;
  readonly #view: View<T>;
  readonly #reading: Reading;
  readonly #displayPath?: string;
  #dates?: Intl.DateTimeFormat;

  constructor(view: View<T>, { fields }: Snapshot<T>, reading: Reading) {
    this.#view = view;
    this.#reading = reading;
    this.valuePath = reading.valuePath;
    this.#displayPath = reading.displayPath ?? (fields.find(({ type }) => type === 'string') ?? fields[0])?.binding;
  }

  itemOf(value: unknown): T | undefined {
    // With no path to the value, a record that is given as the value is an item by definition.
    return !this.valuePath && isRecord(value) ? (value as T) : undefined;
  }

  describe(item: T, value = this.valuePath ? this.read(item, this.valuePath) : item): Entry<T> {
    const { disabledPath, errorText } = this.#reading;
    const key = this.#view.keyOf(item);
    const text = this.textOf(isRecord(item) ? this.#shown(item, errorText) : item);
    // A record posts its key, or its text if it has none.
    const posted = !isRecord(value) ? postedTextOf(value) : isRecord(key) ? text : postedTextOf(key);
    const disabled = !!disabledPath && !!this.read(item, disabledPath);
    return {
      item,
      key,
      value,
      text,
      folded: foldForSearch(text.trim()),
      posted,
      disabled,
      index: -1,
      group: undefined,
    };
  }

  /** A getter that throws spoils its own item only. */
  read(item: T, path: string, fallback?: unknown): unknown {
    try {
      return this.#view.getValue(item, path);
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : String(cause);
      this.error ??= new Error(`Reading "${path}" of an item failed: ${reason}`, { cause });
      return fallback;
    }
  }

  textOf(value: unknown): string {
    if (typeof value === 'string') return value;
    if (value instanceof Date) {
      this.#dates ??= new Intl.DateTimeFormat(this.#reading.locale, { dateStyle: 'medium' });
      return Number.isNaN(value.getTime()) ? '' : this.#dates.format(value);
    }
    return isRecord(value) && !('toString' in value) ? '' : String(value ?? '');
  }

  #shown(item: T & object, fallback: string): unknown {
    if (this.#displayPath) return this.read(item, this.#displayPath, fallback);
    return Object.values(item).find((field) => typeof field === 'string');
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
  const reader = new RecordReader(view, snapshot, reading);
  const viewGroupAt = groupWalker(snapshot.groups, (key) => reader.textOf(key) || otherText);
  const groups = new Map<string, [EntryGroup, Entry<T>[]]>();
  const rest: Entry<T>[] = [];
  yield* forEachIndex(itemCount, (index) => {
    const group = groupPath ? undefined : viewGroupAt(index);
    const item = snapshot.itemAt(index);
    if (item === undefined) return;
    const entry = reader.describe(item);
    entry.group = group;
    const key = groupPath && reader.read(item, groupPath);
    const text = reader.textOf(key);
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
