import type { Group } from '../../../engine/data/view.js';
import { format } from '../../../engine/format/format.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import type { GridModel } from '../grid-model.js';
import type { OutlineText } from './outline-texts.js';

/** Whether a date format would give a day a time, which would be midnight. */
const showsTime = (spec: unknown): boolean =>
  typeof spec === 'string' ? /^[tTgGfFs]$|[Hh]/.test(spec.replace(/'[^']*'/g, '')) : spec !== undefined;

/** A group's key as its column would show it. The column may be hidden, or there may be none. */
export function keyText<T>(
  { snapshot, view, host }: GridModel<T>,
  { key, start, description: { binding, by } }: Group<T>,
  column: ResolvedColumn<T> | undefined,
  text: OutlineText,
): string {
  const locale = host.locale() ?? view.locale;
  const item = snapshot.itemAt(start);
  const shown = (value: unknown): string =>
    column && item !== undefined ? column.getText(item, value) : format(value, view.getField(binding)?.format, locale);
  // A map may have a name for the blanks.
  if (key === null) return shown(key) || text('blankGroup');
  if (typeof by === 'number')
    return text('groupBin', { from: shown(key), to: shown(Number((Number(key) + by).toPrecision(15))) });
  if (by === 'year') return Number(key).toLocaleString(locale, { useGrouping: false });
  if (by === 'month') return format(`${String(key)}-01`, 'Y', locale);
  if (by === 'day' && showsTime(column?.format)) return format(key, 'd', locale);
  if (by !== 'quarter') return shown(key);
  const [year, quarter] = String(key).split('-Q');
  return format(`${year}-${String(Number(quarter) * 3).padStart(2, '0')}-01`, 'QQQ yyyy', locale);
}
