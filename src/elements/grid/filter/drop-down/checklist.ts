import { format } from '../../../../engine/format/format.js';
import { createPart, setAttribute } from '../../../../ui/dom.js';
import { writeHighlighted } from '../../../../ui/list/highlight.js';
import { VirtualList } from '../../../../ui/list/virtual-list.js';
import { clamp } from '../../../../ui/scroll/search.js';
import type { PaneHost } from './pane-host.js';
import type { ValueChoice } from './value-choice.js';

interface Row {
  readonly element: HTMLElement;
  readonly check: HTMLElement;
  readonly text: HTMLElement;
  /** Tells screen readers what the count is. */
  readonly unit: HTMLElement;
  readonly count: HTMLElement;
}

function createRow(): Row {
  const element = createPart('row', 'option');
  const [check, frame, text, unit] = ['span', 'span', 'bdi', 'span'].map((tag) => document.createElement(tag));
  const count = createPart('count');
  frame.className = 'row-text';
  frame.append(text);
  unit.className = 'unseen';
  element.append(check, frame, unit, count);
  return { element, check, text, unit, count };
}

/** The rows of a choice, as a list box in which any number are ticked. */
export class Checklist {
  readonly #host: PaneHost;
  readonly #rows = new VirtualList<Row>({
    createRow,
    paintRow: (row, index) => this.#paint(row, index),
    keyAt: (index) => this.#choice?.entryAt(index),
  });
  #choice?: ValueChoice;
  #active = 0;
  /** The row last ticked or unticked, from which Shift extends. */
  #anchor = 0;

  constructor(host: PaneHost) {
    const { element } = this;
    this.#host = host;
    element.role = 'listbox';
    element.ariaMultiSelectable = 'true';
    element.tabIndex = 0;
    element.id = 'values';
    element.setAttribute('part', 'list');
    element.addEventListener('keydown', (event) => this.#key(event) && event.preventDefault());
    element.addEventListener('click', (event) => {
      const index = this.#rows.indexOfEvent(event);
      if (index >= 0) this.#toggle(index, event.shiftKey);
    });
    element.addEventListener('pointerover', ({ target }) => {
      if (!(target instanceof HTMLElement)) return;
      const frame = target.closest('.row-text');
      if (frame)
        setAttribute(
          frame,
          'title',
          frame.scrollWidth > frame.clientWidth ? frame.textContent.slice(0, 1000) : undefined,
        );
    });
  }

  get element(): HTMLElement {
    return this.#rows.viewport;
  }

  /** The row that the keys act on. */
  get active(): number {
    return this.#active;
  }

  /** Draws a newer choice. The active row keeps its place on the screen, where the list can scroll so far. */
  renew(choice: ValueChoice, active: number): void {
    const shift = (active - this.#active) * (this.#rows.rowAt(this.#active)?.element.offsetHeight ?? 0);
    this.#active = this.#anchor = active;
    this.show(choice);
    if (shift && this.element.scrollTop) this.#rows.scrollBy(shift);
  }

  /** Draws the rows. Call it once the element is in its place. */
  show(choice: ValueChoice | undefined): void {
    const count = choice?.length ?? 0;
    this.#choice = choice;
    this.#rows.pinned = count ? this.#active : -1;
    this.element.ariaLabel = this.#host.text('filterValues');
    setAttribute(this.element, 'aria-activedescendant', count ? `value-${this.#active}` : undefined);
    this.#rows.update(count);
  }

  /** For when other rows are about to be shown. */
  toStart(): void {
    this.#active = this.#anchor = 0;
    this.show(undefined);
    this.#rows.toStart();
  }

  release(): void {
    this.#rows.release();
  }

  #paint({ element, check, text, unit, count }: Row, index: number): void {
    const choice = this.#choice;
    if (!choice) return;
    const entry = choice.list.at(choice.entryAt(index));
    const isTicked = choice.isTicked(index);
    const state = `${isTicked ? ' checked' : ''}${index === this.#active ? ' active' : ''}`;
    element.id = `value-${index}`;
    element.className = `row${state}${entry.isBlank ? ' blanks' : ''}`;
    element.setAttribute('part', `value${state}`);
    unit.textContent = this.#host.text('filterRowCount');
    element.ariaSelected = String(isTicked);
    element.ariaPosInSet = String(index + 1);
    element.ariaSetSize = String(choice.length);
    check.className = isTicked ? 'check checked' : 'check';
    count.textContent = format(entry.count, 'n0', this.#host.locale);
    writeHighlighted(text, entry.text, choice.words);
  }

  #toggle(index: number, extend: boolean): void {
    const choice = this.#choice;
    if (extend) choice?.tick(this.#anchor, index, choice.isTicked(this.#anchor));
    else choice?.tick(index, index, !choice.isTicked(index));
    this.#active = this.#anchor = index;
    this.#host.redraw();
  }

  #key(event: KeyboardEvent): boolean {
    const choice = this.#choice;
    const { key, shiftKey, altKey } = event;
    if (!choice?.length || altKey) return false;
    const { pageSize } = this.#rows;
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: pageSize, PageUp: -pageSize, End: Infinity, Home: -Infinity }[
      key
    ];
    if (step) {
      const from = this.#active;
      this.#active = clamp(from + step, 0, choice.length - 1);
      if (shiftKey) choice.tick(from, this.#active, choice.isTicked(from));
    } else if (key === ' ') this.#toggle(this.#active, shiftKey);
    else if ((event.ctrlKey || event.metaKey) && (key === 'a' || event.code === 'KeyA'))
      choice.tickAll(choice.coverage !== true);
    else return false;
    this.show(choice);
    this.#rows.reveal(this.#active);
    this.#host.redraw();
    return true;
  }
}
