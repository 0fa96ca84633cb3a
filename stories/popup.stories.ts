import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import 'quadrille-ui/input/menu';
import { Popup } from 'quadrille-ui/input/popup';
import 'quadrille-ui/input/popup';
import 'quadrille-ui/input/text';

const frame = (content: TemplateResult): TemplateResult =>
  html`<style>
      .demo {
        min-height: 320px;
        font-size: 0.875rem;
      }
      .demo button {
        min-height: 32px;
        padding: 0 12px;
        border: 1px solid light-dark(#c2c8d2, #464d5b);
        border-radius: 6px;
        background: none;
        font: inherit;
        font-weight: 500;
      }
      .demo .main {
        border-color: transparent;
        background: light-dark(#2458d3, #84aaff);
        color: light-dark(#fff, #0d1220);
      }
      .demo h2 {
        margin: 0 0 8px;
        font-size: 1.1em;
      }
      .demo .buttons {
        display: flex;
        flex-wrap: wrap;
        gap: 8px;
      }
      .demo form {
        display: grid;
        gap: 12px;
      }
      .demo form .buttons {
        justify-content: end;
      }
    </style>
    <div class="demo">${content}</div>`;

export default { title: 'Menus and Popups/Popup and Tooltip', component: 'qd-popup' } satisfies Meta;

export const Anchored: StoryObj = {
  render: () =>
    frame(html`
      <button id="share">Share report</button>
      <qd-popup anchor="share" arrow>
        <h2>Share this report</h2>
        <form method="dialog">
          <qd-input-text label="Email" name="email" type="email" required autofocus></qd-input-text>
          <qd-menu
            label="Access"
            name="access"
            value="Can view"
            .itemsSource=${['Can view', 'Can comment', 'Can edit']}
          ></qd-menu>
          <div class="buttons"><button class="main">Invite</button></div>
        </form>
      </qd-popup>
    `),
};

function showAnswer({ currentTarget: popup }: Event): void {
  const output = popup instanceof Popup && popup.parentElement?.querySelector('output');
  if (output) output.value = `returnValue: "${popup.returnValue}"`;
}

export const Modal: StoryObj = {
  render: () =>
    frame(html`
      <button id="delete">Delete invoices</button>
      <p><output></output></p>
      <qd-popup trigger="delete" modal style="--qd-popup-width: 26em" @qd-closed=${showAnswer}>
        <h2>Delete 3 invoices?</h2>
        <form method="dialog">
          <div>Their payments stay in the ledger, but the invoices cannot be brought back.</div>
          <div class="buttons">
            <button value="keep" autofocus>Keep them</button>
            <button value="delete" class="main">Delete</button>
          </div>
        </form>
      </qd-popup>
    `),
};

export const Tooltips: StoryObj = {
  render: () =>
    frame(html`
      <div id="tools" class="buttons" style="margin-block: 72px 56px">
        <button data-tooltip="Send the invoice by email">Send</button>
        <button data-tooltip="Record a payment against it">Settle</button>
        <button data-tooltip="Cancel it with a credit note. The number is not used again.">Credit</button>
      </div>
      <qd-tooltip for="tools" selector="button"></qd-tooltip>

      <button id="margin">Margin</button>
      <qd-tooltip for="margin" placement="end">
        <b>Gross margin</b><br />Revenue less the cost of goods sold
      </qd-tooltip>
    `),
};
