import { html, type PropertyValues, type TemplateResult } from 'lit';
import type { View } from '../../engine/data/view.js';
import { isSameList, listOfValues, parseValues } from '../../engine/items/item-values.js';
import { NO_NODE } from '../../engine/tree/hierarchy.js';
import type { PickMode, Picks } from '../../engine/tree/picks.js';
import { DataBinding } from '../../ui/data-binding.js';
import type { Problem } from '../../ui/form/form-control.js';
import type { Entries } from '../../ui/form/late-entries.js';
import { CurrentItemLink } from '../../ui/list/current-item-link.js';
import { takesEnclosingData } from '../../ui/list/enclosing-data.js';
import { Templates } from '../../ui/templates/templates.js';
import { treeTexts } from '../../ui/texts/tree.js';
import { TreeKeyboard } from './input/keyboard.js';
import { MoveKeys } from './input/move-keys.js';
import { listenToPointer } from './input/pointer.js';
import { TreeDrag } from './input/tree-drag.js';
import { Mover } from './mover.js';
import { renderStatus } from './paint/tree-status.js';
import { Renamer } from './renamer.js';
import { TreeActions } from './tree-actions.js';
import { TreeCore } from './tree-core.js';
import { TreeSettings } from './tree-settings.js';
import { PostedValues } from './tree-value.js';

