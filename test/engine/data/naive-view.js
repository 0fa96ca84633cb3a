// What a view must give, worked out in the plainest way, and sharing no code with it.

export const isBlank = (value) =>
  value === null || value === undefined || value === '' || Number.isNaN(value instanceof Date ? +value : value);

const isDate = (value) => value instanceof Date || /^\d{4}-\d\d-\d\d(T.*Z)?$/.test(value);
const kindOf = (value) => (isDate(value) ? 1 : { number: 0, bigint: 0, boolean: 2, string: 3 }[typeof value]);
const order = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

export function comparer(locale, descending = false, bySpelling = false) {
  const { compare } = new Intl.Collator(locale);
  const ascending = (a, b) => {
    if (kindOf(a) !== kindOf(b)) return kindOf(a) - kindOf(b);
    if (isDate(a)) return new Date(a) - new Date(b);
    return typeof a === 'string' ? compare(a, b) || (bySpelling ? order(a, b) : 0) : order(a, b);
  };
  return (a, b) => (isBlank(a) || isBlank(b) ? isBlank(a) - isBlank(b) : ascending(a, b) * (descending ? -1 : 1));
}

/** Covers conditions on numbers and text; dates have tests of their own. */
export function passes(item, filter, locale) {
  if (!filter) return true;
  if (filter.and) return filter.and.every((part) => passes(item, part, locale));
  if (filter.or) return filter.or.some((part) => passes(item, part, locale));
  if (filter.not) return !passes(item, filter.not, locale);
  const cell = item[filter.binding];
  const { op, value } = filter;
  const lower = (text) => (typeof text === 'string' ? text.toLocaleLowerCase(locale) : text);
  const equals = (other) => (isBlank(other) ? isBlank(cell) : lower(cell) === lower(other));
  const versus = (other) => {
    if (isBlank(cell) || isBlank(other)) return NaN;
    return typeof cell === 'string' ? cell.localeCompare(other, locale, { sensitivity: 'accent' }) : order(cell, other);
  };
  const text = () => (isBlank(cell) ? '' : lower(cell));
  return {
    blank: () => isBlank(cell),
    eq: () => equals(value),
    ne: () => !equals(value),
    in: () => value.some(equals),
    lt: () => versus(value) < 0,
    le: () => versus(value) <= 0,
    gt: () => versus(value) > 0,
    ge: () => versus(value) >= 0,
    between: () => versus(value[0]) >= 0 && versus(value[1]) <= 0,
    contains: () => text().includes(lower(value)),
    'starts-with': () => text().startsWith(lower(value)),
    'ends-with': () => text().endsWith(lower(value)),
  }[op]();
}

/** The records in order, and the groups as `[key, start, itemCount, groups]`. */
export function naiveView(source, { locale, filter, sortDescriptions = [], groupDescriptions = [] }) {
  const levels = sortDescriptions.map(({ binding, descending }) => [binding, comparer(locale, descending)]);
  const sorted = source
    .filter((item) => passes(item, filter, locale))
    .sort((a, b) => levels.reduce((found, [binding, compare]) => found || compare(a[binding], b[binding]), 0));
  const items = [];
  function group(records, [description, ...deeper]) {
    if (!description) {
      for (const record of records) items.push(record);
      return [];
    }
    const { binding, by } = description;
    const keyOf = ({ [binding]: value }) => {
      if (isBlank(value)) return null;
      const key = by ? Math.floor(value / by) * by : value;
      return key === 0 ? 0 : key;
    };
    const { descending } = sortDescriptions.find((level) => level.binding === binding) ?? {};
    const compare = comparer(locale, descending, true);
    return [...new Set(records.map(keyOf))].sort(compare).map((key) => {
      const members = records.filter((record) => keyOf(record) === key);
      return [key, items.length, members.length, group(members, deeper)];
    });
  }
  return { groups: group(sorted, groupDescriptions), items };
}

export const outline = (groups) =>
  groups.map(({ key, start, itemCount, groups: inner }) => [key === 0 ? 0 : key, start, itemCount, outline(inner)]);
