import { precisionOf, timeAt } from '../../../../engine/data/clock.js';
import { compileCondition, memberKey } from '../../../../engine/data/condition.js';
import { forEachIndex } from '../../../../engine/tasks/chunks.js';
import type { Task } from '../../../../engine/tasks/task.js';
import {
  fromOperand,
  isOperand,
  isRange,
  isText,
  type ColumnFilter,
  type ListedValue,
  type ValueRange,
} from '../column-filter.js';
import { joinRanges } from '../filter-clause.js';
import type { ValueList } from './value-list.js';

export type ValuesFilter = Pick<ColumnFilter, 'include' | 'exclude'>;

/** Up to this many, a filter names the values that the user chose, even if naming the others would be shorter. */
const FEW = 100;

/** Finds the stored item that names a value, as the view would match it. */
function* indexStored(stored: readonly ListedValue[], list: ValueList, locale: string | undefined) {
  const { values, labels, starts, textAt } = list.parts;
  const keyOf = memberKey(locale);
  const byKey = new Map<unknown, ListedValue>();
  const byText = new Map<string, ListedValue>();
  const byTime: Map<number, ListedValue>[] = [];
  yield* forEachIndex(stored.length, (index) => {
    const item = stored[index];
    const precision = precisionOf(item);
    if (isText(item)) byText.set(item.text, item);
    else if (precision >= 0) (byTime[precision] ??= new Map()).set(timeAt(item, precision), item);
    else if (isOperand(item)) byKey.set(keyOf(fromOperand(item)), item);
  });
  const testOf = ({ from, until }: ValueRange) => {
    const isFrom = compileCondition({ binding: '', op: 'ge', value: from })(locale);
    const isBefore = compileCondition({ binding: '', op: 'lt', value: until })(locale);
    return (value: unknown) => isFrom(value) && isBefore(value);
  };
  const ranges = stored.filter(isRange).map((range) => ({ range, has: testOf(range) }));
  const inRange = joinRanges(stored.filter(isRange)).map(testOf);
  /** Undefined where none does. */
  return (entry: number, place: number): ListedValue | undefined => {
    const value = values[place];
    let item = byKey.size ? byKey.get(keyOf(value)) : undefined;
    if (item !== undefined) return item;
    const precision = byTime.length ? precisionOf(value) : -1;
    for (let at = 0; at <= precision; at++) item ??= byTime[at]?.get(timeAt(value, at));
    // The values of an entry share their text and their range, so its first speaks for all.
    if (item !== undefined || place !== starts[entry]) return item;
    if (byText.size) item = byText.get(labels?.[place] ?? textAt(place));
    return item ?? (inRange.some((has) => has(value)) ? ranges.find(({ has }) => has(value))?.range : undefined);
  };
}

/** Which entries of a list are ticked, and what the filter says of the values that the list does not show. */
export class Ticks {
  readonly #list: ValueList;
  readonly #ticked: Uint8Array;
  /** Whether a value that is not listed is kept, unless `#unlisted` names it. */
  #keepsOthers: boolean;
  #unlisted: readonly ListedValue[] = [];
  /** The filter that it was read from, until the user changes a tick. */
  #untouched?: ValuesFilter;
  count: number;

  constructor(list: ValueList, ticked: boolean) {
    this.#list = list;
    this.#ticked = new Uint8Array(list.length).fill(Number(ticked));
    this.#keepsOthers = ticked;
    this.count = ticked ? list.length : 0;
  }

  static *read(list: ValueList, { include, exclude }: ValuesFilter, locale: string | undefined): Task<Ticks> {
    const ticks = new Ticks(list, !include);
    const stored = include ?? exclude;
    if (stored) {
      const { starts } = list.parts;
      const find = yield* indexStored(stored, list, locale);
      const listed = new Set<ListedValue>();
      let entry = 0;
      yield* forEachIndex(starts[list.length], (place) => {
        if (place === starts[entry + 1]) entry++;
        const item = find(entry, place);
        if (item === undefined) return;
        listed.add(item);
        ticks.set(entry, !!include);
      });
      const keyOf = memberKey(locale);
      const spellings = new Set<unknown>();
      // Spellings of one text share a key, under which only the last was found.
      for (const item of listed) if (typeof item === 'string') spellings.add(keyOf(item));
      ticks.#unlisted = stored.filter(
        (item) => !listed.has(item) && !(typeof item === 'string' && spellings.has(keyOf(item))),
      );
    }
    ticks.#untouched = { include, exclude };
    return ticks;
  }

  /** Whether the user has left nothing ticked. */
  get isEmpty(): boolean {
    return !this.count && !this.#untouched;
  }

  has(entry: number): boolean {
    return !!this.#ticked[entry];
  }

  set(entry: number, ticked: boolean): void {
    this.count += Number(ticked) - this.#ticked[entry];
    this.#ticked[entry] = Number(ticked);
    this.#untouched = undefined;
  }

  copy(): Ticks {
    const copy = new Ticks(this.#list, this.#keepsOthers);
    copy.#ticked.set(this.#ticked);
    copy.#unlisted = this.#unlisted;
    copy.count = this.count;
    return copy;
  }

  /** Whether unticked values are dropped by name, as against left out of those that are kept. */
  get excludes(): boolean {
    return this.#keepsOthers;
  }

  /** The same choice in a newer list. A value that is new there is ticked if the filter would keep it. */
  *carriedTo(list: ValueList, locale: string | undefined): Task<Ticks> {
    const ticks = yield* Ticks.read(list, this.#untouched ?? (yield* this.#named(false)), locale);
    ticks.#untouched = this.#untouched;
    return ticks;
  }

  *toFilter(): Task<ValuesFilter> {
    if (this.#untouched) return this.#untouched;
    const list = this.#list;
    const { isComplete, isTree } = list.parts;
    if (isComplete && this.count === list.length) return {};
    const named = this.#keepsOthers ? list.length - this.count : this.count;
    // Where other filters hide values, turning the filter round would change what it says of them.
    return yield* this.#named(isComplete && !isTree && named > FEW && named > list.length / 2);
  }

  /** Names the values that the user chose, or with `turns` all the others. */
  *#named(turns: boolean): Task<ValuesFilter> {
    const list = this.#list;
    const excludes = this.#keepsOthers !== turns;
    const entries: number[] = [];
    yield* forEachIndex(list.length, (entry) => this.has(entry) !== excludes && entries.push(entry));
    const stored = (yield* list.store(entries)).concat(turns ? [] : this.#unlisted);
    return excludes ? { exclude: stored } : { include: stored };
  }
}
