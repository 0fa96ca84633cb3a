import { css } from 'lit';

export const momentFieldStyles = css`
  :host {
    width: fit-content;
  }

  /* A width in percent is left out while the field's own is worked out, so this asks for room and then takes none. */
  .sizer {
    max-width: 0%;
    height: 0;
    overflow: hidden;
    visibility: hidden;
  }

  .sizer::before {
    content: attr(data-samples);
    display: block;
    padding-inline: var(--_inset) calc(var(--_inset) + 2px);
    white-space: pre;
  }

  .field:not(:has([part='clear-button'])) .sizer.clearable::before {
    margin-inline-end: calc(var(--_size) - 8px);
  }

  /* "2:30 PM" must not become "PM 2:30" on a page that runs right to left. */
  .input {
    unicode-bidi: plaintext;
    text-align: left;
  }

  :host(:dir(rtl)) .input {
    text-align: right;
  }

  @supports (-webkit-touch-callout: none) {
    .sizer {
      font-size: max(1em, 16px);
    }
  }
`;
