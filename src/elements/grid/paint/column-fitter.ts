import { createPart } from '../../../ui/dom.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import type { GridModel } from '../grid-model.js';
import type { TemplateSamples } from './paint-hooks.js';

/** How many records a width is judged by: when the grid does so unasked, and when it is asked. */
const SAMPLE = { quick: 100, thorough: 2000 };
/** Of those, only the longest texts are laid out. */
const CANDIDATES = { quick: 12, thorough: 24 };
/** Later columns are sized by their headers alone, so that a wide table draws as soon as a narrow one. */
const MAX_MEASURED_COLUMNS = 40;
const WIDTH = { min: 56, max: 320, thoroughMax: 800 };

/** The widths of a cell's padding, and of one digit. */
export interface TextMetrics {
  readonly padding: number;
  readonly digit: number;
}

/** Finds how wide columns must be for their content, by laying some of it out in the cells' own styles. */
export class ColumnFitter<T> {
  readonly element = document.createElement('div');
  readonly #model: GridModel<T>;
  /** As last read. */
  metrics?: TextMetrics;
  #fields?: unknown;
  #edition = 0;

  constructor(model: GridModel<T>) {
    this.#model = model;
    this.element.className = 'ruler';
  }

  /** Reads the cells' font and padding, with whatever styles the page gives them. */
  readMetrics(): TextMetrics {
    const [empty, digits] = [createPart('cell'), createPart('cell')];
    digits.textContent = '0'.repeat(100);
    this.element.append(empty, digits);
    const metrics = { padding: empty.offsetWidth, digit: (digits.offsetWidth - empty.offsetWidth) / 100 };
    this.element.replaceChildren();
    return (this.metrics = metrics);
  }

