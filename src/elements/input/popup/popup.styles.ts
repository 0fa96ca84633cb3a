import { css } from 'lit';

/** A panel whose `.content` scrolls, so that its `.arrow` can stand outside. */
export const panelStyles = css`
  :host {
    display: contents;
  }

  .popup {
    overflow: visible;
    line-height: 1.4;
    --_arrow: 10px;
  }

  .content {
    min-height: 0;
    overflow: auto;
    overflow-wrap: break-word;
    overscroll-behavior: contain;
    border-radius: inherit;
  }

  /* Half of a square that is turned on its corner, which leaves the content uncovered. */
  .arrow {
    --_half: calc(var(--_arrow) / 2);
    --_margin: calc(var(--_arrow) + 2px);
    position: absolute;
    top: calc(clamp(var(--_margin), var(--_anchor-y) - 1px, 100% - var(--_margin)) - var(--_half));
    left: calc(clamp(var(--_margin), var(--_anchor-x) - 1px, 100% - var(--_margin)) - var(--_half));
    width: var(--_arrow);
    height: var(--_arrow);
    border: inherit;
    border-right-width: 0;
    border-bottom-width: 0;
    background: inherit;
    clip-path: polygon(0 0, 100% 0, 100% 1px, 1px 100%, 0 100%);
  }

  [data-side='bottom'] > .arrow {
    top: calc(-0.5px - var(--_half));
    rotate: 45deg;
  }

  [data-side='top'] > .arrow {
    top: calc(100% + 0.5px - var(--_half));
    rotate: 225deg;
  }

  [data-side='right'] > .arrow {
    left: calc(-0.5px - var(--_half));
    rotate: 315deg;
  }

  [data-side='left'] > .arrow {
    left: calc(100% + 0.5px - var(--_half));
    rotate: 135deg;
  }

  [data-side='none'] > .arrow {
    display: none;
  }
`;

export const dialogStyles = css`
  .popup {
    width: var(--qd-popup-width, max-content);
    max-width: min(var(--_room-width, 100vw), var(--qd-popup-width, 32em));
  }

  .content {
    padding: var(--qd-popup-padding, calc(var(--_space) + 2px));
  }

  :modal {
    border-radius: calc(var(--_radius) * 1.5);
  }

  :modal > .content {
    padding: var(--qd-popup-padding, calc(var(--_space) * 1.75));
  }

  ::backdrop {
    background: none;
  }

  :modal::backdrop {
    background: var(--qd-popup-backdrop, light-dark(#1b202959, #000a));
  }
`;

export const tooltipStyles = css`
  :host(:not([open])) {
    display: none;
  }

  .popup {
    max-width: min(var(--_room-width, 100vw), var(--qd-tooltip-max-width, 22em));
    border-color: transparent;
    border-radius: calc(var(--_radius) * 0.75);
    background: var(--qd-tooltip-background, light-dark(#232834, #3c4352));
    box-shadow: 0 2px 8px light-dark(#1b202926, #0007);
    color: var(--qd-tooltip-text, light-dark(#fff, #f3f5f8));
    font-size: 0.93em;
    --_arrow: 8px;
  }

  /* The pointer crosses the gap from the target on this. */
  .popup::before {
    content: '';
    position: absolute;
    z-index: -1;
    --_reach: calc(-1 * var(--_gap, 0px));
  }

  [data-side='top']::before {
    inset: 100% 0 var(--_reach);
  }

  [data-side='bottom']::before {
    inset: var(--_reach) 0 100%;
  }

  [data-side='left']::before {
    inset: 0 var(--_reach) 0 100%;
  }

  [data-side='right']::before {
    inset: 0 100% 0 var(--_reach);
  }

  .content {
    padding: 4px 8px;
  }

  .text {
    white-space: pre-line;
  }
`;
