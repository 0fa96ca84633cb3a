import { css } from 'lit';

export const comboBoxStyles = css`
  .choice {
    display: flex;
    align-items: center;
    user-select: none;
  }

  .choice > * {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .placeholder {
    color: color-mix(in srgb, var(--_text-muted) 92%, var(--_background));
  }

  :host(:enabled) .field:has(.choice) {
    cursor: default;
  }
`;
