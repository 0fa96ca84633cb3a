import { createPart, setAttribute, setStyle } from '../../../ui/dom.js';
import type { GridCore } from '../grid-core.js';
import type { CellDraft, Cleanup } from '../grid-extension.js';
import type { RowPool } from '../paint/row-pool.js';
import type { RowView } from '../paint/row-view.js';
import { isBetween } from '../selection/cell-range.js';
import type { Merge } from './merge-map.js';

/** A row's cell in a merge of several rows. */
interface Piece<T> {
  readonly element: HTMLElement;
  readonly view: RowView<T>;
  readonly merge: Merge;
}

const MARKS = ['data-merged', 'data-merge-state', 'aria-rowspan', 'aria-hidden'];

function stretch(element: HTMLElement, sizes?: readonly [height: number, above: number, below: number]): void {
  ['height', 'margin-top', 'margin-bottom'].forEach((name, at) =>
    setStyle(element, name, sizes ? `${sizes[at]}px` : ''),
  );
}

/**
 * Every row keeps its own cell of a merge, so that the pointer, the cursor and the editors find their record. One of those
 * that are drawn, the face, is stretched over the others. It is the cursor's cell where it can be, to show the focus.
 */
export class MergePainter<T> {
  readonly #core: GridCore<T>;
  readonly #merges = new Map<HTMLElement, Merge>();
  readonly #labels = new WeakMap<HTMLElement, HTMLElement>();
  /** The first and last drawn row that each face covers. */
  readonly #faces = new Map<HTMLElement, readonly [number, number]>();
  #hoveredRow = NaN;

  constructor(core: GridCore<T>) {
    this.#core = core;
  }

  /** `mayDiffer` says that its cells need not all show the same text, in which case they show the first one's. */
  paint(cell: CellDraft<T>, merge: Merge, mayDiffer: boolean): Cleanup {
    const { element, row, col } = cell;
    cell.parts.push('merged');
    if ((mayDiffer || merge.isOwn) && row.index > merge.row && row.kind === 'data') {
      const { item } = this.#core.model.rowAt(merge.row);
      if (item !== undefined && col) cell.text = col.getText(item, (cell.value = col.getValue(item)));
    }
    element.toggleAttribute('data-spans', merge.col2 > merge.col);
    if (merge.row2 > merge.row) {
      this.#merges.set(element, merge);
      // A tick is drawn by the cell itself.
      if (cell.area === 'cell' && (typeof cell.value !== 'boolean' || cell.content[0] instanceof Element))
        cell.content = [this.#labelled(cell)];
    }
    return () => {
      for (const name of [...MARKS, 'data-spans']) element.removeAttribute(name);
      if (!this.#merges.delete(element)) return;
      stretch(element);
      element.parentElement?.removeAttribute('aria-hidden');
      this.#faces.delete(element);
    };
  }

  /** Fits the faces to the rows that are drawn now. */
  arrange(): void {
    const { top, body, bottom } = this.#core.surface;
    const { outline } = this.#core.model.hooks;
    if (!this.#merges.size) return;
    // The headers and frozen rows cover this much of the scroller. All reading comes before any writing.
    const covered = top.element.offsetHeight + (parseFloat(top.element.style.top) || 0);
    const blocks = [top, body, bottom].flatMap((pool) =>
      this.#blocksIn(pool).map((pieces) => ({
        pieces,
        heights: pieces.map(({ view }) => this.#heightOf(view, pool)),
        pool,
      })),
    );
    for (const { pieces, heights, pool } of blocks) {
      const face = this.#arrangeBlock(pieces, heights);
      // So do the rows of the groups around it.
      const stuck = outline?.coverOf(pieces[0].view.row.index) ?? 0;
      setStyle(face, '--_merge-top', pool === body ? `${covered + stuck}px` : '');
    }
    // A row must hold a cell, so one whose cells all belong to rows above is not told of.
    for (const { element, cells } of new Set(blocks.flatMap(({ pieces }) => pieces.map(({ view }) => view))))
      setAttribute(element, 'aria-hidden', cells.every((cell) => cell.element.ariaHidden) || undefined);
    this.hover(this.#hoveredRow);
  }

  /** A face lets the pointer through, and so does not know of it by itself. */
  hover(row: number): void {
    this.#hoveredRow = row;
    for (const [face, [first, last]] of this.#faces) face.toggleAttribute('data-hovered', isBetween(row, first, last));
  }

  /** The label sticks to the top of what is seen of a tall cell, with no script running. */
  #labelled({ element, content }: CellDraft<T>): HTMLElement {
    let label = this.#labels.get(element);
    if (!label) this.#labels.set(element, (label = createPart('merge-label')));
    const { childNodes } = label;
    if (childNodes.length !== content.length || content.some((node, index) => node !== childNodes[index]))
      label.replaceChildren(...content);
    return label;
  }

  #heightOf({ row, element }: RowView<T>, pool: RowPool<T>): number {
    const { body, scroller, frozenRows } = this.#core.surface;
    return pool === body ? scroller.position.heights.heightOf(row.index - frozenRows) : element.offsetHeight;
  }

  /** The pieces of each merge, in unbroken stretches of drawn rows. */
  #blocksIn({ views }: RowPool<T>): Piece<T>[][] {
    const blocks: Piece<T>[][] = [];
    const latest = new Map<number, Piece<T>[]>();
    for (const view of views) {
      const { index } = view.row;
      for (const { element } of view.cells) {
        const merge = this.#merges.get(element);
        if (!merge) continue;
        let block = latest.get(merge.col);
        const above = block?.at(-1);
        const goesOn = above?.view.row.index === index - 1 && (above.merge.row2 >= index || merge.row < index);
        if (!block || !goesOn) blocks.push((block = []));
        latest.set(merge.col, block);
        block.push({ element, view, merge });
      }
    }
    return blocks;
  }

