/** Work that ends within the event that caused it, unless a validator makes it wait. */
export type Steps<R = void> = Generator<Promise<unknown>, R, undefined>;

/** Gives a value, and waits for it only if it is a promise. */
export function* settled<V>(value: V | Promise<V>): Steps<V> {
  if (!(value instanceof Promise)) return value;
  const results: V[] = [];
  yield value.then((result) => results.push(result));
  return results[0];
}

const LOOK_EVERY_MS = 10;

/** Waits for something that a framework is about to draw, and tells whether it came. */
export function* until(isThere: () => boolean, patienceMs: number): Steps<boolean> {
  for (let waited = 0; !isThere(); waited += LOOK_EVERY_MS) {
    if (waited >= patienceMs) return false;
    yield new Promise((next) => setTimeout(next, LOOK_EVERY_MS));
  }
  return true;
}
