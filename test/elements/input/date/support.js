import { waitUntil } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import 'quadrille-ui/input/date';
import { deepFocus, mountInForm } from '../../../support/form-control-contract.js';
import { click, part, parts, press } from '../../../support/grid.js';

/** `<qd-NAME>` in a form. */
export const mount = (name, attributes = '', { children = '', ...options } = {}) =>
  mountInForm(`<qd-${name} name="when" label="When" ${attributes}>${children}</qd-${name}>`, `qd-${name}`, options);

export const cell = (element, date, name = 'day') => parts(element, name).find(({ dataset }) => dataset.date === date);
export const datesOf = (element, state) => parts(element, state).map(({ dataset }) => dataset.date);
export const focusedDate = () => deepFocus().dataset.date;
export const textsOf = (element, name) => parts(element, name).map((each) => each.textContent.trim());
export const option = (element, time) => parts(element, 'time').find(({ dataset }) => dataset.time === time);

export async function openPopup(field) {
  await click(part(field, 'toggle-button'));
  await waitUntil(() => part(field, 'popup').matches(':popover-open'));
  await settle(field);
}

export async function settle(element) {
  while (!(await element.updateComplete));
}

/** Replaces the text by real keys. */
export async function type(field, text) {
  field.focus();
  await press('Control+a');
  await sendKeys({ type: text });
  await field.updateComplete;
}

/** The value that each text gives, or null where it is kept as bad input. */
export const readings = (field, texts) =>
  Object.fromEntries(
    texts.map((text) => {
      field.text = text;
      return [text, field.validity.badInput && field.text === text && field.value === '' ? null : field.value];
    }),
  );

/** Runs `test` with the clock stopped at a local time. */
export async function atTime(iso, test) {
  const RealDate = Date;
  window.Date = new Proxy(RealDate, { construct: (_, given) => new RealDate(...(given.length ? given : [iso])) });
  try {
    await test();
  } finally {
    window.Date = RealDate;
  }
}
