import type { Filter } from '../../data/query.js';
import { pathAt } from '../../items/level-paths.js';
import { forEachIndex } from '../../tasks/chunks.js';
import { runSliced } from '../../tasks/task.js';
import { isBlank } from '../../values/data-type.js';
import { clauseOf } from '../data/group-keys.js';
import { keyWriter } from '../data/read-series.js';
import type { PlotContext } from '../plot.js';
import { lineOf, type Hierarchy } from './hierarchy.js';

/** How many names a clause holds to tell a record from its namesakes. */
const MAX_NAMES = 8;

/** The field that most likely names the records. */
function guessName<T>({ view }: PlotContext<T>): string[] {
  const texts = view.snapshot.fields.filter(({ type }) => type === 'string').map(({ binding }) => binding);
  return [...texts.filter((binding) => /^(name|label|title)$/i.test(binding)), ...texts].slice(0, 1);
}

/** The records of a view that is a tree. They count as they do in the view's totals; with no binding, each leaf is 1. */
export async function readTree<T>(
  binding: string | undefined,
  given: readonly string[],
  context: PlotContext<T>,
): Promise<Hierarchy<T>> {
  const { view, query } = context;
  const records = await view.fetchColumns({ ...query, columns: binding ? [{ binding }] : [], withParents: true });
  const { tree, length, columns } = records;
  if (!tree) throw new Error('The view cannot give its records as a tree.');
  const { parents, levels } = tree;
  const values = new Float64Array(length);
  const valueOf = (node: number) => {
    if (binding) return tree.counts(node) ? columns[0].values[node] : NaN;
    return parents[node + 1] === node ? NaN : 1;
  };
  await runSliced(
    forEachIndex(length, (node) => (values[node] = valueOf(node))),
    query.signal,
  );
  const names = given.length ? given : guessName(context);
  const { write } = await keyWriter({}, context);

  function valueIn(node: number, field: string | undefined): unknown {
    const item = records.itemAt(node);
    // A list of children may hold plain names.
    const value = item && typeof item === 'object' ? field && view.getValue(item, field) : item;
    return isBlank(value) ? null : value;
  }

  function keyAt(node: number): unknown {
    const item = records.itemAt(node);
    return item === undefined ? item : view.keyOf(item);
  }

  function filterAt(node: number): Filter<T> | undefined {
    const key = 'key' in view && typeof view.key === 'string' ? view.key : undefined;
    if (key && valueIn(node, key) === keyAt(node)) return clauseOf(key, keyAt(node));
    const line = lineOf({ parents }, node, view.filterMode === 'matches' ? 1 : MAX_NAMES);
    const used = new Set<string>();
    const clauses = line.flatMap((each): Filter<T> | [] => {
      const field = pathAt(names, levels[each]);
      const name = valueIn(each, field);
      // A blank says nothing of the records below it.
      if (!field || (name === null && each !== node)) return [];
      // Side by side in one `and`, conditions on one field would have to be met by one record.
      const clause = used.has(field) ? { not: { not: clauseOf<T>(field, name) } } : clauseOf<T>(field, name);
      used.add(field);
      return clause;
    });
    return clauses.length > 1 ? { and: clauses } : clauses[0];
  }

  return {
    parents,
    values,
    keyAt,
    filterAt,
    nameAt: (node) => write(valueIn(node, pathAt(names, levels[node]))),
    indexOf: (item) => records.indexOf(item),
    subjectAt(node) {
      const [record, ...above] = lineOf(tree, node).map((each) => records.itemAt(each));
      return { item: record, record, ancestors: above.filter((item) => item !== undefined) };
    },
  };
}
