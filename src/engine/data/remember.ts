const MAX_TEXTS = 4096;

/** Asks `compute` once for each text of a field with few distinct values, and steps aside for one with many. */
export function remember<R>(compute: (value: unknown) => R): (value: unknown) => R {
  const known = new Map<string, R>();
  return (value) => {
    if (typeof value !== 'string' || known.size === MAX_TEXTS) return compute(value);
    let result = known.get(value);
    if (result === undefined) known.set(value, (result = compute(value)));
    return result;
  };
}
