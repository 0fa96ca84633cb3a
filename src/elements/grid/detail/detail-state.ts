import { check } from '../../../engine/data/check.js';
import type { ExtensionState } from '../grid-extension.js';
import { MAX_OPEN, type OpenRecords } from './open-records.js';

/** Without a `key`, a record is its own identity, which JSON cannot hold. */
const isStorable = (key: unknown): boolean => typeof key === 'string' || Number.isFinite(key);

/** The `details` section of `grid.state`: `{ open: keys }`. */
export function detailState<T>(records: OpenRecords<T>, isSingle: () => boolean): ExtensionState {
  return {
    name: 'details',
    save() {
      const open = records.all.flatMap(({ key, isClosing }) => (!isClosing && isStorable(key) ? [key] : []));
      return open.length ? { open } : undefined;
    },
    read(section = { open: [] }) {
      const open = typeof section === 'object' && section && 'open' in section ? section.open : undefined;
      check(Array.isArray(open), '"open" in "details"', 'an array of keys', open);
      check(open.length <= MAX_OPEN, '"open" in "details"', `at most ${MAX_OPEN} keys`, open);
      for (const key of open) check(isStorable(key), 'Each key in "details"', 'text or a number', key);
      const keys = new Set<unknown>(isSingle() ? open.slice(-1) : open);
      return () => {
        for (const detail of records.all) if (detail.isClosing || !keys.has(detail.key)) records.delete(detail);
        for (const key of keys) records.addKey(key);
      };
    },
  };
}
