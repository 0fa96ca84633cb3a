import { css } from 'lit';

export const editorStyles = css`
  .row[data-editing] {
    z-index: 3;
    overflow: visible;
  }

  .top .row[data-editing] {
    position: relative;
  }

  .cell.cell[data-editing] {
    overflow: visible;
    outline: none;
    contain: none;
  }

  .editor {
    --_ring: var(--_accent);
    position: absolute;
    inset-block-start: 0;
    inset-inline-start: 0;
    z-index: 1;
    display: flex;
    width: max-content;
    min-width: 100%;
    max-width: max(100%, min(30em, var(--_across, 100%)));
    min-height: 100%;
    max-height: max(100%, min(16em, var(--_along, 100%)));
    border-radius: 2px;
    outline: 2px solid var(--_ring);
    outline-offset: -2px;
    background: var(--_background);
    box-shadow: 0 2px 8px light-dark(#1b202929, #0009);
    color: var(--_text);
    font-size: var(--qd-font-size, max(0.875rem, 13px));
    cursor: auto;
    -webkit-user-select: text;
    user-select: text;
  }

  .cell.cell[data-editing='in-flow'] {
    padding: 0;
    contain: none;
    font-size: 0;
  }

  .cell[data-editing='in-flow'] > :not(.editor) {
    display: none;
  }

  .editor.in-flow {
    position: relative;
    width: auto;
    min-height: calc(var(--_row) - 1px);
    max-height: none;
    white-space: normal;
  }

  .editor.rises {
    inset-block: auto 0;
  }

  .editor[part~='invalid'] {
    --_ring: var(--_danger);
  }

  /* A validator that is soon done shows nothing. */
  .editor[part~='busy'] {
    outline-style: dashed;
    cursor: progress;
    animation: not-yet-busy 0s 200ms backwards;
  }

  @keyframes not-yet-busy {
    from {
      outline-style: solid;
    }
  }

  .editor-field {
    position: relative;
    flex: auto;
    min-width: 0;
    overflow: clip;
  }

  .editor-sizer,
  .editor-input,
  .composition {
    padding: max(0px, (var(--_row) - 1px - 1lh) / 2) var(--_space);
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }

  .editor-sizer {
    visibility: hidden;
  }

  .editor-sizer:has(+ input) {
    white-space: pre;
  }

  .editor-field:not(:last-child) > * {
    padding-inline-end: 2px;
  }

  .editor-input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    border: 0;
    outline: none;
    background: none;
    color: inherit;
    font: inherit;
    letter-spacing: inherit;
    text-align: inherit;
    resize: none;
    scrollbar-width: none;
  }

  input.editor-input {
    padding-block: 0;
    white-space: pre;
  }

  .composition {
    position: absolute;
    inset: 0;
    overflow: clip;
    background: inherit;
    text-decoration: underline 1px;
    text-underline-offset: 3px;
  }

  .composition u {
    text-decoration-thickness: 2px;
  }

  .editor-button {
    display: grid;
    flex: none;
    place-content: center;
    width: 24px;
    margin: 3px;
    margin-inline-start: 0;
    padding: 0;
    border: 0;
    border-radius: 4px;
    background: none;
    color: var(--_text-muted);
    cursor: pointer;
  }

  .editor-button:hover {
    background: var(--_rule);
    color: var(--_text);
  }

  .editor-picker {
    position: absolute;
    inset: 0;
    width: 100%;
    visibility: hidden;
  }

  .editor-content {
    display: flex;
    flex: auto;
    align-items: center;
    justify-content: safe center;
    gap: 4px;
    min-width: 0;
    padding: 2px;
  }

  .editor-content > slot > input {
    width: 15px;
    height: 15px;
    margin: 0;
    outline: none;
    accent-color: var(--_accent);
  }

  .editor-content ::slotted(:is(input:not([type='checkbox'], [type='radio']), select, textarea)) {
    flex: auto;
    align-self: stretch;
    box-sizing: border-box;
    width: 0;
    min-width: 0;
    padding: 0 calc(var(--_space) - 2px);
    border: 0;
    outline: none;
    background: var(--_background);
    color: inherit;
    font: inherit;
    text-align: inherit;
    resize: none;
  }

  .editor-content ::slotted(input[type^='date']) {
    width: auto;
  }

  .editor-content ::slotted(textarea) {
    padding-block: 4px;
  }

  .choices.popup {
    overflow: hidden;
    padding-block: 4px;
  }

  .choice-list {
    position: relative;
    width: calc(var(--_letters) * 0.95ch + 40px);
    min-width: 100%;
    max-width: min(30em, var(--_room-width, 100vw) - 2px);
    min-height: 0;
    max-height: calc(var(--_size) * 8.5);
    overflow: hidden auto;
    overflow-anchor: none;
    scrollbar-color: color-mix(in srgb, var(--_text) 30%, transparent) transparent;
    scrollbar-width: thin;
    outline: none;
  }

  .choice-list .probe {
    position: absolute;
    top: 0;
    height: var(--_size);
    visibility: hidden;
  }

  .choice-canvas {
    position: relative;
    overflow: clip;
  }

  .choice {
    position: absolute;
    inset: 0 4px auto;
    align-content: center;
    min-height: var(--_size);
    padding-inline: calc(var(--_space) - 5px);
    border-radius: calc(var(--_radius) * 0.625);
    overflow-wrap: anywhere;
    cursor: default;
    -webkit-user-select: none;
    user-select: none;
  }

  .choice:hover {
    background: var(--_hover);
  }

  .choice[part~='selected'] {
    font-weight: 600;
  }

  .choice[part~='active'] {
    background: var(--_selection);
  }

  .choice mark {
    border-radius: 2px;
    background: var(--qd-match, light-dark(#ffe9a6, #6a5412));
    color: inherit;
  }

  .no-choice:not(:empty) {
    padding: 6px var(--_space);
    color: var(--_text-muted);
  }

  /* Phones zoom the page in on a field with smaller text. */
  @supports (-webkit-touch-callout: none) {
    .editor {
      font-size: max(1em, 16px);
    }
  }

  @media (forced-colors: active) {
    .editor {
      forced-color-adjust: auto;
      outline-color: Highlight;
    }

    .choice[part~='active'] {
      outline: 2px solid Highlight;
      outline-offset: -2px;
    }
  }
`;
