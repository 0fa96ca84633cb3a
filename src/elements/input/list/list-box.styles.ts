import { css } from 'lit';

export const listBoxStyles = css`
  :host {
    width: 15em;
  }

  .box {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-height: 0;
    padding-block: 4px;
    overflow: clip;
    border: 1px solid var(--_edge);
    border-radius: var(--_radius);
    background: var(--_background);
    transition: border-color 120ms;
    --_ring: var(--_accent);
  }

  :host(:state(user-invalid)) .box {
    border-color: var(--_danger);
    --_ring: var(--_danger);
  }

  :host(:enabled) .box:focus-within {
    border-color: var(--_ring);
    outline: 1px solid var(--_ring);
    box-shadow: 0 0 0 4px color-mix(in srgb, var(--_ring) 14%, transparent);
  }

  .viewport:not(:focus-visible) .row.active:not(:hover),
  :host(:disabled) .row {
    background-image: none;
  }

  .viewport:focus-visible .row.active {
    outline: 1.5px solid var(--_accent);
    outline-offset: -1.5px;
  }

  .viewport:not(:focus-visible) .row.active {
    outline: none;
  }

  .box:not(.filled) .viewport {
    flex: none;
  }

  .box:not(.filled) .status {
    flex: auto;
    justify-content: center;
  }

  :host([readonly]) .box,
  :host(:disabled) .box {
    background: var(--_surface);
  }

  :host(:disabled) .box {
    border-color: var(--_border);
    color: color-mix(in srgb, var(--_text-muted) 75%, transparent);
    cursor: not-allowed;
    --_accent: var(--_text-muted);
    --_selection: var(--_rule);
  }

  :host(:disabled) .row {
    cursor: inherit;
  }
`;
