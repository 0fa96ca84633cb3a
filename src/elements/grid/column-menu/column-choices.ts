import type { MessageValues } from '../../../ui/messages.js';
import type { columnTexts } from '../../../ui/texts/columns.js';
import type { ColumnPin } from '../columns/column-options.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import type { GridCore } from '../grid-core.js';

/** What the menu and the chooser both let the user do. */

export type Text = (key: keyof typeof columnTexts, values?: MessageValues) => string;

export const PINS: readonly ColumnPin[] = ['start', 'end'];
export const PIN_LEFT = 'M3 2.5v11M13 8H6m3-3L6 8l3 3';
export const PIN_RIGHT = 'M13 2.5v11M3 8h7M7 5l3 3-3 3';

export function isLeft<T>({ surface, host }: GridCore<T>, edge: ColumnPin): boolean {
  const isRightToLeft = surface.isShown ? surface.isRightToLeft : getComputedStyle(host.element).direction === 'rtl';
  return (edge === 'start') !== isRightToLeft;
}

/** A column with no header still needs something to be listed by. */
export const labelOf = <T>({ header, name }: ResolvedColumn<T>): string => header || name;

/** Those of `columns` that the user may hide together: none that is locked, and not the grid's last. */
export function hideable<T>({ model }: GridCore<T>, columns: readonly ResolvedColumn<T>[]): ResolvedColumn<T>[] {
  const wanted = columns.filter(({ hidden, options }) => !hidden && !options.noHide);
  const shownCount = model.columns.all.reduce((count, { hidden }) => count + Number(!hidden), 0);
  return wanted.length < shownCount ? wanted : wanted.slice(1);
}

/** Gives the columns the order, widths, pins and visibility that the page declares. */
export function resetColumns<T>({ model, host }: GridCore<T>, text: Text): void {
  model.columns.restore([]);
  model.invalidate();
  host.announce(text('columnsAreReset'));
}
