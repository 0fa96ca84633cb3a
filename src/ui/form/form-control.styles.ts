import { css } from 'lit';

export const formControlStyles = css`
  :host {
    --_corner: calc(var(--_radius) * 0.75);
    --_edge: var(--qd-field-border, light-dark(#c2c8d2, #464d5b));
    display: inline-flex;
    flex-direction: column;
    max-width: 100%;
    min-width: 0;
    line-height: 1.35;
    text-align: start;
    outline: none;
  }

  /* As a grid's editor it fills the cell, and the grid tells of its errors. */
  :host([editor]) {
    display: flex;
    flex: auto;
    align-self: stretch;
    width: 0;
    font-size: inherit;
  }

  :host([editor]) :is(.label, .notes) {
    display: none;
  }

  .label {
    align-self: start;
    margin-block-end: 5px;
    font-weight: 500;
    overflow-wrap: anywhere;
    cursor: default;
  }

  :host([required]) .label::after {
    content: '\\a0*';
    color: var(--_danger);
  }

  :host(:disabled) .label {
    color: var(--_text-muted);
  }

  /* A long message wraps, and does not widen the control. */
  .notes {
    contain: inline-size;
    font-size: 0.9em;
    overflow-wrap: anywhere;
  }

  .hint,
  .error {
    margin-block-start: 5px;
    color: var(--_text-muted);
  }

  .error {
    display: flex;
    gap: 5px;
    color: var(--_danger);
  }

  /* The text has a direction of its own, but lines up by the page's. */
  .error bdi {
    text-align: -webkit-match-parent;
    text-align: match-parent;
  }

  .error .icon {
    width: 14px;
    height: 1lh;
  }
`;

/** For a control of one line: its box stands on the page's baseline. Containment keeps the label and notes off it. */
export const boxOnBaseline = css`
  :host {
    display: inline-block;
    baseline-source: first;
  }

  .label {
    display: block;
    width: fit-content;
    contain: layout;
  }

  .notes {
    contain: layout inline-size;
  }
`;
