import { fromHex, toHex } from './css-color.js';

/** A colour as the picker's controls hold it: hue in degrees, the rest from 0 to 1. */
export interface Hsv {
  readonly hue: number;
  readonly saturation: number;
  readonly brightness: number;
  readonly alpha: number;
}

export function hsvToHex({ hue, saturation, brightness, alpha }: Hsv): string {
  const channel = (turn: number): number => {
    const sector = (turn + hue / 60) % 6;
    return brightness * (1 - saturation * Math.max(0, Math.min(sector, 4 - sector, 1)));
  };
  return toHex([channel(5), channel(3), channel(1), alpha]);
}

/** Grey has no hue and black no saturation, so those stay as they were `before`. */
export function hexToHsv(hex: string, before: Hsv): Hsv {
  const [red, green, blue, alpha] = fromHex(hex);
  const brightness = Math.max(red, green, blue);
  const chroma = brightness - Math.min(red, green, blue);
  const sector =
    brightness === red
      ? (green - blue) / chroma + 6
      : brightness === green
        ? (blue - red) / chroma + 2
        : (red - green) / chroma + 4;
  return {
    hue: chroma ? (sector % 6) * 60 : before.hue,
    saturation: brightness ? chroma / brightness : before.saturation,
    brightness,
    alpha,
  };
}
