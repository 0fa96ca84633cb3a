import type { Point } from './drag.js';

/** A closed parent opens when a drag has rested on it for this long. */
export const OPEN_AFTER_MS = 600;

/** Which half of a row a drag is over, and whether it is over the middle, which stands for the inside of a parent. */
export function zoneAt({ top, height }: DOMRect, { clientY }: Point): { isLower: boolean; isMiddle: boolean } {
  const share = (clientY - top) / height;
  return { isLower: share >= 0.5, isMiddle: Math.abs(share - 0.5) < 0.25 };
}
