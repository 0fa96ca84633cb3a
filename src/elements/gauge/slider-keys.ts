import { snapped, stepped } from '../../engine/values/steps.js';
import type { GaugeDirection } from './choices.js';
import { clamp, type Scale } from './scale.js';

export interface SliderScale extends Scale {
  /** Undefined for `any`. */
  readonly step?: number;
}

/** The nearest value that the user can choose. */
export function nearestChoice(value: number, { min, max, step }: SliderScale): number {
  return step ? snapped(value, { min, max, step, base: min }) : clamp(value, min, max);
}

/** Where a key takes the value, as in `<input type="range">`. Undefined for a key that is not the slider's. */
export function valueAfterKey(
  key: string,
  value: number,
  scale: SliderScale,
  direction: GaugeDirection,
): number | undefined {
  const { min, max, step } = scale;
  const from = clamp(value, min, max);
  const moved = (by: number): number => nearestChoice(Number((from + by).toPrecision(15)), scale);
  const arrow = (count: number): number =>
    step ? (stepped(from, count, { min, max, step, base: min }) ?? from) : moved((count * (max - min)) / 100);
  const page = Math.max((max - min) / 10, step ?? 0);
  const right = direction === 'left' ? -1 : 1;
  const up = direction === 'down' ? -1 : 1;
  switch (key) {
    case 'ArrowRight':
      return arrow(right);
    case 'ArrowLeft':
      return arrow(-right);
    case 'ArrowUp':
      return arrow(up);
    case 'ArrowDown':
      return arrow(-up);
    case 'PageUp':
      return moved(page);
    case 'PageDown':
      return moved(-page);
    case 'Home':
      return min;
    case 'End':
      return nearestChoice(max, scale);
  }
  return undefined;
}
