import { NO_NODE } from '../../../engine/tree/hierarchy.js';
import type { Renamer } from '../renamer.js';
import type { SelectGesture, TreeActions } from '../tree-actions.js';
import type { TreeCore } from '../tree-core.js';
import type { TreeDrag } from './tree-drag.js';

/** What has a use of its own for a click. */
const INTERACTIVE = 'a[href], button, input, select, textarea, label, summary, [contenteditable], [tabindex]';

type Zone = 'toggle' | 'retry' | 'rename-button' | 'check' | 'content' | 'row';
const ZONES: readonly Zone[] = ['toggle', 'retry', 'rename-button', 'check', 'content'];

/** Clicks, taps and the start of drags. */
export function listenToPointer<T>(
  core: TreeCore<T>,
  actions: TreeActions<T>,
  renamer: Renamer<T>,
  drag: TreeDrag<T>,
): void {
  const { list, host } = core;
  const { viewport } = list;
  let isTouch = false;

  const hit = (event: Event): { row: number; node: number; zone: Zone } | undefined => {
    const row = list.indexOfEvent(event);
    const node = core.nodeAt(row);
    if (node === NO_NODE || host.isDisabled()) return undefined;
    const path = event.composedPath();
    const inside = path.slice(0, path.indexOf(list.canvas)).filter((target) => target instanceof Element);
    if (inside.some((element) => element.matches(INTERACTIVE) && !element.matches('.retry'))) return undefined;
    const own = inside.filter((element) => viewport.contains(element));
    return { row, node, zone: ZONES.find((zone) => own.some(({ classList }) => classList.contains(zone))) ?? 'row' };
  };

  const gestureOf = ({ shiftKey, ctrlKey, metaKey }: MouseEvent): SelectGesture => {
    if (shiftKey) return ctrlKey || metaKey ? 'add-range' : 'range';
    // A finger has no Ctrl key.
    return ctrlKey || metaKey || isTouch ? 'toggle' : 'only';
  };

  viewport.addEventListener('pointerdown', (event) => {
    isTouch = event.pointerType === 'touch';
    const { node = NO_NODE, zone } = hit(event) ?? {};
    if (event.isPrimary && !event.button && (zone === 'content' || zone === 'row')) drag.track(event, node);
  });

  viewport.addEventListener('click', (event) => {
    const found = hit(event);
    if (!found) return;
    const { row, node, zone } = found;
    core.goTo(row);
    viewport.focus({ preventScroll: true });
    if (zone === 'retry') actions.retry(node);
    else if (zone === 'rename-button') renamer.start(node);
    else if (zone === 'toggle' && core.model.outline.canOpen(node)) actions.toggleOpen(node);
    else actions.activate(node, gestureOf(event));
  });

  viewport.addEventListener('dblclick', (event) => {
    const { node = NO_NODE, zone } = hit(event) ?? {};
    if (zone !== 'content' && zone !== 'row') return;
    if (!(host.element.allowRename && zone === 'content' && renamer.start(node))) actions.toggleOpen(node);
  });

  // A menu that opens here is about this row.
  viewport.addEventListener('contextmenu', (event) => core.goTo(hit(event)?.row ?? -1));

  // An image or a link in a template would start a drag of the browser's own.
  viewport.addEventListener('dragstart', (event) => host.element.allowMove && hit(event) && event.preventDefault());

  viewport.addEventListener('pointerover', (event) => {
    const text = list.rowAt(list.indexOfEvent(event))?.text;
    if (text) text.title = text.scrollWidth > text.clientWidth ? text.textContent : '';
  });
}
