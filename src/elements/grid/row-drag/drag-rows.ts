import type { Snapshot } from '../../../engine/data/view.js';
import type { DragHandlers, Point } from '../../../ui/drag.js';
import { OPEN_AFTER_MS } from '../../../ui/drop-zones.js';
import { scrollVertically } from '../input/edge-scroll.js';
import type { GridRow, RowModel } from '../rows/row-model.js';
import type { Cargo } from './cargo.js';
import { spotsAt, type Spot } from './drop-spots.js';
import { planMove, type Verdict } from './row-move.js';
import type { RowMover } from './row-mover.js';

/** What the pointer is over, and what a drop there would do. */
interface Hover<T> {
  readonly rows: RowModel<T>;
  readonly snapshot: Snapshot<T>;
  /** The spot under the pointer, and the one that stands in for it. */
  readonly pointed: Spot;
  readonly spot: Spot;
  readonly verdict: Verdict<T>;
}

const isSame = (a: Spot, b: Spot): boolean =>
  a.row === b.row && a.place.index === b.place.index && a.place.position === b.place.position;

/** One drag of a row by its grip. */
export class RowsDrag<T> implements DragHandlers {
  readonly immediate = true;
  readonly #mover: RowMover<T>;
  readonly #pressed: GridRow<T>;
  readonly #isTouch: boolean;
  #cargo?: Cargo<T>;
  #hover?: Hover<T>;
  #openTimer?: ReturnType<typeof setTimeout>;

  constructor(mover: RowMover<T>, pressed: GridRow<T>, isTouch: boolean) {
    this.#mover = mover;
    this.#pressed = pressed;
    this.#isTouch = isTouch;
  }

  start(): boolean {
    const mover = this.#mover;
    const { core } = mover;
    const { model, selection } = core;
    core.flush();
    const index = model.rows.indexOf(this.#pressed);
    if (index < 0) return false;
    const row = model.rowAt(index);
    const cargo = mover.pickUp(row);
    if (typeof cargo === 'string') return mover.refuse(cargo);
    this.#cargo = cargo;
    // The keys go on from the row that was dragged.
    if (cargo.items.length === 1 && !core.editing?.isEditingCell)
      selection.goTo({ row: index, col: selection.cursor.col });
    mover.marks.begin(cargo.keys, cargo.name(mover.host.text), this.#isTouch);
    return true;
  }

  move(point: Point, isFrame: boolean): void {
    const { core, marks } = this.#mover;
    const { surface } = core;
    if (!surface.isShown) return;
    core.flush();
    const { left, right } = surface.viewport.getBoundingClientRect();
    const isAmongFrozen =
      surface.top.views.some(({ row }) => row.index >= 0 && row.key === this.#pressed.key) &&
      point.clientY < surface.top.element.getBoundingClientRect().bottom;
    if (isFrame && !isAmongFrozen && point.clientX >= left && point.clientX <= right) scrollVertically(surface, point);
    this.#follow(point);
    const hover = this.#hover;
    marks.point(point, hover?.spot, hover?.verdict);
  }

  end(dropped: boolean): void {
    const mover = this.#mover;
    const { model, host, surface, editing } = mover.core;
    const cargo = this.#cargo;
    const hover = dropped ? this.#hover : undefined;
    clearTimeout(this.#openTimer);
    mover.marks.clear();
    if (!cargo || typeof hover?.verdict !== 'object') {
      return host.announce(typeof hover?.verdict === 'string' ? hover.verdict : mover.host.text('rowMoveCancelled'));
    }
    const { place } = hover.spot;
    const target = hover.snapshot.itemAt(place.index);
    if (!editing?.isEditingCell) surface.focus.place(true);
    // Ending an edit may move the rows before this has its turn.
    mover.moveForUser(() =>
      target === undefined ? undefined : { cargo, place: { ...place, index: model.snapshot.indexOf(target) } },
    );
  }

  #follow(point: Point): void {
    const mover = this.#mover;
    const { core } = mover;
    const { rows, snapshot } = core.model;
    const cargo = this.#cargo;
    const spots = spotsAt(core, point);
    const [pointed] = spots;
    if (pointed && this.#hover?.rows === rows && isSame(this.#hover.pointed, pointed)) return;
    clearTimeout(this.#openTimer);
    this.#hover = undefined;
    if (!pointed || !cargo) return;
    // Where a row cannot take children, or cannot have these siblings, all of it stands for the place that is left.
    const { text } = mover.host;
    const fits = ({ place }: Spot): boolean => planMove(core.model, cargo, place, text) !== text('rowMoveOtherLevel');
    const spot = (spots.length > 1 && spots.find(fits)) || pointed;
    this.#hover = { rows, snapshot, pointed, spot, verdict: mover.judge(cargo, spot.place) };
    const row = core.model.rowAt(pointed.row);
    const closed = row.group ?? row.item;
    if (pointed.place.position !== 'into' || closed === undefined || cargo.keys.has(row.key)) return;
    const open = (): void => void core.model.hooks.outline?.setOpen(closed, true, snapshot).catch(core.host.fail);
    this.#openTimer = setTimeout(open, OPEN_AFTER_MS);
  }
}
