import { instantOf, zoneOf } from '../format/time-zone.js';
import { dateKindOf, dateToMillis } from './date-kind.js';

const MINUTE = 60_000;

/** A date as ISO text with no zone. An instant gives the time in `timeZone`, or on this machine, to the millisecond. */
export function toWallClock(date: Date | string, timeZone?: string): string {
  if (typeof date === 'string' && dateKindOf(date) !== 'instant') return date;
  const millis = dateToMillis(date);
  return new Date(millis + zoneOf(timeZone)(millis)).toISOString().replace(/(:00)?\.000Z$|Z$/, '');
}

/** An instant as text with the offset that `model` has. */
function inOffsetOf(model: string, millis: number): string {
  const [zone, sign, hours = '0', minutes = '0'] = /Z$|([+-])(\d\d):(\d\d)$/.exec(model) ?? ['Z'];
  const offset = (sign === '-' ? -1 : 1) * (60 * Number(hours) + Number(minutes));
  const text = new Date(millis + offset * MINUTE).toISOString().slice(0, -1);
  return (model.includes('.') ? text : text.replace(/\.000$/, '')) + zone;
}

/**
 * Gives an entered date the kind of the one that it replaces, or of `sample` where that was blank. Entering a day alone
 * keeps the time of day, and entering the same date again gives back the very same value.
 */
export function keepDateKind(
  entered: Date | string,
  before: unknown,
  sample?: unknown,
  timeZone?: string,
): Date | string {
  const isDate = (value: unknown): value is Date | string => !!dateKindOf(value);
  const model = [before, sample].find(isDate);
  if (model === undefined || !dateKindOf(entered)) return entered;
  let text = toWallClock(entered, timeZone);
  const kind = dateKindOf(model);
  // A time other than midnight has no place in a calendar date, but is not thrown away.
  if (kind === 'calendar') return text.replace(/T00:00(:00)?$/, '');
  const old = isDate(before) ? toWallClock(before, timeZone) : undefined;
  if (dateKindOf(text) === 'calendar') text += old?.slice(10) || 'T00:00';
  const isInstant = dateKindOf(entered) === 'instant' && kind === 'instant';
  if (old && (isInstant ? dateToMillis(entered) === dateToMillis(model) : dateToMillis(old) === dateToMillis(text))) {
    return model;
  }
  // It keeps its seconds and their fraction too, where it had them.
  if (kind === 'wall-clock') return text + '0000-00-00T00:00:00.000'.slice(text.length, String(model).length);
  const millis = isInstant ? dateToMillis(entered) : instantOf(dateToMillis(text), zoneOf(timeZone));
  return typeof model === 'string' ? inOffsetOf(model, millis) : new Date(millis);
}
