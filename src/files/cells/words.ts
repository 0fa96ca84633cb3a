const MISSING =
  /^(?:n\/?a|n\.a\.?|nan|nat|null|none|nil|<na>|\(null\)|\\n|[-–—?]|--|\.{1,3}|#(?:n\/a|div\/0!|value!|ref!|name\?|num!|null!|spill!|calc!))$/i;

/** What programs and people write where a value is missing, and the errors of spreadsheets. */
export function isMissingMarker(text: string): boolean {
  return text.length < 9 && MISSING.test(text);
}

const UNITS = [
  /[([].+[)\]]|[%‰°\p{Sc}]/u,
  /°[CF]|deg ?[CF]?/u,
  /[kcmµnMG]?(?:m|g|s|l|L|V|A|W|Wh|Hz|Pa|J|N|B|K)[²³23]?(?:\/\w+[²³]?)?/u,
  /h|min|t|hPa|bar|pcs|ft|lbs?|mph/u,
  /ppm|days?|years?|USD|EUR|GBP|units?|yyyy.*/u,
];
const UNIT = new RegExp(`^(?:${UNITS.map(({ source }) => source).join('|')})$`, 'u');

const PLACEHOLDER = /^[([](?:n\/?a|none|null|blank|empty|unknown|missing|other|not? .+)[)\]]$/i;

/** A common unit of measure, or anything in brackets but a placeholder such as `(not set)`. */
export const isUnit = (text: string): boolean => UNIT.test(text) && !PLACEHOLDER.test(text);

/** A number with its unit, such as `12.5 kg`. */
export function isMeasure(text: string): boolean {
  const unit = /^[-−]?\d[\d.,]* ?([^\d([].{0,5})$/.exec(text)?.[1];
  return unit !== undefined && isUnit(unit);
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
