import { dataTypeOf } from '../../values/data-type.js';
import type { Field } from '../view.js';
import { findWriteTarget, writeTo } from '../write.js';
import { ABSENT, fieldNames, isObject, readField } from './values.js';

const MAX_DEPTH = 2;

const isPlain = (value: object) => [Object.prototype, null].includes(Reflect.getPrototypeOf(value));

function blankOf(value: unknown, depth: number): unknown {
  if (Array.isArray(value)) return [];
  if (!isObject(value) || !isPlain(value) || depth > MAX_DEPTH) return dataTypeOf(value) === 'string' ? '' : null;
  return Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, blankOf(inner, depth + 1)]));
}

/** An instance of the sample's class, if its constructor asks for nothing and does not throw. */
function construct(sample: object): object {
  const Class: unknown = Reflect.getPrototypeOf(sample)?.constructor;
  try {
    if (Array.isArray(sample)) return [];
    if (typeof Class === 'function' && !Class.length) return Reflect.construct(Class, []) as object;
  } catch {
    // A plain object will do.
  }
  return {};
}

/** A record with the shape of the sample and blank fields. What its class gives a field is kept. */
export function blankItem(sample: unknown, fields: readonly Field[], key: unknown): object {
  const model = isObject(sample) ? sample : {};
  const item = construct(model);
  const blanks = new Map(fieldNames(model).map((name) => [name, blankOf(readField(model, name), 1)]));
  for (const { binding, type } of fields) {
    if (type === 'string' || !blanks.has(binding)) blanks.set(binding, type === 'string' ? '' : null);
  }
  for (const [name, blank] of blanks) {
    // The sample tells whether `a.b` is a field's whole name.
    const target = Object.hasOwn(model, name) && isPlain(item) ? undefined : findWriteTarget(item, name);
    const value = name === key ? null : blank;
    try {
      if (target) {
        if ([ABSENT, undefined].some((none) => none === readField(target.owner, target.name))) writeTo(target, value);
      } else if (isPlain(item) && name !== '__proto__') Reflect.set(item, name, value);
    } catch {
      // A setter that takes no blank keeps what it has.
    }
  }
  return item;
}
