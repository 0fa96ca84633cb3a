import type { DataType } from '../../engine/values/data-type.js';
import { count } from '../limits.js';
import type { DateOrder, ReadOptions } from '../options.js';
import { ReadError, excerpt, type ReadWarning, type ReadWarningCode } from '../table.js';
import type { ColumnSurvey, Tally } from './column-survey.js';
import type { Conventions } from './conventions.js';
import { booleanConverter, dateConverter, numberConverter, textConverter, type Converter } from './converters.js';

/** What a column will hold, and how each cell gets there. */
export interface ColumnPlan {
  readonly type?: DataType;
  readonly format?: string;
  readonly convert: Converter;
}

export interface PlanContext {
  readonly options: ReadOptions;
  readonly conventions: Conventions;
  readonly warnings: ReadWarning[];
}

const TYPED = ['number', 'date', 'boolean'] as const;
const ORDER_NAMES: Record<DateOrder, string> = { dmy: 'day', mdy: 'month', ymd: 'year' };

/** The type that the options give a column. */
export function requestedType(binding: string, { types }: ReadOptions): DataType | undefined {
  return typeof types === 'object' && Object.hasOwn(types, binding) ? types[binding] : undefined;
}

export function checkRequestedTypes(bindings: readonly string[], { types }: ReadOptions): void {
  const unknown = typeof types === 'object' ? Object.keys(types).find((name) => !bindings.includes(name)) : undefined;
  if (unknown === undefined) return;
  const known = excerpt(bindings.join(', '), 200);
  throw new ReadError(`The types option names "${unknown}", but the file's columns are ${known}.`);
}

/** Decides a column's type. Unless one is asked for, it is text wherever a conversion would lose something. */
export function planColumn(
  binding: string,
  survey: ColumnSurvey,
  context: PlanContext,
  requested = requestedType(binding, context.options),
): ColumnPlan {
  const { options, conventions, warnings } = context;
  if (options.types === false) return { type: 'string', convert: textConverter('', true) };
  const text: ColumnPlan = { type: 'string', convert: textConverter(null, requested === 'string') };
  if (!requested && survey.filled === 0) return { convert: text.convert };
  const warn = (code: ReadWarningCode, { line }: Tally, message: string) =>
    warnings.push({ code, message: `Column ${excerpt(binding)} ${message}`, column: binding, ...(line && { line }) });

  const type = requested ?? likeliestType(survey);
  if (!requested && type === 'string' && survey.measures > 0 && survey.measures === survey.words.count) {
    warn('kept-as-text', survey.words, `is kept as text, because ${cite(survey.words)} has a unit.`);
  }
  if (type === 'string' || (!requested && type === 'number' && conventions.holdsLists(survey))) return text;
  const obstacle = requested ? undefined : findObstacle(type, survey, conventions);
  if (obstacle) {
    const [example, reason] = obstacle;
    warn('kept-as-text', example, `is kept as text, because ${cite(example)} ${reason}.`);
    return text;
  }
  const { missing } = survey;
  if (missing.count > 0) {
    const cells = missing.count === 1 ? 'one cell' : `${count(missing.count)} cells`;
    warn('missing-values', missing, `has ${cells} such as ${cite(missing)}, read as blank.`);
  }
  if (type === 'boolean') return { type, convert: booleanConverter };

  if (type === 'date') {
    const { value, guessed } = conventions.dateOrder(survey) ?? { value: options.dateOrder ?? 'dmy' };
    if (guessed) {
      const example = survey.eitherOrder.count > 0 ? survey.eitherOrder : survey.openOrder;
      const guess = `It was read with the ${ORDER_NAMES[value]} first. Set dateOrder to "dmy", "mdy" or "ymd".`;
      warn('ambiguous-date', example, `does not show the order of dates such as ${cite(example)}. ${guess}`);
    }
    return { type, convert: dateConverter(value, options.locale) };
  }

  const { value: mark, guessed } = conventions.decimalMark(survey);
  const convert = numberConverter(mark);
  if (guessed) {
    const example = survey.eitherMark;
    const guess = `${cite(example)} was read as ${convert(example.text)}. Set decimal to "." or ",".`;
    warn('ambiguous-number', example, `does not show whether its mark is for decimals or thousands. ${guess}`);
  }
  if (
    !requested &&
    /(?<![a-z])[Dd]ate\b|Date|DATE/.test(binding) &&
    survey.smallest > 20_000 &&
    survey.largest < 70_000
  ) {
    const advice = 'If they are, give it the type "date" in the types option.';
    warn(
      'serial-dates',
      survey.number,
      `has numbers such as ${cite(survey.number)}, like a spreadsheet's dates. ${advice}`,
    );
  }
  const format = formatOf(survey, Math.min(survey.decimals[mark === '.' ? 'point' : 'comma'], 20), conventions);
  return { type, ...(format && { format }), convert };
}

function cite({ text, line }: Tally): string {
  return line ? `${excerpt(text)} on line ${line}` : excerpt(text);
}

/** The type of most of the values, if none of them is a code. */
function likeliestType(survey: ColumnSurvey): DataType {
  const values = survey.filled - survey.missing.count;
  const type = TYPED.find((each) => survey[each].count > 0 && survey[each].count * 2 >= values);
  if (!type || survey.codes.count > 0) return 'string';
  return type === 'number' && survey.number.count === survey.doubtfulNumbers ? 'string' : type;
}

/** A cell that the type cannot hold, and why not. */
function findObstacle(
  type: (typeof TYPED)[number],
  survey: ColumnSurvey,
  conventions: Conventions,
): [example: Tally, reason: string] | undefined {
  const others = [survey.words, ...TYPED.filter((other) => other !== type).map((other) => survey[other])];
  const stray = others.find((tally) => tally.count > 0);
  if (stray) return [stray, `is not a ${type}`];
  if (type === 'date' && !conventions.dateOrder(survey)) {
    return [survey.against.dmy, `is in another order than ${cite(survey.against.mdy)}`];
  }
  if (type !== 'number') return undefined;
  const { tooPrecise, needsPoint, needsComma, unit, withUnit, otherUnit } = survey;
  if (tooPrecise.count > 0) return [tooPrecise, 'is more than a number can hold exactly'];
  if (needsPoint.count > 0 && needsComma.count > 0) {
    return [needsComma, `has another decimal mark than ${cite(needsPoint)}`];
  }
  if (otherUnit.count > 0) return [otherUnit, `has another unit than ${cite(withUnit)}`];
  if (unit === '%' && withUnit.count < survey.number.count) return [withUnit, 'is a percentage, and others are not'];
  if (unit && unit !== '%' && !conventions.currency(unit)) return [withUnit, 'does not show which currency it is in'];
  return undefined;
}

function formatOf({ unit, otherUnit }: ColumnSurvey, decimals: number, conventions: Conventions): string | undefined {
  if (!unit || otherUnit.count > 0) return undefined;
  if (unit === '%') return `p${decimals}`;
  const currency = conventions.currency(unit);
  return currency && `c${decimals} ${currency}`;
}
