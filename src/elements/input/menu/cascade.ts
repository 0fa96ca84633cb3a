import type { ReactiveElement } from 'lit';
import { containsFocus } from '../../../ui/contains-focus.js';
import { createPart } from '../../../ui/dom.js';
import { PopupController, type DismissReason, type PopupOptions } from '../../../ui/popup/popup-controller.js';
import { ElementEntry } from './element-entries.js';
import type { Entries } from './entries.js';
import { Level, type LevelClient } from './level.js';
import { MenuItem } from './menu-item.js';

export interface CascadeClient extends LevelClient {
  dismiss(reason: DismissReason): void;
}

/** An entry of an open menu. The index is -1 for the menu around its items. */
export interface Hit {
  readonly level: Level;
  readonly index: number;
}

/** A panel's border and padding, by which a submenu's first item is brought level with the item that opened it. */
const INSET = 5;

/** The menu and the submenus that are open. */
export class Cascade {
  readonly levels: Level[] = [];
  readonly #host: ReactiveElement;
  readonly #client: CascadeClient;
  /** One for each depth. */
  readonly #popups: PopupController[] = [];

  constructor(host: ReactiveElement, client: CascadeClient) {
    this.#host = host;
    this.#client = client;
    this.#popupAt(0);
  }

  get placed(): Promise<unknown> {
    return Promise.all(this.#popups.map(({ placed }) => placed));
  }

  /** Shows the top menu, or moves it. */
  open(panel: HTMLElement, entries: Entries, options: PopupOptions): Level {
    this.collapse(this.levels[0]);
    this.#popupAt(0).show(panel, options);
    const level = (this.levels[0] ??= new Level(panel, this.#client));
    level.update(entries);
    return level;
  }

  /** Moves the focus to an entry, and keeps that in sight when the menu is given its final height. */
  start(level: Level, index: number): void {
    level.panel.scrollTop = 0;
    level.focus(index);
    void this.placed.then(() => this.levels.includes(level) && level.reveal(true));
  }

  close(): void {
    this.collapse(this.levels[0]);
    this.#popupAt(0).hide();
    this.levels.pop()?.release();
  }

  /** Shows fresh entries, keeping the focus and the open submenus with those that are still there. */
  update(entries: Entries): void {
    const [top] = this.levels;
    const hadFocus = !!top && (containsFocus(top.panel) || document.activeElement === document.body);
    let next: Entries | undefined = entries;
    for (let depth = 0; next && depth < this.levels.length; depth++) {
      const level: Level = this.levels[depth];
      next = level.update(next) && !level.activeEntry?.disabled ? level.activeEntry?.submenu : undefined;
      if (!next) this.collapse(level);
    }
    const last = this.levels.at(-1);
    const holder = this.levels.find((level) => level.itemAt(level.active)?.matches(':focus'));
    if (hadFocus && last && !holder && !last.panel.matches(':focus')) last.focus(last.active, false);
  }

  /** Opens the submenu of a level's active entry, if it has one. */
  expand(level: Level): Level | undefined {
    const depth = this.levels.indexOf(level) + 1;
    if (level.isExpanded) return this.levels[depth];
    const entry = level.activeEntry;
    const item = level.itemAt(level.active);
    const submenu = entry?.disabled ? undefined : entry?.submenu;
    if (!depth || !entry || !submenu || !item?.row) return undefined;
    const panel = (entry instanceof ElementEntry && item.submenuPanel) || level.panel.appendChild(createPanel());
    const inner = new Level(panel, this.#client);
    this.levels.push(inner);
    inner.name(entry.text);
    this.#popupAt(depth).show(panel, {
      anchor: item.row,
      placement: 'end-start',
      distance: 1,
      skid: -INSET,
      leavesWithAnchor: true,
    });
    inner.update(submenu);
    level.isExpanded = true;
    level.paint();
    return inner;
  }

  /** Closes the submenus under a level. */
  collapse(level: Level | undefined): void {
    if (!level?.isExpanded) return;
    const depth = this.levels.indexOf(level) + 1;
    const inner = this.levels[depth];
    this.collapse(inner);
    this.levels.length = depth;
    level.isExpanded = false;
    this.#popupAt(depth).hide();
    inner.release();
    if (inner.panel.parentNode === level.panel) setTimeout(() => inner.panel.remove());
    level.paint();
  }

  /** Moves the focus to an entry, and closes the submenu of any other. */
  moveTo({ level, index }: Hit, reveal = true): void {
    if (index !== level.active) this.collapse(level);
    level.focus(index, reveal);
  }

  /** Opens the submenu of an entry that was clicked. Where hovering does not open it, a second click closes it. */
  press(hit: Hit, event: MouseEvent): void {
    const { level, index } = hit;
    const isTouch = event instanceof PointerEvent && event.pointerType === 'touch';
    const wasOpen = level.isExpanded && index === level.active;
    this.moveTo(hit, false);
    if (wasOpen && event.detail && (isTouch || !level.hasRoomBeside)) return this.collapse(level);
    const inner = this.expand(level);
    if (inner && !event.detail) this.start(inner, inner.next(-1, 1));
  }

  hitOf(event: Event): Hit | undefined {
    let item: MenuItem | undefined;
    for (const step of event.composedPath()) {
      const level = this.levels.find(({ panel }) => panel === step);
      if (level) return { level, index: item ? level.indexOf(item) : -1 };
      if (step instanceof MenuItem) item ??= step;
    }
    return undefined;
  }

  #popupAt(depth: number): PopupController {
    return (this.#popups[depth] ??= new PopupController(this.#host, {
      dismiss: (reason) => (depth ? this.collapse(this.levels[depth - 1]) : this.#client.dismiss(reason)),
    }));
  }
}

function createPanel(): HTMLElement {
  return Object.assign(createPart('popup', 'menu'), { tabIndex: -1 });
}
