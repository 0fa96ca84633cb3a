import { cached } from '../../../../engine/format/cache.js';
import { regionOf } from '../../../../engine/format/intl.js';
import { firstDayOf, modulo, yearOf, type Day } from './days.js';

export const WEEKDAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'] as const;

export type Weekday = (typeof WEEKDAYS)[number];

/** The regions whose week does not start on Monday, from Unicode CLDR 48, for browsers with no `getWeekInfo`. */
const REGIONS: Partial<Record<Weekday, string>> = {
  fri: 'MV',
  sat: 'AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY',
  sun:
    'AG AS BD BR BS BT BW BZ CA CO DM DO ET GT GU HK HN ID IL IN IS JM JP KE KH KR LA MH MM MO MT MX MZ NI NP PA PE ' +
    'PH PK PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW',
};

/** 0 is Sunday. */
export const weekdayOf = (day: Day): number => modulo(day + 4, 7);

export const startOfWeek = (day: Day, firstWeekday: number): Day => day - modulo(weekdayOf(day) - firstWeekday, 7);

/** Reads `sun` or `Sunday` as 0, and anything that is no weekday as -1. */
export const readWeekday = (text: string): number =>
  /^(sun|mon|tue|wed|thu|fri|sat)$|^(sun|mon|tues|wednes|thurs|fri|satur)day$/i.test(text)
    ? WEEKDAYS.findIndex((name) => text.toLowerCase().startsWith(name))
    : -1;

function findFirstWeekday(tag: string): number {
  const locale: Intl.Locale & { getWeekInfo?(): { firstDay: number } } = new Intl.Locale(tag);
  if (locale.getWeekInfo) return locale.getWeekInfo().firstDay % 7;
  const region = regionOf(locale.baseName) ?? 'ZZ';
  const index = WEEKDAYS.findIndex((name) => REGIONS[name]?.includes(region));
  return index < 0 ? 1 : index;
}

const firstWeekdays = new Map<string, number>();

export const firstWeekdayOf = (tag = navigator.language): number =>
  cached(firstWeekdays, [tag], () => findFirstWeekday(tag));

/** The ISO 8601 number of the seven days from `start`, which is that of their Thursday. */
export function weekNumberOf(start: Day): number {
  const thursday = startOfWeek(start + 6, 4);
  return Math.floor((thursday - firstDayOf(yearOf(thursday) * 12)) / 7) + 1;
}
