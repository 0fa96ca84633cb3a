import { readTable, type FileType, type TableReadOptions } from '../../files/read-table.js';
import { ReadError, type Table } from '../../files/table.js';

const MEDIA_TYPES: readonly (readonly [RegExp, FileType])[] = [
  [/^text\/csv\b/i, 'csv'],
  [/^text\/(?:tab-separated-values|tsv)\b/i, 'tsv'],
  [/^application\/(?:x-)?(?:ndjson|jsonl|jsonlines)\b/i, 'jsonl'],
  [/^application\/(?:[\w.-]+\+)?json\b/i, 'json'],
];

const EXTENSIONS: readonly (readonly [RegExp, FileType])[] = [
  [/\.csv$/i, 'csv'],
  [/\.(?:tsv|tab)$/i, 'tsv'],
  [/\.(?:jsonl|ndjson)$/i, 'jsonl'],
  [/\.(?:geo)?json$/i, 'json'],
];

const lookUp = (table: typeof EXTENSIONS, text: string) => table.find(([pattern]) => pattern.test(text))?.[1];

export const typeOfMedia = (mediaType: string): FileType | undefined => lookUp(MEDIA_TYPES, mediaType.trim());

export function readFile(file: Blob, options: TableReadOptions): Promise<Table> {
  const name = 'name' in file && typeof file.name === 'string' ? file.name : '';
  const claimedType = lookUp(EXTENSIONS, name) ?? typeOfMedia(file.type ?? '');
  return naming(name, () => readTable(file, { ...options, claimedType }));
}

export function readAddress(src: string, cache: RequestCache, options: TableReadOptions): Promise<Table> {
  // A query may hold a token, and a data: URL is the whole file.
  const name = /^\s*(?:data|blob):/i.test(src) ? '' : src.replace(/[?#][^]*/, '');
  return naming(name, async () => {
    const response = await fetch(src, { signal: options.signal, cache }).catch((cause: unknown) => {
      const reasons = 'Is the address right and the server up, and do CORS and the content security policy allow it?';
      throw new Error(`The request got no answer. ${reasons}`, { cause });
    });
    try {
      if (!response.ok) throw new Error(`The server answered ${`${response.status} ${response.statusText}`.trim()}.`);
      if (response.status === 204) return { items: [], columns: [], warnings: [] };
      const claimedType = lookUp(EXTENSIONS, name) ?? typeOfMedia(response.headers.get('content-type') ?? '');
      return await readTable(response, { ...options, claimedType });
    } finally {
      // What was refused unread would go on downloading.
      if (!response.bodyUsed) response.body?.cancel().catch(() => {});
    }
  });
}

/** Puts the file's name before the message of a failure. */
async function naming(name: string, read: () => Promise<Table>): Promise<Table> {
  try {
    return await read();
  } catch (cause) {
    if (!name || !(cause instanceof Error)) throw cause;
    const message = `${name}: ${cause.message}`;
    throw cause instanceof ReadError ? new ReadError(message, cause.line) : new Error(message, { cause });
  }
}
