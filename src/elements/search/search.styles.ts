import { css } from 'lit';

export const searchStyles = css`
  :host {
    display: inline-block;
    width: 18em;
    max-width: 100%;
  }

  :host(:state(in-grid)) {
    display: block;
    width: auto;
    padding: 8px;
    border-bottom: 1px solid var(--_border);
  }

  :host(:state(in-grid)) .field {
    max-width: 22em;
  }

  .field > .icon {
    margin-inline: var(--_inset) -3px;
    color: var(--_text-muted);
  }

  .count {
    flex: none;
    margin-inline-end: 7px;
    color: var(--_text-muted);
    font-size: 0.86em;
  }

  :host([disabled]) .field {
    border-color: var(--_border);
    background: var(--_surface);
    color: var(--_text-muted);
    cursor: not-allowed;
  }
`;
