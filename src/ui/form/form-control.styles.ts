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

  .error .icon {
    width: 14px;
    height: 1lh;
  }
`;
