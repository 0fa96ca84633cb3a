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
import type { ValueList } from './value-list.js';

/** The list is read again this long after the data has changed, so that a stream of changes leaves it legible. */
const RENEW_MS = 400;

/** The search box and the checklist. */
export class ValuesPane<T> {
  readonly #host: PaneHost;
  #field: FilterField<T>;
  readonly #stored: ValuesFilter;
  readonly #owner: FilterOwner | undefined;
  readonly #checklist: Checklist;
  #choice?: ValueChoice;
  #error?: Error;
  #query = '';
  #searching?: AbortController;
  /** Loading and searching, one after another. It is absent until the pane is first shown. */
  #work?: Promise<void>;
  /** The snapshot that the list was read from. */
  #seen?: object;
  #timer?: ReturnType<typeof setTimeout>;
  #isRenewing = false;

  constructor(host: PaneHost, field: FilterField<T>, stored: ValuesFilter, owner: FilterOwner | undefined) {
    this.#host = host;
    this.#field = field;
    this.#stored = stored;
    this.#owner = owner;
    this.#checklist = new Checklist(host);
    this.#checklist.element.addEventListener('keydown', (event) => this.#typeOn(event));
    // Rows must not move from under a pointer that is making for one.
    this.#checklist.element.addEventListener('pointermove', () => {
      clearTimeout(this.#timer);
      this.#timer = undefined;
      this.follow(this.#field);
    });
    host.signal.addEventListener('abort', () => {
      clearTimeout(this.#timer);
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

  /** Call when the column or its data may have changed. */
  follow(field: FilterField<T>): void {
    this.#field = field;
    if (!this.#seen || this.#seen === field.view.snapshot || this.#isRenewing || this.#host.signal.aborted) return;
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      this.#isRenewing = true;
      this.#work = this.#work?.then(async () => {
        await this.#attempt(() => this.#renew(), this.#host.signal);
        this.#isRenewing = false;
        this.follow(this.#field);
      });
    }, RENEW_MS);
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
      ${this.#renderHint()}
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

  /** It keeps its room after Select all is off, so that the list stays under the pointer. */
  #renderHint(): TemplateResult | typeof nothing {
    const { view } = this.#field;
    if (!view.snapshot.tree || view.filterMode !== 'branches') return nothing;
    const isIdle = !this.#choice?.excludes;
    if (isIdle && this.#choice?.words.length) return nothing;
    return html`<p class="hint ${isIdle ? 'idle' : ''}" role="note">
      <bdi>${this.#host.text('filterDropsBranches')}</bdi>
    </p>`;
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

  #readList(): Promise<ValueList> {
    const { text, signal } = this.#host;
    const words = { blanks: text('filterBlanks'), yes: text('filterYes'), no: text('filterNo') };
    this.#seen = this.#field.view.snapshot;
    return readValues(this.#field, words, { without: this.#owner, signal });
  }

  async #load(): Promise<void> {
    const { signal } = this.#host;
    // Drawing the panel is enough for one task, so a long list starts in the next.
    if (this.#field.view.snapshot.sourceItemCount > 50_000) await new Promise((next) => setTimeout(next));
    const list = await this.#readList();
    this.#choice = new ValueChoice(
      list,
      await runSliced(Ticks.read(list, this.#stored, this.#field.view.locale), signal),
    );
  }

  async #renew(): Promise<void> {
    const { signal } = this.#host;
    const { view } = this.#field;
    const old = this.#choice;
    // The grid shows the error, and the user's ticks wait for better data.
    if (view.error) return void (this.#seen = view.snapshot);
    if (!old) {
      await this.#load();
      return this.#choice && runSliced(this.#choice.search(searchWords(this.#query)), signal);
    }
    const list = await this.#readList();
    for (;;) {
      const [{ version }, { active }] = [old, this.#checklist];
      const choice = await runSliced(old.carriedTo(list, view.locale), signal);
      const row = await runSliced(old.rowIn(choice, active, view.locale), signal);
      // The user may have gone on meanwhile.
      if (version !== old.version || active !== this.#checklist.active) continue;
      choice.adds = old.adds;
      return this.#checklist.renew((this.#choice = choice), row);
    }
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
