import { css } from 'lit';
import { dragLabelStyles } from '../../../ui/drag-label.js';

export const rowDragStyles = css`
  ${dragLabelStyles}

  [part~='row-drag-lead'] {
    flex: none;
    font-size: 0;
  }

  .row-grip {
    display: grid;
    place-items: center;
    width: 100%;
    height: 100%;
    color: var(--_text-muted);
    cursor: grab;
    touch-action: none;
  }

  /* It also tells the browser that a finger may mean the grip, and not a control beside it. */
  .row-grip:active {
    color: var(--_accent);
  }

  .row-grip .icon {
    stroke-width: 2;
    opacity: 0.7;
  }

  .row-grip.sorted {
    cursor: not-allowed;
  }

  .row-grip.sorted .icon {
    opacity: 0.25;
  }

  @media (hover: hover) {
    .row-grip:not(.sorted):hover .icon {
      color: var(--_text);
      opacity: 1;
    }
  }

  .row.moving > * {
    color: color-mix(in srgb, var(--_text) 45%, transparent);
  }

  .row-drop-marker {
    --_drop: var(--_accent);
    position: absolute;
    z-index: 1;
    inset-inline-start: var(--_inset);
    width: calc(var(--_width) - var(--_inset));
    border-top: 2px solid var(--_drop);
    pointer-events: none;
  }

  .row-drop-marker.into {
    border: 2px solid var(--_drop);
    border-radius: 4px;
    background: color-mix(in srgb, var(--_drop) 10%, transparent);
  }

  .row-drop-marker.refused {
    --_drop: var(--_danger);
    border-top-style: dashed;
  }

  .row-drop-marker.refused.into {
    border-style: dashed;
  }

  @media (forced-colors: active) {
    .row-drop-marker,
    .row-drop-marker.into {
      --_drop: Highlight;
      forced-color-adjust: none;
      border-width: 4px;
      background: none;
    }

    .row.moving > .cell {
      color: inherit;
      font-style: italic;
    }

    .row.moving > .cell.selected {
      color: SelectedItemText;
    }
  }
`;
