import { css, unsafeCSS } from 'lit';

/** Each engine names the thumb in its own way, and drops a whole rule that has the other's name. */
const sliderThumb = (selector: '::-webkit-slider-thumb' | '::-moz-range-thumb'): ReturnType<typeof css> => css`
  .slider${unsafeCSS(selector)} {
    box-sizing: border-box;
    width: 16px;
    height: 16px;
    border: 3px solid #fff;
    border-radius: 50%;
    background: none;
    box-shadow: var(--_thumb-shadow);
    appearance: none;
  }

  .slider:focus-visible${unsafeCSS(selector)} {
    outline: 2px solid var(--_accent);
    outline-offset: 1px;
  }
`;

export const styles = css`
  :host {
    width: 12em;
    --_chequers: repeating-conic-gradient(#c9ced6 0 25%, #fff 0 50%) 0 0 / 8px 8px;
    --_thumb-shadow: 0 0 0 1px #0004, 0 1px 3px #0004;
    --_forward: right;
  }

  :host(:dir(rtl)) {
    --_forward: left;
  }

  .input:dir(rtl) {
    unicode-bidi: plaintext;
    text-align: right;
  }

  .preview,
  .swatch {
    border-radius: 5px;
    background: linear-gradient(var(--_color) 0 0), var(--_chequers);
    box-shadow: inset 0 0 0 1px light-dark(#0000001f, #ffffff30);
    forced-color-adjust: none;
  }

  .preview {
    flex: none;
    width: calc(var(--_size) - 12px);
    aspect-ratio: 1;
    margin-inline: 5px -2px;
    border-radius: 4px;
    cursor: pointer;
  }

  .preview.empty {
    background: linear-gradient(to top left, #0000 47%, var(--_edge) 49% 51%, #0000 53%);
  }

  :host(:is(:disabled, [readonly])) .preview {
    cursor: inherit;
  }

  :host(:disabled) .preview {
    opacity: 0.5;
  }

  .popup {
    gap: 12px;
    padding: 12px;
  }

  .palette {
    display: grid;
    grid-template-columns: repeat(var(--_columns), 24px);
    gap: 4px;
  }

  .swatch {
    height: 24px;
    outline-offset: 1px;
    cursor: pointer;
  }

  .swatch:hover {
    outline: 2px solid var(--_edge);
  }

  .swatch[aria-selected='true'] {
    outline: 2px solid var(--_text);
  }

  .swatch:focus-visible {
    outline: 2px solid var(--_accent);
  }

  .picker {
    display: grid;
    gap: 8px;
    width: 248px;
  }

  .area {
    position: relative;
    height: 140px;
    border-radius: 6px;
    background:
      linear-gradient(to top, #000, #0000), linear-gradient(to var(--_forward), #fff, hsl(var(--_hue) 100% 50%));
    box-shadow: inset 0 0 0 1px light-dark(#0000001f, #ffffff20);
    cursor: crosshair;
    touch-action: none;
    forced-color-adjust: none;
  }

  .thumb {
    position: absolute;
    inset-block-start: calc(100% * var(--_y) - 8px);
    inset-inline-start: calc(100% * var(--_x) - 8px);
    width: 16px;
    height: 16px;
    border: 3px solid #fff;
    border-radius: 50%;
    outline: none;
    background: var(--_opaque);
    box-shadow: var(--_thumb-shadow);
  }

  .thumb:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 1px;
  }

  .mixers {
    display: flex;
    align-items: center;
    gap: 8px;
  }

  .mixers .action {
    width: 28px;
    height: 28px;
    margin: 0;
    border: 1px solid var(--_border);
  }

  .sliders {
    display: grid;
    flex: auto;
  }

  /* The track is drawn in the padding box, and the padding makes the target tall enough for a finger. */
  .slider {
    width: 100%;
    height: 24px;
    margin: 0;
    border-block: 6px solid #0000;
    border-radius: 6px / 12px;
    outline: none;
    appearance: none;
    cursor: pointer;
    forced-color-adjust: none;
  }

  .hue {
    background: linear-gradient(to var(--_forward), #f00, #ff0, #0f0, #0ff, #00f, #f0f, #f00) padding-box;
  }

  .opacity {
    background:
      linear-gradient(to var(--_forward), #0000, var(--_opaque)) padding-box,
      var(--_chequers) padding-box;
  }

  ${sliderThumb('::-webkit-slider-thumb')}
  ${sliderThumb('::-moz-range-thumb')}
`;
