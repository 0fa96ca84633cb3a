import { runNow, runSliced, type Task } from '../../../engine/tasks/task.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import type { GridCore } from '../grid-core.js';
import { ordered, rangeBetween } from '../selection/cell-range.js';

/** Up to this many cells are copied within the event. More are worked through in slices. */
const MAX_AT_ONCE = 10_000;
const MAX_COPIED_CELLS = 2_000_000;

const quote = (text: string): string => (/[\t\r\n]|^"/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
const escapeHtml = (text: string): string => text.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
const startsFormula = (text: string): boolean => /^\s*[=+\-@]/.test(text) && Number.isNaN(Number(text));
/** Tells Excel and LibreOffice that a cell is text, however it begins. */
const TEXT_CELL = `<td style='mso-number-format:"\\@"' sdnum="0;0;@">`;

/** The clipboard type that carries the values behind the texts from one grid to another. */
export const VALUES_TYPE = 'application/x-quadrille-values';

/** A copy that is written after its event can hold no type of our own, so this page keeps its values. */
export let lateCopy: Copied | undefined;

/** A letter for what a value is (key, number, date, boolean), and the value. Empty where the text says it all. */
function tagValue<T>({ memory, dataType }: ResolvedColumn<T>, value: unknown): string {
  const type = memory.mapped ? 'key' : (dataType ?? typeof value);
  const plain = value instanceof Date ? value.toJSON() : value;
  return /^[kndb]/.test(type) && plain != null && typeof plain !== 'object' ? type[0] + String(plain) : '';
}

interface Copied {
  readonly text: string;
  /** A line of JSON for each row, with its tagged values. */
  readonly values: string;
  /** Only where a spreadsheet would take some of the plain text for a formula. */
  readonly html?: string;
}

interface CopyJob {
  readonly rowCount: number;
  readonly columnCount: number;
  run(withHtml?: boolean): Task<Copied>;
}

/** What a copy is made from. */
interface CopySource<T> {
  readonly runs: readonly (readonly number[])[];
  readonly columns: readonly ResolvedColumn<T>[];
  cellAt(index: number, column: ResolvedColumn<T>): { value: unknown; text: string } | undefined;
}

/** A footer is never selected, so it is the focused cell that is copied, or else the whole row. */
function focusedFooter<T>({ model, selection: { cursor, rules } }: GridCore<T>): CopySource<T> | undefined {
  const row = model.rowAt(cursor.row);
  const { textAt } = row;
  if (!textAt) return undefined;
  const { visible } = model.columns;
  return {
    runs: [[0, 1]],
    columns: rules.wholeRows ? visible : [visible[model.spanAt(row, cursor.col)[0]]],
    cellAt(_index, column) {
      const text = textAt(column.index);
      // A negative total is a number, whatever its separators and currency sign.
      return { text, value: startsFormula(text) && !/^-[\p{Sc}\d\s.,%]+$/u.test(text) ? text : undefined };
    },
  };
}

/** Group rows are copied where the selection shows no record. Among records they would shift a paste out of line. */
function selectedGroups<T>({ model, selection }: GridCore<T>): CopySource<T> | undefined {
  const { rows, hooks } = model;
  const { row, col, row2, col2 } = ordered(selection.range ?? rangeBetween(selection.cursor));
  if (!model.rowAt(row).group || selection.cells.itemRuns().length) return undefined;
  return {
    runs: [[row, row2 + 1]],
    columns: model.columns.visible.slice(col, col2 + 1),
    cellAt(index, column) {
      const { group } = rows.at(index);
      return group && hooks.outline?.groupCell(group, column);
    },
  };
}

/** The selected rows and columns, closed up. Cells among them that are not selected stay empty. */
function selectedRecords<T>({ model, selection }: GridCore<T>): CopySource<T> {
  const { snapshot } = model;
  const { cursor } = selection;
  const { itemIndex } = model.rowAt(cursor.row);
  const selectedRuns = selection.cells.itemRuns();
  // With nothing selected, the focused cell is what the user means.
  const isCursorOnly =
    !selectedRuns.length || !model.columns.visible.some(({ name }) => selection.cells.hasColumn(name));
  const runs = !isCursorOnly ? selectedRuns : itemIndex === undefined ? [] : [[itemIndex, itemIndex + 1]];
  const columns = model.columns.visible.filter(({ name, index }) =>
    isCursorOnly ? index === cursor.col : selection.cells.hasColumn(name),
  );
  // The selection may change while a long copy is under way.
  const isSelected = isCursorOnly ? () => true : selection.cells.freeze();
  const cellAt: CopySource<T>['cellAt'] = (index, column) => {
    const item = snapshot.itemAt(index);
    if (item === undefined) throw new Error(`Row ${index + 1} has not been loaded, so nothing was copied.`);
    if (!isSelected(index, column.name)) return undefined;
    const value = column.getValue(item);
    const total = model.snapshot === snapshot ? model.hooks.outline?.totalAt(index, column) : undefined;
    return total ?? { value, text: column.getText(item, value) };
  };
  return { runs, columns, cellAt };
}

function planCopy<T>(core: GridCore<T>): CopyJob | undefined {
  const { runs, columns, cellAt } = focusedFooter(core) ?? selectedGroups(core) ?? selectedRecords(core);
  const rowCount = runs.reduce((sum, [start, end]) => sum + end - start, 0);

  function* run(withHtml = false): Task<Copied> {
    const lines: string[] = [];
    const htmlLines: string[] = [];
    const valueLines: string[] = [];
    let hasFormulaText = false;
    let cellCount = 0;
    for (const [start, end] of runs) {
      for (let index = start; index < end; index++) {
        let html = '<tr>';
        const tagged: string[] = [];
        const texts = columns.map((column) => {
          const { value, text = '' } = cellAt(index, column) ?? {};
          tagged.push(text && tagValue(column, value));
          const looksLikeFormula = (typeof value === 'string' || !!column.memory.mapped) && startsFormula(text);
          hasFormulaText ||= looksLikeFormula;
          if (withHtml) html += `${looksLikeFormula ? TEXT_CELL : '<td>'}${escapeHtml(text)}`;
          return quote(text);
        });
        lines.push(texts.join('\t'));
        htmlLines.push(html);
        valueLines.push(JSON.stringify(tagged));
        if ((cellCount += columns.length) > 500) {
          cellCount = 0;
          yield;
        }
      }
    }
    const text = lines.join('\n');
    yield;
    return {
      text,
      values: valueLines.join('\n'),
      html: withHtml && hasFormulaText ? `<meta charset="utf-8"><table>${htmlLines.join('')}</table>` : undefined,
    };
  }
  return rowCount && columns.length ? { rowCount, columnCount: columns.length, run } : undefined;
}

/** The selection as tab-separated text, as spreadsheets write it. */
export function selectionText<T>(core: GridCore<T>): string {
  const job = planCopy(core);
  return job ? runNow(job.run()).text : '';
}

/** Tells whether the selection is now on the clipboard. */
export async function copy<T>(core: GridCore<T>, event: ClipboardEvent): Promise<boolean> {
  const { host } = core;
  core.flush();
  const job = planCopy(core);
  if (!job) return false;
  event.preventDefault();
  const detail = { rowCount: job.rowCount, columnCount: job.columnCount };
  const cellCount = job.rowCount * job.columnCount;
  if (!host.copying(detail)) return false;
  if (cellCount > MAX_COPIED_CELLS)
    throw new RangeError(host.message('tooManyToCopy', { count: cellCount, limit: MAX_COPIED_CELLS }));
  lateCopy = undefined;
  // The clipboard can be written later only on a secure page.
  if (cellCount <= MAX_AT_ONCE || !isSecureContext) {
    const { text, html, values } = runNow(job.run(cellCount <= MAX_AT_ONCE));
    event.clipboardData?.setData('text/plain', text);
    event.clipboardData?.setData(VALUES_TYPE, values);
    if (html) event.clipboardData?.setData('text/html', html);
  } else {
    const copied = runSliced(job.run());
    const text = copied.then((result) => new Blob([result.text], { type: 'text/plain' }));
    await Promise.all([text, navigator.clipboard.write([new ClipboardItem({ 'text/plain': text })])]);
    lateCopy = await copied;
  }
  host.announce(host.message('copied'));
  host.copied(detail);
  return true;
}

/** With no text selected, browsers differ in where they send the event, so the document is the one to listen to. */
export function listenToCopy<T>(core: GridCore<T>, signal: AbortSignal): void {
  const { host, surface } = core;
  const listener = (event: ClipboardEvent): void => {
    if (event.defaultPrevented || !surface.focus.isInside || core.editing?.isEditingCell) return;
    if (event.type === 'copy') copy(core, event).catch(host.notify);
    else core.transfer?.cutOrPaste(event);
  };
  for (const type of ['copy', 'cut', 'paste'] as const) {
    host.element.ownerDocument.addEventListener(type, listener, { signal });
  }
}
