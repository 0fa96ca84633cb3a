import { languageOf } from '../language.js';

export interface Report {
  warn(message: string): void;
  error(error: Error): void;
}

/** Messages can hold a record's data, so there may be no end to the distinct ones. */
const REMEMBERED_MESSAGES = 1000;

/** What templates know of the element they draw for: its language, and where to report. Nothing is reported twice. */
export class Environment {
  locale: string | undefined;
  readonly #report: Report;
  readonly #reported = new Set<string>();

  constructor(
    readonly host: HTMLElement,
    report: Report,
  ) {
    this.#report = report;
  }

  /** Follows the nearest `lang` attribute, and tells whether the language changed. */
  readLanguage(): boolean {
    const before = this.locale;
    this.locale = languageOf(this.host);
    return this.locale !== before;
  }

  warn(message: string): void {
    if (this.#isNew(`warn ${message}`)) this.#report.warn(message);
  }

  fail(thrown: unknown): Error {
    const message = typeof thrown === 'string' ? thrown : 'A template threw something that is not an Error.';
    const error = thrown instanceof Error ? thrown : new Error(message, { cause: thrown });
    if (this.#isNew(`fail ${error.message}`)) this.#report.error(error);
    return error;
  }

  #isNew(entry: string): boolean {
    if (this.#reported.has(entry)) return false;
    if (this.#reported.size >= REMEMBERED_MESSAGES) this.#reported.clear();
    this.#reported.add(entry);
    return true;
  }
}
