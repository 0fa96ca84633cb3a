import { css } from 'lit';

export const chartStyles = css`
  :host {
    --_color-1: var(--qd-chart-color-1, light-dark(#2e67d8, #6f94fa));
    --_color-2: var(--qd-chart-color-2, light-dark(#ec9a1e, #f2b143));
    --_color-3: var(--qd-chart-color-3, light-dark(#11a694, #44d0ad));
    --_color-4: var(--qd-chart-color-4, light-dark(#c23f2e, #e45549));
    --_color-5: var(--qd-chart-color-5, light-dark(#ac97f0, #c9caff));
    --_color-6: var(--qd-chart-color-6, light-dark(#823592, #9f499a));
    --_color-7: var(--qd-chart-color-7, light-dark(#96d4dc, #f6f2ac));
    --_color-8: var(--qd-chart-color-8, light-dark(#46454e, #8d8c99));
    --_grid: var(--qd-chart-grid, var(--_rule));
    --_axis: var(--qd-chart-axis, light-dark(#b9bfca, #505765));
    display: flex;
    flex-direction: column;
    position: relative;
    width: 100%;
    width: stretch;
    min-width: 0;
    min-height: 0;
  }

  /* The width that it asks of a parent that fits its content, as a dialog does. */
  :host::before {
    content: '';
    display: grid;
    grid-template-columns: minmax(160px, 480px);
    overflow: clip;
  }

  /* What is drawn has no say in the size, so the chart follows its parent both ways. */
  :host > * {
    contain: inline-size;
  }

  .header {
    margin-block-end: 8px;
    font-weight: 600;
  }

  .body {
    display: flex;
    flex: auto;
    flex-direction: column;
    gap: 6px 12px;
    height: 320px;
    min-height: 0;
  }

  .top {
    flex-direction: column-reverse;
  }

  .left {
    flex-direction: row-reverse;
  }

  .right {
    flex-direction: row;
  }

  .plot {
    position: relative;
    flex: 1;
    min-width: 0;
    min-height: 0;
    border-radius: 2px;
    outline: none;
  }

  .plot:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
  }

  .drawing,
  .drawing > *,
  .status {
    position: absolute;
    inset: 0;
  }

  .drawing,
  .legend {
    font-size: max(0.857em, 11px);
  }

  .drawing {
    overflow: clip;
    overflow-clip-margin: 4px;
    direction: ltr;
    forced-color-adjust: none;
    user-select: none;
  }

  .drawing > svg {
    width: 100%;
    height: 100%;
    overflow: visible;
    stroke-linejoin: round;
  }

  text {
    dominant-baseline: central;
    paint-order: stroke;
    white-space: pre;
  }

  [part~='dimmed'] {
    opacity: 0.25;
  }

  [part~='mark'][part~='focused']:not([part~='line'], [part~='area']) {
    stroke: var(--_text);
    stroke-width: 2;
  }

  .sample,
  .probes {
    inset: 0 auto auto 0;
    visibility: hidden;
  }

  .sample::before {
    content: 'Sample0';
  }

  .probes > i {
    transition: color 1ms !important;
  }

  .legend {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    justify-content: center;
    gap: 0 4px;
    max-height: 33%;
    overflow: auto;
    scrollbar-width: thin;
  }

  :is(.left, .right) > .legend {
    flex-flow: column;
    justify-content: safe center;
    max-width: 40%;
    max-height: none;
  }

  .legend button {
    display: flex;
    flex: none;
    align-items: center;
    gap: 6px;
    max-width: 100%;
    min-height: 24px;
    padding: 0 6px;
    border: 0;
    border-radius: 4px;
    outline-offset: -2px;
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
  }

  .legend button:hover {
    background: var(--_hover);
  }

  .legend button:focus-visible {
    outline: 2px solid var(--_accent);
  }

  .legend bdi {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .legend svg {
    flex: none;
    width: 12px;
    height: 12px;
    overflow: visible;
    fill: var(--_swatch);
    stroke: var(--_swatch);
    stroke-width: 1.5;
    stroke-linejoin: round;
    forced-color-adjust: none;
  }

  .legend [aria-pressed='false'] {
    color: var(--_text-muted);
    text-decoration: line-through;
  }

  .legend [aria-pressed='false'] svg {
    fill: none;
    opacity: 0.6;
  }

  .status {
    display: grid;
    place-content: center;
    padding: var(--_space);
    overflow: auto;
    color: var(--_text-muted);
    text-align: center;
  }

  [part~='error'] {
    color: var(--_danger);
  }

  @media (forced-colors: active) {
    :host {
      --_background: Canvas;
      --_text: CanvasText;
      --_text-muted: CanvasText;
      --_axis: CanvasText;
      --_grid: color-mix(in srgb, CanvasText 25%, Canvas);
    }
  }
`;
