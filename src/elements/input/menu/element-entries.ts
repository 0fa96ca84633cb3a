import { toItemType, type Entries, type Entry, type MenuItemType } from './entries.js';
import { isItemElement, MenuItem } from './menu-item.js';

/** A `<qd-menu-item>`, or an `<hr>`. */
export class ElementEntry implements Entry {
  readonly element: MenuItem | undefined;

  constructor(readonly item: Element) {
    this.element = item instanceof MenuItem ? item : undefined;
  }

  get key(): unknown {
    return this.item;
  }

  get value(): unknown {
    const value = this.element?.value;
    return value === undefined ? this.text : value;
  }

  get text(): string {
    return this.element?.text ?? '';
  }

  get type(): MenuItemType {
    return this.element ? toItemType(this.element.type) : 'separator';
  }

  get disabled(): boolean {
    return !!this.element?.disabled;
  }

  get checked(): boolean {
    return !!this.element?.checked;
  }

  get href(): string | undefined {
    return this.element?.href;
  }

  get hasIcon(): boolean {
    return [...this.item.children].some(({ slot }) => slot === 'icon');
  }

  get submenu(): Entries | undefined {
    const entries = this.element && elementEntries(this.element.readChildren());
    return entries?.count ? entries : undefined;
  }

  setChecked(checked: boolean): void {
    if (this.element) this.element.checked = checked;
  }
}

export function elementEntries(children: readonly Element[]): Entries<ElementEntry> {
  const shown = children.filter((child) => isItemElement(child) && !child.hasAttribute('hidden'));
  return { count: shown.length, at: (index) => new ElementEntry(shown[index]) };
}
