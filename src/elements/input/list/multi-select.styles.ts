import { css } from 'lit';

export const multiSelectStyles = css`
  :host {
    width: 22em;
  }

  .entry {
    display: flex;
    flex: auto;
    flex-wrap: wrap;
    align-items: center;
    gap: 3px;
    width: 0;
    padding: 3px;
    --_chip: calc(var(--_size) - 8px);
  }

  :host([editor]) .entry {
    padding-block: 1px;
  }

  .entry .input {
    flex: 1 1 4em;
    height: var(--_chip);
    padding-inline: calc(var(--_inset) - 3px);
  }

  .chip ~ .input {
    padding-inline-start: 3px;
  }

  /* Until it is typed in, the text takes no line of its own. */
  .entry:not(.searching) .chip ~ .input {
    flex-basis: 0;
    margin-inline-start: -3px;
    padding-inline: 5px 0;
  }

  .chip {
    display: flex;
    align-items: center;
    max-width: 100%;
    height: var(--_chip);
    padding-inline: 7px;
    border-radius: calc(var(--_corner) - 2px);
    background: color-mix(in srgb, var(--_text) 8%, var(--_background));
    cursor: default;
    user-select: none;
  }

  .chip bdi {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .chip.more {
    background: var(--_selection);
    font-weight: 500;
  }

  :host(:disabled) .chip {
    color: var(--_text-muted);
  }

  .chip:has(:focus) {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }

  .remove {
    display: grid;
    flex: none;
    place-content: center;
    width: var(--_chip);
    height: var(--_chip);
    margin-inline: -1px -7px;
    padding: 0;
    border: 0;
    border-radius: inherit;
    outline: none;
    background: none;
    color: var(--_text-muted);
    cursor: pointer;
  }

  .remove:hover {
    color: var(--_danger);
  }

  .remove .icon {
    width: 14px;
    height: 14px;
  }

  @media (forced-colors: active) {
    .chip {
      border: 1px solid;
    }
  }
`;