  #arrangeBlock(pieces: readonly Piece<T>[], heights: readonly number[]): HTMLElement {
    const { selection, model } = this.#core;
    const { cursor, rules } = selection;
    const first = pieces[0].view.row.index;
    const { col, col2, row2 } = pieces[pieces.length - 1].merge;
    const hasCursor = isBetween(cursor.row, pieces[0].merge.row, row2) && isBetween(cursor.col, col, col2);
    const faceAt = hasCursor && pieces[cursor.row - first] ? cursor.row - first : 0;
    const isActive = hasCursor && cursor.isPlaced && rules.selects && !rules.wholeRows;
    const isSelected =
      first >= 0 &&
      (pieces.every(({ view }) => selection.has(view.row, col)) ||
        (isActive && selection.has(model.rowAt(cursor.row), col)));
    const sum = (start: number, end?: number): number =>
      heights.slice(start, end).reduce((total, height) => total + height, 0);

    pieces.forEach(({ element, view }, at) => {
      const isFace = at === faceAt;
      const { index } = view.row;
      // The focused cell cannot be hidden from a screen reader, so the cell above it ends where that begins.
      const last = hasCursor && index < cursor.row ? cursor.row - 1 : row2;
      const isTold = isFace || !at;
      setAttribute(element, 'data-merged', isFace ? 'face' : 'covered');
      setAttribute(
        element,
        'data-merge-state',
        isFace ? `${isSelected ? 'selected' : ''} ${isActive ? 'active' : ''}` : undefined,
      );
      setAttribute(element, 'aria-rowspan', isTold && last > index ? last - index + 1 : undefined);
      setAttribute(element, 'aria-hidden', isTold ? undefined : true);
      // Its margins leave it just its own row's height to take. It stops short of the last row's rule.
      stretch(element, isFace ? [sum(0) - 1, -sum(0, at), -sum(at + 1)] : undefined);
      if (isFace) this.#faces.set(element, [first, first + pieces.length - 1]);
      else this.#faces.delete(element);
    });
    return pieces[faceAt].element;
  }
}
