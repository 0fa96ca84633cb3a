import type { Task } from '../../engine/tasks/task.js';
import { ReadError, excerpt, type ReadWarning } from '../table.js';
import { headOf } from './bytes.js';
import { refuseBinary } from './foreign-files.js';
import { lineAt } from './lines.js';
import { markedEncoding } from './unicode-marks.js';

/** A file's text, in pieces. */
export interface FileText {
  readonly chunks: readonly string[];
  readonly warnings: readonly ReadWarning[];
}

export interface DecodeOptions {
  readonly encoding?: string;
  /** What a server says the encoding is. Servers say the same of every file, so it is only a first guess. */
  readonly charset?: string;
  readonly locale?: string;
}

const WESTERN = 'windows-1252';

/** What Windows saves "ANSI" text as, by language. */
const CODE_PAGES: readonly (readonly [RegExp, string])[] = [
  [/^ja\b/i, 'shift_jis'],
  [/^ko\b/i, 'euc-kr'],
  [/^zh-(?:hant|tw|hk|mo)\b/i, 'big5'],
  [/^zh\b/i, 'gbk'],
  [/^th\b/i, 'windows-874'],
  [/^(?:cs|hr|hu|pl|ro|sk|sl|sq|sr-latn)\b/i, 'windows-1250'],
  [/^(?:be|bg|mk|ru|sr|uk)\b/i, 'windows-1251'],
  [/^el\b/i, 'windows-1253'],
  [/^tr\b/i, 'windows-1254'],
  [/^he\b/i, 'windows-1255'],
  [/^(?:ar|fa|ur)\b/i, 'windows-1256'],
  [/^(?:et|lt|lv)\b/i, 'windows-1257'],
];

/** Decodes by the byte-order mark, else the given encoding, else as UTF-8, else by a guess that is warned of. */
export function* decode(bytes: readonly Uint8Array[], options: DecodeOptions): Task<FileText> {
  const head = headOf(bytes);
  refuseBinary(head);
  const marked = markedEncoding(head);
  const stated = marked ?? options.encoding;
  const chunks = yield* decodeAs(bytes, stated ?? 'utf-8', true);
  if (chunks) return { chunks, warnings: [] };

  const { line } = yield* findFirst((yield* decodeAs(bytes, stated ?? 'utf-8', false)) ?? [], /\ufffd/);
  if (stated && marked !== 'utf-8') {
    throw new ReadError(`Line ${line} is not valid ${stated}. Is the file cut short, or in another encoding?`, line);
  }
  const patched = yield* decodePatchedUtf8(bytes);
  if (marked || patched.sequences >= patched.strays) {
    const message = `The file is UTF-8, but line ${line} has bytes that are not. They were read as ${WESTERN}.`;
    return { chunks: patched.chunks, warnings: [{ code: 'guessed-encoding', message, line }] };
  }
  return yield* decodeLegacy(bytes, options);
}

function* decodeLegacy(bytes: readonly Uint8Array[], { charset, locale = '' }: DecodeOptions): Task<FileText> {
  const local = CODE_PAGES.find(([language]) => language.test(locale))?.[1];
  for (const encoding of [charset, local, WESTERN]) {
    const chunks = encoding ? yield* decodeAs(bytes, encoding, encoding !== WESTERN) : undefined;
    if (!chunks) continue;
    if (encoding === charset) return { chunks, warnings: [] };
    const { line, text } = yield* findFirst(chunks, /[!#-+\--:<-~]{0,12}[\u0080-\uffff][^\s,;"]{0,20}/);
    const message =
      `The file is not UTF-8, and was read as ${encoding}. ` +
      `If ${excerpt(text)} on line ${line} looks wrong, set the encoding option.`;
    return { chunks, warnings: [{ code: 'guessed-encoding', message, line }] };
  }
  throw new ReadError(`The file is not UTF-8, and this runtime cannot decode ${WESTERN}.`);
}

/** Undefined if the encoding is unknown, or with `fatal` if the bytes are not valid in it. */
function* decodeAs(bytes: readonly Uint8Array[], encoding: string, fatal: boolean): Task<string[] | undefined> {
  const chunks: string[] = [];
  let decoder: TextDecoder | undefined;
  for (let index = 0; index <= bytes.length; index++) {
    try {
      decoder ??= new TextDecoder(encoding, { fatal });
      const text = decoder.decode(bytes[index], { stream: index < bytes.length });
      if (text) chunks.push(text);
    } catch {
      return undefined;
    }
    yield;
  }
  return chunks;
}

/** Decodes UTF-8 that an older editor has been at, and counts its sound sequences and its stray bytes. */
function* decodePatchedUtf8(bytes: readonly Uint8Array[]) {
  const utf8 = new TextDecoder();
  const upperHalf = Uint8Array.from({ length: 128 }, (_, index) => 128 + index);
  // Some versions of Node take Windows-1252 for Latin-1 unless they stream.
  const western = new TextDecoder(WESTERN).decode(upperHalf, { stream: true });
  const result = { chunks: new Array<string>(), sequences: 0, strays: 0 };
  let rest = new Uint8Array();
  for (const [index, chunk] of bytes.entries()) {
    const joined = new Uint8Array(rest.length + chunk.length);
    joined.set(rest);
    joined.set(chunk, rest.length);
    // A sequence that starts in the last three bytes may end in the next chunk.
    const end = index === bytes.length - 1 ? joined.length : joined.length - 3;
    const parts: string[] = [];
    let start = 0;
    let at = 0;
    while (at < end) {
      const length = sequenceLength(joined, at);
      if (length > 1) result.sequences++;
      if (length === 0) {
        result.strays++;
        if (at > start) parts.push(utf8.decode(joined.subarray(start, at)));
        parts.push(western[joined[at] - 128]);
        start = at + 1;
      }
      at += length || 1;
    }
    result.chunks.push(parts.join('') + utf8.decode(joined.subarray(start, at)));
    rest = joined.subarray(at);
    yield;
  }
  return result;
}

/** How many bytes the UTF-8 character at a position has, or 0 if there is none. */
function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  if (lead < 0x80) return 1;
  const length = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let next = 1; next < length; next++) if ((bytes[at + next] & 0xc0) !== 0x80) return 0;
  // Overlong forms, surrogates and code points beyond Unicode.
  const second = bytes[at + 1];
  if ((lead === 0xe0 && second < 0xa0) || (lead === 0xed && second > 0x9f)) return 0;
  return (lead === 0xf0 && second < 0x90) || (lead === 0xf4 && second > 0x8f) ? 0 : length;
}

function* findFirst(chunks: readonly string[], pattern: RegExp): Task<{ line: number; text: string }> {
  let offset = 0;
  for (const chunk of chunks) {
    const match = pattern.exec(chunk);
    if (match) return { line: yield* lineAt(chunks, offset + match.index), text: match[0] };
    offset += chunk.length;
    yield;
  }
  return { line: 1, text: '' };
}
