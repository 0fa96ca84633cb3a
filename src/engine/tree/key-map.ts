const isObject = (key: unknown): key is object => Object(key) === key;

/** A map by record key. A record that is its own key is held weakly, so that old data can be collected. */
export class KeyMap<V> {
  readonly #byValue = new Map<unknown, V>();
  readonly #byObject = new WeakMap<object, V>();

  get(key: unknown): V | undefined {
    return isObject(key) ? this.#byObject.get(key) : this.#byValue.get(key);
  }

  /** Undefined removes the entry. */
  set(key: unknown, value: V | undefined): void {
    if (value === undefined) {
      if (isObject(key)) this.#byObject.delete(key);
      else this.#byValue.delete(key);
    } else if (isObject(key)) this.#byObject.set(key, value);
    else this.#byValue.set(key, value);
  }

  rekey(from: unknown, to: unknown): void {
    this.set(to, this.get(from));
    this.set(from, undefined);
  }
}
