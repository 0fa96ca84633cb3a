import { css } from 'lit';

export const gaugeStyles = css`
  :host {
    --_thickness: var(--qd-gauge-thickness, 10px);
    /* The room across a straight track, which the layout fills in the same way. */
    --_track-room: calc(var(--_thickness) + 8px);
    --_strip-room: 0px;
    --_tick-room: 0px;
    display: grid;
    grid-template: auto minmax(0, 1fr) auto auto / minmax(0, 1fr) fit-content(60%);
  }

  :host(:state(bullet)) {
    --_thickness: var(--qd-gauge-thickness, 22px);
    --_track-room: var(--_thickness);
  }

  :host(:state(radial)) {
    --_thickness: var(--qd-gauge-thickness, 0px);
  }

  :host(:state(slider)) {
    --_track-room: max(24px, var(--_thickness) + 10px);
  }

  :host(:state(strip)) {
    --_strip-room: 6px;
  }

  :host(:state(ticks)) {
    --_tick-room: 11px;
  }

  .label {
    grid-area: 1 / 1;
    align-self: last baseline;
    justify-self: start;
  }

  .stage {
    position: relative;
    grid-area: 2 / 1 / 3 / -1;
    min-width: 0;
    outline: none;
    user-select: none;
  }

  .notes {
    grid-area: 3 / 1 / 4 / -1;
  }

  #notes {
    grid-row: 4;
  }

  /* It gives the stage a size where the page does not. The stage may end up larger or smaller. */
  .spacer {
    width: 16em;
    max-width: 100%;
  }

  .spacer::before {
    display: block;
    height: calc(var(--_track-room) + var(--_strip-room) + var(--_tick-room));
    content: '';
  }

  .drawing,
  .probe {
    position: absolute;
    top: 0;
    left: 0;
  }

  .drawing {
    width: 100%;
    height: 100%;
    overflow: visible;
  }

  .probe {
    visibility: hidden;
  }

  .probe.thickness {
    width: var(--_thickness);
    max-width: 100%;
  }

  .probe.tick-label::before {
    content: '00';
  }

  /* In the flow, it makes room for labels in whatever font the page gives them. */
  :host(:state(tick-labels):not(:state(radial), :state(vertical))) .probe.tick-label {
    position: static;
    display: block;
    width: fit-content;
  }

  .readout {
    display: flex;
    flex-flow: row-reverse wrap;
    grid-area: 1 / 2;
    align-items: baseline;
    align-self: last baseline;
    column-gap: 8px;
    margin-block-end: 3px;
    padding-inline-start: 12px;
  }

  :host(:not(:state(radial), :state(vertical))) .readout {
    text-align: end;
  }

  .value {
    font-size: 1.15em;
    font-weight: 600;
    white-space: nowrap;
  }

  .value.missing {
    color: var(--_text-muted);
    font-weight: 400;
  }

  .unit {
    margin-inline-start: 0.25em;
    color: var(--_text-muted);
    font-size: clamp(0.5em, 11px, 0.7em);
    font-weight: 500;
    letter-spacing: 0;
  }

  :host(:not(:state(radial))) .unit {
    font-size: 0.8em;
  }

  .caption {
    color: var(--_text-muted);
    font-size: 0.9em;
  }

  :host(:is(:state(radial), :state(vertical))) {
    grid-template: auto auto minmax(0, 1fr) auto auto / minmax(0, 1fr);
    text-align: center;
  }

  :host(:is(:state(radial), :state(vertical))) .label {
    justify-self: center;
  }

  :host(:is(:state(radial), :state(vertical))) .stage {
    grid-row: 3;
  }

  :host(:is(:state(radial), :state(vertical))) .notes {
    grid-row: 4;
  }

  :host(:is(:state(radial), :state(vertical))) #notes {
    grid-row: 5;
  }

  :host(:is(:state(radial), :state(vertical))) .error {
    justify-content: center;
    text-align: start;
  }

  :host(:state(vertical)) {
    display: inline-grid;
    vertical-align: top;
  }

  :host(:state(vertical)) .readout {
    flex-direction: column;
    grid-area: 2 / 1;
    align-items: center;
    align-self: start;
    margin-block-end: 8px;
    padding: 0;
  }

  :host(:state(vertical)) .spacer {
    width: calc(var(--_track-room) + var(--_strip-room) + var(--_tick-room) + var(--_label-width, 0px));
    height: 14em;
  }

  :host(:state(radial)) .stage {
    margin-block: 8px;
  }

  :host(:state(radial)) .spacer {
    width: calc(var(--_width, 280) * 1em / 14);
    aspect-ratio: var(--_width, 280) / var(--_height, 220);
  }

  :host(:is(:state(radial), :state(vertical))) .spacer::before {
    content: none;
  }

  .stage .readout {
    position: absolute;
    top: var(--_y);
    left: var(--_x);
    flex-flow: column;
    grid-area: auto;
    align-items: center;
    align-self: auto;
    justify-content: center;
    width: var(--_box-width, 0);
    height: var(--_box-height, 0);
    margin: 0;
    padding: 0;
    translate: -50% -50%;
    pointer-events: none;
  }

  .stage .value {
    font-size: var(--_font, 0);
    letter-spacing: -0.02em;
    line-height: 1.1;
  }

  .stage .caption {
    display: var(--_caption, -webkit-box);
    flex: none;
    max-width: 100%;
    overflow: hidden;
    font-size: clamp(11px, var(--_box-height) * 0.19, 1.25em);
    line-height: 1.25;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
  }

  :host(:state(slider):disabled) .drawing {
    opacity: 0.5;
  }

  :host(:not(:state(radial))) [data-mutable] {
    cursor: pointer;
    touch-action: pan-y pinch-zoom;
  }

  :host(:state(vertical)) [data-mutable] {
    touch-action: pan-x pinch-zoom;
  }
`;
