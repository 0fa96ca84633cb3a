import type { DateNames, Names } from './date-names.js';
import type { Fold } from './fold.js';
import type { Token } from './spec.js';

/** A field of a date or the text between two, under the names that `formatToParts` uses. */
export interface Part {
  type: string;
  value: string;
}

/** The text of each field that was found, by the type of its part. */
export type Fields = Partial<Record<string, string>>;

/** Finds the fields in folded text, if the text has the layout's shape. */
export type Layout = (text: string) => Fields | undefined;

const TYPES: Record<string, string> = {
  y: 'year',
  Q: 'quarter',
  M: 'month',
  d: 'day',
  H: 'hour',
  h: 'hour',
  m: 'minute',
  s: 'second',
  f: 'fractionalSecond',
  t: 'dayPeriod',
  g: 'era',
  z: 'offset',
  K: 'offset',
};

export const OFFSET = 'z|(?:gmt|utc)?[+-](?:[01]?\\d|2[0-3])(?::?[0-5]\\d){0,2}|gmt|utc';
// Bounded, so that no text makes the search slow.
const GAP = '[ ,./-]{0,3}';

export function patternParts(tokens: Token[]): Part[] {
  const parts: Part[] = [];
  for (const { letter, text } of tokens) {
    const type = letter === 'd' && text.length > 2 ? 'weekday' : (TYPES[letter] ?? 'literal');
    // A numeric month is told from a named one by its sample, as in the parts that Intl gives.
    const value = letter === 'M' && text.length < 3 ? '1' : text;
    const last = parts.at(-1);
    if (!letter && last?.type === type) last.value += text;
    else parts.push({ type, value });
  }
  return parts;
}

function escape(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}

function anyOf({ spellings }: Names): string {
  const names = [...spellings].sort((a, b) => b.length - a.length);
  return `(?:${names.map((name) => name.split(/[. ]+/).map(escape).join('\\.? ?')).join('|')})\\.?`;
}

/** A layout with no time of its own accepts one after the date. Words and separators between fields are optional. */
export function compileLayout(parts: Part[], names: DateNames, fold: Fold): Layout {
  const types: string[] = [];
  const has = (type: string) => parts.some((part) => part.type === type);
  const capture = (type: string, source: string) => {
    types.push(type);
    return `(${source})`;
  };
  const period = () => `${capture('dayPeriod', anyOf(names.dayPeriod))}?`;
  const isNumeric = (part?: Part) =>
    part &&
    (part.type === 'month' ? /^\d+$/.test(fold(part.value)) : /year|quarter|^day$|hour|minute|econd/.test(part.type));

  function sourceOf(part: Part, index: number): string {
    const { type, value } = part;
    const next = parts[index + 1];
    if (type === 'literal') {
      const text = fold(value);
      // A time keeps its own separator, or 3/15/25 would pass for one.
      if (/minute|econd/.test(next?.type)) return `(?: ?${escape(text)} ?|:)`;
      // A zone's name can start with a minus sign.
      if (next?.type === 'timeZoneName') return ` ?${escape(text)} ?`;
      return GAP + text.replace(/[ ,./-]*([^ ,./-]*)/g, (_, word: string) => word && `(?:${escape(word)}${GAP})?`);
    }
    if (type === 'weekday' || type === 'era') return `(?:${anyOf(names[type])})?`;
    if (type === 'dayPeriod') return ` ?${period()} ?`;
    if (type === 'offset') return `${capture(type, OFFSET)}?`;
    if (type === 'timeZoneName') return capture(type, '.+?');
    if (!isNumeric(part)) return capture(type, anyOf(names.month) + (has('day') ? '' : '|\\d\\d?(?!\\d)'));

    // With nothing between two numbers, only their widths tell where one ends.
    const touches = isNumeric(next) || next?.type === 'month';
    let digits = touches || (index && isNumeric(parts[index - 1])) ? '\\d\\d' : '\\d\\d?';
    if (/^[dHhms]$/.test(value)) digits = '\\d\\d?';
    if (type === 'fractionalSecond') digits = '\\d+';
    if (type === 'quarter') return `q?${capture(type, '0?[1-4]')}`;
    if (type === 'year') {
      // A format that starts with the year in full must not take 12/11/25 for 2012.
      const inFull = value === 'yyyy' && (touches || (!index && has('day')));
      digits = inFull ? '\\d{4}' : /^y$|^yyy$/.test(value) ? '\\d{1,4}' : touches ? '\\d\\d' : '\\d{4}|\\d\\d';
    }
    return (
      capture(type, digits) +
      (touches || next?.type === 'dayPeriod' ? '' : '(?!\\d)') +
      (type === 'day' ? '(?:st|nd|rd|th|er)?' : '')
    );
  }

  let source = `(?:(?:${anyOf(names.weekday)})${GAP})??${parts.map(sourceOf).join('')}`;
  if (!has('hour') && !has('minute')) {
    const number = (type: string) => capture(type, '\\d\\d');
    source +=
      `(?:[ ,-]{0,3}(?:t|at )?${period()} ?${capture('looseHour', '\\d\\d?')}` +
      `(?:[:.h]${number('minute')}(?:[:.]${number('second')}(?:[.,]${capture('fractionalSecond', '\\d+')})?)?)?` +
      ` ?${period()} ?(?:${capture('offset', OFFSET)}(?: \\(.+\\))?)?)?`;
  }
  const shape = new RegExp(`^${source}\\.?$`);

  return (text) => {
    const match = shape.exec(text);
    if (!match) return undefined;
    const fields: Fields = {};
    types.forEach((type, index) => (fields[type] ??= match[index + 1]));
    fields.hour ??= fields.looseHour;
    // A number by itself is not a time.
    return fields.looseHour && !fields.minute && !fields.dayPeriod ? undefined : fields;
  };
}
