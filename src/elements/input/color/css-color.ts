/** Red, green, blue and alpha, each from 0 to 1. */
export type Rgba = readonly [red: number, green: number, blue: number, alpha: number];

export interface ReadColor {
  /** `#rrggbb`, or `#rrggbbaa` unless it is opaque. */
  readonly hex: string;
  /** False where `hex` is only the nearest that sRGB has. */
  readonly isInGamut: boolean;
}

/** Longer than any colour that is typed or copied, mixes included. */
const MAX_LENGTH = 500;
/** Valid in a style sheet, but with no value of their own. */
const CONTEXTUAL = /currentcolor|light-dark|\b(var|env|attr)\(/i;
/** What rounding the coordinates of another colour space can do to a channel. */
const TOLERANCE = 1.5 / 255;

let context: OffscreenCanvasRenderingContext2D | null | undefined;

export function toHex(channels: Rgba): string {
  const bytes = channels.map((channel) => Math.round(255 * Math.max(0, Math.min(1, channel))));
  const digits = bytes.map((byte) => byte.toString(16).padStart(2, '0'));
  return `#${digits.slice(0, bytes[3] === 255 ? 3 : 4).join('')}`;
}

export function fromHex(hex: string): Rgba {
  const [red, green, blue, alpha = 1] = (hex.match(/\w\w/g) ?? []).map((pair) => parseInt(pair, 16) / 255);
  return [red, green, blue, alpha];
}

/** How the browser writes a colour back, or undefined if it is none. */
function serialise(color: string): string | undefined {
  context ??= new OffscreenCanvas(1, 1).getContext('2d');
  // A canvas ignores what it cannot read, and keeps the colour that it had.
  const [first, second] = ['#000', '#fff'].map((before) => {
    if (!context) return undefined;
    context.fillStyle = before;
    context.fillStyle = color;
    return context.fillStyle;
  });
  return first === second && typeof first === 'string' ? first : undefined;
}

/** Reads any CSS colour that the browser knows, also as copied from a style sheet, and hex digits with no `#`. */
export function readColor(given: string): ReadColor | undefined {
  if (given.length > MAX_LENGTH || CONTEXTUAL.test(given)) return undefined;
  const text = given
    .normalize('NFKC')
    .replace(/^[\s\p{Cf}]+|[\s\p{Cf};]+$/gu, '')
    .replace(/^(?:[\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i, '#$&')
    .toLowerCase();
  // The browser keeps alpha to three decimals, and hex is exact.
  if (/^#([\da-f]{6}|[\da-f]{8})$/.test(text)) return { hex: toHex(fromHex(text)), isInGamut: true };
  const written = serialise(text);
  if (!written) return undefined;
  if (written.startsWith('#')) return { hex: written, isInGamut: true };
  const isLegacy = written.startsWith('rgb');
  const inSrgb = isLegacy ? written : serialise(`color(from ${written} srgb r g b / alpha)`);
  const numbers = inSrgb?.match(/none|-?\d*\.?\d+(e[-+]?\d+)?/g)?.map((number) => Number(number) || 0);
  if (!numbers) return undefined;
  const [red, green, blue] = numbers.map((number) => (isLegacy ? number / 255 : number));
  return {
    hex: toHex([red, green, blue, numbers[3] ?? 1]),
    isInGamut: [red, green, blue].every((channel) => channel > -TOLERANCE && channel < 1 + TOLERANCE),
  };
}
