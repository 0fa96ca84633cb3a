import { computePosition, flip, offset, platform, shift, size, type Placement } from '@floating-ui/dom';
import { drawnInside } from './flat-tree.js';

/** A place in the window, as `clientX` and `clientY` tell it. */
export interface AnchorPoint {
  readonly x: number;
  readonly y: number;
}

export type Anchor = Element | AnchorPoint;

/** A side of the anchor, and the edge to line up with. `start` and `end` follow the direction of the text. */
export type PopupPlacement = `${'top' | 'bottom' | 'start' | 'end' | 'left' | 'right'}${'' | '-start' | '-end'}`;

export interface PlacementOptions {
  /** With none, the panel stands in the middle of the window. */
  readonly anchor?: Anchor;
  readonly placement?: PopupPlacement;
  /** The gap between the anchor and the panel. */
  readonly distance?: number;
  /** A move along the anchor's edge, away from the corner that is lined up. */
  readonly skid?: number;
  /** Makes the panel at least as wide as the anchor. */
  readonly matchWidth?: boolean;
  /** Lets a panel that fits on neither side cover its anchor, as a menu does, rather than shrink and scroll. */
  readonly mayCover?: boolean;
}

/** What is kept free at the window's edges. */
const PADDING = 8;

/** A panel covers its anchor rather than shrink below this. */
const LEAST_HEIGHT = 96;

const zoomOf = (element: Element): number => element.currentCSSZoom ?? 1;

/** Floating UI measures the anchor in the window's pixels, but the panel in its own, which differ under `zoom`. */
const zoomAware: typeof platform = {
  ...platform,
  getDimensions(element) {
    const { width, height } = element instanceof HTMLElement ? layoutSize(element) : element.getBoundingClientRect();
    return { width, height };
  },
};

function layoutSize(element: HTMLElement): { width: number; height: number } {
  return { width: element.offsetWidth * zoomOf(element), height: element.offsetHeight * zoomOf(element) };
}

export function referenceOf(anchor: Anchor): { getBoundingClientRect(): DOMRect; contextElement?: Element } {
  return anchor instanceof Element ? anchor : { getBoundingClientRect: () => new DOMRect(anchor.x, anchor.y) };
}

export const isPlacement = (text: string): boolean => /^(top|bottom|start|end|left|right)(-start|-end)?$/.test(text);

function physical(placement: PopupPlacement, panel: HTMLElement): Placement {
  const [side, edge] = placement.split('-');
  const isRightToLeft = getComputedStyle(panel).direction === 'rtl';
  const sides = ['top', 'bottom', 'left', 'right'] as const;
  const across = (side === 'start') === isRightToLeft ? 'right' : 'left';
  const main = sides.find((name) => name === side) ?? (side === 'start' || side === 'end' ? across : 'bottom');
  return edge === 'start' || edge === 'end' ? `${main}-${edge}` : main;
}

/** Whatever has been scrolled in a panel that is held back by its limit, and would lose its place if that were lifted. */
function scrolledParts(panel: HTMLElement): { part: Element; top: number }[] {
  if (panel.offsetHeight + 1 < parseFloat(panel.style.getPropertyValue('--_room-height'))) return [];
  return [panel, ...drawnInside(panel)].flatMap((part) => (part.scrollTop ? { part, top: part.scrollTop } : []));
}

/**
 * Puts a panel beside its anchor and inside the window. The panel is told of the room that it has (`--_room-width`,
 * `--_room-height`), of its side (`data-side`), and of where the anchor's middle lies along it (`--_anchor-x`, `-y`).
 */
export async function place(panel: HTMLElement, options: PlacementOptions): Promise<void> {
  const { anchor, placement = 'bottom-start', distance = 4, skid = 0, matchWidth, mayCover } = options;
  const { style } = panel;
  const setPixels = (name: string, pixels: number): void => style.setProperty(name, `${pixels / zoomOf(panel)}px`);
  const roomWidth = (visualViewport?.width ?? innerWidth) - 2 * PADDING;
  const roomHeight = (visualViewport?.height ?? innerHeight) - 2 * PADDING;
  const scrolled = anchor ? scrolledParts(panel) : [];
  // The side is chosen for the panel's full size.
  setPixels('--_room-width', roomWidth);
  setPixels('--_room-height', roomHeight);
  if (!anchor) {
    setPixels('--_anchor-width', 0);
    style.left = style.top = '';
    panel.dataset.side = 'none';
    return;
  }
  const reference = referenceOf(anchor);
  const box = reference.getBoundingClientRect();
  setPixels('--_anchor-width', matchWidth ? Math.min(box.width, roomWidth) : 0);
  const wanted = physical(placement, panel);
  const isBeside = (where: Placement): boolean => /^(left|right)/.test(where);
  const limitHeight = ({ availableHeight }: { availableHeight: number }): void =>
    setPixels('--_room-height', Math.min(roomHeight, Math.max(LEAST_HEIGHT, availableHeight)));
  const result = await computePosition(reference, panel, {
    strategy: 'fixed',
    placement: wanted,
    platform: zoomAware,
    middleware: [
      offset((state) => {
        const along = isBeside(state.placement) === isBeside(wanted) ? skid : 0;
        return { mainAxis: distance, crossAxis: along, alignmentAxis: along };
      }),
      // A narrow window has no room on either hand, so the panel goes below or above.
      flip({ padding: PADDING, crossAxis: 'alignment', fallbackAxisSideDirection: isBeside(wanted) ? 'end' : 'none' }),
      shift({ padding: PADDING }),
      !mayCover && size({ padding: PADDING, apply: limitHeight }),
      // Under its own name, `size` would take this for leave to cover the anchor.
      { ...shift({ padding: PADDING, crossAxis: true }), name: 'keepInWindow' },
    ],
  });
  const snap = (pixels: number): number => Math.round(pixels * devicePixelRatio) / devicePixelRatio;
  setPixels('left', snap(result.x));
  setPixels('top', snap(result.y));
  setPixels('--_anchor-x', box.x + box.width / 2 - result.x);
  setPixels('--_anchor-y', box.y + box.height / 2 - result.y);
  panel.dataset.side = result.placement.split('-')[0];
  for (const { part, top } of scrolled) if (part.scrollTop !== top) part.scrollTo({ top, behavior: 'instant' });
}

/** Takes an anchor from the user's code. A point is copied, so that an event given as one is let go. */
export function checkAnchor(at: Anchor | null | undefined): Anchor | undefined {
  if (at === null || at === undefined || at instanceof Element) return at ?? undefined;
  if (Number.isFinite(at.x) && Number.isFinite(at.y)) return { x: at.x, y: at.y };
  throw new TypeError('show() takes an element, or a point in the window such as { x: 40, y: 120 }.');
}
