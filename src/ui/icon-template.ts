import { html, type TemplateResult } from 'lit';

/** The same as `createIcon`, for what Lit renders. */
export const icon = (strokes: string): TemplateResult =>
  html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${strokes}></path></svg>`;
