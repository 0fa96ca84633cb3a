import { hasFields } from '../data/bindings.js';
import { asError } from '../data/runner.js';
import type { Field, View } from '../data/view.js';

export interface ReadableView<T> extends Pick<View<T>, 'keyOf' | 'getValue'> {
  readonly snapshot: { readonly fields: readonly Field[] };
}

export interface ReaderOptions {
  readonly locale?: string;
  /** The text of an item that cannot be read. */
  readonly errorText?: string;
  failed?(error: Error): void;
}

const USUAL_TEXT_FIELDS = ['label', 'text', 'name', 'title'];

/** Reads the items of lists, menus and trees. A getter that throws spoils its own item only. */
export class ItemReader<T> {
  readonly #view: ReadableView<T>;
  readonly #options: ReaderOptions;
  #dates?: Intl.DateTimeFormat;

  constructor(view: ReadableView<T>, options: ReaderOptions) {
    this.#view = view;
    this.#options = options;
  }

  read(item: T, path: string, fallback?: unknown): unknown {
    try {
      return this.#view.getValue(item, path);
    } catch (cause) {
      this.#options.failed?.(new Error(`Reading "${path}" of an item failed: ${asError(cause).message}`, { cause }));
      return fallback;
    }
  }

  /** A plain text, number or date is its own value, whatever the path. */
  valueOf(item: T, path: string | null | undefined): unknown {
    return path && hasFields(item) ? (this.read(item, path) ?? null) : item;
  }

  textOf(item: T, path?: string): string {
    if (!hasFields(item)) return this.format(item);
    path ??= this.usualTextPath(item);
    return path ? this.format(this.read(item, path, this.#options.errorText)) : '';
  }

  format(value: unknown): string {
    if (typeof value === 'string') return value;
    if (value instanceof Date) {
      this.#dates ??= new Intl.DateTimeFormat(this.#options.locale, { dateStyle: 'medium' });
      return Number.isNaN(value.getTime()) ? '' : this.#dates.format(value);
    }
    return hasFields(value) && !('toString' in value) ? '' : String(value ?? '');
  }

  /** The field that gives a record's text where none is named. */
  usualTextPath(item: T & object): string | undefined {
    let blank: string | undefined;
    for (const name of USUAL_TEXT_FIELDS) {
      const value = this.read(item, name, '');
      if (value === null) blank ??= name;
      else if (value !== undefined && !hasFields(value)) return name;
    }
    if (blank) return blank;
    // The view's fields come first, so that a record with a blank there does not show some other field.
    const shared = this.#view.snapshot.fields.find(({ type }) => type === 'string')?.binding;
    if (shared && this.read(item, shared, '') !== undefined) return shared;
    const names = Object.keys(item);
    return (
      names.find((name) => typeof this.read(item, name) === 'string') ??
      names.find((name) => !hasFields(this.read(item, name)))
    );
  }
}
