import { property } from 'lit/decorators.js';
import { ColumnHolder } from '../column-holder.js';
import type { ColumnGroupOptions, ColumnPin } from '../columns/column-options.js';

/**
 * A block of each record in a `<qd-multi-row-grid>`. Its cells flow into its columns, and wrap onto the next line.
 *
 * @tag qd-grid-cell-group
 * @slot - `<qd-grid-column>` elements, one for each cell.
 */
export class GridCellGroup<T = unknown> extends ColumnHolder<T> implements ColumnGroupOptions<T> {
  /** The group's name in the headers. Defaults to the header of its first cell. */
  @property() header?: string;

  /** How many columns it has. Defaults to those of its widest cell. */
  @property({ type: Number }) colspan?: number;

  /** More `::part()` names for its header. */
  @property({ attribute: 'header-class' }) headerClass?: string;

  /** Leaves the group out, with all its cells. */
  @property({ type: Boolean, reflect: true }) override hidden = false;

  /** Keeps it in sight at the `start` or `end` edge. */
  @property() pinned?: ColumnPin | null;
}
