import { css } from 'lit';

export const groupPanelStyles = css`
  :host {
    --_chip: max(24px, calc(var(--_size) - 4px));
    display: block;
    min-width: 0;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_background);
  }

  :host([data-in-grid]) {
    flex: none;
    border-width: 0 0 1px;
    border-radius: 0;
  }

  /* One that reaches the grid through a slot of the page's own cannot take the slot named top. */
  :host([data-in-grid]:not([slot='top'], [slot='bottom'])) {
    order: -1;
  }

  :host([data-in-grid][slot='bottom']) {
    border-width: 1px 0 0;
  }

  .panel {
    display: flex;
    align-items: start;
    gap: 8px;
    padding-block: 6px;
    padding-inline: var(--_space) 6px;
    border-radius: inherit;
    outline-offset: -4px;
    transition: background-color 0.12s;
    -webkit-user-select: none;
    user-select: none;
    -webkit-touch-callout: none;
  }

  .droppable,
  .over {
    outline: 1px dashed var(--_accent);
  }

  .over {
    background: color-mix(in srgb, var(--_accent) 8%, transparent);
  }

  .refused {
    outline: 1px dashed var(--_danger);
  }

  .levels {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px 2px;
    min-width: 0;
    min-height: var(--_chip);
  }

  .emblem,
  .level,
  .chip,
  .grip,
  .then,
  .period,
  button {
    display: flex;
    align-items: center;
    height: var(--_chip);
  }

  .emblem,
  .placeholder,
  .then,
  .grip {
    color: var(--_text-muted);
  }

  .level {
    gap: 2px;
    max-width: 100%;
  }

  :is(.emblem, .then):dir(rtl) {
    scale: -1 1;
  }

  .chip {
    position: relative;
    min-width: 0;
    border-radius: calc(var(--_radius) * 0.75);
    background: color-mix(in srgb, var(--_accent) 11%, var(--_background));
    box-shadow: inset 0 0 0 1px color-mix(in srgb, var(--_accent) 22%, transparent);
  }

  .dragged > * {
    opacity: 0.4;
  }

  .drop-before::after,
  .drop-after::after {
    content: '';
    position: absolute;
    inset-block: -1px;
    inset-inline-start: -4px;
    border-inline-start: 2px solid var(--_accent);
  }

  .drop-after::after {
    inset-inline: auto -5px;
  }

  .grip {
    padding-inline-start: 4px;
    cursor: grab;
    touch-action: none;
  }

  /* It also tells the browser that a finger may mean the grip, and not the button beside it. */
  .grip:active {
    cursor: grabbing;
  }

  .grip .icon {
    stroke-width: 2;
  }

  button,
  .period {
    flex: none;
    justify-content: center;
    gap: 2px;
    min-width: 24px;
    padding: 0 4px;
    border: 0;
    border-radius: calc(var(--_radius) * 0.75);
    background: none;
    color: var(--_text-muted);
    font: inherit;
    white-space: nowrap;
  }

  button:not(.name, [aria-disabled='true']),
  .sortable {
    cursor: pointer;
  }

  button:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }

  .name {
    flex: 0 1 auto;
    color: var(--_text);
    font-weight: 600;
  }

  :is(.name, .period):last-child {
    padding-inline-end: 10px;
  }

  .name bdi {
    overflow: hidden;
    text-overflow: ellipsis;
  }

  .chip button .icon {
    width: 14px;
    height: 14px;
  }

  .name .icon {
    color: var(--_accent);
  }

  .descending .name .icon {
    rotate: 180deg;
  }

  .add {
    width: var(--_chip);
  }

  [aria-disabled='true'] {
    opacity: 0.4;
  }

  [aria-expanded='true'] {
    background: var(--_selection);
  }

  @media (hover: hover) {
    :is(button:not(.name, [aria-disabled='true']), .sortable):hover {
      background: var(--_selection);
      color: var(--_text);
    }
  }

  qd-menu {
    position: absolute;
  }

  @media (pointer: coarse) {
    :host {
      --_chip: max(32px, var(--_size));
    }

    .grip,
    .remove {
      min-width: 28px;
    }
  }

  @media (forced-colors: active) {
    .chip {
      outline: 1px solid;
    }

    .over {
      outline: 2px solid Highlight;
    }
  }
`;
