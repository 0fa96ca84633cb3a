import { css } from 'lit';

/**
 * Each public `--qd-*` token is read once into a private one that holds its default. Declaring the public ones here
 * would stop them from being inherited from the page.
 */
export const theme = css`
  :host {
    --_accent: var(--qd-accent, light-dark(#2458d3, #84aaff));
    --_on-accent: var(--qd-on-accent, light-dark(#fff, #0d1220));
    --_background: var(--qd-background, light-dark(#fff, #16181d));
    --_surface: var(--qd-surface, light-dark(#f7f8fa, #1d2027));
    --_text: var(--qd-text, light-dark(#1b2029, #e4e7ec));
    --_text-muted: var(--qd-text-muted, light-dark(#575f6e, #a3abb9));
    --_border: var(--qd-border, light-dark(#d9dde4, #353a45));
    --_rule: var(--qd-rule, light-dark(#eaecf0, #272b33));
    --_hover: var(--qd-hover, light-dark(#1b20290a, #e4e7ec0d));
    --_selection: var(--qd-selection, color-mix(in srgb, var(--_accent) 14%, transparent));
    --_danger: var(--qd-danger, light-dark(#b92525, #ff9088));
    --_radius: var(--qd-radius, 8px);
    --_size: calc(32px * var(--qd-density, 1));
    --_space: calc(12px * var(--qd-density, 1));
    box-sizing: border-box;
    color: var(--_text);
    font-size: var(--qd-font-size, max(0.875rem, 13px));
    font-variant-numeric: tabular-nums;
    -webkit-tap-highlight-color: transparent;
  }

  :host([hidden]),
  [hidden] {
    display: none !important;
  }

  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }

  .icon {
    flex: none;
    width: 16px;
    height: 16px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }

  @media (prefers-reduced-motion) {
    * {
      transition: none !important;
    }
  }
`;