/** Joins a tree's parts to the element's life cycle, and its picks to the form. */
export abstract class TreeControl<T> extends TreeSettings<T> {
  readonly #text = this.translator(treeTexts);
  readonly #binding: DataBinding<T> = new DataBinding(this, {
    locale: () => this.locale,
    warn: (message) => this.warn(message),
    error: (error) => this.onError(error),
    inherits: () => takesEnclosingData(this),
  });

  /** @internal */
  protected readonly core: TreeCore<T> = new TreeCore<T>({
    element: this,
    events: this.events,
    templates: new Templates(this, { warn: (message) => this.warn(message), error: (error) => this.onError(error) }),
    view: () => this.view,
    locale: () => this.locale,
    isDisabled: () => this.isDisabled,
    isMutable: () => this.isMutable,
    text: this.#text,
    announce: (text) => this.#announce(text),
    warn: (message) => this.warn(message),
    error: (error) => this.onError(error),
    edit: (picks) => this.#edit(picks),
    settled: () => this.#settled(),
  });
  /** @internal */
  protected readonly mover = new Mover(this.core);
  /** @internal */
  protected readonly renamer = new Renamer(this.core);
  readonly #actions = new TreeActions(this.core);
  readonly #moveKeys = new MoveKeys(this.mover);
  readonly #drag = new TreeDrag(this.mover, this.#actions);
  readonly #posted = new PostedValues();
  readonly #link = new CurrentItemLink<T>(this, {
    view: () => (this.independent || this.multiple || this.checkboxes ? undefined : this.view),
    chosen: () => (this.isEmpty ? null : this.#chosenRoot),
    hasChoice: () => !this.isEmpty,
    isBusy: () => this.view.status === 'updating',
    follow: (item) => {
      if (item === null || item !== this.#chosenRoot) this.selectedItem = item;
    },
  });
  readonly #announcer = document.createElement('div');
  /** What the model's values were last taken from. */
  #given?: { readonly value: unknown; readonly mode: PickMode };
  /** The user's change, on its way through the form control. */
  #edited?: { readonly value: unknown; readonly picks: Picks<T> };
  #reported?: string;

  constructor() {
    super();
    new TreeKeyboard(this.core, this.#actions, this.renamer, this.#moveKeys);
    listenToPointer(this.core, this.#actions, this.renamer, this.#drag);
    this.#announcer.className = 'unseen';
    this.#announcer.setAttribute('aria-live', 'polite');
  }

  /** The view that holds the roots. */
  get view(): View<T> {
    return this.#binding.view;
  }

  /** The selected value or `null`; with `multiple` or `checkboxes`, the array of them. Setting it raises no event. */
  override get value(): unknown {
    const given = super.value;
    const mode = this.checkboxes ? 'checkboxes' : this.multiple ? 'multiple' : 'single';
    if (this.#edited && Object.is(given, this.#edited.value)) {
      // Values need not be unique, so the model is told the very records.
      this.core.model.setPicks(this.#edited.picks);
      this.#given = { value: given, mode };
      this.#edited = undefined;
    } else if (!Object.is(given, this.#given?.value) || mode !== this.#given?.mode) {
      this.#given = { value: given, mode };
      // Frameworks set the property for what is written as an attribute.
      const isList =
        mode !== 'single' && typeof given === 'string' && !this.core.model.hierarchy.values.includes(given);
      const values = isList ? parseValues(given) : listOfValues(given);
      this.core.model.assign(mode === 'single' ? values.slice(0, 1) : values, mode);
    }
    const { values } = this.core.model;
    return mode === 'single' ? (values[0] ?? null) : values;
  }

  override set value(value: unknown) {
    super.value = value;
    // The same value may be given again after fresh data has led away from it.
    this.#given = undefined;
    this.requestUpdate();
  }

  abstract selectedItem: T | null | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    this.core.model.pause(false);
    this.#drag.connect();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#drag.disconnect();
    this.#moveKeys.release();
    this.core.model.pause(true);
    this.core.list.release();
  }

  protected override get control(): HTMLElement {
    return this.core.list.viewport;
  }

  protected override get isEmpty(): boolean {
    return !listOfValues(this.value).length;
  }

  protected override get formValue(): string | Entries {
    const { value } = this;
    const { texts } = this.#postedValues;
    return Array.isArray(value) ? texts : String(texts[0] ?? '');
  }

  protected override get formState(): string {
    return this.#postedValues.state;
  }

  protected override restoreState(state: string): void {
    this.value = parseValues(state);
  }

  protected override toValue(given: unknown): unknown {
    if (given instanceof Set) return Object.freeze([...given]);
    // A copy, so that a later change to the caller's array goes unseen.
    return Array.isArray(given) && !Object.isFrozen(given) ? Object.freeze(given.slice()) : (given ?? null);
  }

  protected override isSameValue(a: unknown, b: unknown): boolean {
    return isSameList(listOfValues(a), listOfValues(b));
  }

  protected override valueAssigned(_given: unknown, isSame: boolean): void {
    if (!isSame) this.valueReset();
  }

  protected override valueReset(): void {
    this.#link.move();
  }

  protected override findProblem(): Problem | undefined {
    return this.required && this.isEmpty ? { flag: 'valueMissing', message: this.#text('chooseItem') } : undefined;
  }

  protected override submitsOnEnter(): boolean {
    return false;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (!this.hasUpdated) this.upgradeProperties('selectedItem', 'selectedItems', 'checkedItems');
    this.#binding.update(changed);
    this.core.inputs.sync();
    void this.value;
    this.#link.update();
    if (changed.has('defaultValue') && this.hasUpdated) this.#link.move();
  }

  protected override renderControl(): TemplateResult {
    const status = renderStatus(this.core, this.message('loading'));
    return html`<div class="frame" part="frame">${this.core.list.viewport}${status}</div>
      ${this.#announcer}`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const { error } = this.core;
    if (error && error.message !== this.#reported) this.onError(error);
    this.#reported = error?.message;
    this.renamer.check();
    this.core.draw();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await Promise.all([this.mover.done, this.#actions.done]);
    return this.#settled();
  }

  /** Where the view holds only the roots, a selected record is current through its root. Undefined until that is known. */
  get #chosenRoot(): T | undefined {
    const { picks, roots, isAssigning } = this.core.model;
    if (isAssigning || roots !== this.view.snapshot || !picks.nodes.length) return undefined;
    const { parents, items } = picks.hierarchy;
    let [node] = picks.nodes;
    const { snapshot } = this.view;
    while (parents[node] !== NO_NODE && !(snapshot.tree && snapshot.indexOf(items[node]) >= 0)) node = parents[node];
    return items[node];
  }

  get #postedValues(): ReturnType<PostedValues['of']> {
    const { values, hierarchy } = this.core.model;
    return this.#posted.of(values, hierarchy);
  }

  async #settled(): Promise<boolean> {
    const { model } = this.core;
    do {
      await this.#binding.settled(() => super.getUpdateComplete());
      await model.settled();
    } while (this.isUpdatePending);
    return true;
  }

  #edit(picks: Picks<T>): void {
    const value = picks.mode === 'single' ? (picks.values[0] ?? null) : picks.values;
    this.#edited = { value, picks };
    this.edit(value);
    this.#link.move();
    this.commit();
  }

  #announce(text: string): void {
    // A new node is read out even where the words are the same as before.
    this.#announcer.replaceChildren(Object.assign(document.createElement('div'), { textContent: text }));
  }
}
