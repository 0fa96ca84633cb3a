import { outlineTexts } from '../../../ui/texts/outline.js';
import type { GridCore } from '../grid-core.js';
import type { GridExtension } from '../grid-extension.js';
import type { OutlinePart } from '../grid-parts.js';
import { expansionState } from './expansion-state.js';
import { GroupCells } from './group-cells.js';
import { GroupTicks } from './group-ticks.js';
import { outlineInput } from './outline-input.js';
import { Outline } from './outline.js';
import { outlineStyles } from './outline.styles.js';
import { describeRow } from './row-roles.js';
import { StickyRows } from './sticky-rows.js';
import { Toggler } from './toggler.js';
import { TreeCells } from './tree-cells.js';

/** Gives a grid its group rows and tree rows. */
export function installOutline<T>(core: GridCore<T>): void {
  const { model, host, surface } = core;
  const text = host.translator(outlineTexts);
  const outline = new Outline(core);
  const toggler = new Toggler(outline, text);
  const ticks = new GroupTicks(core);
  const groupCells = new GroupCells(outline, ticks, text);
  const treeCells = new TreeCells(outline, text);
  const sticky = new StickyRows(outline);

  /** Rows that are open without their children, as after fresh data or a restored state, get them once they are in sight. */
  function loadOpenRows(): void {
    if (!model.view.loadChildren || model.view.status !== 'ready') return;
    for (const { row } of surface.rowViews) {
      const isUnloaded = row.kind === 'data' && model.snapshot.tree?.childrenAt(row.itemIndex ?? 0) === 'unloaded';
      if (isUnloaded && outline.rows?.isOpen(row)) void toggler.load(row);
    }
  }

  const extension: GridExtension<T> = {
    order: -30,
    styles: outlineStyles,
    state: expansionState(outline.expansion),
    get role() {
      return outline.rows && 'treegrid';
    },
    rows: (rows, snapshot) => outline.wrap(rows, snapshot),
    spanAt: ({ group }, col) => (group && col <= groupCells.labelSpan[1] ? groupCells.labelSpan : undefined),
    paintRow: (element, row) => outline.rows && describeRow(outline.rows, element, row),
    paintsCell: ({ group, kind, itemIndex }, col) =>
      !!group || (kind === 'data' && !!col && (col === outline.treeColumn || treeCells.showsTotal(itemIndex, col))),
    paintCell: (cell) => (cell.row.group ? groupCells.paint(cell, cell.row.group) : treeCells.paint(cell)),
    extraWidth: (col, area) => (area === 'cell' && col === outline.treeColumn ? treeCells.extraWidth : 0),
    leastWidth: (col) => groupCells.leastWidth(col.index),
    drawn() {
      sticky.place();
      if (outline.rows?.groupDepth) groupCells.fitLabels();
      loadOpenRows();
    },
    columnMenuItems: (col) =>
      col === outline.treeColumn || (outline.rows?.groupDepth && !col.index)
        ? [
            { name: 'expand-all', label: text('expandAllRows'), action: () => toggler.openLevels(Infinity) },
            { name: 'collapse-all', label: text('collapseAllRows'), action: () => toggler.openLevels(0) },
          ]
        : undefined,
  };

  const part: OutlinePart<T> = {
    follow: () => outline.follow(),
    get folds() {
      return outline.rows?.folds.hiddenCount ? outline.rows.folds : undefined;
    },
    tickOf: (group) => ticks.of(group),
    rowsAbove: (start) => sticky.above(start),
    coverOf: (row) => sticky.coverOf(row),
    totalAt: (itemIndex, column) => treeCells.totalAt(itemIndex, column),
    groupCell: (group, column) => groupCells.dataOf(group, column),
    openWayTo(item) {
      outline.openWayTo(item);
      core.sync();
    },
    isOpen(target) {
      const row = outline.find(target, model.snapshot);
      return !!row && !!outline.rows?.isOpen(row);
    },
    async setOpen(target, isOpen, seenIn) {
      const row = outline.find(target, seenIn);
      if (row) await toggler.set(row, isOpen);
    },
    openLevels: (level) => toggler.openLevels(level),
  };

  model.hooks.outline = part;
  model.extensions.add(extension);
  model.extensions.add(outlineInput(outline, toggler));
  host.element.addController({
    hostConnected: model.invalidate,
    hostDisconnected: () => outline.aggregates.takeBack(),
  });
}
