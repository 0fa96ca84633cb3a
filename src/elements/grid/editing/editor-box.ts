import { containsFocus } from '../../../ui/contains-focus.js';
import { scaleOf, setAttribute } from '../../../ui/dom.js';
import { drawnInside } from '../../../ui/popup/flat-tree.js';
import type { CellView } from '../paint/cell-view.js';
import type { GridSurface } from '../paint/grid-surface.js';
import { bodySpan } from '../paint/hit-test.js';
import type { Editor } from './editors/editor.js';

const HOST_MARK = 'data-editing';
const MIN_TEXT_WIDTH = 40;
const CARET_WIDTH = 2;
const MAX_WIDTH = 420;

const isTypedInto = (element: Element): element is HTMLInputElement =>
  element instanceof HTMLInputElement && /^(text|search|number|tel|url|email)$/.test(element.type);

/** The box that holds an editor over its cell. It outlives the cell's element, and with it the draft does. */
export class EditorBox<T> {
  readonly element = document.createElement('div');
  readonly #surface: GridSurface<T>;
  readonly #editor: Editor;
  #cell?: CellView<T>;
  #row?: HTMLElement | null;

  constructor(surface: GridSurface<T>, editor: Editor) {
    this.#surface = surface;
    this.#editor = editor;
    this.element.className = editor.grows ? 'editor in-flow' : 'editor';
    this.element.append(...editor.nodes);
    for (const type of ['input', 'focusin']) this.element.addEventListener(type, () => this.#fit());
    this.showState(false, false);
  }

  get hasFocus(): boolean {
    return containsFocus(this.element);
  }

  get isInCell(): boolean {
    return !!this.#cell;
  }

  /** With no cell, it waits outside the grid. `isAnew` is for a grid that has been moved, which closes popups. */
  moveTo(cell: CellView<T> | undefined, isAnew = false): void {
    if (cell === this.#cell && !isAnew && (!cell || this.element.parentNode === cell.element)) return;
    const before = [this.#cell?.element, this.#row];
    if (this.#cell) this.#cell.overlay = undefined;
    for (const element of before) element?.removeAttribute(HOST_MARK);
    this.#cell = cell;
    this.#row = cell?.element.parentElement;
    if (!cell) return this.element.remove();
    for (const element of [cell.element, this.#row])
      element?.setAttribute(HOST_MARK, this.#editor.grows ? 'in-flow' : '');
    cell.element.append((cell.overlay = this.element));
    this.#editor.shown?.();
    this.#fit();
    // A control of the page's may show its value a moment later.
    if (this.#editor.isForeign) requestAnimationFrame(() => this.#fit());
  }

  showState(isInvalid: boolean, isBusy: boolean): void {
    setAttribute(this.element, 'part', `editor${isInvalid ? ' invalid' : ''}${isBusy ? ' busy' : ''}`);
    setAttribute(this.element, 'aria-busy', isBusy || undefined);
  }

  /** Lets it grow as far as the grid would not clip it: downwards or, where it needs to and there is more room, upwards. */
  #fit(): void {
    if (!this.#cell || this.#editor.grows) return;
    const { element } = this;
    const { viewport, body, isRightToLeft } = this.#surface;
    const scale = scaleOf(viewport);
    const cell = this.#cell.element.getBoundingClientRect();
    const rows = body.element.getBoundingClientRect();
    const [top, bottom] = bodySpan(this.#surface);
    const left = viewport.getBoundingClientRect().left + viewport.clientLeft * scale;
    const across = isRightToLeft ? cell.right - left : left + viewport.clientWidth * scale - cell.left;
    if (this.#editor.isForeign) this.#widen(across / scale, viewport.clientWidth);
    const below = (Math.min(bottom, rows.bottom) - cell.top) / scale;
    const above = (cell.bottom - Math.max(top, rows.top)) / scale;
    element.style.setProperty('--_across', `${across / scale}px`);
    element.style.setProperty('--_along', `${Math.max(below, above)}px`);
    const rises = element.offsetHeight > below + 1 && above > below;
    element.classList.toggle('rises', rises);
  }

  /** A control's buttons can leave its text no room in a narrow cell. At the grid's end it reaches back instead. */
  #widen(across: number, room: number): void {
    const { element } = this;
    const input = [...drawnInside(element)].find(isTypedInto);
    const before = { room: input?.clientWidth, min: element.style.minWidth, start: element.style.insetInlineStart };
    // Twice, as the first may only make room for buttons that did not fit either.
    for (let pass = 0; input?.clientWidth && pass < 2; pass++) {
      const lack = Math.max(input.scrollWidth, MIN_TEXT_WIDTH) - input.clientWidth;
      if (lack <= 0) return;
      const width = Math.max(element.offsetWidth, Math.min(element.offsetWidth + lack + CARET_WIDTH, MAX_WIDTH, room));
      element.style.minWidth = `max(100%, ${width}px)`;
      element.style.insetInlineStart = `${Math.min(0, across - width)}px`;
    }
    // An input with a width of its own gains nothing.
    if (input?.clientWidth === before.room)
      Object.assign(element.style, { minWidth: before.min, insetInlineStart: before.start });
  }
}
