import { aTimeout } from '@open-wc/testing';
import { devtools } from './devtools.js';
import { frames } from './grid.js';

export const touch = (type, point) =>
  devtools('Input.dispatchTouchEvent', { type, touchPoints: point ? [{ x: point[0], y: point[1] }] : [] });

/** Drags with a finger, which rests first until `isHeld` says that the drag has begun. */
export async function fingerDrag(from, to, isHeld = () => true) {
  await touch('touchStart', from);
  for (let tries = 0; !isHeld() && tries < 100; tries++) await aTimeout(50);
  for (const share of [0.25, 0.5, 0.75, 1])
    await touch(
      'touchMove',
      [0, 1].map((axis) => from[axis] + (to[axis] - from[axis]) * share),
    );
  await frames();
  await touch('touchEnd');
  await frames();
}

/** What the grid last had screen readers say. */
export const said = (grid) => grid.shadowRoot.querySelector('.unseen[aria-live]').textContent.trim();

/** A point in an element, as shares of its width and height. */
export function pointIn(element, across, down = 0.5) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return [left + width * across, top + height * down];
}
