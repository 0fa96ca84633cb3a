import { ReadError } from '../table.js';
import { markedEncoding } from './unicode-marks.js';

const SIGNATURES: readonly (readonly [start: string, what: string])[] = [
  ['PK\x03\x04', 'an Excel workbook (.xlsx) or another ZIP archive'],
  ['\xd0\xcf\x11\xe0', 'an Excel workbook (.xls) or another Office document'],
  ['%PDF-', 'a PDF document'],
  ['\x1f\x8b', 'a gzip archive'],
  ['PAR1\x15', 'a Parquet file'],
  ['ARROW1\0', 'an Arrow file'],
  ['SQLite format 3', 'an SQLite database'],
  ['\x89PNG', 'an image'],
  ['\xff\xd8\xff', 'an image'],
  ['\xff\xfe\0\0', 'UTF-32'],
  ['\0\0\xfe\xff', 'UTF-32'],
];

const WAY_OUT = 'Save the data as CSV or JSON in UTF-8.';

/** Throws if a file's first bytes are not those of text. */
export function refuseBinary(head: Uint8Array): void {
  const start = String.fromCharCode(...head.subarray(0, 16));
  const known = SIGNATURES.find(([signature]) => start.startsWith(signature));
  if (known) throw new ReadError(`The file is ${known[1]}. ${WAY_OUT}`);
  if (markedEncoding(head)) return;
  // Text has its own control characters: padding zeros, white space, escapes and separators.
  const controls = head.filter((byte) => (byte > 1 && byte < 9) || (byte > 13 && byte < 26)).length;
  const onlyZeros = head.length > 0 && head.every((byte) => byte === 0);
  if (onlyZeros || controls > Math.max(2, head.length / 50)) {
    throw new ReadError(`The file is binary, not text. ${WAY_OUT}`);
  }
}

/** Throws if the text is a web page or XML, as servers send in place of a file that they lack. */
export function refuseMarkup(start: string): void {
  if (/^\s*(?:<!--[^]*?-->\s*)?<(?:!doctype html|(?:html|head|body|table|meta)[\s>])/i.test(start)) {
    throw new ReadError('The file is an HTML page, not data. Is the address wrong, or does it ask for a login?');
  }
  if (/^\s*<\?xml\s/.test(start)) throw new ReadError(`The file is XML. ${WAY_OUT}`);
}

/** Whether the text opens as JSON does. `[id],[name]`, a header in SQL's manner, does not. */
export function looksLikeJson(start: string): boolean {
  const text = start.slice(0, 4096).replace(/^(?:\s|\/\/.*|\/\*[^]*?\*\/)+/, '');
  return /^(?:\{\s*(?:["'}/]|\w+\s*:|$)|\[\s*(?:[[{"\]/]|$|(?:-?\d[\d.e+-]*|true|false|null)\s*(?:,|\]\s*$)))/.test(
    text,
  );
}
