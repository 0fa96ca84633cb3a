import { css, html, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { format } from '../../../engine/format/index.js';
import { setAttribute } from '../../../ui/dom.js';
import { FormControl, type Problem } from '../../../ui/form/form-control.js';
import type { TemplateSource } from '../../../ui/templates/template.js';
import { dateTexts } from '../../../ui/texts/date.js';
import type { DayContext } from './calendar/calendar-grids.js';
import { CalendarPanel, type DisplayMonthDetail } from './calendar/calendar-panel.js';
import type { CalendarLevel, CalendarSelectionMode } from './calendar/calendar-state.js';
import { calendarStyles } from './calendar/calendar.styles.js';
import type { DisabledDates } from './values/date-rules.js';
import { dateOf, isoOfDay, isoOfMonth, monthOf, readSpan, type Day } from './values/days.js';
import { dateOrNull, toDateOrMonth, toRange, utcDateOf } from './values/given.js';
import { readSetting, type Surroundings } from './values/surroundings.js';
import type { Weekday } from './values/weeks.js';

const MODES = ['day', 'month', 'range'] as const;
const FORMS = { day: '2025-03-15', month: '2025-03', range: '2025-03-01/2025-03-15' };

/**
 * A calendar to pick a date, a month or a range from. Its value is ISO text: `2025-03-15`, `2025-03` or
 * `2025-03-01/2025-03-15`.
 *
 * @tag qd-calendar
 * @fires {CustomEvent<DisplayMonthDetail>} qd-display-month-changed - The user brought other months into sight.
 * @slot day - A `<template>` for the content of each day.
 * @csspart frame - The box around the calendar.
 * @csspart calendar - The titles, buttons and grids together.
 * @csspart header - The line that holds a title.
 * @csspart title - The name of a month, a year or a page of years, which is a button.
 * @csspart previous-button - The button that turns back.
 * @csspart next-button - The button that turns on.
 * @csspart grid - A grid of days, months or years.
 * @csspart weekday - The name above a column.
 * @csspart week-number - The number before a week.
 * @csspart day - A day. Also `mon` to `sun`, `today`, `selected`, `disabled`, `outside`, `in-range`, `range-start`, `range-end` and `preview`.
 * @csspart month - A month. Also `today`, `selected` and `disabled`.
 * @csspart year - A year, likewise.
 * @cssprop --qd-calendar-day-width - The width of a day.
 * @cssprop --qd-calendar-day-height - The least height of a day.
 */
export class Calendar extends FormControl<string> {
  static override styles: CSSResultGroup = [
    FormControl.styles,
    calendarStyles,
    css`
      :host {
        width: fit-content;
      }

      .frame {
        padding: calc(var(--_space) * 0.75);
        border: 1px solid var(--_border);
        border-radius: var(--_radius);
        background: var(--_background);
      }

      :host(:state(user-invalid)) .frame {
        border-color: var(--_danger);
      }
    `,
  ];

  /** What is picked. */
  @property({ attribute: 'selection-mode' }) selectionMode: CalendarSelectionMode = 'day';

  /** The earliest date or month, as ISO text. */
  @property() min?: string;

  /** The latest date or month, as ISO text. */
  @property() max?: string;

  /** Dates that cannot be chosen: a list such as `sat sun 2025-12-24`, or a function of an ISO date. */
  @property({ attribute: 'disabled-dates' }) disabledDates?: DisabledDates | null;

  /** Keeps a range from passing over disabled dates. */
  @property({ type: Boolean }) contiguous = false;

  /** The day that weeks start on, in place of the locale's. */
  @property({ attribute: 'first-weekday' }) firstWeekday?: Weekday;

  /** Shows ISO 8601 week numbers. */
  @property({ attribute: 'week-numbers', type: Boolean }) weekNumbers = false;

  /** How many months are shown, up to 12. They wrap where there is no room. */
  @property({ attribute: 'month-count', type: Number }) monthCount = 1;

  /** The content of each day, in place of a `<template slot="day">`. */
  @property({ attribute: 'day-template' }) dayTemplate?: TemplateSource<DayContext> | null;

  readonly #around: Surroundings = {
    locale: () => this.locale,
    text: this.translator(dateTexts),
    warn: (message) => this.warn(message),
    error: (error) => this.onError(error),
  };
  readonly #panel: CalendarPanel = new CalendarPanel(this, this.#around, {
    mode: () => this.#mode,
    monthCount: () => this.monthCount,
    value: () => this.value,
    pick: (value) => {
      this.edit(value);
      this.commit();
    },
    turned: (detail) => this.onDisplayMonthChanged(detail),
  });
  /** A month that code has asked for, which wins over a value set in the same breath. */
  #wantedMonth?: Day;

  /** ISO text. Setting it raises neither `input` nor `change`. */
  override get value(): string {
    // The mode may have been set since.
    return this.selectionMode === 'month' ? super.value.slice(0, 7) : super.value;
  }

  override set value(given: string | null | undefined) {
    super.value = given;
  }

  /** Whether days, months or years are shown. */
  @property() get level(): CalendarLevel {
    return this.#panel.state.level;
  }

  set level(level: CalendarLevel) {
    this.#panel.setLevel(level);
  }

  /** The first month in sight, such as `2025-03`. It follows the value, and starts at today without one. */
  @property({ attribute: 'display-month' }) get displayMonth(): string {
    this.#settle();
    return isoOfMonth(this.#panel.state.firstMonth);
  }

  set displayMonth(month: string | null | undefined) {
    const read = (given: unknown): Day | undefined => readSpan(toDateOrMonth(given))?.[0];
    this.#wantedMonth = readSetting(this.#around, 'display-month', month, read, '2025-03');
    this.requestUpdate();
  }

  /** The first day of the value, or empty text. */
  get start(): string {
    return readSpan(this.value)?.map(isoOfDay)[0] ?? '';
  }

  /** The last day of the value, or empty text. */
  get end(): string {
    return readSpan(this.value)?.map(isoOfDay)[1] ?? '';
  }

  /** Midnight in UTC, as in a native input. For a range it is a pair. */
  @property({ attribute: false }) get valueAsDate(): Date | [start: Date, end: Date] | null {
    const span = readSpan(this.value);
    if (!span) return null;
    return this.#mode === 'range' ? [dateOf(span[0]), dateOf(span[1])] : dateOf(span[0]);
  }

  set valueAsDate(given: Date | readonly [start: Date, end: Date] | null) {
    const dates = [given].flat().map(dateOrNull);
    this.value = dates
      .map((date) => (date ? utcDateOf(date) : ''))
      .join('/')
      .replace(/^\/$/, '');
  }

  /** Puts the focus on the day that the keys move. */
  override focus(options?: FocusOptions): void {
    if (this.isConnected) this.performUpdate();
    this.#panel.focus(options);
  }

  /** Raises `qd-display-month-changed`. */
  protected onDisplayMonthChanged(detail: DisplayMonthDetail): void {
    this.emit('qd-display-month-changed', detail);
  }

  protected get control(): HTMLElement | null {
    return this.#panel.element;
  }

  /** All three forms are taken in any mode, since `selection-mode` may be set after the value. */
  protected toValue(given: unknown): string {
    const read = (): string | undefined => toRange(given) || toDateOrMonth(given) || undefined;
    const value = readSetting(this.#around, 'value', given, read, FORMS[this.#mode]) ?? '';
    return this.selectionMode === 'month' ? value.slice(0, 7) : value;
  }

  protected override findProblem(): Problem | undefined {
    const { value } = this;
    const { text } = this.#around;
    if (!value) return this.required ? { flag: 'valueMissing', message: text('dateMissing') } : undefined;
    const mode = this.#mode;
    const write = (day: Day): string => format(isoOfDay(day), mode === 'month' ? 'Y' : 'd', this.locale);
    if (value.length !== FORMS[mode].length) return { flag: 'typeMismatch', message: text('dateMissing') };
    return this.#panel.rules.findProblem(value, write);
  }

  protected override submitsOnEnter(): boolean {
    return false;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.#settle();
  }

  protected renderControl(): TemplateResult {
    return html`<div class="frame" part="frame">${this.#panel.render()}</div>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.#wantedMonth = undefined;
    if (this.control) setAttribute(this.control, 'aria-label', this.accessibleName || this.#around.text('calendar'));
  }

  get #mode(): CalendarSelectionMode {
    const read = (given: unknown): CalendarSelectionMode | undefined => MODES.find((mode) => mode === given);
    return readSetting(this.#around, 'selection-mode', this.selectionMode, read, 'day, month or range') ?? 'day';
  }

  #settle(): void {
    const { state } = this.#panel;
    const wanted = this.#wantedMonth;
    this.#panel.follow();
    if (wanted !== undefined && state.firstMonth !== monthOf(wanted)) state.show(wanted);
  }
}
