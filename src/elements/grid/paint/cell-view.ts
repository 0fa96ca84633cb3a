import { setAttribute } from '../../../ui/dom.js';
import type { Track } from '../columns/column-layout.js';
import type { Cleanup } from '../grid-extension.js';
import type { GridRow } from '../rows/row-model.js';

/** A cell's place for templated content. */
export interface CellTemplate<T> {
  readonly slot: HTMLSlotElement;
  /** Its content may make the row taller. */
  readonly grows: boolean;
  show(row: GridRow<T>, value: unknown, text: string): void;
  dispose(): void;
}

/** One pooled cell element. It remembers what it last wrote, as a write that changes nothing still costs a restyle. */
export class CellView<T> {
  readonly element = document.createElement('div');
  readonly text = document.createTextNode('');
  /** Nodes that a header or a checkbox cell keeps between paints. */
  nodes?: HTMLElement[];
  track?: Track<T>;
  cleanups: Cleanup[] = [];
  /** An editor, which stays whatever the content. */
  overlay?: Node;
  template?: CellTemplate<T>;
  /** The page's code has had the element, and may have kept it. It then serves no other record or column. */
  isExposed = false;
  #text = '';
  #look = '';
  #parts = '';
  #selected?: boolean;
  #content?: readonly Node[];

  constructor(role: string) {
    this.element.setAttribute('role', role);
    this.element.append(this.text);
  }

  place(track: Track<T>, leadCount: number): void {
    const before = this.track;
    if (track === before) return;
    const { element } = this;
    const { style } = element;
    this.track = track;
    if (track.width !== before?.width) style.width = `${track.width}px`;
    if (track.gap !== (before?.gap ?? 0)) style.marginInlineStart = `${track.gap}px`;
    if (track.frozen || before?.frozen)
      style.insetInlineStart = track.frozen ? `${track.insets?.[0] ?? track.left}px` : '';
    if (track.insets || before?.insets) style.insetInlineEnd = track.insets ? `${track.insets[1]}px` : '';
    if (track.gridRow !== before?.gridRow) style.gridRow = track.gridRow ?? '';
    setAttribute(element, 'aria-colindex', leadCount + track.col + 1);
    if (track.span !== (before?.span ?? 1)) setAttribute(element, 'aria-colspan', track.span);
  }

  setText(text: string): void {
    if (text !== this.#text) this.text.data = this.#text = text;
  }

  /** `look` is for the grid's own styles. Users' names are parts only, so that they cannot collide with it. */
  setNames(look: string, parts: string): void {
    if (look !== this.#look) this.element.className = this.#look = look;
    if (parts !== this.#parts) this.element.setAttribute('part', (this.#parts = parts));
  }

  setSelected(selected: boolean | undefined): void {
    if (selected !== this.#selected) setAttribute(this.element, 'aria-selected', (this.#selected = selected));
  }

  /** Undefined means the text alone. Nodes that stay are not moved, so they keep their focus and state. */
  setContent(content: readonly Node[] | undefined): void {
    const before = this.#content;
    if (!content && !before) return;
    if (before && content?.length === before.length && content.every((node, index) => node === before[index])) return;
    this.#content = content;
    const nodes = content ?? [this.text];
    const { element } = this;
    for (const child of [...element.childNodes]) if (!nodes.includes(child) && child !== this.overlay) child.remove();
    nodes.forEach((node, index) => {
      if (element.childNodes[index] !== node) element.insertBefore(node, element.childNodes[index] ?? null);
    });
  }
}
