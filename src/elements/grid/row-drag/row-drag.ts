import { css } from 'lit';
import { property } from 'lit/decorators.js';
import { check } from '../../../engine/data/check.js';
import type { DropPosition } from '../../../engine/tree/moves.js';
import { createPart, setAttribute } from '../../../ui/dom.js';
import { DragTracker } from '../../../ui/drag.js';
import { createIcon, GRIP } from '../../../ui/icons.js';
import { checkMarkupLater } from '../../../ui/markup-check.js';
import { rowTexts } from '../../../ui/texts/rows.js';
import type { GridCore } from '../grid-core.js';
import type { CellDraft, GridExtension } from '../grid-extension.js';
import { coreOf, GridFeature } from '../grid-feature.js';
import { Cargo, outermost } from './cargo.js';
import { RowsDrag } from './drag-rows.js';
import { moveByKey } from './move-keys.js';
import { rowDragStyles } from './row-drag.styles.js';
import { isOrderFixed, type RowMoveDetail } from './row-move.js';
import { RowMover } from './row-mover.js';

const LEAD = { name: 'row-drag', width: 32 };

/** A tracker listens to its grid for good, so each grid gets only one. */
const trackers = new WeakMap<Element, DragTracker>();

/**
 * Lets the user reorder the rows of the grid that it stands in, and move them between groups or parents.
 * The grid gets the parts `row-grip`, `moving`, `row-drop-marker` and `drag-label`.
 *
 * @tag qd-grid-row-drag
 * @fires {CustomEvent<RowMoveDetail>} qd-row-move-targeting - Rows are over a place, or about to go there. Cancelling rules it out.
 * @fires {CustomEvent<RowMoveDetail>} qd-row-moving - Rows are about to move. Cancelable.
 * @fires {CustomEvent<RowMoveDetail>} qd-row-moved - Rows have moved.
 */
export class GridRowDrag<T = unknown> extends GridFeature<T> {
  static override styles = css`
    :host {
      display: none;
    }
  `;

  /** Tells which records the user may move. The others have no grip. */
  @property({ attribute: false }) canMove?: ((item: T) => unknown) | null;

  /** Keeps the user from moving any row. The room for the grips stays. */
  @property({ type: Boolean }) disabled = false;

  readonly #text = this.translator(rowTexts);
  readonly #grips = new WeakMap<Element, HTMLElement>();
  #mover?: RowMover<T>;
  #drags?: DragTracker;
  #connection?: AbortController;

