import { pad } from '../../../../engine/format/date-pattern.js';
import { DAY } from '../../../../engine/format/time-zone.js';
import { modulo } from './days.js';

/** Milliseconds since midnight. */
export type Time = number;

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;

/** Reads `14:30`, `14:30:05` or `14:30:05.25`. */
export function readTime(text: string): Time | undefined {
  const match = /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,3}))?)?$/.exec(text);
  if (!match) return undefined;
  const [, hour, minute, second = '0', fraction = ''] = match;
  return (+hour * 60 + +minute) * MINUTE + +second * SECOND + +fraction.padEnd(3, '0');
}

/** The shortest text that holds the whole time. */
export function isoOfTime(time: Time): string {
  const text = new Date(modulo(time, DAY)).toISOString();
  return text.slice(11, time % SECOND ? 23 : time % MINUTE ? 19 : 16).replace(/(\.\d+?)0+$/, '$1');
}

/** The time on the machine's own clock. */
export function localTimeOf(date: Date): Time {
  const clock = [date.getHours(), date.getMinutes(), date.getSeconds()].map((field) => pad(field, 2)).join(':');
  return (readTime(clock) ?? NaN) + date.getMilliseconds();
}
