import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import { InputMask } from 'quadrille-ui/input/text';

export default {
  title: 'Inputs/Mask',
  component: 'qd-input-mask',
  parameters: { controls: { disable: true } },
} satisfies Meta;

const layout = (fields: TemplateResult): TemplateResult => html`
  <style>
    .fields {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(min(13rem, 100%), 1fr));
      gap: 18px 20px;
      align-items: start;
      max-width: 46rem;
    }
    .fields qd-input-mask {
      width: auto;
    }
  </style>
  <div class="fields">${fields}</div>
`;

export const Masks: StoryObj = {
  render: () =>
    layout(html`
      <qd-input-mask label="Phone" mask="+1 (000) 000-0000" value="2025550143" autocomplete="tel" clearable>
      </qd-input-mask>
      <qd-input-mask label="ZIP code" mask="00000-9999" hint="The last four digits are optional"></qd-input-mask>
      <qd-input-mask label="UK postcode" mask="&gt;Ll0a 0LL" value="sw1a1aa"></qd-input-mask>
      <qd-input-mask label="Server" mask="099.099.099.099" value="192.0.2.1"></qd-input-mask>
      <qd-input-mask label="Licence key" mask="&gt;AAAA-AAAA-AAAA" prompt-char="•"></qd-input-mask>
      <qd-input-mask label="Invoice" mask="INV-0000/00" placeholder="As printed on the letter"></qd-input-mask>
    `),
};

export const States: StoryObj = {
  render: () =>
    layout(html`
      <qd-input-mask label="Incomplete" mask="(000) 000-0000" value="20255" required></qd-input-mask>
      <qd-input-mask label="Does not fit" mask="(000) 000-0000" value="+44 20 7946 0958"></qd-input-mask>
      <qd-input-mask label="Read-only" mask="(000) 000-0000" value="2025550143" readonly></qd-input-mask>
      <qd-input-mask label="Disabled" mask="(000) 000-0000" value="2025550143" disabled></qd-input-mask>
    `),
};

function chooseCardMask({ target }: Event): void {
  if (!(target instanceof InputMask)) return;
  target.mask = /^3[47]/.test(target.rawValue) ? '0000 000000 00000' : '0000 0000 0000 0000';
}

export const ChangingMask: StoryObj = {
  name: 'A Mask That Changes',
  render: () =>
    layout(html`
      <qd-input-mask
        label="Card number"
        mask="0000 0000 0000 0000"
        post-raw
        hint="Start with 37 for a card of 15 digits"
        @input=${chooseCardMask}
      ></qd-input-mask>
    `),
};
