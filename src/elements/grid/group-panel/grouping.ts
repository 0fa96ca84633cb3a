import type { DatePart, GroupDescription } from '../../../engine/data/query.js';
import type { MessageValues } from '../../../ui/messages.js';
import type { groupingTexts } from '../../../ui/texts/grouping.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import type { GridCore } from '../grid-core.js';

export interface GroupingDetail {
  /** The view's groups once the change is made, from the outermost. */
  readonly groupDescriptions: readonly GroupDescription[];
}

/** What the rules of grouping need of the panel. */
export interface GroupingHost {
  text(key: keyof typeof groupingTexts, values?: MessageValues): string;
  maxGroups(): number;
  grouping(detail: GroupingDetail): boolean;
  grouped(detail: GroupingDetail): void;
  redraw(): void;
}

const PERIOD_TEXTS = {
  year: 'groupPanelYear',
  quarter: 'groupPanelQuarter',
  month: 'groupPanelMonth',
  day: 'groupPanelDay',
} as const;

/** Each time that a date's header is dropped, it takes the next of these. */
const USUAL_PERIODS: readonly DatePart[] = ['year', 'month', 'day'];

export const groupOn = (binding: string, by: GroupDescription['by']): GroupDescription =>
  by ? { binding, by } : { binding };

/** What the user may do to the groups of one grid, by whatever gesture. */
export class Grouping<T> {
  constructor(
    readonly core: GridCore<T>,
    readonly host: GroupingHost,
  ) {}

  get groups(): readonly GroupDescription[] {
    return this.core.model.view.groupDescriptions;
  }

  get isFull(): boolean {
    return this.groups.length >= this.host.maxGroups();
  }

  get canAdd(): boolean {
    const isFree = ({ binding, options }: ResolvedColumn<T>): boolean =>
      binding !== undefined &&
      !options.noGroup &&
      (this.groups.every((group) => group.binding !== binding) || this.isDate(binding));
    return !this.isFull && this.core.model.columns.all.some(isFree);
  }

  /** -1 where the view has no such group. */
  levelOf({ binding, by }: GroupDescription): number {
    return this.groups.findIndex((group) => group.binding === binding && group.by === by);
  }

  columnOf(binding: string): ResolvedColumn<T> | undefined {
    const columns = this.core.model.columns.all.filter((column) => column.binding === binding);
    return columns.find(({ hidden }) => !hidden) ?? columns[0];
  }

  headerOf(binding: string): string {
    return this.columnOf(binding)?.header || this.core.model.view.getField(binding)?.header || binding;
  }

  periodName(by: GroupDescription['by']): string {
    if (typeof by === 'number') return this.host.text('groupPanelBin', { width: by });
    return this.host.text(by ? PERIOD_TEXTS[by] : 'groupPanelValue');
  }

  nameOf({ binding, by }: GroupDescription): string {
    const column = this.headerOf(binding);
    return by ? this.host.text('groupPanelWithPeriod', { column, period: this.periodName(by) }) : column;
  }

  isDate(binding: string): boolean {
    return (this.columnOf(binding)?.dataType ?? this.core.model.view.getField(binding)?.type) === 'date';
  }

  /** The user could not bring such a group back, and so cannot take it away. */
  isLocked(binding: string): boolean {
    return !!this.columnOf(binding)?.options.noGroup;
  }

  /** The group that a dropped header stands for, or why there is none. It may be one that the view has already. */
  groupFor({ binding, options }: ResolvedColumn<T>): GroupDescription | string {
    const { text } = this.host;
    if (binding === undefined || options.noGroup) return text('groupPanelRefused');
    const present = this.groups.findLast((group) => group.binding === binding);
    const by = this.isDate(binding) ? USUAL_PERIODS.find((by) => this.levelOf({ binding, by }) < 0) : undefined;
    if (present && (!by || this.isFull)) return present;
    return this.isFull ? text('groupPanelFull', { count: this.host.maxGroups() }) : groupOn(binding, by);
  }

  /** Adds a group, or moves it, to stand before the one that is now at `gap`. */
  put(group: GroupDescription, gap = this.groups.length): boolean {
    const from = this.levelOf(group);
    const to = gap - Number(from >= 0 && from < gap);
    if (from < 0 ? this.isFull : from === to) return false;
    const groups = this.groups.filter((_, level) => level !== from).toSpliced(to, 0, group);
    return this.#change(groups, from < 0 ? 'groupPanelAdded' : 'groupPanelMoved', group);
  }

  remove(group: GroupDescription): boolean {
    const level = this.levelOf(group);
    if (level < 0 || this.isLocked(group.binding)) return false;
    return this.#change(this.groups.toSpliced(level, 1), 'groupPanelRemoved', group);
  }

  replace(group: GroupDescription, next: GroupDescription): boolean {
    const level = this.levelOf(group);
    return level >= 0 && this.levelOf(next) < 0 && this.#change(this.groups.with(level, next), 'groupPanelAdded', next);
  }

  #change(groupDescriptions: GroupDescription[], said: keyof typeof groupingTexts, group: GroupDescription): boolean {
    const { core, host } = this;
    const { view } = core.model;
    if (!host.grouping({ groupDescriptions })) return false;
    view.groupDescriptions = groupDescriptions;
    const values = {
      group: this.nameOf(group),
      level: groupDescriptions.indexOf(group) + 1,
      count: groupDescriptions.length,
    };
    core.host.announce(host.text(said, values));
    host.redraw();
    void core.host.element.updateComplete.then(() => view.error || host.grouped({ groupDescriptions }));
    return true;
  }
}
