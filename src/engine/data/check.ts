/** Refuses a bad setting, saying what was expected and what was given. */
export function check(isValid: unknown, subject: string, expected: string, given: unknown): asserts isValid {
  if (!isValid) throw new TypeError(`${subject} must be ${expected}, but is ${describe(given)}.`);
}

/** The refusal of a change that would make a record its own ancestor. */
export class CircleError extends TypeError {}

export function checkBinding(subject: string, binding: unknown): void {
  check(typeof binding === 'string', `The binding of ${subject}`, 'text', binding);
}

export function checkFunction(subject: string, value: unknown): void {
  check(!value || typeof value === 'function', subject, 'a function or null', value);
}

export function checkOneOf(subject: string, choices: readonly unknown[], given: unknown): void {
  check(choices.includes(given), subject, `one of ${choices.join(', ')}`, given);
}

export function checkCount(subject: string, count: number): void {
  check(Number.isInteger(count) && count >= 0, subject, 'a whole number from 0 up', count);
}

/** Checks a list of `{ binding }` objects, and copies it, so that later changes to the caller's objects go unseen. */
export function checkedList<D extends { readonly binding: string }>(subject: string, list: readonly D[]): readonly D[] {
  check(Array.isArray(list), subject, 'an array', list);
  return Object.freeze(
    list.map((entry: D) => {
      checkBinding(`each of ${subject}`, entry?.binding);
      return { ...entry };
    }),
  );
}

function describe(value: unknown): string {
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (typeof value === 'string') return `"${value}"`;
  return Object(value) === value ? `of type ${typeof value}` : String(value);
}
