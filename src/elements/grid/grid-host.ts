import type { ExpansionDetail } from '../../ui/expansion-events.js';
import type { Messages, MessageValues } from '../../ui/messages.js';
import type { ColumnDefinition } from './columns/column-options.js';
import type {
  ColumnGroupToggleDetail,
  ColumnMoveDetail,
  ColumnPinDetail,
  ColumnResizeDetail,
  ColumnVisibilityDetail,
  CopyDetail,
  FormatItemDetail,
  SelectionDetail,
  SortDetail,
  StateChangeDetail,
} from './grid-events.js';
import type { EditEvents } from './grid-edit-events.js';
import type { GridEditSettings } from './grid-edit-settings.js';

/** What the grid's inner parts may ask of the element, whose protected members they cannot reach. */
export interface GridHost<T> {
  readonly element: GridEditSettings<T>;
  readonly editEvents: EditEvents<T>;
  locale(): string | undefined;
  /** The `columns` property as it was set. */
  assignedColumns(): readonly ColumnDefinition<T>[] | null | undefined;
  message(key: keyof Messages, values?: MessageValues): string;
  /** The same for the texts of a part that loads on first use. */
  translator<K extends keyof Messages>(
    english: Readonly<Record<K, string>>,
  ): (key: K, values?: MessageValues) => string;
  warn(message: string): void;
  /** Reports a fault in the page's own code, once for each message. */
  fail(error: unknown): void;
  /** Reports, and shows, that what the user asked for could not be done. */
  notify(error: unknown): void;
  updateNow(): void;
  /** Has screen readers say a text. */
  announce(text: string): void;
  selectionChanging(detail: SelectionDetail): boolean;
  selectionChanged(detail: SelectionDetail): void;
  sorting(detail: SortDetail<T>): boolean;
  sorted(detail: SortDetail<T>): void;
  columnResizing(detail: ColumnResizeDetail<T>): boolean;
  columnResized(detail: ColumnResizeDetail<T>): void;
  columnMoving(detail: ColumnMoveDetail<T>): boolean;
  columnMoved(detail: ColumnMoveDetail<T>): void;
  columnVisibilityChanging(detail: ColumnVisibilityDetail<T>): boolean;
  columnVisibilityChanged(detail: ColumnVisibilityDetail<T>): void;
  columnPinning(detail: ColumnPinDetail<T>): boolean;
  columnPinned(detail: ColumnPinDetail<T>): void;
  columnGroupToggling(detail: ColumnGroupToggleDetail<T>): boolean;
  columnGroupToggled(detail: ColumnGroupToggleDetail<T>): void;
  toggling(detail: ExpansionDetail<T>, isOpening: boolean): boolean;
  toggled(detail: ExpansionDetail<T>, isOpen: boolean): void;
  stateChange(detail: StateChangeDetail): void;
  formatItem(detail: FormatItemDetail<T>): void;
  copying(detail: CopyDetail): boolean;
  copied(detail: CopyDetail): void;
}
