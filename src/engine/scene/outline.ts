import { onCircle, sizeAt, type Numbers, type Shapes, type SymbolName } from './scene.js';

const TURN = 2 * Math.PI;

/** Corners for a radius of 1, scaled so that all symbols look about as heavy as the circle. */
const CORNERS: Record<Exclude<SymbolName, 'circle'>, readonly number[]> = {
  square: [-0.9, -0.9, 0.9, -0.9, 0.9, 0.9, -0.9, 0.9],
  diamond: [0, -1.25, 1.25, 0, 0, 1.25, -1.25, 0],
  triangle: [0, -1.2, 1.2, 1, -1.2, 1],
  cross: [-1, -3, 1, -3, 1, -1, 3, -1, 3, 1, 1, 1, 1, 3, -1, 3, -1, 1, -3, 1, -3, -1, -1, -1].map((n) => n * 0.4),
};

const write = (numbers: Numbers): string => Array.from(numbers, (n) => Math.round(n * 100) / 100).join(' ');

export function symbolOutline(symbol: SymbolName, x: number, y: number, size: number): string {
  const r = size / 2;
  if (symbol !== 'circle') return `M${write(CORNERS[symbol].map((n, i) => n * r + (i % 2 ? y : x)))}Z`;
  return `M${write([x - r, y])}a${write([r, r, 0, 0, 0, size, 0, r, r, 0, 0, 0, -size, 0])}Z`;
}

function arcOutline([x, y, inner, outer, start, end]: Numbers): string {
  // In two halves, as one arc cannot be a whole circle.
  const sweep = (radius: number, from: number, to: number): string => {
    const halves = [(from + to) / 2, to].flatMap((a) => [
      radius,
      radius,
      0,
      0,
      +(to > from),
      ...onCircle(x, y, radius, a),
    ]);
    return `${write(onCircle(x, y, radius, from))}A${write(halves)}`;
  };
  const isWhole = end - start > TURN - 1e-6;
  const inside = inner ? (isWhole ? 'ZM' : 'L') + sweep(inner, end, start) : isWhole ? '' : `L${write([x, y])}`;
  return `M${sweep(outer, start, end)}${inside}Z`;
}

/** One shape as SVG path data, which a canvas reads too. */
export function outlineOf(batch: Shapes, i: number): string {
  if (batch.kind === 'paths') return `M${write(batch.paths[i])}${batch.fill || batch.fills ? 'Z' : ''}`;
  const { numbers } = batch;
  if (batch.kind === 'arcs') return arcOutline(numbers.slice(6 * i, 6 * i + 6));
  if (batch.kind === 'symbols')
    return symbolOutline(batch.symbol, numbers[2 * i], numbers[2 * i + 1], sizeAt(batch, i));
  const [x, y, width, height] = numbers.slice(4 * i, 4 * i + 4);
  return `M${write([x, y, x + width, y, x + width, y + height, x, y + height])}Z`;
}
