import { forEachIndex } from '../../engine/tasks/chunks.js';
import type { Task } from '../../engine/tasks/task.js';
import { isItem } from '../cells/bindings.js';
import { ReadError, excerpt, type ReadWarning } from '../table.js';

const USUAL_NAMES = /(?:^|\.)(?:data|items|rows|records|results?|values?|features)$/i;
const COLUMN_NAMES = /^(?:columns|cols|fields|headers?)$/i;
const MAX_DEPTH = 3;

const isList = (value: unknown): value is unknown[] => Array.isArray(value);

/** The records of one JSON value: the array itself, the array that an object wraps, or the object alone. */
export function* findRecords(root: unknown, path: string | undefined, warnings: ReadWarning[]): Task<unknown[]> {
  if (path) return yield* atPath(root, path);
  if (isList(root)) return root;
  if (!isItem(root)) throw new ReadError(`The file holds ${excerpt(JSON.stringify(root))}, not an array of records.`);
  const lists = listsIn(root, '', 1);
  const usual = lists.filter(([name]) => USUAL_NAMES.test(name));
  const candidates = usual.length > 0 ? usual : lists;
  if (candidates.length === 0) return yield* recordsOf(root);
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
      found.push([prefix + key, withNames(value, object)]);
    }
  }
  if (found.length > 0 || depth > MAX_DEPTH) return found;
  return entries.flatMap(([key, value]) => (isItem(value) ? listsIn(value, `${prefix}${key}.`, depth + 1) : []));
}

/** Rows as arrays often have the names of their columns beside them. Those become the first row. */
function withNames(rows: unknown[], owner: object): unknown[] {
  const [first] = rows;
  if (!isList(first)) return rows;
  for (const [key, list] of Object.entries(owner)) {
    if (!COLUMN_NAMES.test(key) || !isList(list) || list.length !== first.length) continue;
    const names = list.map((entry) => (isItem(entry) ? entry.name : typeof entry === 'number' ? String(entry) : entry));
    const isRepeated = names.every((name, index) => name === first[index]);
    if (!isRepeated && names.every((name) => typeof name === 'string')) return [names, ...rows];
  }
  return rows;
}

/** An object of nothing but arrays of one length gives its names and then its rows. Any other is one record. */
function* recordsOf(object: object): Task<unknown[]> {
  const columns: unknown[] = Object.values(object);
  if (!columns.every(isList) || !columns[0]?.length) return [object];
  if (columns.some(({ length }) => length !== columns[0].length)) return [object];
  const rows: unknown[] = [Object.keys(object)];
  yield* forEachIndex(columns[0].length, (row) => rows.push(columns.map((column) => column[row])));
  return rows;
}

function* atPath(root: unknown, path: string): Task<unknown[]> {
  let value = root;
  let owner: object = {};
  for (const key of path === '.' ? [] : path.split('.')) {
    if (!isItem(value) || !Object.hasOwn(value, key)) {
      const known = isItem(value) ? ` It has ${excerpt(Object.keys(value).join(', '), 200)}.` : '';
      throw new ReadError(`The path "${path}" is not in the file, which has no "${key}" there.${known}`);
    }
    owner = value;
    value = value[key];
  }
  if (isList(value)) return withNames(value, owner);
  if (isItem(value)) return path === '.' ? [value] : yield* recordsOf(value);
  throw new ReadError(`The path "${path}" leads to ${excerpt(JSON.stringify(value))}, not to an array of records.`);
}
