import type { Template } from '../../../ui/templates/template.js';
import type { TemplateOutlet } from '../../../ui/templates/outlet.js';
import type { Templates } from '../../../ui/templates/templates.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import type { GridCore } from '../grid-core.js';
import type { TemplateSamples } from '../paint/paint-hooks.js';
import type { GridRow } from '../rows/row-model.js';
import type { TemplateLookup } from './template-lookup.js';

/** Lets columns be as wide as their templated content. */
export class TemplateFitter<T> {
  readonly #core: GridCore<T>;
  readonly #templates: Templates;
  readonly #lookup: TemplateLookup<T>;
  readonly #sampled = new Set<string>();

  constructor(core: GridCore<T>, templates: Templates, lookup: TemplateLookup<T>) {
    this.#core = core;
    this.#templates = templates;
    this.#lookup = lookup;
  }

  basisOf(column: ResolvedColumn<T>): string {
    const { cell, 'column-header': header } = this.#lookup.ofColumn(column);
    return cell || header ? `${cell?.origin} ${header?.origin}` : '';
  }

  sample(col: ResolvedColumn<T>, itemIndexes: readonly number[]): TemplateSamples | undefined {
    const { model } = this.#core;
    const { cell, 'column-header': header } = this.#lookup.ofColumn(col);
    if (!cell && !header) return undefined;
    const outlets: TemplateOutlet<object>[] = [];
    const mount = (template: Template<object>, row: GridRow<T>, value: unknown, text: string): Node => {
      const outlet = this.#templates.createOutlet();
      outlets.push(outlet);
      outlet.show(template, { row, col, item: row.item, value, text }, row.key);
      return outlet.slot;
    };
    const cells = itemIndexes.flatMap((itemIndex) => {
      const item = model.snapshot.itemAt(itemIndex);
      const index = model.rows.rowOfItem(itemIndex);
      if (!cell || index < 0 || item === undefined) return [];
      try {
        return mount(cell.template, model.rowAt(index), col.getValue(item), col.getText(item));
      } catch {
        return []; // The cell reports this when it is drawn.
      }
    });
    if (!this.#sampled.size) requestAnimationFrame(() => this.#widen());
    this.#sampled.add(col.name);
    return {
      header: header && model.firstRow < 0 ? mount(header.template, model.rowAt(-1), undefined, col.header) : undefined,
      cells,
      dispose: () => outlets.forEach((outlet) => outlet.clear()),
    };
  }

  drawnWidth(column: ResolvedColumn<T>): number {
    const elements = this.#core.surface.rowViews.flatMap((view) => {
      const cell = view.cellAt(column.index);
      return cell?.template && cell.track?.span === 1 ? cell.element : [];
    });
    for (const element of elements) element.toggleAttribute('data-measured', true);
    const width = Math.max(0, ...elements.map((element) => element.offsetWidth + 1));
    for (const element of elements) element.toggleAttribute('data-measured', false);
    return width;
  }

  /** Custom elements and frameworks draw a moment after they are mounted, too late for the samples. */
  #widen(): void {
    const { model, surface } = this.#core;
    const columns = model.columns.visible.filter(({ name }) => this.#sampled.has(name));
    this.#sampled.clear();
    if (surface.isShown && surface.fitter.widen(columns)) this.#core.refresh();
  }
}
