import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { corners, draw, xy } from '../../../support/chart-geometry.js';
import { placeOf } from '../../../support/chart-input.js';
import { LINE } from '../../../support/chart-zoom.js';

describe('a line with more points than pixels', () => {
  it('reaches the lowest and highest value of every pixel column at any zoom, and keeps its gap', async () => {
    const noise = fc.sample(fc.double({ min: 0, max: 1, noNaN: true }), { seed: 6, numRuns: 997 });
    const ys = Array.from({ length: 60_000 }, (_, i) =>
      i >= 30_000 && i < 31_000 ? null : (i * 7919 + noise[i % 997] * 50) % 101,
    );
    // Uneven, so that columns hold from a few points to thousands.
    const xs = ys.map((_, i) => (i / 1000) ** 3);
    const chart = await draw(`${LINE} renderer="svg"`, xy(ys, xs), '', { width: 200 });
    const ranges = fc.sample(fc.tuple(fc.integer({ min: 1, max: 20_000 }), fc.integer({ min: 40_000, max: 59_999 })), {
      seed: 6,
      numRuns: 5,
    });
    for (const [first, last] of ranges) {
      chart.zoomTo({ x: [xs[first], xs[last]] });
      await chart.updateComplete;
      const lines = corners(chart, 'line');
      const drawn = lines.flat();
      const [[left, bottom], [right, top]] = [placeOf(chart, xs[first], 0), placeOf(chart, xs[last], 100)];
      const columns = Map.groupBy(
        ys
          .keys()
          .drop(first)
          .take(last - first),
        (i) => Math.floor(((xs[i] - xs[first]) / (xs[last] - xs[first])) * (right - left)),
      );
      const lost = [...columns].filter(([column, points]) => {
        const values = points.flatMap((i) => ys[i] ?? []);
        const isDrawn = (value) =>
          drawn.some(
            ([x, y]) =>
              Math.abs(x - left - column - 0.5) < 0.6 && Math.abs(y - bottom - ((top - bottom) * value) / 100) < 0.05,
          );
        return values.length && ![Math.min(...values), Math.max(...values)].every(isDrawn);
      });
      expect([lost.map(([column]) => column), lines.length, drawn.length < 600]).to.eql([[], 2, true]);
    }
  });
});
