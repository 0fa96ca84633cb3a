import { css, html, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { FormatSpec } from '../../../engine/format/index.js';
import type { Problem } from '../../../ui/form/form-control.js';
import type { DropDown } from '../field/drop-down-field.js';
import { CALENDAR_ICON, CalendarField } from './calendar-field.js';
import { MONTH_IN_DIGITS, readTypedDate, readTypedDateTime, readTypedMonth } from './text/read-typed.js';
import { dateOf, isoOfDay, readSpan, today } from './values/days.js';
import { dateOrNull, toDateOrMonth, utcDateOf } from './values/given.js';
import { readSetting } from './values/surroundings.js';

const MODES = ['day', 'month'] as const;

/**
 * A date, typed or picked from a calendar. Its value is ISO text, `2025-03-15`, or `2025-03` for a month.
 *
 * @tag qd-input-date
 * @csspart today-button - The button below the calendar that picks today.
 */
export class InputDate extends CalendarField {
  static override styles: CSSResultGroup = [
    CalendarField.styles,
    css`
      .footer {
        display: grid;
        padding: 4px;
        border-top: 1px solid var(--_border);
      }

      .footer .quiet:enabled {
        color: var(--_accent);
        font-weight: 500;
      }
    `,
  ];

  /** Whether the value is a day or a month. */
  @property({ attribute: 'selection-mode' }) selectionMode: 'day' | 'month' = 'day';

  /** ISO text. Setting it raises neither `input` nor `change`. */
  override get value(): string {
    // The mode may have been set since.
    return this.#fit(super.value);
  }

  override set value(given: string | null | undefined) {
    super.value = given;
  }

  /** Midnight in UTC, as in a native input: read it with `getUTCDate`, and make one with `Date.UTC`. */
  @property({ attribute: false }) get valueAsDate(): Date | null {
    const span = readSpan(this.value);
    return span ? dateOf(span[0]) : null;
  }

  set valueAsDate(given: Date | null) {
    const date = dateOrNull(given);
    this.value = date && utcDateOf(date);
  }

  protected override get calendarMode(): 'day' | 'month' {
    const read = (given: unknown): 'day' | 'month' | undefined => MODES.find((mode) => mode === given);
    return readSetting(this.around, 'selection-mode', this.selectionMode, read, 'day or month') ?? 'day';
  }

  protected get dropDown(): DropDown {
    return {
      role: 'dialog',
      label: this.around.text(this.#isMonth ? 'chooseMonth' : 'chooseDate'),
      icon: CALENDAR_ICON,
    };
  }

  protected get usualFormats(): readonly FormatSpec[] {
    return [this.#isMonth ? 'Y' : 'd'];
  }

  protected override get typedFormat(): FormatSpec {
    return this.#isMonth && !this.format ? MONTH_IN_DIGITS : super.typedFormat;
  }

  protected override get badInputMessage(): string {
    const { text } = this.around;
    if (!this.#isMonth && readTypedDateTime(this.text, this.manner)) return text('dateHasTime');
    return text(this.#isMonth ? 'notAMonth' : 'notADate', { example: this.writeDate(this.exampleDate) });
  }

  /** A month is taken in either mode, since `selection-mode` may be set after the value. */
  protected toValue(given: unknown): string {
    return this.#fit(toDateOrMonth(given));
  }

  protected readText(text: string): string | undefined {
    return (this.#isMonth ? readTypedMonth : readTypedDate)(text, this.manner);
  }

  protected override writeValue(value: string, format?: FormatSpec): string {
    return super.writeValue(format && value.length === 7 ? `${value}-01` : value, format);
  }

  protected override writeDate(date: string): string {
    return super.writeDate(this.#fit(date));
  }

  protected override findProblem(): Problem | undefined {
    const { value } = this;
    if (!value) return super.findProblem();
    if (this.#isMonth !== (value.length === 7)) return { flag: 'typeMismatch', message: this.badInputMessage };
    return this.calendar.rules.findProblem(value, this.writeDay);
  }

  protected override renderPopup(): TemplateResult {
    const now = (): string => this.#fit(isoOfDay(today()));
    return html`${super.renderPopup()}
      <div class="footer">
        <button
          type="button"
          class="quiet"
          part="today-button"
          ?disabled=${!!this.calendar.rules.findProblem(now(), String)}
          @click=${() => this.choose(now())}
        >
          ${this.around.text(this.#isMonth ? 'thisMonth' : 'today')}
        </button>
      </div>`;
  }

  get #isMonth(): boolean {
    return this.calendarMode === 'month';
  }

  #fit(date: string): string {
    return this.#isMonth ? date.slice(0, 7) : date;
  }
}
