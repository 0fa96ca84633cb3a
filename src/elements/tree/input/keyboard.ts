import { NO_NODE } from '../../../engine/tree/hierarchy.js';
import { foldForSearch } from '../../../engine/values/search-text.js';
import { isComposing, logicalKey } from '../../../ui/keys.js';
import { TypeAhead } from '../../../ui/list/type-ahead.js';
import { clamp } from '../../../ui/scroll/search.js';
import type { Renamer } from '../renamer.js';
import type { TreeActions } from '../tree-actions.js';
import type { TreeCore } from '../tree-core.js';
import type { Direction, MoveKeys } from './move-keys.js';

const DIRECTIONS: Readonly<Record<string, Direction | undefined>> = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowRight: 'in',
  ArrowLeft: 'out',
};

/** The letter of a shortcut, which on a keyboard of another script is told by the key's place. */
const letterOf = ({ key, code }: KeyboardEvent): string =>
  (/^[\0-\x7f]+$/.test(key) ? key : code.replace('Key', '')).toLowerCase();

/** The keys of the ARIA tree pattern, and those that rename and move. Each handler tells whether it took the key. */
export class TreeKeyboard<T> {
  readonly #core: TreeCore<T>;
  readonly #actions: TreeActions<T>;
  readonly #renamer: Renamer<T>;
  readonly #moveKeys: MoveKeys<T>;
  readonly #typeAhead = new TypeAhead();

  constructor(core: TreeCore<T>, actions: TreeActions<T>, renamer: Renamer<T>, moveKeys: MoveKeys<T>) {
    this.#core = core;
    this.#actions = actions;
    this.#renamer = renamer;
    this.#moveKeys = moveKeys;
    const { viewport } = core.list;
    viewport.addEventListener('keydown', (event) => {
      // The editor and templated content keep their own keys.
      if (event.target !== viewport || event.defaultPrevented || isComposing(event) || core.host.isDisabled()) return;
      if (this.#handle(event)) event.preventDefault();
    });
    // Tab has brought the focus here. A focus listener would also scroll on a click, or on a return to the window.
    viewport.addEventListener('keyup', ({ key, target }) => {
      if (key === 'Tab' && target === viewport) core.list.reveal(core.activeRow);
    });
  }

  #handle(event: KeyboardEvent): boolean {
    const core = this.#core;
    const key = logicalKey(event, core.list.viewport);
    const isCommand = event.ctrlKey || event.metaKey;
    const node = core.activeNode;
    if (key !== '*' && this.#typeAhead.accept(event)) return this.#findTyped();
    if (key === 'Escape') return this.#moveKeys.cancel();
    if (isCommand && !event.altKey && letterOf(event) === 'v') return this.#moveKeys.paste(event.shiftKey);
    if (node === NO_NODE) return false;
    if (event.altKey) {
      const direction = DIRECTIONS[key];
      return !isCommand && !!direction && this.#moveKeys.step(direction);
    }
    if (isCommand && letterOf(event) === 'x') return this.#moveKeys.cut();
    if (isCommand && letterOf(event) === 'a' && core.model.picks.mode !== 'single') {
      this.#actions.toggleAll(node);
      return true;
    }
    return this.#navigate(key, event) || this.#act(key, node, event);
  }

  #navigate(key: string, { shiftKey }: KeyboardEvent): boolean {
    const core = this.#core;
    const { activeRow: from, list, model } = core;
    const last = model.outline.count - 1;
    const moves: Record<string, number | undefined> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: list.pageSize,
      PageUp: -list.pageSize,
      Home: -from,
      End: last,
    };
    const move = moves[key];
    if (move === undefined) return false;
    const to = clamp(from + move, 0, last);
    core.goTo(to);
    if (!shiftKey || model.picks.mode === 'single') return true;
    if (key.startsWith('Arrow') && model.picks.mode === 'multiple') {
      if (to !== from) this.#actions.extend(core.nodeAt(from), core.nodeAt(to));
    } else this.#actions.pickRows(core.nodeAt(to), Math.min(from, to), Math.max(from, to) + 1);
    return true;
  }

  #act(key: string, node: number, { shiftKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
    const core = this.#core;
    const actions = this.#actions;
    const { outline, hierarchy } = core.model;
    const isOpen = outline.isOpen(node);
    let row = core.activeRow;
    if (key === 'ArrowRight') {
      if (!isOpen) actions.setOpen(node, true);
      else if (!actions.retry(node) && outline.childCountOf(node)) row++;
    } else if (key === 'ArrowLeft') {
      if (isOpen) actions.setOpen(node, false);
      else row = outline.rowOf(hierarchy.parents[node]);
    } else if (key === 'F2') return core.host.element.allowRename && this.#renamer.start(node);
    else if (key !== ' ' && key !== 'Enter' && key !== '*') return false;
    // This comes first, as a listener to what follows may change the rows.
    core.goTo(row);
    if (key === '*') actions.openSiblings(node);
    else if (key === ' ') actions.pick(node, shiftKey ? 'add-range' : 'toggle');
    else if (key === 'Enter' && !actions.retry(node)) actions.activate(node, ctrlKey || metaKey ? 'toggle' : 'only');
    return true;
  }

  #findTyped(): boolean {
    const core = this.#core;
    const { outline, hierarchy } = core.model;
    const { firstLetter } = this.#typeAhead;
    // Folding is slow, so each first character is judged once, and most texts are passed over by it.
    const verdicts = new Map<number | undefined, boolean>();
    const candidateAt = (row: number): string | undefined => {
      const text = hierarchy.textOf(outline.nodes[row]).trimStart();
      const first = text.codePointAt(0);
      if (!verdicts.has(first)) verdicts.set(first, foldForSearch([...text][0] ?? '')[0] === firstLetter[0]);
      return verdicts.get(first) ? text : undefined;
    };
    core.goTo(this.#typeAhead.find(outline.count, core.activeRow, candidateAt));
    return true;
  }
}