  /**
   * Moves records as a drop would, with its checks and events: before or after a record or, in a tree, into one.
   * Resolves to whether any moved.
   */
  async moveItems(items: readonly T[], target: T, position: DropPosition = 'before'): Promise<boolean> {
    check(Array.isArray(items), 'What moveItems() is given', 'an array of records', items);
    // A grid finds a child that has just come when it next looks.
    if (!this.#mover && this.parentElement) await coreOf(this.parentElement)?.host.element.updateComplete;
    const mover = this.#mover;
    if (!mover) throw new Error(`<${this.localName}> stands in no grid.`);
    return mover.move(() => {
      const { model } = mover.core;
      const { snapshot } = model;
      const positions = ['before', 'after', ...(snapshot.tree ? ['into'] : [])];
      check(positions.includes(position), 'The position', `one of ${positions.join(', ')}`, position);
      const index = snapshot.indexOf(target);
      const indexes = [...new Set<T>(items)].map((item) => snapshot.indexOf(item)).sort((a, b) => a - b);
      if (index < 0 || indexes.includes(-1))
        throw new RangeError('moveItems() was given a record that the grid does not show.');
      return { cargo: new Cargo(model, outermost(snapshot, indexes)), place: { index, position } };
    });
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    const { signal } = (this.#connection = new AbortController());
    checkMarkupLater(() => this.core || this.warn('It must stand in a <qd-grid>, and does nothing here.'), signal);
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    this.#letGo();
  }

  /** Raises `qd-row-move-targeting`, and returns false to rule the place out. */
  protected onRowMoveTargeting(detail: RowMoveDetail<T>): boolean {
    return this.emit('qd-row-move-targeting', detail);
  }

  /** Raises `qd-row-moving`, and returns false to cancel. */
  protected onRowMoving(detail: RowMoveDetail<T>): boolean {
    return this.emit('qd-row-moving', detail);
  }

  /** Raises `qd-row-moved`. */
  protected onRowMoved(detail: RowMoveDetail<T>): void {
    this.emit('qd-row-moved', detail);
  }

  protected override willUpdate(): void {
    if (this.disabled) this.#letGo();
  }

  /** @internal */
  protected createExtension(core: GridCore<T>): GridExtension<T> {
    const { viewport } = core.surface;
    const drags = (this.#drags = trackers.get(viewport) ?? new DragTracker(viewport));
    const mover = (this.#mover = new RowMover<T>(core, {
      text: this.#text,
      allows: (item) => !this.disabled && (!this.canMove || this.canMove(item)),
      targeting: (detail) => this.onRowMoveTargeting(detail),
      moving: (detail) => this.onRowMoving(detail),
      moved: (detail) => this.onRowMoved(detail),
    }));
    trackers.set(viewport, drags);
    return {
      // The grip comes before any other lead, and its keys before those that open an editor or a branch.
      order: -40,
      lead: LEAD,
      styles: rowDragStyles,
      paintsCell: (_, col) => !col,
      paintCell: (cell) => void (cell.lead === LEAD.name && this.#paintGrip(mover, cell)),
      paintRow: (element, { kind, key }) => {
        if (kind !== 'data' || !mover.marks.moving?.has(key)) return;
        element.classList.add('moving');
        element.part.add('moving');
      },
      keydown: (event, row) => !this.disabled && moveByKey(mover, event, row),
      pointerdown: (event, { lead, row, item }) => {
        const pressed = core.model.rowAt(row);
        mover.marks.clear();
        if (lead !== LEAD.name || event.button || pressed.kind !== 'data' || item === undefined) return;
        if (mover.mayMove(item)) drags.track(event, new RowsDrag(mover, pressed, event.pointerType === 'touch'));
      },
      dispose: () => {
        drags.cancel();
        mover.marks.clear();
        if (this.#mover === mover) this.#mover = this.#drags = undefined;
      },
    };
  }

  #letGo(): void {
    this.#drags?.cancel();
    this.#mover?.marks.clear();
  }

  #paintGrip(mover: RowMover<T>, cell: CellDraft<T>): void {
    const { row, element } = cell;
    const { view, snapshot } = mover.core.model;
    cell.parts.push('row-drag-lead');
    if (row.kind === 'header') cell.text = this.#text('rowDrag');
    if (row.kind !== 'data' || row.item === undefined || !mover.mayMove(row.item)) return;
    const grip = this.#grips.get(element) ?? createPart('row-grip', 'img');
    // Among groups and parents there is somewhere to go whatever the sort.
    const isSorted = !snapshot.tree && !snapshot.groups.length && isOrderFixed(view, false);
    const look = isSorted ? 'row-grip sorted' : 'row-grip';
    if (!grip.firstChild) grip.append(createIcon(GRIP));
    this.#grips.set(element, grip);
    setAttribute(grip, 'class', look);
    setAttribute(grip, 'part', look);
    setAttribute(grip, 'aria-label', this.#text('rowDrag'));
    setAttribute(grip, 'title', this.#text(isSorted ? 'rowMoveSorted' : 'rowDragHint'));
    cell.content = [grip];
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'qd-row-move-targeting': CustomEvent<RowMoveDetail>;
    'qd-row-moving': CustomEvent<RowMoveDetail>;
    'qd-row-moved': CustomEvent<RowMoveDetail>;
  }
}
