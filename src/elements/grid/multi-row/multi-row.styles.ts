import { css } from 'lit';

export const multiRowStyles = css`
  /* One column as wide as the row, so that frozen cells can stick all along it. Margins put the cells in their places. */
  .canvas :is(.row, .header-row, .footer-row) {
    display: grid;
    grid-template: calc(var(--_row) - 1px) / 100%;
    grid-auto-rows: var(--_row);
    height: calc(var(--_lines) * var(--_row));
  }

  .canvas :is(.row, .header-row, .footer-row).auto-height {
    grid-template-rows: minmax(calc(var(--_row) - 1px), auto);
    grid-auto-rows: minmax(var(--_row), auto);
    height: auto;
  }

  :is(.row, .header-row, .footer-row) > * {
    grid-row: 1;
    grid-column: 1;
    justify-self: start;
    min-height: 0;
  }

  .row {
    border-bottom-color: var(--_frozen-edge);
  }

  .lower-line {
    border-top: 1px solid var(--_rule);
  }

  :is(.cell, .column-header):not(.frozen-edge, .record-end) {
    border-inline-end: 1px solid var(--_rule);
  }

  :is(.cell, .column-header).group-end:not(.frozen-edge) {
    border-inline-end-color: var(--_border);
  }

  [part~='group'] > .cell:not(.frozen-edge, .record-end) {
    border-color: transparent;
  }

  .column-header .resize-handle {
    background-size: 0;
  }

  .headed .viewport {
    background-size: 100% calc(var(--_header-lines, 1) * var(--_row));
  }

  .column-header[part~='cell-group-header'] {
    flex-direction: row;
    justify-content: start;
    color: var(--_text);
  }

  .column-header[part~='cell-group-header'] > .header-button {
    margin-inline: auto -6px;
  }

  .column-header[part~='cell-group-header'] > .header-button ~ .header-button {
    margin-inline-start: 2px;
  }

  .row > .fill-handle {
    grid-row: var(--_fill-line, 1);
    margin-inline-end: 0;
  }
`;
