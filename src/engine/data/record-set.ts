import { inChunks } from '../tasks/chunks.js';
import { runNow, type Task } from '../tasks/task.js';
import type { Result } from './snapshot.js';
import { isGone, type Table } from './table.js';
import type { RecordSet } from './view.js';

/** Up to this many records, finding each is quicker than walking the snapshot. */
const FEW = 8;

/** A set of row numbers, one bit each. */
class RowBits {
  words = new Int32Array();
  size = 0;
  /** Goes up with every change. */
  version = 0;

  /** Makes room for rows below `length`, and empties the set if asked to. */
  prepare(length: number, isEmptied = false): void {
    const old = this.words;
    this.version++;
    if (isEmptied || old.length * 32 < length) this.words = new Int32Array(Math.ceil(length / 32));
    if (isEmptied) this.size = 0;
    else if (this.words !== old) this.words.set(old);
  }

  fill(length: number): void {
    this.words.fill(-1, 0, length >> 5)[length >> 5] = (1 << length) - 1;
    this.size = length;
  }

  has(row: number): boolean {
    return (this.words[row >> 5] & (1 << row)) !== 0;
  }

  set(row: number, included: boolean): void {
    if (row < 0 || this.has(row) === included) return;
    this.words[row >> 5] ^= 1 << row;
    this.size += included ? 1 : -1;
  }
}

/** Visits the rows in some of a set's words. */
function forEachRow(words: Int32Array, visit: (row: number) => void, from = 0, to = words.length): void {
  for (let i = from; i < to; i++) {
    for (let word = words[i]; word; word &= word - 1) visit(i * 32 + 31 - Math.clz32(word & -word));
  }
}

function createRecordSet<T>(bits: RowBits, current: () => Result<T>): RecordSet<T> {
  function runs(limit = Infinity): [number, number][] {
    const { snapshot, rowAt, indexOfRow } = current();
    const found: [number, number][] = [];
    if (bits.size > FEW && bits.size === snapshot.sourceItemCount) {
      if (snapshot.itemCount) found.push([0, snapshot.itemCount]);
    } else if (bits.size > FEW) {
      const { itemCount } = snapshot;
      // Each turn finds one run, and none is left to find once all the records are accounted for.
      for (let index = 0, left = bits.size; left && index < itemCount && found.length < limit; index++) {
        const start = index;
        while (index < itemCount && bits.has(rowAt(index))) index++;
        if (index > start) found.push([start, index]);
        left -= index - start;
      }
    } else {
      const indexes: number[] = [];
      forEachRow(bits.words, (row) => indexes.push(indexOfRow(row)));
      for (const index of indexes.sort((a, b) => a - b)) {
        const last = found.at(-1);
        if (last?.[1] === index) last[1]++;
        else if (index >= 0) found.push([index, index + 1]);
      }
    }
    return found.slice(0, limit);
  }

  return Object.freeze<RecordSet<T>>({
    get size() {
      return bits.size;
    },
    has: (index) => index >>> 0 === index && index < current().snapshot.itemCount && bits.has(current().rowAt(index)),
    set(start, end, included) {
      const { table, snapshot, rowAt } = current();
      bits.prepare(table.length);
      end = Math.min(end, snapshot.itemCount);
      if (included && start <= 0 && end === table.length) return bits.fill(end);
      for (let index = Math.max(Math.ceil(start), 0); index < end; index++) bits.set(rowAt(index), !!included);
    },
    assign(items) {
      const { table } = current();
      const records = [...items];
      if (records.length > 2 * FEW) runNow(table.index.build());
      const rows = records.map(table.rowOf);
      bits.prepare(table.length, true);
      for (const row of rows) bits.set(row, true);
    },
    clear: () => bits.prepare(0, true),
    runs,
    items() {
      const { table, rowAt, indexOfRow } = current();
      const items: T[] = [];
      for (const [start, end] of runs()) for (let i = start; i < end; i++) items.push(table.itemAt(rowAt(i)));
      if (items.length < bits.size)
        forEachRow(bits.words, (row) => indexOfRow(row) < 0 && items.push(table.itemAt(row)));
      return items;
    },
  });
}

/** The record sets of a view. They are held weakly, so an element need not give its set back. */
export class RecordSets<T> {
  readonly #sets = new Set<WeakRef<RowBits>>();

  create(current: () => Result<T>): RecordSet<T> {
    const bits = new RowBits();
    this.#held();
    this.#sets.add(new WeakRef(bits));
    return createRecordSet(bits, current);
  }

  /** The sets that hold something. Those that were collected are forgotten on the way. */
  #held(): RowBits[] {
    return [...this.#sets].flatMap((reference) => {
      const bits = reference.deref();
      if (!bits) this.#sets.delete(reference);
      return bits?.size ? [bits] : [];
    });
  }

  /**
   * Works out what the sets become in another table. They stay in use meanwhile, so the task that this returns, which
   * must run at once, redoes any that changed, and then switches them all over.
   */
  *carry(from: Table<T>, to: Table<T>): Task<() => Task<void>> {
    const carried = new Map<RowBits, RowBits>();
    const all = () => this.#held();
    const held = () => (from.index === to.index ? [] : all());
    function* catchUp(): Task<void> {
      for (const bits of held()) {
        if (carried.get(bits)?.version !== bits.version) carried.set(bits, yield* carryBits(bits, from, to));
      }
    }
    yield* catchUp();
    return function* () {
      yield* catchUp();
      for (const bits of held()) Object.assign(bits, carried.get(bits));
      for (const bits of to.goneCount && to.positions !== from.positions ? all() : []) {
        forEachRow(bits.words, (row) => isGone(to, row) && bits.set(row, false));
      }
    };
  }
}

function* carryBits<T>({ words, version }: RowBits, from: Table<T>, to: Table<T>): Task<RowBits> {
  const bits = new RowBits();
  bits.prepare(to.length);
  bits.version = version;
  const hasSameKey = from.bindings.key === to.bindings.key;
  const keyAt = hasSameKey ? from.index.keyAt : (row: number) => to.bindings.keyOf(from.itemAt(row));
  const eachRow = (visit: (row: number) => void) =>
    inChunks(0, words.length * 32, (start, end) => forEachRow(words, visit, start >> 5, end >> 5));
  // Fresh data mostly has its records where they were, and then needs no index.
  const hasStayed = (row: number) => row < to.length && to.index.keyAt(row) === keyAt(row);
  let moved = 0;
  yield* eachRow((row) => (hasStayed(row) ? bits.set(row, true) : moved++));
  if (moved) {
    yield* to.index.build();
    yield* eachRow((row) => {
      const found = hasStayed(row) ? row : to.index.find(keyAt(row));
      if (found < to.length) bits.set(found, true);
    });
  }
  return bits;
}
