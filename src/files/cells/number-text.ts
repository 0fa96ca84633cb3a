/** Text that is a number with one decimal mark or the other. */
export interface NumberText {
  /** The value if `.` is the decimal mark, or NaN if it cannot be. */
  readonly point: number;
  /** The value if `,` is. */
  readonly comma: number;
  /** A currency sign or code, `%`, or nothing. */
  readonly unit: string;
  /** What a number would lose: the spelling of a code such as `00501`, or some of the digits. */
  readonly loses?: 'spelling' | 'digits';
}

const SAFE_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: SAFE_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

/** Reads the ways that people and spreadsheets write numbers. Undefined for any other text. */
export function scanNumber(text: string): NumberText | undefined {
  return scanPlain(text) ?? scanGrouped(text) ?? scanSpelled(text);
}

/** `-12.5` and `12,5`, which are nearly all the numbers of a large file. */
function scanPlain(text: string): NumberText | undefined {
  const start = text.charCodeAt(0) === 45 ? 1 : 0;
  if (text.length === start || text.length - start > SAFE_DIGITS) return undefined;
  let digits = 0;
  let mark = -1;
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 48 && code <= 57) digits = digits * 10 + (code - 48);
    else if ((code === 46 || code === 44) && mark < 0 && at > start && at < text.length - 1) mark = at;
    else return undefined;
  }
  const wholeDigits = (mark < 0 ? text.length : mark) - start;
  const startsWithZero = text.charCodeAt(start) === 48;
  if (startsWithZero && wholeDigits > 1) return undefined;
  if (start && digits) digits = -digits;
  if (mark < 0) return { point: digits, comma: digits, unit: '' };
  const decimals = text.length - mark - 1;
  // Both operands are exact, so the quotient is the float nearest to the text.
  const asDecimal = digits / POWERS_OF_TEN[decimals];
  const asThousands = decimals === 3 && wholeDigits <= 3 && !startsWithZero ? digits : NaN;
  return text.charCodeAt(mark) === 46
    ? { point: asDecimal, comma: asThousands, unit: '' }
    : { point: asThousands, comma: asDecimal, unit: '' };
}

const UNIT = String.raw`%|(?:US|CA|AU|NZ|HK|MX|NT|CN|[ACRS])?\p{Sc}|kr\.?|zł|Kč|Ft|USD|EUR|GBP|JPY|CHF|CAD|AUD|CNY|INR|SEK|NOK|DKK|PLN`;
const SPELLED = new RegExp(
  String.raw`^([-+(])? ?(?:(${UNIT}) ?)?([-+(])?([.,]?\d(?:[\d.,' ]*\d)?)(?:e([-+]?\d+))?(\))?(?: ?(${UNIT}))?([-)])?$`,
  'u',
);
const GROUPED = /^-?[1-9]\d{0,2}(?:(?:,\d{3})+\.|(?:\.\d{3})+,)\d+$/;
const WITH_POINT = /^(?:\d*|[1-9]\d{0,2}([,' ])(?:\d{3}\1)*\d{3}|[1-9]\d?,(?:\d\d,)+\d{3})(?:\.\d+)?$/;
const WITH_COMMA = /^(?:\d*|[1-9]\d{0,2}([.' ])(?:\d{3}\1)*\d{3})(?:,\d+)?$/;

/** `1,234.5` and `1.234,5`. */
function scanGrouped(text: string): NumberText | undefined {
  if (text.length > SAFE_DIGITS || !GROUPED.test(text)) return undefined;
  const groupsWithComma = text.indexOf(',') < text.indexOf('.');
  const plain = scanPlain(text.replaceAll(groupsWithComma ? ',' : '.', ''));
  if (!plain) return undefined;
  return groupsWithComma ? { point: plain.point, comma: NaN, unit: '' } : { point: NaN, comma: plain.comma, unit: '' };
}

function scanSpelled(written: string): NumberText | undefined {
  if (written.length > 400) return undefined;
  const text = /[^ -~]/.test(written) ? toAscii(written) : written;
  if (/^[-+]?(?:inf(?:inity)?|∞)$/i.test(text)) {
    const value = text.startsWith('-') ? -Infinity : Infinity;
    return { point: value, comma: value, unit: '' };
  }
  const match = SPELLED.exec(text.replace(/(?<=\d)E(?=[-+\d])/, 'e'));
  if (!match) return undefined;
  const [, outerSign = '', before, innerSign = '', figure, exponent, innerEnd = '', after, outerEnd = ''] = match;
  const signs = outerSign + innerSign + innerEnd + outerEnd;
  if ((before && after) || !['', '+', '-', '()'].includes(signs)) return undefined;

  const unit = before ?? after ?? '';
  const sign = signs === '-' || signs === '()' ? '-' : '';
  const power = Number(exponent ?? 0) - (unit === '%' ? 2 : 0);
  const valueOf = (plain: string) => Number(`${sign}${plain}e${power}`);
  const point = WITH_POINT.test(figure) ? valueOf(figure.replace(/[,' ]/g, '')) : NaN;
  const comma = WITH_COMMA.test(figure) ? valueOf(figure.replace(/[.' ]/g, '').replace(',', '.')) : NaN;
  if (Number.isNaN(point) && Number.isNaN(comma)) return undefined;

  const value = Number.isNaN(point) ? comma : point;
  const isWhole = /^\d+$/.test(text.replace(/^[-+]/, ''));
  // Postcodes, the airport 0E0, telephone numbers and long ids.
  if (/^0\d/.test(figure) || /^0e\d|^\+[\d ]{7,}$/i.test(text) || (isWhole && !Number.isSafeInteger(value))) {
    return { point, comma, unit, loses: 'spelling' };
  }
  return { point, comma, unit, loses: holdsDigits(value, figure) ? undefined : 'digits' };
}

/** Whether a float gives back every digit that was written. */
function holdsDigits(value: number, figure: string): boolean {
  if (figure.length <= SAFE_DIGITS && Math.abs(value) > 1e-300 && Number.isFinite(value)) return true;
  const digits = significant(figure);
  if (!Number.isFinite(value) || (value === 0 && digits !== '')) return false;
  if (digits.length <= SAFE_DIGITS || significant(value.toExponential()) === digits) return true;
  return digits.length <= 100 && significant(value.toExponential(digits.length - 1)) === digits;
}

const significant = (figure: string) => figure.replace(/e.*|\D/g, '').replace(/^0+|0+$/g, '');

function toAscii(text: string): string {
  return text
    .replace(/[\u200e\u200f\u061c]/g, '')
    .replace(/[\uff01-\uff5e\uffe0-\uffe6]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[\u00a0\u2009\u202f\u066c]/g, ' ')
    .replace(/[\u2212\u2013]/g, '-')
    .replaceAll('\u066b', '.')
    .replaceAll('\u2019', "'");
}
