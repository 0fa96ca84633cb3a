import { listOfPaths, type LevelPaths } from '../../engine/items/level-paths.js';
import type { Task } from '../../engine/tasks/task.js';
import type { DataType } from '../../engine/values/data-type.js';
import { bindingsFor, blankItem, isItem } from '../cells/bindings.js';
import {
  checkRequestedTypes,
  planColumn,
  requestedType,
  type ColumnPlan,
  type PlanContext,
} from '../cells/column-plan.js';
import { ColumnSurvey } from '../cells/column-survey.js';
import { Conventions } from '../cells/conventions.js';
import { checkTableSize } from '../limits.js';
import { progressBetween, type ReadOptions } from '../options.js';
import { ReadError, excerpt, type Table, type TableColumn, type TableItem } from '../table.js';
import type { FileText } from '../text/decode.js';
import { TEXT_PROGRESS } from '../text/read-text.js';
import { findRecords } from './find-records.js';
import { JsonParser } from './json-parser.js';
import { isTreeRoot, withNested } from './nested-records.js';

export interface JsonReadOptions extends ReadOptions {
  /** Where the records are in an object, such as `result.rows`. A dot means the object itself. */
  readonly path?: string;
  /** Where records hold their children, which are then read as the records are. */
  readonly childItemsPath?: LevelPaths;
}

/** What the values under one name are. */
interface Property {
  /** One bit for each of `KINDS` that occurs, and the next for objects. */
  kinds: number;
  readonly strings: ColumnSurvey;
}

const KINDS: readonly DataType[] = ['string', 'number', 'boolean'];
const [STRINGS, NUMBERS, BOOLEANS, OBJECTS] = [1, 2, 4, 8];
const PARSE_PROGRESS = 0.8;
const BATCH = 128;

/** Reads JSON, or with `isLines` JSON Lines. Values stay as JSON has them, except that columns of dates become ISO text. */
export function* parseJson(text: FileText, options: JsonReadOptions, isLines: boolean): Task<Table> {
  const warnings = [...text.warnings];
  const parser = new JsonParser(text.chunks);
  let values: unknown[];
  try {
    values = yield* parser.run(progressBetween(TEXT_PROGRESS, PARSE_PROGRESS, options.onProgress));
  } catch (error) {
    // In Shift JIS and Big5, half of a letter can be a backslash.
    if (!(error instanceof ReadError) || !warnings.some(({ code }) => code === 'guessed-encoding')) throw error;
    throw new ReadError(`${error.message} The file is not UTF-8, so the encoding option may be needed.`, error.line);
  }
  if (values.length === 0 && !isLines) throw new ReadError('The file is empty, which is not valid JSON.');
  const isOneValue = values.length === 1 && (!isLines || Array.isArray(values[0]));
  const childPaths = listOfPaths(options.childItemsPath);
  const isWrapped = isOneValue && (options.path || !isTreeRoot(values[0], childPaths));
  const roots = yield* toItems(isWrapped ? yield* findRecords(values[0], options.path, warnings) : values);
  const items = childPaths.length ? yield* withNested(roots, childPaths) : roots;

  const properties = yield* surveyItems(items, options.locale);
  if (items.length > 0) checkRequestedTypes([...properties.keys()], options);
  const surveys = [...properties.values()].map(({ strings }) => strings);
  const context = { options, warnings, conventions: new Conventions(surveys, options, undefined) };
  const columns: TableColumn[] = [];
  const conversions: [binding: string, plan: ColumnPlan][] = [];
  for (const [binding, property] of properties) {
    const plan = planProperty(binding, property, parser.longIntegerKeys.has(binding), context);
    if (plan) conversions.push([binding, plan]);
    const type = plan ? plan.type : KINDS.find((_, bit) => property.kinds === 1 << bit);
    columns.push({ binding, header: binding, ...(type && { type }), ...(plan?.format && { format: plan.format }) });
    yield;
  }

  const report = progressBetween(PARSE_PROGRESS, 1, options.onProgress);
  for (let index = 0; index < items.length && conversions.length > 0; index++) {
    for (const [binding, plan] of conversions) convertValue(items[index], binding, plan, index);
    if (index % BATCH > 0) continue;
    report(index / items.length);
    yield;
  }
  report(1);
  return { items: roots, columns, warnings };
}

