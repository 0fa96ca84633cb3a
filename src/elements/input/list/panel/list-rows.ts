import { arrangeChildren, setAttribute } from '../../../../ui/dom.js';
import { CHECK, createIcon } from '../../../../ui/icons.js';
import { writeHighlighted } from '../../../../ui/list/highlight.js';
import { namesOf } from '../../../../ui/list/state-names.js';
import { VirtualList } from '../../../../ui/list/virtual-list.js';
import type { TemplateOutlet } from '../../../../ui/templates/outlet.js';
import type { Template } from '../../../../ui/templates/template.js';
import type { Templates } from '../../../../ui/templates/templates.js';
import type { Entry, EntryGroup } from '../model/entry.js';
import type { ListGroupContext, ListItemContext } from '../model/list-host.js';
import type { Selection } from '../model/selection.js';
import { isEntry, SELECT_ALL, type Matches } from './matches.js';

/** All that decides what the rows look like. */
export interface Scene<T> {
  readonly matches: Matches<T>;
  readonly selection: Selection<T>;
  readonly activeRow: number;
  readonly hasCheckboxes: boolean;
  readonly selectAllText: string;
  readonly itemTemplate?: Template<ListItemContext<T>>;
  readonly groupTemplate?: Template<ListGroupContext>;
}

interface DrawnRow {
  readonly element: HTMLElement;
  readonly check: HTMLElement;
  readonly text: HTMLElement;
  readonly tick: SVGElement;
  outlet?: TemplateOutlet<object>;
}

const pathOf = (group: EntryGroup): string => (group.parent ? `${pathOf(group.parent)}, ${group.text}` : group.text);

/** Draws the rows of a list that are in sight. */
export class ListRows<T> {
  readonly list: VirtualList<DrawnRow>;
  readonly #templates: Templates;
  #scene?: Scene<T>;
  #wrappers = new Map<EntryGroup, HTMLElement>();

  /** `drawn` is given the id of the active row, which is always among those drawn. */
  constructor(templates: Templates, drawn: (activeId: string | undefined) => void) {
    this.#templates = templates;
    this.list = new VirtualList<DrawnRow>({
      createRow: () => this.#create(),
      paintRow: (row, index) => this.#paint(row, index),
      releaseRow: (row) => row.outlet?.clear(),
      keyAt: (index) => {
        const row = this.#scene?.matches.rows[index];
        return isEntry(row) ? row.key : row;
      },
      arrange: (rows) => this.#arrange(rows),
      drawn: () => {
        const { viewport, canvas, pinned } = this.list;
        viewport.style.setProperty('--_extent', canvas.style.height);
        drawn(this.list.rowAt(pinned)?.element.id);
      },
    });
  }

  draw(scene: Scene<T>): void {
    const count = scene.matches.rows.length;
    // A good guess at the height spares a round of drawing.
    if (count !== this.#scene?.matches.rows.length) {
      this.list.viewport.style.setProperty('--_extent', `calc(var(--_size) * ${count})`);
    }
    this.#scene = scene;
    this.list.pinned = scene.activeRow;
    this.list.update(count);
  }

