import { css } from 'lit';

export const templateStyles = css`
  /* Content may bring its own direction, and must not take the cell's guess at it. */
  .cell.templated {
    unicode-bidi: normal;
  }

  .templated:is(.row-header, .corner) {
    overflow: clip;
    padding-inline: 4px;
    text-align: center;
  }

  .corner.templated {
    color: var(--_text-muted);
    font-size: 0.86em;
  }

  .auto-height > .templated:not(.grows) {
    contain: size;
  }

  .auto-height > .grows {
    padding-block: 6px;
    white-space: normal;
  }

  .templated > .header-label {
    /* Room for the focus ring of a control. */
    overflow-clip-margin: 3px;
  }

  /* The template has taken the place of the icon. */
  .row-header.templated[aria-invalid] {
    border-inline-start: 3px solid var(--_danger);
    padding-inline-start: 1px;
  }

  [data-measured] {
    width: max-content !important;
    contain: none !important;
  }

  .ruler slot {
    white-space: nowrap;
  }

  .ruler .cell > slot {
    display: block;
  }
`;
