import { check } from '../../engine/data/check.js';
import type { Group } from '../../engine/data/view.js';
import { GridFrame } from './grid-frame.js';
import type { OutlinePart } from './grid-parts.js';

/** The methods that open and close a grid's groups and tree rows. They raise no events. */
export class GridExpansion<T> extends GridFrame<T> {
  /** The calls that wait for the code for groups and trees. Later ones wait too, so that all keep their order. */
  #waiting?: Promise<unknown>;

  /** Whether a group or a record of a tree is open, even inside a closed one. False until `updateComplete` first resolves. */
  isExpanded(target: T | Group<T>): boolean {
    return this.core.finish().model.hooks.outline?.isOpen(target) ?? false;
  }

  /** Opens a group or a record. Resolves once a record's children are there, or have failed to load. */
  expand(target: T | Group<T>): Promise<void> {
    const { snapshot } = this.view;
    return this.#withOutline((outline) => outline.setOpen(target, true, snapshot));
  }

  collapse(target: T | Group<T>): Promise<void> {
    const { snapshot } = this.view;
    return this.#withOutline((outline) => outline.setOpen(target, false, snapshot));
  }

  /** Opens this many levels and closes the rest. It loads no children. */
  expandToLevel(levels: number): Promise<void> {
    check(typeof levels === 'number' && levels >= 0, 'The number of levels', 'a number from 0 up', levels);
    return this.#withOutline((outline) => outline.openLevels(levels));
  }

  expandAll(): Promise<void> {
    return this.expandToLevel(Infinity);
  }

  collapseAll(): Promise<void> {
    return this.expandToLevel(0);
  }

  /** @internal The row of a record, once the rows above it are open. */
  protected rowOf(item: T): number {
    const { model } = this.core.finish();
    model.hooks.outline?.openWayTo(item);
    const row = typeof item === 'object' && item ? model.rows.rowOfItem(model.snapshot.indexOf(item)) : -1;
    check(row >= 0, 'A row', 'a number, or a record that the filters leave on this page', item);
    return row;
  }

  async #withOutline(act: (outline: OutlinePart<T>) => Promise<void> | void): Promise<void> {
    const { core } = this;
    if (this.#waiting || !core.model.hooks.outline) {
      core.wantsOutline = true;
      this.requestUpdate();
      await (this.#waiting ??= this.updateComplete);
      this.#waiting = undefined;
    }
    const { outline } = core.finish().model.hooks;
    if (outline) await act(outline);
  }
}
