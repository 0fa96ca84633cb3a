import { css } from 'lit';

/** `.quiet` is a button with no edge. */
export const calendarStyles = css`
  :host {
    --_day: var(--qd-calendar-day-width, calc(var(--_size) + 4px));
    --_day-height: var(--qd-calendar-day-height, calc(var(--_size) + 2px));
    --_faint: color-mix(in srgb, var(--_text-muted) 55%, transparent);
  }

  .calendar {
    position: relative;
    min-width: 0;
    outline: none;
    user-select: none;
  }

  .sheets {
    display: flex;
    flex-wrap: wrap;
    gap: 4px calc(var(--_space) * 1.5);
  }

  .sheets[inert] {
    visibility: hidden;
  }

  .sheet {
    flex: auto;
    width: calc(7 * var(--_day));
    min-width: 0;
    min-height: calc(6 * var(--_size) + 36px);
    --_columns: repeat(7, minmax(0, 1fr));
  }

  .sheet.numbered {
    width: calc(7 * var(--_day) + 2.25em);
    --_columns: 2.25em repeat(7, minmax(0, 1fr));
  }

  .cover {
    position: absolute;
    inset: 0;
    display: flex;
    flex-direction: column;
  }

  .header {
    display: flex;
    flex: none;
    justify-content: center;
    height: var(--_size);
    margin-inline: var(--_size);
  }

  .quiet {
    min-height: var(--_size);
    padding: 0 10px;
    border: 0;
    border-radius: var(--_corner);
    background: none;
    color: inherit;
    font: inherit;
    white-space: nowrap;
    cursor: pointer;
  }

  .title {
    overflow: hidden;
    font-weight: 600;
    text-overflow: ellipsis;
  }

  .turn {
    position: absolute;
    top: 0;
    z-index: 1;
    display: grid;
    place-content: center;
    width: var(--_size);
    padding: 0;
    color: var(--_text-muted);
  }

  .previous {
    inset-inline-start: 0;
  }

  .next {
    inset-inline-end: 0;
  }

  .turn:dir(rtl) .icon {
    scale: -1 1;
  }

  .quiet:is(:disabled, [aria-disabled]) {
    color: var(--_faint);
    cursor: default;
  }

  .days {
    display: grid;
    grid-template-rows: calc(var(--_size) - 4px);
    grid-auto-rows: minmax(var(--_day-height), 1fr);
    row-gap: 2px;
  }

  .week {
    display: grid;
    grid-template-columns: var(--_columns);
  }

  .names > *,
  .week-number {
    position: relative;
    place-self: center;
    color: var(--_text-muted);
    font-size: 0.86em;
    white-space: nowrap;
  }

  .week-number[role='rowheader'] {
    display: grid;
    place-self: stretch;
    place-items: center;
    margin-block: -1px;
    margin-inline-end: 3px;
    border-inline-end: 1px solid var(--_border);
  }

  .periods {
    display: grid;
    flex: auto;
    grid-auto-rows: 1fr;
    margin-block-start: 4px;
  }

  .periods > * {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    align-items: center;
    gap: 4px;
  }

  .cell {
    position: relative;
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    border-radius: var(--_corner);
    outline: none;
    line-height: 1.2;
    text-align: center;
    cursor: pointer;
  }

  .periods .cell {
    height: calc(var(--_size) + 4px);
  }

  @media (hover: hover) {
    .cell:not([aria-disabled]):hover,
    .quiet:enabled:not([aria-disabled]):hover {
      background-image: linear-gradient(var(--_hover) 0 0), linear-gradient(var(--_hover) 0 0);
    }
  }

  .cell.outside {
    color: color-mix(in srgb, var(--_text-muted) 88%, var(--_background));
  }

  .cell.today {
    box-shadow: inset 0 0 0 1px color-mix(in srgb, var(--_accent) 55%, transparent);
    color: var(--_accent);
    font-weight: 600;
  }

  .cell[aria-disabled] {
    color: var(--_faint);
    cursor: default;
  }

  .cell.disabled {
    text-decoration: line-through;
  }

  .cell.in-range {
    border-radius: 0;
    background-color: var(--_selection);
  }

  .cell.in-range.outside:not([aria-disabled], .range-start, .range-end) {
    color: var(--_text-muted);
  }

  .cell.preview {
    background-color: color-mix(in srgb, var(--_selection) 70%, transparent);
  }

  .cell.range-start,
  .cell:first-child,
  :not(.cell) + .cell {
    border-start-start-radius: var(--_corner);
    border-end-start-radius: var(--_corner);
  }

  .cell.range-end,
  .cell:not(:has(+ .cell)) {
    border-start-end-radius: var(--_corner);
    border-end-end-radius: var(--_corner);
  }

  .cell.selected:is(:not(.in-range), .range-start, .range-end) {
    background-color: var(--_accent);
    color: var(--_on-accent);
    font-weight: 600;
  }

  :host(:disabled) .cell.selected {
    filter: grayscale(1);
    opacity: 0.55;
  }

  .quiet:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }

  .cell:focus-visible {
    z-index: 1;
    outline: 2px solid var(--_accent);
    outline-offset: 1px;
  }

  @media (forced-colors: active) {
    .cell.today {
      border: 1px solid;
    }

    .cell[aria-disabled],
    .quiet[aria-disabled] {
      color: GrayText;
    }

    .cell:is(.selected, .in-range) {
      forced-color-adjust: none;
      outline-color: CanvasText;
      background: SelectedItem !important;
      color: SelectedItemText !important;
    }
  }
`;
