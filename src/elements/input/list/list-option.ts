import { property } from 'lit/decorators.js';
import { ConfigElement, configOwners } from '../../../ui/config-element.js';

/** What an option asks of the list that it is in. */
export interface OptionOwner {
  isSelected(option: ListOption): boolean;
  setSelected(option: ListOption, selected: boolean): void;
}

/** Kept outside the class, since they are not part of its API. */
export const optionOwners = new WeakMap<ListOption, OptionOwner>();
export const presetOptions = new WeakSet<ListOption>();

/**
 * One item of a list box, a combo box or a multi-select. Its text is its content.
 *
 * @tag qd-option
 */
export class ListOption extends ConfigElement {
  /** What choosing it makes the list's value. The property takes any type. With none, it is the text. */
  @property() value?: unknown;

  /** The text to show in place of the content. */
  @property() label?: string;

  /** The header to stand under. */
  @property() group?: string;

  @property({ type: Boolean, reflect: true }) disabled = false;

  /** Whether the list starts with it selected, and returns to it when its form is reset. */
  @property({ attribute: 'selected', type: Boolean }) defaultSelected = false;

  readonly #content = new MutationObserver(() => configOwners.get(this)?.());

  constructor() {
    super();
    this.#content.observe(this, { childList: true, characterData: true, subtree: true, attributeFilter: ['hidden'] });
    if (!Object.hasOwn(this, 'selected')) return;
    const { selected } = this;
    Reflect.deleteProperty(this, 'selected');
    this.selected = selected;
  }

  /** The text that the list shows. */
  get text(): string {
    return this.label || (this.textContent ?? '').replace(/[ \t\r\n]+/g, ' ').trim();
  }

  /** Whether it is selected now. Setting it changes the list's value, and raises no event. */
  get selected(): boolean {
    return optionOwners.get(this)?.isSelected(this) ?? (this.defaultSelected || presetOptions.has(this));
  }

  set selected(selected: boolean) {
    const owner = optionOwners.get(this);
    if (owner) owner.setSelected(this, !!selected);
    else presetOptions[selected ? 'add' : 'delete'](this);
  }
}
