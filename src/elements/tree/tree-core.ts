import type { View } from '../../engine/data/view.js';
import { NO_NODE } from '../../engine/tree/hierarchy.js';
import type { DropPosition, MoveSide } from '../../engine/tree/moves.js';
import { Shape } from '../../engine/tree/shape.js';
import { TreeModel } from '../../engine/tree/tree-model.js';
import { setAttribute } from '../../ui/dom.js';
import { VirtualList } from '../../ui/list/virtual-list.js';
import { indentRows } from './paint/indent.js';
import { RowPainter, type RowMarks } from './paint/row-painter.js';
import type { TreeRow } from './paint/tree-row.js';
import type { TreeHost } from './tree-host.js';
import { TreeInputs } from './tree-inputs.js';

const NO_VIEW = { keyOf: (item: unknown) => item, getValue: () => undefined, snapshot: { fields: [] } };

/** A tree's model and rows, and the row that the keys act on. */
export class TreeCore<T> {
  readonly model: TreeModel<T>;
  readonly inputs: TreeInputs<T>;
  readonly list: VirtualList<TreeRow<T>>;
  readonly marks: RowMarks = { moving: new Set() };
  /** The row that the keys act on, or -1 if there are no rows. */
  activeRow = -1;
  readonly #painter: RowPainter<T>;
  /** Undefined until a record has been made active. A record that is hidden for a while is active again afterwards. */
  #activeKey: unknown;
  #revealsWhenShown = false;
  #drawn: Pick<TreeModel<T>, 'search' | 'outline'>;

  constructor(readonly host: TreeHost<T>) {
    const { element } = host;
    const model = (this.model = new TreeModel<T>(new Shape<T>(NO_VIEW, { isLazy: false }), {
      changed: () => element.requestUpdate(),
      loadChildren(item, options) {
        const view = host.view();
        return view.snapshot.tree && view.loadChildren
          ? fetchInto(view, item)
          : (element.loadChildren?.(item, options) ?? []);
      },
      loadFailed: (cause, item) => {
        const node = model.hierarchy.nodeOf(item);
        const name = node === NO_NODE ? '' : model.hierarchy.textOf(node);
        const message = host.text('treeLoadFailed', { name, reason: cause.message });
        host.announce(message);
        host.error(new Error(message, { cause }));
      },
    }));
    this.#drawn = { outline: model.outline };
    this.inputs = new TreeInputs(host, model);
    this.#painter = new RowPainter(host, model, this.marks);
    this.list = new VirtualList<TreeRow<T>>({
      createRow: () => this.#painter.createRow(),
      paintRow: (row, index) => this.#painter.paint(row, index, index === this.activeRow),
      releaseRow: (row) => row.release(),
      keyAt: (index) => model.hierarchy.keys[model.outline.nodes[index]],
      drawn: (start, end) => {
        indentRows(this.list, start, end, host.locale());
        setAttribute(this.list.viewport, 'aria-activedescendant', this.list.rowAt(this.activeRow)?.element.id);
        if (this.#revealsWhenShown) queueMicrotask(() => this.#revealsWhenShown && this.#revealValue());
      },
    });
    this.list.viewport.setAttribute('role', 'tree');
    this.list.viewport.setAttribute('part', 'viewport');
  }

  get activeNode(): number {
    return this.nodeAt(this.activeRow);
  }

  /** Why the records could not be read. Old roots may clash with new children, which is no fault while the view catches up. */
  get error(): Error | undefined {
    return this.host.view().status === 'updating' ? undefined : this.model.error;
  }

  /** The tree as one end of a move. */
  get side(): MoveSide<T> {
    const view = this.host.view();
    const source = 'sourceCollection' in view ? view.sourceCollection : undefined;
    return {
      model: this.model,
      roots: Array.isArray(source) ? source : undefined,
      isSorted: view.sortDescriptions.length + view.groupDescriptions.length > 0,
      treeView: view.snapshot.tree && view,
    };
  }

  nodeAt(row: number): number {
    return this.model.outline.nodes[row] ?? NO_NODE;
  }

  /** Makes a record active, now or as soon as it has a row. */
  activateKey(key: unknown): void {
    this.#activeKey = key;
    this.draw();
  }

  /** Makes a row active, and scrolls to it. */
  goTo(row: number): void {
    if (row < 0 || row >= this.model.outline.count) return;
    this.activateKey(this.model.hierarchy.keys[this.nodeAt(row)]);
    this.list.reveal(row);
  }

  /** Shows where moved records would land. */
  markDrop(node: number, position: DropPosition, { climbs = 0, isRefused = false } = {}): void {
    this.marks.drop = { key: this.model.hierarchy.keys[node], position, climbs, isRefused };
    this.draw();
  }

  clearDrop(): void {
    if (!this.marks.drop) return;
    this.marks.drop = undefined;
    this.draw();
  }

  draw(): void {
    const { model, list, host, marks } = this;
    const { outline, hierarchy, search, revealed } = model;
    const { viewport } = list;
    const isNewFilter = search !== this.#drawn.search && outline.count !== this.#drawn.outline.count;
    const isNewText = search !== this.#drawn.search && typeof search?.test === 'object';
    if (hierarchy !== this.#drawn.outline.hierarchy) this.inputs.checkPaths();
    this.#drawn = { outline, search };
    model.revealed = undefined;
    if (revealed) this.#activeKey = revealed.key;
    list.pinned = this.activeRow = this.#findActiveRow();

    viewport.tabIndex = host.isDisabled() ? -1 : 0;
    setAttribute(viewport, 'aria-multiselectable', model.picks.mode !== 'single' || undefined);
    setAttribute(viewport, 'aria-busy', host.view().status === 'loading' || undefined);
    viewport.classList.toggle('drop-inside', !!marks.drop && !outline.count && !marks.drop.isRefused);
    this.#painter.prepare();
    list.update(outline.count);
    if (isNewFilter || isNewText) list.toStart();
    if (revealed?.isAsked) list.reveal(this.activeRow);
    else if (revealed) this.#revealValue();
  }

  /** A value from code must not scroll the page, and a hidden tree cannot tell yet whether it scrolls by itself. */
  #revealValue(): void {
    const { viewport } = this.list;
    this.#revealsWhenShown = !viewport.getClientRects().length;
    if (viewport.scrollHeight > viewport.clientHeight) this.list.reveal(this.activeRow);
  }

  #findActiveRow(): number {
    const { outline, hierarchy, picks } = this.model;
    const node = this.#activeKey === undefined ? picks.nodes[0] : hierarchy.nodeOfKey(this.#activeKey);
    // Where the record is gone, the keys stay where it was.
    const row = node === NO_NODE ? this.activeRow : outline.nearestRowOf(node ?? NO_NODE);
    return Math.min(Math.max(0, row), outline.count - 1);
  }
}

/** A view that is a tree keeps the children that it loads, so there are none for the model to keep. */
async function fetchInto<T>(view: View<T>, item: T): Promise<T[]> {
  await view.fetchChildren(item);
  const index = view.snapshot.indexOf(item);
  const error = index < 0 ? undefined : view.snapshot.tree?.errorAt(index);
  if (error) throw error;
  return [];
}
