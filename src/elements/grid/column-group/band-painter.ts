import { createPart, setAttribute } from '../../../ui/dom.js';
import { CHEVRON_END, createIcon } from '../../../ui/icons.js';
import type { Column } from '../columns/column-options.js';
import type { GridCore } from '../grid-core.js';
import type { CellDraft, Cleanup } from '../grid-extension.js';
import type { GridRow } from '../rows/row-model.js';
import type { BandRows } from './band-rows.js';
import type { Band, Folding } from './folding.js';

/** Guesses in pixels, for making room for a band's text: a letter, a cell's padding and the toggle. */
const WIDTH = { letter: 7.5, padding: 28, toggle: 20 };

/** Gives an element attributes, and returns the function that puts back what it had. */
function lend(element: HTMLElement, attributes: Record<string, string | number | boolean | undefined>): Cleanup {
  const before = Object.keys(attributes).map((name) => [name, element.getAttribute(name) ?? undefined] as const);
  for (const [name, value] of Object.entries(attributes)) setAttribute(element, name, value);
  return () => before.forEach(([name, value]) => setAttribute(element, name, value));
}

/** Draws bands, stretches the headers that have room above them, and tells screen readers of the groups. */
export class BandPainter<T> {
  readonly #core: GridCore<T>;
  readonly #rows: BandRows<T>;
  readonly #folding: Folding<T>;
  readonly #nodes = new WeakMap<Element, [box: HTMLElement, label: HTMLElement, toggle: HTMLElement]>();
  readonly #extras = new WeakMap<Band<T>, number>();

  constructor(core: GridCore<T>, rows: BandRows<T>, folding: Folding<T>) {
    this.#core = core;
    this.#rows = rows;
    this.#folding = folding;
  }

  paints(row: GridRow<T>, col: Column<T> | undefined): boolean {
    const { cursor } = this.#core.selection;
    if (row.index < 0) return this.#rows.count > 0 && (row.kind === 'header' || this.#rows.depthOf(row) >= 0);
    return row.index === cursor.row && col?.index === cursor.col && col.groups.length > 0;
  }

  paint(cell: CellDraft<T>): Cleanup | undefined {
    const { row, col, element } = cell;
    if (row.kind === 'header') return this.#paintHeader(cell);
    // Readers find a cell's headers by counting cells, which goes wrong where not all columns are drawn.
    if (row.index >= 0) return col && this.#describe(element, [...col.groups, col]);
    const band = col && this.#rows.bandAt(row, col.index);
    return band ? this.#paintBand(cell, band) : lend(element, { role: 'gridcell', 'data-covered': '' });
  }

  /** A column's share of what the bands above it need, beyond the headers under them. */
  extraWidth({ groups }: Column<T>): number {
    const widthOf = (header: string): number => header.length * WIDTH.letter + WIDTH.padding;
    return groups.reduce((most, group) => {
      const band = this.#folding.bands.get(group);
      if (!band) return most;
      let extra = this.#extras.get(band);
      if (extra === undefined) {
        const shown = band.columns.filter(({ index }) => index >= 0);
        const needed = widthOf(band.header) + (group.collapsible ? WIDTH.toggle : 0);
        extra = Math.ceil(shown.reduce((rest, { header }) => rest - widthOf(header), needed) / (shown.length || 1));
        this.#extras.set(band, extra);
      }
      return Math.max(most, extra);
    }, 0);
  }

  #describe(element: HTMLElement, path: readonly { readonly header?: string }[]): Cleanup {
    const texts = [...path.map(({ header }) => header), element.getAttribute('aria-description')];
    return lend(element, { 'aria-description': texts.filter(Boolean).join(', ') || undefined });
  }

  #paintHeader({ element, col }: CellDraft<T>): Cleanup {
    const groups = col?.groups ?? [];
    const undescribe = this.#describe(element, groups);
    element.style.marginTop = `calc(${groups.length - this.#rows.count} * var(--_row))`;
    return () => {
      undescribe();
      element.style.marginTop = '';
    };
  }

  #paintBand(cell: CellDraft<T>, { options, header, isCollapsed }: Band<T>): Cleanup {
    const { element } = cell;
    const { layout } = this.#core.surface;
    const nodes = this.#nodes.get(element) ?? [
      createPart('band-content'),
      createPart('header-label'),
      createPart('band-toggle'),
    ];
    const [box, label, toggle] = nodes;
    if (!box.firstChild) {
      toggle.append(createIcon(CHEVRON_END));
      box.append(label, toggle);
      this.#nodes.set(element, nodes);
    }
    if (label.textContent !== header) label.textContent = header;
    toggle.hidden = !options.collapsible;
    // The text slides along its band, to stay in what is seen of it.
    const scrolls = !layout.stays(cell.col?.index ?? 0);
    box.style.insetInline = scrolls ? `${layout.frozenWidth + 8}px ${layout.endWidth + 8}px` : '';
    cell.text = header;
    cell.content = [box];
    cell.parts.push('band', ...(options.collapsible ? ['collapsible'] : []), isCollapsed ? 'collapsed' : 'expanded');
    if (options.headerClass) cell.parts.push(options.headerClass);
    return lend(element, {
      role: header || options.collapsible ? 'columnheader' : 'gridcell',
      'data-band': options.align ?? 'center',
      'aria-expanded': options.collapsible ? !isCollapsed : undefined,
    });
  }
}
