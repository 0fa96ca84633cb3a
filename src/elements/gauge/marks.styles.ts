import { css } from 'lit';

export const markStyles = css`
  .drawing {
    --_fill: var(--qd-gauge-color, var(--_accent));
    --_motion: var(--qd-gauge-duration, 500ms) cubic-bezier(0.2, 0.7, 0.2, 1);
    fill: none;
  }

  .round {
    stroke-linecap: round;
  }

  .track {
    stroke: var(--qd-gauge-track-color, light-dark(#e8ebf0, #2a2e37));
  }

  .range {
    stroke: var(--_color, color-mix(in srgb, var(--_text) var(--_shade), var(--_background)));
  }

  .fill {
    stroke: var(--_fill);
    stroke-dasharray: 1 2;
    stroke-dashoffset: calc(1px - var(--_share) * 1px);
    transition: stroke-dashoffset var(--_motion);
  }

  .pointer {
    fill: var(--_fill);
    transform: var(--_place);
    transition: transform var(--_motion);
  }

  .pointer[part~='needle'] {
    fill: var(--qd-gauge-color, var(--_text));
  }

  .needle {
    stroke: var(--_background);
    stroke-width: 2;
    stroke-linejoin: round;
    paint-order: stroke;
  }

  .eye {
    fill: var(--_background);
  }

  .absent {
    visibility: hidden;
  }

  /* A slider with no value still needs something to take hold of. */
  [role='slider'] .absent .pointer {
    visibility: visible;
    fill: var(--_text-muted);
  }

  .target {
    stroke: var(--_text);
    stroke-width: 2.5;
    stroke-linecap: round;
  }

  .tick {
    stroke: color-mix(in srgb, var(--_text-muted) 60%, transparent);
  }

  .tick[part~='minor'] {
    stroke: color-mix(in srgb, var(--_text-muted) 35%, transparent);
  }

  .tick-label {
    color: var(--_text-muted);
    font-size: max(11px, 0.8em);
    line-height: 1.25;
    fill: currentColor;
    text-anchor: middle;
    dominant-baseline: central;
    unicode-bidi: plaintext;
  }

  .fill,
  .target {
    pointer-events: none;
  }

  .ring {
    fill: none;
    stroke-width: 2;
  }

  :focus-visible .ring {
    stroke: var(--_accent);
  }

  [data-mutable] :is(.grip, .pointer) {
    cursor: pointer;
  }

  .grip {
    pointer-events: stroke;
  }

  [role='slider'] .drawing {
    --_motion: var(--qd-gauge-duration, 120ms) ease-out;
  }

  [data-sliding] :is(.fill, .pointer) {
    transition: none;
  }

  @media (forced-colors: active) {
    .drawing {
      --_fill: Highlight;
      --_accent: Highlight;
      --_background: Canvas;
      --_text: CanvasText;
      --_text-muted: CanvasText;
    }

    .track {
      stroke: color-mix(in srgb, CanvasText 30%, Canvas);
    }

    .tick-label {
      fill: CanvasText;
    }
  }
`;
