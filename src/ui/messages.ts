import type { chartInteractionTexts } from './texts/chart-interaction.js';
import type { chartZoomTexts } from './texts/chart-zoom.js';
import type { chartTexts } from './texts/chart.js';
import type { colorTexts } from './texts/color.js';
import type { dateTexts } from './texts/date.js';
import type { detailTexts } from './texts/detail.js';
import type { editingTexts } from './texts/editing.js';
import type { fieldTexts } from './texts/field.js';
import type { footerTexts } from './texts/footer.js';
import type { formTexts } from './texts/form.js';
import type { gaugeTexts } from './texts/gauge.js';
import type { hierarchyTexts } from './texts/hierarchy.js';
import type { sparklineTexts } from './texts/sparkline.js';
import type { groupingTexts } from './texts/grouping.js';
import type { outlineTexts } from './texts/outline.js';
import type { filterTexts } from './texts/filter.js';
import type { searchTexts } from './texts/search.js';
import type { columnTexts } from './texts/columns.js';
import type { rowTexts } from './texts/rows.js';
import type { listTexts } from './texts/list.js';
import type { menuTexts } from './texts/menu.js';
import type { numberTexts } from './texts/number.js';
import type { transferTexts } from './texts/transfer.js';
import type { treeTexts } from './texts/tree.js';

/** What the grid and the pager say. Other families keep theirs in texts/, so that a page loads only those in use. */
export const coreTexts = {
  loading: 'Loading…',
  noData: 'No data',
  noMatches: 'No rows match the filter',
  noColumns: 'No columns are shown',
  cellError: '#ERROR',
  grid: 'Data grid',
  rowNumber: 'Row number',
  selectRow: 'Select row',
  selectAll: 'Select all rows',
  sortedAscending: 'Sorted by {column}, ascending',
  sortedDescending: 'Sorted by {column}, descending',
  sortRemoved: 'Not sorted by {column}',
  columnMoved: '{column} moved to position {position}',
  columnResized: '{column} is {width} pixels wide',
  selectedRange: 'Rows selected: {rows}. Columns: {columns}',
  copied: 'Copied',
  tooManyToCopy: '{count} cells are selected, but at most {limit} can be copied. Select fewer.',
  pager: 'Pages',
  firstPage: 'First page',
  previousPage: 'Previous page',
  nextPage: 'Next page',
  lastPage: 'Last page',
  page: 'Page',
  ofPages: 'of {count}',
  pageRange: '{first}–{last} of {count}',
  pageSize: 'Rows per page',
  allRows: 'All',
};

type English = typeof coreTexts &
  typeof chartTexts &
  typeof chartInteractionTexts &
  typeof chartZoomTexts &
  typeof colorTexts &
  typeof dateTexts &
  typeof detailTexts &
  typeof editingTexts &
  typeof fieldTexts &
  typeof footerTexts &
  typeof formTexts &
  typeof gaugeTexts &
  typeof hierarchyTexts &
  typeof sparklineTexts &
  typeof groupingTexts &
  typeof outlineTexts &
  typeof filterTexts &
  typeof searchTexts &
  typeof columnTexts &
  typeof rowTexts &
  typeof listTexts &
  typeof menuTexts &
  typeof numberTexts &
  typeof transferTexts &
  typeof treeTexts;

/** Every text that the elements show or announce. A `{name}` stands for a value. */
export type Messages = Record<keyof English, string>;

const tables = new Map<string, Partial<Messages>>();

/** Called when a table changes. Elements are in it only while connected. */
export const messageListeners = new Set<() => void>();

/** Replaces built-in texts, for elements in one language (`de`, `pt-BR`) or else in all. */
export function setMessages(messages: Partial<Messages>, locale = ''): void {
  const tag = locale.toLowerCase();
  tables.set(tag, { ...tables.get(tag), ...messages });
  for (const listener of messageListeners) listener();
}

export type MessageValues = Readonly<Record<string, string | number>>;

export function translate(
  english: Partial<Messages>,
  key: keyof Messages,
  locale: string | undefined,
  values: MessageValues = {},
): string {
  const subtags = locale?.toLowerCase().split('-') ?? [];
  let text: string | undefined;
  for (let length = subtags.length; length >= 0; length--) {
    text ??= tables.get(subtags.slice(0, length).join('-'))?.[key];
  }
  return (text ?? english[key] ?? key).replace(/\{(\w+)\}/g, (mark, name: string) =>
    name in values ? values[name].toLocaleString(locale) : mark,
  );
}
