import { format } from '../../../engine/format/format.js';
import type { Track } from '../columns/column-layout.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import type { CellDraft, Cleanup, GridExtension, GridHit } from '../grid-extension.js';
import type { GridModel } from '../grid-model.js';
import type { GridRow } from '../rows/row-model.js';
import type { GridSelection } from '../selection/grid-selection.js';
import type { CellTemplate, CellView } from './cell-view.js';
import type { TextMetrics } from './column-fitter.js';
import { canSort, checkboxContent, headerContent } from './header-content.js';

export function areaOf<T>(row: GridRow<T>, { source }: Track<T>): GridHit<T>['area'] {
  if (typeof source !== 'string') return row.index < 0 ? 'column-header' : 'cell';
  return source !== 'row-header' && source !== 'checkbox' ? 'lead' : row.index < 0 ? 'corner' : source;
}

const paints = <T>(extension: GridExtension<T>, row: GridRow<T>, { source }: Track<T>): boolean =>
  !!extension.paintCell && (extension.paintsCell?.(row, typeof source === 'string' ? undefined : source) ?? true);

/** Decides what one cell shows. Plain cells allocate next to nothing here, since this runs for each on every scroll. */
export class CellPainter<T> {
  metrics: TextMetrics = { padding: 0, digit: 0 };
  readonly #model: GridModel<T>;
  readonly #selection: GridSelection<T>;

  constructor(model: GridModel<T>, selection: GridSelection<T>) {
    this.#model = model;
    this.#selection = selection;
  }

  paint(cell: CellView<T>, row: GridRow<T>, track: Track<T>): void {
    const { host, extensions, hooks } = this.#model;
    this.cleanUp(cell.cleanups);
    if (cell.isExposed) hooks.formatter?.undo(cell, true);
    try {
      let isExtended = false;
      for (const extension of extensions.all) isExtended ||= paints(extension, row, track);
      this.#paint(cell, row, track, isExtended);
    } catch (error) {
      cell.setText(host.message('cellError'));
      cell.setContent(undefined);
      this.#setTemplate(cell, undefined);
      const look = track.frozen ? 'cell error frozen' : 'cell error';
      cell.setNames(look, look);
      host.fail(error);
    }
  }

  /** Lets go of all that a cell holds, as it is about to be dropped. */
  drop(cell: CellView<T>): void {
    if (cell.isExposed) this.#model.hooks.formatter?.undo(cell, false);
    this.cleanUp(cell.cleanups);
    this.#setTemplate(cell, undefined);
  }

  cleanUp(cleanups: Cleanup[]): void {
    while (cleanups.length) {
      try {
        cleanups.pop()?.();
      } catch (error) {
        this.#model.host.fail(error);
      }
    }
  }

