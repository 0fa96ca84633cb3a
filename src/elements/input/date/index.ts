import { define } from '../../../ui/define.js';
import { Calendar } from './calendar.js';
import { InputDateRange } from './input-date-range.js';
import { InputDateTime } from './input-date-time.js';
import { InputDate } from './input-date.js';
import { InputTime } from './input-time.js';

define('qd-calendar', Calendar);
define('qd-input-date', InputDate);
define('qd-input-time', InputTime);
define('qd-input-date-time', InputDateTime);
define('qd-input-date-range', InputDateRange);

export { setMessages, type Messages } from '../../../ui/messages.js';
export type { ErrorDetail } from '../../../ui/quadrille-element.js';
export type { OpenDetail, OpenReason } from '../../../ui/popup/open-state.js';
export { registerFunction, type ExpressionFunction, type FunctionScope } from '../../../engine/expression/functions.js';
export type { Template, TemplateInstance, TemplateSource } from '../../../ui/templates/template.js';
export { Calendar, InputDate, InputDateRange, InputDateTime, InputTime };
export type { DayContext } from './calendar/calendar-grids.js';
export type { DisplayMonthDetail } from './calendar/calendar-panel.js';
export type { CalendarLevel, CalendarSelectionMode } from './calendar/calendar-state.js';
export type { DisabledDates } from './values/date-rules.js';
export type { DateRangePreset, DateRangePresets } from './values/presets.js';
export type { Weekday } from './values/weeks.js';

declare global {
  interface HTMLElementTagNameMap {
    'qd-calendar': Calendar;
    'qd-input-date': InputDate;
    'qd-input-time': InputTime;
    'qd-input-date-time': InputDateTime;
    'qd-input-date-range': InputDateRange;
  }
}
