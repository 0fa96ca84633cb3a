import { css } from 'lit';

export const zoomStyles = css`
  .drawing.zooms {
    touch-action: pan-x pan-y;
  }

  .plot:not(.picks) > .drawing.pans {
    cursor: grab;
  }

  .plot > .drawing.zooms.panning {
    cursor: grabbing;
  }

  .zoom-reset {
    position: absolute;
    top: calc(var(--_top) + 4px);
    inset-inline-end: calc(var(--_end) + 4px);
    z-index: 1;
    display: flex;
    align-items: center;
    gap: 4px;
    min-height: 24px;
    padding: 0 8px;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 0.75);
    background: color-mix(in srgb, var(--_background) 88%, transparent);
    color: var(--_text);
    font: inherit;
    font-size: max(0.857em, 11px);
    white-space: nowrap;
    cursor: pointer;
  }

  .zoom-reset:hover {
    background: var(--_surface);
  }

  .zoom-reset:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 1px;
  }

  .zoom-reset .icon {
    width: 14px;
    height: 14px;
    color: var(--_text-muted);
  }

  @media (pointer: coarse) {
    .zoom-reset {
      min-height: 32px;
    }
  }
`;
