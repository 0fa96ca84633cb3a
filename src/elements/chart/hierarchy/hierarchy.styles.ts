import { css } from 'lit';

export const hierarchyStyles = css`
  .body {
    height: 400px;
  }

  .header {
    order: -1;
  }

  .plot {
    touch-action: manipulation;
  }

  [part~='data-label'][part~='dimmed'] {
    fill: var(--_text-muted);
    opacity: 0.8;
  }

  /* Marks touch, so a ring lies on their colours and not on the page's. */
  [part='selected-mark'] {
    filter: drop-shadow(0 0 1px var(--_background)) drop-shadow(0 0 1px var(--_background));
  }

  nav {
    display: flex;
    flex: none;
    align-items: center;
    margin-block-end: 6px;
    margin-inline-start: -6px;
    overflow: hidden;
    font-size: max(0.929em, 12px);
  }

  nav > :not(.icon) {
    min-width: 24px;
    padding: 0 6px;
    overflow: hidden;
    line-height: 24px;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  nav > button {
    border: 0;
    border-radius: 4px;
    outline-offset: -2px;
    background: none;
    color: var(--_accent);
    font-family: inherit;
    font-size: inherit;
    cursor: pointer;
  }

  nav > button:first-child {
    flex: none;
  }

  nav > button:hover {
    background: var(--_hover);
  }

  nav > button:focus-visible {
    outline: 2px solid var(--_accent);
  }

  nav > [aria-current] {
    flex-shrink: 0.2;
    font-weight: 600;
  }

  nav > .icon {
    width: 12px;
    color: var(--_text-muted);
  }

  nav > .icon:dir(rtl) {
    scale: -1 1;
  }
`;
