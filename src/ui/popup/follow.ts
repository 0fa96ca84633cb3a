import { autoUpdate } from '@floating-ui/dom';
import { referenceOf, type Anchor } from './placement.js';

/** Calls `moved` now, and whenever a panel or its anchor may have moved or changed size, until `signal` aborts. */
export function follow(panel: HTMLElement, anchor: Anchor | undefined, moved: () => void, signal: AbortSignal): void {
  // Placing may resize the panel, which inside a ResizeObserver would raise its "loop" error on the page.
  let frame = 0;
  const resizes = new ResizeObserver(() => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(moved);
  });
  for (const element of [panel, anchor]) if (element instanceof Element) resizes.observe(element);
  const stop = autoUpdate(referenceOf(anchor ?? { x: 0, y: 0 }), panel, moved, { elementResize: false });
  signal.addEventListener('abort', () => {
    stop();
    resizes.disconnect();
    cancelAnimationFrame(frame);
  });
}

/** Calls `left` when an element that was in sight has been scrolled out of it. */
export function whenOutOfSight(element: Element, left: () => void, signal: AbortSignal): void {
  let wasSeen = false;
  const observer = new IntersectionObserver((entries) => {
    wasSeen ||= entries.some(({ isIntersecting }) => isIntersecting);
    if (wasSeen && !entries.at(-1)?.isIntersecting) left();
  });
  observer.observe(element);
  signal.addEventListener('abort', () => observer.disconnect());
}
