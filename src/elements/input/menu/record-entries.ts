import { hasFields } from '../../../engine/data/bindings.js';
import type { View } from '../../../engine/data/view.js';
import { findWriteTarget, writeTo } from '../../../engine/data/write.js';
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
  items?: readonly (MenuItemOptions | string)[];
}

export type MemberPaths = Readonly<Partial<Record<keyof MenuItemOptions, string>>>;

export interface RecordSource<T> {
  readonly view: View<T>;
  readonly paths: MemberPaths;
  fail(error: unknown): void;
}

/** The records of a submenu are taken to be of the same kind as their parent. */
const isList = <T>(value: unknown): value is readonly T[] => Array.isArray(value);

export const isRecordEntry = <T = unknown>(entry: Entry | undefined): entry is RecordEntry<T> =>
  entry instanceof RecordEntry;

export class RecordEntry<T> implements Entry {
  readonly #source: RecordSource<T>;
  readonly #isInView: boolean;

  constructor(
    readonly item: T | undefined,
    source: RecordSource<T>,
    isInView: boolean,
  ) {
    this.#source = source;
    this.#isInView = isInView;
  }

  get key(): unknown {
    return this.item === undefined ? this : this.#source.view.keyOf(this.item);
  }

  get value(): unknown {
    const { paths } = this.#source;
    if (!hasFields(this.item) || (paths.label && !paths.value)) return this.item;
    const value = this.read('value');
    return value === undefined && !paths.value ? this.text : value;
  }

  get text(): string {
    return String((hasFields(this.item) ? this.read('label') : this.item) ?? '');
  }

  get type(): MenuItemType {
    // A field for the tick is no use to anything but a checkbox.
    return toItemType(this.read('type') ?? (this.#source.paths.checked && !this.submenu && 'checkbox'));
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
    const items = this.read('items');
    if (!isList<T>(items) || !items.length) return undefined;
    return { count: items.length, at: (index) => new RecordEntry<T>(items[index], this.#source, false) };
  }

  setChecked(checked: boolean): void {
    const { item } = this;
    const { view, paths, fail } = this.#source;
    const path = paths.checked || 'checked';
    const target = findWriteTarget(item, path);
    try {
      if (item === undefined || !target) throw new TypeError(`"${path}" of the item "${this.text}" cannot be written.`);
      if (this.#isInView && view.setValue) view.setValue(item, path, checked);
      else writeTo(target, checked);
    } catch (error) {
      fail(error);
    }
  }

  /** Business records may well have a `type` or `items` of their own, so a path for the label ends the defaults. */
  read(member: keyof MenuItemOptions): unknown {
    const { view, paths, fail } = this.#source;
    const path = paths[member] || (paths.label ? undefined : member);
    try {
      return path && hasFields(this.item) ? view.getValue(this.item, path) : undefined;
    } catch (error) {
      fail(error);
      return undefined;
    }
  }

  readText(member: keyof MenuItemOptions): string | undefined {
    return String(this.read(member) ?? '') || undefined;
  }
}

export function recordEntries<T>(source: RecordSource<T>): Entries<RecordEntry<T>> {
  const { snapshot } = source.view;
  return { count: snapshot.itemCount, at: (index) => new RecordEntry(snapshot.itemAt(index), source, true) };
}
