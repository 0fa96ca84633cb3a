import { isItem } from '../cells/bindings.js';
import { ReadError, excerpt, type ReadWarning } from '../table.js';

const USUAL_NAMES = /(?:^|\.)(?:data|items|rows|records|results?|values?|features)$/i;
const MAX_DEPTH = 3;

const isList = (value: unknown): value is unknown[] => Array.isArray(value);

/** The records of one JSON value: the array itself, the array that an object wraps, or the object alone. */
export function findRecords(root: unknown, path: string | undefined, warnings: ReadWarning[]): unknown[] {
  if (path) return atPath(root, path);
  if (isList(root)) return root;
  if (!isItem(root)) throw new ReadError(`The file holds ${excerpt(JSON.stringify(root))}, not an array of records.`);
  const lists = listsIn(root, '', 1);
  const usual = lists.filter(([name]) => USUAL_NAMES.test(name));
  const candidates = usual.length > 0 ? usual : lists;
  if (candidates.length === 0) return [root];
  const [[name, records]] = candidates;
  if (candidates.length > 1) {
    const names = excerpt(candidates.map(([each]) => each).join(', '), 200);
    const message = `The file has records under ${names}. Those under "${name}" were read. Set path to choose.`;
    warnings.push({ code: 'ambiguous-path', message });
  }
  return records;
}

/** The arrays of objects nearest to the top. An empty array counts only under a name that says it holds the data. */
function listsIn(object: object, prefix: string, depth: number): [path: string, records: unknown[]][] {
  const entries = Object.entries(object).slice(0, 100);
  const found: [string, unknown[]][] = [];
  for (const [key, value] of entries) {
    if (isList(value) && (isItem(value[0]) || (USUAL_NAMES.test(key) && (value.length === 0 || isList(value[0]))))) {
      found.push([prefix + key, value]);
    }
  }
  if (found.length > 0 || depth > MAX_DEPTH) return found;
  return entries.flatMap(([key, value]) => (isItem(value) ? listsIn(value, `${prefix}${key}.`, depth + 1) : []));
}

function atPath(root: unknown, path: string): unknown[] {
  let value = root;
  for (const key of path === '.' ? [] : path.split('.')) {
    if (!isItem(value) || !Object.hasOwn(value, key)) {
      const known = isItem(value) ? ` It has ${excerpt(Object.keys(value).join(', '), 200)}.` : '';
      throw new ReadError(`The path "${path}" is not in the file, which has no "${key}" there.${known}`);
    }
    value = value[key];
  }
  if (isList(value) || isItem(value)) return isList(value) ? value : [value];
  throw new ReadError(`The path "${path}" leads to ${excerpt(JSON.stringify(value))}, not to an array of records.`);
}
