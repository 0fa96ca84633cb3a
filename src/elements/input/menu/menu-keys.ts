import { isComposing, logicalKey, togglesDropDown } from '../../../ui/keys.js';
import { TypeAhead } from '../../../ui/list/type-ahead.js';
import type { OpenReason } from '../../../ui/popup/open-state.js';
import type { Cascade } from './cascade.js';
import { takesFocus } from './entries.js';
import type { Level } from './level.js';

/** Where the focus starts in a menu that holds no value. `typed` is the item that starts with the letter pressed. */
export type Start = 'first' | 'last' | 'menu' | 'typed';

export interface KeysClient {
  open(start: Start): void;
  close(reason: OpenReason): boolean;
  isPicker(): boolean;
}

/** The keys of a menu and of its button. */
export class MenuKeys {
  /** Set while Space is clicking an item, which leaves the menu open around a tick. */
  isTicking = false;
  readonly #cascade: Cascade;
  readonly #client: KeysClient;
  readonly #typeAhead = new TypeAhead();

  constructor(cascade: Cascade, client: KeysClient) {
    this.#cascade = cascade;
    this.#client = client;
  }

  pressedOnButton(event: KeyboardEvent): void {
    const { key, altKey, ctrlKey, metaKey } = event;
    if (event.defaultPrevented || isComposing(event)) return;
    let start: Start | undefined;
    if (togglesDropDown(event)) start = 'first';
    else if (altKey || ctrlKey || metaKey) return;
    else if (key === 'ArrowUp') start = 'last';
    else if (key === 'ArrowDown' || key === 'Enter' || key === ' ') start = 'first';
    else if (this.#client.isPicker() && this.#typeAhead.accept(event)) start = 'typed';
    if (!start) return;
    event.preventDefault();
    event.stopPropagation();
    // The Enter that chose an item may still be held.
    if (!event.repeat) this.#client.open(start);
  }

  pressedInMenu(event: KeyboardEvent): void {
    const level = this.#cascade.hitOf(event)?.level;
    if (!level || event.defaultPrevented || isComposing(event)) return;
    // Tab goes on from the button, to which closing gives the focus.
    const isTaken = event.key === 'Tab' ? !this.#client.close('blur') : this.#act(event, level);
    if (!isTaken) return;
    event.preventDefault();
    event.stopPropagation();
  }

  /** The entry that starts with what has been typed, or -1. */
  findTyped({ entries }: Level, from: number): number {
    return this.#typeAhead.find(entries.count, from, (index) => {
      const entry = entries.at(index);
      return takesFocus(entry) ? entry.text : undefined;
    });
  }

  /** Returns whether the key is the menu's. */
  #act(event: KeyboardEvent, level: Level): boolean {
    const cascade = this.#cascade;
    const { active } = level;
    const go = (index: number): true => {
      if (index >= 0) cascade.moveTo({ level, index });
      return true;
    };
    if (this.#typeAhead.accept(event)) return go(this.findTyped(level, active));
    if (togglesDropDown(event)) {
      this.#client.close('trigger');
      return true;
    }
    const key = logicalKey(event, level.panel);
    if (event.altKey || ((event.ctrlKey || event.metaKey) && key !== 'Enter')) return false;
    switch (key) {
      case 'ArrowDown':
        return go(level.next(active, 1));
      case 'ArrowUp':
        return go(level.next(active, -1));
      case 'Home':
        return go(level.next(-1, 1));
      case 'End':
        return go(level.next(-1, -1));
      case 'PageDown':
        return go(level.nearest(active + level.pageSize, 1));
      case 'PageUp':
        return go(level.nearest(active - level.pageSize, -1));
      case 'ArrowRight': {
        const inner = cascade.expand(level);
        if (inner) cascade.start(inner, inner.next(-1, 1));
        return true;
      }
      case 'ArrowLeft':
        cascade.collapse(level.isExpanded ? level : cascade.levels[cascade.levels.indexOf(level) - 1]);
        return true;
      case 'Enter':
      case ' ':
        if (!event.repeat) this.#click(level, event);
        return true;
      default:
        return false;
    }
  }

  /** The keys go the way of the mouse, so that one `click` listener hears both. */
  #click(level: Level, { key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): void {
    const init = { bubbles: true, cancelable: true, composed: true, ctrlKey, metaKey, shiftKey };
    this.isTicking = key === ' ';
    level.itemAt(level.active)?.row?.dispatchEvent(new MouseEvent('click', init));
    this.isTicking = false;
  }
}
