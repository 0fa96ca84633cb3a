import type { Aggregate } from '../../../engine/data/query.js';
import { footerTexts } from '../../../ui/texts/footer.js';
import type { LentAggregates } from '../columns/aggregate-text.js';
import type { GridCore } from '../grid-core.js';
import type { CellDraft, Cleanup, GridExtension } from '../grid-extension.js';
import type { GridRow, RowDescription } from '../rows/row-model.js';
import { FooterRow, type FooterSettings } from './footer-row.js';
import { createPrefix, FooterWidths } from './footer-widths.js';
import { footerStyles } from './footer.styles.js';

/** What the extension needs of its element. */
export interface FooterHost<T> {
  readonly element: HTMLElement & { readonly label?: string; readonly rowClass?: string };
  readonly lent: LentAggregates<T>;
  settings(): Omit<FooterSettings<T>, 'label' | 'isReady'>;
}

const isText = (key: string): key is keyof typeof footerTexts => key in footerTexts;

/** One row under the columns. */
export function footerExtension<T>(core: GridCore<T>, { element, lent, settings }: FooterHost<T>): GridExtension<T> {
  const { model, host, surface } = core;
  const say = host.translator(footerTexts);
  const widths = new FooterWidths(core);
  let footer: FooterRow<T> | undefined;
  const footerAt = ({ key }: GridRow<T>): FooterRow<T> | undefined => (key === element ? footer : undefined);

  function nameOf(aggregate: Aggregate<T> | 'none' | undefined): string {
    const key = typeof aggregate === 'string' ? `aggregate-${aggregate}` : '';
    const camel = key.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
    return isText(camel) ? say(camel) : '';
  }

  function describe(): (RowDescription<T> & { readonly label: string })[] {
    footer = undefined;
    if (element.hidden || !element.isConnected) lent.takeBack();
    if (element.hidden) return [];
    const given = settings();
    const label = element.label ?? (given.aggregate ? nameOf(given.aggregate) : say('footerTotal'));
    const row = (footer = new FooterRow(core, { ...given, label, isReady: () => lent.isReady(model.snapshot) }));
    const aggregatesOf = ({ index }: { index: number }) => [row.cells.get(index)?.aggregate];
    if (element.isConnected) lent.lend(model.view, model.columns.visible, { aggregatesOf });
    const templates = new Map([...row.cells].map(([col, { template }]) => [col, template]));
    if (given.aggregate === 'none')
      for (const { index } of model.columns.visible) if (!row.cells.has(index)) templates.set(index, null);
    return [{ kind: 'footer', key: element, label, templates, textAt: (col) => row.contentAt(col).text }];
  }

  function paintCell(draft: CellDraft<T>): Cleanup | undefined {
    const row = footerAt(draft.row);
    const col = draft.col?.index ?? -1;
    const cell = row?.cells.get(col);
    draft.parts.push('footer-cell');
    if (!row || !cell) return undefined;
    const { own, aggregate, text } = cell;
    const { element: box } = draft;
    const prefix = row.prefixAt(col);
    const isLabel = cell === row.labelCell;
    const align = own?.align ?? (typeof text === 'string' ? 'start' : '');
    const name = text === undefined ? nameOf(aggregate) : '';
    Object.assign(draft, row.contentAt(col));
    draft.parts.push(isLabel ? 'footer-label' : (own?.cellClass ?? ''));
    if (prefix) draft.content = [createPrefix(prefix), ...draft.content];
    if (isLabel) box.role = 'rowheader';
    // One row may mix sums and averages, and a narrow column may cut a total.
    if (name && draft.text) box.title = `${name}: ${draft.text}`;
    // By side, since a cell's text may run against the grid's direction.
    const isRight = (align === 'end') !== surface.isRightToLeft;
    box.style.textAlign = align === 'start' || align === 'end' ? (isRight ? 'right' : 'left') : align;
    return () => {
      box.role = 'gridcell';
      box.style.textAlign = '';
      box.removeAttribute('title');
    };
  }

  return {
    styles: footerStyles,
    footerRows: describe,
    spanAt: (row, col) => footerAt(row)?.spanAt(col),
    paintRow(box, row) {
      if (footerAt(row) && element.rowClass) box.part.value += ` ${element.rowClass}`;
      return undefined;
    },
    paintsCell: (row, col) => !!col && !!footerAt(row),
    paintCell,
    leastWidth: (col) => footer && widths.widthOf(footer, col.index),
    // The selection stays behind when the focus comes here, and must not be what these keys empty.
    keydown: ({ key }, row) => !!footerAt(row) && (key === 'Delete' || key === 'Backspace'),
    dispose() {
      lent.takeBack();
      // The element may stand in another grid by now, which must then lend again.
      lent.onReady?.();
    },
  };
}
