import { parse } from '../../../engine/format/parse.js';
import { forEachIndex } from '../../../engine/tasks/chunks.js';
import type { Task } from '../../../engine/tasks/task.js';
import { lateCopy, VALUES_TYPE } from '../input/clipboard.js';
import type { Exact } from './exact-value.js';
import { readHtmlTable, type HtmlCell } from './html-table.js';
import { MAX_CELLS, MAX_HTML_LENGTH } from './limits.js';
import { splitCells } from './tab-separated.js';

/** What the clipboard holds, as text. */
export interface Flavours {
  readonly text: string;
  readonly html?: string;
  readonly values?: string;
}

/** The cells on the clipboard. Rows may differ in length. */
export interface Block {
  readonly texts: string[][];
  readonly exactAt?: (row: number, col: number) => Exact | undefined;
}

const TAGS: Partial<Record<string, Exact['type']>> = { k: 'key', n: 'number', d: 'date', b: 'boolean' };

/** They can be read during the event only. Undefined where there is no text, as after copying a picture. */
export function takeFlavours(data: DataTransfer): Flavours | undefined {
  const text = data.getData('text/plain');
  const isLate = lateCopy && text.length >= lateCopy.text.length && text.replaceAll('\r\n', '\n') === lateCopy.text;
  const values = isLate ? lateCopy?.values : data.getData(VALUES_TYPE);
  if (values) return { text, values };
  return text ? { text, html: data.getData('text/html') } : undefined;
}

function readTags(line: string | undefined): unknown[] {
  try {
    return [JSON.parse(line ?? '[]')].flat();
  } catch {
    // Any page can write this type. The texts are enough.
    return [];
  }
}

function withValues(texts: string[][], values: string): Block {
  const lines = values.split('\n', MAX_CELLS);
  // A last line that is empty looks like the end of the one before.
  if (lines.length === texts.length + 1) texts.push(['']);
  const rows: unknown[][] = [];
  return {
    texts,
    exactAt(row, col) {
      const tagged = (rows[row] ??= readTags(lines[row]))[col];
      const type = typeof tagged === 'string' && TAGS[tagged[0]];
      return type ? { type, value: tagged.slice(1) } : undefined;
    },
  };
}

/** What is left of a text however it is quoted and split. */
const essenceOf = (text: string): string => text.replace(/[\s"]+/g, '');
const digitsOf = (text: string): string => text.replace(/\D/g, '');
const countOf = (text: string, marks: RegExp): number => text.match(marks)?.length ?? 0;

/**
 * Plain text cannot tell a cell's own quotes from those around it, and LibreOffice leaves line breaks out of it. The HTML
 * is right about both, but loses spaces and shows `###` in a narrow column, so it is taken only where it says the same.
 */
function settleText(plain: string, html: string): string {
  if (plain === html || essenceOf(plain) !== essenceOf(html)) return plain;
  return countOf(plain, /"/g) === countOf(html, /"/g) && countOf(plain, /[\n\t]/g) >= countOf(html, /[\n\t]/g)
    ? plain
    : html;
}

function* withTable(plain: string[][], table: HtmlCell[][], { text, html = '' }: Flavours): Task<Block> {
  let texts = plain;
  if (table.length === plain.length && table.every((row, index) => row.length === plain[index].length)) {
    yield* forEachIndex(plain.length, (row) => {
      table[row].forEach((cell, col) => (plain[row][col] = settleText(plain[row][col], cell.text)));
    });
  } else {
    texts = table.map((row) => Array.from(row, (cell?: HtmlCell) => cell?.text ?? ''));
    yield;
    if (essenceOf(texts.map((row) => row.join('')).join('')) !== essenceOf(text)) return { texts: plain };
  }
  // Excel often gives no numbers, but says which decimal mark it writes.
  const mark = /mso-displayed-decimal-separator:\s*"\\?([.,])"/.exec(html)?.[1];
  return {
    texts,
    exactAt(row, col) {
      const shown = texts[row][col];
      const isMarked = mark && /\d[.,]\d/.test(shown);
      const cell = table[row].at(col);
      const isSameCell = cell?.number && (/^\s*#+\s*$/.test(cell.text) || digitsOf(cell.text) === digitsOf(shown));
      const value = isSameCell ? cell.number : isMarked && parse(shown, 'number', mark === ',' ? 'de' : 'en');
      return value ? { type: 'sheet', value: Number(value) } : undefined;
    },
  };
}

export function* readBlock(flavours: Flavours): Task<Block> {
  const { text, html, values } = flavours;
  const texts = yield* splitCells(text, MAX_CELLS);
  if (values) return withValues(texts, values);
  const table = html && html.length <= MAX_HTML_LENGTH ? yield* readHtmlTable(html, MAX_CELLS) : undefined;
  return table?.length ? yield* withTable(texts, table, flavours) : { texts };
}
