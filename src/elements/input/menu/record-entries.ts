import { hasFields } from '../../../engine/data/bindings.js';
import type { View } from '../../../engine/data/view.js';
import { findWriteTarget, writeTo } from '../../../engine/data/write.js';
import type { ItemReader } from '../../../engine/items/item-reader.js';
import { pathAt } from '../../../engine/items/level-paths.js';
import type { Items } from '../../../engine/items/source-items.js';
import { toItemType, type Entries, type Entry, type MenuItemType } from './entries.js';

/** A record that needs no member paths: its fields are named as the attributes of a `<qd-menu-item>` are. */
export interface MenuItemOptions {
  label?: string;
  value?: unknown;
  type?: MenuItemType;
  checked?: boolean;
  disabled?: boolean;
  shortcut?: string;
  /** The address of an image, a character such as an emoji, a node, or a Lit result. */
  icon?: unknown;
  href?: string;
  target?: string;
  /** The submenu. */
  children?: readonly (MenuItemOptions | string)[];
}

/** The paths that were named, each for all levels or for one after another. */
export type MemberPaths = Readonly<Partial<Record<keyof MenuItemOptions, readonly string[]>>>;

export interface RecordSource<T> {
  readonly view: View<T>;
  readonly reader: ItemReader<T>;
  readonly paths: MemberPaths;
  fail(error: unknown): void;
}

/** The records of a submenu are taken to be of the same kind as their parent. */
const isList = <T>(value: unknown): value is readonly T[] => Array.isArray(value);

export const isRecordEntry = <T = unknown>(entry: Entry | undefined): entry is RecordEntry<T> =>
  entry instanceof RecordEntry;

export class RecordEntry<T> implements Entry {
  readonly #source: RecordSource<T>;
  readonly #level: number;
  /** Business records may well have a `type` or a `value` of their own, which mean nothing to a menu. */
  readonly #isOptions: boolean;

  constructor(
    readonly item: T | undefined,
    source: RecordSource<T>,
    level = 0,
  ) {
    this.#source = source;
    this.#level = level;
    this.#isOptions =
      !source.paths.label?.length &&
      hasFields(item) &&
      ('label' in item || ('type' in item && item.type === 'separator'));
  }

  get key(): unknown {
    return this.item === undefined ? this : this.#source.view.keyOf(this.item);
  }

  get value(): unknown {
    const { item } = this;
    const { reader, paths } = this.#source;
    if (item !== undefined && paths.value?.length) return reader.valueOf(item, pathAt(paths.value, this.#level));
    if (!this.#isOptions) return item;
    const value = this.read('value');
    return value === undefined ? this.text : value;
  }

  get text(): string {
    const { reader, paths } = this.#source;
    return this.item === undefined ? '' : reader.textOf(this.item, paths.label && pathAt(paths.label, this.#level));
  }

  get type(): MenuItemType {
    // A field for the tick is no use to anything but a checkbox.
    return toItemType(this.read('type') ?? (this.#source.paths.checked?.length && !this.submenu && 'checkbox'));
  }

  get disabled(): boolean {
    return this.item === undefined || !!this.read('disabled');
  }

  get checked(): boolean {
    return !!this.read('checked');
  }

  get href(): string | undefined {
    return this.readText('href');
  }

  get hasIcon(): boolean {
    return !!this.read('icon');
  }

  get submenu(): Entries<RecordEntry<T>> | undefined {
    const { children, label } = this.#source.paths;
    const items = children?.length || !label?.length ? this.read('children') : undefined;
    if (!isList<T>(items) || !items.length) return undefined;
    return { count: items.length, at: (index) => new RecordEntry<T>(items[index], this.#source, this.#level + 1) };
  }

  setChecked(checked: boolean): void {
    const { item } = this;
    const { view, fail } = this.#source;
    const path = this.#pathOf('checked') ?? 'checked';
    const target = findWriteTarget(item, path);
    try {
      if (item === undefined || !target) throw new TypeError(`"${path}" of the item "${this.text}" cannot be written.`);
      if (!this.#level) view.setValue(item, path, checked);
      else writeTo(target, checked);
    } catch (error) {
      fail(error);
    }
  }

  read(member: keyof MenuItemOptions): unknown {
    const path = this.#pathOf(member);
    return path && hasFields(this.item) ? this.#source.reader.read(this.item, path) : undefined;
  }

  readText(member: keyof MenuItemOptions): string | undefined {
    return String(this.read(member) ?? '') || undefined;
  }

  #pathOf(member: keyof MenuItemOptions): string | undefined {
    const { paths } = this.#source;
    const named = paths[member];
    if (named?.length) return pathAt(named, this.#level);
    return this.#isOptions || (member === 'children' && !paths.label?.length) ? member : undefined;
  }
}

export function recordEntries<T>(
  source: RecordSource<T>,
  items: Items<T> = source.view.snapshot,
): Entries<RecordEntry<T>> {
  return { count: items.itemCount, at: (index) => new RecordEntry(items.itemAt(index), source) };
}
