import { css } from 'lit';

export const detailStyles = css`
  [part~='detail-lead'] {
    flex: none;
    font-size: 0;
  }

  .detail-toggle {
    display: grid;
    place-content: center;
    width: 100%;
    height: 100%;
    margin: 0;
    padding: 0;
    padding-inline-start: 6px;
    border: 0;
    background: none;
    color: var(--_text-muted);
    cursor: pointer;
    outline: none;
  }

  .detail-toggle .icon {
    box-sizing: content-box;
    padding: 3px;
    border-radius: 5px;
  }

  .detail-toggle:dir(rtl) .icon {
    rotate: 180deg;
  }

  .detail-toggle[aria-expanded='true'] .icon {
    rotate: 90deg;
    color: var(--_accent);
  }

  @media (hover: hover) {
    .detail-toggle:hover .icon {
      background: color-mix(in srgb, var(--_text) 9%, transparent);
    }
  }

  /* It outranks the lines of a multi-row grid, and the tint of a row under the pointer. */
  .viewport .canvas .row.auto-height[part~='detail'] {
    grid-template-rows: auto;
    min-height: 0;
    background-color: var(--_surface);
    background-image: none;
  }

  .canvas [part~='detail'] > .cell {
    padding: 0;
    border: 0;
    outline: none;
    overflow: visible;
    box-shadow: none;
    text-align: start;
    unicode-bidi: normal;
    white-space: normal;
  }

  .detail-panel {
    position: sticky;
    display: grid;
    grid-template: 1fr / 100%;
    align-content: start;
    overflow: clip;
  }

  .detail-panel > div {
    min-height: 0;
  }

  .detail-content {
    padding: var(--_space);
    overflow-wrap: break-word;
    outline: none;
    cursor: auto;
    -webkit-user-select: text;
    user-select: text;
    -webkit-touch-callout: default;
  }

  .cell:focus-visible .detail-content,
  .detail-content:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
    border-radius: 2px;
  }

  .detail-content:focus-visible {
    outline-style: dashed;
  }
`;
