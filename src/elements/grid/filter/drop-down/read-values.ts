import { readColumn } from '../../../../engine/data/column.js';
import { memberKey } from '../../../../engine/data/condition.js';
import type { DistinctValues, QueryOptions } from '../../../../engine/data/query.js';
import { sortByRank } from '../../../../engine/data/ranking.js';
import { rankColumn } from '../../../../engine/data/sort-column.js';
import { forEachIndex, inChunks } from '../../../../engine/tasks/chunks.js';
import { runSliced, type Task } from '../../../../engine/tasks/task.js';
import { toNumber } from '../../columns/resolved-column.js';
import { toOperand } from '../column-filter.js';
import type { FilterField } from '../filter-field.js';
import { dateRounding, numberRounding, type Rounding } from './rounding.js';
import { ValueList, type ValueListParts } from './value-list.js';

type Entries = Omit<ValueListParts, 'isComplete' | 'isTree'>;

export interface ValueWords {
  readonly blanks: string;
  readonly yes: string;
  readonly no: string;
}

/** Finds where the runs of alike values start. It leaps ahead, so that a run of thousands takes a few comparisons. */
function* findRuns(count: number, isAlike: (first: number, other: number) => boolean): Task<Int32Array> {
  const starts = new Int32Array(count + 1);
  let runs = 0;
  yield* inChunks(0, count, (_from, to) => {
    for (let start = starts[runs]; start < to; starts[++runs] = start) {
      let inside = start;
      let outside = start + 1;
      while (outside < count && isAlike(start, outside)) [inside, outside] = [outside, 2 * outside - start];
      for (outside = Math.min(outside, count); outside - inside > 1;) {
        const middle = (inside + outside) >> 1;
        if (isAlike(start, middle)) inside = middle;
        else outside = middle;
      }
      start = outside;
    }
  });
  return starts.subarray(0, runs + 1);
}

/** Tells most neighbours apart without folding their case: by length, or by the first ASCII letters that differ. */
function mayDifferInCase(a: string, b: string): boolean {
  if (a.length !== b.length) return false;
  let at = 0;
  while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  const [first, second] = [a.charCodeAt(at), b.charCodeAt(at)];
  return (first | second) > 127 || (first | 32) === (second | 32);
}

/** In the view's order, where the values that show alike are neighbours. */
function* inOwnOrder<T>(
  field: FilterField<T>,
  found: DistinctValues,
  words: ValueWords,
  rounding?: Rounding,
): Task<Entries> {
  const { values, counts } = found;
  const keyOf = memberKey(field.view.locale);
  const textAt = (place: number): string => {
    const value = values[place];
    return typeof value === 'boolean' ? (value ? words.yes : words.no) : field.textOfValue(value);
  };
  let known = { place: -1, text: '' };
  const starts = yield* findRuns(values.length, (first, other) => {
    const a = values[first];
    const b = values[other];
    if (b === null || rounding?.separates(a, b)) return false;
    // The view matches text in any case, so it could not keep one spelling and drop another.
    if (!rounding)
      return typeof a === 'string' && typeof b === 'string' && mayDifferInCase(a, b) && keyOf(a) === keyOf(b);
    if (known.place !== first) known = { place: first, text: textAt(first) };
    return known.text === textAt(other);
  });
  return { values, counts, starts, rounding, textAt };
}

/** In the order of a key for each value, such as its mapped text. Neighbours with one text are one entry. */
function* inOrderOf<T>(
  field: FilterField<T>,
  found: DistinctValues,
  texts: readonly string[],
  keyAt: (place: number) => unknown,
): Task<Entries> {
  const ranking = yield* rankColumn(yield* readColumn(texts.length, keyAt), field.locale, true);
  const { rows } = yield* sortByRank(undefined, ranking);
  const values: unknown[] = [];
  const counts: number[] = [];
  const shown: string[] = [];
  yield* forEachIndex(rows.length, (place) => {
    values.push(found.values[rows[place]]);
    counts.push(found.counts[rows[place]]);
    shown.push(texts[rows[place]]);
  });
  const starts = yield* findRuns(rows.length, (first, other) => shown[first] === shown[other]);
  return { values, counts, starts, labels: found.labels && shown, textAt: (place) => shown[place] };
}

function* textsOf<T>(field: FilterField<T>, values: readonly unknown[]): Task<string[]> {
  const texts: string[] = [];
  yield* forEachIndex(values.length, (place) => texts.push(field.textOfValue(values[place])));
  return texts;
}

/** A text stands for all the keys that have it, also those that no row has just now. */
function* mapped<T>(field: FilterField<T>, found: DistinctValues): Task<Entries> {
  const keyOf = memberKey(field.view.locale);
  const keys = field.keys ?? [];
  const [values, counts] = [[...found.values], [...found.counts]];
  const texts = yield* textsOf(field, values);
  const [listedKeys, listedTexts] = [new Set<unknown>(), new Set<string>()];
  yield* forEachIndex(values.length, (place) => listedKeys.add(keyOf(values[place])) && listedTexts.add(texts[place]));
  yield* forEachIndex(keys.length, (index) => {
    const text = field.textOfValue(keys[index]);
    if (listedKeys.has(keyOf(keys[index])) || !listedTexts.has(text)) return;
    values.push(keys[index]);
    counts.push(0);
    texts.push(text);
  });
  return yield* inOrderOf(field, { ...found, values, counts }, texts, (place) => texts[place]);
}

function* arrange<T>(
  field: FilterField<T>,
  found: DistinctValues,
  words: ValueWords,
  rounding?: Rounding,
): Task<ValueList> {
  const { values, counts, labels } = found;
  const isNumberAsText = field.type === 'number' && field.storedType !== 'number';
  const asNumber = (place: number): unknown => toNumber(values[place]);
  let entries: Entries;
  if (labels) {
    const inPlace = isNumberAsText ? asNumber : (place: number) => place;
    entries = yield* inOrderOf(
      field,
      found,
      labels,
      (place) => labels[place] && (field.type === 'string' ? labels[place] : inPlace(place)),
    );
  } else if (field.isMapped) entries = yield* mapped(field, found);
  else if (isNumberAsText) entries = yield* inOrderOf(field, found, yield* textsOf(field, values), asNumber);
  else entries = yield* inOwnOrder(field, found, words, rounding);
  const isComplete = counts.reduce((sum, count) => sum + count, 0) === field.view.snapshot.sourceItemCount;
  return new ValueList({ ...entries, isComplete, isTree: !!field.view.snapshot.tree }, words.blanks);
}

/** Asks the view for a column's values, and makes an entry of each text that they show as. */
export async function readValues<T>(
  field: FilterField<T>,
  words: ValueWords,
  options: QueryOptions,
): Promise<ValueList> {
  const { view, binding, type, needsRecord } = field;
  const findRounding = type === 'date' ? dateRounding : type === 'number' ? numberRounding : undefined;
  const rounding = needsRecord ? undefined : findRounding?.(field);
  let found = needsRecord || (findRounding && !rounding) ? undefined : await view.distinct(binding, options);
  // Objects have no JSON for a filter to name them by.
  if (!found || (!field.storedType && found.values.some((value) => toOperand(value) === undefined))) {
    found = await view.distinct(binding, { ...options, label: (value, item) => field.textOf(value, item) });
  }
  return runSliced(arrange(field, found, words, rounding), options.signal);
}