  #create(): DrawnRow {
    const [element, check, text] = ['div', 'span', 'div'].map((tag) => document.createElement(tag));
    const tick = createIcon(CHECK);
    check.setAttribute('part', 'checkbox');
    element.append(check, text, tick);
    return { element, check, text, tick };
  }

  #paint(drawn: DrawnRow, index: number): void {
    const scene = this.#scene;
    if (!scene) return;
    const { matches, selection, hasCheckboxes } = scene;
    const { element, check, tick } = drawn;
    const row = matches.rows[index];
    const entry = isEntry(row) ? row : undefined;
    const isHeader = !entry && row !== SELECT_ALL;
    const selected = !!entry && selection.has(entry);
    const checked = row === SELECT_ALL ? matches.coverage(selection) : selected;
    const states = namesOf({
      selected,
      checked: hasCheckboxes && selected,
      active: index === scene.activeRow,
      disabled: !!entry?.disabled,
    });
    const kind = entry ? 'item' : isHeader ? 'group' : SELECT_ALL;
    const previous = matches.rows[index - 1];
    const followsGroup = !!entry && !entry.group && isEntry(previous) && !!previous.group;
    setAttribute(
      element,
      'class',
      `${namesOf({ row: !isHeader, checkable: hasCheckboxes, 'after-group': followsGroup })} ${kind} ${states}`,
    );
    setAttribute(element, 'part', `${kind} ${states}`.trim());
    setAttribute(element, 'id', entry ? `item-${entry.index}` : isHeader ? undefined : SELECT_ALL);
    setAttribute(element, 'role', isHeader ? undefined : 'option');
    // The wrapper of the group's options has the header's text for its name.
    setAttribute(element, 'aria-hidden', isHeader || undefined);
    setAttribute(element, 'aria-selected', entry && selected);
    setAttribute(element, 'aria-checked', row === SELECT_ALL ? checked : undefined);
    setAttribute(element, 'aria-disabled', entry?.disabled || undefined);
    setAttribute(element, 'aria-posinset', entry && matches.positionOf(entry));
    setAttribute(element, 'aria-setsize', entry && matches.sizeOf(entry.group));
    setAttribute(check, 'class', namesOf({ check: true, checked: checked === true, mixed: checked === 'mixed' }));
    check.hidden = isHeader || !hasCheckboxes;
    tick.toggleAttribute('hidden', hasCheckboxes || !selected);
    if (isEntry(row)) this.#writeItem(drawn, row, scene);
    else if (row !== SELECT_ALL) this.#writeHeader(drawn, row, scene);
    else this.#writeText(drawn, scene.selectAllText);
    setAttribute(element, 'data-level', (typeof row === 'object' && 'level' in row && row.level > 0) || undefined);
  }

  #writeItem(drawn: DrawnRow, entry: Entry<T>, { itemTemplate, matches, selection }: Scene<T>): void {
    const { item, value, text, index, key } = entry;
    if (!itemTemplate || item === undefined) return this.#writeText(drawn, text, matches.words);
    this.#outletOf(drawn).show(itemTemplate, { item, value, text, index, selected: selection.has(entry) }, key);
  }

  #writeHeader(drawn: DrawnRow, group: EntryGroup, { groupTemplate, matches }: Scene<T>): void {
    const { key: value, text, level } = group;
    if (!groupTemplate) return this.#writeText(drawn, text);
    this.#outletOf(drawn).show(groupTemplate, { value, text, level, count: matches.sizeOf(group) }, pathOf(group));
  }

  #writeText({ text: element, outlet }: DrawnRow, text: string, words: readonly string[] = []): void {
    outlet?.clear();
    setAttribute(element, 'class', 'row-text');
    setAttribute(element, 'dir', 'auto');
    writeHighlighted(element, text, words);
  }

  #outletOf(drawn: DrawnRow): TemplateOutlet<object> {
    const outlet = (drawn.outlet ??= this.#templates.createOutlet());
    setAttribute(drawn.text, 'class', 'row-content');
    setAttribute(drawn.text, 'dir', undefined);
    if (outlet.slot.parentNode !== drawn.text) drawn.text.replaceChildren(outlet.slot);
    return outlet;
  }

  /** Options stand inside an element for their group, also while its header is scrolled out of sight. */
  #arrange(rows: readonly [number, DrawnRow][]): void {
    const { canvas } = this.list;
    const wrappers = new Map<EntryGroup, HTMLElement>();
    const children = new Map<HTMLElement, HTMLElement[]>([[canvas, []]]);
    for (const [index, { element }] of rows) {
      const row = this.#scene?.matches.rows[index];
      const group = isEntry(row) ? row.group : undefined;
      const parent = group ? (wrappers.get(group) ?? this.#wrapperOf(group)) : canvas;
      if (group && !wrappers.has(group)) {
        wrappers.set(group, parent);
        children.get(canvas)?.push(parent);
        children.set(parent, []);
      }
      children.get(parent)?.push(element);
    }
    for (const [group, wrapper] of this.#wrappers) if (!wrappers.has(group)) wrapper.remove();
    for (const [parent, elements] of children) arrangeChildren(parent, elements);
    this.#wrappers = wrappers;
  }

  #wrapperOf(group: EntryGroup): HTMLElement {
    const wrapper = this.#wrappers.get(group) ?? document.createElement('div');
    setAttribute(wrapper, 'role', 'group');
    setAttribute(wrapper, 'aria-label', pathOf(group));
    return wrapper;
  }
}