  #setTemplate(cell: CellView<T>, template: CellTemplate<T> | undefined): void {
    const before = cell.template;
    cell.template = template;
    if (before !== template) before?.dispose();
  }

  #paint(cell: CellView<T>, row: GridRow<T>, track: Track<T>, isExtended: boolean): void {
    const { source, col } = track;
    const { item } = row;
    const { host, extensions, view, snapshot, hooks } = this.#model;
    const selection = this.#selection;
    const { cursor, rules } = selection;
    const area = areaOf(row, track);
    let look: string = area === 'checkbox' ? 'checkbox-cell' : area;
    let names = '';
    let text = '';
    let value: unknown;
    let content: Node[] | undefined;
    const template = hooks.templates?.templateFor(cell, row, track);
    this.#setTemplate(cell, template);

    if (source === 'checkbox') {
      if (row.kind === 'data') content = checkboxContent(cell, selection.has(row), host.message('selectRow'));
      else if (row.kind === 'header' && rules.adds)
        content = checkboxContent(cell, selection.allSelected, host.message('selectAll'));
    } else if (source === 'row-header') {
      if (row.itemIndex !== undefined) text = format(snapshot.pageStart + row.itemIndex + 1, undefined, host.locale());
      else if (row.kind === 'header') text = host.message('rowNumber');
    } else if (typeof source !== 'string') {
      const { options, align } = source;
      if (align) look += ` align-${align}`;
      if (row.kind === 'header') {
        text = source.header;
        content = headerContent(cell, source, view.sortDescriptions, host, template?.slot);
        look += this.#sortState(source);
        names = options.headerClass ?? '';
      } else if (row.kind === 'data' && item !== undefined) {
        const { cellClass } = options;
        value = source.getValue(item);
        text = source.getText(item, value);
        if (options.wordWrap) look += ' wrap';
        names =
          (typeof cellClass === 'function' ? cellClass({ row, col: source, item, value, text }) : cellClass) || '';
      }
      if (area === 'cell') {
        const isSelected = selection.has(row, col);
        cell.setSelected(rules.selects && (isSelected || !rules.wholeRows) ? isSelected : undefined);
        if (isSelected) look += ' selected';
        const hasCursor = row.index === cursor.row && cursor.col >= col && cursor.col < col + track.span;
        if (hasCursor && cursor.isPlaced && rules.selects && !rules.wholeRows) look += ' active';
      }
    }
    if (template) content ??= [template.slot];
    else if (area === 'cell' && typeof source !== 'string' && hooks.isAwaited?.(source)) content = [];
    if (track.frozen) look += track.isFrozenEdge ? ' frozen frozen-edge' : ' frozen';
    if (track.insets) look += ' frozen-end';
    if (track.look) look += track.look;

    let isTick = !content && typeof value === 'boolean' && typeof source !== 'string' && source.shownType === 'boolean';
    if (isExtended) {
      const column = typeof source === 'string' ? undefined : source;
      const draft: CellDraft<T> = {
        area,
        lead: area === 'lead' ? String(source) : undefined,
        element: cell.element,
        row,
        col: column,
        value,
        text,
        parts: [],
        content: content ?? [cell.text],
      };
      for (const extension of extensions.all) {
        const cleanup = paints(extension, row, track) && extension.paintCell?.(draft);
        if (cleanup) cell.cleanups.push(cleanup);
      }
      isTick &&= draft.text === text && draft.content.includes(cell.text);
      ({ value, text, content } = draft);
      names = [names, ...draft.parts].join(' ').trim();
    }
    if (isTick) look += value ? ' tick' : ' no-tick';
    cell.setText(text);
    cell.setContent(content);
    template?.show(row, value, text);
    // Each element that clips makes every frame dearer, so plain text that is sure to fit is left unclipped.
    const { digit, padding } = this.metrics;
    const widest = isTick ? digit : text.length * digit * (typeof value === 'number' ? 1 : 2);
    const fits = !names && !content && !hooks.formatsItems && padding + widest <= track.width;
    if (!fits && !template && typeof value === 'number' && typeof source !== 'string') this.#makeRoom(source, text);
    const isTemplated = template?.slot.parentNode;
    const extra = fits ? ' fits' : !isTemplated ? '' : template.grows ? ' templated grows' : ' templated';
    cell.setNames(look + extra, names ? `${look} ${names}` : look);
    if (hooks.formatsItems) hooks.formatter?.format(cell, row, track, value, text);
  }

  /** A number that is cut reads as another, so a column that is fitted to a sample grows when a longer one shows. */
  #makeRoom(column: ResolvedColumn<T>, text: string): void {
    const { memory, width, stars, fixedWidth, shownType } = column;
    if (!memory.fitted || stars || fixedWidth !== undefined || shownType !== 'number') return;
    const { digit, padding } = this.metrics;
    const least = padding + digit * (text.length - (text.match(/\D/g)?.length ?? 0) * 0.6);
    const wanted = Math.ceil(padding + digit * text.length);
    if (least <= width || wanted <= memory.fitted.width) return;
    memory.fitted = { ...memory.fitted, width: wanted };
    queueMicrotask(() => this.#model.host.element.requestUpdate());
  }

  #sortState(column: ResolvedColumn<T>): string {
    const { host, view } = this.#model;
    const sort = view.sortDescriptions.find(({ binding }) => binding === column.binding);
    return (
      (canSort(host, column) ? ' sortable' : '') +
      (sort ? ` sorted ${sort.descending ? 'descending' : 'ascending'}` : '')
    );
  }
}
