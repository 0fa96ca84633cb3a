/** The text that a cell shows for a value. */
export type Label = (value: unknown, item: unknown) => string;

const MAX_REMEMBERED = 50_000;
const HOUR = 3_600_000;

/** A format that throws spoils its own cell, and must not fail the whole search. */
export const guarded =
  (label: Label): Label =>
  (value, item) => {
    try {
      return label(value, item);
    } catch {
      return '';
    }
  };

/** Writes each value once, for a label that does not need the record. It steps aside for a field with too many. */
export function remembered(label: Label): Label {
  const texts = new Map<unknown, string>();
  /** Null for an hour whose ends read differently. */
  const hours = new Map<number, string | null>();

  function textOfHour(hour: number): string | null {
    let text = hours.get(hour);
    if (text === undefined && hours.size < MAX_REMEMBERED) {
      const [first, last] = [0, HOUR - 1].map((millis) => label(new Date(hour * HOUR + millis), undefined));
      hours.set(hour, (text = first === last ? first : null));
    }
    return text ?? null;
  }

  return (value, item) => {
    // Instants are all different, but mostly shown as their day.
    if (value instanceof Date) return textOfHour(Math.floor(value.getTime() / HOUR)) ?? label(value, item);
    if (typeof value === 'object' || texts.size === MAX_REMEMBERED) return label(value, item);
    let text = texts.get(value);
    if (text === undefined) texts.set(value, (text = label(value, item)));
    return text;
  };
}
