import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import type { GridCore } from '../grid-core.js';
import type { ColumnResizeDetail } from '../grid-events.js';
import { Grid } from '../grid.js';
import { HEADER_LAYOUTS, linesExtension, type HeaderLayout } from './lines-extension.js';
import { multiRowStyles } from './multi-row.styles.js';
import { RecordLayout } from './record-layout.js';

/**
 * A grid in which each record wraps over several lines, laid out by cell groups.
 *
 * @tag qd-multi-row-grid
 * @slot - `<qd-grid-cell-group>` and `<qd-grid-column>` elements, and features.
 * @csspart cell-group-header - The header of a cell group.
 * @csspart lower-line - A cell or header that is not on its record's first line.
 * @csspart group-end - A cell or header at the end of its group.
 * @csspart record-end - The same, in the last group.
 */
export class MultiRowGrid<T = unknown> extends Grid<T> {
  static override styles = [...Grid.styles, multiRowStyles];

  /** What the headers show: each cell's header where the cell is, each group's on one line, or the groups above the cells. */
  @property({ attribute: 'header-layout', useDefault: true }) headerLayout: HeaderLayout = 'cells';

  /** Always in force: where a cell stands is the layout's to say. `moveColumn` still moves one within its group. */
  override noReorder = true;

  #layout?: RecordLayout<T>;

  /** How many lines each record takes. */
  get linesPerRecord(): number {
    return this.synced.model.hooks.lines?.lineCount ?? 1;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('headerLayout')) this.core.model.invalidate();
    if (!HEADER_LAYOUTS.includes(this.headerLayout))
      this.warn(`header-layout="${this.headerLayout}" is not one of ${HEADER_LAYOUTS.join(', ')}.`);
    super.willUpdate(changed);
  }

  protected override onColumnResized(detail: ColumnResizeDetail<T>): void {
    this.#layout?.settleWidths();
    super.onColumnResized(detail);
  }

  /** @internal */
  protected override get core(): GridCore<T> {
    const core = super.core;
    if (this.#layout) return core;
    const layout = (this.#layout = new RecordLayout(core.model));
    core.surface.layout = core.model.hooks.lines = layout;
    core.model.extensions.add(linesExtension(core, layout, () => this.headerLayout));
    return core;
  }
}
