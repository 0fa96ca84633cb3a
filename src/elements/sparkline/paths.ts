import { forEachStretch, type Series } from './series.js';

/** The side of the square that is drawn in. The browser stretches it to the element, so nothing is ever measured. */
export const SIDE = 1000;

export const MARKS = ['negative', 'first', 'last', 'low', 'high'] as const;
export type SparklineMark = (typeof MARKS)[number];

/** The paths to draw, in order, by their parts. */
export type Paths = Map<string, string>;

export interface Options {
  readonly min: number | null;
  readonly max: number | null;
  readonly area: boolean;
  readonly marks: readonly SparklineMark[];
}

const MOST_LINE_STRETCHES = 500;
const MOST_COLUMNS = 200;
/** Beyond this many, columns have no room for gaps between them. */
const MOST_SPACED_COLUMNS = 100;
const WIDEST_COLUMN = SIDE / 6;
/** A zero stays in sight, and so differs from a gap. */
const LOWEST_COLUMN = SIDE / 20;

const short = (number: number): number => Math.round(number * 10) / 10;

/** Gives the height at which a value is drawn. Values beyond the limits stop at the edge. */
function heights(low: number, high: number, { min, max }: Options): (value: number) => number {
  const bottom = min ?? Math.min(low, max ?? low);
  const top = max ?? Math.max(high, bottom);
  // Halving first keeps the widest ranges from overflowing.
  const span = top / 2 - bottom / 2;
  return (value) => {
    const share = span > 0 ? (value / 2 - bottom / 2) / span : 0.5 + Math.sign(value - bottom) / 2;
    return short(SIDE * (1 - Math.min(Math.max(share, 0), 1)));
  };
}

const axisAt = (y: number): string => (y > 0 && y < SIDE ? `M0 ${y}H${SIDE}` : '');

export function linePaths(series: Series, options: Options): Paths {
  const { values } = series;
  const y = heights(values[series.low], values[series.high], options);
  const x = (index: number): number => short(values.length > 1 ? (index * SIDE) / (values.length - 1) : SIDE / 2);
  const point = (index: number): string => `${x(index)} ${y(values[index])}`;
  const dots = (indexes: number[]): string => indexes.map((index) => `M${point(index)}h0.01`).join('');

  const runs: number[][] = [[]];
  forEachStretch(values, MOST_LINE_STRETCHES, (low, high) => {
    const run = runs[runs.length - 1];
    if (low < 0) return void (run.length && runs.push([]));
    if (!run.length && runs.length === 1 && series.first < Math.min(low, high)) run.push(series.first);
    run.push(Math.min(low, high));
    if (low !== high) run.push(Math.max(low, high));
  });
  const final = runs.findLast((run) => run.length);
  if (final && final.at(-1) !== series.last) final.push(series.last);

  const lines = runs.filter((run) => run.length > 1);
  const traces = lines.map((run) => `M${run.map(point).join('L')}`);
  const isFlat = series.low === series.high && options.min === null && options.max === null;
  const base = y(0);
  const closed = (trace: string, index: number): string => `${trace}V${base}H${x(lines[index][0])}Z`;
  const paths: Paths = new Map([
    ['area', options.area ? traces.map(closed).join('') : ''],
    ['axis', isFlat ? '' : axisAt(base)],
    ['line', traces.join('')],
    ['point', dots(runs.filter((run) => run.length === 1).flat())],
  ]);
  for (const mark of options.marks) {
    paths.set(
      `point ${mark}`,
      dots(mark === 'negative' ? runs.flat().filter((index) => values[index] < 0) : [series[mark]]),
    );
  }
  return paths;
}

/** Draws each stretch's highest value upwards and its lowest downwards, under the parts that `partOf` gives. */
function bars(series: Series, y: (value: number) => number, partOf: (value: number, marks: number[]) => string): Paths {
  const { values } = series;
  const base = y(0);
  const paths: Paths = new Map([['axis', axisAt(base)]]);
  forEachStretch(values, MOST_COLUMNS, (low, high, stretch, stretches) => {
    if (low < 0) return;
    const pitch = SIDE / stretches;
    const width = Math.min(pitch * (stretches > MOST_SPACED_COLUMNS ? 1 : 0.76), WIDEST_COLUMN);
    const left = (stretch + 0.5) * pitch - width / 2;
    const holds = (index: number): boolean => Math.ceil(((index + 0.5) * stretches) / values.length) - 1 === stretch;
    const indexes = values[low] >= 0 ? [high] : values[high] > 0 ? [high, low] : [low];
    for (const index of indexes) {
      const value = values[index];
      const height = Math.max(Math.abs(y(value) - base), LOWEST_COLUMN);
      const wanted = value ? (value > 0 ? base - height : base) : base - height / 2;
      const top = Math.min(Math.max(wanted, 0), SIDE - height);
      const own = [series.first, series.last, series.low, series.high].filter(
        (marked) => holds(marked) && (indexes.length === 1 || values[marked] < 0 === value < 0),
      );
      const part = partOf(value, own);
      paths.set(
        part,
        `${paths.get(part) ?? ''}M${short(left)} ${short(top)}H${short(left + width)}v${short(height)}H${short(left)}Z`,
      );
    }
  });
  return paths;
}

const marksOn = (series: Series, { marks }: Options, value: number, indexes: number[]): string[] =>
  marks.filter((mark) => (mark === 'negative' ? value < 0 : indexes.includes(series[mark])));

export function columnPaths(series: Series, options: Options): Paths {
  const [low, high] = [series.values[series.low], series.values[series.high]];
  const y = heights(Math.min(low, 0), low || high ? Math.max(high, 0) : 1, options);
  return bars(series, y, (value, indexes) => ['column', ...marksOn(series, options, value, indexes)].join(' '));
}

export function winLossPaths(series: Series, options: Options): Paths {
  const y = (value: number): number => (SIDE * (1 - Math.sign(value))) / 2;
  return bars(series, y, (value, indexes) =>
    ['column', value > 0 ? 'win' : value < 0 ? 'loss' : 'tie', ...marksOn(series, options, value, indexes)].join(' '),
  );
}
