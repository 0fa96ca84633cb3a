import { css, html, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { TemplateSource } from '../../../ui/templates/template.js';
import type { DayContext } from './calendar/calendar-grids.js';
import { CalendarPanel, type DisplayMonthDetail } from './calendar/calendar-panel.js';
import type { CalendarLevel, CalendarSelectionMode } from './calendar/calendar-state.js';
import { calendarStyles } from './calendar/calendar.styles.js';
import { MomentField } from './moment-field.js';
import type { DisabledDates } from './values/date-rules.js';
import { isoOfDay, today, yearOf } from './values/days.js';
import type { Weekday } from './values/weeks.js';

export const CALENDAR_ICON =
  'M4 3.25h8A1.75 1.75 0 0 1 13.75 5v7A1.75 1.75 0 0 1 12 13.75H4A1.75 1.75 0 0 1 2.25 12V5A1.75 1.75 0 0 1 4 3.25M2.5 6.75h11M5.25 1.75v2.5m5.5-2.5v2.5';

/** What a popup leaves free of the window's width, its own edges included. */
const MARGINS = 18;

/**
 * A field with a calendar in its popup.
 *
 * @fires {CustomEvent<DisplayMonthDetail>} qd-display-month-changed - The user brought other months into sight.
 * @slot day - A `<template>` for the content of each day.
 * @csspart calendar - The calendar's titles, buttons and grids together.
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
export abstract class CalendarField extends MomentField {
  static override styles: CSSResultGroup = [
    MomentField.styles,
    calendarStyles,
    css`
      .picker {
        display: flex;
        flex: none;
        width: max-content;
      }

      .picker.narrow {
        max-width: 100%;
      }

      .calendar {
        margin: calc(var(--_space) * 0.75);
      }
    `,
  ];

  /** Dates that cannot be chosen: a list such as `sat sun 2025-12-24`, or a function of an ISO date. */
  @property({ attribute: 'disabled-dates' }) disabledDates?: DisabledDates | null;

  /** The day that weeks start on, in place of the locale's. */
  @property({ attribute: 'first-weekday' }) firstWeekday?: Weekday;

  /** Shows ISO 8601 week numbers. */
  @property({ attribute: 'week-numbers', type: Boolean }) weekNumbers = false;

  /** How many months are shown where there is room. */
  @property({ attribute: 'month-count', type: Number }) monthCount = 1;

  /** Whether the calendar opens on days, months or years. */
  @property() level: CalendarLevel = 'day';

  /** The content of each day, in place of a `<template slot="day">`. */
  @property({ attribute: 'day-template' }) dayTemplate?: TemplateSource<DayContext> | null;

  /** @internal */
  protected readonly calendar: CalendarPanel = new CalendarPanel(this, this.around, {
    mode: () => this.calendarMode,
    monthCount: () => this.monthCount - this.#shortfall,
    limitDate: (limit) => this.limitDate(limit),
    value: () => this.calendarValue,
    pick: (value) => this.datePicked(value),
    turned: (detail) => this.onDisplayMonthChanged(detail),
  });
  /** How many times the popup has had to give way: a month each time, and last of all its layout. */
  #shortfall = 0;
  #windowWidth = 0;
  #isPrepared = false;

  protected get calendarMode(): CalendarSelectionMode {
    return 'day';
  }

  /** What the calendar marks. */
  protected get calendarValue(): string {
    return this.value;
  }

  /** A date to show in messages. Its day cannot be taken for a month. */
  protected get exampleDate(): string {
    return `${yearOf(today())}-03-15`;
  }

  /** The date that the calendar takes `min` or `max` for. */
  protected limitDate(limit: string | undefined): string | undefined {
    return limit;
  }

  protected datePicked(value: string): void {
    this.choose(value);
  }

  /** Called before the popup is first drawn, each time that it opens. */
  protected preparePopup(): void {
    this.calendar.setLevel(this.level);
    this.calendar.restart();
  }

  /** The calendar, and whatever stands beside it. */
  protected renderPicker(): unknown {
    return this.calendar.render();
  }

  /** @internal */
  protected readonly writeDay = (day: number): string => this.writeDate(isoOfDay(day));

  /** A date for a message. */
  protected writeDate(date: string): string {
    return this.writeInFull(date);
  }

  /** Raises `qd-display-month-changed`. */
  protected onDisplayMonthChanged(detail: DisplayMonthDetail): void {
    this.emit('qd-display-month-changed', detail);
  }

  protected override keyPressed(event: KeyboardEvent): void {
    if (event.key === 'Enter') this.setOpen(false, 'choice');
    super.keyPressed(event);
  }

  protected renderPopup(): TemplateResult {
    return html`<div class="picker ${this.#isNarrow ? 'narrow' : ''}">${this.renderPicker()}</div>`;
  }

  protected override popupShown(): void {
    this.calendar.focus({ preventScroll: true });
  }

  protected override popupPlaced(): void {
    if (this.#windowWidth !== document.documentElement.clientWidth) this.requestUpdate();
  }

  protected override popupHidden(): void {
    this.#isPrepared = false;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (!this.open) return;
    const { clientWidth } = document.documentElement;
    if (!this.#isPrepared || clientWidth !== this.#windowWidth) this.#shortfall = 0;
    if (!this.#isPrepared) this.preparePopup();
    this.#windowWidth = clientWidth;
    this.#isPrepared = true;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const width = this.popup?.querySelector('.picker')?.getBoundingClientRect().width ?? 0;
    if (!width || this.#isNarrow || width <= this.#windowWidth - MARGINS) return;
    this.#shortfall++;
    queueMicrotask(() => this.requestUpdate());
  }

  get #isNarrow(): boolean {
    return this.#shortfall >= (this.monthCount || 1);
  }
}
