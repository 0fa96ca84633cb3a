import { property } from 'lit/decorators.js';
import { ConfigElement } from '../../../ui/config-element.js';
import type { ColumnOptions } from '../columns/column-options.js';
import { readJson } from '../grid-column.js';

/** What a column's drop-down offers. With `none`, it has no drop-down. */
export type FilterKind = 'both' | 'values' | 'conditions' | 'none';

/** One column's settings, as an entry of the filter's `columns`. `<qd-grid-filter-column>` describes each. */
export interface FilterColumnOptions<T> {
  column?: string;
  kind?: FilterKind;
  dataMap?: ColumnOptions<T>['dataMap'];
}

/**
 * Sets how the `<qd-grid-filter>` that it stands in filters one column.
 *
 * @tag qd-grid-filter-column
 */
export class GridFilterColumn<T = unknown> extends ConfigElement implements FilterColumnOptions<T> {
  /** The column's name or binding. */
  @property() column?: string;

  /** What its drop-down offers: `both`, `values`, `conditions` or `none`. Defaults to the filter's `kind`. */
  @property() kind?: FilterKind;

  /** The texts of its values in the drop-down, ahead of the column's own map. As an attribute it is JSON. */
  @property({ attribute: 'data-map', converter: readJson }) dataMap?: ColumnOptions<T>['dataMap'];
}
