import type { TableItem } from '../table.js';
import { composeAccents } from './words.js';

/** A name for each header: `name`, `name_2` where it repeats, and `column3` where it is empty. */
export function bindingsFor(headers: readonly string[]): string[] {
  const names = headers.map((header) => composeAccents(header.trim()));
  const inFile = new Set(names);
  const suffixes = new Map<string, number>();
  const used = new Set<string>();
  return names.map((name, index) => {
    const base = name || `column${index + 1}`;
    let binding = base;
    let suffix = suffixes.get(base) ?? 1;
    while (used.has(binding) || (binding !== name && inFile.has(binding))) binding = `${base}_${++suffix}`;
    suffixes.set(base, suffix);
    used.add(binding);
    return binding;
  });
}

/**
 * An item to copy for each row. Copies of a parsed object are as compact as object literals, which cannot be made
 * here without `eval`, and in them `__proto__` is a property like any other.
 */
export function blankItem(bindings: readonly string[]): TableItem {
  const item: unknown = JSON.parse(`{${bindings.map((binding) => `${JSON.stringify(binding)}:null`).join()}}`);
  return isItem(item) ? item : {};
}

export function isItem(value: unknown): value is TableItem {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