/** Objects are items as they are. Arrays are rows, under a header if the first holds only names. Others are one column. */
function* toItems(records: readonly unknown[]): Task<TableItem[]> {
  checkTableSize(records.length, 1);
  const first = records.find((record) => record !== null);
  const shapeOf = (record: unknown) => (Array.isArray(record) ? 'an array' : isItem(record) ? 'an object' : 'a value');
  const names: unknown[] = Array.isArray(first) ? first : [];
  const hasHeader = names.length > 0 && names.every((name) => typeof name === 'string');
  const bindings = bindingsFor(names.map((name) => (hasHeader ? String(name) : '')));
  const blank = blankItem(bindings);
  const items: TableItem[] = [];
  for (let index = 0; index < records.length; index++) {
    if (index % BATCH === 0) yield;
    const record = records[index];
    if ((record === null && typeof first === 'object') || (hasHeader && record === first)) continue;
    if (shapeOf(record) !== shapeOf(first)) {
      throw new ReadError(`Record ${index + 1} is ${shapeOf(record)}, but the first record is ${shapeOf(first)}.`);
    }
    if (!Array.isArray(record)) items.push(isItem(record) ? record : { value: record });
    else if (record.length > bindings.length) {
      throw new ReadError(`Record ${index + 1} has ${record.length} values, but the first has ${bindings.length}.`);
    } else {
      const item = { ...blank };
      record.forEach((value: unknown, column) => (item[bindings[column]] = value));
      items.push(item);
    }
  }
  return items;
}

function* surveyItems(items: readonly TableItem[], locale: string | undefined): Task<Map<string, Property>> {
  const properties = new Map<string, Property>();
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    for (const key of Object.keys(item)) {
      let property = properties.get(key);
      if (!property) {
        checkTableSize(0, properties.size + 1);
        properties.set(key, (property = { kinds: 0, strings: new ColumnSurvey(locale) }));
      }
      const value = item[key];
      if (value === null || value === '') continue;
      if (typeof value === 'string') property.strings.add(value, undefined);
      const type = typeof value;
      property.kinds |=
        type === 'string' ? STRINGS : type === 'number' ? NUMBERS : type === 'boolean' ? BOOLEANS : OBJECTS;
    }
    if (index % BATCH === 0) yield;
  }
  return properties;
}

/** Undefined where the values are to stay as they are. */
function planProperty(
  binding: string,
  property: Property,
  hasLongIds: boolean,
  context: PlanContext,
): ColumnPlan | undefined {
  const { kinds, strings } = property;
  if (requestedType(binding, context.options)) return planColumn(binding, strings, context);
  // An id must have one type, whatever its length.
  if (hasLongIds && kinds === (STRINGS | NUMBERS)) return { type: 'string', convert: (text) => text };
  if (context.options.types === false) return undefined;
  const values = strings.filled - strings.missing.count;
  // Numbers, with "n/a" for those that are missing.
  if (kinds === (STRINGS | NUMBERS) && values === 0) return planColumn(binding, strings, context, 'number');
  if (kinds !== STRINGS || values === 0) return undefined;
  if (strings.number.count === values) {
    const message =
      `Column ${excerpt(binding)} has numbers in quotes, such as ${excerpt(strings.number.text)}, so it is text. ` +
      'To read them as numbers, give it the type "number" in the types option.';
    context.warnings.push({ code: 'kept-as-text', message, column: binding });
  }
  // In JSON, 10.11.12 is more often a version than a date.
  if (/^\d+\.\d+\.\d\d$/.test(strings.date.text) && !context.options.dateOrder) return undefined;
  const plan = strings.date.count * 2 >= values ? planColumn(binding, strings, context) : undefined;
  return plan?.type === 'date' ? plan : undefined;
}

function convertValue(item: TableItem, binding: string, { type, convert }: ColumnPlan, index: number): void {
  const value = Object.hasOwn(item, binding) ? item[binding] : null;
  if (value === null || (typeof value === type && type !== 'string')) return;
  const text = typeof value === 'object' ? JSON.stringify(value) : String(value);
  const converted = convert(text);
  if (converted === undefined) {
    throw new ReadError(`Record ${index + 1} has ${excerpt(text)} under ${excerpt(binding)}, which is not a ${type}.`);
  }
  item[binding] = converted;
}
