import { css } from 'lit';

export const inputNumberStyles = css`
  :host {
    width: 12em;
  }

  .field {
    text-align: end;
  }

  /* The text has a direction of its own, but lines up by the page's. */
  .input {
    text-align: -webkit-match-parent;
    text-align: match-parent;
  }

  .spinner {
    display: flex;
    flex: none;
    align-self: stretch;
  }

  .spin {
    width: calc(var(--_size) - 4px);
    height: auto;
    margin: 0;
    border-inline-start: 1px solid var(--_border);
    border-radius: 0;
    touch-action: manipulation;
    -webkit-user-select: none;
    user-select: none;
  }

  .spin:last-child {
    border-start-end-radius: calc(var(--_corner) - 1px);
    border-end-end-radius: calc(var(--_corner) - 1px);
  }

  .spin:enabled:active {
    background: var(--_selection);
    color: var(--_accent);
  }

  .action.spin:is(:disabled, [aria-disabled='true']) {
    background: none;
    color: color-mix(in srgb, var(--_text-muted) 40%, transparent);
    opacity: 1;
    cursor: default;
  }

  @media (pointer: coarse) {
    .spin {
      width: calc(var(--_size) + 8px);
    }
  }

  @media (forced-colors: active) {
    .action.spin:is(:disabled, [aria-disabled='true']) {
      color: GrayText;
    }
  }
`;
