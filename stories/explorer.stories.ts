import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import './explorer/explorer.js';

export default {
  title: 'Explorer',
  parameters: { layout: 'fullscreen', options: { showPanel: false } },
} satisfies Meta;

export const Explorer: StoryObj = { render: () => html`<quadrille-explorer></quadrille-explorer>` };
