import { css } from 'lit';
import { createPart } from './dom.js';
import type { Point } from './drag.js';
import { clamp } from './scroll/search.js';

export const dragLabelStyles = css`
  .drag-label {
    position: fixed;
    inset: auto;
    display: grid;
    justify-items: start;
    width: max-content;
    max-width: min(280px, 80vw);
    margin: 0;
    padding: 5px 10px;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 0.75);
    background: var(--_background);
    box-shadow: 0 4px 14px light-dark(#1b202926, #0009);
    color: var(--_text);
    pointer-events: none;
  }

  .drag-label > :first-child {
    max-width: 100%;
    overflow: hidden;
    font-weight: 500;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .drag-label > .refusal {
    color: var(--_danger);
    font-size: 0.9em;
  }
`;

const GAP = { mouse: 14, finger: 36 };

/** Follows the pointer with the name of what is dragged, and the reason why it cannot land. */
export class DragLabel {
  readonly #element = createPart('drag-label');
  readonly #name = document.createElement('bdi');
  readonly #refusal = document.createElement('bdi');
  readonly #isAboveFinger: boolean;

  constructor(root: ParentNode, name: string, isAboveFinger: boolean) {
    const element = this.#element;
    this.#isAboveFinger = isAboveFinger;
    this.#name.textContent = name;
    this.#refusal.className = 'refusal';
    element.popover = 'manual';
    element.setAttribute('aria-hidden', 'true');
    element.append(this.#name, this.#refusal);
    root.append(element);
    element.showPopover();
  }

  show({ clientX, clientY }: Point, refusal = ''): void {
    const element = this.#element;
    if (this.#refusal.textContent !== refusal) this.#refusal.textContent = refusal;
    const { width, height } = element.getBoundingClientRect();
    const isRightToLeft = getComputedStyle(element).direction === 'rtl';
    const left = isRightToLeft ? clientX - GAP.mouse - width : clientX + GAP.mouse;
    const top = this.#isAboveFinger ? clientY - GAP.finger - height : clientY + GAP.mouse;
    const zoom = element.currentCSSZoom || 1;
    element.style.left = `${clamp(left, 0, document.documentElement.clientWidth - width) / zoom}px`;
    element.style.top = `${clamp(top, 0, innerHeight - height) / zoom}px`;
  }

  remove(): void {
    this.#element.remove();
  }
}
