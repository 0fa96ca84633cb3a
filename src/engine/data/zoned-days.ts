import { DAY, zoneOf } from '../format/time-zone.js';
import { dateKindOf, dateToMillis } from '../values/date-kind.js';

/** Gives the calendar date that an instant has in a zone, and any other value as it is. */
export function daysIn(timeZone: string): (value: unknown) => unknown {
  const zone = zoneOf(timeZone);
  // Asking for an offset is slow, and on most days it is the same from start to end.
  const offsets = new Map<number, number>();
  const dates = new Map<number, string | undefined>();
  const offsetOn = (day: number) => offsets.get(day) ?? offsets.set(day, zone(day * DAY)).get(day);
  return (value) => {
    if (dateKindOf(value) !== 'instant') return value;
    const millis = dateToMillis(value);
    if (Math.abs(millis) > 8e15) return value;
    const first = Math.floor(millis / DAY);
    const offset = offsetOn(first);
    const day = Math.floor(
      (millis + (offset !== undefined && offset === offsetOn(first + 1) ? offset : zone(millis))) / DAY,
    );
    return dates.get(day) ?? dates.set(day, new Date(day * DAY).toJSON().split('T')[0]).get(day);
  };
}