  /** Gives every column that takes no stars its width. */
  size(columns: readonly ResolvedColumn<T>[], { padding, digit }: TextMetrics): void {
    const { snapshot, host, hooks } = this.#model;
    // Widths must not shift with each sort or update, only when there is far more or less to show.
    const scale = snapshot.itemCount ? String(snapshot.sourceItemCount).length : 0;
    const common = `${padding} ${digit} ${host.locale()} ${this.#fieldsEdition()}`;
    const basisOf = (column: ResolvedColumn<T>, digits = scale): string => {
      const { header, binding, options } = column;
      const templates = hooks.templates?.basisOf(column) ?? '';
      const extras = this.#extras(column).join();
      return `${digits} ${common} ${header} ${binding} ${JSON.stringify(options.format)} ${!options.dataMap} ${templates} ${extras}`;
    };
    const fitting = columns.filter((column) => !column.stars && column.fixedWidth === undefined);
    const stale = fitting.slice(0, MAX_MEASURED_COLUMNS).filter((column) => {
      const basis = column.memory.fitted?.basis;
      // A filter that leaves no rows is no reason to shrink to the headers.
      return basis !== basisOf(column, !scale && basis ? parseInt(basis) : scale);
    });
    this.#measure(stale, 'quick').forEach((width, index) => {
      stale[index].memory.fitted = { width: Math.min(WIDTH.max, width), basis: basisOf(stale[index]) };
    });
    for (const column of columns) {
      const guess = Math.min(WIDTH.max, Math.max(112, 48 + 8 * column.header.length + this.#extras(column)[0]));
      const { memory, stars, fixedWidth } = column;
      const least = stars || fixedWidth !== undefined ? 0 : Math.min(WIDTH.max, this.#least(column));
      if (memory.fitted && least > memory.fitted.width) memory.fitted = { ...memory.fitted, width: least };
      if (!stars) column.width = column.limit(fixedWidth ?? memory.fitted?.width ?? Math.max(guess, least));
    }
  }

  /** The widths that show the headers, the `inSight` records and a large sample of the others in full. */
  fit(columns: readonly ResolvedColumn<T>[], inSight: readonly T[]): number[] {
    const { templates } = this.#model.hooks;
    return this.#measure(columns, 'thorough', inSight).map((width, index) =>
      Math.min(
        WIDTH.thoroughMax,
        Math.max(width, this.#least(columns[index]), templates?.drawnWidth(columns[index]) ?? 0),
      ),
    );
  }

  /** Makes room in fitted columns for what their templates have drawn. Returns whether any needed it. */
  widen(columns: readonly ResolvedColumn<T>[]): boolean {
    let isWider = false;
    for (const column of columns) {
      const { fitted } = column.memory;
      const width = fitted ? Math.min(WIDTH.max, this.#model.hooks.templates?.drawnWidth(column) ?? 0) : 0;
      if (!fitted || width <= fitted.width) continue;
      column.memory.fitted = { ...fitted, width };
      isWider = true;
    }
    return isWider;
  }

  /** What extensions add to the header and to the cells. */
  #extras(column: ResolvedColumn<T>): number[] {
    return (['column-header', 'cell'] as const).map((area) =>
      this.#model.extensions.fold(0, (extension, sum) => sum + (extension.extraWidth?.(column, area) ?? 0)),
    );
  }

  #least(column: ResolvedColumn<T>): number {
    return this.#model.extensions.fold(0, (extension, most) => Math.max(most, extension.leastWidth?.(column) ?? 0));
  }

  #fieldsEdition(): number {
    const { fields } = this.#model.snapshot;
    if (fields !== this.#fields) this.#edition++;
    this.#fields = fields;
    return this.#edition;
  }

  #measure(columns: readonly ResolvedColumn<T>[], effort: keyof typeof SAMPLE, inSight: readonly T[] = []): number[] {
    if (!columns.length) return [];
    const sample = this.#sample(Math.max(SAMPLE.quick, Math.min(SAMPLE[effort], 20_000 / columns.length)));
    const items = [...inSight, ...sample.keys()];
    const firstIndexes = [...sample.values()].slice(0, CANDIDATES[effort]);
    const mounted: TemplateSamples[] = [];
    const boxes = columns.map((column) => {
      const { cellClass, headerClass } = column.options;
      const header = createPart('column-header');
      const cell = createPart('cell');
      header.part.value += ` ${headerClass ?? ''}`;
      if (typeof cellClass === 'string') cell.part.value += ` ${cellClass}`;
      const longest = longestTexts(column, items, CANDIDATES[effort]);
      // A template may show any field, so the first records count as well as those with the longest texts.
      const candidates = new Set([...longest.flatMap(([, item]) => sample.get(item) ?? []), ...firstIndexes]);
      const samples = this.#model.hooks.templates?.sample(column, [...candidates]);
      if (samples) mounted.push(samples);
      header.append(samples?.header ?? column.header);
      if (samples?.cells.length) cell.append(...samples.cells);
      else cell.textContent = longest.map(([text]) => text).join('\n');
      const [headerExtra, cellExtra] = this.#extras(column);
      header.style.marginInlineEnd = `${headerExtra}px`;
      cell.style.marginInlineEnd = `${cellExtra}px`;
      const box = document.createElement('div');
      box.append(header, cell);
      return box;
    });
    this.element.append(...boxes);
    // The width is rounded, and a sample may miss a slightly wider text.
    const widths = boxes.map((box) => Math.max(WIDTH.min, box.offsetWidth + 4));
    this.element.replaceChildren();
    for (const samples of mounted) samples.dispose();
    return widths;
  }

  /** The first records, and as many again from all over, the last among them. Each has its index. */
  #sample(size: number): Map<T, number> {
    const { snapshot } = this.#model;
    const count = snapshot.itemCount;
    const length = Math.min(count, Math.floor(size));
    const head = count > length ? length >> 1 : length;
    const sample = new Map<T, number>();
    for (let step = 0; step < length; step++) {
      const index = step < head ? step : Math.round(((count - 1) * (step - head + 1)) / (length - head));
      const item = snapshot.itemAt(index);
      if (item !== undefined) sample.set(item, index);
    }
    return sample;
  }
}

function longestTexts<T>(column: ResolvedColumn<T>, items: readonly T[], count: number): [text: string, item: T][] {
  if (column.shownType === 'boolean') return [];
  // Digits are all as wide, so texts that differ only in those count as one.
  const texts = new Map<string, [string, T]>();
  for (const item of items) {
    try {
      const text = column.getText(item).slice(0, 200);
      texts.set(text.replace(/\p{Nd}/gu, '0'), [text, item]);
    } catch {
      // The cell reports this when it is drawn.
    }
  }
  return [...texts.values()]
    .sort(([a], [b]) => b.length - a.length)
    .slice(0, count)
    .map(([text, item]) => [text.replace(/\s+/g, ' '), item]);
}
