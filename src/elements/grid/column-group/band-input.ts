import type { DragTracker } from '../../../ui/drag.js';
import { nextPlace, type ColumnRun } from '../columns/column-run.js';
import type { GridCore } from '../grid-core.js';
import type { GridHit } from '../grid-extension.js';
import { reorderDrag } from '../input/header-drags.js';
import { canReorder } from '../paint/header-content.js';
import { hitOfEvent } from '../paint/hit-test.js';
import type { GridRow } from '../rows/row-model.js';
import type { BandRows } from './band-rows.js';
import type { Folding } from './folding.js';

/** Collapses and moves bands, by pointer and by keys. */
export class BandInput<T> {
  readonly #core: GridCore<T>;
  readonly #rows: BandRows<T>;
  readonly #folding: Folding<T>;
  readonly #drags: DragTracker;

  constructor(core: GridCore<T>, rows: BandRows<T>, folding: Folding<T>, drags: DragTracker) {
    this.#core = core;
    this.#rows = rows;
    this.#folding = folding;
    this.#drags = drags;
    core.surface.viewport.addEventListener('click', (event) => {
      const hit = hitOfEvent(core.surface, event);
      if (hit?.area === 'column-header') this.#toggle(core.model.rowAt(hit.row), hit.col);
    });
  }

  pointerdown(event: PointerEvent, { area, row: index, col }: GridHit<T>): undefined {
    const core = this.#core;
    const row = core.model.rowAt(index);
    const band = area === 'column-header' && !event.button && this.#rows.bandAt(row, col);
    if (!band || !this.#canMove(row, col)) return;
    const pressed = core.model.columns.visible[col];
    this.#drags.track(
      event,
      reorderDrag(core, pressed, band.header, ({ index }) => this.#runAt(row, index)),
    );
  }

  keydown(event: KeyboardEvent, row: GridRow<T>, col: number): boolean {
    const { key, shiftKey, altKey, ctrlKey, metaKey } = event;
    const core = this.#core;
    if (!this.#rows.bandAt(row, col) || altKey || ctrlKey || metaKey) return false;
    if (key === 'Enter' || key === ' ') this.#toggle(row, col);
    else if (shiftKey && (key === 'ArrowLeft' || key === 'ArrowRight'))
      this.#move(row, col, (key === 'ArrowRight') === core.surface.isRightToLeft ? -1 : 1);
    else return false;
    event.preventDefault();
    core.show(core.selection.cursor);
    return true;
  }

  #canMove(row: GridRow<T>, col: number): boolean {
    return this.#rows.columnsUnder(row, col).every((column) => canReorder(this.#core.host, column));
  }

  #runAt(row: GridRow<T>, col: number): ColumnRun<T> {
    return { columns: this.#rows.columnsUnder(row, col), depth: this.#rows.depthOf(row) };
  }

  #move(row: GridRow<T>, col: number, step: number): void {
    const { model, actions, host } = this.#core;
    const run = this.#runAt(row, col);
    const column = this.#rows.bandAt(row, col)?.header ?? '';
    const place = this.#canMove(row, col) && nextPlace(run, model.columns.visible, step);
    if (place && actions.moveRun(run, place))
      host.announce(host.message('columnMoved', { column, position: run.columns[0].index + 1 }));
  }

  #toggle(row: GridRow<T>, col: number): void {
    const core = this.#core;
    const { cursor } = core.selection;
    const band = this.#rows.bandAt(row, col);
    if (!band?.options.collapsible) return;
    const hadCursor = cursor.row === row.index && this.#rows.bandAt(row, cursor.col) === band;
    const columnName = core.model.columns.visible[col].name;
    if (!this.#folding.collapse(band, !band.isCollapsed)) return;
    core.sync();
    // The cursor's column may have been folded away, and the number of rows may have changed.
    const shown = band.columns.flatMap(
      ({ name }) => core.model.columns.visible.find((column) => column.name === name) ?? [],
    );
    const column = shown.find(({ name }) => name === columnName) ?? shown.at(0);
    const { headerRows } = core.model;
    const index = headerRows.findIndex(({ key }) => key === row.key) - headerRows.length;
    if (hadCursor && column) cursor.moveTo({ row: index, col: column.index });
    // A wide band that was scrolled along would otherwise shrink out of sight.
    if (column && !band.isCollapsed) core.show({ row: -1, col: column.index }, false);
  }
}
