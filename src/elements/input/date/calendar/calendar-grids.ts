import { html, nothing, type TemplateResult } from 'lit';
import { format } from '../../../../engine/format/index.js';
import { dateFormat, localizer } from '../../../../engine/format/intl.js';
import {
  dateOf,
  FIRST_DAY,
  isoOfDay,
  isoOfMonth,
  LAST_DAY,
  spanOfMonths,
  today,
  type Day,
  type Month,
  type Span,
} from '../values/days.js';
import type { Surroundings } from '../values/surroundings.js';
import { startOfWeek, weekdayOf, WEEKDAYS, weekNumberOf } from '../values/weeks.js';
import { PAGES, type CalendarSetup, type CalendarState } from './calendar-state.js';

/** What a day template can read. */
export interface DayContext {
  /** Such as `2025-03-15`. */
  readonly date: string;
  /** The day of the month. */
  readonly day: number;
  /** The day of the month in the locale's digits. */
  readonly text: string;
  readonly weekday: (typeof WEEKDAYS)[number];
  readonly today: boolean;
  readonly selected: boolean;
  readonly disabled: boolean;
  /** Whether the day belongs to the month before or after the one shown. */
  readonly outside: boolean;
}

/** All that a grid is drawn from. */
export interface Scene extends CalendarSetup {
  readonly state: CalendarState;
  readonly around: Surroundings;
  readonly weekNumbers: boolean;
  readonly isDisabled: boolean;
  readonly isReadonly: boolean;
  readonly renderDay?: (context: DayContext) => unknown;
}

/** Every month is drawn with as many weeks as the longest has, so that the height never changes. */
const WEEKS = 6;
const BLANK = html`<div class="blank" role="gridcell"></div>`;

const times = <T>(length: number, make: (index: number) => T): T[] => Array.from({ length }, (_, index) => make(index));
const holds = (span: Span | undefined, day: Day): boolean => !!span && day >= span[0] && day <= span[1];
const partsOf = (name: string, states: Record<string, boolean>): string =>
  [name, ...Object.keys(states).filter((state) => states[state])].join(' ');

export const monthTitle = (month: Month, locale?: string): string =>
  format(`${isoOfMonth(month)}-01`, 'Y', locale).replace(/(?<!\d)0+(?=\d)/, '');

export const yearTitle = (month: Month, locale?: string): string => localizer(locale)(String(Math.floor(month / 12)));

/** A weekday's short name, or its initial in languages where even that is long. */
function renderWeekdays({ firstWeekday, weekNumbers, around }: Scene): TemplateResult {
  const names = (weekday: 'long' | 'short' | 'narrow'): string[] =>
    times(7, (index) => dateFormat(around.locale(), { weekday }).format(dateOf(startOfWeek(0, firstWeekday) + index)));
  const short = names('short').map((name) => name.replace(/\.$/, ''));
  const shown = short.some((name) => name.replace(/\p{M}/gu, '').length > 3) ? names('narrow') : short;
  return html`<div class="week names" role="row">
    ${weekNumbers ? html`<div class="week-number" role="columnheader"><span class="unseen">${around.text('weekHeader')}</span></div>` : nothing}
    ${names('long').map(
      (name, index) => html`<div part="weekday" role="columnheader" aria-label=${name}>${shown[index]}</div>`,
    )}
  </div>`;
}

