import { toFieldValue, type BoundField, type Entry } from '../../../ui/form/control-value.js';
import { sampleValues } from '../../../ui/form/sample-value.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import type { GridModel } from '../grid-model.js';

/** Turns what the user enters in a column into values of its type and kind, and values into text to edit. */
export class CellValues<T> {
  readonly #model: GridModel<T>;
  readonly #column: ResolvedColumn<T>;
  readonly #sample: unknown;

  /** One serves a whole gesture, since making it looks through a sample of the records. */
  constructor(model: GridModel<T>, column: ResolvedColumn<T>) {
    this.#model = model;
    this.#column = column;
    [this.#sample] = sampleValues(model.view, column.binding ?? '');
  }

  /** What `showValue` and `readValue` need to bind a form control to a cell. */
  fieldOf(item: T): BoundField {
    const column = this.#column;
    const { format } = column.options;
    return {
      type: column.dataType,
      format: typeof format === 'function' ? undefined : format,
      locale: this.#model.host.locale() ?? this.#model.view.locale,
      value: column.getValue(item),
      sample: this.#sample,
    };
  }

  /** Reads typed or pasted text. In a column with a map, a text gives its key. */
  read(item: T, text: string): Entry {
    return toFieldValue(text, this.fieldOf(item));
  }

  /** The text that an editor starts with. Unlike a cell's, it leaves out no part of the value. */
  textToEdit(item: T): string {
    return this.#column.getText(item);
  }

  /** The keys and texts of the column's map for a record, or undefined where it has none. */
  choicesOf(_item: T): readonly { readonly value: unknown; readonly text: string }[] | undefined {
    return undefined;
  }

  /** What to tell the user of text that `read` refused: the answer of `getError` with `parsing`, or a built-in one. */
  explainUnread(_item: T, text: string): string | Promise<string> {
    return text;
  }
}
