/** The last index of an ascending sequence whose value does not exceed `limit`, or -1. */
export function lastAtOrBelow(length: number, valueAt: (index: number) => number, limit: number): number {
  let low = 0;
  for (let high = length; low < high;) {
    const middle = (low + high) >>> 1;
    if (valueAt(middle) <= limit) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** Where the bounds cross, `min` wins. */
export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(max, value));
