import { css } from 'lit';

export const insideStyles = css`
  .plot {
    overflow: clip;
    overflow-clip-margin: 4px;
    touch-action: pan-y pinch-zoom;
    user-select: none;
  }

  /* Its coordinates are the scene's, which run left to right in any language. */
  .track {
    --_left: min(var(--_start), var(--_end));
    --_right: max(var(--_start), var(--_end));
    position: absolute;
    top: calc(var(--_top) - 4px);
    left: 0;
    width: 100%;
    height: calc(var(--_height) + 5px);
    cursor: crosshair;
  }

  .track > * {
    position: absolute;
    top: 0;
    height: 100%;
  }

  .shade {
    background: color-mix(in srgb, var(--_background) 66%, transparent);
    forced-color-adjust: none;
  }

  .shade.left {
    left: var(--_first);
    width: calc(var(--_left) - var(--_first));
  }

  .shade.right {
    left: var(--_right);
    width: calc(var(--_last) - var(--_right));
  }

  .window {
    left: var(--_left);
    width: calc(var(--_right) - var(--_left));
    border: 1px solid var(--_axis);
    border-radius: 3px;
    background: none;
  }

  .narrowed .window {
    border-color: var(--_accent);
    background: color-mix(in srgb, var(--_accent) 5%, transparent);
    forced-color-adjust: none;
    cursor: grab;
  }

  .plot.dragging {
    cursor: grabbing;
  }

  .track > .handle {
    top: calc(50% - 13px);
    left: calc(var(--_at) - 5px);
    width: 10px;
    height: 26px;
    border: 1px solid var(--_accent);
    border-radius: 4px;
    background: var(--_background);
    box-shadow: 0 1px 2px #0002;
    color: var(--_accent);
    outline-offset: 1px;
    cursor: ew-resize;
  }

  /* The room to take hold of it by lies outside the window, so that both handles and the window can always be had. */
  .handle::before {
    content: '';
    position: absolute;
    inset: -20px -14px -20px -2px;
  }

  .handle.left::before {
    inset: -20px -2px -20px -14px;
  }

  .handle::after {
    content: '';
    position: absolute;
    inset: 7px 2px;
    border-inline: 1px solid;
  }

  .start {
    --_at: var(--_start);
  }

  .end {
    --_at: var(--_end);
  }

  .track.tight > .handle {
    translate: 5px;
  }

  .track.tight > .handle.left {
    translate: -5px;
  }

  .handle:hover,
  .handle:focus-visible {
    background: var(--_accent);
    color: var(--_on-accent);
  }

  .handle:focus-visible {
    outline: 2px solid var(--_accent);
  }

  .track > .readout {
    top: calc(100% + 3px);
    left: calc((var(--_left) + var(--_right)) / 2);
    height: auto;
    padding: 1px 8px;
    border-radius: 4px;
    background: var(--_text);
    color: var(--_background);
    font-size: max(0.857em, 11px);
    white-space: nowrap;
    /* Centred under the window, but never past an edge. */
    translate: clamp(
      (var(--_left) + var(--_right)) / -2,
      -50%,
      var(--_width) - (var(--_left) + var(--_right)) / 2 - 100%
    );
    opacity: 0;
    transition: opacity 120ms;
    pointer-events: none;
  }

  :is(.dragging, .narrowed:hover, .track:has(:focus-visible)) .readout {
    opacity: 1;
  }

  :host([disabled]) .plot {
    opacity: 0.55;
    pointer-events: none;
  }

  @media (forced-colors: active) {
    .track {
      --_accent: Highlight;
    }

    .readout {
      outline: 1px solid;
    }
  }
`;
