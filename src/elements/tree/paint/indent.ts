import { setAttribute } from '../../../ui/dom.js';
import type { VirtualList } from '../../../ui/list/virtual-list.js';
import type { TreeRow } from './tree-row.js';

/** The part of a row's width that the indent may take. */
const INDENT_SHARE = 0.4;
const NARROWEST_STEP = 8;

/**
 * Indents the drawn rows. Where the deepest would leave no room for its text, the levels that no row in sight stands on
 * are left out, and each row shows its level as a number.
 */
export function indentRows<T>(list: VirtualList<TreeRow<T>>, start: number, end: number, locale?: string): void {
  const rows = [...list.rows()];
  const inSight = rows.filter(([index]) => index >= start && index < end);
  const levels = [...new Set(inSight.map(([, { level }]) => level))].sort((a, b) => a - b);
  const deepest = levels.at(-1) ?? 0;
  const room = list.canvas.clientWidth * INDENT_SHARE;
  const isTooDeep = deepest > 4 && deepest * NARROWEST_STEP > room;
  // Whole pixels keep the guides sharp.
  const step = Math.floor(room / Math.max(1, isTooDeep ? levels.length - 1 : deepest));
  list.canvas.style.setProperty('--_widest-step', `${Math.max(1, step)}px`);
  for (const [, { element, toggle, level }] of rows) {
    const steps = isTooDeep ? Math.max(0, levels.indexOf(level)) : Math.min(level, deepest);
    element.style.setProperty('--_steps', String(steps));
    setAttribute(toggle, 'data-level', isTooDeep ? (level + 1).toLocaleString(locale) : undefined);
  }
}
