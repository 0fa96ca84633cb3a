import type { EntryError, ValueEntry } from '../../../engine/data/editing.js';
import { isBlank } from '../../../engine/values/data-type.js';
import { transferTexts } from '../../../ui/texts/transfer.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import { canEdit } from '../entry/cell-rules.js';
import { CellValues } from '../entry/cell-value.js';
import type { RefusedCell } from '../grid-edit-events.js';
import type { GridModel } from '../grid-model.js';
import { takeExact, type Exact } from './exact-value.js';
import type { Line } from './place.js';

export interface Refusal<T> extends RefusedCell<T> {
  readonly row: number;
  message: string;
}

export interface Outcome<T> {
  /** The cells that hold what they were given, whether or not that changed them. */
  readonly cellCount: number;
  readonly refusals: readonly Refusal<T>[];
  readonly added: readonly T[];
}

interface CellEntry<T> extends ValueEntry<T> {
  readonly row: number;
  readonly column: ResolvedColumn<T>;
  readonly text: string;
}

const LARGE_WRITE = 20_000;
const nextTask = (): Promise<void> => new Promise((resume) => setTimeout(resume));

/** Gathers the cells of one gesture, and then has the view validate and write them as one step. */
export class CellWriter<T> {
  readonly #model: GridModel<T>;
  readonly #values = new Map<ResolvedColumn<T>, CellValues<T>>();
  readonly #entries: CellEntry<T>[] = [];
  readonly #refusals: Refusal<T>[] = [];
  readonly #explanations: Promise<unknown>[] = [];
  readonly #texts = new Map<keyof typeof transferTexts, string>();
  readonly #gridRule: unknown;
  #unchangedCount = 0;

  constructor(model: GridModel<T>) {
    this.#model = model;
    this.#gridRule = model.host.element.readonly;
  }

  valuesOf(column: ResolvedColumn<T>): CellValues<T> {
    let values = this.#values.get(column);
    if (!values) this.#values.set(column, (values = new CellValues(this.#model, column)));
    return values;
  }

  put(line: Line<T>, values: CellValues<T>, text: string, exact?: Exact): void {
    const { item, index: row } = line;
    const { column } = values;
    const { binding } = column;
    const isNew = line.itemIndex === undefined;
    // A new record keeps what it was made with, and an empty line makes no record.
    if (isNew && !text.trim()) return;
    try {
      const before = column.getValue(item);
      const value = exact ? takeExact(values, item, text, exact, before) : values.readPasted(item, text, before);
      // The view itself refuses what it cannot write, so only rules and failures need the whole question.
      const isInDoubt = value === undefined || this.#gridRule || column.options.readonly;
      if (!isNew && value !== undefined && (value === before || (isBlank(before) && isBlank(value))))
        this.#unchangedCount++;
      else if (
        binding === undefined ||
        (isInDoubt && !canEdit(this.#model, { kind: 'data', key: item, ...line }, column, item))
      ) {
        if (!isNew && text === column.getText(item, before)) this.#unchangedCount++;
        else this.refuse(line, column, text, 'refusedReadonly');
      } else if (value === undefined) this.#refuseUnread(line, values, text);
      else this.#entries.push({ item, binding, value, row, column, text });
    } catch (error) {
      // A getter, format or map of the page's own spoils its cell only.
      this.#model.host.fail(error);
      this.#refusals.push({ row, item, column, text, message: error instanceof Error ? error.message : String(error) });
    }
  }

  refuse(
    { index, item }: { readonly index: number; readonly item?: T },
    column: ResolvedColumn<T> | undefined,
    text: string,
    why: keyof typeof transferTexts,
  ): void {
    this.#refusals.push({ row: index, item, column, text, message: this.#say(why) });
  }

  /** Those of the `added` records that get a value are added. */
  async write(added: readonly T[] = []): Promise<Outcome<T>> {
    const { view, host } = this.#model;
    const { itemValidator, allowInvalid } = host.element;
    const entries = this.#entries;
    const refusals = this.#refusals;
    await Promise.all(this.#explanations);
    // Writing is one step that cannot be paused, so a large one shares its task with neither the reading nor the drawing.
    const isLarge = entries.length > LARGE_WRITE;
    if (isLarge) await nextTask();
    const errors = await view.enterValues(entries, { validator: itemValidator ?? undefined, allowInvalid, added });
    if (isLarge) await nextTask();
    const failed = new Set<CellEntry<T>>();
    // The errors come in the order of the entries.
    let at = 0;
    for (const error of errors) {
      while (entries[at].item !== error.item || entries[at].binding !== error.binding) at++;
      const { row, item, column, text } = entries[at++];
      if (allowInvalid && !error.reason) continue;
      refusals.push({ row, item, column, text, message: this.#explain(error) });
      failed.add(entries[at - 1]);
    }
    const colOf = ({ column }: Refusal<T>): number => column?.index ?? Number.MAX_SAFE_INTEGER;
    if (errors.length) refusals.sort((a, b) => a.row - b.row || colOf(a) - colOf(b));
    const written = new Set<T>();
    if (added.length) for (const entry of entries) if (!failed.has(entry)) written.add(entry.item);
    const cellCount = entries.length - failed.size + this.#unchangedCount;
    return { cellCount, refusals, added: added.filter((item) => written.has(item)) };
  }

  #refuseUnread({ index, item }: Line<T>, values: CellValues<T>, text: string): void {
    const refusal = { row: index, item, column: values.column, text, message: '' };
    const message = values.explainUnread(item, text);
    if (typeof message === 'string') refusal.message = message;
    else this.#explanations.push(message.then((late) => (refusal.message = late)));
    this.#refusals.push(refusal);
  }

  #explain({ reason, message, item, binding }: EntryError<T>): string {
    if (reason === 'gone') return this.#say('refusedGone');
    if (reason === 'circular') return this.#say('refusedCircular');
    if (reason === 'duplicate-key') return this.#say('refusedKeyTaken');
    // A setter that throws has its own words.
    return reason && !this.#model.view.canSetValue(item, binding) ? this.#say('refusedReadonly') : message;
  }

  #say(key: keyof typeof transferTexts): string {
    let text = this.#texts.get(key);
    if (text === undefined) this.#texts.set(key, (text = this.#model.host.translator(transferTexts)(key)));
    return text;
  }
}
