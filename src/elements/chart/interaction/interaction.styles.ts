import { css } from 'lit';

export const interactionStyles = css`
  .plot.picks {
    cursor: pointer;
  }

  .plot.slides {
    touch-action: pan-y pinch-zoom;
  }

  .highlights,
  .highlights > svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    overflow: visible;
    direction: ltr;
    pointer-events: none;
    forced-color-adjust: none;
    stroke-linejoin: round;
  }

  [part='hovered-mark'] {
    fill: #fff;
    fill-opacity: 0.2;
  }

  [part='selected-mark'],
  [part='focused-mark'] {
    fill: none;
    stroke: var(--_text);
    stroke-width: 2;
  }

  .dot {
    fill: var(--_swatch);
    fill-opacity: 1;
  }

  .dot:is([part='hovered-mark'], [part='chosen-points']) {
    stroke: var(--_background);
    stroke-width: 3;
    paint-order: stroke;
  }

  [part='focused-mark'] {
    stroke-width: 2.5;
    filter: drop-shadow(0 0 1px var(--_background)) drop-shadow(0 0 1px var(--_background));
  }

  [part='brush'] {
    fill: var(--_accent);
    fill-opacity: 0.1;
    stroke: var(--_accent);
    stroke-opacity: 0.7;
    shape-rendering: crispEdges;
  }

  [part='crosshair'] {
    stroke: var(--_text-muted);
    stroke-dasharray: 3 3;
    shape-rendering: crispEdges;
  }

  [part='crosshair-label'] {
    position: absolute;
    top: var(--_y);
    left: var(--_x);
    padding: 1px 6px;
    border-radius: 4px;
    background: var(--_text);
    color: var(--_background);
    font-size: max(0.857em, 11px);
    white-space: nowrap;
    unicode-bidi: plaintext;
  }

  .highlights > .bottom {
    translate: max(-50%, -1 * var(--_x)) 3px;
  }

  .highlights > .top {
    translate: max(-50%, -1 * var(--_x)) calc(-100% - 3px);
  }

  .highlights > .left {
    translate: max(-100% - 3px, -1 * var(--_x)) -50%;
  }

  .highlights > .right {
    translate: 3px -50%;
  }

  .popup.tooltip {
    gap: 4px;
    max-width: min(320px, var(--_room-width, 100vw));
    padding: 7px 10px;
    overflow: hidden;
    border-radius: min(var(--_radius), 6px);
    font-size: max(0.9em, 12px);
    line-height: 1.4;
    overflow-wrap: anywhere;
    pointer-events: none;
  }

  .popup.tooltip:has(> slot):popover-open {
    display: block;
  }

  [part='tooltip-title'],
  .facts .label {
    display: flex;
    align-items: baseline;
    gap: 6px;
  }

  [part='tooltip-title'],
  .facts .value {
    font-weight: 600;
  }

  .facts {
    display: grid;
    grid-template-columns: 1fr auto auto;
    row-gap: 2px;
  }

  [part='tooltip-row'] {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    align-items: baseline;
  }

  .facts .label,
  .facts .share,
  .tooltip .more {
    color: var(--_text-muted);
  }

  .facts .nearest .label {
    color: inherit;
  }

  .facts .value,
  .facts .share {
    justify-self: end;
  }

  .facts .label {
    padding-inline-end: 16px;
  }

  .facts .share {
    min-width: 5ch;
    padding-inline: 4px 0;
    text-align: end;
  }

  .tooltip .swatch {
    flex: none;
    width: 8px;
    height: 8px;
    border-radius: 2px;
    background: var(--_swatch);
    forced-color-adjust: none;
  }

  .unseen.table {
    contain: strict;
    user-select: none;
  }

  @media (forced-colors: active) {
    .highlights {
      --_accent: Highlight;
    }
  }
`;
