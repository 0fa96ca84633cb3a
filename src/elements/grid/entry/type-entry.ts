import type { FormatSpec } from '../../../engine/format/index.js';

/** How a column writes its values. */
export interface Spelling {
  readonly format?: FormatSpec;
  readonly locale?: string;
  readonly timeZone?: string;
}

/** Reads and writes the values of one type. `like` is the cell's value or, where that is blank, another of its column. */
export interface TypeEntry {
  /** Null for blank text, and undefined for text that is not of the type. */
  read(text: string, before: unknown, like: unknown): unknown;
  /** True where the format is sure to show the two differently. It is far quicker than formatting one. */
  looksOther(value: unknown, before: unknown): boolean;
  /** Text that `read` turns back into the value. */
  write(value: unknown, shown: string): string;
}
