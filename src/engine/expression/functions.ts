import { format } from '../format/format.js';
import type { FormatOptions, FormatSpec } from '../format/options.js';
import { isName } from './names.js';

/** What `this` is in a registered function. */
export interface FunctionScope {
  /** The language of the element that shows the result. Undefined means the runtime's own. */
  readonly locale?: string | undefined;
}

/** A function that expressions can call. It gets whatever arguments they pass. */
export type ExpressionFunction = (this: FunctionScope, ...values: never[]) => unknown;

const isBlank = (value: unknown): boolean => value == null || value === '';
const present = (values: unknown[]): unknown[] => values.flat().filter((value) => !isBlank(value));

function extreme(values: unknown[], pick: (a: number, b: number) => number): number | null {
  const numbers = present(values).map(Number);
  return numbers.length ? numbers.reduce((a, b) => pick(a, b)) : null;
}

/** Moves the decimal point in the text of a number, since 1.005 * 100 is a little under 100.5. */
function shift(value: number, places: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return Number(`${digits}e${Number(exponent) + places}`);
}

/** Blanks stay blank, so an empty cell does not turn into 0 or "NULL". */
const BUILT_IN: Readonly<Record<string, ExpressionFunction>> = {
  format(value: unknown, spec?: FormatSpec | null, options?: string | FormatOptions | null) {
    const { locale } = this;
    return format(value, spec, options && typeof options === 'object' ? { locale, ...options } : options || locale);
  },
  upper(text: unknown) {
    return String(text ?? '').toLocaleUpperCase(this.locale);
  },
  lower(text: unknown) {
    return String(text ?? '').toLocaleLowerCase(this.locale);
  },
  round(value: unknown, decimals = 0) {
    if (isBlank(value)) return null;
    const number = Number(value);
    const places = Math.trunc(decimals);
    const shifted = shift(Math.abs(number), places);
    return Number.isFinite(shifted) ? Math.sign(number) * shift(Math.round(shifted), -places) + 0 : number;
  },
  abs: (value: unknown) => (isBlank(value) ? null : Math.abs(Number(value))),
  min: (...values: unknown[]) => extreme(values, Math.min),
  max: (...values: unknown[]) => extreme(values, Math.max),
  join: (list: unknown, separator = ', ') => present([list]).join(separator),
  includes: (whole: unknown, part: unknown) =>
    Array.isArray(whole) ? whole.includes(part) : part != null && String(whole ?? '').includes(String(part)),
};

const registered = new Map<string, ExpressionFunction>();

/** Called when a function is registered, since what was drawn without it is then out of date. */
export const functionListeners = new Set<() => void>();

export const findFunction = (name: string): ExpressionFunction | undefined =>
  registered.get(name) ?? (Object.hasOwn(BUILT_IN, name) ? BUILT_IN[name] : undefined);

/**
 * Lets every `${…}` expression call `action` by `name`. It replaces a function of that name, also a built-in one.
 *
 * @example registerFunction('initials', (name) => name.split(' ').map((word) => word[0]).join(''))
 */
export function registerFunction(name: string, action: ExpressionFunction): void {
  if (typeof name !== 'string' || !isName(name)) {
    throw new TypeError(`Expressions could not call "${String(name)}". Choose a name such as "fullName".`);
  }
  if (typeof action !== 'function') throw new TypeError(`"${name}" must be a function, but is ${typeof action}.`);
  registered.set(name, action);
  for (const listener of functionListeners) listener();
}
