import { computePosition, flip, offset, platform, shift, size, type Placement } from '@floating-ui/dom';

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
  /** A move along the anchor's edge. */
  readonly skid?: number;
  /** Makes the panel at least as wide as the anchor. */
  readonly matchWidth?: boolean;
  /** Lets a panel that fits on neither side cover its anchor, as a menu does, rather than shrink and scroll. */
  readonly mayCover?: boolean;
}

/** What is kept free at the window's edges. */
const PADDING = 8;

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

function physical(placement: PopupPlacement, panel: HTMLElement): Placement {
  const [side, edge] = placement.split('-');
  const isRightToLeft = getComputedStyle(panel).direction === 'rtl';
  const sides = ['top', 'bottom', 'left', 'right'] as const;
  const across = (side === 'start') === isRightToLeft ? 'right' : 'left';
  const main = sides.find((name) => name === side) ?? (side === 'start' || side === 'end' ? across : 'bottom');
  return edge === 'start' || edge === 'end' ? `${main}-${edge}` : main;
}

/**
 * Puts a panel beside its anchor and inside the window. The panel is told of the room that it has (`--_room-width`,
 * `--_room-height`), of its side (`data-side`), and of where the anchor's middle lies along it (`--_anchor-x`, `-y`).
 */
export async function place(panel: HTMLElement, options: PlacementOptions): Promise<void> {
  const { anchor, placement = 'bottom-start', distance = 4, skid = 0, matchWidth, mayCover } = options;
  const { style } = panel;
  const setPixels = (name: string, pixels: number): void => style.setProperty(name, `${pixels / zoomOf(panel)}px`);
  const { clientWidth } = document.documentElement;
  const windowHeight = Math.min(innerHeight, visualViewport?.height ?? Infinity);
  const roomWidth = Math.min(clientWidth, innerWidth) - 2 * PADDING;
  setPixels('--_room-width', roomWidth);
  if (!anchor) {
    setPixels('--_room-height', windowHeight - 2 * PADDING);
    style.left = style.top = '';
    panel.dataset.side = 'none';
    return;
  }
  const reference = referenceOf(anchor);
  const box = reference.getBoundingClientRect();
  setPixels('--_anchor-width', matchWidth ? Math.min(box.width, roomWidth) : 0);
  // The side is chosen for the panel's full height. Lifting the limit would scroll what is inside, so that is put back.
  const scrolled = [panel, ...panel.querySelectorAll('.viewport')].map((part) => ({ part, top: part.scrollTop }));
  setPixels('--_room-height', windowHeight - 2 * PADDING);
  const result = await computePosition(reference, panel, {
    strategy: 'fixed',
    placement: physical(placement, panel),
    platform: zoomAware,
    middleware: [
      offset({ mainAxis: distance, crossAxis: skid }),
      flip({ padding: PADDING, crossAxis: 'alignment' }),
      shift({ padding: PADDING, crossAxis: mayCover }),
      !mayCover &&
        size({
          padding: PADDING,
          apply: ({ availableHeight }) => setPixels('--_room-height', Math.max(0, availableHeight)),
        }),
    ],
  });
  const snap = (pixels: number): number => Math.round(pixels * devicePixelRatio) / devicePixelRatio;
  setPixels('left', snap(result.x));
  setPixels('top', snap(result.y));
  setPixels('--_anchor-x', box.x + box.width / 2 - result.x);
  setPixels('--_anchor-y', box.y + box.height / 2 - result.y);
  panel.dataset.side = result.placement.split('-')[0];
  for (const { part, top } of scrolled) if (top && part.scrollTop !== top) part.scrollTop = top;
}
