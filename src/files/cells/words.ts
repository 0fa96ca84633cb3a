const MISSING =
  /^(?:n\/?a|n\.a\.?|nan|nat|null|none|nil|<na>|\(null\)|\\n|[-–—?]|--|\.{1,3}|#(?:n\/a|div\/0!|value!|ref!|name\?|num!|null!|spill!|calc!))$/i;

/** What programs and people write where a value is missing, and the errors of spreadsheets. */
export function isMissingMarker(text: string): boolean {
  return text.length < 9 && MISSING.test(text);
}

export function scanBoolean(text: string): boolean | undefined {
  const word = text.length === 4 || text.length === 5 ? text.toLowerCase() : '';
  return word === 'true' ? true : word === 'false' ? false : undefined;
}

const COMBINING = /[\u0300-\u036f\u1161-\u1175]|\u3099|\u309a/;
const DECOMPOSED =
  /[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}][\u0300-\u036f]+|.(?:\u3099|\u309a)|[\u1100-\u11ff]+/gu;

/**
 * Joins letters to the accents that macOS stores apart, so that the text matches what people type. Normalising all
 * of it would also swap the variant ideographs of names for others.
 */
export function composeAccents(text: string): string {
  return COMBINING.test(text) ? text.replace(DECOMPOSED, (letter) => letter.normalize()) : text;
}
