import { css } from 'lit';

/** What the menu's own panel shares with the submenus of its items. */
export const menuPanelStyles = css`
  .popup {
    min-width: min(var(--_room-width, 100vw), max(var(--_anchor-width, 0px), 10em));
    max-width: min(var(--_room-width, 100vw), var(--qd-menu-max-width, 28em));
    padding: 4px;
    overflow-x: hidden;
    line-height: 1.35;
    scrollbar-width: thin;
    user-select: none;
    -webkit-touch-callout: none;
  }

  .separator,
  ::slotted(hr) {
    flex: none;
    height: 0;
    margin: 4px -4px !important;
    border: 0;
    border-top: 1px solid var(--_border) !important;
    opacity: 0.7;
  }
`;

export const itemStyles = css`
  :host {
    display: flow-root;
    flex: none;
  }

  .row {
    display: flex;
    align-items: center;
    gap: 8px;
    min-height: var(--_size);
    padding: 3px 8px;
    border-radius: calc(var(--_radius) * 0.625);
    outline: none;
    color: inherit;
    text-decoration: none;
    cursor: default;
  }

  .row[href] {
    cursor: pointer;
  }

  .row.expanded,
  .row.disabled:focus {
    background: color-mix(in srgb, var(--_text) 7%, transparent);
  }

  .row:focus {
    background: var(--_selection);
  }

  .row:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }

  .mark,
  .picture {
    flex: none;
    place-items: center;
    width: 16px;
    line-height: 1;
  }

  .mark {
    display: var(--_marks, none);
    color: var(--_accent);
  }

  .mark .icon {
    stroke-width: 2;
  }

  .picture {
    display: var(--_pictures, none);
    color: var(--_text-muted);
  }

  #icon::slotted(:is(svg, img)) {
    width: 16px;
    height: 16px;
    object-fit: contain;
  }

  .label {
    flex: auto;
    min-width: 0;
    overflow-wrap: anywhere;
  }

  /* Text keeps its own direction, and the menu's alignment. */
  .own {
    unicode-bidi: plaintext;
  }

  .selected .label {
    font-weight: 500;
  }

  kbd {
    flex: none;
    margin-inline-start: 20px;
    color: var(--_text-muted);
    font: inherit;
    font-size: 0.9em;
  }

  .more {
    display: grid;
    margin-inline: 8px -3px;
    color: var(--_text-muted);
  }

  .more:dir(rtl) {
    scale: -1 1;
  }

  .disabled > * {
    color: var(--_text-muted);
    opacity: 0.65;
  }

  .heading {
    padding: 6px 8px 3px;
    color: var(--_text-muted);
    font-size: 0.86em;
    font-weight: 600;
  }

  @media (pointer: coarse) {
    .row {
      min-height: max(var(--_size), 40px);
    }
  }

  @media (forced-colors: active) {
    .row {
      color: CanvasText;
    }

    .row:focus {
      outline: 2px solid Highlight;
      outline-offset: -2px;
    }

    .disabled > * {
      color: GrayText;
      opacity: 1;
    }
  }
`;

export const menuStyles = css`
  :host(:state(picker):not(:state(custom-button))) {
    width: 15em;
  }

  /* A command menu's label is on its button. */
  :host(:not(:state(picker))) .label,
  :host(:state(buttonless)) :is(.label, .notes) {
    display: none;
  }

  :host(:state(buttonless)) {
    display: contents;
  }

  .trigger {
    display: contents;
  }

  .button {
    display: flex;
    align-items: center;
    gap: 6px;
    width: 100%;
    min-width: var(--_size);
    min-height: var(--_size);
    padding-block: 0;
    padding-inline: calc(var(--_space) * 0.8) 7px;
    border: 1px solid var(--_edge);
    border-radius: var(--_corner);
    outline: none;
    background: var(--_background);
    color: inherit;
    font: inherit;
    font-weight: 500;
    text-align: start;
    cursor: pointer;
  }

  :host(:state(picker)) .button {
    font-weight: inherit;
  }

  .button.dots {
    justify-content: center;
    padding: 0;
  }

  .button .icon {
    color: var(--_text-muted);
  }

  .dots .icon {
    stroke-width: 2.25;
  }

  .button:enabled:hover,
  .button[aria-expanded='true'] {
    border-color: color-mix(in srgb, var(--_edge), var(--_text) 25%);
    background-image: linear-gradient(var(--_hover) 0 0);
  }

  :host(:state(user-invalid)) .button {
    border-color: var(--_danger);
    --_ring: var(--_danger);
  }

  .button:focus-visible {
    border-color: var(--_ring, var(--_accent));
    outline: 1px solid var(--_ring, var(--_accent));
    box-shadow: 0 0 0 4px color-mix(in srgb, var(--_ring, var(--_accent)) 14%, transparent);
  }

  :host([readonly]) .button,
  .button:disabled {
    background: var(--_surface);
    cursor: default;
  }

  .button:disabled {
    border-color: var(--_border);
    color: color-mix(in srgb, var(--_text-muted) 75%, transparent);
    cursor: not-allowed;
  }

  .text {
    flex: auto;
    min-width: 0;
    overflow: clip;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  /* An empty button has a baseline all the same. */
  .text::before {
    content: '\\200b' / '';
  }

  .placeholder {
    color: color-mix(in srgb, var(--_text-muted) 85%, var(--_background));
  }

  .status {
    padding: 7px 8px;
    color: var(--_text-muted);
  }

  .status[part~='error'] {
    color: var(--_danger);
  }

  .records {
    display: flex;
    flex: none;
    flex-direction: column;
  }

  .records:has(> .viewport) {
    flex: initial;
    width: var(--qd-menu-max-width, 18em);
    min-width: 100%;
    max-width: 100%;
    min-height: 0;
    max-height: 26em;
  }

  .canvas > * {
    min-height: 0;
  }

  .drawn {
    display: grid;
  }

  .drawn > :is(svg, img) {
    width: 16px;
    height: 16px;
    object-fit: contain;
  }

  @media (forced-colors: active) {
    .button:focus-visible {
      outline: 2px solid Highlight;
    }
  }
`;
