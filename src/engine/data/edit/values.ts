import { rawOf } from '../bindings.js';
import { isShared } from '../write.js';

/** What a property that does not exist holds. Writing it deletes the property. */
export const ABSENT = Symbol();

/** How many objects are compared before two values count as different. */
const MAX_COMPARED = 1000;

export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** Whether its content is in its fields, as that of a Map, a typed array or a DOM node is not. */
export const isData = (value: unknown): value is object =>
  isObject(value) && /t (Object|Array|Date)]/.test(Object.prototype.toString.call(value));

/** Its own fields, and the accessors of its class that can be set. A date has one, its time, with no name. */
export function fieldNames(owner: object): string[] {
  if (owner instanceof Date) return [''];
  const names = Object.keys(owner);
  let prototype = Array.isArray(owner) ? null : Reflect.getPrototypeOf(owner);
  for (; prototype && prototype !== Object.prototype; prototype = Reflect.getPrototypeOf(prototype)) {
    for (const [name, { get, set }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (get && set) names.push(name);
    }
  }
  return names;
}

export function readField(owner: object, name: string): unknown {
  if (owner instanceof Date) return owner.getTime();
  try {
    const value = (owner as Record<string, unknown>)[name];
    if (value === undefined) return name in owner ? value : ABSENT;
    return (typeof value === 'object' || typeof value === 'function') && isShared(owner, name) ? ABSENT : value;
  } catch {
    // A getter that throws has no value to go back to.
    return undefined;
  }
}

export function writeField(owner: object, name: string, value: unknown): void {
  if (owner instanceof Date) owner.setTime(Number(value));
  else if (value !== ABSENT) (owner as Record<string, unknown>)[name] = value;
  else if (Reflect.deleteProperty(owner, name) && Array.isArray(owner)) {
    while (owner.length && !(owner.length - 1 in owner)) owner.length--;
  }
}

/** The same value, the same object behind a proxy, or dates with the same time. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isObject(a)) return Number.isNaN(a) && Number.isNaN(b);
  return a instanceof Date && b instanceof Date ? Object.is(+a, +b) : rawOf(a) === rawOf(b);
}

/** The same, or objects of one kind with the same content. */
export function isAlike(a: unknown, b: unknown, seen?: Map<object, object>): boolean {
  if (isSame(a === ABSENT ? undefined : a, b === ABSENT ? undefined : b)) return true;
  if (!isData(a) || !isData(b) || Reflect.getPrototypeOf(a) !== Reflect.getPrototypeOf(b)) return false;
  if ((seen ??= new Map()).get(a) === b) return true;
  const names = [...new Set([...fieldNames(a), ...fieldNames(b)])];
  // An instance that shows no fields may have private ones.
  if (!names.length) return Array.isArray(a) || a.constructor === Object;
  return seen.set(a, b).size < MAX_COMPARED && names.every((n) => isAlike(readField(a, n), readField(b, n), seen));
}
