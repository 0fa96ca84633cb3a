import { css } from 'lit';

export const frameStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    max-width: 100%;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_background);
    /* Unlike hidden, clip leaves the page as the scroller that headers stick to. */
    overflow: clip;
    isolation: isolate;
  }

  ::slotted(qd-grid-column) {
    display: none;
  }

  ::slotted([slot='top']),
  ::slotted([slot='bottom']) {
    position: relative;
    flex: none;
  }

  ::slotted(qd-pager) {
    border-top: 1px solid var(--_border);
    padding: 6px var(--_space);
  }

  .frame {
    --_row: round(var(--_given-row, var(--qd-row-height, var(--_size))), 1px);
    --_frozen-edge: color-mix(in srgb, var(--_text-muted) 30%, var(--_border));
    position: relative;
    display: flex;
    flex: auto;
    flex-direction: column;
    min-height: 0;
    line-height: 1.35;
  }

  .viewport {
    flex: auto;
    min-height: 0;
    /* The last row's rule hides under the grid's border. */
    margin-bottom: -1px;
    contain: inline-size layout paint;
    overflow: auto;
    overflow-anchor: none;
    outline: none;
    cursor: default;
    -webkit-user-select: none;
    user-select: none;
    -webkit-touch-callout: none;
  }

  .viewport,
  .scrollbar {
    scrollbar-color: color-mix(in srgb, var(--_text) 30%, transparent) transparent;
    scrollbar-width: thin;
  }

  .empty .viewport {
    flex: none;
    margin: 0;
    scrollbar-width: none;
  }

  /* Carries the headers' colour on behind the scrollbar. */
  .headed .viewport {
    background: linear-gradient(var(--_surface) calc(100% - 1px), var(--_border) 0) top / 100% var(--_row) no-repeat
      var(--_background);
  }

  .page-scrolls {
    scrollbar-width: none;
  }

  .sticks-to-page {
    overflow: clip;
  }

  .scrollbar {
    position: sticky;
    bottom: 0;
    flex: none;
    contain: inline-size;
    overflow: auto hidden;
    background: var(--_background);
    outline: none;
  }

  .scrollbar div {
    height: 1px;
  }

  .canvas {
    min-width: 100%;
  }

  .top,
  .bottom {
    position: sticky;
    z-index: 1;
  }

  .top {
    top: 0;
  }

  .bottom {
    bottom: 0;
  }

  .body {
    position: relative;
    isolation: isolate;
    overflow: clip;
  }

  .probe {
    width: max-content;
    height: var(--_row);
  }

  .ruler > div {
    width: max-content;
    white-space: pre;
  }

  /* Room for the sort arrow. */
  .ruler .column-header::after {
    content: '';
    width: 12px;
  }
`;
