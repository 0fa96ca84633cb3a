import { createPart, setStyle } from '../../../ui/dom.js';
import type { GridCore } from '../grid-core.js';
import type { CellDraft, GridExtension } from '../grid-extension.js';
import type { GridRow } from '../rows/row-model.js';
import { LineMoves } from './line-moves.js';
import type { RecordLayout } from './record-layout.js';

export const HEADER_LAYOUTS = ['cells', 'groups', 'both'] as const;
export type HeaderLayout = (typeof HEADER_LAYOUTS)[number];

const GROUP_HEADERS = { kind: 'cell-group', key: Symbol() };

/** The headers, the keys and the heights of rows in a grid whose records take several lines. */
export function linesExtension<T>(
  core: GridCore<T>,
  layout: RecordLayout<T>,
  headerLayout: () => HeaderLayout,
): GridExtension<T> {
  const { model, selection, surface } = core;
  const moves = new LineMoves(core, layout);
  const showsGroups = ({ kind }: GridRow<T>): boolean =>
    kind === GROUP_HEADERS.kind || (kind === 'header' && headerLayout() === 'groups');

  function paintGroupHeader(cell: CellDraft<T>): undefined {
    if (!cell.col) return;
    const label = createPart('header-label');
    label.textContent = cell.text = layout.plan.cells[cell.col.index].group.header;
    // In the row of column headers it stands for its first cell, and keeps that one's arrow, buttons and handle.
    cell.content = [label, ...cell.content.slice(1)];
    cell.parts.push('cell-group-header', cell.col.groups.at(-1)?.headerClass ?? '');
  }

  return {
    // After the group rows' own spans, which know nothing of lines.
    order: 50,
    headerRows: () => (headerLayout() === 'both' ? [GROUP_HEADERS] : []),
    spanAt(row, col) {
      if (row.kind === 'group') {
        const cols = layout.groupRowColumns;
        const at = cols.findLastIndex((other) => other <= col);
        return [cols[at], (cols[at + 1] ?? model.lastCol + 1) - 1];
      }
      if (row.kind === 'data' || row.kind === 'new') return [col, col];
      const group = showsGroups(row) ? layout.plan.cells[col]?.group : undefined;
      return group && [group.first, group.last];
    },
    paintRow(element, row) {
      const { range } = selection;
      setStyle(element, '--_lines', layout.linesOf(row));
      if (row.kind === 'header')
        setStyle(surface.viewport, '--_header-lines', layout.linesOf(row) + model.headerRows.length - 1);
      if (!range || row.index !== Math.max(range.row, range.row2)) return;
      setStyle(element, '--_fill-line', layout.plan.cells[Math.max(range.col, range.col2)]?.bottom ?? 1);
    },
    paintsCell: showsGroups,
    paintCell: paintGroupHeader,
    moveCursor: (to, from, event) => moves.move(to, from, event),
  };
}
