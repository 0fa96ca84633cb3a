import type { StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

/** Charts side by side, over files of vega-datasets, whose documentation credits each source. */
export const gallery = (files: Record<string, string>, charts: () => unknown, height = 420): StoryObj => ({
  render: () => html`
    <style>
      .gallery {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(min(100%, 400px), 1fr));
        gap: 28px 32px;
      }
      .gallery > :not(qd-data) {
        height: 100%;
      }
    </style>
    ${Object.entries(files).map(([id, file]) => html`<qd-data id=${id} src="data/${file}"></qd-data>`)}
    <div class="gallery" style="grid-auto-rows: min(${height}px, 115vw)">${charts()}</div>
  `,
});
