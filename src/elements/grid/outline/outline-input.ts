import type { GridExtension } from '../grid-extension.js';
import { hitOfEvent } from '../paint/hit-test.js';
import type { GridRow } from '../rows/row-model.js';
import type { Outline } from './outline.js';
import type { Toggler } from './toggler.js';

/** The pointer and the keys of a treegrid. Editors, and controls in cells, get a key first. */
export function outlineInput<T>(outline: Outline<T>, toggler: Toggler<T>): GridExtension<T> {
  const { core } = outline;
  const { model, selection, surface, host } = core;
  const { viewport } = surface;

  const toggle = (row: GridRow<T>, isWholeLevel = false): void =>
    void toggler.toggle(row, isWholeLevel).catch(host.fail);

  /** The toggle of a grid inside this one is not this one's. */
  const isOnToggle = (event: Event): boolean =>
    event
      .composedPath()
      .some((node) => node instanceof Element && node.matches('.toggle, .retry') && viewport.contains(node));

  function rowOf(event: Event): GridRow<T> | undefined {
    core.flush();
    const hit = hitOfEvent(surface, event);
    return hit?.area === 'cell' ? model.rowAt(hit.row) : undefined;
  }

  viewport.addEventListener('click', (event) => {
    const row = isOnToggle(event) && rowOf(event);
    if (row) toggle(row, event.ctrlKey || event.metaKey);
  });
  viewport.addEventListener('dblclick', (event) => {
    const row = !isOnToggle(event) && rowOf(event);
    if (row && row.group) toggle(row);
  });

  function goToParent(row: GridRow<T>, col: number): boolean {
    const parent = outline.rows?.parentOf(row);
    const cursor = { row: parent ? model.rows.indexOf(parent) : -1, col };
    if (cursor.row >= 0 && selection.goTo(cursor)) core.show(cursor);
    return cursor.row >= 0;
  }

  function keydown(event: KeyboardEvent, row: GridRow<T>, col: number): boolean {
    const { key } = event;
    const isCommand = event.ctrlKey || event.metaKey;
    const isOpen = outline.rows?.isOpen(row);
    const [first] = model.spanAt(row, col);
    const hasToggle = isOpen !== undefined && (row.group ? first === 0 : col === outline.treeColumn?.index);
    const [inwards, outwards] = surface.isRightToLeft ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];
    const ticksRows = selection.rules.wholeRows && selection.rules.adds;
    if (key === 'Enter' && (hasToggle || row.group)) toggle(row, isCommand);
    else if (isCommand) return false;
    else if (key === ' ' && row.group && !ticksRows) toggle(row);
    else if (hasToggle && key === (isOpen ? outwards : inwards)) toggle(row);
    else return key === outwards && first === 0 && goToParent(row, col);
    return true;
  }

  return {
    order: 10,
    keydown(event, row, { index }) {
      if (!outline.rows || event.altKey || event.shiftKey || !surface.focus.owns(event.composedPath()[0])) return false;
      if (!keydown(event, row, index)) return false;
      event.preventDefault();
      return true;
    },
    // Opening a row leaves the selection alone.
    pointerdown: isOnToggle,
  };
}
