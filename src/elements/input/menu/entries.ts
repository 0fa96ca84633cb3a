export const ITEM_TYPES = ['command', 'checkbox', 'radio', 'separator', 'heading'] as const;

export type MenuItemType = (typeof ITEM_TYPES)[number];

/** One item of a menu, be it an element or a record. */
export interface Entry {
  /** The element or the record. */
  readonly item: unknown;
  readonly key: unknown;
  readonly value: unknown;
  readonly text: string;
  readonly type: MenuItemType;
  readonly disabled: boolean;
  readonly checked: boolean;
  readonly href: string | undefined;
  readonly hasIcon: boolean;
  /** Undefined where there is no submenu. */
  readonly submenu: Entries | undefined;
  setChecked(checked: boolean): void;
}

/** The items of one menu or submenu. They are read when asked for, so a long list costs nothing until it is drawn. */
export interface Entries<E extends Entry = Entry> {
  readonly count: number;
  at(index: number): E;
}

export interface Place {
  readonly entries: Entries;
  readonly index: number;
}

export const toItemType = (type: unknown): MenuItemType => ITEM_TYPES.find((name) => name === type) ?? 'command';

export const takesFocus = ({ type }: Entry): boolean => type !== 'separator' && type !== 'heading';

/** Whether a picker takes its value from this entry. Checkboxes, links and submenus keep their own jobs. */
export const isChoice = (entry: Entry): boolean =>
  (entry.type === 'command' || entry.type === 'radio') && !entry.href && !entry.submenu;

/** The way to the first entry that passes a test, from the top menu down, or nothing. */
export function findPath(entries: Entries, test: (entry: Entry) => boolean, seen = new Set<unknown>()): Place[] {
  for (let index = 0; index < entries.count; index++) {
    const entry = entries.at(index);
    if (test(entry)) return [{ entries, index }];
    const { submenu } = entry;
    // Records may lead back to themselves.
    if (!submenu || seen.has(entry.item)) continue;
    const rest = findPath(submenu, test, seen.add(entry.item));
    if (rest.length) return [{ entries, index }, ...rest];
  }
  return [];
}

/** Flips a checkbox, or ticks a radio item and clears the others between the same separators. */
export function tick({ entries, index }: Place): void {
  const entry = entries.at(index);
  if (entry.type === 'checkbox') return entry.setChecked(!entry.checked);
  if (entry.type !== 'radio') return;
  entry.setChecked(true);
  for (const step of [-1, 1]) {
    for (let at = index + step; at >= 0 && at < entries.count && takesFocus(entries.at(at)); at += step) {
      const other = entries.at(at);
      if (other.type === 'radio' && other.checked) other.setChecked(false);
    }
  }
}
