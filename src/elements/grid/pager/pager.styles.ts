import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
    color: var(--_text-muted);
  }

  nav,
  label,
  .pages {
    display: flex;
    align-items: center;
    gap: 2px;
    white-space: nowrap;
  }

  nav {
    flex-wrap: wrap;
    gap: 6px 20px;
  }

  label {
    gap: 8px;
  }

  .range {
    flex: auto;
  }

  .count {
    padding-inline: 4px;
  }

  button,
  input,
  select {
    height: calc(var(--_size) - 4px);
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 0.75);
    background: var(--_background);
    color: var(--_text);
    font: inherit;
  }

  select {
    padding-inline: 4px;
  }

  input {
    width: 7ch;
    margin-inline: 4px 2px;
    appearance: textfield;
    text-align: center;
  }

  input::-webkit-inner-spin-button {
    display: none;
  }

  button {
    display: grid;
    place-content: center;
    aspect-ratio: 1;
    padding: 0;
    border-color: transparent;
    background: none;
    cursor: pointer;
  }

  button:hover {
    background: var(--_rule);
  }

  :disabled,
  button[aria-disabled] {
    background: none;
    opacity: 0.4;
    cursor: default;
  }

  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -1px;
  }

  .icon:dir(rtl) {
    scale: -1 1;
  }
`;
