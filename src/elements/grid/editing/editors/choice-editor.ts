import { foldForSearch, searchWords } from '../../../../engine/values/search-text.js';
import { createPart, setAttribute } from '../../../../ui/dom.js';
import type { Entry } from '../../../../ui/form/control-value.js';
import { CHEVRON_DOWN } from '../../../../ui/icons.js';
import { isComposing, togglesDropDown } from '../../../../ui/keys.js';
import { writeHighlighted } from '../../../../ui/list/highlight.js';
import { VirtualList, type ListRow } from '../../../../ui/list/virtual-list.js';
import { clamp } from '../../../../ui/scroll/search.js';
import type { EditorSetting } from './editor.js';
import { TextEditor } from './text-editor.js';

interface Choice {
  readonly value: unknown;
  readonly text: string;
}

/** Edits a value by choosing among the texts of its column's map. Typing narrows the list. */
export class ChoiceEditor<T> extends TextEditor<T> {
  readonly #choices: readonly Choice[];
  readonly #current: Choice | undefined;
  readonly #panel = createPart('choices');
  readonly #nothing = document.createElement('div');
  readonly #list = new VirtualList<ListRow>({
    createRow: () => ({ element: createPart('choice', 'option') }),
    paintRow: ({ element }, index) => this.#paint(element, index),
    keyAt: (index) => this.#matches[index],
  });
  #folded?: readonly string[];
  #matches: readonly Choice[];
  #words: readonly string[] = [];
  #active: number;
  #wantsList = true;

  constructor(setting: EditorSetting<T>, choices: readonly Choice[]) {
    super(setting);
    const { control } = this;
    const { viewport, canvas } = this.#list;
    const key = String(setting.column.getValue(setting.item()));
    const named = choices.filter(({ text }) => text === control.value);
    this.#matches = this.#choices = choices;
    this.#current = named.find(({ value }) => String(value) === key) ?? named[0];
    this.#active = this.#current ? choices.indexOf(this.#current) : -1;
    control.role = 'combobox';
    control.ariaAutoComplete = 'list';
    viewport.className = 'choice-list';
    viewport.id = 'choices';
    viewport.role = 'listbox';
    viewport.ariaLabel = control.ariaLabel;
    canvas.className = 'choice-canvas';
    this.#nothing.className = 'no-choice';
    this.#nothing.role = 'status';
    this.#panel.classList.add('popup');
    this.#panel.append(viewport, this.#nothing);
    this.#panel.addEventListener('mousedown', (event) => event.preventDefault());
    this.#panel.addEventListener('click', (event) => {
      const index = this.#list.indexOfEvent(event);
      if (index < 0) return;
      this.#goTo(index);
      setting.commit();
    });
    this.addButton(setting.text('editorChoices'), CHEVRON_DOWN, () => this.#setOpen(!this.#wantsList));
    this.nodes.push(this.#panel);
  }

  override read(): Entry | undefined {
    const choice = this.#matches[this.#active];
    if (!choice) return super.read();
    return choice === this.#current ? undefined : { value: choice.value };
  }

  shown(): void {
    this.setting.popup.hide();
    this.#setOpen(this.#wantsList);
  }

  dispose(): void {
    this.#list.release();
    this.setting.popup.hide();
  }

  protected override textTyped(): void {
    super.textTyped();
    const typed = foldForSearch(this.control.value).trim();
    const words = (this.#words = searchWords(typed));
    const folded = (this.#folded ??= this.#choices.map(({ text }) => foldForSearch(text)));
    // The very text first, then those that begin with it, then the rest.
    const ranks: Choice[][] = [[], [], []];
    folded.forEach((text, index) => {
      if (!words.every((word) => text.includes(word))) return;
      ranks[typed && text === typed ? 0 : text.startsWith(typed) ? 1 : 2].push(this.#choices[index]);
    });
    this.#matches = ranks.flat();
    this.#active = typed && this.#matches.length ? 0 : -1;
    this.#setOpen(true);
    this.#list.toStart();
  }

  protected override keyPressed(event: KeyboardEvent): void {
    if (isComposing(event)) return;
    const { pageSize } = this.#list;
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: pageSize, PageUp: -pageSize }[event.key];
    if (togglesDropDown(event)) this.#setOpen(!this.#wantsList);
    else if (step && this.#wantsList && this.#matches.length) this.#goTo(this.#active + step);
    else return;
    event.preventDefault();
  }

  #goTo(index: number): void {
    this.#active = clamp(index, 0, this.#matches.length - 1);
    this.setText(this.#matches[this.#active].text);
    this.control.select();
    this.#draw();
  }

  #setOpen(isOpen: boolean): void {
    const { popup } = this.setting;
    const anchor = this.#panel.parentElement ?? undefined;
    this.#wantsList = isOpen;
    if (!isOpen) popup.hide();
    else if (!popup.isOpen) popup.show(this.#panel, { anchor, matchWidth: true, manual: true });
    this.#draw();
  }

  #draw(): void {
    const { control } = this;
    const list = this.#list;
    const count = this.#matches.length;
    const isListed = this.#wantsList && count > 0;
    list.viewport.hidden = !count;
    list.pinned = this.#active;
    list.update(count);
    list.reveal(this.#active);
    // Rows are placed one by one, and so give the list no width of their own.
    const longest = this.#matches.slice(0, 500).reduce((most, { text }) => Math.max(most, text.length), 0);
    list.viewport.style.setProperty('--_letters', String(longest));
    this.#nothing.textContent = count ? '' : this.setting.text('noMatchingChoices');
    setAttribute(control, 'aria-expanded', isListed);
    setAttribute(control, 'aria-controls', isListed ? 'choices' : undefined);
    setAttribute(
      control,
      'aria-activedescendant',
      isListed && this.#active >= 0 ? `choice-${this.#active}` : undefined,
    );
  }

  #paint(element: HTMLElement, index: number): void {
    const choice = this.#matches[index];
    const states = `${index === this.#active ? ' active' : ''}${choice === this.#current ? ' selected' : ''}`;
    element.id = `choice-${index}`;
    setAttribute(element, 'part', `choice${states}`);
    setAttribute(element, 'aria-selected', index === this.#active);
    setAttribute(element, 'aria-posinset', index + 1);
    setAttribute(element, 'aria-setsize', this.#matches.length);
    writeHighlighted(element, choice.text, this.#words);
  }
}
