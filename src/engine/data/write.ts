import { hasFields } from './bindings.js';

/** The names to follow to a binding's value, as its reader does: a field with the whole name comes first. */
export function stepsOf(item: object, binding: string): string[] {
  return binding in item || !/[.[]/.test(binding) ? [binding] : (binding.match(/[^.[\]]+/g) ?? [binding]);
}

/** What every object inherits is never followed or written, so no binding leads to a prototype. */
export const isShared = (owner: object, name: string): boolean =>
  name in Object.prototype && !Object.hasOwn(owner, name);

function acceptsWrite(owner: object, name: string): boolean {
  for (let holder: object | null = owner; holder; holder = Reflect.getPrototypeOf(holder)) {
    const found = Reflect.getOwnPropertyDescriptor(holder, name);
    if (found) return !!(found.set ?? found.writable);
  }
  return Object.isExtensible(owner);
}

/** Where a write lands: the last object on the way that exists, its property, and the steps that are still missing. */
export interface WriteTarget {
  readonly owner: object;
  readonly name: string;
  readonly missing: readonly string[];
}

/** Undefined where the binding cannot be written: a getter alone, a frozen object, a record that is a plain value. */
export function findWriteTarget(item: unknown, binding: string): WriteTarget | undefined {
  if (!hasFields(item)) return undefined;
  const steps = stepsOf(item, binding);
  for (let owner = item; ;) {
    const name = steps.shift() ?? '';
    if (isShared(owner, name)) return undefined;
    const next: unknown = steps.length ? Reflect.get(owner, name) : undefined;
    if (next === undefined || next === null) {
      const isOpen = acceptsWrite(owner, name) && !steps.some((step) => step in Object.prototype);
      return isOpen ? { owner, name, missing: steps } : undefined;
    }
    if (!hasFields(next)) return undefined;
    owner = next;
  }
}

/** A value inside new objects, one for each step. */
export const nest = (steps: readonly string[], value: unknown): unknown =>
  steps.reduceRight(
    (inner, step) => (/^\d+$/.test(step) ? Object.assign([], { [step]: inner }) : { [step]: inner }),
    value,
  );

/** Writes a value, making the objects that are missing on the way. */
export function writeTo({ owner, name, missing }: WriteTarget, value: unknown): void {
  if (!Reflect.set(owner, name, nest(missing, value))) throw new TypeError(`"${name}" cannot be written.`);
}
