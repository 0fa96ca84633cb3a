import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { part, press, warningsDuring } from '../../../support/grid.js';
import { mount, readings, type } from './support.js';

const LOCALES = 'en-US en-GB de-DE fr-FR fr-CA es nl sv fi pl hu ru bg he ar-EG fa hi th vi ja ko zh-CN zh-TW'.split(
  ' ',
);

async function expectReadings(name, attributes, expected, lang) {
  const { control } = await mount(name, attributes, { lang });
  expect(readings(control, Object.keys(expected))).to.eql(expected);
}

describe('typed dates and times', () => {
  it('reads a date, and keeps text that holds more or less than one', () =>
    expectReadings('input-date', '', {
      '3/15/2025': '2025-03-15',
      '3-15-25': '2025-03-15',
      '3/15/50': '1950-03-15',
      '3/15/0025': '0025-03-15',
      '03152025': '2025-03-15',
      '15 mar 2025': '2025-03-15',
      '2025-03-15': '2025-03-15',
      '2025-03-15 00:00:00': '2025-03-15',
      ' ': '',
      '2/30/2025': null,
      '15/3/2025': null,
      '3/15': null,
      '3/15/202': null,
      '1/1/0000': null,
      '3/15/2025 2:30 PM': null,
      '2025-03-15T00:00Z': null,
      '14:30': null,
    }));

  it('reads the order of the locale, or else of the format', async () => {
    await expectReadings('input-date', '', { '4.3.25': '2025-03-04', '04032025': '2025-03-04' }, 'de-DE');
    await expectReadings('input-date', '', { '١٥/٣/٢٠٢٥': '2025-03-15', '15/3/2025': '2025-03-15' }, 'ar-EG');
    await expectReadings('input-date', 'format="dd/MM/yyyy"', { '4/3/2025': '2025-03-04', '3/15/2025': null });
  });

  it('reads a month', () =>
    expectReadings('input-date', 'selection-mode="month"', {
      '3/2025': '2025-03',
      'mar 2025': '2025-03',
      '2025-03': '2025-03',
      '13/2025': null,
      '3/15/2025': null,
    }));

  it('reads a time on either clock', async () => {
    await expectReadings('input-time', '', {
      '14:30': '14:30',
      '2pm': '14:00',
      '2:30 p': '14:30',
      '230 P.M.': '14:30',
      '12am': '00:00',
      '12 pm': '12:00',
      1430: '14:30',
      930: '09:30',
      9: '09:00',
      14.35: '14:35',
      143005: '14:30:05',
      '2:30:05.25 pm': '14:30:05.25',
      '14:30 am': null,
      '24:00': null,
      '9:60': null,
      '14:30Z': null,
      '14:30+02:00': null,
      '2 hours': null,
      '-2': null,
      '3/15/2025': null,
      '3/15/2025 14:30': null,
      '1/1/1970 14:30': null,
    });
    await expectReadings('input-time', '', { '14h30': '14:30', '14 h': '14:00' }, 'fr-FR');
    await expectReadings('input-time', '', { '14.30 Uhr': '14:30', '2pm': '14:00' }, 'de-DE');
    await expectReadings('input-time', '', { '٢:٣٠ م': '14:30' }, 'ar-EG');
    await expectReadings('input-time', '', { '午後2:30': '14:30', '１４：３０': '14:30' }, 'ja');
    await expectReadings('input-time', 'step="15"', { '2pm': '14:00:00' });
  });

  it('reads a date with a time, and makes up neither', async () => {
    await expectReadings('input-date-time', '', {
      '3/15/2025 14:30': '2025-03-15T14:30',
      '3/15/25, 2pm': '2025-03-15T14:00',
      '3/15/2025 1430': '2025-03-15T14:30',
      'March 15, 2025 at 2:30:05 pm': '2025-03-15T14:30:05',
      '2025-03-15T14:30:00': '2025-03-15T14:30',
      '1/1/1970 14:30': '1970-01-01T14:30',
      '1/1/70 14:30': '1970-01-01T14:30',
      '3/15/2025': null,
      'March 15 2025': null,
      '14:30': null,
      '2025-03-15T14:30Z': null,
    });
    await expectReadings('input-date-time', 'format="t"', { '2:30 PM': null });
  });

  it('reads a range with a dash, a word or shared fields', async () => {
    const march = '2025-03-01/2025-03-15';
    await expectReadings('input-date-range', '', {
      '3/1/2025 - 3/15/2025': march,
      '3/1/25-3/15/25': march,
      '3-1-2025-3-15-2025': march,
      '3/1/2025 to 3/15/2025': march,
      '2025-03-01 - 2025-03-15': march,
      'Mar 1-15, 2025': march,
      '1 to 15 March 2025': march,
      '3/1 – 3/15/2025': march,
      [march]: march,
      '3/1/2025': null,
      '2025-03-01': null,
      '3/1/2025 - 3/26': null,
      '3/15/2025 - 3/1/2025': null,
      '2/1/2025 - 2/30/2025': null,
      '3/1/2025 - 3/5/2025 - 3/9/2025': null,
    });
    await expectReadings('input-date-range', '', { '1.3.2025 bis 15.3.2025': march, '01.–15.03.25': march }, 'de');
  });

  it('reads the ranges that each locale writes', async () => {
    const misread = [];
    for (const lang of LOCALES) {
      const { control } = await mount('input-date-range', '', { lang });
      for (const style of [
        { year: 'numeric', month: 'numeric', day: 'numeric' },
        { dateStyle: 'medium' },
        { dateStyle: 'long' },
      ]) {
        const intl = new Intl.DateTimeFormat(lang, { ...style, calendar: 'gregory', timeZone: 'UTC' });
        for (const end of ['2025-03-15', '2025-04-02', '2026-01-09']) {
          control.text = intl.formatRange(new Date('2025-03-01'), new Date(end));
          if (control.value !== `2025-03-01/${end}`) misread.push(`${lang} ${control.text} ${control.value}`);
        }
      }
    }
    expect(misread.join('\n')).to.equal('');
  }).timeout(60_000);

  it('reads back whatever it shows for editing, in any locale and format', async () => {
    const instants = fc.date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
    const texts = fc.sample(instants, { seed: 3, numRuns: 6 }).map((date) => date.toISOString());
    const kinds = {
      'input-date': [(iso) => iso.slice(0, 10), 'dd/MM/yy', 'M'],
      'input-time': [(iso) => `${iso.slice(11, 17)}07`, 'hh:mm'],
      'input-date-time': [(iso) => `${iso.slice(0, 17)}07`, 'd/M/yy HH:mm'],
      'input-date-range': [(iso) => `${iso.slice(0, 10)}/9999-12-31`, 'd MMM'],
    };
    for (const lang of ['en-US', 'de-DE', 'fr-CA', 'ar-EG', 'ko']) {
      for (const [name, [valueOf, ...formats]] of Object.entries(kinds)) {
        const { control } = await mount(name, '', { lang });
        control.focus();
        for (const format of [undefined, ...formats]) {
          for (const value of texts.map(valueOf)) {
            const { text } = Object.assign(control, { format, value });
            expect(Object.assign(control, { text }).value, `${lang} ${text}`).to.equal(value);
          }
        }
      }
    }
  }).timeout(60_000);

  it('brings back what the format leaves out while the field has the focus', async () => {
    const cases = [
      ['input-date', 'MMM d', '2019-03-04', 'Mar 4', '3/4/2019'],
      ['input-date', 'dd/MM/yy', '1925-03-04', '04/03/25', '04/03/1925'],
      ['input-date', 'dd/MM', '2019-03-04', '04/03', '2019-03-04'],
      ['input-time', 't', '14:30:05', '2:30 PM', '2:30:05 PM'],
      ['input-date-time', 'dd/MM/yyyy HH:mm', '2025-03-04T14:30:05', '04/03/2025 14:30', '04/03/2025 14:30:05'],
    ];
    for (const [name, format, value, resting, editing] of cases) {
      const { form, control } = await mount(name, `format="${format}" value="${value}"`);
      const input = part(control, 'input');
      expect(input.value).to.equal(resting);
      form.querySelector('#before').focus();
      await press('Tab');
      expect([input.value, input.selectionStart, input.selectionEnd]).to.eql([editing, 0, editing.length]);
      await press('Tab');
      expect([input.value, control.value]).to.eql([resting, value]);
    }
  });

  it('shows a two-digit year in full once it is entered', async () => {
    const { control } = await mount('input-date');
    await type(control, '3/4/62');
    await press('Tab');
    expect(control.text).to.equal('3/4/1962');
  });

  it('says what is wrong', async () => {
    const cases = [
      ['input-date', '', '2/30/2025', 'badInput', /^Enter a valid date, such as 3\/15\/\d{4}\.$/],
      ['input-date', '', '3/1/2025 2pm', 'badInput', 'Enter the date without a time.'],
      ['input-date', 'min="2025-03-05"', '3/1/2025', 'rangeUnderflow', 'Choose 3/5/2025 or later.'],
      ['input-date', 'disabled-dates="sat"', '3/1/2025', 'stepMismatch', '3/1/2025 is not available.'],
      [
        'input-date',
        'selection-mode="month" max="2025-02"',
        '3/2025',
        'rangeOverflow',
        'Choose February 2025 or earlier.',
      ],
      ['input-time', 'min="09:00" max="17:00"', '6pm', 'rangeOverflow', 'Choose from 9:00 AM to 5:00 PM.'],
      ['input-time', 'min="22:00" max="06:00"', '7', 'rangeUnderflow', 'Choose from 10:00 PM to 6:00 AM.'],
      ['input-time', 'step="900"', '920', 'stepMismatch', 'The nearest valid times are 9:15 AM and 9:30 AM.'],
      ['input-time', 'step="3600"', '2320', 'stepMismatch', 'The nearest valid time is 11:00 PM.'],
      ['input-date-time', '', '3/1/2025', 'badInput', 'Add a time, such as 2:30 PM.'],
      ['input-date-time', '', '2pm', 'badInput', /^Add a date/],
      [
        'input-date-time',
        'min="2025-03-01T15:00"',
        '3/1/25 2pm',
        'rangeUnderflow',
        'Choose 3/1/2025, 3:00 PM or later.',
      ],
      ['input-date-time', 'max-time="12:00"', '3/1/25 2pm', 'rangeOverflow', 'Choose 12:00 PM or earlier.'],
      ['input-date-range', '', '3/9/25 - 3/1/25', 'badInput', 'The end is before the start.'],
      ['input-date-range', 'max="2025-03-05"', '3/1/25 - 3/9/25', 'rangeOverflow', 'Choose 3/5/2025 or earlier.'],
      ['input-date-range', 'contiguous', '1/1/0001 - 1/1/9999', 'tooLong', 'Choose at most 3,660 days.'],
    ];
    for (const [name, attributes, text, flag, message] of cases) {
      const { control } = await mount(name, attributes);
      control.text = text;
      expect([control.text, control.validity[flag]], text).to.eql([text, true]);
      expect(control.validationMessage).to[typeof message === 'string' ? 'equal' : 'match'](message);
    }
  });

  it('judges times as a native input does', async () => {
    const { control } = await mount('input-time');
    const native = Object.assign(document.createElement('input'), { type: 'time' });
    const time = fc.nat(95).map((quarter) => new Date(quarter * 9e5).toISOString().slice(11, 16));
    const settings = fc.record({ min: time, max: time, value: time, step: fc.constantFrom(900, 1800, 3600) });
    fc.assert(
      fc.property(
        settings,
        (given) => Object.assign(control, given).validity.valid === Object.assign(native, given).validity.valid,
      ),
      { seed: 5, numRuns: 200 },
    );
  });

  it('shows the form to type in, unless it is given a placeholder', async () => {
    const cases = [
      ['input-date', '', 'en-US', 'mm/dd/yyyy'],
      ['input-date', '', 'de-DE', 'tt.mm.jjjj'],
      ['input-date', '', 'ja', '年/月/日'],
      ['input-date', 'format="d MMM yyyy"', 'en-US', 'dd mmm yyyy'],
      ['input-date', 'format="D"', 'fr', 'jj/mm/aaaa'],
      ['input-date', 'placeholder="Soon"', 'en-US', 'Soon'],
      ['input-time', '', 'en-US', 'hh:mm AM'],
      ['input-date-range', '', 'en-GB', 'dd/mm/yyyy – dd/mm/yyyy'],
    ];
    for (const [name, attributes, lang, placeholder] of cases) {
      expect(part((await mount(name, attributes, { lang })).control, 'input').placeholder).to.equal(placeholder);
    }
  });

  it('is as wide as its text needs, and no wider for a clear button that comes', async () => {
    const values = {
      date: '2025-09-24',
      time: '22:48',
      'date-time': '2025-12-24T22:48',
      'date-range': '2025-10-20/2025-12-24',
    };
    for (const lang of ['en-US', 'ar-EG', 'ko']) {
      for (const [name, value] of Object.entries(values)) {
        const { control } = await mount(`input-${name}`, `clearable ${name === 'date' ? 'format="D"' : ''}`, {
          lang,
          children: '<i slot="prefix">On</i>',
        });
        const { offsetWidth } = control;
        await Object.assign(control, { value }).updateComplete;
        const input = part(control, 'input');
        expect([input.scrollWidth, control.offsetWidth], `${lang} ${name}`).to.eql([input.clientWidth, offsetWidth]);
      }
    }
  });

  it('warns of a format that is not for dates, and uses its own', async () => {
    for (const format of ['YYYY-MM-DD', 'n2']) {
      let field;
      const warnings = await warningsDuring(
        async () => (field = (await mount('input-date', `value="2025-03-15" format="${format}"`)).control),
      );
      expect([field.text, warnings.length, warnings[0].includes(format)]).to.eql(['3/15/2025', 1, true]);
    }
  });
});
