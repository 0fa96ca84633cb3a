import { aTimeout, expect, fixture } from '@open-wc/testing';
import { CollectionView } from 'quadrille-ui/data';
import { inTimeZone } from '../../support/devtools.js';
import {
  boxAt,
  click,
  columnTexts,
  frames,
  headerTexts,
  mountGrid,
  part,
  parts,
  people,
  record,
  textAt,
  viewport,
  warningsDuring,
} from '../../support/grid.js';

const column = (attributes) => `<qd-grid-column ${attributes}></qd-grid-column>`;
const widths = (grid) => grid.visibleColumns.map(({ index }) => boxAt(grid, -1, index).width);
const alignment = (grid, row, col) => getComputedStyle(grid.getCellElement(row, col)).textAlign;

describe('grid columns', () => {
  it('are generated from the data, with types, even when the first values are null', async () => {
    const empty = { name: null, amount: null, day: null, paid: null };
    const grid = await mountGrid({
      itemsSource: [empty, { ...empty }, { name: 'A', amount: 0.1 + 0.2, day: '2025-03-15', paid: true }],
    });
    expect(headerTexts(grid)).to.eql(['name', 'amount', 'day', 'paid']);
    expect(grid.visibleColumns.map(({ dataType }) => dataType)).to.eql(['string', 'number', 'date', 'boolean']);
    expect([0, 1, 2, 3].map((col) => textAt(grid, 2, col))).to.eql(['A', '0.3', '3/15/2025', 'true']);
    expect([0, 1, 2, 3].map((col) => textAt(grid, 0, col))).to.eql(['', '', '', '']);
    expect([0, 1, 3].map((col) => alignment(grid, 2, col))).to.eql(['start', 'end', 'center']);
  });

  it('follow the fields of new data', async () => {
    const grid = await mountGrid({ itemsSource: people(3) });
    grid.itemsSource = { x: Float64Array.of(1.5, 2.5), label: ['a', 'b'] };
    await grid.updateComplete;
    expect(headerTexts(grid)).to.eql(['x', 'label']);
    expect(columnTexts(grid, 'x')).to.eql(['1.5', '2.5']);
  });

  it('come from children, which may come, go, move and change', async () => {
    const grid = await mountGrid(
      { itemsSource: people(3) },
      { children: column('binding="name" header="Who"') + column('binding="id"') },
    );
    const [name, id] = grid.children;
    const after = async (change) => {
      change();
      await grid.updateComplete;
      return headerTexts(grid);
    };
    expect(headerTexts(grid)).to.eql(['Who', 'id']);
    expect(await after(() => grid.insertAdjacentHTML('beforeend', column('binding="amount"')))).to.eql([
      'Who',
      'id',
      'amount',
    ]);
    expect(await after(() => grid.prepend(id))).to.eql(['id', 'Who', 'amount']);
    expect(await after(() => name.setAttribute('header', 'Person'))).to.eql(['id', 'Person', 'amount']);
    expect(await after(() => (id.hidden = true))).to.eql(['Person', 'amount']);
    expect(await after(() => name.remove())).to.eql(['amount']);
    expect(await after(() => id.removeAttribute('hidden'))).to.eql(['id', 'amount']);
  });

  it('are none for an empty list, and the grid says so', async () => {
    const grid = await mountGrid({ itemsSource: people(3), columns: [] });
    expect([headerTexts(grid), part(grid, 'status').textContent.trim()]).to.eql([[], 'No columns are shown']);
  });

  it('may arrive through a slot', async () => {
    const wrapper = await fixture(`<div>${column('binding="name"')}</div>`);
    wrapper.attachShadow({ mode: 'open' }).innerHTML = `<qd-grid>${column('binding="id"')}<slot></slot></qd-grid>`;
    const grid = wrapper.shadowRoot.firstChild;
    grid.itemsSource = people(3);
    await grid.updateComplete;
    expect(headerTexts(grid)).to.eql(['id', 'name']);
    wrapper.insertAdjacentHTML('beforeend', column('binding="amount"'));
    wrapper.firstChild.header = 'Who';
    await grid.updateComplete;
    expect(headerTexts(grid)).to.eql(['id', 'Who', 'amount']);
  });

  it('come from `columns`, with names, deep bindings, formats and alignment', async () => {
    const grid = await mountGrid({
      itemsSource: [
        { customer: { name: 'Ada' }, amount: 1234.5 },
        { customer: null, amount: null },
      ],
      columns: [
        { binding: 'customer.name', name: 'who', align: 'center' },
        { binding: 'amount', format: 'c2' },
        { binding: 'amount', format: (value, item) => `${item.customer.name} owes ${value}` },
      ],
    });
    expect(grid.visibleColumns.map(({ name }) => name)).to.eql(['who', 'amount', 'amount-2']);
    expect(columnTexts(grid, 'who')).to.eql(['Ada', '']);
    expect(columnTexts(grid, 2)).to.eql(['Ada owes 1234.5', '']);
    expect(alignment(grid, 0, 0)).to.equal('center');
    expect(grid.getCellData(0, 'amount')).to.equal(1234.5);
    expect(grid.getCellData(0, 'amount', true)).to.equal('$1,234.50');
    expect(() => grid.getCellData(2, 0)).to.throw(RangeError, 'There is no row 2');
    expect(() => grid.getCellData(0, 'nope')).to.throw(RangeError, 'There is no column "nope"');
  });

  it('format in the inherited language, and follow it when it changes', async () => {
    const grid = await mountGrid(
      { itemsSource: [{ n: 1234.5 }], columns: [{ binding: 'n', format: 'n2' }] },
      { around: '<div lang="de">GRID</div>' },
    );
    grid.removeAttribute('lang');
    await grid.updateComplete;
    expect(textAt(grid, 0, 0)).to.equal('1.234,50');
    grid.parentElement.lang = 'en_GB';
    await grid.updateComplete;
    expect(textAt(grid, 0, 0)).to.equal('1,234.50');
  });

  it('never move a calendar date, and show an instant in the zone asked for', () =>
    inTimeZone('America/Los_Angeles', async () => {
      const grid = await mountGrid({
        itemsSource: [{ day: '2025-03-15', at: Date.UTC(2025, 2, 15, 20) }],
        columns: [
          { binding: 'day', format: 'd MMM' },
          { binding: 'at', dataType: 'date', format: 'd HH:mm', timeZone: 'Asia/Tokyo' },
        ],
      });
      expect([textAt(grid, 0, 0), textAt(grid, 0, 1)]).to.eql(['15 Mar', '16 05:00']);
    }));

  it('take `data-type` over what the data suggests', async () => {
    const grid = await mountGrid(
      {
        itemsSource: [
          { n: '10.5', code: '2025-03-15' },
          { n: '9', code: '2025-03-16' },
        ],
      },
      { children: column('binding="n" data-type="number" format="n2"') + column('binding="code" data-type="string"') },
    );
    await click(grid.getCellElement(-1, 0));
    await grid.updateComplete;
    expect(columnTexts(grid, 0)).to.eql(['9.00', '10.50']);
    expect(textAt(grid, 0, 1)).to.equal('2025-03-16');
  });

  it('show markup in values and field names as text', async () => {
    const tag = '<img src=x onerror=alert(1)>';
    const grid = await mountGrid({ itemsSource: [{ [tag]: tag }] });
    expect([textAt(grid, -1, 0), textAt(grid, 0, 0)]).to.eql([tag, tag]);
    expect(grid.shadowRoot.querySelector('img')).to.equal(null);
  });

  describe('widths', () => {
    it('are pixels, or shares of the room that is left, and follow the grid as it resizes', async () => {
      const children =
        column('binding="id" width="100"') +
        column('binding="name" width="*"') +
        column('binding="amount" width=".5*"');
      const grid = await mountGrid({ itemsSource: people(3) }, { children, style: 'width:552px' });
      expect(widths(grid)).to.eql([100, 300, 150]);
      grid.style.width = '402px';
      await frames();
      expect(widths(grid)).to.eql([100, 200, 100]);
    });

    it('keep to their limits, and give the rest to the other stars', async () => {
      const columns = [
        { width: '*', maxWidth: 50 },
        { width: '*' },
        { width: '*', minWidth: 300 },
        { width: 10, minWidth: 70 },
      ];
      const grid = await mountGrid({ itemsSource: people(3), columns }, { style: 'width:602px' });
      expect(widths(grid)).to.eql([50, 180, 300, 70]);
    });

    it('leave room for the scrollbar, so that stars never scroll sideways', async () => {
      const grid = await mountGrid(
        { itemsSource: people(100), columns: ['*', '*', '*'].map((width) => ({ binding: 'id', width })) },
        { style: 'width:500.6px;height:300px' },
      );
      expect(viewport(grid).offsetWidth).to.be.above(viewport(grid).clientWidth);
      expect(viewport(grid).offsetHeight).to.equal(viewport(grid).clientHeight);
      expect(widths(grid).reduce((sum, width) => sum + width)).to.equal(viewport(grid).clientWidth);
    });

    it('fit the content unless given, and hold still through sorts and filters', async () => {
      const items = people(5000).map((item) => ({
        ...item,
        name: item.id === 4999 ? 'The last and by far the longest name' : item.name,
      }));
      const grid = await mountGrid({ itemsSource: items });
      const before = widths(grid);
      grid.scrollIntoView(4999);
      const cell = grid.getCellElement(4999, 'name');
      expect(cell.scrollWidth).to.equal(cell.clientWidth);
      expect(before[0]).to.be.below(90);
      for (const filter of [{ binding: 'id', op: 'lt', value: 3 }, { binding: 'id', op: 'lt', value: 0 }, null]) {
        Object.assign(grid.view, { filter, sortDescriptions: [{ binding: 'amount' }] });
        await grid.updateComplete;
        expect(widths(grid)).to.eql(before);
      }
    });

    it('grow rather than cut a number that the sample missed', async () => {
      const grid = await mountGrid({
        itemsSource: people(5000).map(({ id }) => ({ n: id === 777 ? 123456789.25 : 1 })),
      });
      grid.view.sortDescriptions = [{ binding: 'n', descending: true }];
      await grid.updateComplete;
      await frames();
      const text = document.createRange();
      text.selectNodeContents(grid.getCellElement(0, 0));
      expect(text.toString()).to.equal('123456789.25');
      expect(widths(grid)[0]).to.be.at.least(text.getBoundingClientRect().width + 24);
    });

    it('cut other text that is too long, and offer it whole under the pointer', async () => {
      const grid = await mountGrid({
        itemsSource: [{ a: 'WWWWWW' }, { a: 'W' }],
        columns: [{ binding: 'a', width: 80 }],
      });
      const cell = grid.getCellElement(0, 0);
      await click(cell);
      expect([getComputedStyle(cell).textOverflow, cell.title]).to.eql(['ellipsis', 'WWWWWW']);
      await click(grid.getCellElement(1, 0));
      expect(grid.shadowRoot.querySelector('[title]')).to.equal(null);
    });

    it('give a parent that shrinks to fit something to fit', async () => {
      const columns = [
        { binding: 'id', width: 100 },
        { binding: 'name', width: 150 },
      ];
      const grid = await mountGrid(
        { itemsSource: people(3), columns },
        { style: '', around: '<div style="width:fit-content">GRID</div>' },
      );
      await frames();
      expect(grid.offsetWidth).to.equal(252);
    });
  });

  describe('with a dataMap', () => {
    const sortedTexts = async (grid) => {
      await click(grid.getCellElement(-1, 0));
      await grid.updateComplete;
      return columnTexts(grid, 0);
    };
    const codes = [1, 2, 3, 4, null].map((code) => ({ code }));
    const entries = [
      [1, 'New'],
      [2, 'Shipped'],
      [3, 'Delivered'],
      [4, 'New'],
    ];
    const forms = {
      'an object': Object.fromEntries(entries),
      'a Map': new Map(entries),
      'a list': entries.map(([value, text]) => ({ value, text })),
      'a table': {
        items: entries.map(([id, en]) => ({ id, name: { en } })),
        selectedValuePath: 'id',
        displayMemberPath: 'name.en',
      },
    };
    for (const [form, dataMap] of Object.entries(forms)) {
      it(`show and sort keys as the texts of ${form}, repeated ones too`, async () => {
        const grid = await mountGrid({ itemsSource: codes, columns: [{ binding: 'code', dataMap }] });
        expect(await sortedTexts(grid)).to.eql(['Delivered', 'New', 'New', 'Shipped', '']);
        expect(grid.view.items.map(({ code }) => code)).to.eql([3, 1, 4, 2, null]);
        expect(alignment(grid, 0, 0)).to.equal('start');
      });
    }

    it('map booleans, from JSON in the attribute', async () => {
      const children = column(`binding="paid" data-map='{"true":"Paid","false":"Unpaid"}'`);
      const grid = await mountGrid({ itemsSource: [{ paid: false }, { paid: true }] }, { children });
      expect(await sortedTexts(grid)).to.eql(['Paid', 'Unpaid']);
      expect(getComputedStyle(grid.getCellElement(0, 0)).fontSize).to.equal('14px');
    });

    it('take the map from the row, and show a key that it lacks as it is', async () => {
      const cities = { fr: { 1: 'Paris', 2: 'Lyon' }, de: { 1: 'Berlin' } };
      const itemsSource = [
        { land: 'fr', city: 1 },
        { land: 'de', city: 1 },
        { land: 'fr', city: 2 },
        { land: 'de', city: 7 },
      ];
      const grid = await mountGrid({
        itemsSource,
        columns: [{ binding: 'city', dataMap: ({ land }) => cities[land] }],
      });
      expect(await sortedTexts(grid)).to.eql(['7', 'Berlin', 'Lyon', 'Paris']);
    });

    it('see a map that was changed in place after invalidate(), and leave the order to the keys once removed', async () => {
      const dataMap = { 1: 'b', 2: 'c' };
      const view = new CollectionView([{ code: 2 }, { code: 1 }], { sortDescriptions: [{ binding: 'code' }] });
      const grid = await mountGrid({ itemsSource: view, columns: [{ binding: 'code', dataMap }] });
      dataMap[2] = 'a';
      grid.invalidate();
      await grid.updateComplete;
      expect(columnTexts(grid, 0)).to.eql(['a', 'b']);
      grid.remove();
      expect(view.items).to.eql([{ code: 1 }, { code: 2 }]);
    });
  });

  describe('classes', () => {
    it('let one selector of the page colour the rows that a rule marks, also after scrolling', async () => {
      const around =
        '<div><style>qd-grid::part(overdue){background-color:rgb(255,0,0);color:rgb(0,0,255)}</style>GRID</div>';
      const grid = await mountGrid(
        { itemsSource: people(500), frozenColumns: 1, rowClass: ({ id }) => id % 3 === 0 && 'overdue' },
        { around },
      );
      for (const first of [0, 301]) {
        grid.scrollIntoView(first);
        grid.scrollIntoView(first + 5);
        for (let row = first; row <= first + 5; row++) {
          const { color, backgroundColor } = getComputedStyle(grid.getCellElement(row, 0));
          expect([color === 'rgb(0, 0, 255)', backgroundColor === 'rgb(255, 0, 0)']).to.eql([
            row % 3 === 0,
            row % 3 === 0,
          ]);
        }
      }
    });

    it('become parts of cells and headers', async () => {
      const columns = [
        { binding: 'id', cellClass: 'key', headerClass: 'main' },
        { binding: 'id', cellClass: ({ value, row }) => value === 1 && `row-${row.index}` },
      ];
      const grid = await mountGrid({ itemsSource: people(3), columns });
      expect(parts(grid, 'key')).to.have.length(3);
      expect(part(grid, 'main')).to.equal(grid.getCellElement(-1, 0));
      expect(parts(grid, 'row-1')).to.eql([grid.getCellElement(1, 1)]);
    });
  });

  describe('mistakes', () => {
    it('in a callback spoil only their own cell, and raise one error', async () => {
      const grid = await mountGrid({ itemsSource: people(4) });
      const errors = record(grid, 'qd-error');
      const format = (id) => {
        if (id % 2) throw new Error('Odd id');
        return `#${id}`;
      };
      grid.columns = [{ binding: 'id', format }, { binding: 'name' }];
      await grid.updateComplete;
      expect(columnTexts(grid, 0)).to.eql(['#0', '#ERROR', '#2', '#ERROR']);
      expect(textAt(grid, 1, 1)).to.equal('Ada 1');
      expect(errors.map(({ message }) => message)).to.eql(['Odd id']);
    });

    for (const [attributes, cause] of [
      ['binding="nmae"', 'binding="nmae" is no field of the data, which has: id, name, amount'],
      ['binding="id" format="bogus!"', 'bogus!'],
      ['binding="id" width="wide"', 'width="wide"'],
      ['binding="id" data-type="integer"', 'data-type="integer" is not one of'],
      ['binding="id" align="middle"', 'align="middle"'],
      ['binding="id" data-map="{1:2}"', 'data-map is not JSON'],
    ]) {
      it(`such as ${attributes} get one warning, and the grid still draws`, async () => {
        const warnings = await warningsDuring(async () => {
          const grid = await mountGrid({ itemsSource: people(50) }, { children: column(attributes) });
          grid.invalidate();
          await grid.updateComplete;
          expect(textAt(grid, 3, 0)).to.equal(attributes.includes('nmae') ? '' : '3');
        });
        expect(warnings).to.have.length(1);
        expect(warnings[0]).to.contain(cause);
      });
    }

    it('such as an unknown data id or a feature that is not imported get a warning each', async () => {
      const warnings = await warningsDuring(async () => {
        await mountGrid({ data: 'nowhere' }, { children: '<qd-grid-unheard-of></qd-grid-unheard-of>' });
        await aTimeout(1300);
      });
      expect(warnings).to.have.length(2);
      expect(warnings.join())
        .to.contain('data="nowhere" names no <qd-data>')
        .and.contain('<qd-grid-unheard-of> is not defined');
    });
  });
});
