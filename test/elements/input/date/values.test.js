import { expect } from '@open-wc/testing';
import { inTimeZone } from '../../../support/devtools.js';
import { press } from '../../../support/grid.js';
import { atTime, datesOf, focusedDate, mount, type } from './support.js';

const given = (field, value) => Object.assign(field, { value }).value;

describe('date and time values', () => {
  for (const zone of ['America/Los_Angeles', 'Pacific/Kiritimati']) {
    it(`moves no calendar date in ${zone}`, () =>
      inTimeZone(zone, async () => {
        const { control } = await mount('input-date');
        const forms = [
          new Date('2025-03-09'),
          new Date(2025, 2, 9),
          new Date(2025, 2, 9, 23, 59),
          '2025-03-09T00:00:00.000Z',
          '2025-03-09T23:30-08:00',
          '2025-03-09 23:30:00',
        ];
        for (const form of forms)
          expect([given(control, form), control.text], String(form)).to.eql(['2025-03-09', '3/9/2025']);
        for (const now of ['2025-03-09T00:01', '2025-03-09T23:59']) {
          await atTime(now, async () =>
            expect(datesOf((await mount('calendar')).control, 'today')).to.eql(['2025-03-09']),
          );
        }
      }));

    it(`has the valueAsDate of a native input in ${zone}`, () =>
      inTimeZone(zone, async () => {
        const kinds = [
          ['input-date', '', 'date'],
          ['calendar', '', 'date'],
          ['input-date', 'selection-mode="month"', 'month'],
          ['input-time', '', 'time'],
        ];
        for (const [name, attributes, type] of kinds) {
          const { control } = await mount(name, attributes);
          const native = Object.assign(document.createElement('input'), { type });
          for (const date of [
            new Date(2025, 2, 1),
            new Date('0042-11-02T23:30:05Z'),
            new Date(-1),
            null,
            new Date(NaN),
          ]) {
            control.valueAsDate = native.valueAsDate = date;
            expect([control.value, control.valueAsDate]).to.eql([native.value, native.valueAsDate]);
          }
          expect(() => (control.valueAsDate = '2025-03-15')).to.throw(TypeError, 'takes a Date');
        }
      }));
  }

  it('steps one day at a time over clock changes, and over a day that a zone skipped', async () => {
    for (const [zone, from, to] of [
      ['America/Los_Angeles', '2025-11-01', '2025-11-03'],
      ['Pacific/Kiritimati', '1994-12-29', '1994-12-31'],
    ]) {
      await inTimeZone(zone, async () => {
        (await mount('calendar', `value="${from}"`)).control.focus();
        await press('ArrowRight', 'ArrowRight');
        expect(focusedDate()).to.equal(to);
      });
    }
  });

  it('keeps a time that the clocks skip, and puts an instant on the local clock', () =>
    inTimeZone('America/Los_Angeles', async () => {
      const { control } = await mount('input-date-time', 'value="2025-03-09T02:30"');
      expect([control.value, control.text]).to.eql(['2025-03-09T02:30', '3/9/2025, 2:30 AM']);
      expect(control.valueAsDate).to.eql(new Date('2025-03-09T03:30-07:00'));
      for (const instant of ['2025-11-02T08:30Z', '2025-11-02T09:30Z']) {
        control.valueAsDate = new Date(instant);
        expect([control.value, given(control, instant)]).to.eql(['2025-11-02T01:30', '2025-11-02T01:30']);
      }
      Object.assign(control, { min: '2025-03-02T02:00Z', value: '2025-03-01T18:00' });
      expect(control.validity.valid).to.equal(true);
    }));

  it('writes values as native inputs do', async () => {
    const kinds = {
      'input-time': ['time', '14:30', '14:30:00', '14:30:05.25', '2:30', '24:00'],
      'input-date-time': [
        'datetime-local',
        '2025-03-15 14:30:00',
        '2025-03-15T14:30:05.250',
        '2025-03-15',
        '0000-01-01T00:00',
      ],
      'input-date': ['date', '0001-01-01', '2025-02-30', '2025-3-5'],
    };
    for (const [name, [type, ...values]] of Object.entries(kinds)) {
      const { control } = await mount(name);
      const native = Object.assign(document.createElement('input'), { type });
      for (const value of values) {
        expect(given(control, value), value).to.equal(given(native, value));
        if (!native.value) expect([control.text, control.validity.badInput]).to.eql([value, true]);
      }
    }
  });

  describe('of a range', () => {
    it('takes its ends one after the other, through a half or reversed state', async () => {
      const { control } = await mount('input-date-range');
      control.start = '2025-03-01';
      expect([control.value, control.start, control.end, control.validity.badInput]).to.eql([
        '',
        '2025-03-01',
        '',
        true,
      ]);
      control.end = '2025-03-15';
      expect(control.value).to.equal('2025-03-01/2025-03-15');
      control.start = '2025-04-01';
      expect(control.validationMessage).to.equal('The end is before the start.');
      control.end = '2025-04-09';
      expect(control.valueAsDate).to.eql([new Date('2025-04-01'), new Date('2025-04-09')]);
      control.start = control.end = null;
      expect([control.text, control.validity.valid]).to.eql(['', true]);
      control.valueAsDate = [new Date('2024-01-01'), new Date('2024-01-02')];
      expect(control.text).to.equal('1/1/2024 – 1/2/2024');
    });

    it('leaves typing alone when a framework hands its ends back', async () => {
      const { control } = await mount('input-date-range');
      control.addEventListener('input', () => Object.assign(control, { start: control.start, end: control.end }));
      for (const text of ['3/1/2025 - 3/15/2025', '2025-03-01/2025-03-15']) {
        await type(control, text);
        expect([control.text, control.value]).to.eql([text, '2025-03-01/2025-03-15']);
      }
    });

    it('posts its ends under their own names too, and resets to its start and end attributes', async () => {
      const { form, control } = await mount(
        'input-date-range',
        'start="2025-03-01" end="2025-03-15" start-name="from" end-name="to"',
      );
      const posted = () => Object.fromEntries(new FormData(form));
      control.value = '';
      expect(posted()).to.eql({ when: '', from: '', to: '' });
      form.reset();
      expect(posted()).to.eql({ when: '2025-03-01/2025-03-15', from: '2025-03-01', to: '2025-03-15' });
      control.name = null;
      expect(posted()).to.eql({ from: '2025-03-01', to: '2025-03-15' });
    });
  });
});
