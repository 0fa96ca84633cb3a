import { css } from 'lit';

/** The panel, its sort buttons, its tabs and its foot. */
export const dropDownStyles = css`
  .popup {
    --_corner: calc(var(--_radius) * 0.75);
    --_edge: var(--qd-field-border, light-dark(#c2c8d2, #464d5b));
    --_gap: calc(var(--_space) * 0.75);
    width: var(--qd-filter-width, 20em);
    line-height: 1.35;
    scrollbar-width: thin;
  }

  button {
    min-height: var(--_size);
    padding: 0 var(--_space);
    border: 1px solid transparent;
    border-radius: var(--_corner);
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
  }

  button:hover {
    background-image: linear-gradient(var(--_hover) 0 0), linear-gradient(var(--_hover) 0 0);
  }

  button:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -1px;
  }

  button:is(:disabled, [aria-disabled='true']) {
    background-image: none;
    opacity: 0.45;
    cursor: default;
  }

  .sorts,
  .tabs,
  .foot {
    display: flex;
    flex: none;
  }

  .sorts {
    flex-wrap: wrap;
    gap: 2px;
    padding: 4px;
    border-bottom: 1px solid var(--_rule);
  }

  .sorts button {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 6px;
    padding-inline: var(--_gap);
    white-space: nowrap;
  }

  .sorts .icon {
    color: var(--_text-muted);
  }

  .descending .icon {
    rotate: 180deg;
  }

  .sorts [aria-pressed='true'] {
    background-color: var(--_selection);
  }

  .sorts [aria-pressed='true'] .icon {
    color: var(--_accent);
  }

  .tabs {
    margin: var(--_gap) var(--_gap) 0;
    padding: 2px;
    border-radius: var(--_radius);
    background: color-mix(in srgb, var(--_text) 7%, transparent);
  }

  .tabs button {
    display: flex;
    flex: 1;
    align-items: center;
    justify-content: center;
    gap: 6px;
    min-height: calc(var(--_size) - 6px);
    color: var(--_text-muted);
    font-weight: 500;
  }

  .tabs [aria-selected='true'] {
    background: light-dark(var(--_background), color-mix(in srgb, var(--_text) 13%, transparent));
    box-shadow: 0 1px 2px #0002;
    color: var(--_text);
  }

  .in-use::after {
    content: '';
    width: 6px;
    height: 6px;
    /* It hangs after the word, which stays where it was. */
    margin-inline-end: -12px;
    border-radius: 50%;
    background: var(--_accent);
  }

  .foot {
    position: sticky;
    bottom: 0;
    flex-wrap: wrap;
    gap: 6px;
    padding: var(--_gap);
    border-top: 1px solid var(--_rule);
    background: inherit;
    font-weight: 500;
  }

  .clear {
    margin-inline-end: auto;
    padding-inline: var(--_gap);
    color: var(--_accent);
  }

  .clear:disabled {
    color: var(--_text-muted);
  }

  .cancel {
    border-color: var(--_edge);
  }

  .apply {
    background-color: var(--_accent);
    color: var(--_on-accent);
  }

  .apply:focus-visible {
    outline-offset: 1px;
  }

  @media (forced-colors: active) {
    .sorts button:not([aria-pressed='true']),
    .tabs button:not([aria-selected='true']) {
      border-color: Canvas;
    }

    .in-use::after {
      forced-color-adjust: none;
      background: CanvasText;
    }
  }
`;
