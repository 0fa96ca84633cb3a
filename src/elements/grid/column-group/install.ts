import type { DragTracker } from '../../../ui/drag.js';
import type { GridCore } from '../grid-core.js';
import { BandInput } from './band-input.js';
import { BandPainter } from './band-painter.js';
import { BandRows } from './band-rows.js';
import { bandStyles } from './band.styles.js';
import { Folding } from './folding.js';

export function installColumnGroups<T>(core: GridCore<T>, drags: DragTracker): void {
  const { model, surface } = core;
  const folding = new Folding(model);
  const rows = new BandRows(core, folding);
  const painter = new BandPainter(core, rows, folding);
  const input = new BandInput(core, rows, folding, drags);
  model.columns.findFolded = folding.findFolded;
  core.collapseColumnGroup = (name, collapsed) => {
    const bands = [...folding.bands.values()];
    const band = bands.find((band) => band.name === name) ?? bands.find(({ header }) => header === name);
    if (band) folding.collapse(band, collapsed);
    return !!band;
  };
  model.extensions.add({
    // Its rows must be the last before the column headers.
    order: 100,
    styles: bandStyles,
    state: folding.state,
    headerRows() {
      const described = rows.describe();
      surface.viewport.style.backgroundSize = `100% calc(${rows.count + 1} * var(--_row))`;
      return described;
    },
    spanAt: (row, col) => rows.spanAt(row, col),
    paintsCell: (row, col) => painter.paints(row, col),
    paintCell: (cell) => painter.paint(cell),
    extraWidth: (col, area) => (area === 'column-header' ? painter.extraWidth(col) : 0),
    moveCursor: (to, from) => rows.moveCursor(to, from),
    keydown: (event, row, col) => input.keydown(event, row, col.index),
    pointerdown: (event, hit) => input.pointerdown(event, hit),
  });
}
