const LIMITS = { categories: 10_000, series: 100, slices: 200, 'stacked points': 10_000_000 };

/** Refuses what could not be read as a picture, and would take long to draw. */
export function checkLimit(what: keyof typeof LIMITS, count: number, cause: string): void {
  if (count <= LIMITS[what]) return;
  const limit = LIMITS[what].toLocaleString('en');
  throw new RangeError(
    `A chart shows at most ${limit} ${what}, but ${cause} gives more. Filter or aggregate the data.`,
  );
}
