import { css } from 'lit';
import { popupStyles } from '../../../ui/popup/popup.styles.js';
import { editorStyles } from './editors/editor.styles.js';

export const editingStyles = css`
  ${popupStyles}
  ${editorStyles}

  [data-takes-text] {
    caret-color: transparent;
    cursor: default;
  }

  [data-takes-text]::selection {
    background: none;
  }

  .cell[data-checkbox] {
    unicode-bidi: normal;
  }

  .cell[data-checkbox]::before {
    content: '';
    display: inline-block;
    width: 15px;
    height: 15px;
    border: 1px solid color-mix(in srgb, var(--_text-muted) 75%, var(--_background));
    border-radius: 4px;
    background: var(--_background);
    clip-path: none;
    vertical-align: middle;
    cursor: pointer;
  }

  .cell[data-checkbox].tick::before {
    border-color: var(--_accent);
    background: var(--_accent);
  }

  .cell[data-checkbox].tick::after {
    content: '';
    display: inline-block;
    width: 11px;
    height: 11px;
    margin-inline: -13px 2px;
    background: var(--_on-accent);
    clip-path: polygon(0 54%, 13% 41%, 36% 63%, 86% 10%, 100% 23%, 36% 90%);
    vertical-align: middle;
    cursor: pointer;
    forced-color-adjust: none;
  }

  .row-header[data-icon] {
    padding: 0;
    font-size: 0;
    text-align: center;
  }

  .new-icon,
  .edit-icon,
  .error-icon {
    display: inline-grid;
    place-content: center;
    color: var(--_text-muted);
    font-size: var(--qd-font-size, max(0.875rem, 13px));
    line-height: 1;
    vertical-align: middle;
  }

  :is(.new-icon, .edit-icon, .error-icon)::before {
    content: '';
    width: 12px;
    height: 12px;
    background: currentColor;
    forced-color-adjust: none;
  }

  /* A press redraws its row, and one on a node that is gone by then would give no focus. */
  .new-icon,
  .edit-icon {
    pointer-events: none;
  }

  .new-icon::before {
    clip-path: polygon(
      43% 0,
      57% 0,
      57% 38%,
      90% 19%,
      97% 31%,
      64% 50%,
      97% 69%,
      90% 81%,
      57% 62%,
      57% 100%,
      43% 100%,
      43% 62%,
      10% 81%,
      3% 69%,
      36% 50%,
      3% 31%,
      10% 19%,
      43% 38%
    );
  }

  .edit-icon {
    color: var(--_accent);
  }

  .edit-icon::before {
    clip-path: polygon(0 100%, 6% 70%, 60% 16%, 84% 40%, 90% 34%, 66% 10%, 76% 0, 100% 24%, 30% 94%);
  }

  .error-icon,
  [aria-invalid] > .edit-icon {
    color: var(--_danger);
  }

  .error-icon::before {
    width: 14px;
    height: 13px;
    clip-path: polygon(
      evenodd,
      50% 0,
      100% 100%,
      0 100%,
      50% 0,
      44% 34%,
      56% 34%,
      56% 68%,
      44% 68%,
      44% 34%,
      44% 76%,
      56% 76%,
      56% 89%,
      44% 89%,
      44% 34%
    );
  }

  .cell[aria-invalid] {
    box-shadow: inset 0 0 0 100vmax color-mix(in srgb, var(--_danger) 9%, transparent);
  }

  .cell:is([aria-invalid], [data-editing]):not(.frozen) {
    position: relative;
  }

  .cell[aria-invalid]:is(.active, :focus-visible) {
    outline-color: var(--_danger);
  }

  /* The folded corner tells of an error to those who cannot tell the colour. */
  .error-corner {
    position: absolute;
    inset-block-start: 0;
    inset-inline-end: 0;
    border: 4px solid transparent;
    border-block-start-color: var(--_danger);
    border-inline-end-color: var(--_danger);
    forced-color-adjust: none;
  }

  .popup.error-tip {
    max-width: min(24em, var(--_room-width, 100vw));
    padding: 5px 9px;
    border-color: transparent;
    border-radius: calc(var(--_radius) * 0.75);
    background: var(--_danger);
    color: var(--_background);
    font-size: 0.93em;
    overflow-wrap: anywhere;
    white-space: pre-line;
    unicode-bidi: plaintext;
    pointer-events: none;
  }

  @media (forced-colors: active) {
    .cell[data-checkbox]::before {
      border-color: CanvasText;
    }

    .error-corner {
      --_danger: CanvasText;
    }
  }
`;
