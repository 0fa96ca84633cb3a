import { splitAtCommas } from '../../../engine/items/item-values.js';
import type { ColumnGroupOptions } from '../columns/column-options.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import type { ExtensionState } from '../grid-extension.js';
import type { GridModel } from '../grid-model.js';
import { expect } from '../state/state-format.js';

/** A group as the grid shows it. */
export interface Band<T> {
  readonly options: ColumnGroupOptions<T>;
  readonly name: string;
  readonly header: string;
  readonly depth: number;
  /** All of them, shown or not. */
  readonly columns: readonly ResolvedColumn<T>[];
  readonly isCollapsed: boolean;
}

/** What a group keeps by name when its definition is replaced. */
interface BandMemory {
  /** What the page last asked for. */
  declared?: boolean;
  /** Its `collapsed` as last read or written, to tell the page's changes from the grid's own. */
  seen?: boolean;
  chosen?: boolean;
}

const SHOW_WHEN: readonly unknown[] = ['expanded', 'collapsed'];

/** Knows which groups are collapsed, and which columns that folds away. */
export class Folding<T> {
  bands = new Map<ColumnGroupOptions<T> | undefined, Band<T>>();
  readonly #model: GridModel<T>;
  readonly #memories = new Map<string, BandMemory>();

  readonly state: ExtensionState = {
    name: 'columnGroups',
    save: () => {
      const names = new Set([...this.bands.values()].map(({ name }) => name));
      const chosen = [...this.#memories].flatMap(([name, { chosen, declared }]) =>
        chosen === undefined || chosen === declared || (names.size && !names.has(name))
          ? []
          : { name, collapsed: chosen },
      );
      return chosen.length ? chosen.sort((a, b) => (a.name < b.name ? -1 : 1)) : undefined;
    },
    read: (section = []) => {
      expect(Array.isArray(section), '"columnGroups"', 'an array', section);
      const chosen = (Array.isArray(section) ? section : []).map((entry: unknown): [string, boolean] => {
        const [name, collapsed] = ['name', 'collapsed'].map((key): unknown => Reflect.get(Object(entry), key));
        const isRight = typeof name === 'string' && typeof collapsed === 'boolean';
        expect(isRight, 'each of "columnGroups"', 'like {"name":"Q1","collapsed":true}', entry);
        return [String(name), !!collapsed];
      });
      return () => {
        for (const memory of this.#memories.values()) memory.chosen = undefined;
        for (const [name, collapsed] of chosen) this.#memoryOf(name).chosen = collapsed;
      };
    },
  };

  constructor(model: GridModel<T>) {
    this.#model = model;
  }

  /** Returns whether the group changed. */
  collapse({ name, options: group, isCollapsed }: Band<T>, collapsed: boolean): boolean {
    const { host, columns, invalidate } = this.#model;
    const detail = { group, name, collapsed };
    if (collapsed === isCollapsed || !host.columnGroupToggling(detail)) return false;
    this.#memoryOf(name).chosen = collapsed;
    columns.arrange();
    invalidate();
    host.columnGroupToggled(detail);
    return true;
  }

  readonly findFolded = (columns: readonly ResolvedColumn<T>[]): Set<ResolvedColumn<T>> => {
    const folded = new Set<ResolvedColumn<T>>();
    this.bands = new Map();
    this.#visit(columns, folded);
    return folded;
  };

  #memoryOf(name: string): BandMemory {
    const memory = this.#memories.get(name) ?? {};
    this.#memories.set(name, memory);
    return memory;
  }

  #visit(columns: readonly ResolvedColumn<T>[], folded: Set<ResolvedColumn<T>>, parent?: Band<T>): void {
    const depth = parent ? parent.depth + 1 : 0;
    const members = new Map<ColumnGroupOptions<T>, ResolvedColumn<T>[]>();
    const uses = new Map<string, number>();
    const stemOf = ({ name, header = '' }: ColumnGroupOptions<T>): string =>
      name || (parent ? `${parent.name}/${header}` : header);
    for (const column of columns) {
      const group = column.groups.at(depth);
      if (!group || members.get(group)?.push(column)) continue;
      members.set(group, [column]);
      uses.set(stemOf(group), (uses.get(stemOf(group)) ?? 0) + 1);
    }
    for (const [options, columns] of members) {
      const stem = stemOf(options);
      // Namesakes are told apart by a column, since their order is the user's to change.
      const name = uses.get(stem) === 1 ? stem : `${stem} (${columns.map(({ name }) => name).sort()[0]})`;
      const band = {
        options,
        name,
        header: options.header ?? '',
        depth,
        columns,
        isCollapsed: this.#isCollapsed(name, options),
      };
      this.bands.set(options, band);
      this.#visit(columns, folded, band);
      this.#fold(band, folded);
    }
  }

  #isCollapsed(name: string, options: ColumnGroupOptions<T>): boolean {
    const memory = this.#memoryOf(name);
    const given = !!options.collapsed;
    if (given !== memory.seen) {
      if (memory.seen !== undefined) memory.chosen = undefined;
      memory.declared = memory.seen = given;
    }
    const collapsed = memory.chosen ?? !!memory.declared;
    // An element follows the user, as a <details> does. The page's plain objects are never written to.
    if (options instanceof Element) options.collapsed = memory.seen = collapsed;
    return collapsed;
  }

  #fold({ options, name, depth, columns, isCollapsed }: Band<T>, folded: Set<ResolvedColumn<T>>): void {
    const { warn } = this.#model.host;
    const whenOf = (column: ResolvedColumn<T>): unknown =>
      (column.groups[depth + 1] ?? column.options).showWhen || undefined;
    const whens = new Set(columns.map(whenOf));
    for (const when of whens) {
      if (when && !SHOW_WHEN.includes(when))
        warn(`Group "${name}": show-when="${String(when)}" is neither expanded nor collapsed.`);
    }
    const named = splitAtCommas(options.collapseTo ?? '').flatMap((wanted) => {
      const column = columns.find(({ name, binding }) => name === wanted || binding === wanted);
      if (!column) warn(`Group "${name}": collapse-to="${wanted}" is none of its columns.`);
      return column ?? [];
    });
    const stays = (column: ResolvedColumn<T>): boolean => {
      if (!isCollapsed) return whenOf(column) !== 'collapsed';
      if (named.length) return named.includes(column);
      return whens.has('expanded') ? whenOf(column) !== 'expanded' : whenOf(column) === 'collapsed';
    };
    const shown = columns.filter((column) => !column.hidden && !folded.has(column));
    for (const column of columns) {
      if (!stays(column)) folded.add(column);
      else if (isCollapsed && named.length) folded.delete(column);
    }
    // With no column there would be no band to expand it by.
    if (shown.length && columns.every((column) => column.hidden || folded.has(column))) folded.delete(shown[0]);
  }
}
