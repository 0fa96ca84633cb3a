import { icon } from '../../../ui/icon-template.js';
import { ARROW_UP, CROSS } from '../../../ui/icons.js';
import type { ColumnPin } from '../columns/column-options.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import type { GridCore } from '../grid-core.js';
import type { ColumnMenuItem } from '../grid-extension.js';
import { canResize, canSort } from '../paint/header-content.js';
import { hideable, isLeft, labelOf, PINS, resetColumns, type Text } from './column-choices.js';

const ICONS = {
  down: 'M8 3v10M4 9l4 4 4-4',
  pin: 'M6 2.5h4M6.5 2.5v4L4.5 9.5h7l-2-3v-4M8 9.5v4',
  fit: 'M2 8h12M4.5 5.5 2 8l2.5 2.5m7-5L14 8l-2.5 2.5',
  group: 'M2.5 4h11M6 8h7.5M6 12h7.5',
  hide: 'M2 8s2.2-4 6-4 6 4 6 4-2.2 4-6 4-6-4-6-4m1 5L13 3',
  columns: 'M2.5 3h11v10h-11zM6.2 3v10M9.8 3v10',
  reset: 'M3 3v3h3M3.3 6A5 5 0 1 1 3 8.5',
};

/** What a menu's items need of the element. */
export interface MenuContext<T> {
  readonly core: GridCore<T>;
  readonly text: Text;
  /** The column as it is now. Fresh data replaces the object while a menu is open. */
  column(): ResolvedColumn<T>;
  choose(): void;
}

type Maker = <T>(context: MenuContext<T>) => ColumnMenuItem[];

const item = (
  name: string,
  label: string,
  strokes: string | undefined,
  action: () => void,
  disabled = false,
): ColumnMenuItem => ({
  name,
  label,
  icon: strokes && icon(strokes),
  action,
  disabled,
});

const sort: Maker = ({ core: { host, model, actions }, text, column }) => {
  if (!canSort(host, column())) return [];
  const now = model.view.sortDescriptions.find(({ binding }) => binding === column().binding);
  return [
    item('sort-ascending', text('columnSortAscending'), ARROW_UP, () => actions.sort(column(), 'ascending')),
    item('sort-descending', text('columnSortDescending'), ICONS.down, () => actions.sort(column(), 'descending')),
    ...(now ? [item('clear-sort', text('columnClearSort'), CROSS, () => actions.sort(column(), undefined, true))] : []),
  ];
};

/** A feature that has its own rules for grouping offers an item of this name, which takes the place of the plain one. */
const isGrouping = ({ name }: ColumnMenuItem): boolean => name === 'group';

const group: Maker = (context) => {
  const { core, text, column } = context;
  const { host, model } = core;
  const { binding, options } = column();
  const own = offered(context).find(isGrouping);
  if (own) return [{ icon: icon(ICONS.group), ...own }];
  if (binding === undefined || options.noGroup || model.snapshot.tree) return [];
  const isGrouped = model.view.groupDescriptions.some((group) => group.binding === binding);
  const toggle = (): void => {
    const others = model.view.groupDescriptions.filter((group) => group.binding !== binding);
    model.view.groupDescriptions = isGrouped ? others : [...others, { binding }];
    host.announce(text(isGrouped ? 'columnIsUngrouped' : 'columnIsGrouped', { column: labelOf(column()) }));
  };
  return [item('group', text(isGrouped ? 'columnUngroup' : 'columnGroupBy'), ICONS.group, toggle)];
};

const pin: Maker = ({ core, text, column }) => {
  if (column().options.noPin) return [];
  const isFrozen = column().index < core.model.columns.startCount && !column().pinned;
  const choice = (edge: ColumnPin | null, label: string): ColumnMenuItem => {
    const pinIt = (): void => {
      if (core.actions.pin([column()], edge))
        core.host.announce(text(edge ? 'columnIsPinned' : 'columnIsUnpinned', { column: labelOf(column()) }));
    };
    const checked = edge === (isFrozen ? 'start' : column().pinned);
    return { ...item(`pin-${edge ?? 'none'}`, label, undefined, pinIt, isFrozen && !edge), type: 'radio', checked };
  };
  const edges = PINS.map((edge) => choice(edge, text(isLeft(core, edge) ? 'columnPinLeft' : 'columnPinRight')));
  return [
    {
      name: 'pin',
      label: text('columnPin'),
      icon: icon(ICONS.pin),
      children: [...edges, choice(null, text('columnNoPin'))],
    },
  ];
};

const autoSize: Maker = ({ core, text, column }) => {
  const all = () => core.model.columns.visible.filter((each) => canResize(core.host, each));
  return [
    ...(canResize(core.host, column())
      ? [item('auto-size', text('columnAutoSize'), ICONS.fit, () => core.autoSize([column()]))]
      : []),
    ...(all().length ? [item('auto-size-all', text('columnAutoSizeAll'), undefined, () => core.autoSize(all()))] : []),
  ];
};

const hide: Maker = ({ core, text, column }) => {
  const hideIt = (): void => {
    if (core.actions.setHidden(hideable(core, [column()]), true))
      core.host.announce(text('columnIsHidden', { column: labelOf(column()) }));
  };
  return column().options.noHide
    ? []
    : [item('hide', text('columnHide'), ICONS.hide, hideIt, !hideable(core, [column()]).length)];
};

const offered: Maker = ({ core, column }) =>
  core.model.extensions.fold<ColumnMenuItem[]>([], (extension, items) =>
    items.concat(extension.columnMenuItems?.(column()) ?? []),
  );

/** The sections of the menu, and the names by which `items` asks for what is in them. */
const SECTIONS: readonly Readonly<Record<string, Maker>>[] = [
  { sort },
  { features: (context) => offered(context).filter((each) => !isGrouping(each)), group },
  { pin, 'auto-size': autoSize },
  {
    hide,
    choose: ({ text, choose }) => [item('choose', text('columnChoose'), ICONS.columns, choose)],
    reset: ({ core, text }) => [item('reset', text('columnReset'), ICONS.reset, () => resetColumns(core, text))],
  },
];

export const ITEM_KINDS = SECTIONS.flatMap((section) => Object.keys(section));

export const menuItems = <T>(context: MenuContext<T>, kinds: readonly string[]): ColumnMenuItem[] =>
  withoutIdleSeparators(
    SECTIONS.flatMap((section) => [
      { type: 'separator' },
      ...Object.entries(section).flatMap(([kind, make]) => (kinds.includes(kind) ? make(context) : [])),
    ]),
  );

/** Keeps only the separators that stand between two items. */
export function withoutIdleSeparators(items: readonly ColumnMenuItem[]): ColumnMenuItem[] {
  const isItem = (each: ColumnMenuItem | undefined): boolean => !!each && each.type !== 'separator';
  const first = items.findIndex(isItem);
  return items.filter((each, index) => isItem(each) || (index > first && isItem(items[index + 1])));
}
