import { createPart, setAttribute } from '../../../ui/dom.js';
import { createIcon, GRIP } from '../../../ui/icons.js';
import { writeHighlighted } from '../../../ui/list/highlight.js';
import type { GridCore } from '../grid-core.js';
import { canReorder } from '../paint/header-content.js';
import { tickOf, type ChooserEntry } from './chooser-entries.js';
import { hideable, isLeft, PIN_LEFT, PIN_RIGHT, PINS, type Text } from './column-choices.js';

function createButton(name: string, strokes: string): HTMLButtonElement {
  const button = document.createElement('button');
  button.type = 'button';
  button.className = name;
  button.setAttribute('part', name);
  button.append(createIcon(strokes));
  return button;
}

export const canMove = <T>(core: GridCore<T>, { columns }: ChooserEntry<T>): boolean =>
  columns.every((column) => canReorder(core.host, column));

/** One pooled line of the chooser. A control that cannot be used still takes the focus, so that the arrows reach every line. */
export class ChooserRow {
  readonly element = createPart('row', 'listitem');
  readonly box = document.createElement('input');
  readonly pins = PINS.map(() => createButton('pin', ''));
  readonly grip = createButton('grip', GRIP);
  readonly controls: readonly HTMLElement[] = [this.box, ...this.pins, this.grip];
  readonly #label = document.createElement('label');
  readonly #text = document.createElement('bdi');

  constructor() {
    this.box.type = 'checkbox';
    this.#text.className = 'row-text';
    this.#label.append(this.box, this.#text);
    this.element.append(this.#label, ...this.pins, this.grip);
  }

  paint<T>(core: GridCore<T>, entry: ChooserEntry<T>, words: readonly string[], text: Text): void {
    const { element, box, grip } = this;
    const { columns, label: column, depth } = entry;
    const tick = tickOf(columns);
    const isLocked =
      !hideable(core, columns).length && !columns.some(({ hidden, options }) => hidden && !options.noHide);
    element.part.toggle('band', entry.isBand);
    element.style.setProperty('--_depth', String(depth));
    setAttribute(element, 'aria-level', depth + 1);
    writeHighlighted(this.#text, column, words);
    box.checked = tick === true;
    box.indeterminate = tick === 'mixed';
    setAttribute(box, 'aria-label', column || text('chooser'));
    setAttribute(box, 'aria-disabled', isLocked || undefined);
    setAttribute(this.#label, 'title', isLocked && !columns[0].options.noHide ? text('chooserKeepsOne') : column);
    PINS.forEach((edge, index) => {
      const button = this.pins[index];
      const left = isLeft(core, edge);
      button.querySelector('path')?.setAttribute('d', left ? PIN_LEFT : PIN_RIGHT);
      button.title = text(left ? 'columnPinLeft' : 'columnPinRight');
      button.ariaLabel = text(left ? 'chooserPinLeft' : 'chooserPinRight', { column });
      button.ariaPressed = String(columns[0].pinned === edge);
      setAttribute(button, 'aria-disabled', columns.some(({ options }) => options.noPin) || undefined);
    });
    grip.ariaLabel = text('chooserMove', { column });
    grip.title = text('chooserMoveHint');
    // What a search leaves are not neighbours, so a place among them means nothing.
    setAttribute(grip, 'aria-disabled', words.length > 0 || !canMove(core, entry) || undefined);
  }
}
