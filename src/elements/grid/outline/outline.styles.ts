import { css } from 'lit';

export const outlineStyles = css`
  .row[part~='group'] {
    border-color: var(--_border);
    background-color: color-mix(in srgb, var(--_surface) 55%, var(--_background));
    font-weight: 600;
  }

  .row[part~='group'][aria-level='1'] {
    background-color: color-mix(in srgb, var(--_text) 2%, var(--_surface));
  }

  .row[part~='group'] > .cell.frozen-edge:not(.frozen-end) {
    border-color: transparent;
    box-shadow: none;
  }

  .row[aria-expanded] > [part~='aggregate'] {
    font-weight: 600;
  }

  /* In one area as large as the body, each row can stick between its own margins. */
  .body[data-holds-sticky] {
    display: grid;
    grid-template: 100% / 100%;
  }

  .body .row[data-sticky] {
    position: sticky;
    top: var(--_stop) !important;
    grid-area: 1 / 1;
    align-self: start;
  }

  .cell[part~='tree-cell'] {
    padding-inline-start: calc(var(--_space) + var(--_indent) + 20px);
  }

  .cell[part~='tree-cell']:not(.frozen) {
    position: relative;
  }

  [part~='tree-cell'] > .editor:not(.in-flow) {
    --_room: calc(100% - var(--_indent) - 20px);
    inset-inline-start: calc(var(--_indent) + 20px);
    min-width: var(--_room);
    max-width: max(var(--_room), min(30em, var(--_across, 100%) - var(--_indent) - 20px));
  }

  .toggle {
    display: grid;
    flex: none;
    place-items: center;
    width: 26px;
    height: calc(var(--_row) - 1px);
    color: var(--_text-muted);
    cursor: pointer;
  }

  [part~='tree-cell'] > .toggle {
    position: absolute;
    inset-block: 0;
    inset-inline-start: calc(var(--_space) + var(--_indent) - 7px);
    margin-block: auto;
  }

  .cell[data-editing] > .toggle {
    visibility: hidden;
  }

  .toggle .icon {
    box-sizing: content-box;
    padding: 2px;
    border-radius: 4px;
  }

  @media (hover: hover) {
    .toggle:hover .icon {
      background: color-mix(in srgb, var(--_text) 10%, transparent);
      color: var(--_text);
    }
  }

  .toggle:dir(rtl) {
    scale: -1 1;
  }

  .toggle[part~='expanded'] .icon {
    rotate: 90deg;
  }

  .toggle[part~='failed'] {
    color: var(--_danger);
  }

  .toggle[part~='loading'] .icon {
    display: none;
  }

  .toggle[part~='loading']::before {
    content: '';
    width: 12px;
    height: 12px;
    border: 1.5px solid var(--_accent);
    border-inline-end-color: transparent;
    border-radius: 50%;
    forced-color-adjust: none;
  }

  @media (prefers-reduced-motion: no-preference) {
    .toggle[part~='loading']::before {
      animation: turn 0.8s linear infinite;
    }
  }

  @keyframes turn {
    to {
      rotate: 1turn;
    }
  }

  .retry {
    display: inline;
    margin-inline: 8px;
    color: var(--_danger);
    text-decoration: underline;
    text-underline-offset: 2px;
    cursor: pointer;
  }

  .row > .cell[part~='group-header'] {
    overflow: visible;
    padding-inline: 0;
  }

  /* It stays in sight while the columns scroll, for as long as its cell does. */
  .group-label {
    position: sticky;
    inset-inline-start: var(--_leads);
    display: flex;
    align-items: center;
    gap: 6px;
    width: max-content;
    max-width: calc(100% + var(--_reach, 0px));
    overflow: clip;
    padding-inline: calc(var(--_space) + var(--_indent) - 7px) var(--_space);
    text-align: start;
  }

  .frozen > .group-label {
    position: static;
  }

  .group-label:has(.group-total) {
    width: auto;
  }

  .group-label .toggle {
    margin-inline-end: -5px;
  }

  .group-name,
  .group-key {
    min-width: 0;
    overflow: clip;
    text-overflow: ellipsis;
    unicode-bidi: plaintext;
  }

  .group-name {
    flex-shrink: 1000;
    color: var(--_text-muted);
    font-weight: 400;
  }

  .group-count {
    padding-inline: 6px;
    border-radius: 1em;
    background: color-mix(in srgb, var(--_text) 8%, transparent);
    color: var(--_text-muted);
    font-size: 0.86em;
    font-weight: 500;
  }

  .group-total {
    margin-inline-start: auto;
  }

  @media (forced-colors: active) {
    .selected :is(.toggle, .group-name, .group-count, .retry) {
      color: inherit;
    }
  }
`;
