import { css } from 'lit';

export const listFieldStyles = css`
  :host {
    position: relative;
  }

  .popup {
    padding-block: 4px;
    overflow: hidden;
  }

  /* The rows take no room of their own, so the longest text widens the popup for them. */
  .sizer {
    flex: none;
    max-width: 32em;
    height: 0;
    padding-inline: 24px 36px;
    overflow: hidden;
    visibility: hidden;
    white-space: nowrap;
  }

  .sizer::before {
    content: attr(data-text);
  }

  .status {
    contain: inline-size;
  }

  .row.active {
    box-shadow: inset 0 0 0 1px color-mix(in srgb, var(--_accent) 75%, transparent);
  }

  .retry {
    flex: none;
    margin-inline: auto -6px;
    padding: 3px 6px;
    border: 0;
    border-radius: 4px;
    background: none;
    color: var(--_accent);
    font: inherit;
    font-weight: 500;
    cursor: pointer;
  }

  .retry:hover {
    background: var(--_selection);
  }
`;
