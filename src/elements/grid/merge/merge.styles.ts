import { css } from 'lit';

export const mergeStyles = css`
  :is(.row, .header-row, .footer-row):has(> [data-merged]) {
    overflow-y: visible;
  }

  /* A face hides the rules between its rows, also while it is scrolled under frozen cells. Those draw their own. */
  .row:has(> [data-merged]:not(.frozen)) > .frozen:not([data-merged='face']) {
    margin-bottom: -1px;
    border-bottom: inherit;
  }

  /* Without rules between the columns, one could not tell where a merged cell ends. */
  .row:not([part~='group'], [part~='detail']) > .cell:not(.frozen-edge) {
    border-inline-end: 1px solid var(--_rule);
  }

  .cell[data-spans] {
    text-align: center;
  }

  .column-header[data-spans] {
    justify-content: center;
  }

  [data-merged='covered'] {
    outline: none;
  }

  [data-merged='covered'][aria-hidden] > * {
    visibility: hidden;
  }

  .canvas [data-merged='face'] {
    z-index: 1;
    align-content: start;
    background: var(--_background);
    /* The row under the pointer is the one that is meant. */
    pointer-events: none;
  }

  .canvas .header-row > [data-merged='face'],
  .canvas .footer-row > [data-merged='face'] {
    background: var(--_surface);
  }

  [data-merged='face']:not(.frozen) {
    position: relative;
  }

  [data-merged='face'] :is(.editor, .header-button, .resize-handle, slot) {
    pointer-events: auto;
  }

  /* From the bottom up: faces, the fill handle, frozen cells, their faces and handle, and the cell that is edited. */
  .canvas .fill-handle {
    z-index: 2;
  }

  .canvas .frozen {
    z-index: 3;
  }

  .canvas .frozen[data-merged='face'] {
    z-index: 4;
  }

  .canvas .fill-handle.stays {
    z-index: 5;
  }

  .canvas .row[data-editing] {
    z-index: auto;
  }

  .canvas .cell[data-editing] {
    z-index: 2;
  }

  .canvas .cell.frozen[data-editing] {
    z-index: 6;
  }

  @media (hover: hover) {
    .canvas .cell[data-merged='face'][data-hovered] {
      background-image: linear-gradient(var(--_hover) 0 0);
    }
  }

  .canvas .row > .cell[data-merged='face'][data-merge-state~='selected'] {
    background-image: linear-gradient(var(--_selection) 0 0);
  }

  .canvas .row.selected > .cell[data-merged='face']:not([data-merge-state~='selected'], [data-hovered]) {
    background-image: none;
  }

  [data-merge-state~='active']:not(.active) {
    outline: 1px solid var(--_accent);
    outline-offset: -1px;
  }

  .merge-label {
    align-content: safe center;
    min-height: calc(var(--_row) - 1px);
    overflow: clip;
    text-overflow: ellipsis;
  }

  :is(.wrap, .auto-height > .grows) > .merge-label {
    min-height: 0;
  }

  [data-merged='face'] > .merge-label,
  [data-merged='face']::before,
  [data-merged='face']::after {
    position: sticky;
    top: var(--_merge-top, auto);
  }

  .cell[data-merged='face']:is(.tick, .no-tick) {
    --_inset: calc((var(--_row) - 16px) / 2);
    padding-block: var(--_inset);
    line-height: 15px;
  }

  .cell[data-merged='face']:is(.tick, .no-tick)::before,
  .cell[data-merged='face'].tick::after {
    top: calc(var(--_merge-top) + var(--_inset));
    vertical-align: middle;
  }

  /* The editor takes the label's place, and stays in sight as that does. */
  .cell.cell[data-merged='face'][data-editing] {
    padding: 0;
    outline: 1px solid var(--_accent);
  }

  [data-merged='face'][data-editing] > .merge-label,
  .cell[data-merged='face'][data-editing]::before,
  .cell[data-merged='face'][data-editing]::after {
    display: none;
  }

  [data-merged='face'] > .editor {
    position: sticky;
    inset: var(--_merge-top, auto) auto auto;
    min-height: calc(var(--_row) - 1px);
  }

  @media (forced-colors: active) {
    .canvas .row > .cell[data-merged='face'] {
      forced-color-adjust: none;
      background: Canvas;
      color: CanvasText;
    }

    .canvas .row > .cell[data-merged='face'][data-merge-state~='selected'] {
      background: SelectedItem;
      color: SelectedItemText;
    }
  }
`;
