import type { ChartRange, Extent } from './contract.js';

/** The extent between two values from code. What they mean is known only once there is an axis to read them. */
export function givenExtent(name: string, given: ChartRange, warn: (message: string) => void): Extent {
  if (!Array.isArray(given) || given.length !== 2) throw new TypeError(`${name} must be [min, max], or null.`);
  const values: ChartRange = [given[0] ?? null, given[1] ?? null];
  return {
    values,
    rangeOn(ruler) {
      const half = ruler.scale === 'category' ? 0.5 : 0;
      const [a, b] = values.map((value, i) => {
        const place = value === null ? NaN : ruler.read(value);
        if (half ? ruler.write(Math.round(place)) : !Number.isNaN(place)) return place;
        // A category may only be filtered out for now.
        if (value !== null && !half) warn(`${name}: "${String(value)}" has no place on a ${ruler.scale} axis.`);
        return i ? Infinity : -Infinity;
      });
      const [min, max] = [Math.min(a, b) - half, Math.max(a, b) + half];
      return min === -Infinity || max - min > Math.abs(min) * 1e-13 ? [min, max] : ruler.around(min);
    },
  };
}
