import type { Point } from '../../../ui/drag.js';
import type { GridSurface } from '../paint/grid-surface.js';
import { bodySpan, distanceFromStart } from '../paint/hit-test.js';

/** Scrolling begins this far inside an edge, since a pointer cannot go past the edge of the screen. */
const EDGE = 8;
const MAX_STEP = 120;

/** How far to scroll in one frame: more, the further a position is outside a stretch. */
function stepOutside(position: number, start: number, end: number): number {
  const beyond = Math.min(0, position - start - EDGE) + Math.max(0, position - end + EDGE);
  return Math.sign(beyond) * Math.min(MAX_STEP, Math.ceil(Math.abs(beyond) / 2));
}

/** Scrolls the columns while a drag rests at or beyond either side. */
export function scrollSideways<T>(surface: GridSurface<T>, { clientX }: Point, start: number): void {
  const step = stepOutside(distanceFromStart(surface, clientX), start, surface.viewport.clientWidth);
  if (step) surface.scrolled += step;
}

export function scrollVertically<T>(surface: GridSurface<T>, { clientY }: Point): void {
  const { scroller } = surface;
  const step = stepOutside(clientY, ...bodySpan(surface));
  if (!step) return;
  scroller.catchUp();
  scroller.position.moveTo(scroller.position.top + step);
  scroller.placeThumb();
  surface.reveal(-1, -1);
}
