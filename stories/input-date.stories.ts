import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import 'quadrille-ui/input/date';
import type { DateRangePresets } from 'quadrille-ui/input/date';

export default {
  title: 'Inputs/Date and Time',
  component: 'qd-input-date',
  parameters: { controls: { disable: true } },
} satisfies Meta;

const row = (fields: TemplateResult): TemplateResult =>
  html`<div
    style="display: flex; flex-wrap: wrap; align-items: start; align-content: start; gap: 20px; min-height: 440px"
  >
    ${fields}
  </div>`;

export const Dates: StoryObj = {
  render: () =>
    row(html`
      <qd-input-date label="Invoice date" value="2025-03-14" required></qd-input-date>
      <qd-input-date
        label="Delivery"
        hint="Working days only"
        disabled-dates="sat sun --12-25"
        clearable
      ></qd-input-date>
      <qd-input-date label="Signed" value="2025-03-14" format="D"></qd-input-date>
      <qd-input-date label="Date of birth" level="year" min="1900-01-01"></qd-input-date>
      <qd-input-date label="Period" selection-mode="month" value="2025-03"></qd-input-date>
      <qd-input-date label="Created" value="2024-11-02" readonly></qd-input-date>
      <qd-input-date label="Archived" disabled></qd-input-date>
    `),
};

/** Try typing `2pm` or `1430`. */
export const Times: StoryObj = {
  render: () =>
    row(html`
      <qd-input-time label="Opens" value="09:30"></qd-input-time>
      <qd-input-time label="Meeting" min="08:00" max="18:00" step="900" hint="Office hours"></qd-input-time>
      <qd-input-time label="Night shift" min="22:00" max="06:00" format="HH:mm" value="23:00"></qd-input-time>
      <qd-input-time label="Logged at" step="1" value="14:30:05"></qd-input-time>
    `),
};

export const DateAndTime: StoryObj = {
  render: () =>
    row(html`
      <qd-input-date-time
        label="Appointment"
        value="2025-03-14T14:30"
        min-time="08:00"
        max-time="17:30"
        step="1800"
        disabled-dates="sat sun"
      ></qd-input-date-time>
      <qd-input-date-time label="Publish at" clearable></qd-input-date-time>
    `),
};

const FISCAL: DateRangePresets = [
  'this-quarter',
  'last-quarter',
  { label: 'Fiscal 2025', value: '2024-07-01/2025-06-30' },
  { label: 'Fiscal 2024', value: '2023-07-01/2024-06-30' },
];

/** Try typing `Mar 1 - 15, 2025`. */
export const Ranges: StoryObj = {
  render: () =>
    row(html`
      <qd-input-date-range label="Report period" value="2025-03-10/2025-04-04" presets></qd-input-date-range>
      <qd-input-date-range label="Accounts" format="d MMM yyyy" .presets=${FISCAL} clearable></qd-input-date-range>
    `),
};

/** Paydays are marked by a template in plain HTML. */
export const DayTemplate: StoryObj = {
  render: () =>
    row(html`
      <qd-input-date
        label="Transfer on"
        value="2025-03-14"
        day-template=${'${text}<small ?hidden="${day !== 25}">pay</small>'}
      ></qd-input-date>
    `),
};

/** The fields show each language's own form, and post the same text in all of them. */
export const Languages: StoryObj = {
  render: () => html`
    <div style="display: grid; gap: 20px">
      ${['en-US', 'de-DE', 'fr-FR', 'ja-JP', 'ar-EG'].map(
        (lang) => html`
          <div
            lang=${lang}
            dir=${lang === 'ar-EG' ? 'rtl' : 'ltr'}
            style="display: flex; flex-wrap: wrap; align-items: end; gap: 12px"
          >
            <qd-input-date label=${new Intl.DisplayNames(lang, { type: 'language' }).of(lang) ?? lang}></qd-input-date>
            <qd-input-time aria-label="Time"></qd-input-time>
            <qd-input-date-time aria-label="Date and time" value="2025-12-24T22:30"></qd-input-date-time>
            <qd-input-date-range aria-label="Dates" value="2025-10-20/2025-12-24"></qd-input-date-range>
          </div>
        `,
      )}
    </div>
  `,
};
