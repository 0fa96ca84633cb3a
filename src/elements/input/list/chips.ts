import { html, nothing } from 'lit';
import { icon } from '../../../ui/icon-template.js';
import { CROSS } from '../../../ui/icons.js';
import { logicalKey } from '../../../ui/keys.js';
import type { Entry } from './model/entry.js';
import type { ListText } from './model/list-host.js';

export interface ChipsClient<T> {
  readonly text: ListText;
  readonly input: HTMLInputElement;
  /** Takes an entry out of the value, and draws the chips again before it returns. */
  remove(entry: Entry<T>): void;
}

/** The chosen items in a multi-select's field. The arrows move the focus between their buttons and the text. */
export class Chips<T> {
  readonly #client: ChipsClient<T>;

  constructor(client: ChipsClient<T>) {
    this.#client = client;
  }

  /** Returns whether there was a chip to take the focus. */
  focusLast(): boolean {
    const last = this.#buttons().at(-1);
    last?.focus();
    return !!last;
  }

  /** Moves the focus to the text if it is on a button that these chips will not have. */
  keepFocus(shown: readonly Entry<T>[], isMutable: boolean): void {
    const chips = this.#client.input.parentElement?.querySelectorAll('.chip') ?? [];
    const index = [...chips].findIndex((chip) => chip.matches(':focus-within'));
    if (index >= 0 && (!isMutable || !shown[index] || shown[index].disabled)) this.#client.input.focus();
  }

  render(shown: readonly Entry<T>[], count: number, isMutable: boolean): unknown {
    const { text } = this.#client;
    const hidden = count - shown.length;
    return html`${shown.map((entry) => this.#renderChip(entry, isMutable && !entry.disabled))}${
      hidden
        ? html`<span class="chip more" part="chip-count" aria-hidden="true">
            <bdi>${text(shown.length ? 'moreItems' : 'selectedItems', { count: hidden })}</bdi>
          </span>`
        : nothing
    }`;
  }

  #renderChip(entry: Entry<T>, isRemovable: boolean): unknown {
    const button = html`<button
      type="button"
      class="remove"
      part="chip-remove-button"
      tabindex="-1"
      aria-label=${this.#client.text('removeItem', { item: entry.text })}
      @click=${(event: Event) => this.#remove(entry, event, 0)}
      @keydown=${(event: KeyboardEvent) => this.#keyPressed(entry, event)}
    >
      ${icon(CROSS)}
    </button>`;
    return html`<span class="chip" part="chip"><bdi>${entry.text}</bdi>${isRemovable ? button : nothing}</span>`;
  }

  #buttons(): HTMLElement[] {
    return [...(this.#client.input.parentElement?.querySelectorAll<HTMLElement>('.remove') ?? [])];
  }

  #indexOf({ currentTarget }: Event): number {
    return this.#buttons().findIndex((button) => button === currentTarget);
  }

  #focus(index: number): void {
    (this.#buttons()[Math.max(0, index)] ?? this.#client.input).focus();
  }

  /** The focus goes to the chip at `offset` from where this one was. */
  #remove(entry: Entry<T>, event: Event, offset: number): void {
    const index = this.#indexOf(event);
    const hadFocus = this.#buttons()[index]?.matches(':focus');
    // A button that goes while it has the focus would take the focus out of the element.
    this.#client.input.focus();
    this.#client.remove(entry);
    if (hadFocus) this.#focus(index + offset);
  }

  #keyPressed(entry: Entry<T>, event: KeyboardEvent): void {
    const { input } = this.#client;
    const key = logicalKey(event, input);
    const index = this.#indexOf(event);
    const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: Infinity }[key];
    if (target !== undefined) this.#focus(target);
    else if (key === 'Backspace' || key === 'Delete') this.#remove(entry, event, key === 'Delete' ? 0 : -1);
    else {
      // Typing goes on in the text, and Tab leaves from there.
      if (!/^(Enter| |Shift|Control|Alt|Meta)$/.test(key)) input.focus();
      return;
    }
    event.preventDefault();
  }
}
