import { awaitLongPress } from '../../../ui/popup/long-press.js';
import type { Anchor } from '../../../ui/popup/placement.js';

export interface ContextClient {
  /** The element that a menu would be about, or nothing where there is no menu. */
  targetOf(event: Event): Element | undefined;
  /** Returns whether the menu opens. If not, the browser's own is left to. */
  open(at: Anchor, target: Element, byKey: boolean): boolean;
}

/** A menu under something taller than this would be far from where the user is looking. */
const TALL = 120;

function anchorAt(element: Element): Anchor {
  const { left, right, top, height } = element.getBoundingClientRect();
  if (height <= TALL) return element;
  return { x: element.matches(':dir(rtl)') ? right - 16 : left + 16, y: Math.max(0, top) + 16 };
}

/** Hears a right click, the Menu key, Shift+F10 and a long press in an element, until `signal` aborts. */
export function listenForContext(scope: Element, client: ContextClient, signal: AbortSignal): void {
  const open = (event: Event, point?: Anchor): void => {
    const [origin] = event.composedPath();
    const target = event.defaultPrevented ? undefined : client.targetOf(event);
    if (!target || !(origin instanceof Element) || !client.open(point ?? anchorAt(origin), target, !point)) return;
    event.preventDefault();
  };
  const heard = (event: Event): void => {
    if (event instanceof KeyboardEvent) {
      if (event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey)) open(event);
    } else if (event instanceof PointerEvent && event.type === 'pointerdown') {
      const target = client.targetOf(event);
      const isClaimed = claimed.has(event);
      if (!target || isClaimed) return;
      claimed.add(event);
      awaitLongPress(event, () => client.open({ x: event.x, y: event.y }, target, false), signal);
    } else if (event instanceof MouseEvent) open(event, event.x || event.y ? { x: event.x, y: event.y } : undefined);
  };
  for (const type of ['contextmenu', 'keydown', 'pointerdown']) scope.addEventListener(type, heard, { signal });
}

/** A press belongs to the innermost element that has a menu. */
const claimed = new WeakSet<Event>();
