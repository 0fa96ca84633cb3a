import { DATA_TYPES, type DataType } from '../engine/values/data-type.js';

export type DecimalMark = '.' | ',';
export type DateOrder = 'dmy' | 'mdy' | 'ymd';

/** What every reader can be told. Whatever is left out is found from the file. */
export interface ReadOptions {
  /** False keeps every value as text. An object gives some columns, by binding, a type of your choice. */
  readonly types?: boolean | Readonly<Record<string, DataType>>;
  /** A label that `TextDecoder` knows, such as `shift_jis`. A byte-order mark overrules it. */
  readonly encoding?: string;
  /** The mark before the decimals of numbers. */
  readonly decimal?: DecimalMark;
  /** The order of dates such as `01/02/2025`. */
  readonly dateOrder?: DateOrder;
  /** Where the file probably comes from. It supplies month names, and the guess where the file is ambiguous. */
  readonly locale?: string;
  /** Aborting rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Called with how much is done, from 0 to 1. */
  readonly onProgress?: (progress: number) => void;
}

export function checkChoice(name: string, value: unknown, choices: readonly unknown[]): void {
  if (value === undefined || choices.includes(value)) return;
  const listed = choices.map((choice) => JSON.stringify(choice)).join(' or ');
  throw new RangeError(`${name} must be ${listed}, not ${JSON.stringify(value)}.`);
}

export function checkReadOptions({ types, encoding, decimal, dateOrder, locale }: ReadOptions): void {
  checkChoice('decimal', decimal, ['.', ',']);
  checkChoice('dateOrder', dateOrder, ['dmy', 'mdy', 'ymd']);
  if (typeof types === 'object' && types !== null) {
    for (const [binding, type] of Object.entries(types)) checkChoice(`The type of "${binding}"`, type, DATA_TYPES);
  } else if (types !== undefined && typeof types !== 'boolean') {
    throw new RangeError(`types must be false or an object such as {"zip": "string"}, not ${JSON.stringify(types)}.`);
  }
  try {
    new TextDecoder(encoding);
  } catch {
    throw new RangeError(`The encoding "${encoding}" is unknown. Use a label such as "utf-8" or "windows-1252".`);
  }
  try {
    Intl.getCanonicalLocales(locale);
  } catch {
    throw new RangeError(`The locale "${locale}" is not a language tag such as "en-GB".`);
  }
}

/** Reports one stage of the work as its part of the whole, in steps of at least a hundredth. */
export function progressBetween(from: number, to: number, onProgress: ReadOptions['onProgress']) {
  let reported = from;
  return (done: number): void => {
    const progress = done >= 1 ? to : from + (to - from) * done;
    if (progress >= reported + 0.01 || (progress === to && reported < to)) onProgress?.((reported = progress));
  };
}
