import { css } from 'lit';

export const itemStyles = css`
  .row {
    --_step: min(var(--qd-tree-indent, 22px), var(--_widest-step, 100px));
    --_indent: calc(var(--_steps, 0) * var(--_step));
    --_drop: var(--_accent);
    isolation: isolate;
    flex-wrap: wrap;
    gap: 0;
    padding-inline: calc(var(--_indent) + 2px) 4px;
    -webkit-touch-callout: none;
  }

  .row:is(.active, :hover) {
    background-image: none;
    outline: none;
  }

  @media (hover: hover) {
    .viewport:not(.dragging) .row:hover:not(.disabled) {
      background-image: linear-gradient(var(--_hover) 0 0);
    }
  }

  .viewport:focus-visible .row.active {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }

  /* The indent guides: one line in the middle of each step. */
  .row::before {
    --_guide: var(--qd-tree-guide, var(--_border));
    content: '';
    position: absolute;
    z-index: -1;
    inset-block: 0;
    inset-inline-start: 2px;
    width: var(--_indent);
    background: linear-gradient(90deg, #0000 calc(50% - 1px), var(--_guide) 0 50%, #0000 0) 0 0 /
      calc(100% / max(1, var(--_steps, 1))) 100%;
    pointer-events: none;
  }

  .toggle,
  .rename-button {
    display: flex;
    flex: none;
    align-items: center;
    justify-content: center;
    min-width: 22px;
    height: var(--_size);
    color: var(--_text-muted);
  }

  .toggle {
    margin-inline-end: 2px;
  }

  :is(.toggle, .rename-button):hover {
    color: var(--_text);
  }

  .toggle[data-level]::before {
    content: attr(data-level);
    padding-inline: 4px 2px;
    font-size: 0.8em;
  }

  .toggle .icon {
    transition: rotate 120ms;
  }

  .toggle:dir(rtl) .icon {
    scale: -1 1;
  }

  .expanded .toggle .icon {
    rotate: 90deg;
  }

  .expanded .toggle:dir(rtl) .icon {
    rotate: -90deg;
  }

  .leaf .toggle .icon {
    visibility: hidden;
  }

  .row.loading .toggle .icon {
    padding: 6px;
    border: 1.5px solid color-mix(in srgb, var(--_accent) 25%, transparent);
    border-top-color: var(--_accent);
    border-radius: 50%;
    stroke: none;
    animation: spin 800ms linear infinite;
  }

  .check,
  .item-icon {
    margin-inline-end: 8px;
  }

  .item-icon {
    display: grid;
    flex: none;
    place-items: center;
    min-width: 16px;
  }

  .item-icon img {
    width: 16px;
    height: 16px;
    object-fit: contain;
  }

  .content {
    display: flex;
    flex: 1 1 0;
    min-width: 0;
  }

  .row-text {
    flex: initial;
  }

  .content slot {
    display: block;
    flex: auto;
    min-width: 0;
    overflow-x: clip;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .rename-button {
    display: none;
    width: 26px;
  }

  .viewport:not(.dragging):focus-within .active .rename-button {
    display: flex;
  }

  @media (hover: hover) {
    .viewport:not(.dragging) .row:hover .rename-button {
      display: flex;
    }
  }

  .renaming .content {
    margin-inline-start: -5px;
  }

  .editor {
    flex: auto;
    width: 0;
    height: calc(var(--_size) - 6px);
    padding: 0 4px;
    border: 1px solid var(--_accent);
    border-radius: 4px;
    outline: none;
    background: var(--_background);
    color: var(--_text);
    font: inherit;
    text-align: -webkit-match-parent;
    text-align: match-parent;
  }

  .editor:focus {
    outline: 1px solid var(--_accent);
  }

  .editor[aria-invalid] {
    border-color: var(--_danger);
    outline-color: var(--_danger);
  }

  .item-error {
    display: flex;
    flex: 100%;
    flex-wrap: wrap;
    gap: 0 8px;
    padding-block-end: 6px;
    padding-inline-start: 24px;
    color: var(--_danger);
    font-size: 0.9em;
    overflow-wrap: anywhere;
  }

  .retry {
    padding: 0;
    border: 0;
    background: none;
    color: var(--_accent);
    font: inherit;
    font-weight: 500;
    text-decoration: underline;
    cursor: pointer;
  }

  .moving > * {
    opacity: 0.5;
  }

  .row.drop-refused {
    --_drop: var(--_danger);
  }

  .row:is(.drop-before, .drop-after)::after {
    content: '';
    position: absolute;
    inset-inline: calc(max(0, var(--_steps, 0) - var(--_climbs, 0)) * var(--_step) + 6px) 0;
    bottom: 0;
    border-top: 2px solid var(--_drop);
    pointer-events: none;
  }

  .row.drop-before::after {
    top: 0;
  }

  .viewport .row.drop-into {
    background-color: color-mix(in srgb, var(--_drop) 10%, transparent);
    outline: 2px solid var(--_drop);
    outline-offset: -2px;
  }

  .viewport .row.drop-refused.drop-into {
    outline-style: dashed;
  }

  .row.drop-refused::after {
    border-top-style: dashed;
  }

  @keyframes spin {
    to {
      transform: rotate(1turn);
    }
  }

  @media (prefers-reduced-motion) {
    .row.loading .toggle .icon {
      animation: none;
    }
  }

  @media (forced-colors: active) {
    .row.selected :is(.toggle, .rename-button) {
      color: inherit;
    }

    .viewport:focus-visible .row.active.selected {
      outline-color: SelectedItemText;
    }
  }
`;
