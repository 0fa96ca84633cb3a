import { asError } from '../../engine/data/runner.js';
import { NO_NODE } from '../../engine/tree/hierarchy.js';
import {
  applyMove,
  changesNothing,
  findObstacle,
  indexAfter,
  outermost,
  parentAt,
  type DropPosition,
  type Move,
  type Obstacle,
  type Place,
} from '../../engine/tree/moves.js';
import type { TreeCore } from './tree-core.js';
import type { TreeMoveDetail } from './tree-events.js';

/** Records on their way. They are held by key, as the tree may be read anew before they land. */
export interface Cargo<T> {
  readonly from: TreeCore<T>;
  readonly keys: readonly unknown[];
  /** What to call them. */
  readonly name: string;
}

/** A place by key. Into `undefined` is the end of the top level. */
export interface Target {
  readonly key: unknown;
  readonly position: DropPosition;
}

const OBSTACLE_TEXTS = {
  itself: 'treeMoveIntoItself',
  level: 'treeMoveOtherLevel',
  closed: 'treeMoveRefused',
  sorted: 'treeMoveSorted',
  duplicate: 'treeMoveDuplicate',
  fixed: 'treeMoveFixed',
} as const satisfies Record<Obstacle, string>;

export function nodesOf<T>({ from, keys }: Cargo<T>): number[] {
  const { hierarchy } = from.model;
  const nodes = keys.map((key) => hierarchy.nodeOfKey(key)).filter((node) => node !== NO_NODE);
  return outermost(
    hierarchy,
    nodes.sort((a, b) => a - b),
  );
}

/** Moves records within a tree, or into it from another. Dragging, the keys and code all come this way. */
export class Mover<T> {
  /** Resolves when the moves that were asked for are over. */
  done: Promise<unknown> = Promise.resolve();

  constructor(readonly core: TreeCore<T>) {}

  get isAllowed(): boolean {
    const { host } = this.core;
    return host.element.allowMove && host.isMutable();
  }

  accepts({ from }: Cargo<T>): boolean {
    const { moveGroup } = this.core.host.element;
    return this.isAllowed && (from === this.core || (!!moveGroup && moveGroup === from.host.element.moveGroup));
  }

  cargoOf(nodes: readonly number[]): Cargo<T> {
    const { model, host } = this.core;
    const { hierarchy } = model;
    const name = nodes.length === 1 ? hierarchy.textOf(nodes[0]) : host.text('treeItemCount', { count: nodes.length });
    return { from: this.core, keys: nodes.map((node) => hierarchy.keys[node]), name };
  }

  /** What the user picks up with a node: all that is selected if it is, and else it alone. */
  pickUp(node: number): Cargo<T> | undefined {
    const { model, host } = this.core;
    const { hierarchy, picks, outline } = model;
    if (!this.isAllowed || node === NO_NODE || hierarchy.isDisabled(node)) return undefined;
    const isMovable = (each: number) => !hierarchy.isDisabled(each) && (!outline.kept || outline.kept[each]);
    const isSeveral = picks.mode === 'multiple' && picks.has(node);
    const nodes = isSeveral ? outermost(hierarchy, [...picks.nodes].filter(isMovable)) : [node];
    const cargo = this.cargoOf(nodes);
    return host.events.moveStarting({ items: nodes.map((each) => hierarchy.items[each]) }) ? cargo : undefined;
  }

  plan(cargo: Cargo<T>, place: Place): Move<T> {
    return { from: cargo.from.side, nodes: nodesOf(cargo), to: this.core.side, place };
  }

  /** Why the records cannot go to a place, in words; or undefined if they can. */
  refusalOf(cargo: Cargo<T>, move: Move<T>): string | undefined {
    const { host, model } = this.core;
    if (!move.nodes.length || model.error || cargo.from.model.error) return host.text('treeMoveRefused');
    try {
      const obstacle = findObstacle(move);
      if (obstacle) return host.text(OBSTACLE_TEXTS[obstacle]);
      const detail = this.#detailOf(cargo, move);
      return host.events.moveTargeting(detail) ? undefined : String(detail.message || host.text('treeMoveRefused'));
    } catch (thrown) {
      return asError(thrown).message;
    }
  }

  /** Moves records once earlier moves are over and the tree is at rest, which is when `prepare` is asked what to move. */
  move(prepare: () => { cargo: Cargo<T>; target: Target } | undefined): Promise<boolean> {
    const { host } = this.core;
    const moved = this.done.then(async () => {
      try {
        await host.settled();
        const order = prepare();
        return !!order && (await this.#move(order.cargo, order.target));
      } catch (thrown) {
        const error = asError(thrown);
        host.error(error);
        return this.#refuse(error.message);
      }
    });
    return (this.done = moved);
  }

  async #move(cargo: Cargo<T>, { key, position }: Target): Promise<boolean> {
    const { core } = this;
    const { host, model } = core;
    const source = cargo.from;
    if (position === 'into' && model.hierarchy.isUnloaded(model.hierarchy.nodeOfKey(key))) {
      model.setOpen(key, true);
      await model.settled(key);
    }
    await Promise.all([source.host.settled(), host.settled()]);
    const { hierarchy } = model;
    const node = hierarchy.nodeOfKey(key);
    const isMissing = node === NO_NODE ? key !== undefined : position === 'into' && hierarchy.isUnloaded(node);
    if (isMissing) return this.#refuse(host.text('treeMoveRefused'));
    const move = this.plan(cargo, { node, position });
    const refusal = this.refusalOf(cargo, move);
    if (refusal) return this.#refuse(refusal);
    if (changesNothing(move)) return false;
    const detail = this.#detailOf(cargo, move);
    const parent = parentAt(hierarchy, move.place);
    if (!host.events.moving(detail)) return this.#refuse(String(detail.message || host.text('treeMoveRefused')));

    const firstKey = applyMove(move);
    if (!move.to.treeView) for (const view of new Set([source.host.view(), host.view()])) view.refresh();
    const values = { items: cargo.name, position: detail.index + 1 };
    if (parent === NO_NODE) host.announce(host.text('treeMovedToTop', values));
    else host.announce(host.text('treeMoved', { ...values, parent: hierarchy.textOf(parent) }));
    if (source !== core) dropPicks(source, move.nodes);
    host.events.moved(detail);
    await host.settled();
    model.reveal(firstKey);
    await Promise.all([source.host.settled(), host.settled()]);
    return true;
  }

  #refuse(reason: string): false {
    this.core.host.announce(reason);
    return false;
  }

  #detailOf(cargo: Cargo<T>, move: Move<T>): TreeMoveDetail<T> {
    const { hierarchy } = this.core.model;
    return {
      items: move.nodes.map((node) => cargo.from.model.hierarchy.items[node]),
      source: cargo.from.host.element,
      target: hierarchy.items[move.place.node] ?? null,
      position: move.place.position,
      parent: hierarchy.items[parentAt(hierarchy, move.place)] ?? null,
      index: indexAfter(move),
      message: '',
    };
  }
}

/** Records that leave a tree leave its value too. */
function dropPicks<T>({ model, host }: TreeCore<T>, tops: readonly number[]): void {
  const { picks, hierarchy } = model;
  const leaving: number[] = [];
  for (const top of tops) for (let node = top; node < hierarchy.ends[top]; node++) leaving.push(node);
  if (leaving.some((node) => picks.has(node))) host.edit(picks.with(leaving, false, true));
}
