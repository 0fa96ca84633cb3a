import { define } from '../../../ui/define.js';
import '../index.js';
import { GridFilterColumn } from './grid-filter-column.js';
import { GridFilter } from './grid-filter.js';

define('qd-grid-filter-column', GridFilterColumn);
define('qd-grid-filter', GridFilter);

export { GridFilter, GridFilterColumn };
export type {
  ColumnCondition,
  ColumnFilter,
  ColumnFilters,
  FilterOperand,
  ListedValue,
  ValueRange,
} from './column-filter.js';
export type { FilterDetail, FilterDropDownDetail } from './filter-events.js';
export type { FilterColumnOptions, FilterKind } from './grid-filter-column.js';

declare global {
  interface HTMLElementTagNameMap {
    'qd-grid-filter': GridFilter;
    'qd-grid-filter-column': GridFilterColumn;
  }
}
