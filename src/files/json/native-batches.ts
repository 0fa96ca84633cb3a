/**
 * `JSON.parse` is several times quicker than any parser in script, and makes smaller objects. These functions guess
 * where a run of whole records ends and hand it over. A wrong guess cannot parse, so it costs only time.
 */
export interface Batch {
  readonly records: readonly unknown[];
  /** How many characters they take. */
  readonly length: number;
}

/** An integer that `JSON.parse` may round. */
const LONG_INTEGER = /[:,[]\s*-?\d{16,}\s*[,\]}]/;

/** The whole records at the start of the rest of an array. */
export function parseRecords(text: string): Batch | undefined {
  // Records tend to open with the same name, which the objects nested in them do not.
  const opening = /^\{\s*"[^"]*"/.exec(text)?.[0] ?? '{';
  let next = text.lastIndexOf(opening);
  for (let attempt = 0; attempt < 4 && next > 0; attempt++, next = text.lastIndexOf(opening, next - 1)) {
    const length = text.lastIndexOf('}', next) + 1;
    if (length === 0 || text.slice(length, next).trim() !== ',') continue;
    const records = parseList(text.slice(0, length));
    if (records) return { records, length };
  }
  return undefined;
}

/** The whole lines at the start of the rest of a JSON Lines file. */
export function parseLines(text: string): Batch | undefined {
  const length = text.lastIndexOf('\n');
  if (length < 0 || LONG_INTEGER.test(text)) return undefined;
  try {
    const lines = text.slice(0, length).split('\n');
    return { records: lines.filter((line) => line.trim()).map((line): unknown => JSON.parse(line)), length };
  } catch {
    return undefined;
  }
}

function parseList(text: string): unknown[] | undefined {
  try {
    const list: unknown = LONG_INTEGER.test(text) ? undefined : JSON.parse(`[${text}]`);
    return Array.isArray(list) ? list : undefined;
  } catch {
    return undefined;
  }
}
