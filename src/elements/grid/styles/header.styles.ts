import { css } from 'lit';

export const headerStyles = css`
  .column-header {
    display: flex;
    align-items: center;
    gap: 4px;
    color: var(--_text-muted);
    font-size: 0.93em;
    font-weight: 600;
  }

  .column-header:not(.frozen) {
    position: relative;
  }

  .column-header.align-end,
  .column-header.align-right:dir(ltr),
  .column-header.align-left:dir(rtl) {
    flex-direction: row-reverse;
  }

  .column-header.align-center {
    justify-content: center;
  }

  .sortable {
    cursor: pointer;
  }

  .sorted,
  .sortable:hover {
    color: var(--_text);
  }

  .header-label {
    min-width: 0;
  }

  .sort-icon {
    display: flex;
    flex: none;
    align-items: center;
    color: var(--_accent);
    font-size: 10px;
  }

  .sort-icon::after {
    content: attr(data-level);
  }

  .sort-icon .icon {
    width: 14px;
    height: 14px;
  }

  .descending .icon {
    rotate: 180deg;
  }

  .resize-handle {
    position: absolute;
    z-index: 1;
    inset-block: 0;
    inset-inline-end: -4px;
    width: 9px;
    background: linear-gradient(var(--_border) 0 0) center / 1px 45% no-repeat;
    cursor: col-resize;
    touch-action: none;
  }

  .frozen .resize-handle {
    inset-inline-end: 0;
    width: 7px;
    background-position: right;
  }

  .frozen .resize-handle:dir(rtl) {
    background-position: left;
  }

  .frozen-edge .resize-handle {
    background-size: 0;
  }

  .frozen-end .resize-handle {
    inset-inline: 0 auto;
    background-position: left;
  }

  .frozen-end .resize-handle:dir(rtl) {
    background-position: right;
  }

  .column-header .resize-handle:hover {
    background: linear-gradient(var(--_accent) 0 0) center / 3px 100% no-repeat;
  }

  @media (pointer: coarse) {
    .resize-handle {
      inset-inline-end: -10px;
      width: 21px;
    }
  }

  .resizing {
    cursor: col-resize;
  }

  .reordering {
    cursor: grabbing;
  }

  .drag-ghost,
  .drop-marker {
    position: absolute;
    pointer-events: none;
  }

  .drop-marker {
    width: 2px;
    background: var(--_accent);
  }

  .drag-ghost {
    margin-top: 4px;
    padding: 3px 10px;
    border-radius: 6px;
    background: var(--_accent);
    box-shadow: 0 2px 8px #0004;
    color: var(--_on-accent);
    font-weight: 600;
    white-space: nowrap;
  }

  @media (forced-colors: active) {
    .drop-marker {
      forced-color-adjust: none;
      background: Highlight;
    }
  }
`;
