import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'quadrille-ui/input/color';

export default {
  title: 'Inputs/Colour',
  component: 'qd-input-color',
  parameters: { controls: { disable: true } },
} satisfies Meta;

export const Picker: StoryObj = {
  render: () => html`
    <div style="display: flex; flex-wrap: wrap; gap: 20px; min-height: 400px; align-content: start">
      <qd-input-color label="Highlight" value="#3572e8b3" alpha clearable></qd-input-color>
      <qd-input-color label="Line" value="teal" hint="Any CSS colour can be typed."></qd-input-color>
      <qd-input-color label="Fill" placeholder="None"></qd-input-color>
    </div>
  `,
};

const BRAND = [
  { value: '#0b3954', label: 'Harbour' },
  { value: '#087e8b', label: 'Lagoon' },
  { value: '#bfd7ea', label: 'Mist' },
  { value: '#ff5a5f', label: 'Coral' },
  { value: '#c81d25', label: 'Signal' },
];

export const BrandPalette: StoryObj = {
  render: () => html` <qd-input-color label="Banner" value="#087e8b" palette-only .palette=${BRAND}></qd-input-color> `,
};
