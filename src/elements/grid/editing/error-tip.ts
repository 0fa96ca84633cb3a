import { createPart } from '../../../ui/dom.js';
import { PopupController } from '../../../ui/popup/popup-controller.js';
import { isForeign } from '../paint/hit-test.js';
import type { EditSession } from './edit-session.js';

interface Tip {
  readonly anchor: Element;
  readonly text: string;
}

const tipOf = (anchor: Element | null | undefined): Tip | undefined => {
  const text = anchor?.ariaInvalid && anchor.getAttribute('aria-description');
  return anchor && text ? { anchor, text } : undefined;
};

/** Shows the error of the editor, of the cell under the pointer, or of the one with the focus. */
export class ErrorTip<T> {
  readonly #session: EditSession<T>;
  readonly #panel = createPart('error-tip', 'tooltip');
  readonly #popup: PopupController;
  #hovered?: Element;
  #shown?: Tip;
  #dismissed?: Tip;

  constructor(session: EditSession<T>) {
    const { host, surface } = session.core;
    const { viewport } = surface;
    const hover = (cell: Element | undefined): void => {
      this.#hovered = cell;
      this.update();
    };
    this.#session = session;
    this.#panel.classList.add('popup');
    this.#popup = new PopupController(host.element, { dismiss: () => (this.#shown = undefined) });
    viewport.addEventListener('pointerover', (event) => {
      const path = isForeign(surface, event) ? [] : event.composedPath();
      hover(path.find((node): node is Element => node instanceof Element && node.matches('.cell, .row-header')));
    });
    viewport.addEventListener('pointerleave', () => hover(undefined));
    viewport.addEventListener('focusin', () => this.update());
    viewport.addEventListener('focusout', () => queueMicrotask(() => this.update()));
    viewport.addEventListener('keydown', (event) => {
      this.#hovered = undefined;
      if (event.key !== 'Escape' || event.defaultPrevented || session.row || !this.#shown) return;
      event.preventDefault();
      this.#dismissed = this.#wanted();
      this.update();
    });
  }

  update(): void {
    const { viewport } = this.#session.core.surface;
    const isSame = (a: Tip | undefined, b: Tip | undefined): boolean => a?.anchor === b?.anchor && a?.text === b?.text;
    let tip = this.#wanted();
    if (!isSame(tip, this.#dismissed)) this.#dismissed = undefined;
    if (tip && (this.#dismissed || !isInSight(tip.anchor, viewport))) tip = undefined;
    if (isSame(tip, this.#shown)) return;
    this.#shown = tip;
    this.#popup.hide();
    if (!tip) return this.#panel.remove();
    this.#panel.textContent = tip.text;
    // Outside the grid's role, which holds rows alone, and above the cell, where no editor's list is.
    viewport.parentElement?.append(this.#panel);
    this.#popup.show(this.#panel, { anchor: tip.anchor, placement: 'top-start', manual: true });
  }

  #wanted(): Tip | undefined {
    const { cell, remark, core, hasFocus } = this.#session;
    if (cell?.error) return { anchor: cell.box.element, text: cell.error };
    const hovered = tipOf(this.#hovered);
    if (hovered || !hasFocus) return hovered;
    const { row, col } = core.selection.cursor;
    const anchor = core.surface.rowView(row)?.cellAt(col)?.element;
    if (anchor && remark?.row === row && remark.col === col) return { anchor, text: remark.text };
    this.#session.remark = undefined;
    return tipOf(anchor);
  }
}

function isInSight(element: Element, viewport: Element): boolean {
  const [box, frame] = [element.getBoundingClientRect(), viewport.getBoundingClientRect()];
  return box.bottom > frame.top && box.top < frame.bottom && box.right > frame.left && box.left < frame.right;
}
