import { check } from '../../engine/data/check.js';
import type { Group } from '../../engine/data/view.js';
import { GridFrame } from './grid-frame.js';
import type { OutlinePart } from './grid-parts.js';

const SCROLL_OPTIONS = ['behavior', 'block', 'inline', 'container'];

const mayBeRecord = <T>(target: T | ScrollIntoViewOptions | boolean | undefined): target is T =>
  typeof target === 'object' && !!target && Object.keys(target).some((name) => !SCROLL_OPTIONS.includes(name));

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

  /** @internal Tells a record of this page from the options of `scrollIntoView`. */
  protected isRecord(target: T | ScrollIntoViewOptions | boolean | undefined): target is T {
    return mayBeRecord<T>(target) && this.core.finish().model.snapshot.indexOf(target) >= 0;
  }

  /** @internal A row's number as it is, or that of a record once the rows above it are open. */
  protected rowOf(target: number | T): number {
    if (typeof target === 'number') return target;
    if (!this.isRecord(target))
      throw new RangeError('There is no such row: give its number, or a record that the filters leave on this page.');
    const { model } = this.core;
    model.hooks.outline?.openWayTo(target);
    return model.rows.rowOfItem(model.snapshot.indexOf(target));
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
