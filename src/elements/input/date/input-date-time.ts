import { css, html, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { format as write, type FormatSpec } from '../../../engine/format/index.js';
import { dateToMillis } from '../../../engine/values/date-kind.js';
import type { Problem } from '../../../ui/form/form-control.js';
import { rowStyles } from '../../../ui/list/row.styles.js';
import type { DropDown } from '../field/drop-down-field.js';
import { CALENDAR_ICON, CalendarField } from './calendar-field.js';
import { halvesOf } from './text/formats.js';
import { NO_DATE, readTypedDate, readTypedDateTime, readTypedTime } from './text/read-typed.js';
import { TimeList, timeListStyles } from './time-list.js';
import { dateOrNull, toDate, toDateTime } from './values/given.js';
import { limitMessage } from './values/surroundings.js';
import { TimeRules } from './values/time-rules.js';
import { isoOfTime, readTime } from './values/times.js';

interface Halves {
  readonly date?: string;
  readonly time?: string;
}

/**
 * A date and a time on the clock, with no zone, typed or picked. Its value is ISO text, `2025-03-15T14:30`.
 *
 * @tag qd-input-date-time
 * @csspart time-list - The list of times.
 * @csspart time - A time in the list. Also `selected`, `disabled`, and `active` where the keys are.
 */
export class InputDateTime extends CalendarField {
  static override styles: CSSResultGroup = [
    CalendarField.styles,
    rowStyles,
    timeListStyles,
    css`
      /* The list is as tall as the calendar, and adds nothing to the height itself. */
      .beside {
        flex: none;
        border-inline-start: 1px solid var(--_border);
      }

      .times {
        height: 0;
        min-height: 100%;
        overflow-y: scroll;
      }

      .times:not(:focus) .row.active:not(:hover) {
        background-image: none;
      }
    `,
  ];

  /** The seconds between valid times, counted each day from `min-time` or midnight. With none, every time is valid. */
  @property({ type: Number }) step?: number;

  /** The seconds between the times in the list. The default is `step`, or half an hour if that is under five minutes. */
  @property({ attribute: 'list-step', type: Number }) listStep?: number;

  /** The earliest time of each day, such as `09:00`. */
  @property({ attribute: 'min-time' }) minTime?: string;

  /** The latest time of each day. */
  @property({ attribute: 'max-time' }) maxTime?: string;

  readonly #list: TimeList = new TimeList(this, {
    times: () => this.#rules.listed,
    selected: () => readTime(this.#halves.time ?? ''),
    isAllowed: (time) => {
      const { date } = this.#halves;
      return !date || !this.#beyondLimits(`${date}T${isoOfTime(time)}`);
    },
    write: (time) => this.#writeTime(isoOfTime(time)),
    pick: (time) => this.#timePicked(isoOfTime(time)),
  });
  #lastRead?: { readonly text: string; readonly halves: Halves };

  /** The moment at which the machine's clock shows the value. Setting it takes that clock's reading. */
  @property({ attribute: false }) get valueAsDate(): Date | null {
    return this.value ? new Date(this.value) : null;
  }

  set valueAsDate(given: Date | null) {
    this.value = toDateTime(dateOrNull(given));
  }

  protected get dropDown(): DropDown {
    return { role: 'dialog', label: this.around.text('chooseDateTime'), icon: CALENDAR_ICON };
  }

  protected get usualFormats(): readonly FormatSpec[] {
    return this.#rules.hasSeconds ? ['G'] : ['g', 'G'];
  }

  protected override get calendarValue(): string {
    return this.#halves.date ?? '';
  }

  protected override get badInputMessage(): string {
    const { text } = this.around;
    const { date, time } = this.#halves;
    if (date) return text('dateNeedsTime', { example: this.#writeTime('14:30') });
    if (time) return text('timeNeedsDate', { example: this.writeDate(this.exampleDate) });
    return text('notADateTime', { example: this.writeInFull(`${this.exampleDate}T14:30`) });
  }

  protected toValue(given: unknown): string {
    return toDateTime(given);
  }

  protected readText(text: string): string | undefined {
    return readTypedDateTime(text, this.manner);
  }

  protected override writeDate(date: string): string {
    const text = write(date, halvesOf(this.manner.format).date, this.locale);
    return readTypedDate(text, this.manner) === date ? text : date;
  }

  protected override findProblem(): Problem | undefined {
    const { value } = this;
    if (!value) return super.findProblem();
    const flag = this.#beyondLimits(value);
    if (flag) {
      const [min, max] = [this.min, this.max].map((limit) =>
        toDateTime(limit) ? this.writeInFull(toDateTime(limit)) : toDate(limit) && this.writeDate(toDate(limit)),
      );
      return { flag, message: limitMessage(this.around, min, max) };
    }
    const [date, time] = value.split('T');
    return (
      this.calendar.rules.findProblem(date, this.writeDay) ??
      this.#rules.findProblem(readTime(time) ?? 0, (each) => this.#writeTime(isoOfTime(each)))
    );
  }

  /** A limit with a zone falls on the day that the machine's clock gives it, as a value does. */
  protected override limitDate(limit: string | undefined): string | undefined {
    return toDateTime(limit) || limit;
  }

  /** A half that is picked first is put in the field as if typed, so that the other is never made up. */
  protected override datePicked(date: string): void {
    const { time } = this.#halves;
    if (time) {
      this.edit(`${date}T${time}`);
      this.commit();
    } else this.textTyped(undefined, this.writeDate(date));
    this.#list.restart();
    void this.updateComplete.then(() => this.#list.focus());
  }

  protected override preparePopup(): void {
    super.preparePopup();
    this.#list.restart();
  }

  protected override renderPicker(): TemplateResult {
    return html`${super.renderPicker()}
      <div class="beside">${this.#list.render(this.around.text('chooseTime'), true)}</div>`;
  }

  get #rules(): TimeRules {
    const { minTime: min, maxTime: max, step, listStep } = this;
    return new TimeRules({ min, max, step, listStep }, this.around, '-time');
  }

  /** The date and the time, or the one of them that is in the text so far. */
  get #halves(): Halves {
    const [date, time] = this.value.split('T');
    if (!this.hasBadInput) return time ? { date, time } : {};
    const { text, manner } = this;
    if (this.#lastRead?.text !== text) {
      const typed = readTypedDate(text, manner);
      const format = halvesOf(manner.format).time;
      this.#lastRead = { text, halves: typed ? { date: typed } : { time: readTypedTime(text, { ...manner, format }) } };
    }
    return this.#lastRead.halves;
  }

  #beyondLimits(value: string): 'rangeUnderflow' | 'rangeOverflow' | undefined {
    const limit = (given: unknown, time: string): number =>
      dateToMillis(toDateTime(given) || `${toDate(given)}T${time}`);
    if (dateToMillis(value) < limit(this.min, '00:00')) return 'rangeUnderflow';
    return dateToMillis(value) > limit(this.max, '23:59:59.999') ? 'rangeOverflow' : undefined;
  }

  #writeTime(time: string): string {
    const format = time.length > 5 ? 'T' : halvesOf(this.manner.format).time;
    return write(NO_DATE + time, format, this.locale);
  }

  #timePicked(time: string): void {
    const { date } = this.#halves;
    if (date) return this.choose(`${date}T${time}`);
    this.textTyped(undefined, this.#writeTime(time));
    this.#list.active = readTime(time);
    this.calendar.focus();
  }
}
