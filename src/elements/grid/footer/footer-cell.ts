import { property } from 'lit/decorators.js';
import type { Aggregate } from '../../../engine/data/query.js';
import type { Snapshot } from '../../../engine/data/view.js';
import type { FormatSpec } from '../../../engine/format/options.js';
import { ConfigElement, configOwners } from '../../../ui/config-element.js';
import type { TemplateSource } from '../../../ui/templates/template.js';
import type { Column, ColumnAlign, ColumnSlotContext } from '../columns/column-options.js';

/** What the function of a footer cell reads. */
export interface FooterCellContext<T> {
  readonly col: Column<T>;
  /** The cell's aggregate, and the text that it would show for it. */
  readonly value: unknown;
  readonly text: string;
  readonly snapshot: Snapshot<T>;
}

/** An entry of a footer's `cells`. `<qd-grid-footer-cell>` has the same properties, and describes each. */
export interface FooterCellOptions<T> {
  column?: string;
  span?: number;
  aggregate?: Aggregate<T> | 'none';
  text?: string | ((cell: FooterCellContext<T>) => unknown);
  format?: FormatSpec;
  align?: ColumnAlign;
  cellClass?: string;
  template?: TemplateSource<ColumnSlotContext<T>> | null;
}

/**
 * Sets what one cell shows in the `<qd-grid-footer>` that it stands in.
 *
 * @tag qd-grid-footer-cell
 * @slot - Its text, or a `<template>` that draws it.
 */
export class GridFooterCell<T = unknown> extends ConfigElement implements FooterCellOptions<T> {
  /** The name or binding of its column. Defaults to the first one shown. */
  @property() column?: string;

  /** How many columns it covers. It stops at the next cell, and at the edge of the frozen columns. */
  @property({ type: Number }) span?: number;

  /** Comes before the row's aggregate and the column's. With `none` it has none. */
  @property() aggregate?: Aggregate<T> | 'none';

  /** Its text, or a function that gives a text or a value to format. Defaults to the element's own text. */
  @property() text?: string | ((cell: FooterCellContext<T>) => unknown);

  /** How to show its value. Defaults to the column's format. */
  @property() format?: FormatSpec;

  /** Defaults to `start` for a text, and otherwise to the column's. */
  @property() align?: ColumnAlign;

  /** More `::part()` names for the cell. */
  @property({ attribute: 'cell-class' }) cellClass?: string;

  /** Draws the cell. Defaults to a `<template>` child. */
  @property({ attribute: false }) template?: TemplateSource<ColumnSlotContext<T>> | null;

  readonly #content = new MutationObserver(() => configOwners.get(this)?.());

  override connectedCallback(): void {
    super.connectedCallback();
    this.#content.observe(this, { childList: true, characterData: true, subtree: true });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#content.disconnect();
  }
}
