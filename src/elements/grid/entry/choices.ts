import { isBlank, type DataType } from '../../../engine/values/data-type.js';
import { entriesOf, keyText, type DataMap } from '../columns/data-map.js';

export interface Choice {
  readonly value: unknown;
  readonly text: string;
}

/** Keys match by their text, and an object's are all text, so each gets the type that the records hold. */
export function typedKey(key: unknown, type: DataType | undefined, like: unknown): unknown {
  if (isBlank(key) || typeof key === 'object') return key;
  const text = String(key);
  if (text === 'null') return null;
  const wanted = isBlank(like) ? type : typeof like;
  if (wanted === 'number' && String(Number(text)) === text) return Number(text);
  if (wanted === 'bigint' && /^-?\d+$/.test(text)) return BigInt(text);
  if (wanted === 'boolean' && /^(true|false)$/.test(text)) return text === 'true';
  return wanted === 'string' ? text : key;
}

/** One map's keys and texts, to be found by what the user enters. */
export class Choices {
  readonly all: readonly Choice[];
  readonly #byKey = new Map<unknown, Choice>();
  readonly #byText = new Map<string, Choice[]>();
  readonly #loosen: (text: string) => string;

  constructor(map: DataMap, type: DataType | undefined, like: unknown, locale: string | undefined) {
    this.#loosen = (text) =>
      text
        .normalize()
        .replace(/\s+/g, ' ')
        .trim()
        .toLocaleLowerCase(locale || undefined);
    for (const [key, text] of entriesOf(map)) {
      this.#byKey.set(keyText(key), { value: typedKey(key, type, like), text: String(text ?? '') });
    }
    this.all = [...this.#byKey.values()];
    for (const choice of this.all) {
      const loose = this.#loosen(choice.text);
      if (!this.#byText.get(loose)?.push(choice)) this.#byText.set(loose, [choice]);
    }
  }

  withKey(key: unknown): Choice | undefined {
    return this.#byKey.get(keyText(key));
  }

  /** Those with just this text, else those that differ in case or spaces, else the one whose key it is. */
  find(text: string): readonly Choice[] {
    const alike = this.#byText.get(this.#loosen(text));
    if (!alike) return [this.withKey(text.trim()) ?? []].flat();
    const same = alike.filter((choice) => choice.text === text);
    return same.length ? same : alike;
  }
}
