import { runSliced } from '../../engine/tasks/task.js';
import { checkFileSize } from '../limits.js';
import { checkReadOptions, progressBetween, type ReadOptions } from '../options.js';
import { CHUNK_SIZE, collectBytes, splitBytes, streamBlob } from './bytes.js';
import { decode, type FileText } from './decode.js';
import { refuseMarkup } from './foreign-files.js';

/** A file, as bytes or as text that is already decoded. */
export type FileSource = string | Blob | ArrayBuffer | ArrayBufferView;

/** The share of the progress that is done once the text is at hand. */
export const TEXT_PROGRESS = 0.3;

/** The one door for every text format: it takes bytes in, decodes them, and refuses what is not data. */
export async function readText(source: FileSource | Response, options: ReadOptions): Promise<FileText> {
  checkReadOptions(options);
  options.signal?.throwIfAborted();
  const { chunks, warnings } = typeof source === 'string' ? splitText(source) : await decodeSource(source, options);
  const text = unwrap(chunks);
  refuseMarkup(text[0].slice(0, 4096));
  return { chunks: text, warnings };
}

function splitText(text: string): FileText {
  checkFileSize(text.length);
  const chunks: string[] = [];
  for (let start = 0; start < text.length; start += CHUNK_SIZE) chunks.push(text.slice(start, start + CHUNK_SIZE));
  return { chunks, warnings: [] };
}

async function decodeSource(source: Exclude<FileSource, string> | Response, options: ReadOptions): Promise<FileText> {
  const { signal, encoding, locale } = options;
  const { bytes, stream, size, type } = open(source);
  checkFileSize(size);
  const report = progressBetween(0, TEXT_PROGRESS, options.onProgress);
  const chunks = stream
    ? await collectBytes(stream, signal, (loaded) => size > 0 && report(loaded / size))
    : [...splitBytes(bytes ?? new Uint8Array())];
  const charset = /charset="?([\w-]+)/i.exec(type ?? '')?.[1];
  return runSliced(decode(chunks, { encoding, charset, locale }), signal);
}

interface Opened {
  readonly bytes?: Uint8Array;
  readonly stream?: ReadableStream<Uint8Array> | null;
  /** 0 where it is not known. */
  readonly size: number;
  readonly type?: string | null;
}

/** Goes by shape, since a file dropped on another frame is no instance of this one's classes. */
function open(source: Exclude<FileSource, string> | Response): Opened {
  if (ArrayBuffer.isView(source)) {
    return { bytes: new Uint8Array(source.buffer, source.byteOffset, source.byteLength), size: source.byteLength };
  }
  if (typeof source === 'object' && source !== null) {
    if ('byteLength' in source) return { bytes: new Uint8Array(source), size: source.byteLength };
    if ('stream' in source) return { stream: streamBlob(source), size: source.size, type: source.type };
    if ('bodyUsed' in source) {
      const { body, headers } = source;
      return { stream: body, size: Number(headers.get('content-length')) || 0, type: headers.get('content-type') };
    }
  }
  throw new TypeError(`Expected text, bytes or a Blob, but got ${Object.prototype.toString.call(source)}.`);
}

/**
 * Takes off what surrounds the data: byte-order marks, a Markdown code fence, DOS's end-of-file mark. Lines keep their
 * numbers, and the first chunk is long enough to tell the format from.
 */
function unwrap(pieces: readonly string[]): string[] {
  const chunks = [''];
  for (const piece of pieces) {
    if (chunks[chunks.length - 1].length < CHUNK_SIZE / 2) chunks[chunks.length - 1] += piece;
    else chunks.push(piece);
  }
  if (chunks.length > 1) chunks.push(chunks.splice(-2).join(''));
  const last = chunks.length - 1;
  chunks[0] = chunks[0].replace(/^\ufeff+/, '');
  if (chunks[last].endsWith('\x1a')) chunks[last] = chunks[last].slice(0, -1);
  const fence = /^(\s*)```[\w-]* *(?=[\r\n])/;
  if (fence.test(chunks[0])) {
    chunks[0] = chunks[0].replace(fence, '$1');
    chunks[last] = chunks[last].replace(/```\s*$/, '');
  }
  return chunks;
}
