import type { Task } from '../../engine/tasks/task.js';
import { ReadError, excerpt, type ReadWarning } from '../table.js';
import { headOf } from './bytes.js';
import { refuseBinary } from './foreign-files.js';
import { lineAt } from './lines.js';
import { mendUtf8 } from './mend-utf8.js';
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

  if (stated && marked !== 'utf-8') {
    const line = yield* firstInvalidLine(bytes, stated);
    throw new ReadError(`Line ${line} is not valid ${stated}. Is the file cut short, or in another encoding?`, line);
  }
  const mended = yield* mendUtf8(bytes, marked !== undefined);
  if (!mended) return yield* decodeLegacy(bytes, options);
  const line = yield* firstInvalidLine(bytes, 'utf-8');
  const message = `The file is UTF-8, but line ${line} has bytes that are not. They were read as ${WESTERN}.`;
  return {
    chunks: (yield* decodeAs(mended, 'utf-8', false)) ?? [],
    warnings: [{ code: 'guessed-encoding', message, line }],
  };
}

function* firstInvalidLine(bytes: readonly Uint8Array[], encoding: string): Task<number> {
  return (yield* findFirst((yield* decodeAs(bytes, encoding, false)) ?? [], /\ufffd/)).line;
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
