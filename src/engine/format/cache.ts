const CACHE_SIZE = 500;

/** The value kept under `key`, made on first use. A full cache starts afresh. */
export function cached<T>(cache: Map<string, T>, key: unknown[], make: () => T): T {
  const id = JSON.stringify(key);
  let value = cache.get(id);
  if (value === undefined) {
    value = make();
    if (cache.size >= CACHE_SIZE) cache.clear();
    cache.set(id, value);
  }
  return value;
}
