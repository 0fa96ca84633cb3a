import { NO_NODE } from '../../../engine/tree/hierarchy.js';
import { isContainer, type DropPosition } from '../../../engine/tree/moves.js';
import { nodesOf, type Cargo, type Mover, type Target } from '../mover.js';
import type { TreeCore } from '../tree-core.js';

export type Direction = 'up' | 'down' | 'in' | 'out';

/** What has been cut. Trees share it, so that records can be pasted in another. */
let cut: Cargo<unknown> | undefined;

function setCut(cargo: Cargo<unknown> | undefined): void {
  const last = cut;
  cut = cargo;
  if (last) last.from.marks.moving = new Set();
  if (cargo) cargo.from.marks.moving = new Set(cargo.keys);
  for (const core of new Set([last?.from, cargo?.from])) core?.draw();
}

/** Moving by keyboard: cut and paste, or one step at a time. */
export class MoveKeys<T> {
  readonly #core: TreeCore<T>;
  readonly #mover: Mover<T>;

  constructor(mover: Mover<T>) {
    this.#core = mover.core;
    this.#mover = mover;
  }

  /** The cut records, if they may be pasted here. */
  get #cargo(): Cargo<T> | undefined {
    // Trees that share a group hold one kind of record.
    const cargo = cut as Cargo<T> | undefined;
    return cargo && this.#mover.accepts(cargo) ? cargo : undefined;
  }

  cut(): boolean {
    const { host, activeNode } = this.#core;
    const cargo = this.#mover.pickUp(activeNode);
    if (!cargo) return false;
    setCut(cargo as Cargo<unknown>);
    host.announce(host.text('treeCut', { items: cargo.name }));
    return true;
  }

  cancel(): boolean {
    if (!this.#cargo) return false;
    setCut(undefined);
    this.#core.host.announce(this.#core.host.text('treeMoveCancelled'));
    return true;
  }

  /** For a tree that leaves the page. */
  release(): void {
    if (cut?.from.host.element === this.#core.host.element) setCut(undefined);
  }

  paste(isBefore: boolean): boolean {
    const cargo = this.#cargo;
    if (!cargo) return false;
    const { activeNode, model } = this.#core;
    const position = isBefore && activeNode !== NO_NODE ? 'before' : this.#pastePosition(cargo);
    const target = { key: model.hierarchy.keys[activeNode], position } as const;
    void this.#mover
      .move(() => (this.#cargo === cargo ? { cargo, target } : undefined))
      .then((isMoved) => {
        if (isMoved && this.#cargo === cargo) setCut(undefined);
      });
    return true;
  }

  step(direction: Direction): boolean {
    if (!this.#mover.isAllowed) return false;
    const core = this.#core;
    void this.#mover.move(() => {
      const cargo = this.#mover.pickUp(core.activeNode);
      const target = cargo && this.#neighbour(nodesOf(cargo), direction);
      if (cargo && !target) core.host.announce(core.host.text('treeMoveNoFurther'));
      return cargo && target && { cargo, target };
    });
    return true;
  }

  /** Into what holds children, and after what does not. Records that keep their level go after one of their own. */
  #pastePosition(cargo: Cargo<T>): DropPosition {
    const { activeNode, model, side } = this.#core;
    const { shape, levels } = model.hierarchy;
    if (activeNode === NO_NODE) return 'into';
    if (!shape.isByLevel) return isContainer(side, activeNode) ? 'into' : 'after';
    return cargo.from.model.hierarchy.levels[nodesOf(cargo)[0]] === levels[activeNode] ? 'after' : 'into';
  }

  #neighbour(nodes: readonly number[], direction: Direction): Target | undefined {
    const { hierarchy, outline } = this.#core.model;
    const node = nodes[direction === 'down' ? nodes.length - 1 : 0];
    const parent = hierarchy.parents[node];
    const siblings = hierarchy.childrenOf(parent).filter((sibling) => !outline.kept || outline.kept[sibling]);
    const neighbour = direction === 'out' ? parent : siblings[siblings.indexOf(node) + (direction === 'down' ? 1 : -1)];
    const position = ({ up: 'before', down: 'after', in: 'into', out: 'after' } as const)[direction];
    return neighbour >= 0 ? { key: hierarchy.keys[neighbour], position } : undefined;
  }
}
