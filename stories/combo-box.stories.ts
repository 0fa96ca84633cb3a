import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import type { LoadItems } from 'quadrille-ui/input/list';
import 'quadrille-ui/data-element';
import 'quadrille-ui/input/list';

export default {
  title: 'Inputs/Combo Box',
  component: 'qd-combo-box',
  parameters: { controls: { disable: true } },
} satisfies Meta;

const TERMS = ['On receipt', 'Net 14 days', 'Net 30 days', 'Net 60 days', 'End of the month'];

/** Data: Federal Aviation Administration, through vega-datasets. */
export const Kinds: StoryObj = {
  render: () => html`
    <qd-data id="airports" src="data/airports.csv"></qd-data>
    <div style="display: flex; flex-wrap: wrap; gap: 20px">
      <qd-combo-box
        label="Airport"
        editable
        clearable
        placeholder="Search by name"
        data="airports"
        display-member-path="name"
        selected-value-path="iata"
        group-member-path="state"
      ></qd-combo-box>
      <qd-combo-box label="Cabin" required>
        <qd-option value="Y">Economy</qd-option>
        <qd-option value="W" selected>Premium economy</qd-option>
        <qd-option value="C">Business</qd-option>
        <qd-option value="F" disabled>First</qd-option>
      </qd-combo-box>
      <qd-combo-box
        label="Terms"
        allow-custom-value
        hint="Pick or write your own."
        .itemsSource=${TERMS}
      ></qd-combo-box>
      <qd-combo-box label="Agreed terms" readonly value="Net 30 days" .itemsSource=${TERMS}></qd-combo-box>
      <qd-combo-box label="Earlier terms" disabled placeholder="None" .itemsSource=${TERMS}></qd-combo-box>
    </div>
  `,
};

interface Observation {
  country: string;
  year: number;
}

const findCountries: LoadItems<Observation> = async (query, { signal }) => {
  const table: Observation[] = await (await fetch('data/gapminder.json', { signal })).json();
  if (query === 'fail') throw new Error('The server did not answer.');
  return table.filter(({ country, year }) => year === 2005 && country.toLowerCase().includes(query.toLowerCase()));
};

/** Each pause in the typing asks for matches. Data: Gapminder, through vega-datasets. */
export const AsynchronousSource: StoryObj = {
  render: () => html`
    <qd-combo-box
      label="Country"
      hint="Type “fail” to see a failure."
      editable
      min-length="2"
      display-member-path="country"
      .loadItems=${findCountries}
      style="width: 22em"
    ></qd-combo-box>
  `,
};

export const ManyItems: StoryObj = {
  name: '100,000 Items',
  render: () => {
    const bins = Array.from({ length: 100_000 }, (_, id) => {
      const aisle = Math.floor(id / 1000) + 1;
      return { aisle: `Aisle ${aisle}`, code: `Bin ${aisle}-${String(id % 1000).padStart(3, '0')}` };
    });
    return html`<qd-combo-box
      label="Storage bin"
      editable
      value="Bin 64-250"
      display-member-path="code"
      group-member-path="aisle"
      .itemsSource=${bins}
    ></qd-combo-box>`;
  },
};

export const InADialog: StoryObj = {
  render: () => {
    const dialog = createRef<HTMLDialogElement>();
    return html`
      <button @click=${() => dialog.value?.showModal()}>Change the terms</button>
      <dialog ${ref(dialog)} aria-label="Payment terms" style="border: 1px solid #8886; border-radius: 10px">
        <qd-combo-box label="Terms" value="Net 30 days" .itemsSource=${TERMS}></qd-combo-box>
      </dialog>
    `;
  },
};
