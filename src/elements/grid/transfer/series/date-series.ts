import { DAY } from '../../../../engine/format/time-zone.js';
import { dateKindOf, dateToMillis } from '../../../../engine/values/date-kind.js';
import { toWallClock } from '../../../../engine/values/keep-date-kind.js';

type DateAt = (position: number) => Date | string;

const HOUR = DAY / 24;

/** The one difference between neighbours, if there is one. */
export function stepOf(numbers: readonly number[]): number | undefined {
  const step = numbers[1] - numbers[0];
  return numbers.every((number, index) => number === numbers[0] + index * step) ? step : undefined;
}

const monthOf = (wall: Date): number => wall.getUTCFullYear() * 12 + wall.getUTCMonth();
const daysIn = (month: number): number => new Date(new Date(0).setUTCFullYear(0, month + 1, 0)).getUTCDate();
const timeOf = (wall: Date): number => ((+wall % DAY) + DAY) % DAY;

/**
 * Continues dates by a number of months where they keep their day or are all month ends, and else by a length of time.
 * A lone date goes on by the least of a day, a month, a year and an hour that `show` lets be seen.
 */
export function dateSeries(
  seeds: readonly (Date | string)[],
  timeZone: string | undefined,
  show: (date: Date | string) => string,
): DateAt | undefined {
  // Days are counted on the wall clock, so that a change to summer time does not move the hour.
  const walls = seeds.map((seed) => new Date(dateToMillis(toWallClock(seed, timeZone))));
  const [first] = walls;
  const kind = dateKindOf(seeds[0]);
  const write = (wall: number): string =>
    new Date(wall).toJSON()?.replace(kind === 'calendar' ? /T.*/ : /(:00)?\.000Z$|Z$/, '') ?? '';
  const byTime =
    (step: number): DateAt =>
    (position) =>
      kind === 'instant' && step % DAY
        ? new Date(dateToMillis(seeds[0]) + position * step)
        : write(+first + position * step);
  const byMonths =
    (step: number, day: number): DateAt =>
    (position) => {
      const month = monthOf(first) + position * step;
      return write(new Date(first).setUTCFullYear(0, month, Math.min(day, daysIn(month))));
    };

  const days = walls.map((wall) => wall.getUTCDate());
  if (seeds.length === 1) {
    const ways = [byTime(DAY), byMonths(1, days[0]), byMonths(12, days[0]), byTime(HOUR)];
    return ways.find((way) => show(way(0)) !== show(way(1)) && show(way(1)) !== show(way(2))) ?? ways[0];
  }
  const months = walls.every((wall) => timeOf(wall) === timeOf(first)) && stepOf(walls.map(monthOf));
  if (months) {
    const fits = (day: number): boolean =>
      walls.every((wall, index) => days[index] === Math.min(day, daysIn(monthOf(wall))));
    const latest = days.reduce((most, day) => Math.max(most, day));
    // 28 February of each year is that day, and not the end of the month.
    const day = (months % 12 ? [31, latest] : [latest]).find(fits);
    if (day) return byMonths(months, day);
  }
  const onClock = stepOf(walls.map(Number));
  const step = onClock !== undefined && onClock % DAY === 0 ? onClock : stepOf(seeds.map(dateToMillis));
  return step === undefined ? undefined : byTime(step);
}
