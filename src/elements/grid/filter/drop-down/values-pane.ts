import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { FilterOwner } from '../../../../engine/data/query.js';
import { asError } from '../../../../engine/data/runner.js';
import { runSliced } from '../../../../engine/tasks/task.js';
import { searchWords } from '../../../../engine/values/search-text.js';
import { icon } from '../../../../ui/icon-template.js';
import { SEARCH } from '../../../../ui/icons.js';
import { isComposing } from '../../../../ui/keys.js';
import type { FilterField } from '../filter-field.js';
import { Checklist } from './checklist.js';
import type { PaneHost } from './pane-host.js';
import { readValues } from './read-values.js';
import { Ticks, type ValuesFilter } from './ticks.js';
import { ValueChoice } from './value-choice.js';

/** The search box and the checklist. */
export class ValuesPane<T> {
  readonly #host: PaneHost;
  readonly #field: FilterField<T>;
  readonly #stored: ValuesFilter;
  readonly #owner: FilterOwner | undefined;
  readonly #checklist: Checklist;
  #choice?: ValueChoice;
  #error?: Error;
  #query = '';
  #searching?: AbortController;
  /** Loading and searching, one after another. It is absent until the pane is first shown. */
  #work?: Promise<void>;

  constructor(host: PaneHost, field: FilterField<T>, stored: ValuesFilter, owner: FilterOwner | undefined) {
    this.#host = host;
    this.#field = field;
    this.#stored = stored;
    this.#owner = owner;
    this.#checklist = new Checklist(host);
    this.#checklist.element.addEventListener('keydown', (event) => this.#typeOn(event));
    host.signal.addEventListener('abort', () => {
      this.#searching?.abort();
      this.#checklist.release();
    });
  }

  get isInUse(): boolean {
    const choice = this.#choice;
    if (choice) return choice.coverage !== true ? choice.list.length > 0 : choice.words.length > 0;
    return !!(this.#stored.include ?? this.#stored.exclude);
  }

  get isEmpty(): boolean {
    return !!this.#choice?.isEmpty;
  }

  /** What has been chosen, once any search has ended. Undefined where that is nothing. */
  async read(): Promise<ValuesFilter | undefined> {
    if (this.#query) await this.#work;
    if (!this.#choice) return this.#stored;
    return this.isEmpty ? undefined : runSliced(this.#choice.toFilter(), this.#host.signal);
  }

  /** Call after each drawing in which the pane is shown. */
  drawn(): void {
    this.#work ??= this.#attempt(() => this.#load(), this.#host.signal);
    const { element } = this.#checklist;
    const choice = this.#choice;
    element.hidden = !choice?.length;
    if (choice) element.parentElement?.style.setProperty('--_rows', String(choice.list.length));
    this.#checklist.show(choice);
  }

  render(): TemplateResult {
    const { text } = this.#host;
    const choice = this.#choice;
    const isSearch = !!choice?.words.length;
    const coverage = choice?.coverage ?? false;
    return html`
      <div class="search">
        ${icon(SEARCH)}
        <input
          class="box first"
          part="search"
          type="search"
          autocomplete="off"
          spellcheck="false"
          enterkeyhint="done"
          aria-controls="values"
          aria-label=${text('filterSearch')}
          placeholder=${text('filterSearch')}
          @input=${this.#search}
          @keydown=${this.#leaveSearch}
        />
      </div>
      ${this.#checkbox(isSearch ? 'filterSelectMatches' : 'filterSelectAll', coverage, () => choice?.tickAll(coverage !== true))}
      <div class="list">
        ${this.#checklist.element}
        <div class=${choice?.length ? 'unseen' : this.#error ? 'note error' : 'note'} role="status">
          <bdi>${this.#status}</bdi>
        </div>
      </div>
      ${choice && isSearch ? this.#checkbox('filterAddToSelection', choice.adds, () => (choice.adds = !choice.adds)) : nothing}
    `;
  }

  get #status(): string {
    const { text } = this.#host;
    const choice = this.#choice;
    if (!choice) return this.#error?.message ?? text('filterLoading');
    if (!choice.length) return text(choice.list.length ? 'filterNoMatches' : 'filterNoValues');
    if (choice.isEmpty) return text('filterSelectOne');
    return choice.words.length ? text('filterMatches', { count: choice.length }) : '';
  }

  #checkbox(label: Parameters<PaneHost['text']>[0], state: boolean | 'mixed', toggle: () => unknown): TemplateResult {
    const isOff = !this.#choice?.length;
    const changed = (): void => {
      toggle();
      this.#host.redraw();
    };
    return html`<label class="row option ${isOff ? 'disabled' : ''}">
      <input
        type="checkbox"
        .checked=${live(state === true)}
        .indeterminate=${live(state === 'mixed')}
        ?disabled=${isOff}
        @change=${changed}
      />
      <span class="check ${state === 'mixed' ? state : state ? 'checked' : ''}"></span>
      <span class="row-text">${this.#host.text(label)}</span>
    </label>`;
  }

  async #load(): Promise<void> {
    const { text, signal } = this.#host;
    const words = { blanks: text('filterBlanks'), yes: text('filterYes'), no: text('filterNo') };
    // Drawing the panel is enough for one task, so a long list starts in the next.
    if (this.#field.view.snapshot.sourceItemCount > 50_000) await new Promise((next) => setTimeout(next));
    const list = await readValues(this.#field, words, { without: this.#owner, signal });
    this.#choice = new ValueChoice(
      list,
      await runSliced(Ticks.read(list, this.#stored, this.#field.view.locale), signal),
    );
  }

  async #attempt(work: () => Promise<void>, signal: AbortSignal): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (signal.aborted) return;
      this.#choice = undefined;
      this.#host.fail((this.#error = asError(error)));
    }
    this.#host.redraw();
  }

  readonly #search = ({ target }: Event): void => {
    if (!(target instanceof HTMLInputElement)) return;
    const words = searchWords((this.#query = target.value));
    this.#searching?.abort();
    const { signal } = (this.#searching = new AbortController());
    const find = async (): Promise<void> => {
      if (this.#choice) await runSliced(this.#choice.search(words), signal);
      this.#checklist.toStart();
    };
    this.#work = this.#work?.then(() => this.#attempt(find, signal));
  };

  readonly #leaveSearch = (event: KeyboardEvent): void => {
    if (event.key !== 'ArrowDown' || event.altKey || isComposing(event)) return;
    event.preventDefault();
    this.#checklist.element.focus();
  };

  /** A letter typed on the list goes to the search box, which takes the focus before the letter arrives. */
  #typeOn({ key, ctrlKey, metaKey, currentTarget }: KeyboardEvent): void {
    if (!/^(\S|Backspace|Dead|Process)$/u.test(key) || ctrlKey || metaKey || !(currentTarget instanceof Element))
      return;
    currentTarget.closest('.pane')?.querySelector('input')?.focus();
  }
}
