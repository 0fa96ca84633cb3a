const HOLD_MS = 500;
const SLOP = 10;

/**
 * Calls `held` if a finger or pen that has just come down rests where it is. When that returns true, lifting it clicks
 * nothing, and the browser's own menu stays away.
 */
export function awaitLongPress(down: PointerEvent, held: () => boolean, signal: AbortSignal): void {
  if (down.pointerType === 'mouse' || !down.isPrimary) return;
  const ended = new AbortController();
  const options = { signal: AbortSignal.any([signal, ended.signal]), capture: true, passive: false };
  let isHeld = false;
  const hold = (): void => {
    clearTimeout(timer);
    isHeld ||= held();
    if (!isHeld) ended.abort();
  };
  const timer = setTimeout(hold, HOLD_MS);
  options.signal.addEventListener('abort', () => clearTimeout(timer));
  const giveUp = (): void => {
    if (!isHeld) ended.abort();
  };
  const swallow = (event: Event): void => {
    if (!isHeld) return;
    if (event.cancelable) event.preventDefault();
    if (event.type !== 'touchend') event.stopPropagation();
  };
  const moved = ({ x, y }: PointerEvent): unknown => Math.hypot(x - down.x, y - down.y) > SLOP && giveUp();
  window.addEventListener('pointermove', moved, options);
  for (const type of ['pointerup', 'pointercancel']) window.addEventListener(type, giveUp, options);
  // Android has its own, shorter idea of a long press.
  window.addEventListener('contextmenu', hold, options);
  for (const type of ['contextmenu', 'touchend', 'mousedown', 'click']) window.addEventListener(type, swallow, options);
  const lifted = (): unknown => setTimeout(() => ended.abort(), 100);
  for (const type of ['pointerup', 'pointercancel']) window.addEventListener(type, lifted, options);
  window.addEventListener('pointerdown', () => ended.abort(), options);
}
