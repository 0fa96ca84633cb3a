import { BACKGROUND } from '../../scene/inks.js';
import { isWithin } from '../../scene/hit-test.js';
import type { Shapes, Symbols } from '../../scene/scene.js';
import { baseAt } from './columns.js';
import { decimate } from './decimate.js';
import type { DrawContext } from './series-type.js';

/** Turns the x and y of a line's points into those of the corners to draw. */
export type Curve = (corners: number[]) => number[];

/** A value holds until the next. */
export const stepped: Curve = (corners) => corners.flatMap((n, i) => (i && !(i % 2) ? [n, corners[i - 1], n] : n));

/** A monotone cubic, by Steffen's slopes: between two points it never leaves their range. */
export const smooth: Curve = (corners) => {
  const run = (i: number) => corners[i + 2] - corners[i];
  const secant = (i: number) => (run(i) ? (corners[i + 3] - corners[i + 1]) / run(i) : 0);
  function slope(i: number): number {
    if (!i || i === corners.length - 2) return secant(i && i - 2);
    const [before, after] = [secant(i - 2), secant(i)];
    const mean = (before * run(i) + after * run(i - 2)) / (run(i - 2) + run(i));
    return before * after > 0
      ? Math.sign(after) * Math.min(2 * Math.abs(before), 2 * Math.abs(after), Math.abs(mean))
      : 0;
  }
  const curve = corners.slice(0, 2);
  for (let i = 0; i < corners.length - 2; i += 2) {
    const [x, y, width, rise] = [corners[i], corners[i + 1], run(i), corners[i + 3] - corners[i + 1]];
    const [leaving, arriving] = [slope(i) * width, slope(i + 2) * width];
    const pieces = Math.max(1, Math.min(32, Math.floor(Math.abs(width) / 2)));
    for (let piece = 1; piece <= pieces; piece++) {
      const t = piece / pieces;
      curve.push(x + t * width, y + rise * t * t * (3 - 2 * t) + t * (1 - t) * (leaving * (1 - t) - arriving * t));
    }
  }
  return curve;
};

export function drawLine<T>(context: DrawContext<T>, curve?: Curve, isArea = false): Shapes[] {
  const { series, track, x, y, frame, box } = context;
  const { color, settings } = series;
  const { places, isThinned } = decimate(track, x, y.floor, frame.ratio);
  const lines: number[][] = [];
  const areas: number[][] = [];
  const corners = { numbers: [] as number[], points: [] as number[] };
  const lone = { numbers: [] as number[], points: [] as number[] };
  let line: number[] = [];
  let bases: number[] = [];

  function endLine(): void {
    if (line.length > 2) lines.push(curve && !isThinned ? curve(line) : line);
    if (line.length > 2 && isArea) areas.push(line.concat(bases.reverse()));
    // A point between two gaps has no line to show it.
    if (line.length === 2 && corners.numbers.at(-2) === line[0] && corners.numbers.at(-1) === line[1]) {
      lone.numbers.push(...line);
      lone.points.push(...corners.points.slice(-1));
    }
    [line, bases] = [[], []];
  }

  for (const place of places) {
    const across = x.at(track.x[place]);
    const up = y.at(track.y[place]);
    const point = track.points ? track.points[place] : place;
    if (Number.isNaN(across + up)) {
      if (line.length) endLine();
      continue;
    }
    line.push(across, up);
    // Backwards, as the lower edge is walked from its end.
    if (isArea) bases.push(baseAt(y, track.base?.[place]), across);
    if (point < 0 || !isWithin(box, across, up, 0.5)) continue;
    corners.numbers.push(across, up);
    corners.points.push(point);
  }
  endLine();

  const symbol = settings.symbol === 'none' ? undefined : settings.symbol;
  const size = settings.symbolSize ?? 8;
  const dots = { kind: 'symbols', part: 'mark symbol', symbol: symbol ?? 'circle', fill: color } as const;
  const hasSymbols = symbol && !isThinned && corners.points.length * size <= 2 * box.width;
  const symbols: Symbols[] = hasSymbols
    ? [{ ...dots, ...corners, size, stroke: BACKGROUND, strokeWidth: 1 }]
    : [
        { ...dots, ...corners, size: 0 },
        { ...dots, ...lone, size: isThinned ? 2 : 6 },
      ];
  const crowding = places.length / box.width;
  const strokeWidth = settings.lineWidth ?? (crowding > 1 ? 1 : crowding > 0.25 || isArea ? 1.5 : 2);
  const fillOpacity = track.base ? 0.7 : 0.18;
  return [
    { kind: 'paths', part: 'mark area', paths: areas, isThinned, fill: color, fillOpacity, isClipped: true },
    {
      kind: 'paths',
      part: 'mark line',
      paths: lines,
      isThinned,
      stroke: color,
      strokeWidth,
      isDashed: settings.dashed,
      isClipped: true,
    },
    ...symbols,
  ];
}
