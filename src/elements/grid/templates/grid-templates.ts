import { Templates } from '../../../ui/templates/templates.js';
import type { Track } from '../columns/column-layout.js';
import type { CellEditContext } from '../columns/column-options.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import type { GridCore } from '../grid-core.js';
import type { MountedEditor, TemplatesPart } from '../grid-parts.js';
import type { CellTemplate, CellView } from '../paint/cell-view.js';
import type { TemplatePainter, TemplateSamples } from '../paint/paint-hooks.js';
import type { GridRow } from '../rows/row-model.js';
import { TemplateFitter } from './template-fitter.js';
import { asksToGrow, TemplateLookup, type FoundTemplate } from './template-lookup.js';
import { TemplatedCell } from './templated-cell.js';

/** The kind of row that each slot draws on. */
const ROW_KINDS: Readonly<Record<string, string>> = {
  cell: 'data',
  'row-header': 'data',
  'cell-edit': 'edited',
  'row-header-edit': 'edited',
  'column-header': 'header',
  'top-left': 'header',
  'column-footer': 'footer',
  'bottom-left': 'footer',
  'group-header': 'group',
  group: 'group',
  'new-cell': 'new',
};

/** Decides which template draws a cell, and which rows their content makes taller. */
export class GridTemplates<T> implements TemplatesPart<T>, TemplatePainter<T> {
  readonly #core: GridCore<T>;
  readonly #templates: Templates;
  readonly #lookup: TemplateLookup<T>;
  readonly #fitter: TemplateFitter<T>;
  readonly #growingKinds = new Set<string>();

  constructor(core: GridCore<T>) {
    const { host } = core;
    this.#core = core;
    this.#templates = new Templates(host.element, { warn: host.warn, error: host.fail });
    this.#lookup = new TemplateLookup(host, this.#templates);
    this.#fitter = new TemplateFitter(core, this.#templates, this.#lookup);
  }

  prepare(): readonly number[] {
    const lookup = this.#lookup;
    const { model } = this.#core;
    const kinds = this.#growingKinds;
    const noteGrowth = (slots: Partial<Record<string, FoundTemplate<T>>>): boolean => {
      const growing = Object.keys(slots).filter((name) => slots[name]?.grows);
      for (const name of growing) kinds.add(ROW_KINDS[name]);
      return growing.some((name) => name !== 'cell-edit');
    };
    lookup.forget();
    kinds.clear();
    const { ofGrid } = lookup;
    if (model.hasRowHeaders) noteGrowth(ofGrid);
    const ofFooters = model.footerRows.flatMap(({ templates }) => [...(templates?.values() ?? [])]);
    if (ofFooters.some(asksToGrow)) kinds.add('footer');
    // A column that rows are grouped by is often hidden.
    if (model.columns.all.some((column) => lookup.ofColumn(column)['group-header']?.grows)) kinds.add('group');
    return model.columns.visible.filter((column) => noteGrowth(lookup.ofColumn(column))).map(({ index }) => index);
  }

  growsRow(row: GridRow<T>): boolean {
    const kinds = this.#growingKinds;
    return kinds.has(row.kind) || (kinds.has('edited') && this.#isEdited(row));
  }

  templateFor(cell: CellView<T>, row: GridRow<T>, track: Track<T>): CellTemplate<T> | undefined {
    const found = this.#find(row, track);
    if (!found) return undefined;
    const templated =
      cell.template instanceof TemplatedCell ? cell.template : new TemplatedCell(this.#templates.createOutlet(), found);
    const { autoRowHeights } = this.#core.host.element;
    return templated.use(
      found,
      row.index >= 0 && (autoRowHeights || !!row.autoHeight || !!found.col?.options.wordWrap),
    );
  }

  basisOf(column: ResolvedColumn<T>): string {
    return this.#fitter.basisOf(column);
  }

  sample(column: ResolvedColumn<T>, itemIndexes: readonly number[]): TemplateSamples | undefined {
    return this.#fitter.sample(column, itemIndexes);
  }

  drawnWidth(column: ResolvedColumn<T>): number {
    return this.#fitter.drawnWidth(column);
  }

  mountEditor(context: CellEditContext<T>): MountedEditor<T> | undefined {
    const found = this.#lookup.ofColumn(context.col)['cell-edit'];
    if (!found) return undefined;
    const outlet = this.#templates.createOutlet();
    // The template of the moment serves the whole edit: another would drop the draft.
    const update = (next: CellEditContext<T>): void => outlet.show(found.template, next, outlet);
    update(context);
    return { slot: outlet.slot, grows: found.grows, update, dispose: () => outlet.clear() };
  }

  #isEdited({ item }: GridRow<T>): boolean {
    const { editing, model } = this.#core;
    const edited = editing?.editedItem;
    return item !== undefined && edited != null && model.view.keyOf(edited) === model.view.keyOf(item);
  }

  #find(row: GridRow<T>, { source, col }: Track<T>): FoundTemplate<T> | undefined {
    const lookup = this.#lookup;
    const { kind } = row;
    if (kind === 'data' && row.item === undefined) return undefined;
    if (source === 'row-header') {
      if (kind === 'data') return lookup.ofGrid[this.#isEdited(row) ? 'row-header-edit' : 'row-header'];
      return kind === 'header'
        ? lookup.ofGrid['top-left']
        : kind === 'footer'
          ? lookup.ofGrid['bottom-left']
          : undefined;
    }
    if (typeof source === 'string') return undefined;
    const slots = lookup.ofColumn(source);
    switch (kind) {
      case 'data':
        return slots.cell;
      case 'header':
        return slots['column-header'];
      case 'footer': {
        const own = row.templates?.get(col);
        return own === undefined
          ? slots['column-footer']
          : lookup.ofFooterCell(source, row.index - this.#core.model.rows.count, own);
      }
      case 'new':
        return slots['new-cell'];
      case 'group':
        return col ? slots.group : this.#groupHeader(row, source);
      default:
        return undefined;
    }
  }

  #groupHeader({ groupedBy }: GridRow<T>, first: ResolvedColumn<T>): FoundTemplate<T> | undefined {
    const { all } = this.#core.model.columns;
    const columns = groupedBy === undefined ? [first] : all.filter(({ binding }) => binding === groupedBy);
    return columns.map((column) => this.#lookup.ofColumn(column)['group-header']).find(Boolean);
  }
}
