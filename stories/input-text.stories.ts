import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'quadrille-ui/input/text';

export default {
  title: 'Inputs/Text',
  component: 'qd-input-text',
  parameters: { controls: { disable: true } },
} satisfies Meta;

export const Text: StoryObj = {
  render: () => html`
    <div style="display: flex; flex-wrap: wrap; gap: 20px">
      <qd-input-text label="Company" value="Harbor Freight Labs" clearable required></qd-input-text>
      <qd-input-text label="Email" type="email" placeholder="name@example.com" hint="Invoices go here."></qd-input-text>
      <qd-input-text label="Workspace" value="harbor" pattern="[a-z]+" title="Use small letters only.">
        <span slot="prefix">@</span>
        <span slot="suffix">team</span>
      </qd-input-text>
      <qd-input-text label="Account number" value="AC-20931" readonly></qd-input-text>
      <qd-input-text label="Region" value="Northern Europe" disabled></qd-input-text>
    </div>
  `,
};
