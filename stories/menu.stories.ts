import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import 'quadrille-ui/data-element';
import 'quadrille-ui/input/menu';
import type { ItemClickDetail, MenuItemOptions } from 'quadrille-ui/input/menu';

const STROKES = {
  add: 'M8 3v10M3 8h10',
  copy: 'M5.5 5.5h8v8h-8zM10.5 3V2.5h-8v8H3',
  share: 'M8 10V2.5M5 5l3-3 3 3M3 8.5v5h10v-5',
  print: 'M4.5 6V2.5h7V6M4.5 11.5h-2V6h11v5.5h-2M4.5 9.5h7v4h-7z',
  remove: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.5 9h7l.5-9',
};

const icon = (name: keyof typeof STROKES): TemplateResult =>
  html`<svg
    slot="icon"
    viewBox="0 0 16 16"
    fill="none"
    stroke="currentColor"
    stroke-width="1.3"
    stroke-linejoin="round"
    stroke-linecap="round"
  >
    <path d=${STROKES[name]}></path>
  </svg>`;

/** Says under the story what was chosen. */
function frame(content: TemplateResult): TemplateResult {
  const tell = ({ currentTarget, detail }: CustomEvent<ItemClickDetail>): void => {
    const output = currentTarget instanceof Element && currentTarget.querySelector('output');
    const about = detail.target?.firstElementChild?.textContent;
    if (output) output.value = `Chosen: ${String(detail.value)}${about ? `, for ${about}` : ''}`;
  };
  return html`<div style="min-height: 380px; font-size: 0.875rem" @qd-item-click=${tell}>
    <div style="display: flex; flex-wrap: wrap; gap: 12px; align-items: start">${content}</div>
    <p><output></output></p>
  </div>`;
}

export default { title: 'Menus and Popups/Menu', component: 'qd-menu' } satisfies Meta;

export const Commands: StoryObj = {
  render: () =>
    frame(html`
      <qd-menu label="Invoice">
        <qd-menu-item shortcut="Alt+N">${icon('add')} New invoice</qd-menu-item>
        <qd-menu-item shortcut="Ctrl+D">${icon('copy')} Duplicate</qd-menu-item>
        <hr />
        <qd-menu-item>
          ${icon('share')} Export
          <qd-menu-item>PDF</qd-menu-item>
          <qd-menu-item>Excel workbook</qd-menu-item>
          <qd-menu-item>
            Text
            <qd-menu-item>Comma-separated</qd-menu-item>
            <qd-menu-item>Tab-separated</qd-menu-item>
          </qd-menu-item>
        </qd-menu-item>
        <qd-menu-item shortcut="Ctrl+P" disabled>${icon('print')} Print</qd-menu-item>
        <hr />
        <qd-menu-item style="color: light-dark(#b92525, #ff9088)">${icon('remove')} Delete</qd-menu-item>
      </qd-menu>
      <qd-menu label="View" keep-open>
        <qd-menu-item type="heading">Show</qd-menu-item>
        <qd-menu-item type="checkbox" checked>Paid invoices</qd-menu-item>
        <qd-menu-item type="checkbox">Drafts</qd-menu-item>
        <hr />
        <qd-menu-item type="heading">Sort by</qd-menu-item>
        <qd-menu-item type="radio" checked>Due date</qd-menu-item>
        <qd-menu-item type="radio">Customer</qd-menu-item>
        <qd-menu-item type="radio">Amount</qd-menu-item>
      </qd-menu>
      <qd-menu label="More" hide-label placement="bottom-end">
        <qd-menu-item href="https://www.w3.org/WAI/ARIA/apg/patterns/menu-button/" target="_blank">
          The menu button pattern
        </qd-menu-item>
      </qd-menu>
    `),
};

export const ValuePicker: StoryObj = {
  render: () =>
    frame(html`
      <qd-menu label="Payment terms" name="terms" value="30" hint="Counted from the invoice date">
        <qd-menu-item value="0">On receipt</qd-menu-item>
        <qd-menu-item value="14">14 days</qd-menu-item>
        <qd-menu-item value="30">30 days</qd-menu-item>
        <qd-menu-item value="60" disabled>60 days</qd-menu-item>
      </qd-menu>
      <qd-menu
        label="Carrier"
        name="carrier"
        placeholder="Choose one"
        required
        .itemsSource=${['Post', 'Courier', 'Freight']}
      ></qd-menu>
      <qd-menu label="Currency" value="Euro" disabled .itemsSource=${['Euro']}></qd-menu>
    `),
};

const ROW_COMMANDS: MenuItemOptions[] = [
  { label: 'Open', shortcut: 'Enter' },
  { label: 'Rename', shortcut: 'F2' },
  { label: 'Move to', children: ['Archive', 'Reports', 'Shared'] },
  { type: 'separator' },
  { label: 'Delete', shortcut: 'Del' },
];

export const ContextMenu: StoryObj = {
  render: () =>
    frame(html`
      <div style="flex: 0 1 420px">
        <p style="margin-top: 0">Right-click a file, hold a finger on it, or press Shift+F10.</p>
        <ul id="files" style="margin: 0; padding: 0; border-bottom: 1px solid #8884">
          ${['airports.csv', 'birdstrikes.csv', 'gapminder.json', 'seattle-weather.csv'].map(
            (name) =>
              html`<li
                tabindex="0"
                style="display: block; padding: 9px 4px; border-top: 1px solid #8884; user-select: none"
              >
                <span>${name}</span>
              </li>`,
          )}
        </ul>
      </div>
      <qd-menu label="File" context-for="files" selector="li" .itemsSource=${ROW_COMMANDS}></qd-menu>
    `),
};

export const ThousandsOfItems: StoryObj = {
  render: () =>
    frame(html`
      <qd-data id="airports" src="data/airports.csv"></qd-data>
      <qd-menu
        label="Airport"
        data="airports"
        display-member-path="name"
        selected-value-path="iata"
        value="SEA"
        hint="US airports, from vega-datasets"
        style="width: 20em"
        .itemTemplate=${'<div>${text}</div><small style="opacity: 0.75">${value} · ${item.city}, ${item.state}</small>'}
      ></qd-menu>
    `),
};
