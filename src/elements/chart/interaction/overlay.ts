import { html, nothing, render } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { MarkHit } from '../../../engine/scene/hit-test.js';
import type { Box } from '../../../engine/scene/scene.js';
import { CROSSHAIRS, TOOLTIP_MODES } from './contract.js';
import type { CrossFilter } from './cross-filter.js';
import { drawCrosshair } from './crosshair.js';
import { drawBrush, drawClause, drawMark, positionOf } from './highlights.js';
import { hasLines, markAlong, markAtLabel, markNear, marksBeside, shapeOf } from './mark-finder.js';
import { FINGER_REACH } from './pointer-input.js';
import { columnsOf, type Picture } from './points.js';
import type { Pointing, Stage } from './stage.js';
import type { Tooltip, TooltipSpot } from './tooltip.js';

/** How far off a mark the mouse may be for its tooltip to show. */
const HOVER_REACH = 12;

export interface OverlayState {
  readonly pointing?: Pointing;
  readonly selected?: MarkHit;
  readonly brush?: Box;
}

/** Draws what follows the user over the marks, so that pointing never paints those again. */
export class Overlay<T> {
  readonly element = document.createElement('div');
  readonly #stage: Stage<T>;
  readonly #crossFilter: CrossFilter<T>;
  readonly #tooltip: Tooltip<T>;

  constructor(stage: Stage<T>, crossFilter: CrossFilter<T>, tooltip: Tooltip<T>) {
    this.#stage = stage;
    this.#crossFilter = crossFilter;
    this.#tooltip = tooltip;
    this.element.className = 'highlights';
    this.element.ariaHidden = 'true';
  }

  /** What a pointer means at a place in the window. */
  pointingAt(picture: Picture<T>, { clientX, clientY, pointerType }: PointerEvent): Pointing {
    const [x, y] = this.#stage.core.toScene(clientX, clientY);
    const by = pointerType === 'touch' ? 'touch' : 'mouse';
    const direct = markNear(picture, x, y, by === 'touch' ? FINGER_REACH : 0) ?? markAtLabel(picture, x, y);
    const { plotBox, host } = this.#stage;
    plotBox?.classList.toggle('picks', !!direct && host.crossFilter);
    const along = direct || !this.#isShared(picture) ? undefined : markAlong(picture, x, y);
    return { x, y, by, mark: direct ?? along ?? markNear(picture, x, y, HOVER_REACH) };
  }

  /** The keyboard's cursor as a place. In a gap, that is halfway across the plot. */
  pointingTo(picture: Picture<T>, mark: MarkHit): Pointing {
    const { box, axes } = picture.scene;
    const middle = [box.x + box.width / 2, box.y + box.height / 2];
    const place = columnsOf(picture, mark.series)?.x[mark.point];
    const along = axes && place !== undefined ? axes[0].scale.at(place) : NaN;
    const [index, start, length] = picture.plot.along === 'y' ? [1, box.y, box.height] : [0, box.x, box.width];
    if (!Number.isNaN(along)) middle[index] = Math.max(start, Math.min(start + length, along));
    const [x, y] = positionOf(picture, mark) ?? middle;
    return { x, y, mark, by: 'keys' };
  }

  draw({ pointing, selected, brush }: OverlayState): void {
    const stage = this.#stage;
    const { picture, host } = stage;
    const mark = pointing?.mark;
    if (!picture) {
      render(nothing, this.element);
      return this.#tooltip.hide();
    }
    const { filter } = this.#crossFilter;
    const isShared = this.#isShared(picture) && !(mark && columnsOf(picture, mark.series)?.settings.isLoose);
    const marks = !mark ? [] : isShared ? marksBeside(picture, mark) : [mark];
    const mode = stage.choice('crosshair', CROSSHAIRS, host.crosshair);
    const crosshair = pointing && (mode !== 'auto' || isShared) ? drawCrosshair(picture, pointing, mode) : undefined;
    const isChosen = (each: MarkHit) => this.#crossFilter.isChosen(each);
    // Dimming the rest says enough of a mark that is in the filter.
    const isRinged = () =>
      selected && !(isChosen(selected) && shapeOf(picture.scene, selected)?.[0].kind !== 'symbols');
    const ring = () => (selected && isRinged() ? drawMark(picture, selected, 'selected-mark') : nothing);
    render(
      html`<svg>
          <g>${guard([picture.scene, filter], () => filter && drawClause(picture, filter, isChosen))}</g>
          ${crosshair?.lines} ${marks.map((each) => drawMark(picture, each, 'hovered-mark'))}
          ${guard([picture.scene, filter, selected], ring)}
          ${mark && pointing.by === 'keys' ? drawMark(picture, mark, 'focused-mark') : nothing}
          ${brush && drawBrush(brush)}
        </svg>
        ${crosshair?.labels}`,
      this.element,
    );
    if (!mark || host.tooltip === 'none') this.#tooltip.hide();
    else this.#tooltip.show(picture, mark, marks, spotFor(picture, pointing, mark, isShared));
  }

  #isShared({ scene }: Picture<T>): boolean {
    const mode = this.#stage.choice('tooltip', TOOLTIP_MODES, this.#stage.host.tooltip);
    return mode === 'shared' || (mode !== 'point' && hasLines(scene));
  }
}

/** Beside the crosshair, or else above the pointer. A finger would hide it anywhere but above. */
function spotFor<T>(picture: Picture<T>, { x, y, by }: Pointing, mark: MarkHit, isShared: boolean): TooltipSpot {
  if (by === 'touch') return { x, y, placement: 'top', distance: 32 };
  const at = isShared && picture.plot.along === 'x' ? positionOf(picture, mark) : undefined;
  return at ? { x: at[0], y, placement: 'end', distance: 14 } : { x, y, placement: 'top', distance: 14 };
}
