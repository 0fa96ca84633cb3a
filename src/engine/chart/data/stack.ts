import { inChunks } from '../../tasks/chunks.js';
import type { Task } from '../../tasks/task.js';
import { checkLimit } from '../limits.js';

/** What is drawn of a series: its own columns, or where they end up in a stack. */
export interface Track {
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** Where each mark starts, if not at the axis. */
  readonly base?: Float64Array;
  /** The series' point at each place, or -1 where it has none and only carries the stack on. Absent where they are the same. */
  readonly points?: Int32Array;
  /** At each place, the sum of the sizes in the stack. */
  readonly totals?: Float64Array;
}

/** Brings series with ascending x onto common places. */
function* align(series: readonly Track[]): Task<{ x: Float64Array; points?: Int32Array[] }> {
  if (series.every(({ x }) => x === series[0].x)) return { x: series[0].x };
  const most = series.reduce((sum, { x }) => sum + x.length, 0);
  const places: number[] = [];
  const next = series.map(() => 0);
  const points = series.map((): number[] => []);
  yield* inChunks(0, most, (from, to) => {
    for (; from < to; from++) {
      const least = series.reduce((min, { x }, s) => Math.min(min, x[next[s]] ?? Infinity), Infinity);
      if (least === Infinity) return;
      checkLimit('stacked points', places.push(least) * series.length, 'stacking series whose x values differ');
      series.forEach(({ x }, s) => points[s].push(x[next[s]] === least ? next[s]++ : -1));
    }
  });
  return { x: new Float64Array(places), points: points.map((own) => new Int32Array(own)) };
}

/** Stacks values above and below zero apart. As percentages, the sizes at each place add up to 1. */
export function* stack(series: readonly Track[], isPercent: boolean): Task<Track[]> {
  const { x, points } = yield* align(series);
  const column = () => new Float64Array(x.length);
  const totals = column();
  const tracks = series.map((_, s) => ({ x, y: column(), base: column(), points: points?.[s], totals }));
  const valueAt = (s: number, i: number) => (points ? (series[s].y[points[s][i]] ?? 0) : series[s].y[i]);
  yield* inChunks(0, x.length, (from, to) => {
    for (let i = from; i < to; i++) {
      let [above, below] = [0, 0];
      for (let s = 0; s < series.length; s++) totals[i] += Math.abs(valueAt(s, i)) || 0;
      for (let s = 0; s < series.length; s++) {
        const value = valueAt(s, i) / ((isPercent && totals[i]) || 1);
        const base = (tracks[s].base[i] = value < 0 ? below : above);
        const end = isPercent ? Math.max(-1, Math.min(1, base + value)) : base + value;
        tracks[s].y[i] = Number.isFinite(end) ? end : NaN;
        if (value < 0) below = end;
        else if (value > 0) above = end;
      }
    }
  });
  return tracks;
}
