import { css } from 'lit';

/** The checklist and the conditions. */
export const paneStyles = css`
  .pane {
    display: flex;
    flex-direction: column;
  }

  .box {
    width: 100%;
    min-width: 0;
    height: var(--_size);
    padding: 0 var(--_gap);
    border: 1px solid var(--_edge);
    border-radius: var(--_corner);
    background: var(--_background);
    color: inherit;
    font: inherit;
    appearance: none;
    --_ring: var(--_accent);
  }

  .box::placeholder {
    color: var(--_text-muted);
    opacity: 0.85;
  }

  .box[aria-invalid='true'] {
    border-color: var(--_danger);
    --_ring: var(--_danger);
  }

  .box:focus {
    border-color: var(--_ring);
    outline: 1px solid var(--_ring);
  }

  .search,
  .select {
    position: relative;
    display: flex;
    align-items: center;
  }

  :is(.search, .select) .icon {
    position: absolute;
    color: var(--_text-muted);
    pointer-events: none;
  }

  .search {
    margin: var(--_gap) var(--_gap) 4px;
  }

  .search .icon {
    inset-inline-start: var(--_gap);
  }

  .search .box {
    padding-inline-start: calc(var(--_gap) + 23px);
  }

  .values {
    /* In a low window the list gives way first, down to two rows. */
    min-height: calc(var(--_size) * 4 + var(--_gap) + 4px);
    padding-bottom: 4px;
  }

  .values .row {
    margin-inline: var(--_gap);
    padding-inline: var(--_gap);
    cursor: pointer;
  }

  .option {
    position: relative;
    flex: none;
    font-weight: 500;
  }

  .option input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0;
    cursor: inherit;
  }

  .list + .option {
    font-weight: normal;
  }

  .list {
    display: flex;
    flex-direction: column;
    /* Half a row shows that there are more. A search leaves the height as it is. */
    height: calc(var(--_size) * clamp(2, var(--_rows, 7.5), 7.5) + 1px);
    min-height: 0;
    border-top: 1px solid var(--_rule);
  }

  .list:has(+ .option) {
    height: calc(var(--_size) * clamp(2, var(--_rows) - 1, 6.5) + 1px);
    border-bottom: 1px solid var(--_rule);
  }

  .viewport {
    flex: auto;
    overscroll-behavior: contain;
  }

  .viewport:not(:focus-visible) .row.active:not(:hover) {
    outline: none;
    background-image: none;
  }

  .viewport:focus-visible .row.active,
  .option:has(:focus-visible) {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }

  .blanks .row-text {
    color: var(--_text-muted);
    font-style: italic;
  }

  .count {
    flex: none;
    color: var(--_text-muted);
    font-size: 0.86em;
  }

  .note {
    margin: auto;
    padding-inline: var(--_space);
    overflow: auto;
    color: var(--_text-muted);
  }

  .hint {
    flex: none;
    margin: 0;
    padding: 6px var(--_space) 2px;
    border-top: 1px solid var(--_rule);
    color: var(--_text-muted);
    font-size: 0.86em;
  }

  .hint.idle > bdi {
    visibility: hidden;
  }

  .error {
    width: 100%;
    margin: 0;
    color: var(--_danger);
    font-size: 0.93em;
    overflow-wrap: anywhere;
  }

  .conditions {
    gap: 6px;
    padding: var(--_space) var(--_gap);
  }

  .condition {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
  }

  .select {
    width: 100%;
  }

  .select .box {
    padding-inline-end: calc(var(--_gap) + 20px);
    cursor: pointer;
  }

  .select .icon {
    inset-inline-end: var(--_gap);
  }

  .half {
    flex: 1 1 0;
  }

  .join {
    display: flex;
    align-items: center;
    gap: var(--_space);
  }

  .join::before,
  .join::after {
    content: '';
    flex: 1;
    border-top: 1px solid var(--_rule);
  }

  .join label {
    display: flex;
    align-items: center;
    gap: 6px;
    min-height: var(--_size);
    cursor: pointer;
  }

  .join input {
    width: 15px;
    height: 15px;
    margin: 0;
    accent-color: var(--_accent);
  }
`;
