import { css } from 'lit';

export const transferStyles = css`
  /* The row's first flex item. Its margins put it in a cell's corner and make it take no room. */
  .fill-handle {
    --_side: 8px;
    position: relative;
    z-index: 1;
    flex: none;
    order: -1;
    align-self: end;
    width: var(--_side);
    height: var(--_side);
    margin-inline: calc(var(--_end) - var(--_side)) calc(-1 * var(--_end));
    border-block-start: 1px solid var(--_background);
    border-inline-start: 1px solid var(--_background);
    background: var(--_accent);
    cursor: crosshair;
    touch-action: none;
    forced-color-adjust: none;
  }

  .fill-handle.stays {
    position: sticky;
    z-index: 3;
    inset-inline-start: calc(var(--_end) - var(--_side));
  }

  .fill-handle::before {
    content: '';
    position: absolute;
    inset-block: -4px 0;
    inset-inline: -4px -3px;
  }

  @media (pointer: coarse) {
    .fill-handle {
      --_side: 11px;
    }

    .fill-handle::before {
      inset-block-start: -14px;
      inset-inline: -14px -8px;
    }
  }

  .viewport.is-filling {
    cursor: crosshair;
  }

  .fill-preview {
    position: absolute;
    z-index: 1;
    border: 1px dashed var(--_accent);
    background: color-mix(in srgb, var(--_accent) 5%, transparent);
    pointer-events: none;
  }

  .refusal-notice {
    position: sticky;
    bottom: 0;
    z-index: 1;
    display: flex;
    flex: none;
    gap: 8px;
    max-height: 50%;
    overflow-y: auto;
    padding: 8px var(--_space);
    border-top: 1px solid var(--_border);
    background: var(--_surface);
    contain: inline-size;
    overflow-wrap: anywhere;
  }

  .refusal-notice > .icon {
    height: 1lh;
    color: var(--_text-muted);
  }

  .refusal-notice > div {
    flex: auto;
    min-width: 0;
  }

  .refusal-notice strong {
    font-weight: 600;
  }

  .refusal-notice ul {
    margin: 2px 0 0;
    padding: 0;
    list-style: none;
    color: var(--_text-muted);
  }

  .refusal-notice span {
    color: var(--_text);
  }

  .refusal-notice button {
    display: grid;
    flex: none;
    place-content: center;
    width: 26px;
    height: 26px;
    margin: -3px -5px;
    padding: 0;
    border: 0;
    border-radius: 6px;
    background: none;
    color: var(--_text-muted);
    cursor: pointer;
  }

  .refusal-notice button:hover {
    background: var(--_hover);
  }

  .refusal-notice button:focus-visible {
    outline: 2px solid var(--_accent);
  }

  @media (forced-colors: active) {
    .fill-handle {
      border-color: Canvas;
      background: CanvasText;
    }
  }
`;
