import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, nothing } from 'lit';
import { readCsv } from 'quadrille-ui/csv';
import { format } from 'quadrille-ui/format';
import 'quadrille-ui/input/date';
import type { CalendarSelectionMode, DayContext } from 'quadrille-ui/input/date';

interface Args {
  selectionMode: CalendarSelectionMode;
  monthCount: number;
  weekNumbers: boolean;
  disabledDates: string;
  lang: string;
}

export default {
  title: 'Inputs/Calendar',
  component: 'qd-calendar',
  args: { selectionMode: 'day', monthCount: 1, weekNumbers: false, disabledDates: '', lang: 'en-US' },
  argTypes: {
    selectionMode: { control: 'inline-radio', options: ['day', 'month', 'range'] },
    lang: { control: 'select', options: ['en-US', 'de-DE', 'fr-FR', 'ja-JP', 'fa-IR', 'ar-EG'] },
  },
  parameters: { controls: { include: /^(selectionMode|monthCount|weekNumbers|disabledDates|lang)$/ } },
  render: (args) => html`
    <qd-calendar
      label="Delivery date"
      selection-mode=${args.selectionMode}
      month-count=${args.monthCount}
      ?week-numbers=${args.weekNumbers}
      disabled-dates=${args.disabledDates}
      lang=${args.lang}
      dir=${/^(ar|fa)/.test(args.lang) ? 'rtl' : 'ltr'}
    ></qd-calendar>
  `,
} satisfies Meta<Args>;

const fixed = { controls: { disable: true } };

export const Basic: StoryObj<Args> = {};

/** Working days only, a month as the value, and a calendar that starts with the years. */
export const Levels: StoryObj = {
  parameters: fixed,
  render: () => html`
    <div style="display: flex; flex-wrap: wrap; gap: 24px">
      <qd-calendar
        label="Site visit"
        value="2025-12-17"
        week-numbers
        disabled-dates="sat sun --12-25 --12-26 --01-01"
      ></qd-calendar>
      <qd-calendar label="Payroll month" selection-mode="month" value="2025-03" max="2025-10"></qd-calendar>
      <qd-calendar label="Founded" level="year" value="1994-06-01"></qd-calendar>
    </div>
  `,
};

/** A stay cannot pass over the nights that are taken. */
export const Range: StoryObj = {
  parameters: fixed,
  render: () => html`
    <qd-calendar
      label="Your stay"
      selection-mode="range"
      month-count="2"
      contiguous
      value="2025-07-24/2025-08-05"
      disabled-dates="2025-07-07/2025-07-13 2025-08-18/2025-08-22"
    ></qd-calendar>
  `,
};

/** Each day shows its highest temperature in Seattle. Data: NOAA, through vega-datasets. */
export const DayTemplate: StoryObj = {
  parameters: fixed,
  loaders: [
    async () => {
      const { items } = await readCsv(await (await fetch('data/seattle-weather.csv')).blob());
      return { highs: new Map(items.map((item) => [item.date, item.temp_max])) };
    },
  ],
  render: (_, { loaded }) => {
    const day = ({ date, text }: DayContext): unknown =>
      html`${text}${loaded.highs.has(date) ? html`<small>${format(loaded.highs.get(date), 'n0')}°</small>` : nothing}`;
    return html`
      <style>
        .weather {
          --qd-calendar-day-width: 48px;
          --qd-calendar-day-height: 46px;
        }
        .weather small {
          font-size: 11px;
          font-weight: normal;
        }
        .weather::part(day sat),
        .weather::part(day sun) {
          font-weight: 600;
        }
      </style>
      <qd-calendar
        class="weather"
        label="Seattle, daily high"
        value="2015-07-19"
        min="2012-01-01"
        max="2015-12-31"
        .dayTemplate=${day}
      ></qd-calendar>
    `;
  },
};
