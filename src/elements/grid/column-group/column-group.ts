import { property } from 'lit/decorators.js';
import { ColumnHolder } from '../column-holder.js';
import type { ColumnAlign, ColumnGroupOptions, ColumnPin } from '../columns/column-options.js';

/**
 * Puts a band over the columns and groups that stand in it.
 *
 * @tag qd-grid-column-group
 * @slot - `<qd-grid-column>` and `<qd-grid-column-group>` elements.
 */
export class GridColumnGroup<T = unknown> extends ColumnHolder<T> implements ColumnGroupOptions<T> {
  /** The band's text. */
  @property() header?: string;

  /** What code and `grid.state` call the group. Defaults to its header, after the name of the group around it and a slash. */
  @property() name?: string;

  /** Where the text stands in the band. Defaults to `center`. */
  @property() align?: ColumnAlign;

  /** More `::part()` names for the band. */
  @property({ attribute: 'header-class' }) headerClass?: string;

  /** Leaves its columns out. */
  @property({ type: Boolean, reflect: true }) override hidden = false;

  /** Keeps its columns in sight at the `start` or `end` edge. */
  @property() pinned?: ColumnPin | null;

  /** Lets the user collapse and expand it. */
  @property({ type: Boolean }) collapsible = false;

  /** Whether it is collapsed. This follows what the user does. */
  @property({ type: Boolean, reflect: true }) collapsed = false;

  /** The columns that stay when it is collapsed, by name, with commas between. Defaults to those that `show-when` leaves, or the first. */
  @property({ attribute: 'collapse-to' }) collapseTo?: string;

  /** Shows it only while the group around it is `expanded`, or only while that is `collapsed`. */
  @property({ attribute: 'show-when' }) showWhen?: 'expanded' | 'collapsed';
}
