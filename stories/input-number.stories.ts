import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import { format } from 'quadrille-ui/format';
import 'quadrille-ui/input/number';
import type { InputNumber } from 'quadrille-ui/input/number';

export default {
  title: 'Inputs/Number',
  component: 'qd-input-number',
  parameters: { controls: { disable: true } },
} satisfies Meta;

const layout = (content: TemplateResult): TemplateResult => html`
  <style>
    .fields {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(min(13rem, 100%), 1fr));
      gap: 18px 20px;
      align-items: start;
      max-width: 46rem;
    }
    .fields qd-input-number {
      width: auto;
    }
  </style>
  ${content}
`;

export const Formats: StoryObj = {
  render: () =>
    layout(html`
      <div class="fields">
        <qd-input-number label="Quantity" format="n0" min="1" step="1" value="1200"></qd-input-number>
        <qd-input-number label="Unit price" format="c2 EUR" min="0" value="1249.5" clearable></qd-input-number>
        <qd-input-number label="Discount" format="p0" min="0" max="0.5" step="0.05" value="0"></qd-input-number>
        <qd-input-number label="Storage temperature" format="n1" step="0.5" value="-18">
          <span slot="suffix"><bdi>°C</bdi></span>
        </qd-input-number>
        <qd-input-number
          label="Weight"
          .format=${{ style: 'unit', unit: 'kilogram', maximumFractionDigits: 1 }}
          value="2480.5"
        ></qd-input-number>
        <qd-input-number label="Bin" format="d5" value="42" hint="Shown with five digits"></qd-input-number>
      </div>
    `),
};

export const Languages: StoryObj = {
  render: () =>
    layout(html`
      <div class="fields">
        ${['en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'ar-EG'].map(
          (lang) => html`<qd-input-number lang=${lang} label=${lang} format="c" value="1234567.5"></qd-input-number>`,
        )}
      </div>
    `),
};

export const States: StoryObj = {
  render: () =>
    layout(html`
      <div class="fields">
        <qd-input-number label="Seats" required min="1" max="8" step="1" placeholder="1 to 8"></qd-input-number>
        <qd-input-number label="Read-only" readonly format="n2" step="0.01" value="75.25"></qd-input-number>
        <qd-input-number label="Disabled" disabled format="n2" step="0.01" value="75.25"></qd-input-number>
        <qd-input-number label="Not a number" format="n2" .text=${'1,2,3'}></qd-input-number>
        <qd-input-number label="Too many digits" format="n0" .text=${'9007199254740993'}></qd-input-number>
      </div>
    `),
};

function repay({ currentTarget: form }: Event): void {
  if (!(form instanceof HTMLFormElement)) return;
  const [amount, rate, years, payment] = form.querySelectorAll<InputNumber>('qd-input-number');
  const [monthly, months] = [(rate.value ?? 0) / 12, (years.value ?? 0) * 12];
  const share = monthly ? monthly / (1 - (1 + monthly) ** -months) : 1 / months;
  payment.value = form.checkValidity() ? (amount.value ?? 0) * share : null;
  payment.hint = payment.value ? `${format(payment.value * months, 'c0 USD', 'en-US')} in all` : '';
}

export const LoanCalculator: StoryObj = {
  render: () =>
    layout(html`
      <form class="fields" lang="en-US" @input=${repay}>
        <qd-input-number label="Amount" required format="c0 USD" min="0" step="1000" value="320000"></qd-input-number>
        <qd-input-number label="Interest" required format="p2" min="0" step="0.0005" value="0.045"></qd-input-number>
        <qd-input-number label="Years" required min="1" max="40" step="1" value="30"></qd-input-number>
        <qd-input-number label="Each month" readonly format="c2 USD" value="1621.39" hint="$583,701 in all">
        </qd-input-number>
      </form>
    `),
};
