/** A number as its digits and the power of ten that they are multiplied by, so that none is lost to a float. */
export interface Decimal {
  readonly isNegative: boolean;
  readonly digits: string;
  readonly power: number;
}

/** No float has an exponent beyond this, and text with one is not worth writing out. */
const MAX_POWER = 400;

/** Reads JavaScript's spelling of a number. */
export function toDecimal(value: unknown): Decimal | undefined {
  const [, sign, whole, fraction = '', exponent = 0] =
    /^\s*([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?\s*$/i.exec(String(value)) ?? [];
  if (!(whole || fraction) || Math.abs(Number(exponent)) > MAX_POWER) return undefined;
  return { isNegative: sign === '-', digits: whole + fraction, power: Number(exponent) - fraction.length };
}

/** Writes it out with no exponent. */
export function decimalText({ isNegative, digits, power }: Decimal): string {
  const padded = digits.padStart(1 - power, '0') + '0'.repeat(Math.max(0, power));
  const text = power < 0 ? `${padded.slice(0, power)}.${padded.slice(power)}` : padded;
  return (isNegative && /[1-9]/.test(digits) ? '-' : '') + text.replace(/^0+(?=\d)/, '');
}

/** The same with no zeros at the end of its fraction, so that equal numbers have equal texts. */
export function shortestText(decimal: Decimal): string {
  const text = decimalText(decimal);
  return decimal.power < 0 ? text.replace(/\.?0*$/, '') : text;
}
