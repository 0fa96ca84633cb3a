import { expect, waitUntil } from '@open-wc/testing';
import { resetMouse, sendMouse } from '@web/test-runner-commands';
import { deepFocus, recordEdits } from '../../../support/form-control-contract.js';
import { centre, click, part, parts, press, record, warningsDuring } from '../../../support/grid.js';
import { atTime, cell, datesOf, focusedDate, mount, textsOf } from './support.js';

const calendarWith = async (attributes, options) => (await mount('calendar', attributes, options)).control;
const said = (calendar) => part(calendar, 'calendar').querySelector('[aria-live]').textContent;

async function expectKeys(calendar, steps) {
  calendar.focus();
  for (const [key, date] of steps) {
    await press(key);
    expect(focusedDate(), key).to.equal(date);
  }
}

describe('<qd-calendar>', () => {
  afterEach(() => resetMouse());

  describe('days', () => {
    it('starts the week where the locale does, in its names and digits, and stays Gregorian', async () => {
      const expected = {
        'en-US': ['2025-02-23', 'Sunday', 'March 2025', '15'],
        'de-DE': ['2025-02-24', 'Montag', 'März 2025', '15'],
        'ar-EG': ['2025-03-01', 'السبت', 'مارس ٢٠٢٥', '١٥'],
        'fa-IR': ['2025-03-01', 'شنبه', 'مارس ۲۰۲۵', '۱۵'],
        'th-TH': ['2025-02-23', 'วันอาทิตย์', 'มีนาคม 2025', '15'],
      };
      for (const [lang, want] of Object.entries(expected)) {
        const calendar = await calendarWith('value="2025-03-15"', { lang });
        const [title, selected] = ['title', 'selected'].map((name) => textsOf(calendar, name)[0]);
        expect([datesOf(calendar, 'day')[0], part(calendar, 'weekday').ariaLabel, title, selected]).to.eql(want);
      }
    });

    it('finds the same first weekday in a browser that has no getWeekInfo', async () => {
      const { getWeekInfo } = Intl.Locale.prototype;
      for (const lang of ['en-US', 'en-GB', 'pt-BR', 'ar-EG', 'dv-MV', 'ja', 'zh', 'es-419']) {
        const expected = datesOf(await calendarWith('value="2025-03-15"', { lang }), 'day')[0];
        delete Intl.Locale.prototype.getWeekInfo;
        try {
          // Another spelling of the tag, since answers are remembered.
          expect(datesOf(await calendarWith('value="2025-03-15"', { lang: `${lang}-x-old` }), 'day')[0], lang).to.equal(
            expected,
          );
        } finally {
          Intl.Locale.prototype.getWeekInfo = getWeekInfo;
        }
      }
    });

    it('numbers weeks by ISO 8601, whichever day starts them', async () => {
      for (const first of ['mon', 'sun', 'sat']) {
        const calendar = await calendarWith(`value="2021-01-15" week-numbers first-weekday="${first}"`);
        expect(textsOf(calendar, 'weekday')[0].toLowerCase()).to.equal(first);
        expect(textsOf(calendar, 'week-number')).to.eql(['53', '1', '2', '3', '4', '5']);
      }
    });

    it('opens on today and marks it', () =>
      atTime('2031-05-09T23:59', async () => {
        const calendar = await calendarWith();
        expect([calendar.displayMonth, datesOf(calendar, 'today')]).to.eql(['2031-05', ['2031-05-09']]);
        expect(part(calendar, 'today').ariaCurrent).to.equal('date');
      }));

    it('keeps its size in every month and at every level', async () => {
      for (const count of [1, 2]) {
        const calendar = await calendarWith(`month-count="${count}"`);
        const sizes = new Set();
        for (const change of [
          { displayMonth: '2015-02' },
          { displayMonth: '2025-03' },
          { level: 'month' },
          { level: 'year' },
        ]) {
          await Object.assign(calendar, change).updateComplete;
          sizes.add(`${calendar.offsetWidth} ${calendar.offsetHeight}`);
        }
        expect(sizes.size).to.equal(1);
      }
    });

    it('picks a day by a click, and turns to the month of one outside', async () => {
      const { form, control } = await mount('calendar', 'value="2025-03-15"');
      const [events, turns] = [recordEdits(form), record(control, 'qd-display-month-changed')];
      await click(cell(control, '2025-04-02'));
      expect([control.value, control.displayMonth, focusedDate()]).to.eql(['2025-04-02', '2025-04', '2025-04-02']);
      expect([events, turns]).to.eql([['input', 'change'], [{ month: '2025-04' }]]);
    });

    it('follows a new value, unless a month is asked for with it', async () => {
      const calendar = await calendarWith('display-month="2020-01" value="2025-03-15"');
      expect(calendar.displayMonth).to.equal('2020-01');
      calendar.value = '1999-12-31';
      expect(calendar.displayMonth).to.equal('1999-12');
    });

    it('shows each day once in months side by side', async () => {
      const calendar = await calendarWith('value="2024-01-31" month-count="2"');
      expect([textsOf(calendar, 'title'), parts(calendar, 'day').length]).to.eql([
        ['January 2024', 'February 2024'],
        60,
      ]);
      await expectKeys(calendar, [['ArrowRight', '2024-02-01']]);
      expect(calendar.displayMonth).to.equal('2024-01');
      await expect(calendar).to.be.accessible();
    });

    it('draws a template in each day, where a click still picks', async () => {
      const children = '<template slot="day"><b title="${date}">${text}${selected ? "!" : ""}</b></template>';
      const calendar = await calendarWith('value="2025-03-15"', { children });
      await click(calendar.querySelector('[title="2025-03-20"]'));
      expect([calendar.value, calendar.querySelector('[title="2025-03-20"]').textContent]).to.eql([
        '2025-03-20',
        '20!',
      ]);
      await press('PageDown');
      expect([focusedDate(), calendar.querySelectorAll('b').length]).to.eql(['2025-04-20', 42]);
      calendar.dayTemplate = ({ weekday }) => `<${weekday}>`;
      await waitUntil(() => calendar.textContent.startsWith('<sun><mon>'));
    });
  });

  describe('keys', () => {
    it('moves as the date picker pattern says, and announces each new month', async () => {
      const calendar = await calendarWith('value="2024-01-31"');
      await expectKeys(calendar, [
        ['PageDown', '2024-02-29'],
        ['Shift+PageDown', '2025-02-28'],
        ['ArrowRight', '2025-03-01'],
        ['ArrowDown', '2025-03-08'],
        ['Home', '2025-03-02'],
        ['End', '2025-03-08'],
        ['ArrowLeft', '2025-03-07'],
        ['ArrowUp', '2025-02-28'],
        ['PageUp', '2025-01-28'],
        ['Shift+PageUp', '2024-01-28'],
      ]);
      expect([calendar.value, said(calendar)]).to.eql(['2024-01-31', 'January 2024']);
      await press('Space');
      expect([calendar.value, deepFocus().ariaSelected]).to.eql(['2024-01-28', 'true']);
      await press('Tab');
      expect(document.activeElement.id).to.equal('submit');
    });

    it('mirrors the arrows right to left', async () => {
      await expectKeys(await calendarWith('value="2025-03-12" dir="rtl"'), [['ArrowLeft', '2025-03-13']]);
    });

    it('leaves the focus on a button that turns the page, up to the limit', async () => {
      const calendar = await calendarWith('value="2025-03-12" max="2025-05-02"');
      part(calendar, 'next-button').focus();
      await press('Enter', 'Enter', 'Enter');
      expect([said(calendar), deepFocus().ariaLabel, deepFocus().ariaDisabled]).to.eql([
        'May 2025',
        'Next month',
        'true',
      ]);
    });

    it('reaches the years 1 and 9999, and no further', async () => {
      const calendar = await calendarWith('value="0001-01-03"');
      await expectKeys(calendar, [
        ['ArrowUp', '0001-01-01'],
        ['PageUp', '0001-01-01'],
      ]);
      expect([textsOf(calendar, 'title'), datesOf(calendar, 'day')[0]]).to.eql([['January 1'], '0001-01-01']);
      calendar.value = '9999-12-30';
      await expectKeys(calendar, [
        ['ArrowDown', '9999-12-31'],
        ['Shift+PageDown', '9999-12-31'],
      ]);
      expect(datesOf(calendar, 'day').at(-1)).to.equal('9999-12-31');
    });
  });

  describe('months and years', () => {
    it('climbs by the title and comes down by choosing, with no change of value', async () => {
      const calendar = await calendarWith('value="2025-03-31"');
      await click(part(calendar, 'title'));
      await expect(calendar).to.be.accessible();
      await click(part(calendar, 'title'));
      expect([calendar.level, said(calendar)]).to.eql(['year', '2020 – 2039']);
      await press('ArrowUp', 'PageUp', 'Enter', 'ArrowLeft', 'Enter');
      expect([calendar.level, focusedDate(), calendar.value]).to.eql(['day', '2001-02-28', '2025-03-31']);
      await click(part(calendar, 'title'));
      await press('Escape');
      expect([calendar.level, focusedDate()]).to.eql(['day', '2001-02-28']);
    });

    it('keeps the years inside the frame when months are picked', async () => {
      const calendar = await calendarWith('selection-mode="month" level="year" value="2025-03"');
      const bottom = (element) => element.getBoundingClientRect().bottom;
      expect(bottom(parts(calendar, 'year').at(-1))).to.be.at.most(bottom(part(calendar, 'calendar')));
    });

    it('picks a month as the value', async () => {
      const calendar = await calendarWith('selection-mode="month" value="2025-03" min="2025-02-20"');
      expect(datesOf(calendar, 'disabled')).to.eql(['2025-01-01']);
      await click(cell(calendar, '2025-02-01', 'month'));
      expect([calendar.value, calendar.end, calendar.validity.valid]).to.eql(['2025-02', '2025-02-28', true]);
    });
  });

  describe('disabled dates', () => {
    it('reads weekdays, dates, spans and yearly days, and lets the keys pass over them without picking', async () => {
      const list = 'Sunday, 2025-03-04 2025-03-11/2025-03-12 --03-20';
      const calendar = await calendarWith(
        `value="2025-03-03" min="2025-02-25" max="2025-04-04" disabled-dates="${list}"`,
      );
      expect(
        datesOf(calendar, 'disabled')
          .map((date) => date.slice(5))
          .join(' '),
      ).to.equal('02-23 02-24 03-02 03-04 03-09 03-11 03-12 03-16 03-20 03-23 03-30 04-05');
      await expectKeys(calendar, [
        ['ArrowRight', '2025-03-04'],
        ['Enter', '2025-03-04'],
      ]);
      await click(cell(calendar, '2025-03-20'));
      expect(calendar.value).to.equal('2025-03-03');
      calendar.value = '2025-03-20';
      expect(calendar.validationMessage).to.equal('3/20/2025 is not available.');
    });

    it('spoils only the day that a function throws for, and says why once', async () => {
      const calendar = await calendarWith('value="2025-03-03"');
      const errors = record(calendar, 'qd-error');
      calendar.disabledDates = (date) => date === '2025-03-05' || (date === '2025-03-07' && JSON.parse('?'));
      await waitUntil(() => errors.length);
      expect([datesOf(calendar, 'disabled'), errors.length]).to.eql([['2025-03-05', '2025-03-07'], 1]);
      expect(errors[0].message).to.contain('disabledDates failed for 2025-03-07');
    });

    it('warns once of each setting that it cannot read', async () => {
      const warnings = await warningsDuring(() =>
        calendarWith(
          'min="3/1/2025" disabled-dates="weekends" first-weekday="1" selection-mode="many" level="x" value="2025-02-30"',
        ),
      );
      expect(warnings.map((text) => /"(.*?)"/.exec(text)[1])).to.have.members([
        '3/1/2025',
        'weekends',
        '1',
        'many',
        'x',
        '2025-02-30',
      ]);
    });
  });

  describe('ranges', () => {
    const RANGE = 'selection-mode="range" value="2025-03-03/2025-03-04"';

    it('previews under the pointer, and takes the ends in either order', async () => {
      const { form, control } = await mount('calendar', RANGE);
      const events = recordEdits(form);
      await click(cell(control, '2025-03-20'));
      await sendMouse({ type: 'move', position: centre(cell(control, '2025-03-18')) });
      await waitUntil(() => parts(control, 'preview').length === 3);
      expect([control.value, events]).to.eql(['2025-03-03/2025-03-04', []]);
      await click(cell(control, '2025-03-18'));
      expect([control.start, control.end, events]).to.eql(['2025-03-18', '2025-03-20', ['input', 'change']]);
      expect(said(control)).to.equal('Tuesday, March 18, 2025 to Thursday, March 20, 2025 selected');
      await expect(control).to.be.accessible();
    });

    it('keeps half a range while the page turns, by keys or by buttons', async () => {
      const calendar = await calendarWith(RANGE);
      calendar.focus();
      await press('Enter', 'PageDown');
      expect(datesOf(calendar, 'range-end')).to.eql(['2025-04-03']);
      await click(part(calendar, 'next-button'));
      await click(cell(calendar, '2025-05-09'));
      expect(calendar.value).to.equal('2025-03-03/2025-05-09');
    });

    it('gives up half a range on Escape, and when the focus leaves', async () => {
      const calendar = await calendarWith(RANGE);
      for (const key of ['Escape', 'Tab']) {
        calendar.focus();
        await press('ArrowDown', 'Enter', 'ArrowRight', key);
        expect(datesOf(calendar, 'in-range')).to.eql(['2025-03-03', '2025-03-04']);
      }
    });

    it('passes over disabled dates, unless it must be contiguous', async () => {
      const calendar = await calendarWith(`${RANGE} disabled-dates="sat sun"`);
      calendar.focus();
      await press('Enter', 'ArrowDown', 'Enter');
      expect([calendar.value, calendar.validity.valid]).to.eql(['2025-03-03/2025-03-10', true]);
      calendar.contiguous = true;
      expect(calendar.validationMessage).to.equal('3/8/2025 is not available.');
      await press('Enter', 'ArrowDown', 'Enter');
      expect([calendar.value, datesOf(calendar, 'range-end')]).to.eql(['2025-03-03/2025-03-10', ['2025-03-14']]);
    });
  });
});
