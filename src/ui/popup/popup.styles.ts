import { css } from 'lit';

/** `.popup` is a panel that a `PopupController` shows. */
export const popupStyles = css`
  .popup {
    position: fixed;
    inset: 0 auto auto 0;
    flex-direction: column;
    width: max-content;
    min-width: var(--_anchor-width, 0);
    max-width: var(--_room-width, 100vw);
    max-height: var(--_room-height, 100vh);
    margin: 0;
    padding: 0;
    overflow: auto;
    overscroll-behavior: contain;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    outline: none;
    background: var(--qd-popup-background, var(--qd-background, light-dark(#fff, #20242c)));
    box-shadow: var(--qd-popup-shadow, 0 8px 24px light-dark(#1b20291f, #0008), 0 1px 3px light-dark(#1b202914, #0006));
    color: var(--_text);
    font-weight: normal;
    text-align: start;
    white-space: normal;
    cursor: auto;
    pointer-events: auto;
  }

  .popup:not(:popover-open, :modal) {
    display: none;
  }

  .popup:is(:popover-open, :modal) {
    display: flex;
  }

  .popup[data-side='none'] {
    inset: 0;
    height: fit-content;
    margin: auto;
  }
`;
