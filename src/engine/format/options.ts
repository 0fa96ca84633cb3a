import type { DateKind } from '../values/date-kind.js';

export type IntlOptions = Intl.NumberFormatOptions & Intl.DateTimeFormatOptions;

/** A format such as `n2`, `c0 EUR`, `D` or `dd/MM/yyyy`, or the options of an `Intl` formatter. */
export type FormatSpec = string | IntlOptions;

/** Turns a value of any type into text. */
export type Formatter = (value: unknown) => string;

export interface FormatOptions {
  /** A language tag such as `de-CH`. The default is the runtime's own. */
  locale?: string;
  /** The zone that instants are shown in, such as `Asia/Tokyo`. The default is the machine's. */
  timeZone?: string;
  /** The currency of formats that name none, such as `EUR`. The default is that of the locale's region. */
  currency?: string;
}

export interface ParseOptions extends FormatOptions {
  /** The format that the text is expected in. Other plain spellings are read too. */
  format?: FormatSpec | null;
  /** The last year that a two-digit year can stand for. The default is `formatDefaults.twoDigitYearMax`. */
  twoDigitYearMax?: number;
  /** The kind of date to return, whatever the text holds. */
  dateKind?: DateKind;
}
