import { html } from 'lit';

/** Each is a part beside `status`, as on the grid. */
export type StatusState = 'empty' | 'loading' | 'error';

/** The words of a state. The page may replace all but an error's, through the slot of the same name. */
export const statusWords = (state: StatusState, text: string): unknown =>
  state === 'error' ? html`<bdi>${text}</bdi>` : html`<slot name=${state}><bdi>${text}</bdi></slot>`;
