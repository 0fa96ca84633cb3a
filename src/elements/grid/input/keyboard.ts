import { clamp } from '../../../ui/scroll/search.js';
import { nextPlace, runOf } from '../columns/column-run.js';
import type { GridCore } from '../grid-core.js';
import { canReorder, canResize, canSort } from '../paint/header-content.js';
import { isForeign } from '../paint/hit-test.js';
import { ordered, rangeBetween } from '../selection/cell-range.js';
import { destination } from './navigation.js';

const RESIZE_STEP = 16;

export function listenToKeys<T>(core: GridCore<T>): void {
  const { viewport, focus } = core.surface;
  viewport.addEventListener('keydown', (event) => {
    if (event.defaultPrevented || event.isComposing || isForeign(core.surface, event)) return;
    core.flush();
    if (holdEarlyKey(core, event)) return;
    const { model, selection } = core;
    const column = model.columns.visible[selection.cursor.col];
    // Undo also serves a grid whose last record, and with it every column, has just gone.
    if (!column || model.lastRow < model.firstRow) return void core.transfer?.keydown(event);
    const row = model.rowAt(selection.cursor.row);
    if (model.extensions.fold(false, (extension, taken) => taken || extension.keydown?.(event, row, column))) return;
    // A control inside a cell keeps its keys.
    if (!focus.owns(event.composedPath()[0])) return;
    if (core.transfer?.keydown(event)) return;
    if ((row.kind === 'header' && headerKey(core, event)) || selectionKey(core, event) || moveKey(core, event)) {
      event.preventDefault();
    }
  });
  viewport.addEventListener('focusin', (event) => {
    const [target] = event.composedPath();
    if (focus.isMoving) return;
    // Pressing a header or a scrollbar focuses the viewport; Tab, and a press on it, focus the cursor's cell.
    if (target === viewport) focus.place(true);
    else if (
      target instanceof Element &&
      focus.owns(target) &&
      target.matches(':focus-visible') &&
      !target.matches(':active')
    ) {
      core.show(core.selection.cursor, false);
    }
  });
}

/** From the first key that would edit, all wait for the code for editing, so that they keep their order. */
function holdEarlyKey<T>({ earlyKeys, surface }: GridCore<T>, event: KeyboardEvent): boolean {
  const { key, ctrlKey, metaKey, altKey } = event;
  if (!earlyKeys || !surface.focus.isInside || metaKey || (ctrlKey && !altKey)) return false;
  if (!/^(\S|F2|Backspace|Delete)$/u.test(key) && (!earlyKeys.length || /^F\d/.test(key))) return false;
  earlyKeys.push(event);
  event.preventDefault();
  event.stopPropagation();
  return true;
}

function headerKey<T>(core: GridCore<T>, event: KeyboardEvent): boolean {
  const { host, model, actions, selection, surface } = core;
  const column = model.columns.visible[selection.cursor.col];
  const { key, shiftKey, altKey } = event;
  if (key === 'Enter' && altKey) {
    if (canResize(host, column)) core.autoSize([column]);
    return true;
  }
  if ((key === 'Enter' || key === ' ') && !event.ctrlKey) {
    if (canSort(host, column)) actions.cycleSort(column, shiftKey);
    return true;
  }
  if ((key !== 'ArrowLeft' && key !== 'ArrowRight') || shiftKey === altKey) return false;
  const step = (key === 'ArrowRight') === surface.isRightToLeft ? -1 : 1;
  if (altKey && canResize(host, column)) {
    actions.resize(column, column.width + step * RESIZE_STEP);
    host.announce(host.message('columnResized', { column: column.header, width: column.width }));
  } else if (shiftKey && canReorder(host, column)) {
    const place = nextPlace(runOf(column), model.columns.visible, step);
    if (place && actions.moveRun(runOf(column), place))
      host.announce(host.message('columnMoved', { column: column.header, position: column.index + 1 }));
  }
  core.flush();
  core.show(selection.cursor);
  return true;
}

function selectionKey<T>(core: GridCore<T>, event: KeyboardEvent): boolean {
  const { selection, model } = core;
  const { rules, range } = selection;
  const cursor = { row: selection.cursor.row, col: selection.cursor.col };
  const ctrl = event.ctrlKey || event.metaKey;
  const { count } = model.rows;
  // `code` serves keyboards that have no Latin letters.
  const isA = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() === 'a' : event.code === 'KeyA';
  if (ctrl && isA && !event.altKey && !event.shiftKey) selection.selectAll();
  else if (event.key !== ' ' || event.altKey) return false;
  else if (!count || cursor.row >= count) return true;
  else if (ctrl && !rules.wholeRows) {
    const { col, col2 } = range ?? rangeBetween(cursor);
    if (rules.extends) selection.select({ row: 0, col, row2: count - 1, col2 });
  } else if (cursor.row < 0) return true;
  else if (event.shiftKey && !rules.wholeRows)
    selection.select(range ?? rangeBetween(cursor), { cursor, wholeRows: true });
  else if (event.shiftKey) selection.extendTo(cursor);
  else if (rules.wholeRows && (rules.adds || !selection.followsCursor)) selection.toggleRow(cursor);
  else selection.goTo(cursor);
  announceRange(core);
  return true;
}

function moveKey<T>(core: GridCore<T>, event: KeyboardEvent): boolean {
  const { selection, model } = core;
  const { rules, range, cursor } = selection;
  const { key } = event;
  if (event.altKey && !key.startsWith('Page')) return false;
  const isOnRow = cursor.row >= 0 && cursor.row < model.rows.count;
  const isExtending = event.shiftKey && key !== 'Enter' && key !== 'Tab' && rules.extends && isOnRow;
  const from = isExtending && range && !rules.wholeRows ? { row: range.row2, col: range.col2 } : cursor;
  const to = destination(core, event, from);
  if (!to) return false;
  const end = isExtending ? { row: clamp(to.row, 0, model.rows.count - 1), col: to.col } : to;
  if (isExtending) {
    if (!selection.extendTo(end)) return true;
    announceRange(core);
  } else if ((event.ctrlKey || event.metaKey) && rules.adds && rules.wholeRows && key.startsWith('Arrow'))
    cursor.moveTo(end);
  else if (!selection.goTo(end)) return true;
  core.show(end);
  return true;
}

/** The focus stays behind when a range grows, so a screen reader would otherwise say nothing. */
function announceRange<T>({ selection, host, model }: GridCore<T>): void {
  if (!selection.range) return;
  const { row, col, row2, col2 } = ordered(selection.range);
  const rows = model.rows.itemsBefore(row2 + 1) - model.rows.itemsBefore(row);
  if (row < row2 || col < col2) host.announce(host.message('selectedRange', { rows, columns: col2 - col + 1 }));
}
