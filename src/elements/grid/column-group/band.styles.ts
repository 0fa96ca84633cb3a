import { css } from 'lit';

export const bandStyles = css`
  /* The cells draw the rules here, so that a header can reach up through the rows of bands. */
  .header-row[part~='column-group'] {
    border-bottom: 0;
  }

  [part~='column-group'] + .header-row:not([part~='column-group']) {
    overflow-y: visible;
  }

  .header-row:is([part~='column-group'], [part~='column-group'] + *)
    > .column-header:not(.frozen-edge:not(.frozen-end)) {
    border-inline-end: 1px solid var(--_border);
  }

  .header-row:is([part~='column-group'], [part~='column-group'] + *)
    > .column-header:last-child:not(.frozen-edge:not(.frozen-end)) {
    border-inline-end-color: transparent;
  }

  [part~='column-group'] + .header-row .resize-handle:not(:hover) {
    background-size: 0;
  }

  [data-covered] {
    visibility: hidden;
  }

  .column-header[data-band] {
    flex-direction: row;
    justify-content: center;
    border-bottom: 1px solid var(--_border);
    color: var(--_text);
  }

  .column-header:is([data-band='start'], [data-band='left']:dir(ltr), [data-band='right']:dir(rtl)) {
    justify-content: start;
  }

  .column-header:is([data-band='end'], [data-band='right']:dir(ltr), [data-band='left']:dir(rtl)) {
    justify-content: end;
  }

  [data-band][aria-expanded] {
    cursor: pointer;
  }

  @media (hover: hover) {
    [data-band][aria-expanded]:hover {
      background-image: linear-gradient(var(--_hover) 0 0);
    }
  }

  .band-content {
    position: sticky;
    display: flex;
    align-items: center;
    gap: 4px;
    min-width: 0;
  }

  .band-toggle {
    display: flex;
    flex: none;
    color: var(--_text-muted);
  }

  .band-toggle .icon {
    width: 14px;
    height: 14px;
  }

  [aria-expanded='true'] > .band-content .icon:dir(ltr),
  [aria-expanded='false'] > .band-content .icon:dir(rtl) {
    scale: -1 1;
  }
`;
