import { check } from '../../../engine/data/check.js';
import type { ExtensionState } from '../grid-extension.js';
import { Choices } from './choices.js';
import type { Expansion } from './expansion.js';
import type { PathStep, PlainKey } from './group-path.js';

type Fields = Readonly<Record<string, unknown>>;

const isFields = (value: unknown): value is Fields => typeof value === 'object' && !!value && !Array.isArray(value);
const isPlain = (key: unknown): key is PlainKey => key === null || ['string', 'number', 'boolean'].includes(typeof key);

const isStep = (step: unknown): step is PathStep =>
  isFields(step) &&
  typeof step.binding === 'string' &&
  ['undefined', 'string', 'number'].includes(typeof step.by) &&
  isPlain(step.key);

function entriesOf(section: Fields, name: string): { readonly entry: Fields; readonly expanded: boolean }[] {
  const list: unknown = section[name] ?? [];
  check(Array.isArray(list), `expansion.${name}`, 'a list', list);
  return list.map((entry: unknown, index) => {
    check(isFields(entry), `expansion.${name}[${index}]`, 'an object', entry);
    const { expanded } = entry;
    check(typeof expanded === 'boolean', `expansion.${name}[${index}].expanded`, 'true or false', expanded);
    return { entry, expanded };
  });
}

function readChoices(section: unknown = {}): Choices {
  check(isFields(section), 'expansion', 'an object', section);
  const level = section.level === 'all' ? Infinity : section.level;
  const isLevel = level === undefined || (typeof level === 'number' && level >= 0);
  check(isLevel, 'expansion.level', `a number from 0 up, or "all"`, level);
  const choices = new Choices(level);
  entriesOf(section, 'groups').forEach(({ entry: { path }, expanded }, index) => {
    const subject = `expansion.groups[${index}].path`;
    check(Array.isArray(path) && path.length && path.every(isStep), subject, 'a list of bindings and keys', path);
    choices.groups.set(path, expanded);
  });
  entriesOf(section, 'items').forEach(({ entry: { key }, expanded }, index) => {
    check(isPlain(key), `expansion.items[${index}].key`, 'a text or a number', key);
    choices.records.set(key, expanded);
  });
  return choices;
}

function writeChoices({ level, groups, records }: Choices): unknown {
  const paths = Array.from(groups, ({ path, isOpen }) => ({ path, expanded: isOpen }));
  const items = [...records.byKey].flatMap(([key, expanded]) => (isPlain(key) ? { key, expanded } : []));
  if (level === undefined && !paths.length && !items.length) return undefined;
  return {
    level: level === Infinity ? 'all' : level,
    groups: paths.length ? paths : undefined,
    items: items.length ? items : undefined,
  };
}

/** The `expansion` section of `grid.state`. */
export const expansionState = (expansion: Expansion): ExtensionState => ({
  name: 'expansion',
  save: () => writeChoices(expansion.choices),
  read(section) {
    const choices = readChoices(section);
    return () => expansion.restore(choices);
  },
});
