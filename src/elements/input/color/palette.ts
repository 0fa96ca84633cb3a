import type { MessageValues } from '../../../ui/messages.js';
import type { colorTexts } from '../../../ui/texts/color.js';
import { readColor } from './css-color.js';

/** A CSS colour, or one with a name to show and announce. */
export type PaletteEntry = string | { readonly value: string; readonly label?: string };

export interface Swatch {
  readonly hex: string;
  readonly label: string;
}

export type ColorText = (key: keyof typeof colorTexts, values?: MessageValues) => string;

export const PALETTE_COLUMNS = 9;

/** Light, plain and dark. */
const HUES = [
  ['red', '#fbc8c4', '#e0403a', '#8f1d1d'],
  ['orange', '#fdd7b0', '#f2801f', '#9a4508'],
  ['yellow', '#fbeca6', '#f0c419', '#8a6a05'],
  ['green', '#c2ebc6', '#35a352', '#17612f'],
  ['teal', '#b4ebe4', '#14a699', '#0b5f5a'],
  ['blue', '#c5d8fd', '#3572e8', '#1a3d8f'],
  ['purple', '#ddcdfb', '#8653e0', '#4c2591'],
  ['pink', '#fbcbe4', '#dd4a9a', '#8a1c57'],
] as const;

export function defaultSwatches(text: ColorText): Swatch[] {
  const greys = [
    { hex: '#ffffff', label: text('white') },
    { hex: '#8a919e', label: text('grey') },
    { hex: '#000000', label: text('black') },
  ];
  return greys.flatMap((grey, shade) => [
    grey,
    ...HUES.map(([name, ...shades]) => {
      const color = text(name);
      return { hex: shades[shade], label: [text('lightColor', { color }), color, text('darkColor', { color })][shade] };
    }),
  ]);
}

/** Splits a list of colours at the spaces, commas and semicolons that stand outside brackets. */
export function splitColors(list: string | null): string[] | undefined {
  if (list === null) return undefined;
  const colors = [''];
  let depth = 0;
  for (const character of list) {
    depth += Number(character === '(') - Number(character === ')');
    if (depth <= 0 && /[\s,;]/.test(character)) colors.push('');
    else colors[colors.length - 1] += character;
  }
  return colors.filter(Boolean);
}

export function readSwatches(palette: readonly PaletteEntry[], warn: (message: string) => void): Swatch[] {
  return palette.flatMap((entry) => {
    const { value, label } = typeof entry === 'string' ? { value: entry, label: entry } : entry;
    const color = readColor(String(value));
    if (!color) warn(`"${value}" in the palette is not a CSS colour, so it is left out.`);
    return color ? { hex: color.hex, label: label || value } : [];
  });
}
