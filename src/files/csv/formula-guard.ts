/**
 * A spreadsheet runs a cell that starts with one of these. Leading apostrophes count too, so that text which already
 * looks guarded gets one more, and taking one off always gives the original.
 */
const FORMULA = /^'*(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;
const HARMLESS = /^-(?:\d+(?:\.\d+)?)?$/;

/** Puts an apostrophe before text that a spreadsheet would run. */
export function guardFormula(text: string): string {
  return FORMULA.test(text) && !HARMLESS.test(text) ? `'${text}` : text;
}

export function isGuarded(text: string): boolean {
  return text.startsWith("'") && guardFormula(text.slice(1)) === text;
}
