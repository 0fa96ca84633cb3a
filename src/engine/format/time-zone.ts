import { dateFormat } from './intl.js';

// A "wall time" is what a clock on the wall shows, counted in milliseconds as if that clock were in UTC.

/** Gives how far a zone's clocks are ahead of UTC at an instant, in milliseconds. */
export type Zone = (instant: number) => number;

export const DAY = 864e5;

/** The offset that ends `text`, such as `GMT-8`, `+0530` or `-07:52:58`. It is 0 where there is none. */
export function readOffset(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /([+−-])(\d\d?):?(\d\d)?:?(\d\d)?$/.exec(text) ?? [];
  return (sign === '+' ? 1000 : -1000) * (+hours * 3600 + +minutes * 60 + +seconds);
}

function machineZone(instant: number): number {
  const date = new Date(instant);
  // getTimezoneOffset drops the seconds that offsets had before standard time.
  const wall = new Date(instant);
  wall.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  return wall.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds()) - instant || 0;
}

export function zoneOf(timeZone?: string): Zone {
  if (!timeZone) return machineZone;
  const intl = dateFormat('en', { timeZone, timeZoneName: 'longOffset' });
  return (instant) => readOffset(intl.format(instant));
}

/** A time that a clock change repeats is the first of the two. One that it skips moves forward. */
export function instantOf(wall: number, zone: Zone): number {
  const before = wall - zone(wall - DAY);
  const after = wall - zone(wall + DAY);
  return before + zone(before) !== wall && after + zone(after) === wall ? after : before;
}
