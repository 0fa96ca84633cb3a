import { css } from 'lit';

export const chooserStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    min-height: 0;
    max-width: 100%;
    max-height: 28rem;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_background);
    position: relative;
  }

  .search {
    display: flex;
    flex: none;
    align-items: center;
    gap: 8px;
    height: var(--_size);
    margin: 8px 8px 4px;
    padding-inline: 7px;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 0.75);
    color: var(--_text-muted);
  }

  .search:focus-within {
    outline: 2px solid var(--_accent);
    outline-offset: -1px;
  }

  .search input {
    flex: auto;
    width: 0;
    padding: 0;
    border: 0;
    outline: none;
    background: none;
    color: var(--_text);
    font: inherit;
  }

  ::placeholder {
    color: var(--_text-muted);
  }

  .viewport {
    flex: auto;
    padding-inline: 8px;
  }

  .row {
    gap: 2px;
    padding-inline: calc(8px + var(--_depth, 0) * 20px) 2px;
  }

  .row label {
    display: flex;
    flex: auto;
    align-items: center;
    align-self: stretch;
    gap: 8px;
    min-width: 0;
  }

  .row-text {
    flex: 0 1 auto;
  }

  .all {
    flex: none;
    margin-inline: 8px;
    padding-inline-end: 8px;
  }

  [part~='band'] {
    font-weight: 600;
  }

  .count,
  .empty {
    color: var(--_text-muted);
    white-space: nowrap;
  }

  .empty {
    margin: 0;
    padding: 16px;
    text-align: center;
  }

  [type='checkbox'] {
    flex: none;
    width: 15px;
    height: 15px;
    margin: 0;
    accent-color: var(--_accent);
  }

  [type='checkbox'][aria-disabled] {
    opacity: 0.45;
  }

  button {
    flex: none;
    padding: 0;
    border: 0;
    background: none;
    color: var(--_text-muted);
    font: inherit;
    cursor: pointer;
  }

  :is(button, [type='checkbox']):focus-visible {
    outline: 2px solid var(--_accent);
  }

  button:focus-visible {
    outline-offset: -2px;
  }

  .pin,
  .grip {
    display: grid;
    place-items: center;
    width: 24px;
    height: 24px;
    border-radius: 5px;
  }

  .pin:hover:not([aria-disabled]) {
    background: color-mix(in srgb, var(--_text) 10%, transparent);
  }

  .pin[aria-pressed='true'] {
    background: var(--_selection);
    color: var(--_accent);
  }

  @media (hover: hover) {
    .row:not(:hover, :focus-within) .pin[aria-pressed='false'] {
      opacity: 0;
    }
  }

  .grip {
    cursor: grab;
    touch-action: none;
  }

  .grip .icon {
    stroke-width: 2;
  }

  button[aria-disabled] {
    opacity: 0.35;
    cursor: default;
  }

  .reordering {
    cursor: grabbing;
  }

  .dragged {
    opacity: 0.45;
  }

  .drop-marker {
    position: absolute;
    inset-inline: calc(16px + var(--_depth) * 20px) 8px;
    height: 2px;
    background: var(--_accent);
    pointer-events: none;
  }

  .reset {
    height: calc(var(--_size) + 4px);
    margin-top: 4px;
    border-top: 1px solid var(--_rule);
    border-radius: 0 0 var(--_radius) var(--_radius);
    color: var(--_accent);
  }

  .reset:hover {
    background: var(--_hover);
  }

  @media (forced-colors: active) {
    .drop-marker {
      forced-color-adjust: none;
      background: Highlight;
    }

    .pin[aria-pressed='true'] {
      border: 1px solid;
    }
  }
`;
