import { findTemplates } from '../../../ui/templates/find-templates.js';
import type { Template, TemplateSource } from '../../../ui/templates/template.js';
import type { Templates } from '../../../ui/templates/templates.js';
import type { Column, ColumnSlot } from '../columns/column-options.js';
import type { GridHost } from '../grid-host.js';
import { COLUMN_SLOTS, GRID_SLOTS, type GridSlot } from './template-options.js';

/** One slot's template, ready to draw. */
export interface FoundTemplate<T> {
  readonly template: Template<object>;
  readonly col: Column<T> | undefined;
  /** Names the column and the slot. */
  readonly place: string;
  readonly grows: boolean;
  /** Its markup, if it has any. A function or an object may be made anew on each render, and yet draw the same. */
  readonly origin: string;
}

type Sources<K extends string> = Partial<Record<K, TemplateSource<never> | null>>;
type Slots<T> = Partial<Record<string, FoundTemplate<T>>>;

/** Stands for whichever function a slot has now, so that one made anew on each render does not remount its content. */
interface Relay {
  target: (context: object) => unknown;
  readonly draw: (context: object) => unknown;
}

export const asksToGrow = (source: unknown): boolean =>
  source instanceof HTMLTemplateElement && source.hasAttribute('auto-height');

/** Finds the templates of a grid and its columns, among their properties and their children. */
export class TemplateLookup<T> {
  readonly #host: GridHost<T>;
  readonly #templates: Templates;
  #slots = new Map<Column<T> | undefined, Slots<T>>();
  #relays = new Map<string, Relay>();
  #lastRelays = this.#relays;

  constructor(host: GridHost<T>, templates: Templates) {
    this.#host = host;
    this.#templates = templates;
  }

  forget(): void {
    this.#slots = new Map();
    this.#lastRelays = this.#relays;
    this.#relays = new Map();
  }

  ofColumn(col: Column<T>): Partial<Record<ColumnSlot, FoundTemplate<T>>> {
    return this.#slots.get(col) ?? this.#read(col, col.options, COLUMN_SLOTS);
  }

  get ofGrid(): Partial<Record<GridSlot, FoundTemplate<T>>> {
    return this.#slots.get(undefined) ?? this.#read(undefined, this.#host.element, GRID_SLOTS);
  }

  /** The template that one of the footers has for a cell of its own. */
  ofFooterCell(col: Column<T>, footer: number, source: TemplateSource<never> | null): FoundTemplate<T> | undefined {
    return source ? this.#prepare(col, 'column-footer', `footer ${footer} ${col.name}`, source) : undefined;
  }

  #read<K extends string>(
    col: Column<T> | undefined,
    owner: Sources<K>,
    properties: Readonly<Record<string, K>>,
  ): Slots<T> {
    const children = col && owner instanceof Element ? findTemplates(owner) : undefined;
    const slots: Slots<T> = {};
    for (const [name, property] of Object.entries(properties)) {
      const source = owner[property] || (col ? children?.get(name) : this.#templates.find(name));
      const found = source && this.#prepare(col, name, `${name} ${col?.name}`, source);
      if (found) slots[name] = found;
    }
    this.#checkNames(col, children ?? (col ? undefined : findTemplates(this.#host.element)), Object.keys(properties));
    this.#slots.set(col, slots);
    return slots;
  }

  #prepare(
    col: Column<T> | undefined,
    name: string,
    place: string,
    given: TemplateSource<never>,
  ): FoundTemplate<T> | undefined {
    // Each slot has a context of its own, and the painter gives a template that of the slot where it was found.
    const source = given as TemplateSource<object>;
    const template = this.#templates.resolve(name, typeof source === 'function' ? this.#relay(place, source) : source);
    const grows = asksToGrow(source) || this.#isToldToGrow(col, name);
    const markup = source instanceof HTMLTemplateElement ? this.#templates.markupOf(source) : source;
    return template && { template, col, place, grows, origin: typeof markup === 'string' ? markup : typeof markup };
  }

  #isToldToGrow(col: Column<T> | undefined, name: string): boolean {
    const rule = col?.options.autoHeight;
    return Array.isArray(rule) ? rule.includes(name) : !!rule;
  }

  #checkNames(col: Column<T> | undefined, children: Map<string, unknown> | undefined, known: string[]): void {
    for (const name of children?.keys() ?? []) {
      // Frameworks keep templates of their own among the children, which have no slot.
      if (!name || known.includes(name)) continue;
      const owner = col ? `Column "${col.name}": ` : '';
      this.#host.warn(`${owner}<template slot="${name}"> is not one of ${known.join(', ')}.`);
    }
  }

  #relay(place: string, target: Relay['target']): Relay['draw'] {
    const relay: Relay = this.#relays.get(place) ??
      this.#lastRelays.get(place) ?? {
        target,
        draw: (context) => relay.target.call(undefined, context),
      };
    relay.target = target;
    this.#relays.set(place, relay);
    return relay.draw;
  }
}
