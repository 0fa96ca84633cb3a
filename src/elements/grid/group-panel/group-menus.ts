import type { GroupDescription } from '../../../engine/data/query.js';
import { columnTexts } from '../../../ui/texts/columns.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import type { ColumnMenuItem } from '../grid-extension.js';
import { groupOn, type Grouping } from './grouping.js';

const PERIODS = ['year', 'quarter', 'month', 'day', undefined] as const;

/** One item for each way to group a date. */
const eachPeriod = <T>(
  grouping: Grouping<T>,
  binding: string,
  describe: (group: GroupDescription) => ColumnMenuItem,
): ColumnMenuItem[] =>
  PERIODS.map((by) => ({
    name: `group-${by ?? 'value'}`,
    label: grouping.periodName(by),
    ...describe(groupOn(binding, by)),
  }));

/** The periods that a chip can change to. */
export const periodItems = <T>(grouping: Grouping<T>, present: GroupDescription): ColumnMenuItem[] =>
  eachPeriod(grouping, present.binding, (group) => ({
    type: 'radio',
    checked: group.by === present.by,
    disabled: group.by !== present.by && grouping.levelOf(group) >= 0,
    action: () => grouping.replace(present, group),
  }));

/** What can be added: each column that is not grouped yet, hidden ones too, and the periods of dates. */
export function addItems<T>(grouping: Grouping<T>): ColumnMenuItem[] {
  const { all } = grouping.core.model.columns;
  const bindings = new Set(
    all.flatMap(({ binding, options }) => (binding === undefined || options.noGroup ? [] : binding)),
  );
  const adding = (group: GroupDescription): ColumnMenuItem => ({
    disabled: grouping.levelOf(group) >= 0,
    action: () => grouping.put(group),
  });
  return [...bindings].flatMap((binding) => {
    const label = grouping.headerOf(binding);
    if (grouping.isDate(binding)) return { label, children: eachPeriod(grouping, binding, adding) };
    return grouping.groups.some((group) => group.binding === binding) ? [] : { label, ...adding({ binding }) };
  });
}

/** Takes the place of the column menu's own item, so that the panel's limit and events hold there too. */
export function columnItems<T>(
  grouping: Grouping<T>,
  { binding, options }: Pick<ResolvedColumn<T>, 'binding' | 'options'>,
): ColumnMenuItem[] {
  if (binding === undefined || options.noGroup) return [];
  const text = grouping.core.host.translator<'columnGroupBy' | 'columnUngroup'>(columnTexts);
  const toggling = (group: GroupDescription): ColumnMenuItem =>
    grouping.levelOf(group) < 0
      ? { disabled: grouping.isFull, action: () => grouping.put(group) }
      : { action: () => grouping.remove(group) };
  if (grouping.isDate(binding)) {
    const children = eachPeriod(grouping, binding, (group) => ({
      type: 'checkbox',
      checked: grouping.levelOf(group) >= 0,
      ...toggling(group),
    }));
    return [{ name: 'group', label: text('columnGroupBy'), children }];
  }
  const present = grouping.groups.findLast((group) => group.binding === binding);
  return [
    { name: 'group', label: text(present ? 'columnUngroup' : 'columnGroupBy'), ...toggling(present ?? { binding }) },
  ];
}
