import { css, html, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { check } from '../../../engine/data/check.js';
import { checkMarkupLater } from '../../../ui/markup-check.js';
import { emitListeners } from '../../../ui/quadrille-element.js';
import { findTemplates } from '../../../ui/templates/find-templates.js';
import type { TemplateSource } from '../../../ui/templates/template.js';
import type { GridCore } from '../grid-core.js';
import type { GridExtension } from '../grid-extension.js';
import { coreOf, GridFeature } from '../grid-feature.js';
import { DetailExtension } from './detail-extension.js';
import type { DetailContext } from './detail-panels.js';
import { detailState } from './detail-state.js';
import { MAX_OPEN, OpenRecords, type Detail } from './open-records.js';

export interface DetailToggleDetail<T = unknown> {
  readonly item: T;
}

/**
 * Shows a template under the records of the grid that it stands in.
 *
 * @tag qd-grid-detail
 * @slot - The `<template>`, which reads the record as `item`.
 * @fires {CustomEvent<DetailToggleDetail>} qd-detail-opening - A record's detail is about to open. Cancelable.
 * @fires {CustomEvent<DetailToggleDetail>} qd-detail-opened - It has opened.
 * @fires {CustomEvent<DetailToggleDetail>} qd-detail-closing - A record's detail is about to close. Cancelable.
 * @fires {CustomEvent<DetailToggleDetail>} qd-detail-closed - It has closed.
 * @csspart detail - On the grid: the row that holds a detail.
 * @csspart detail-content - On the grid: the box around the template's content.
 * @csspart detail-lead - On the grid: the cell that holds a toggle.
 * @csspart detail-toggle - On the grid: the button that opens and closes a detail. Also `open`.
 */
export class GridDetail<T = unknown> extends GridFeature<T> {
  static override styles = css`
    :host {
      display: none;
    }
  `;

  /** What to show under a record, in place of the `<template>` child. */
  @property() template?: TemplateSource<DetailContext<T>> | null;

  /** Which records have a detail: a function, or the binding of a field that is not false, 0, blank or an empty list. */
  @property({ attribute: 'has-detail' }) hasDetail?: string | ((item: T) => unknown) | null;

  /** Opening a detail closes the one that was open. */
  @property({ type: Boolean }) single = false;

  /** Details unfold and fold, unless the user prefers reduced motion. */
  @property({ type: Boolean }) animated = false;

  readonly #open = new OpenRecords<T>();
  #extension?: DetailExtension<T>;
  #connection?: AbortController;

  /** The records whose details are open, in the order of opening, also those that a filter or a collapsed row hides. */
  get openItems(): T[] {
    this.#synced();
    return this.#openDetails.flatMap(({ item }) => (item !== undefined && this.#has(item) ? [item] : []));
  }

  isOpen(item: T): boolean {
    this.#synced();
    return this.#isOpen(item);
  }

  /** Opens a record's detail, and tells whether it is open. It is not if the record has none, or a listener cancels. */
  open(item: T): boolean {
    const extension = this.#required(item);
    if (!this.#isOpen(item)) this.#toggle(extension, item);
    return this.#isOpen(item);
  }

  /** Closes a record's detail, and tells whether it is closed. */
  close(item: T): boolean {
    const extension = this.#required(item);
    if (this.#isOpen(item)) this.#toggle(extension, item);
    return !this.#isOpen(item);
  }

  /** Tells whether the detail is open afterwards. */
  toggle(item: T): boolean {
    this.#toggle(this.#required(item), item);
    return this.#isOpen(item);
  }

  /** Opens the details of all the records that the filters and the page leave. It refuses more than 10,000. */
  openAll(): void {
    const extension = this.#required({});
    if (this.single) throw new Error('openAll() cannot be used with single, which allows one open detail.');
    const { snapshot } = extension.core.finish().model;
    const closed: [item: T, itemIndex: number][] = [];
    for (let index = 0; index < snapshot.itemCount; index++) {
      const item = snapshot.itemAt(index);
      if (item !== undefined && !this.#isOpen(item) && this.#has(item)) this.#checkRoom(closed.push([item, index]));
    }
    const allowed = closed.filter(([item]) => this.onDetailOpening({ item }));
    for (const [item, index] of allowed) this.#add(extension, item, index);
    extension.rearrange();
    for (const [item] of allowed) this.onDetailOpened({ item });
  }

  closeAll(): void {
    const extension = this.#synced();
    if (extension) this.#close(extension, this.#openDetails, false);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#connection = new AbortController();
    emitListeners.add(this.#confine);
    checkMarkupLater(() => {
      if (!this.core) this.warn('It does nothing outside a <qd-grid>.');
      else if (!this.#template) this.warn('It has nothing to show. Give it a <template> child, or set its template.');
    }, this.#connection.signal);
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    emitListeners.delete(this.#confine);
  }

  /** Raises `qd-detail-opening`, and tells whether it went uncancelled. */
  protected onDetailOpening(detail: DetailToggleDetail<T>): boolean {
    return this.emit('qd-detail-opening', detail);
  }

  /** Raises `qd-detail-opened`. */
  protected onDetailOpened(detail: DetailToggleDetail<T>): void {
    this.emit('qd-detail-opened', detail);
  }

  /** Raises `qd-detail-closing`, and tells whether it went uncancelled. */
  protected onDetailClosing(detail: DetailToggleDetail<T>): boolean {
    return this.emit('qd-detail-closing', detail);
  }

  /** Raises `qd-detail-closed`. */
  protected onDetailClosed(detail: DetailToggleDetail<T>): void {
    this.emit('qd-detail-closed', detail);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const extension = changed.has('single') && this.single && this.#open.size > 1 && this.#synced();
    if (extension) this.#close(extension, this.#openDetails.slice(0, -1), false);
  }

  protected override render(): TemplateResult {
    const changed = (): void => this.core?.model.invalidate();
    return html`<slot @slotchange=${changed}></slot><slot name="detail" @slotchange=${changed}></slot>`;
  }

  /** @internal */
  protected createExtension(core: GridCore<T>): GridExtension<T> {
    const extension: DetailExtension<T> = new DetailExtension(core, {
      open: this.#open,
      state: detailState(this.#open, () => this.single),
      template: () => this.#template,
      has: (item) => this.#has(item),
      isOpen: (item) => this.#isOpen(item),
      toggle: (item, itemIndex) => {
        try {
          return this.#toggle(extension, item, itemIndex);
        } catch (error) {
          core.host.notify(error);
          return false;
        }
      },
    });
    return (this.#extension = extension);
  }

  get #template(): TemplateSource<DetailContext<T>> | undefined {
    const children = findTemplates(this);
    return this.template || (children.get('') ?? children.get('detail'));
  }

  get #openDetails(): Detail<T>[] {
    return this.#open.all.filter(({ isClosing }) => !isClosing);
  }

  get #moves(): boolean {
    return this.animated && !matchMedia('(prefers-reduced-motion: reduce)').matches;
  }

  readonly #confine = (type: string): void => this.#extension?.input.confine(type);

  /** A grid finds its children when it is next brought up to date. */
  #synced(): DetailExtension<T> | undefined {
    const parent = this.parentElement && coreOf<T>(this.parentElement);
    if (parent && parent !== this.core) parent.model.invalidate();
    (parent ?? this.core)?.sync();
    return this.core && this.#extension;
  }

  #required(item: unknown): DetailExtension<T> {
    const extension = this.#synced();
    if (!extension) throw new Error('<qd-grid-detail> must stand in a <qd-grid> to open or close a detail.');
    // A row's number is the likely mistake, but the records of a plain list are numbers too.
    const isRecord = typeof item === 'object' ? !!item : typeof item === typeof extension.core.model.snapshot.itemAt(0);
    check(isRecord && item !== undefined, 'What a detail is for', 'a record', item);
    return extension;
  }

  #detailFor(item: T): Detail<T> | undefined {
    return this.core && this.#open.get(this.core.model.view.keyOf(item));
  }

  #isOpen(item: T): boolean {
    return this.#open.size > 0 && this.#detailFor(item)?.isClosing === false && this.#has(item);
  }

  #has(item: T): boolean {
    const { hasDetail, core } = this;
    try {
      if (typeof hasDetail === 'function') return !!hasDetail(item);
      const value = hasDetail ? core?.model.view.getValue(item, hasDetail) : true;
      if (hasDetail && value === undefined && !core?.model.view.getField(hasDetail))
        this.warn(`has-detail="${hasDetail}" is no field of the data.`);
      return Array.isArray(value) ? value.length > 0 : !!value;
    } catch (error) {
      core?.host.fail(error);
      return false;
    }
  }

  #checkRoom(count: number): void {
    if (this.#open.size + count > MAX_OPEN)
      throw new RangeError(
        `At most ${MAX_OPEN.toLocaleString('en')} details can be open. Filter the rows, or close some.`,
      );
  }

  /** Tells whether anything changed. */
  #toggle(extension: DetailExtension<T>, item: T, itemIndex?: number): boolean {
    const known = this.#detailFor(item);
    if (known && this.#isOpen(item)) return this.#close(extension, [known], this.#moves);
    if (!this.#has(item)) return false;
    this.#checkRoom(1);
    if (!this.onDetailOpening({ item })) return false;
    if (this.single && !this.#close(extension, this.#openDetails, this.#moves)) return false;
    const detail = this.#add(extension, item, itemIndex);
    if (this.#moves) extension.panels.ensure(detail).move(true);
    extension.rearrange();
    this.onDetailOpened({ item });
    return true;
  }

  #add({ core, panels }: DetailExtension<T>, item: T, itemIndex = -1): Detail<T> {
    const { view } = core.model;
    const { snapshot } = view;
    // A listener may have changed the rows.
    const detail = this.#open.add(view, item, snapshot.itemAt(itemIndex) === item ? itemIndex : snapshot.indexOf(item));
    if (!this.#moves) panels.get(detail)?.rest();
    return detail;
  }

  /** Tells whether all have closed. */
  #close(extension: DetailExtension<T>, details: readonly Detail<T>[], moves: boolean): boolean {
    const allowed = details.filter(({ item }) => item === undefined || this.onDetailClosing({ item }));
    extension.leave(allowed);
    for (const detail of allowed) {
      const panel = extension.panels.get(detail);
      if (moves && panel?.element.isConnected) {
        detail.isClosing = true;
        panel.move(false, () => {
          if (detail.isClosing) this.#open.delete(detail);
          extension.rearrange();
        });
      } else this.#open.delete(detail);
    }
    extension.rearrange();
    for (const { item } of allowed) if (item !== undefined) this.onDetailClosed({ item });
    return allowed.length === details.length;
  }
}
