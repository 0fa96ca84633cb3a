import { css } from 'lit';

export const cellStyles = css`
  .row,
  .header-row,
  .footer-row {
    display: flex;
    height: var(--_row);
    /* Not contain, which in Firefox keeps frozen cells from sticking. */
    overflow: clip;
    border-bottom: 1px solid var(--_rule);
    background-color: var(--_background);
    white-space: nowrap;
  }

  .body .row {
    position: absolute;
    width: 100%;
  }

  .auto-height {
    height: auto;
    min-height: var(--_row);
  }

  .alternate,
  .header-row,
  .footer-row {
    background-color: var(--_surface);
  }

  .header-row {
    border-color: var(--_border);
  }

  .top .row:last-child {
    border-color: var(--_frozen-edge);
  }

  .footer-row {
    border-top: 1px solid var(--_border);
    border-bottom: 0;
    font-weight: 600;
  }

  @media (hover: hover) {
    .row:hover,
    .sortable:hover {
      background-image: linear-gradient(var(--_hover) 0 0);
    }
  }

  .row.selected {
    background-image: linear-gradient(var(--_selection) 0 0);
  }

  .cell,
  .column-header,
  .row-header,
  .checkbox-cell,
  .corner {
    flex: none;
    align-content: safe center;
    min-width: 0;
    padding-inline: var(--_space);
    outline: none;
  }

  .cell:not(.fits),
  .header-label {
    overflow: clip;
    text-overflow: ellipsis;
  }

  .wrap {
    padding-block: 6px;
    white-space: pre-line;
    overflow-wrap: anywhere;
  }

  .align-end {
    text-align: end;
  }

  /* Each text runs its own way, so that "Co." keeps its full stop at the end, but all line up on one side. */
  :where(.cell:dir(rtl)) {
    unicode-bidi: plaintext;
    text-align: right;
  }

  .align-end:dir(rtl) {
    text-align: left;
  }

  .align-center {
    text-align: center;
  }

  .align-left {
    text-align: left;
  }

  .align-right {
    text-align: right;
  }

  .frozen {
    position: sticky;
    z-index: 2;
    background: inherit;
  }

  .frozen-edge:not(.frozen-end) {
    border-inline-end: 1px solid var(--_frozen-edge);
  }

  .frozen-edge.frozen-end {
    border-inline-start: 1px solid var(--_frozen-edge);
  }

  /* Shows that columns are scrolled under it. A blurred shadow would break at each row. */
  .past-start .frozen-edge:not(.frozen-end),
  .before-end .frozen-edge.frozen-end {
    --_step: 2px;
    --_shade: light-dark(#1b202907, #0002);
    box-shadow:
      var(--_step) 0 var(--_shade),
      calc(2 * var(--_step)) 0 var(--_shade),
      calc(3 * var(--_step)) 0 var(--_shade);
  }

  .past-start .frozen-edge:not(.frozen-end):dir(rtl),
  .before-end .frozen-edge.frozen-end:dir(ltr) {
    --_step: -2px;
  }

  .cell.selected {
    background-image: linear-gradient(var(--_selection) 0 0);
  }

  .row.selected .cell:not(.frozen) {
    background-image: none;
  }

  .active {
    outline: 1px solid var(--_accent);
    outline-offset: -1px;
  }

  .active:focus,
  .cell:focus-visible,
  .column-header:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
    border-radius: 2px;
  }

  .cell.error {
    color: var(--_danger);
  }

  /* The words true and false stay, for screen readers. */
  .tick,
  .no-tick {
    font-size: 0;
  }

  .tick::before,
  .no-tick::before {
    content: '';
    display: inline-block;
    width: 14px;
    height: 14px;
    background: currentColor;
    forced-color-adjust: none;
  }

  .tick::before {
    clip-path: polygon(6% 56%, 15% 47%, 37% 69%, 85% 19%, 94% 28%, 37% 87%);
  }

  .no-tick::before {
    width: 8px;
    height: 1px;
    color: var(--_text-muted);
  }

  .row-header,
  .checkbox-cell,
  .corner {
    padding: 0;
    text-align: center;
  }

  .row-header {
    padding-inline-end: 9px;
    border-inline-end: 1px solid var(--_border);
    background-color: var(--_surface);
    color: var(--_text-muted);
    font-size: 0.86em;
    text-align: end;
  }

  .corner {
    font-size: 0;
  }

  [part='checkbox'] {
    display: block;
    width: 15px;
    height: 15px;
    margin: auto;
    accent-color: var(--_accent);
    pointer-events: none;
  }

  @media (forced-colors: active) {
    .cell.selected,
    .row.selected {
      forced-color-adjust: none;
      background: SelectedItem;
      color: SelectedItemText;
    }

    .cell.selected:is(.active, :focus-visible) {
      outline-color: SelectedItemText;
    }
  }
`;
