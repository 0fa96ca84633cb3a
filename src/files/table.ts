import type { DataType } from '../engine/values/data-type.js';

/** A column of a file. It serves as a field of a view and as a column of a grid. */
export interface TableColumn {
  /** The property of the items: the header, made unique and not empty. */
  readonly binding: string;
  /** The name in the file. */
  readonly header: string;
  /** Absent where the values are all blank, or in JSON mixed or nested. */
  readonly type?: DataType;
  /** Present where the file wrote percentages or money, so that they are shown as such again. */
  readonly format?: string;
}

export type ReadWarningCode =
  | 'ambiguous-date'
  | 'ambiguous-header'
  | 'ambiguous-number'
  | 'ambiguous-path'
  | 'guessed-encoding'
  | 'kept-as-text'
  | 'missing-values'
  | 'ragged-rows'
  | 'serial-dates'
  | 'skipped-row'
  | 'total-row';

/** Something that was guessed or left out. The message names the option that settles it. */
export interface ReadWarning {
  readonly code: ReadWarningCode;
  readonly message: string;
  /** The binding of the column concerned. */
  readonly column?: string;
  /** The first line concerned, from 1. */
  readonly line?: number;
}

export type TableItem = Record<string, unknown>;

/** What a file holds. */
export interface Table {
  readonly items: TableItem[];
  readonly columns: TableColumn[];
  readonly warnings: ReadWarning[];
}

/** A file that cannot be read. The message gives the cause. */
export class ReadError extends Error {
  override readonly name = 'ReadError';

  constructor(
    message: string,
    /** The line at fault, from 1, where there is one. */
    readonly line?: number,
  ) {
    super(message);
  }
}

/** Some text from a file, short enough to stand in a message. */
export function excerpt(text: string, length = 60): string {
  return `"${text.length > length ? `${text.slice(0, length)}…` : text}"`;
}