export function renderDays(scene: Scene, month: Month): TemplateResult {
  const { state, around, mode, renderDay } = scene;
  const { cursor, preview } = state;
  const locale = around.locale();
  const localize = localizer(locale);
  const inMonth = spanOfMonths(month);
  const marked = preview ?? scene.selected;
  const now = today();
  const isInUse = state.level === 'day';
  // Beside another month, the days around this one would be there twice.
  const drawn: Span = scene.monthCount > 1 ? inMonth : [FIRST_DAY, LAST_DAY];

  const renderCell = (day: Day): TemplateResult => {
    if (!holds(drawn, day)) return BLANK;
    const date = isoOfDay(day);
    const number = Number(date.slice(8));
    const isMarked = holds(marked, day);
    const isRange = isMarked && mode === 'range';
    const context: DayContext = {
      date,
      day: number,
      text: localize(String(number)),
      weekday: WEEKDAYS[weekdayOf(day)],
      today: day === now,
      selected: preview ? day === state.anchor?.day : isMarked,
      disabled: !state.allows([day, day]),
      outside: !holds(inMonth, day),
    };
    const { selected, disabled, outside } = context;
    const parts = partsOf(`day ${context.weekday}`, {
      today: context.today,
      selected,
      disabled,
      outside,
      'in-range': isRange,
      'range-start': isRange && day === marked?.[0],
      'range-end': isRange && day === marked?.[1],
      preview: isMarked && !!preview,
    });
    const name = format(date, 'D', locale);
    // A label would hide a template's content from screen readers.
    return html`<div
      class="cell ${parts}"
      part=${parts}
      role="gridcell"
      data-date=${date}
      tabindex=${scene.isDisabled || !isInUse ? nothing : day === cursor ? 0 : -1}
      aria-label=${renderDay ? nothing : name}
      aria-selected=${selected}
      aria-disabled=${disabled || scene.isDisabled ? 'true' : nothing}
      aria-current=${context.today ? 'date' : nothing}
    >
      ${renderDay ? html`<span class="unseen">${name}</span>${renderDay(context)}` : context.text}
    </div>`;
  };

  const renderWeek = (start: Day): TemplateResult => {
    const number = weekNumberOf(start);
    const isBlank = start > drawn[1];
    return html`<div class="week" role="row" aria-hidden=${isBlank ? 'true' : nothing}>
      ${
        scene.weekNumbers && !isBlank
          ? html`<div
              class="week-number"
              part="week-number"
              role="rowheader"
              aria-label=${around.text('weekNumber', { number })}
            >
              ${localize(String(number))}
            </div>`
          : nothing
      }
      ${times(7, (index) => renderCell(start + index))}
    </div>`;
  };

  const first = startOfWeek(inMonth[0], scene.firstWeekday);
  return html`<div
    class="days"
    part="grid"
    role="grid"
    aria-label=${monthTitle(month, locale)}
    aria-multiselectable=${mode === 'range' ? 'true' : nothing}
    aria-readonly=${scene.isReadonly ? 'true' : nothing}
  >
    ${renderWeekdays(scene)}${times(WEEKS, (week) => renderWeek(first + 7 * week))}
  </div>`;
}

/** The months of a year, or a page of years. */
export function renderPeriods(scene: Scene, level: 'month' | 'year', title: string): TemplateResult {
  const { state, selected } = scene;
  const { columns, cells, months } = PAGES[level];
  const locale = scene.around.locale();
  const { first } = state.page;

  const renderCell = (month: Month): TemplateResult => {
    const span = spanOfMonths(month, months);
    if (span[0] < FIRST_DAY) return BLANK;
    const states = {
      today: holds(span, today()),
      selected: !!selected && selected[0] <= span[1] && selected[1] >= span[0],
      disabled: !state.allows(span),
    };
    const parts = partsOf(level, states);
    const isMonth = level === 'month';
    return html`<div
      class="cell ${parts}"
      part=${parts}
      role="gridcell"
      data-date=${isoOfDay(span[0])}
      tabindex=${scene.isDisabled ? nothing : holds(span, state.cursor) ? 0 : -1}
      aria-selected=${states.selected}
      aria-disabled=${states.disabled || scene.isDisabled ? 'true' : nothing}
      aria-current=${states.today ? 'date' : nothing}
    >
      ${isMonth ? dateFormat(locale, { month: 'short' }).format(dateOf(span[0])) : yearTitle(month, locale)}
    </div>`;
  };

  return html`<div class="periods" part="grid" role="grid" aria-label=${title}>
    ${times(
      cells / columns,
      (row) =>
        html`<div role="row">
          ${times(columns, (column) => renderCell(first + (row * columns + column) * months))}
        </div>`,
    )}
  </div>`;
}
