import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { part, parts, press } from '../../../support/grid.js';
import {
  applied,
  apply,
  enterCondition,
  inPanel,
  isJson,
  mountValues,
  openList,
  recordClauses,
  shown,
  toggle,
} from '../../../support/grid-filter.js';

/** Enters each condition in turn, and checks the rows that it leaves and that the view got JSON. */
async function expectRows(values, column, cases, { lang, asJson = true } = {}) {
  const { grid, filter } = await mountValues(values, column, { attributes: 'kind="conditions"' });
  const clauses = recordClauses(grid.view);
  if (lang) grid.lang = lang;
  await grid.updateComplete;
  for (const [condition, rows] of cases) {
    await filter.open('v');
    await enterCondition(filter, 0, ...condition);
    await apply(filter);
    expect(shown(grid), condition.join(' ')).to.eql(rows.map((row) => values[row]));
    expect([...clauses.values()].map(isJson), condition.join(' ')).to.eql([asJson]);
  }
  return filter;
}

const boxes = (filter) => [...part(filter, 'condition').querySelectorAll('input')];

describe('the conditions of <qd-grid-filter>', () => {
  it('tests text in any case', () =>
    expectRows(['Lyon', 'Lille', 'Dijon', null, 'a.b'], {}, [
      [
        ['contains', 'L'],
        [0, 1],
      ],
      [['contains', '.'], [4]],
      [
        ['not-contains', 'l'],
        [2, 3, 4],
      ],
      [['eq', 'lyon'], [0]],
      [
        ['ne', 'lyon'],
        [1, 2, 3, 4],
      ],
      [['starts-with', 'd'], [2]],
      [
        ['ends-with', 'ON'],
        [0, 2],
      ],
      [['blank'], [3]],
      [['not-blank'], [0, 1, 2, 4]],
    ]));

  it('tests numbers as the locale writes them', () =>
    expectRows(
      [1, 1250.5, 2000, null],
      { format: 'n1' },
      [
        [['eq', '1.250,5'], [1]],
        [['gt', '1.250,5'], [2]],
        [
          ['ge', '1250,50'],
          [1, 2],
        ],
        [['lt', '1,5'], [0]],
        [
          ['le', '2.000'],
          [0, 1, 2],
        ],
        [
          ['between', '1', '1.250,5'],
          [0, 1],
        ],
        [
          ['between', '2', ''],
          [1, 2],
        ],
      ],
      { lang: 'de-DE' },
    ));

  it('reads 12% and 12 as 0.12 in a column of percentages, and writes it back so', async () => {
    const filter = await expectRows([0.1, 0.12, 0.2], { format: 'p0' }, [
      [['eq', '12%'], [1]],
      [
        ['ge', '12'],
        [1, 2],
      ],
    ]);
    expect(filter.getFilter('v')).to.eql({ conditions: [{ op: 'ge', value: 0.12 }] });
    await filter.open('v');
    expect(boxes(filter)[0].value).to.equal('12%');
  });

  it('compares numbers as they are shown, unless more digits are typed', () =>
    expectRows([0.114, 0.118, 0.124, 0.125, null], { format: 'p0' }, [
      [
        ['eq', '12%'],
        [1, 2],
      ],
      [
        ['ne', '12%'],
        [0, 3, 4],
      ],
      [['gt', '12%'], [3]],
      [
        ['ge', '12%'],
        [1, 2, 3],
      ],
      [['lt', '12%'], [0]],
      [
        ['le', '12%'],
        [0, 1, 2],
      ],
      [
        ['between', '12', '13'],
        [1, 2, 3],
      ],
      [
        ['gt', '12.3%'],
        [2, 3],
      ],
      [['eq', '12.4%'], [2]],
    ]));

  it('finds a sum that floats have blurred, below zero and at zero too', () =>
    expectRows([0.1 + 0.2, -0.1 - 0.2, 0.001, -0.001], { format: 'n2' }, [
      [['eq', '0.30'], [0]],
      [['eq', '-0.3'], [1]],
      [
        ['eq', '0'],
        [2, 3],
      ],
    ]));

  it('rounds numbers that arrived as text in the same way', () =>
    expectRows(['9.6', '10.6'], { dataType: 'number', format: 'n0' }, [[['eq', '10'], [0]]], { asJson: false }));

  it('keeps every digit of a large whole number', () =>
    expectRows([2n ** 60n, 2n ** 60n + 1n], {}, [[['eq', '1152921504606846977'], [1]]]));

  it('compares numbers that arrived as text', () =>
    expectRows(['9.5', '10.25', ''], { dataType: 'number' }, [[['gt', '10'], [1]]], { asJson: false }));

  const AROUND_A_DAY = [
    [
      ['eq', '3/15/2025'],
      [1, 2],
    ],
    [
      ['ne', '3/15/2025'],
      [0, 3],
    ],
    [['gt', '3/15/2025'], [3]],
    [
      ['ge', '3/15/2025'],
      [1, 2, 3],
    ],
    [['lt', '3/15/2025'], [0]],
    [
      ['le', '3/15/2025'],
      [0, 1, 2],
    ],
    [
      ['between', '3/14/2025', '3/15/2025'],
      [0, 1, 2],
    ],
    [['eq', '3/15/2025 11:59 PM'], [2]],
  ];
  const TIMES = ['2025-03-14T23:59:59', '2025-03-15T00:00:00', '2025-03-15T23:59:30', '2025-03-16T00:00:00'];

  it('takes a date for its whole day, and a time for its whole minute', async () => {
    await expectRows(TIMES, { format: 'D' }, AROUND_A_DAY);
    await expectRows(
      TIMES.map((time) => new Date(time)),
      {},
      AROUND_A_DAY,
    );
  });

  it("counts days in the column's time zone, also for milliseconds", async () => {
    const instants = TIMES.map((time) => new Date(`${time}+09:00`));
    await expectRows(instants, { timeZone: 'Asia/Tokyo' }, AROUND_A_DAY);
    await expectRows(instants.map(Number), { timeZone: 'Asia/Tokyo', dataType: 'date' }, AROUND_A_DAY);
  });

  it('tests booleans, however they are stored', async () => {
    await expectRows([true, false, null], {}, [
      [['eq', 'true'], [0]],
      [['eq', 'false'], [1]],
      [
        ['ne', 'true'],
        [1, 2],
      ],
    ]);
    await expectRows([1, 0], { dataType: 'boolean' }, [[['eq', 'true'], [0]]]);
  });

  it('goes by the shown text on a mapped column', async () => {
    const map = { 1: 'Shipped', 2: 'New', 3: '' };
    const cases = [
      [['contains', 'ship'], [0]],
      [['contains', '1'], [3]],
      [['eq', '17'], [3]],
      [
        ['not-contains', 'e'],
        [2, 3, 4],
      ],
      [['blank'], [2, 4]],
    ];
    await expectRows([1, 2, 3, 17, null], { dataMap: map }, cases);
    await expectRows([1, 2, 3, 17, null], { dataMap: () => map }, cases, { asJson: false });
  });

  it('joins two conditions by and or by or, and applies them along with the ticks', async () => {
    const { grid, filter } = await mountValues([1, 2, 3, 4, 5]);
    await openList(filter);
    await toggle(filter, '3');
    await enterCondition(filter, 0, 'gt', '1');
    await enterCondition(filter, 1, 'lt', '5');
    await apply(filter);
    expect(shown(grid)).to.eql([2, 4]);
    await openList(filter);
    expect(parts(filter, 'tab').map((tab) => tab.getAttribute('aria-description'))).to.eql(['In use', 'In use']);
    await enterCondition(filter, 0, 'lt', '2');
    await enterCondition(filter, 1, 'gt', '2');
    inPanel(filter, '[role=radiogroup] label:last-child').click();
    await apply(filter);
    expect(shown(grid)).to.eql([1, 4, 5]);
  });

  it('names a value that does not parse, stays open with the focus on it, and takes the mended one', async () => {
    const { grid, filter } = await mountValues([1, 2, 3], {}, { attributes: 'kind="conditions"' });
    await filter.open('v');
    await sendKeys({ type: '<b>2' });
    part(filter, 'apply').focus();
    await press('Enter');
    expect(part(filter, 'error').textContent.trim()).to.equal('“<b>2” is not a number. Write one like 12.5.');
    expect(filter.shadowRoot.activeElement).to.equal(boxes(filter)[0]);
    expect(boxes(filter)[0].ariaInvalid).to.equal('true');
    await expect(grid).to.be.accessible();
    await press('Control+a', '2', 'Enter');
    await applied(filter);
    expect(shown(grid)).to.eql([2]);
  });

  it('refuses a date that does not exist, a time alone, and a range that runs backwards', async () => {
    const { filter } = await mountValues(['2025-03-15'], {}, { attributes: 'kind="conditions"' });
    await filter.open('v');
    for (const [condition, message] of [
      [['eq', '2/30/2025'], /^“2\/30\/2025” is not a date. Write one like 12\/31\/\d{4}.$/],
      [['eq', '9:30'], /is not a date/],
      [['between', '1/2/2025', '1/1/2025'], /The start is past the end/],
    ]) {
      await enterCondition(filter, 0, ...condition);
      part(filter, 'apply').click();
      expect(part(filter, 'error').textContent.trim()).to.match(message);
    }
    expect(filter.filters).to.eql({});
  });

  it('opens on the conditions where only they are in use, and leaves those that code set as they are', async () => {
    const { filter } = await mountValues(['2025-03-15']);
    const stored = {
      conditions: [
        { op: 'between', value: ['2025-03-01', null] },
        { op: 'starts-with', value: '2025' },
      ],
      join: 'or',
    };
    filter.setFilter('v', stored);
    await filter.open('v');
    expect(boxes(filter).map(({ value }) => value)).to.eql(['3/1/2025', '']);
    expect(filter.shadowRoot.activeElement).to.equal(boxes(filter)[0]);
    await apply(filter);
    expect(filter.getFilter('v')).to.eql(stored);
  });
});
