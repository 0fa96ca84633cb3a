/**
 * - `calendar`: ISO text with no time, `2025-03-15`.
 * - `wall-clock`: ISO text with a time and no zone, `2025-03-15T09:30`.
 * - `instant`: a `Date`, or ISO text with a zone.
 */
export type DateKind = 'calendar' | 'wall-clock' | 'instant';

const ISO_DATE = /^\d{4}-\d\d-(\d\d)(T(?:[01]\d|2[0-3]):\d\d(?::\d\d(?:\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?$/;

/**
 * A date as milliseconds since 1970, or NaN for anything else. Calendar dates and wall-clock times are read as if in
 * UTC, so that no time zone moves them.
 */
export function dateToMillis(value: unknown): number {
  if (value instanceof Date) return value.getTime();
  const match = typeof value === 'string' && ISO_DATE.exec(value);
  if (!match) return NaN;
  const [text, day, time, zone] = match;
  // Date.parse rolls 30 February over into March.
  if (day > '28' && new Date(text.slice(0, 10)).getUTCDate() !== Number(day)) return NaN;
  return Date.parse(time && !zone ? `${text}Z` : text);
}

/** The kind of a valid date, or undefined for anything else. */
export function dateKindOf(value: unknown): DateKind | undefined {
  if (Number.isNaN(dateToMillis(value))) return undefined;
  if (typeof value !== 'string') return 'instant';
  if (value.length === 10) return 'calendar';
  return ISO_DATE.exec(value)?.[3] ? 'instant' : 'wall-clock';
}
