import { findObstacle } from '../../../engine/tree/moves.js';
import type { Outline } from '../../../engine/tree/outline.js';
import { DragTracker, type Point } from '../../../ui/drag.js';
import { DragLabel } from '../../../ui/drag-label.js';
import { OPEN_AFTER_MS } from '../../../ui/drop-zones.js';
import type { Cargo, Mover, Target } from '../mover.js';
import type { TreeActions } from '../tree-actions.js';
import { isUnder, scrollAtEdge, spotsAt, type Spot } from './drop-spot.js';

/** What the pointer is over, and what a drop there would do. */
interface Hover<T> {
  readonly tree: TreeDrag<T>;
  readonly outline: Outline<T>;
  readonly spot: Spot;
  /** Absent where a drop would do nothing. */
  readonly target?: Target;
  readonly refusal?: string;
}

/** The trees on the page, any of which a drag may end in. */
const trees = new Set<unknown>();

const isSameSpot = (a: Spot, b: Spot): boolean =>
  a.place.node === b.place.node && a.place.position === b.place.position && a.shownAt === b.shownAt;

/** Drags records by mouse, pen and touch. */
export class TreeDrag<T> {
  readonly #mover: Mover<T>;
  readonly #actions: TreeActions<T>;
  readonly #tracker: DragTracker;
  #hover?: Hover<T>;
  #openTimer?: ReturnType<typeof setTimeout>;

  constructor(mover: Mover<T>, actions: TreeActions<T>) {
    this.#mover = mover;
    this.#actions = actions;
    this.#tracker = new DragTracker(mover.core.list.viewport);
  }

  connect(): void {
    trees.add(this);
  }

  disconnect(): void {
    trees.delete(this);
    this.#tracker.cancel();
  }

  track(down: PointerEvent, node: number): void {
    const { core, isAllowed } = this.#mover;
    if (!isAllowed) return;
    const { host, marks, list, model } = core;
    const key = model.hierarchy.keys[node];
    let cargo: Cargo<T> | undefined;
    let label: DragLabel | undefined;
    let scrolled = core;
    let wasMoving = marks.moving;
    this.#tracker.track(down, {
      start: () => {
        cargo = this.#mover.pickUp(model.hierarchy.nodeOfKey(key));
        if (!cargo) return false;
        [wasMoving, marks.moving] = [marks.moving, new Set(cargo.keys)];
        // The active row stays drawn, and a touch ends with the element that it began on.
        core.activateKey(key);
        list.viewport.classList.add('dragging');
        label = new DragLabel(host.element.renderRoot, cargo.name, down.pointerType === 'touch');
        return true;
      },
      move: (point, isFrame) => {
        if (!cargo) return;
        this.#follow(cargo, point);
        if (this.#hover) scrolled = this.#hover.tree.#mover.core;
        if (isFrame) scrollAtEdge(scrolled, point);
        label?.show(point, this.#hover?.refusal);
      },
      end: (isDropped) => {
        const hover = this.#hover;
        this.#setHover(undefined);
        label?.remove();
        marks.moving = wasMoving;
        list.viewport.classList.remove('dragging');
        core.draw();
        if (isDropped && cargo && hover?.target) hover.tree.#drop(cargo, hover.target);
        else host.announce((isDropped && hover?.refusal) || host.text('treeMoveCancelled'));
      },
    });
  }

  #drop(cargo: Cargo<T>, target: Target): void {
    this.#mover.core.list.viewport.focus({ preventScroll: true });
    void this.#mover.move(() => ({ cargo, target }));
  }

  #follow(cargo: Cargo<T>, point: Point): void {
    const takesIt = (tree: unknown): tree is TreeDrag<T> =>
      tree instanceof TreeDrag && tree.#mover.accepts(cargo) && isUnder(tree.#mover.core, point);
    const tree = [...trees].find(takesIt);
    if (!tree) return this.#setHover(undefined);
    const mover = tree.#mover;
    const { outline } = mover.core.model;
    const spots = spotsAt(mover.core, point);
    const last = this.#hover;
    if (last?.tree === tree && last.outline === outline && isSameSpot(last.spot, spots[0])) return;

    // Where a row cannot take children, or cannot have these siblings, all of it stands for the place that is left.
    const plans = spots.map((spot) => ({ spot, move: mover.plan(cargo, spot.place) }));
    const { spot, move } = plans.find(({ move }) => !/level|closed/.test(findObstacle(move) ?? '')) ?? plans[0];
    const { node, position } = spot.place;
    const hover = { tree, outline, spot: spots[0] };
    if (tree === this && move.nodes.includes(node)) return this.#setHover(hover);
    const refusal = mover.refusalOf(cargo, move);
    const key = outline.hierarchy.keys[node];
    this.#setHover({ ...hover, refusal, target: refusal ? undefined : { key, position } });
    mover.core.markDrop(spot.shownAt, node < 0 ? 'after' : position, { climbs: spot.climbs, isRefused: !!refusal });
    if (spots[0].place.position === 'into' && spots[0].place.node >= 0) {
      const hovered = outline.hierarchy.keys[spots[0].place.node];
      this.#openTimer = setTimeout(() => tree.#open(hovered), OPEN_AFTER_MS);
    }
  }

  #open(key: unknown): void {
    const node = this.#mover.core.model.hierarchy.nodeOfKey(key);
    if (node >= 0) this.#actions.setOpen(node, true);
  }

  #setHover(hover: Hover<T> | undefined): void {
    clearTimeout(this.#openTimer);
    if (this.#hover) this.#hover.tree.#mover.core.clearDrop();
    this.#hover = hover;
  }
}
