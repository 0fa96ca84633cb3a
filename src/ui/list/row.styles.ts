import { css } from 'lit';
import { markStyles } from './highlight.js';

/**
 * What the rows of lists, menus and trees share. A `.row` may be `.active` (where the keys are), `.selected` and
 * `.disabled`. A `.check` is a drawn checkbox, which may be `.checked` or `.mixed`.
 */
export const rowStyles = css`
  .row {
    display: flex;
    align-items: center;
    gap: 8px;
    min-height: var(--_size);
    padding-inline: 8px;
    border-radius: calc(var(--_radius) * 0.625);
    outline: none;
    cursor: default;
    user-select: none;
  }

  .row.selected {
    background-color: var(--_selection);
  }

  .row:hover,
  .row.active {
    background-image: linear-gradient(var(--_hover) 0 0), linear-gradient(var(--_hover) 0 0);
  }

  .row.disabled {
    background-image: none;
    color: color-mix(in srgb, var(--_text-muted) 65%, transparent);
  }

  .row-text {
    flex: auto;
    min-width: 0;
    overflow: clip;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  ${markStyles}

  .check {
    display: grid;
    flex: none;
    place-content: center;
    width: 16px;
    height: 16px;
    border: 1px solid color-mix(in srgb, var(--_text-muted) 75%, var(--_background));
    border-radius: 4px;
    background: var(--_background);
  }

  .check:is(.checked, .mixed) {
    border-color: var(--_accent);
    background: var(--_accent);
  }

  .check:is(.checked, .mixed)::before {
    content: '';
    width: 10px;
    height: 10px;
    background: var(--_on-accent);
    clip-path: polygon(0 54%, 13% 41%, 36% 63%, 86% 10%, 100% 23%, 36% 90%);
  }

  .check.mixed::before {
    clip-path: inset(40% 8%);
  }

  .disabled .check {
    opacity: 0.5;
  }

  @media (forced-colors: active) {
    .row.selected {
      forced-color-adjust: none;
      background: SelectedItem;
      color: SelectedItemText;
    }

    .row.active {
      outline: 2px solid Highlight;
      outline-offset: -2px;
    }

    .row.disabled {
      color: GrayText;
    }

    /* A selected row keeps its own colours, and so would all that is in it. */
    .row .check,
    .row .check:is(.checked, .mixed) {
      border-color: CanvasText;
      background: Canvas;
    }

    .check::before {
      forced-color-adjust: none;
      background: CanvasText !important;
    }
  }
`;
