import type { ReactiveElement } from 'lit';
import { hasFields } from '../../../../engine/data/bindings.js';
import { postedText } from '../../../../engine/items/item-values.js';
import type { Task } from '../../../../engine/tasks/task.js';
import { foldForSearch } from '../../../../engine/values/search-text.js';
import { ConfigChildren } from '../../../../ui/config-children.js';
import { ListOption, optionOwners, presetOptions, type OptionOwner } from '../list-option.js';
import { catalogOf, type Catalog } from './catalog.js';
import type { Entry, EntryGroup } from './entry.js';

/** What an option said when it was last read. */
export interface OptionFacts {
  readonly option: ListOption;
  readonly value: unknown;
  readonly text: string;
  readonly group: string;
  readonly disabled: boolean;
  readonly isPreselected: boolean;
}

const FACTS = ['option', 'value', 'text', 'group', 'disabled', 'isPreselected'] as const;

function factsOf(option: ListOption): OptionFacts {
  const { text, value } = option;
  const isPreselected = option.defaultSelected || presetOptions.has(option);
  return { option, value: value ?? text, text, group: option.group ?? '', disabled: !!option.disabled, isPreselected };
}

/** Follows the `<qd-option>` children of a list. */
export class OptionChildren {
  /** Another array whenever anything about the options has changed. */
  options: readonly OptionFacts[] = [];
  /** Stays set, as a list whose options have all gone is an empty list of options. */
  hasHadAny = false;
  readonly #host: ReactiveElement;
  readonly #owner: OptionOwner;
  readonly #children: ConfigChildren;
  #isQueued = false;

  constructor(host: ReactiveElement, owner: OptionOwner, warn: (message: string) => void) {
    this.#host = host;
    this.#owner = owner;
    this.#children = new ConfigChildren(host, () => this.#readSoon(), warn);
  }

  read(): void {
    const children = this.#children.read();
    const before = this.options;
    const after = children.flatMap((child) => (child instanceof ListOption && !child.hidden ? factsOf(child) : []));
    this.hasHadAny ||= children.some(({ localName }) => localName === 'qd-option');
    const isSame = (facts: OptionFacts, index: number): boolean =>
      FACTS.every((name) => Object.is(facts[name], before[index][name]));
    if (after.length === before.length && after.every(isSame)) return;
    for (const { option } of before) if (optionOwners.get(option) === this.#owner) optionOwners.delete(option);
    for (const { option } of after) optionOwners.set(option, this.#owner);
    this.options = after;
    this.#host.requestUpdate();
  }

  /** Many options change together, and reading them all for each would take quadratic time. */
  #readSoon(): void {
    if (this.#isQueued) return;
    this.#isQueued = true;
    queueMicrotask(() => {
      this.#isQueued = false;
      this.read();
    });
  }
}

/** A group stands where its first option does, and options with no group stay where they are. */
export function readOptions<T>(options: readonly OptionFacts[]): Task<Catalog<T>> {
  const stretches: [EntryGroup | undefined, Entry<T>[]][] = [];
  const groups = new Map<string, Entry<T>[]>();
  const preselected: Entry<T>[] = [];
  for (const { option, value, text, group, disabled, isPreselected } of options) {
    const posted = hasFields(value) ? text : postedText(value);
    const folded = foldForSearch(text);
    // The items of a list of options are the options.
    const item = option as T;
    const entry: Entry<T> = { item, key: option, value, text, folded, posted, disabled, index: -1, group: undefined };
    const last = stretches.at(-1);
    let members = group ? groups.get(group) : last && !last[0] ? last[1] : undefined;
    if (!members) stretches.push([group ? { key: group, text: group, level: 0 } : undefined, (members = [])]);
    if (group) groups.set(group, members);
    members.push(entry);
    if (isPreselected) preselected.push(entry);
  }
  return catalogOf(stretches, () => ({ hasData: options.length > 0, isWhole: options.length > 0, preselected }));
}
