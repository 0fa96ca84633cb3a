import { html, LitElement, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { isSameList } from '../../../engine/items/item-values.js';
import { ConfigChildren } from '../../../ui/config-children.js';
import { configOwners } from '../../../ui/config-element.js';
import { icon } from '../../../ui/icon-template.js';
import { CHECK, CHEVRON_END } from '../../../ui/icons.js';
import { namesOf } from '../../../ui/list/state-names.js';
import { popupStyles } from '../../../ui/popup/popup.styles.js';
import { isScriptUrl } from '../../../ui/templates/sinks.js';
import { isTemplateContainer } from '../../../ui/templates/templates.js';
import { theme } from '../../../ui/theme.js';
import { ITEM_TYPES, toItemType, type MenuItemType } from './entries.js';
import { isDrawing, ItemContent, type Content } from './item-content.js';
import { itemStyles, menuPanelStyles } from './menu.styles.js';

/** What an item's menu knows of it. */
export interface ItemState {
  readonly hasSubmenu?: boolean;
  readonly isExpanded?: boolean;
  /** Whether it holds the picker's value. Undefined where it is not one of a picker's choices. */
  readonly isPicked?: boolean;
  /** Its place from 1, and the number of items, where not all of them are drawn. */
  readonly position?: number;
  readonly count?: number;
}

const DOT = 'M8 6.25a1.75 1.75 0 1 0 0 3.5 1.75 1.75 0 0 0 0-3.5m0 1v1.5';
const KEY_NAMES: Partial<Record<string, string>> = {
  Ctrl: 'Control',
  Cmd: 'Meta',
  Del: 'Delete',
  '⌃': 'Control+',
  '⌘': 'Meta+',
  '⌥': 'Alt+',
  '⇧': 'Shift+',
};

export const isItemElement = (node: Node): boolean => node instanceof MenuItem || node instanceof HTMLHRElement;

const flatten = (node: Node): Node[] =>
  node instanceof HTMLSlotElement ? node.assignedNodes({ flatten: true }) : [node];

/**
 * An item of a `<qd-menu>`. Items inside it make a submenu.
 *
 * @tag qd-menu-item
 * @slot - The label, and the items of a submenu.
 * @slot icon - An icon before the label.
 * @csspart item - The row. It is also `checked`, `selected`, `disabled` or `expanded`.
 * @csspart heading - The row of a heading.
 * @csspart separator - The line of a separator.
 * @csspart shortcut - The hint of a shortcut.
 * @csspart popup - The submenu.
 */
export class MenuItem extends LitElement {
  static override styles: CSSResultGroup = [theme, popupStyles, menuPanelStyles, itemStyles];
  /** The label and the submenu are both plain children, which only code can send to different slots. */
  static override shadowRootOptions: ShadowRootInit = { ...LitElement.shadowRootOptions, slotAssignment: 'manual' };

  /** What it stands for in events and in a picker. It is the text by default. */
  @property() value?: unknown;

  /** The text, where the content is not plain text or there is none. */
  @property() label?: string;

  /** Radio items between two separators or headings are one group. */
  @property() type: MenuItemType = 'command';

  /** Whether a checkbox or radio item is ticked. */
  @property({ type: Boolean, reflect: true }) checked = false;

  /** A disabled item is reached by the keys, but does nothing. */
  @property({ type: Boolean, reflect: true }) disabled = false;

  /** The keys that do the same, such as `Ctrl+S`. It is a hint: the page listens for them. */
  @property() shortcut?: string;

  /** Makes it a link. */
  @property() href?: string;

  /** As on a link. */
  @property() target?: string;

  /** As on a link. */
  @property() download?: string;

  readonly #warned = new Set<string>();
  readonly #changed = (): void => {
    this.requestUpdate();
    configOwners.get(this)?.();
  };
  readonly #children = new ConfigChildren(this, this.#changed, (message) => this.#warn(message));
  readonly #observer = new MutationObserver((changes) =>
    changes.every(isDrawing) ? this.#assignSlots() : this.#changed(),
  );
  readonly #content = new ItemContent(this);
  #state: ItemState = {};

  /** `label`, or else the text of the content. */
  get text(): string {
    const texts = this.#childrenFor('label')
      .flatMap(flatten)
      .map((node) => (node instanceof Comment ? '' : node.textContent));
    return this.label ?? texts.join('').replace(/\s+/g, ' ').trim();
  }

  /** @internal */
  get row(): HTMLElement | null {
    return this.shadowRoot?.querySelector('.row') ?? null;
  }

  /** @internal */
  get submenuPanel(): HTMLElement | null {
    return this.shadowRoot?.querySelector('.popup') ?? null;
  }

  override focus(options?: FocusOptions): void {
    this.row?.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const attributeFilter = ['slot', 'hidden'];
    this.#observer.observe(this, { childList: true, characterData: true, subtree: true, attributeFilter });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
  }

  /** @internal */
  override requestUpdate(...change: Parameters<LitElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    const [name, before] = change;
    if (name !== undefined && !Object.is(before, Reflect.get(this, name))) configOwners.get(this)?.();
  }

  /** @internal */
  readChildren(): readonly Element[] {
    return this.#children.read();
  }

  /**
   * Draws at once, since the menu goes on to measure or focus it.
   *
   * @internal
   */
  present<C extends object>(state: ItemState, content?: Content<C>): void {
    const isAltered = !this.#observer.takeRecords().every(isDrawing);
    if (isAltered || JSON.stringify(state) !== JSON.stringify(this.#state)) this.requestUpdate();
    this.#state = state;
    this.#content.show(content);
    if (this.isConnected) this.performUpdate();
    if (content) this.#assignSlots();
  }

  protected override render(): TemplateResult {
    const type = toItemType(this.type);
    const label = this.#content.isShown
      ? html`<slot id="content"></slot>`
      : html`<span class="own"><slot id="label"></slot>${this.#hasContent ? nothing : this.label}</span>`;
    if (type === 'separator') return html`<div class="separator" part="separator" role="separator"></div>`;
    if (type === 'heading') {
      return html`<div class="heading" part="heading" role="separator" aria-label=${this.text}>${label}</div>`;
    }
    const { disabled, shortcut } = this;
    const { hasSubmenu, isExpanded, isPicked, position, count } = this.#state;
    const kind = hasSubmenu ? 'command' : isPicked === undefined ? type : 'radio';
    const checked = kind !== 'command' && (isPicked ?? this.checked);
    const states = { checked, selected: isPicked, disabled, expanded: isExpanded };
    const names = namesOf(states);
    return html`<a
        class=${`row ${names}`}
        part=${`item ${names}`.trim()}
        tabindex="-1"
        draggable="false"
        role=${kind === 'command' ? 'menuitem' : kind === 'radio' ? 'menuitemradio' : 'menuitemcheckbox'}
        href=${(!disabled && !hasSubmenu && this.#safeHref) || nothing}
        target=${this.target ?? nothing}
        download=${this.download ?? nothing}
        aria-checked=${kind === 'command' ? nothing : checked}
        aria-disabled=${disabled || nothing}
        aria-haspopup=${hasSubmenu ? 'menu' : nothing}
        aria-expanded=${hasSubmenu ? !!isExpanded : nothing}
        aria-keyshortcuts=${shortcut?.replace(/\w+|[⌃⌘⌥⇧]/g, (key) => KEY_NAMES[key] ?? key) || nothing}
        aria-posinset=${position ?? nothing}
        aria-setsize=${count ?? nothing}
      >
        <span class="mark">${checked ? icon(kind === 'radio' && !isPicked ? DOT : CHECK) : nothing}</span>
        <span class="picture" aria-hidden="true"><slot id="icon"></slot></span>
        <span class="label">${label}</span>
        ${shortcut ? html`<kbd part="shortcut" aria-hidden="true"><bdi dir="ltr">${shortcut}</bdi></kbd>` : nothing}
        ${hasSubmenu ? html`<span class="more">${icon(CHEVRON_END)}</span>` : nothing}
      </a>
      <div class="popup" part="popup" role="menu" tabindex="-1"><slot id="submenu"></slot></div>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.readChildren();
    this.#assignSlots();
    if (this.type && toItemType(this.type) !== this.type) {
      this.#warn(`type="${this.type}" is not one of ${ITEM_TYPES.join(', ')}.`);
    }
  }

  get #hasContent(): boolean {
    return this.#childrenFor('label').some((node) => node instanceof Element || node.data.trim());
  }

  get #safeHref(): string | undefined {
    if (!this.href || !isScriptUrl('href', String(this.href))) return this.href;
    this.#warn('A javascript: URL was dropped from href. To run code, listen for click.');
    return undefined;
  }

  #assignSlots(): void {
    for (const slot of this.shadowRoot?.querySelectorAll('slot') ?? []) {
      const nodes = this.#childrenFor(slot.id);
      if (!isSameList(nodes, slot.assignedNodes())) slot.assign(...nodes);
    }
  }

  #childrenFor(slot: string): (Element | Text)[] {
    const slotOf = (node: Element | Text): string => {
      if (isTemplateContainer(node)) return 'content';
      if (flatten(node).some(isItemElement)) return 'submenu';
      return node instanceof Element && node.slot === 'icon' ? 'icon' : 'label';
    };
    return [...this.childNodes]
      .filter((node) => node instanceof Element || node instanceof Text)
      .filter((node) => slotOf(node) === slot);
  }

  #warn(message: string): void {
    if (!this.#warned.has(message)) console.warn(`<${this.localName}>: ${message}`);
    this.#warned.add(message);
  }
}
