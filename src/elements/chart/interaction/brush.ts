import type { Range } from '../../../engine/chart/rulers/ruler.js';
import { isWithin } from '../../../engine/scene/hit-test.js';
import type { Box } from '../../../engine/scene/scene.js';
import { DragTracker, type Point } from '../../../ui/drag.js';
import { brushClause, valuesBetween } from './brush-clause.js';
import { anyOf, choicesOf } from './clauses.js';
import type { CrossFilter } from './cross-filter.js';
import { boxOf } from './highlights.js';
import { columnsOf, type Picture } from './points.js';
import type { Stage } from './stage.js';

/** A press that moves no further than this is a click. */
export const slopOf = ({ pointerType }: PointerEvent): number => (pointerType === 'touch' ? 10 : 4);

export const distanceBetween = (a: Point, b: Point): number => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);

export interface BrushClient<T> {
  readonly crossFilter: CrossFilter<T>;
  changed(): void;
  /** A finger rested, and was lifted where it had come down. */
  held(down: PointerEvent): void;
}

const isScatter = <T>(picture: Picture<T>): boolean =>
  picture.plot.series.every((_, i) => columnsOf(picture, i)?.settings.isLoose);

/** A drag that picks a range of x, or a rectangle on a scatter. */
export class Brush<T> {
  /** What the drag under way covers. */
  box?: Box;
  readonly #stage: Stage<T>;
  readonly #client: BrushClient<T>;
  readonly #drags: DragTracker;

  constructor(stage: Stage<T>, client: BrushClient<T>) {
    this.#stage = stage;
    this.#client = client;
    this.#drags = new DragTracker(stage.core.surface.element);
  }

  /** Whether a press may become a brush. Shift leaves it to zooming. */
  takes(down: PointerEvent): boolean {
    const { host, picture, core } = this.#stage;
    if (!host.crossFilter || !picture || down.shiftKey || down.button || !down.isPrimary) return false;
    return !picture.scene.axes || isWithin(picture.scene.box, ...core.toScene(down.clientX, down.clientY), 8);
  }

  /** A finger has to rest first, unless the drag is `immediate`. */
  track(down: PointerEvent, immediate = false): void {
    let last: Point = down;
    this.#drags.track(down, {
      immediate,
      move: (point, isFrame) => {
        const { picture } = this.#stage;
        last = point;
        if (!picture?.scene.axes || (isFrame && this.box) || distanceBetween(down, point) <= slopOf(down)) return;
        this.box = boxOf(picture, ...this.#pixels(picture, down, point));
        this.#client.changed();
      },
      end: (dropped) => {
        this.box = undefined;
        if (dropped && distanceBetween(down, last) > slopOf(down)) this.drop(down, last);
        else if (dropped && down.pointerType === 'touch') this.#client.held(down);
        this.#client.changed();
      },
    });
  }

  drop(down: PointerEvent, up: Point): void {
    const { picture, host } = this.#stage;
    const { crossFilter } = this.#client;
    if (!picture?.scene.axes) return;
    const [along, across] = this.#pixels(picture, down, up);
    const clause = brushClause(host.view, picture, { x: valuesBetween(picture.scene.axes[0], along), across });
    crossFilter.apply(
      down.ctrlKey || down.metaKey ? anyOf([...choicesOf(crossFilter.filter), ...choicesOf(clause)]) : clause,
    );
  }

  cancel(): void {
    this.#drags.cancel();
  }

  /** Kept to the plot, so that nothing is picked that zooming has put out of sight. */
  #pixels(picture: Picture<T>, from: Point, to: Point): [along: Range, across?: Range] {
    const { box } = picture.scene;
    const [a, b] = [from, to].map(({ clientX, clientY }) => this.#stage.core.toScene(clientX, clientY));
    const within = (pixel: number, start: number, length: number) =>
      Math.max(start - 0.01, Math.min(start + length + 0.01, pixel));
    const wide: Range = [within(a[0], box.x, box.width), within(b[0], box.x, box.width)];
    const tall: Range = [within(a[1], box.y, box.height), within(b[1], box.y, box.height)];
    const [along, across] = picture.plot.along === 'y' ? [tall, wide] : [wide, tall];
    return isScatter(picture) ? [along, across] : [along];
  }
}
