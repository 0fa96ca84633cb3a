import { fontText, type Font, type Ink } from './picture.js';

export function contextOf(width: number, height: number, settings?: CanvasRenderingContext2DSettings) {
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d', settings);
  if (!context) throw new Error('The browser gave no canvas to draw the image on. Try a smaller scale.');
  return context;
}

export const fontOf = ({ fontFamily, fontSize, fontWeight, fontStyle }: CSSStyleDeclaration): Font => ({
  family: fontFamily,
  size: parseFloat(fontSize),
  weight: fontWeight,
  style: fontStyle,
});

/** Turns computed styles into plain values. */
export class StylesReader {
  readonly #context = contextOf(1, 1, { willReadFrequently: true });
  readonly #channels = new Map<string, number[]>();

  /** Undefined for what leaves no ink. */
  ink(color: string, opacity = 1): Ink | undefined {
    const [red, green, blue, alpha = 1] = this.#channelsOf(color);
    const hex = [red, green, blue].map((channel) => Math.round(channel).toString(16).padStart(2, '0'));
    return alpha * opacity > 0 ? { color: `#${hex.join('')}`, opacity: alpha * opacity } : undefined;
  }

  measure(text: string, font: Font): TextMetrics {
    this.#context.font = fontText(font);
    return this.#context.measureText(text);
  }

  /** How far the baseline is below the middle of a line. */
  baselineOf(font: Font): number {
    const { fontBoundingBoxAscent, fontBoundingBoxDescent } = this.measure('', font);
    return (fontBoundingBoxAscent - fontBoundingBoxDescent) / 2;
  }

  #channelsOf(color: string): number[] {
    if (color.startsWith('rgb')) return color.match(/[\d.]+/g)?.map(Number) ?? [];
    let channels = this.#channels.get(color);
    if (channels) return channels;
    // Other colour spaces are painted and read back. What is no colour, such as "none", stays clear.
    const context = this.#context;
    context.clearRect(0, 0, 1, 1);
    context.fillStyle = 'transparent';
    context.fillStyle = color;
    context.fillRect(0, 0, 1, 1);
    channels = [...context.getImageData(0, 0, 1, 1).data].map((byte, i) => (i < 3 ? byte : byte / 255));
    this.#channels.set(color, channels);
    return channels;
  }
}
