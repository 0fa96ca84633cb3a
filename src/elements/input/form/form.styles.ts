import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
    line-height: 1.35;
  }

  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, var(--qd-form-column-width, 15em)), 1fr));
    gap: calc(var(--_space) * 1.25) calc(var(--_space) * 1.5);
    align-items: start;
  }

  .fields[inert] {
    opacity: 0.5;
  }

  /* Headings, fieldsets and the like take a whole row. */
  ::slotted(:not([name], label)),
  ::slotted(:is(fieldset, label[for])) {
    grid-column: 1 / -1;
  }

  ::slotted([name]:not(input)) {
    width: auto;
  }

  /* A checkbox stands level with the boxes of the fields beside it, not with their labels. */
  ::slotted(label:not([for])) {
    align-content: center;
    align-self: end;
    min-height: var(--_size);
    accent-color: var(--_accent);
  }

  ::slotted(label[slot='made-field']) {
    display: flex;
    align-items: center;
    gap: 6px;
    font-weight: 500;
    overflow-wrap: anywhere;
  }

  .status {
    color: var(--_text-muted);
  }

  .status:not(:empty) {
    margin-block-end: var(--_space);
  }

  .status.error {
    color: var(--_danger);
  }

  .errors {
    color: var(--_danger);
    font-size: 0.9em;
    overflow-wrap: anywhere;
  }

  .errors p {
    margin: calc(var(--_space) / 2) 0 0;
  }

  .position + button + button {
    margin-inline-end: auto;
  }

  .navigation {
    display: flex;
    align-items: center;
    gap: 2px;
    margin-block-start: calc(var(--_space) * 1.25);
    padding-block-start: calc(var(--_space) * 0.75);
    border-block-start: 1px solid var(--_rule);
    color: var(--_text-muted);
  }

  .position {
    min-width: 7em;
    text-align: center;
    white-space: nowrap;
  }

  button {
    display: grid;
    place-content: center;
    height: calc(var(--_size) - 4px);
    aspect-ratio: 1;
    padding: 0;
    border: 0;
    border-radius: calc(var(--_radius) * 0.75);
    background: none;
    color: var(--_text);
    cursor: pointer;
  }

  button:hover {
    background: var(--_rule);
  }

  button[aria-disabled] {
    background: none;
    opacity: 0.4;
    cursor: default;
  }

  button:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -1px;
  }

  button .icon:dir(rtl) {
    scale: -1 1;
  }
`;
