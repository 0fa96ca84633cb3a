import { css } from 'lit';

export const sparklineStyles = css`
  :host {
    display: inline-block;
    width: 7em;
    max-width: 100%;
    height: 1.7em;
    /* Room for the line's width and the points, which stand out from the drawing. */
    padding: 3px;
    contain: size layout style;
    font-size: inherit;
    vertical-align: middle;
  }

  svg {
    display: block;
    width: 100%;
    height: 100%;
    overflow: visible;
    color: var(--qd-sparkline-color, var(--_accent));
  }

  :host(:dir(rtl)) svg {
    scale: -1 1;
  }

  path {
    fill: none;
    stroke-linecap: round;
    stroke-linejoin: round;
    vector-effect: non-scaling-stroke;
  }

  .line {
    stroke: currentColor;
    stroke-width: 1.5;
  }

  .point {
    stroke: currentColor;
    stroke-width: 5;
  }

  .area {
    fill: currentColor;
    fill-opacity: 0.14;
  }

  .column {
    fill: currentColor;
  }

  .axis {
    stroke: var(--_border);
    stroke-linecap: butt;
  }

  .tie {
    color: var(--_text-muted);
  }

  .negative,
  .loss {
    color: var(--qd-sparkline-negative-color, light-dark(#c8372d, #ff9088));
  }

  .first,
  .last {
    color: var(--_text);
  }

  .low {
    color: light-dark(#c46a00, #f5b841);
  }

  .high {
    color: light-dark(#00876c, #4fd1b0);
  }

  @media (forced-colors: active) {
    svg {
      color: CanvasText;
    }

    .point,
    .column:is(.negative, .loss, .first, .last, .low, .high) {
      color: Highlight;
    }

    .axis {
      stroke: GrayText;
    }
  }
`;
