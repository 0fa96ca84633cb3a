import { expect, waitUntil } from '@open-wc/testing';
import { resetMouse, setViewport } from '@web/test-runner-commands';
import { deepFocus, recordEdits } from '../../../support/form-control-contract.js';
import { click, part, parts, press, record, warningsDuring } from '../../../support/grid.js';
import { atTime, cell, focusedDate, mount, openPopup, option, settle, textsOf, type } from './support.js';

const isInText = (field) => deepFocus() === part(field, 'input');

function isInside(element, { left, right, top, bottom }) {
  const box = element.getBoundingClientRect();
  return box.left >= left && box.right <= right && box.top >= top && box.bottom <= bottom;
}

describe('picking from a popup', () => {
  const size = { width: innerWidth, height: innerHeight };
  afterEach(() => resetMouse());

  describe('a date', () => {
    it('opens on the value, and a pick closes it, returns the focus and submits nothing', async () => {
      const { form, control, submitted } = await mount('input-date', 'value="2025-03-15"');
      const [events, closed] = [recordEdits(form), record(control, 'qd-closed')];
      control.focus();
      await press('Alt+ArrowDown');
      expect(focusedDate()).to.equal('2025-03-15');
      await expect(form).to.be.accessible();
      await press('PageDown', 'ArrowRight', 'Enter');
      expect([control.text, control.open, isInText(control)]).to.eql(['4/16/2025', false, true]);
      expect([events, closed, submitted]).to.eql([['input', 'change'], [{ reason: 'choice' }], []]);
    });

    it('keeps Tab inside, and changes nothing on Escape or Alt+Up', async () => {
      const { control } = await mount('input-date', 'value="2025-03-15"');
      for (const key of ['Escape', 'Alt+ArrowUp']) {
        await openPopup(control);
        await press('Tab', 'Tab', 'Tab', 'Tab', 'Tab');
        expect(focusedDate()).to.equal('2025-03-15');
        await press('PageDown', key);
        expect([control.value, control.open, isInText(control)]).to.eql(['2025-03-15', false, true]);
      }
    });

    it('replaces bad text with today, unless today is not allowed', () =>
      atTime('2025-03-15T12:00', async () => {
        const { control } = await mount('input-date', 'disabled-dates="sat"');
        await type(control, 'soon');
        await openPopup(control);
        expect(part(control, 'today-button').disabled).to.equal(true);
        await Object.assign(control, { disabledDates: null }).updateComplete;
        await click(part(control, 'today-button'));
        expect([control.text, control.validity.valid]).to.eql(['3/15/2025', true]);
      }));

    it('opens on the years, and comes down to a month', async () => {
      const { control } = await mount('input-date', 'selection-mode="month" level="year" value="2025-03"');
      await openPopup(control);
      await click(cell(control, '2022-01-01', 'year'));
      await click(cell(control, '2022-07-01', 'month'));
      expect([control.value, control.text, control.open]).to.eql(['2022-07', 'July 2022', false]);
    });

    it('picks by a click on a day template, inside a label too', async () => {
      const children = '<template slot="day"><b title="${date}">${text}</b></template>';
      const { form, control } = await mount('input-date-range', 'value="2025-03-01/2025-03-02"', { children });
      form.appendChild(document.createElement('label')).append(control);
      await openPopup(control);
      await click(control.querySelector('[title="2025-03-20"]'));
      await click(control.querySelector('[title="2025-03-22"]'));
      expect([control.value, control.open]).to.eql(['2025-03-20/2025-03-22', false]);
      await waitUntil(() => !control.querySelector('b'));
    });
  });

  describe('a time', () => {
    const active = (field) =>
      field.shadowRoot.getElementById(part(field, 'input').getAttribute('aria-activedescendant'));

    it('lists the valid times, over midnight too', async () => {
      const lists = {
        'min="09:10" max="10:00" step="1200"': '09:10 09:30 09:50',
        'min="23:00" max="00:30"': '23:00 23:30 00:00 00:30',
        'min="09:00" max="10:00" step="1"': '09:00 09:30 10:00',
        'list-step="28800"': '00:00 08:00 16:00',
      };
      for (const [attributes, times] of Object.entries(lists)) {
        const { form, control } = await mount('input-time', attributes);
        await openPopup(control);
        expect(
          parts(control, 'time')
            .map(({ dataset }) => dataset.time)
            .join(' '),
        ).to.equal(times);
        form.remove();
      }
    });

    it('follows the combobox pattern, with the focus in the text', async () => {
      const { form, control, submitted } = await mount('input-time', 'value="14:30"');
      control.focus();
      await press('ArrowDown');
      await settle(control);
      expect(active(control).dataset.time).to.equal('14:30');
      await expect(form).to.be.accessible();
      await press('PageDown', 'PageDown', 'ArrowUp');
      expect([active(control).dataset.time, control.value, isInText(control)]).to.eql(['20:00', '14:30', true]);
      expect(isInside(active(control), part(control, 'popup').getBoundingClientRect())).to.equal(true);
      await press('Enter');
      expect([control.value, control.open, submitted]).to.eql(['20:00', false, []]);
    });

    it('never puts a listed time in place of a typed one, and steps from it to the next', async () => {
      const { control } = await mount('input-time');
      await openPopup(control);
      await type(control, '2:40pm');
      expect(isInside(option(control, '14:30'), part(control, 'popup').getBoundingClientRect())).to.equal(true);
      await press('Enter');
      expect([control.value, control.open]).to.eql(['14:40', false]);
      await openPopup(control);
      await press('ArrowDown');
      expect(active(control).dataset.time).to.equal('15:00');
      await click(option(control, '14:00'));
      expect([control.text, isInText(control)]).to.eql(['2:00 PM', true]);
      control.value = '23:50';
      await openPopup(control);
      await press('ArrowDown');
      expect(active(control).dataset.time).to.equal('00:00');
    });
  });

  describe('a date and a time', () => {
    it('keeps the other half', async () => {
      const { form, control } = await mount('input-date-time', 'value="2025-03-15T14:40:05"');
      await openPopup(control);
      await expect(form).to.be.accessible();
      await click(cell(control, '2025-03-20'));
      expect([control.value, control.open]).to.eql(['2025-03-20T14:40:05', true]);
      await click(option(control, '15:00'));
      expect([control.value, control.open]).to.eql(['2025-03-20T15:00', false]);
    });

    it('has no value until both are picked, in either order', async () => {
      const { form, control } = await mount(
        'input-date-time',
        'max="2025-03-04" min-time="09:00" format="dd/MM/yy HH:mm"',
      );
      const events = recordEdits(form);
      control.focus();
      await press('F4', 'Enter');
      expect([control.value, control.text, events]).to.eql(['', '04/03/2025', []]);
      await press('Home', 'ArrowDown', 'Enter');
      expect([control.value, control.open, events]).to.eql(['2025-03-04T09:30', false, ['input', 'change']]);
      form.reset();
      await press('F4', 'Tab', '1', '1', 'Enter');
      expect([control.value, control.text]).to.eql(['', '11:00']);
      await press('ArrowLeft', 'Enter');
      expect(control.value).to.equal('2025-03-03T11:00');
    });

    it('disables the times beyond a limit on its day', async () => {
      const { control } = await mount('input-date-time', 'value="2025-03-15T14:30" min="2025-03-15T13:45"');
      await openPopup(control);
      await click(option(control, '13:30'));
      expect([control.value, option(control, '14:00').ariaDisabled]).to.eql(['2025-03-15T14:30', null]);
    });
  });

  describe('a range', () => {
    afterEach(() => setViewport(size));

    it('gives up half a range on the first Escape, and closes on the second', async () => {
      const { control } = await mount('input-date-range', 'value="2025-03-01/2025-03-15"');
      await openPopup(control);
      await press('Enter', 'ArrowDown', 'Escape');
      expect([control.open, parts(control, 'in-range').length]).to.eql([true, 15]);
      await press('Escape');
      expect(control.open).to.equal(false);
    });

    it('works out the built-in presets from today and the first weekday', () =>
      atTime('2024-03-01T00:30', async () => {
        const { control } = await mount('input-date-range', '', { lang: 'en-GB' });
        const expected = {
          yesterday: '2024-02-29/2024-02-29',
          'last-7-days': '2024-02-24/2024-03-01',
          'next-14-days': '2024-03-01/2024-03-14',
          'this-week': '2024-02-26/2024-03-03',
          'last-month': '2024-02-01/2024-02-29',
          'last-quarter': '2023-10-01/2023-12-31',
          'next-year': '2025-01-01/2025-12-31',
          'year-to-date': '2024-01-01/2024-03-01',
        };
        for (const [presets, value] of Object.entries(expected)) {
          await settle(Object.assign(control, { presets, open: true }));
          part(control, 'preset').click();
          expect([control.value, control.open], presets).to.eql([value, false]);
        }
      }));

    it('asks its own presets anew at each opening, cuts them to the limits, and warns of an unknown name', async () => {
      const { form, control } = await mount('input-date-range', 'max="2025-03-20"');
      let start = '2025-03-01';
      control.presets = [
        'lately',
        { label: '<b>Sprint', value: () => `${start}/2025-03-31` },
        { label: 'Later', value: '2026-01-01/2026-01-02' },
      ];
      const warnings = await warningsDuring(() => openPopup(control));
      expect([warnings.length, textsOf(control, 'preset'), parts(control, 'preset')[1].disabled]).to.eql([
        1,
        ['<b>Sprint', 'Later'],
        true,
      ]);
      await expect(form).to.be.accessible();
      await press('Escape');
      start = '2025-03-10';
      await openPopup(control);
      await click(part(control, 'preset'));
      expect(control.value).to.equal('2025-03-10/2025-03-20');
    });

    it('shows two months where there is room, and one with all its presets at 360 px', async () => {
      await setViewport({ width: 900, height: 700 });
      const { control } = await mount('input-date-range', 'presets week-numbers');
      await openPopup(control);
      expect(parts(control, 'grid').length).to.equal(2);
      await setViewport({ width: 360, height: 700 });
      const all = () => [...parts(control, 'preset'), ...parts(control, 'day')];
      await waitUntil(
        () => parts(control, 'grid').length === 1 && all().every((each) => isInside(each, new DOMRect(0, 0, 360, 700))),
      );
      expect(parts(control, 'preset').length).to.equal(7);
    });
  });
});
