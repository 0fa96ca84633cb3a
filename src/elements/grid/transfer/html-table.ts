import type { Task } from '../../../engine/tasks/task.js';

export interface HtmlCell {
  text: string;
  /** The number behind the text, in JavaScript's spelling. A date's is its count of days. */
  readonly number?: string;
}

const ENTITIES: Partial<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' };
/** Where LibreOffice, Excel and Google Sheets put a cell's number. */
const NUMBER = /\b(?:(?:sdval|x:num)="|data-sheets-value="\{&quot;1&quot;: ?3, ?&quot;3&quot;: ?)([-+.\dE]+)/i;
/** Elements whose content is no part of a cell. LibreOffice puts a cell's note in `comment`. */
const HIDDEN = /^(style|script|title|comment|rt)$/;
const TAGS_PER_STEP = 1000;

const decode = (html: string): string =>
  html.replace(/&(?:#(x[\da-f]{1,5}|\d{1,6})|(\w+));/gi, (whole, code?: string, name?: string) =>
    code
      ? String.fromCodePoint(Number(`0${code}`))
      : (name && Object.hasOwn(ENTITIES, name) && ENTITIES[name]) || whole,
  );

const spanOf = (tag: string, name: RegExp): number => Math.max(1, Number(name.exec(tag)?.[1] ?? 1));

/**
 * The cells of the table in a spreadsheet's HTML, with merged ones spread out. The HTML is only scanned as text, so none
 * of it reaches a parser that could load or run anything. Undefined where there is no simple table of up to `limit` cells.
 */
export function* readHtmlTable(html: string, limit: number): Task<HtmlCell[][] | undefined> {
  const rows: HtmlCell[][] = [];
  const tags = /<(\/?)([a-z][\w:-]{0,40})[^<>]*>|<![^<>]*>/gi;
  const start = html.search(/<table[\s>]/i);
  if (start < 0) return undefined;
  let cell: HtmlCell | undefined;
  let hiddenIn: string | undefined;
  let [row, col, count, steps] = [-1, 0, 0, 0];

  for (let at = (tags.lastIndex = start + 1), match; (match = tags.exec(html)); at = tags.lastIndex) {
    const [tag, closes, written = ''] = match;
    const name = written.toLowerCase();
    // Excel wraps its source in the middle of a text.
    if (cell && !hiddenIn)
      cell.text += decode(
        html
          .slice(at, match.index)
          .replace(/(?<=\S)(?:\r?\n *)+/g, ' ')
          .replace(/\r?\n */g, ''),
      );
    if (hiddenIn) hiddenIn = closes && name === hiddenIn ? undefined : hiddenIn;
    else if (HIDDEN.test(name) && !closes) hiddenIn = name;
    else if (name === 'table') return closes ? rows.slice(0, row + 1) : undefined;
    else if (name === 'br' && cell) cell.text += '\n';
    else if (/^t[rdh]$/.test(name)) {
      // LibreOffice fills an empty cell with a line break.
      if (cell && !cell.text.trim()) cell.text = '';
      cell = undefined;
      if (closes) continue;
      if (name === 'tr' || row < 0) {
        rows[++row] ??= [];
        col = 0;
      }
      if (name === 'tr') continue;
      while (rows[row][col]) col++;
      const [height, width] = [spanOf(tag, /\browspan="?(\d+)/i), spanOf(tag, /\bcolspan="?(\d+)/i)];
      if ((count += height * width) > limit) return undefined;
      for (let down = 0; down < height; down++) {
        for (let across = 0; across < width; across++) (rows[row + down] ??= [])[col + across] = { text: '' };
      }
      rows[row][col] = cell = { text: '', number: NUMBER.exec(tag)?.[1] };
    }
    if (++steps % TAGS_PER_STEP === 0) yield;
  }
  return undefined;
}
