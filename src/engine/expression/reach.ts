/** How the global object, the built-in namespaces and the page's singletons call themselves, in any frame. */
const GLOBAL_TAGS = [
  /Window|global|\w+GlobalScope|(HTML|XML)?Document|(Worker)?(Location|Navigator)/,
  /History|Storage|Screen|VisualViewport|Performance|Crypto|CustomElementRegistry/,
  /Math|JSON|Reflect|Intl|Atomics|WebAssembly|CSS|console|process/,
];
const GLOBAL_TAG = new RegExp(`^(${GLOBAL_TAGS.map(({ source }) => source).join('|')})$`);

function forbiddenKind(value: object): string | undefined {
  if (typeof value === 'function') {
    // Only classes and built-in constructors have a prototype that cannot be replaced.
    if (Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false) return 'a constructor';
    const isBuiltIn =
      Object.getOwnPropertyDescriptor(globalThis, value.name)?.value === value &&
      Function.prototype.toString.call(value).includes('[native code]');
    return isBuiltIn ? 'a global' : undefined;
  }
  // `window` is one of the few things that a window of another origin lets anyone read.
  if (value === globalThis || ('window' in value && value.window === value)) return 'a global';
  if (Object.hasOwn(value, 'constructor') && typeof value.constructor === 'function') return 'a prototype';
  const tag: unknown = Reflect.get(value, Symbol.toStringTag);
  return typeof tag === 'string' && GLOBAL_TAG.test(tag) ? 'a global' : undefined;
}

function refuse(name: PropertyKey, kind: string): never {
  throw new TypeError(`"${String(name)}" is ${kind}, which expressions cannot reach. Use a registered function.`);
}

/** Every value that enters an expression passes here, so it does not matter by which road it came. */
export function admit(value: unknown, name: PropertyKey): unknown {
  const kind = ((typeof value === 'object' && value) || typeof value === 'function') && forbiddenKind(value);
  return kind ? refuse(name, kind) : value;
}

/** A function is data if a field or a getter holds it. Otherwise it is inherited, or made up by a proxy. */
function isMethod(owner: object, key: PropertyKey): boolean {
  for (let holder: object | null = owner; holder; holder = Reflect.getPrototypeOf(holder)) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, key);
    if (descriptor) return holder !== owner && !descriptor.get;
  }
  return true;
}

/** `owner[key]`, if that is data. A record may have a field called `constructor` or `prototype`. */
export function readField(owner: NonNullable<unknown>, key: unknown): unknown {
  // Converted once, so the key that is checked is the key that is read.
  const name = typeof key === 'symbol' || typeof key === 'number' ? key : String(key);
  if (typeof owner === 'function') refuse(name, 'a property of a function');
  if (name === '__proto__' && !Object.hasOwn(owner, name)) refuse(name, 'a prototype');
  const value = (owner as Record<PropertyKey, unknown>)[name];
  if (typeof value === 'function') {
    if (name === 'constructor') refuse(name, 'a constructor');
    if (typeof owner !== 'object' || isMethod(owner, name)) refuse(name, 'a method');
  }
  return admit(value, name);
}
