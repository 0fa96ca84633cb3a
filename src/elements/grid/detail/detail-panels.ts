import { containsFocus } from '../../../ui/contains-focus.js';
import { createPart, setStyle } from '../../../ui/dom.js';
import type { TemplateOutlet } from '../../../ui/templates/outlet.js';
import type { Template, TemplateSource } from '../../../ui/templates/template.js';
import { Templates } from '../../../ui/templates/templates.js';
import type { GridCore } from '../grid-core.js';
import { detailOf } from './detail-rows.js';
import type { Detail } from './open-records.js';

/** What a detail's template may read. */
export interface DetailContext<T = unknown> {
  readonly item: T;
}

const MOTION = { duration: 180, easing: 'ease-out' };

/** Content must be a child of the grid to show in it. These controllers cannot be taken off, so each grid gets them once. */
const templatesOfGrids = new WeakMap<Element, Templates>();

/** The box under one record, and the content in it. */
export class Panel<T> {
  readonly element = document.createElement('div');
  /** It takes the focus when its text is pressed, so that copying and keys are the browser's. */
  readonly content = createPart('detail-content', 'group');
  readonly outlet: TemplateOutlet<DetailContext<T>>;
  /** The user has been in it, and may have left something there that the record does not hold. */
  isVisited = false;
  /** What the content was last drawn for. */
  basis: readonly unknown[] = [];
  #motion?: Animation;

  constructor(outlet: TemplateOutlet<DetailContext<T>>) {
    const clip = document.createElement('div');
    this.outlet = outlet;
    this.element.className = 'detail-panel';
    this.element.appendChild(clip).appendChild(this.content).append(outlet.slot);
    // Tab skips all that such a slot shows, but moves about in it once the focus is inside.
    this.content.tabIndex = outlet.slot.tabIndex = -1;
  }

  get isMoving(): boolean {
    return this.#motion?.playState === 'running';
  }

  /** Unfolds or folds from wherever it is now. A fraction, unlike a height, follows content that is still arriving. */
  move(opens: boolean, finished?: () => void): void {
    const { element } = this;
    const whole = this.content.offsetHeight;
    const from = this.isMoving && whole ? element.offsetHeight / whole : Number(!opens);
    this.rest();
    element.inert = !opens;
    const gridTemplateRows = [`${from}fr`, `${Number(opens)}fr`];
    this.#motion = element.animate({ gridTemplateRows }, { ...MOTION, fill: opens ? 'none' : 'forwards' });
    this.#motion.onfinish = finished ?? null;
  }

  rest(): void {
    this.#motion?.cancel();
    this.element.inert = false;
  }

  /** Elements in new content draw a moment after they are mounted, and the rows below must not jump meanwhile. */
  holdHeight(height: number): void {
    const { style } = this.element;
    style.minHeight = `${height}px`;
    requestAnimationFrame(() => requestAnimationFrame(() => (style.minHeight = '')));
  }
}

/** Mounts the content of the details that are drawn, and lets go of the rest. */
export class DetailPanels<T> {
  readonly #core: GridCore<T>;
  readonly #templates: Templates;
  readonly #panels = new Map<Detail<T>, Panel<T>>();
  #draw?: (context: DetailContext<T>) => unknown;
  #edition = 0;

  constructor(core: GridCore<T>) {
    const { element, warn, fail } = core.host;
    this.#core = core;
    this.#templates = templatesOfGrids.get(element) ?? new Templates(element, { warn, error: fail });
    templatesOfGrids.set(element, this.#templates);
  }

  /** The one whose content has the focus. */
  get focused(): Detail<T> | undefined {
    return [...this.#panels].find(([, panel]) => panel.isVisited && containsFocus(panel.element))?.[0];
  }

  get(detail: Detail<T> | undefined): Panel<T> | undefined {
    return detail && this.#panels.get(detail);
  }

  /** Has all content drawn again. A mere repaint of the grid does not do that, since it follows every move in a detail. */
  invalidate(): void {
    this.#edition++;
  }

  ensure(detail: Detail<T>): Panel<T> {
    let panel = this.#panels.get(detail);
    if (panel) return panel;
    this.#panels.set(detail, (panel = new Panel(this.#templates.createOutlet<DetailContext<T>>())));
    // Less the rule under the row.
    if (detail.height) panel.holdHeight(detail.height - 1);
    return panel;
  }

  paint(detail: Detail<T>, item: T, source: TemplateSource<DetailContext<T>> | undefined): Panel<T> {
    const { model, surface } = this.#core;
    const { leads, viewportWidth } = surface.layout;
    const panel = this.ensure(detail);
    const start = leads.reduce((sum, { width }) => sum + width, 0);
    setStyle(panel.element, 'inset-inline-start', `${start}px`);
    setStyle(panel.element, 'width', `${viewportWidth - start}px`);

    const template = this.#resolve(source);
    // A record that is being edited changes with no new snapshot.
    const basis = [template, item, this.#edition, item === model.view.currentEditItem && {}];
    if (basis.every((input, at) => input === panel.basis[at])) return panel;
    panel.basis = basis;
    if (template) panel.outlet.show(template, { item }, detail);
    else panel.outlet.clear();
    return panel;
  }

  /** Drops those that are not drawn, unless the user has been in one that `isOpen`. */
  sweep(isOpen: (detail: Detail<T>) => boolean): void {
    if (!this.#panels.size) return;
    const drawn = new Set(this.#core.surface.rowViews.map(({ row }) => detailOf(row)));
    for (const [detail, panel] of this.#panels)
      if (!drawn.has(detail) && !panel.isMoving && !(panel.isVisited && isOpen(detail))) this.#drop(detail, panel);
  }

  dispose(): void {
    for (const [detail, panel] of this.#panels) this.#drop(detail, panel);
  }

  #drop(detail: Detail<T>, panel: Panel<T>): void {
    this.#panels.delete(detail);
    panel.outlet.clear();
  }

  /** Stands for whichever function is given, so that one made anew on each render does not remount its content. */
  readonly #relay = (context: DetailContext<T>): unknown => this.#draw?.(context);

  #resolve(source: TemplateSource<DetailContext<T>> | undefined): Template<DetailContext<T>> | undefined {
    if (typeof source !== 'function') return source ? this.#templates.resolve('detail', source) : undefined;
    this.#draw = source;
    return this.#templates.resolve('detail', this.#relay);
  }
}
