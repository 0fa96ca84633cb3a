import { rawOf } from '../bindings.js';
import type { Change, Entity, Path } from './change.js';
import { ABSENT, fieldNames, isAlike, isData, isSame, readField } from './values.js';

/** A record may point into a large graph, of which the nearest part is copied. */
const MAX_VALUES = 10_000;
const MAX_DEPTH = 8;

/**
 * Notes a record's values, deep ones too, but not its `children`, which are records themselves. The function that it
 * returns finds what has been written to it since.
 */
export function copyRecord<T>(record: Entity<T>, children?: unknown): () => Change<T>[] {
  const copies: { owner: object; path: Path; top: unknown; values: Map<string, unknown> }[] = [];
  const seen = new Set([rawOf(children)]);
  let room = MAX_VALUES;
  function copy(owner: object, path: Path, top?: unknown): void {
    if (seen.has(rawOf(owner)) || (Array.isArray(owner) && owner.length > room)) return;
    seen.add(rawOf(owner));
    const names = fieldNames(owner);
    if (path.length && names.length > room) return;
    room -= names.length + 1;
    copies.push({ owner, path, top, values: new Map(names.map((name) => [name, readField(owner, name)])) });
  }
  copy(record.face, []);
  for (const { path, top, values } of copies) {
    for (const [name, value] of values) {
      if (room > 0 && path.length < MAX_DEPTH && isData(value)) copy(value, [...path, name], top ?? value);
    }
  }

  // The deepest come first, because their paths lead through objects that may have been replaced since.
  return () =>
    copies.toReversed().flatMap(({ owner, path, top, values }) =>
      [...new Set([...values.keys(), ...fieldNames(owner)])].flatMap((name): Change<T>[] => {
        const before = values.has(name) ? values.get(name) : ABSENT;
        const after = readField(owner, name);
        // A getter may hand out a new copy every time.
        if (isSame(before, after) || (name in owner && !Object.hasOwn(owner, name) && isAlike(before, after)))
          return [];
        return [{ record, path: [...path, name], before, after, deep: path.length ? [top, owner] : undefined }];
      }),
    );
}
