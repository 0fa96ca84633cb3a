import { css } from 'lit';

/** `.field` is the box around a control, and `.action` a small button in it. */
export const fieldStyles = css`
  .field {
    display: flex;
    align-items: center;
    min-height: var(--_size);
    border: 1px solid var(--_edge);
    border-radius: var(--_corner);
    background: var(--_background);
    cursor: text;
    transition:
      border-color 120ms,
      box-shadow 120ms;
    --_inset: calc(var(--_space) * 0.8);
    --_ring: var(--_accent);
  }

  /* The first item gives the box its baseline, and would otherwise be an icon or a colour's sample. */
  .field::before {
    content: '\\200b' / '';
  }

  .field:hover {
    border-color: color-mix(in srgb, var(--_edge), var(--_text) 25%);
  }

  :host(:state(user-invalid)) .field {
    border-color: var(--_danger);
    --_ring: var(--_danger);
  }

  .field:focus-within {
    border-color: var(--_ring);
    outline: 1px solid var(--_ring);
    box-shadow: 0 0 0 4px color-mix(in srgb, var(--_ring) 14%, transparent);
  }

  :host([readonly]) .field,
  :host(:disabled) .field {
    background: var(--_surface);
  }

  :host(:disabled) .field {
    border-color: var(--_border);
    color: color-mix(in srgb, var(--_text-muted) 75%, transparent);
    cursor: not-allowed;
  }

  .input {
    flex: auto;
    align-self: stretch;
    width: 0;
    min-width: 0;
    padding: 0 var(--_inset);
    border: 0;
    outline: none;
    background: none;
    color: inherit;
    font: inherit;
    text-align: inherit;
    text-overflow: ellipsis;
    cursor: inherit;
  }

  .input::placeholder {
    color: color-mix(in srgb, var(--_text-muted) 85%, var(--_background));
    opacity: 1;
  }

  .input::-webkit-search-cancel-button {
    display: none;
  }

  slot[name='prefix']::slotted(*),
  slot[name='suffix']::slotted(*) {
    flex: none;
    color: var(--_text-muted);
    white-space: nowrap;
  }

  /* Sides are physical here, since the content may have a direction of its own. */
  slot[name='prefix']:dir(ltr)::slotted(*),
  slot[name='suffix']:dir(rtl)::slotted(*) {
    margin: 0 -3px 0 var(--_inset) !important;
  }

  slot[name='suffix']:dir(ltr)::slotted(*),
  slot[name='prefix']:dir(rtl)::slotted(*) {
    margin: 0 var(--_inset) 0 -3px !important;
  }

  .action {
    display: grid;
    flex: none;
    place-content: center;
    width: calc(var(--_size) - 8px);
    height: calc(var(--_size) - 8px);
    margin-inline: -3px 3px;
    padding: 0;
    border: 0;
    border-radius: calc(var(--_corner) - 2px);
    background: none;
    color: var(--_text-muted);
    cursor: pointer;
  }

  .action:enabled:hover {
    background: var(--_rule);
    color: var(--_text);
  }

  .action:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }

  .action:disabled {
    opacity: 0.45;
    cursor: inherit;
  }

  /* As a grid's editor, the cell's box draws the edge. */
  :host([editor]) .field {
    flex: auto;
    min-height: 0;
    border: 0;
    border-radius: 0;
    outline: none;
    box-shadow: none;
    --_inset: calc(var(--_space) - 2px);
  }

  /* Phones zoom the page in on a field with smaller text. */
  @supports (-webkit-touch-callout: none) {
    .input {
      font-size: max(1em, 16px);
    }
  }

  @media (forced-colors: active) {
    .field:focus-within {
      outline: 2px solid Highlight;
    }

    :host(:disabled) .field {
      border-color: GrayText;
      color: GrayText;
    }
  }
`;
