import type { Range } from '../../../engine/chart/rulers/ruler.js';
import type { Filter } from '../../../engine/data/query.js';
import type { View } from '../../../engine/data/view.js';
import { brushClause } from '../interaction/brush-clause.js';
import { plainValue } from '../interaction/clauses.js';
import { columnsOf, type Picture } from '../interaction/points.js';
import { innerEnds } from '../zoom/shares.js';

/** The clause that keeps a range, whose ends may be open. Categories, periods and bins are taken whole. */
export function rangeClause<T>(view: View<T>, picture: Picture<T>, range: Range, isGrouped: boolean): Filter<T> | null {
  const ruler = picture.scene.axes?.[0].ruler;
  const binding = columnsOf(picture, 0)?.settings.bindingX;
  if (!ruler || !binding) return null;
  if (isGrouped || ruler.scale === 'category')
    return brushClause(view, picture, { x: range }) ?? { binding, op: 'in', value: [] };
  const isNumber = view.getField(binding)?.type === 'number';
  const [min, max] = innerEnds(ruler, range).map((end) =>
    Number.isFinite(end) ? plainValue(isNumber ? end : (ruler.give?.(end) ?? end)) : null,
  );
  if (min === null) return max === null ? null : { binding, op: 'le', value: max };
  return max === null ? { binding, op: 'ge', value: min } : { binding, op: 'between', value: [min, max] };
}
