/** A number, a bigint or the text of a number, as a number. Blanks and all else give null. */
export function toNumber(value: unknown): number | null {
  const isNumeric =
    typeof value === 'number' || typeof value === 'bigint' || (typeof value === 'string' && value.trim());
  const number = isNumeric ? Number(value) : NaN;
  return Number.isNaN(number) ? null : number;
}

/** The same, but with no infinities: for the ends of a scale. */
export function toFinite(value: unknown): number | null {
  const number = toNumber(value);
  return Number.isFinite(number) ? number : null;
}
