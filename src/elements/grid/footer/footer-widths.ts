import { createPart } from '../../../ui/dom.js';
import type { GridCore } from '../grid-core.js';
import type { FooterRow } from './footer-row.js';

/** A label that shares its cell with an aggregate. */
export function createPrefix(label: string): HTMLElement {
  const element = document.createElement('span');
  element.className = 'footer-prefix';
  // The space keeps a screen reader from running the two together.
  element.textContent = `${label} `;
  return element;
}

/** Finds how wide a footer's cells must be, by laying them out in their own styles. */
export class FooterWidths<T> {
  #row?: FooterRow<T>;
  #basis = '';
  #widths = new Map<number, number>();

  constructor(readonly core: GridCore<T>) {}

  widthOf(row: FooterRow<T>, col: number): number | undefined {
    if (row !== this.#row) this.#measure(row);
    this.#row = row;
    return this.#widths.get(col);
  }

  #measure(row: FooterRow<T>): void {
    const { surface } = this.core;
    const texts = [...row.cells].flatMap(([col, { own }]) => {
      const [, last] = row.spanAt(col);
      try {
        return last > col ? [] : { col, text: row.contentAt(col).text, names: own?.cellClass ?? '' };
      } catch {
        return []; // The cell reports this when it is drawn.
      }
    });
    // Digits are all as wide, so most edits need no layout.
    const shapes = texts.map(({ col, text, names }) => [col, text.replace(/\p{Nd}/gu, '0'), names]);
    const basis = JSON.stringify([shapes, row.prefixAt(0), surface.fitter.metrics, !this.core.templates]);
    if (basis === this.#basis) return;
    this.#basis = basis;

    const boxes = texts.map(({ col, text, names }) => {
      const [box, cell] = [createPart('footer-row'), createPart('cell')];
      const prefix = row.prefixAt(col);
      cell.part.value += ` footer-cell ${names}`;
      cell.append(prefix && createPrefix(prefix), text);
      box.append(cell);
      return box;
    });
    surface.fitter.element.append(...boxes);
    this.#widths = new Map(texts.map(({ col }, index) => [col, boxes[index].offsetWidth + 2]));
    for (const box of boxes) box.remove();
    if (this.core.templates) requestAnimationFrame(() => this.#widenForTemplates(row));
  }

  /** What a template draws can be measured only where it stands. */
  #widenForTemplates({ cells }: FooterRow<T>): void {
    const { surface, model } = this.core;
    const columns = model.columns.visible.filter(({ index }) => cells.has(index));
    if (surface.isShown && surface.fitter.widen(columns)) this.core.refresh();
  }
}
