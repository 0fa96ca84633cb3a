import { css } from 'lit';

/** The pixels that one header button takes from its header, for `extraWidth`. */
export const headerButtonWidth = 22;

/** A button at the far end of a column header from its label, such as the filter's or the menu's. */
export const headerButtonStyles = css`
  .header-button {
    display: grid;
    flex: none;
    place-items: center;
    width: 24px;
    height: 24px;
    /* It reaches into the header's padding, so that its icon lines up with the edge of the cells' text. */
    margin-inline: auto -6px;
    padding: 0;
    border: 0;
    border-radius: 5px;
    outline: none;
    background: none;
    color: var(--_text-muted);
    font: inherit;
    cursor: pointer;
  }

  .header-button ~ .header-button {
    margin-inline-start: 2px;
  }

  /* These headers run backwards. */
  :is(.align-end, .align-right:dir(ltr), .align-left:dir(rtl)) > .header-button {
    margin-inline: -6px auto;
  }

  :is(.align-end, .align-right:dir(ltr), .align-left:dir(rtl)) > .header-button ~ .header-button {
    margin-inline-end: 2px;
  }

  /* The label takes the other half of the free room, and stays near the middle. */
  .align-center:has(> .header-button) > :first-child {
    margin-inline-start: auto;
  }

  .header-button .icon {
    width: 14px;
    height: 14px;
  }

  .header-button:hover,
  .header-button[aria-expanded='true'] {
    background: color-mix(in srgb, var(--_text) 10%, transparent);
    color: var(--_text);
  }

  @media (forced-colors: active) {
    .header-button[aria-expanded='true'] {
      outline: 1px solid;
    }
  }
`;
