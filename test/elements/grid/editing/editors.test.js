import { expect, waitUntil } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import 'quadrille-ui/input';
import { inTimeZone } from '../../../support/devtools.js';
import { boxAt, click, frames, part, parts, press, record, textAt, warningsDuring } from '../../../support/grid.js';
import { columns, cursor, gatedValidator, mountOrders, orders, tip, type } from './orders.js';

afterEach(() => resetMouse());

const choices = (grid) => parts(grid, 'choice').map(({ textContent }) => textContent);

describe('the built-in editors', () => {
  it('write nothing when opened and committed, in Los Angeles too', () =>
    inTimeZone('America/Los_Angeles', async () => {
      const make = () => [
        { id: 0, name: 'a\r\nb', amount: 1 / 3, due: '2025-03-15', status: 9, paid: null },
        ...orders(2).slice(1),
      ];
      const { grid, items } = await mountOrders({
        itemsSource: make(),
        columns: columns({ amount: { format: 'n1' } }),
      });
      await press('F2', 'Tab', 'F2', 'Tab', 'F2');
      expect(grid.activeEditor.value).to.equal('3/15/2025');
      await press('Tab', 'F2', 'Tab', 'F2', 'Enter');
      expect([items, grid.view.canUndo, textAt(grid, 0, 2)]).to.deep.equal([make(), false, '3/15/2025']);
    }));

  it('read numbers and dates in the language of the grid', async () => {
    const { grid, items } = await mountOrders({ lang: 'de-DE', at: [0, 1] });
    await type('1.234,5');
    await press('Tab');
    await type('2.4.2026\n');

    expect(items[0]).to.include({ amount: 1234.5, due: '2026-04-02' });
    expect(cursor(grid)).to.deep.equal([1, 1]);
    await press('ArrowRight');
    await type('3.4.\n31.2.\n');
    expect([items[1].due, grid.activeEditor.value]).to.deep.equal([`${new Date().getFullYear()}-04-03`, '31.2.']);
  });

  it('take the day that is picked in the calendar', async () => {
    const { grid, items } = await mountOrders({ at: [0, 2] });
    await press('F2');
    const picker = grid.shadowRoot.querySelector('input[type=date]');
    let opensAt;
    // The browser's calendar is a window of its own, which a test cannot reach.
    picker.showPicker = () => (opensAt = picker.value);
    await press('Alt+ArrowDown');
    picker.value = '2025-12-24';
    picker.dispatchEvent(new Event('change'));
    expect([opensAt, grid.activeEditor.value]).to.deep.equal(['2025-03-15', '12/24/2025']);
    await press('Enter');
    expect(items[0].due).to.equal('2025-12-24');
  });

  it('search the texts of a map, best match first, and store the key', async () => {
    const { grid, items } = await mountOrders({ at: [0, 3] });
    await type('ship');
    expect(choices(grid)).to.deep.equal(['Shipped', 'Not shipped']);
    expect(part(grid, 'choices').matches(':popover-open')).to.equal(true);
    await expect(grid).to.be.accessible();
    await press('ArrowDown', 'Enter', 'Alt+ArrowDown');
    await frames();
    await click(parts(grid, 'choice').find(({ textContent }) => textContent === 'Returned'));
    expect([items[0].status, items[1].status, grid.activeEditor, cursor(grid)]).to.deep.equal([3, 4, null, [1, 3]]);
    await type('zz\n');
    expect(tip(grid)).to.contain('zz');
  });

  it('draw only the choices in sight of a long map, from the current one', async () => {
    const dataMap = new Map(Array.from({ length: 20_000 }, (_, key) => [key, `Item ${key}`]));
    const itemsSource = [{ ...orders(1)[0], status: 15_000 }];
    const { grid } = await mountOrders({ itemsSource, columns: columns({ status: { dataMap } }), at: [0, 3] });
    await press('F2');
    expect(choices(grid)).to.include('Item 15000').and.to.have.length.below(40);
  });

  it('pass axe, valid or not', async () => {
    const { grid } = await mountOrders({ headersVisibility: 'all', allowAddNew: true });
    for (const keys of [['F2'], ['Tab', 'x', 'Enter'], ['Escape', 'ArrowRight', 'F2'], ['Tab', 'Tab', 'F2']]) {
      await press(...keys);
      expect(grid.activeEditor).to.exist;
      await expect(grid).to.be.accessible();
    }
  });
});

async function withTemplate(binding, content, properties) {
  const mounted = await mountOrders({
    at: null,
    children: `<qd-grid-column binding="${binding}" width="200"><template slot="cell-edit">${content}</template></qd-grid-column>
      <qd-grid-column binding="id" width="80"></qd-grid-column>`,
    itemsSource: orders().map((order) => ({ ...order, tags: ['a'], color: '#ff0000', code: '11-11' })),
    ...properties,
  });
  mounted.grid.select(0, 0);
  mounted.grid.focus();
  return mounted;
}

const OPTIONS = '<option value="1">New</option><option value="2">Shipped</option><option value="4">Returned</option>';

const OUR_OPTIONS = OPTIONS.replaceAll('option', 'qd-option');

describe('a form control as an editor', () => {
  const cases = [
    ['name', '<input editor>', 'Bo', 'Bo'],
    ['name', '<textarea editor rows="1"></textarea>', 'a\nb', 'a\nb'],
    ['amount', '<input editor type="number">', '42', 42],
    ['due', '<input editor type="date">', '12242026', '2026-12-24'],
    ['status', `<select editor>${OPTIONS}</select>`, 'r', 4],
    ['paid', '<input editor type="checkbox">', ' ', true],
    ['name', '<qd-input-text editor></qd-input-text>', 'Bo', 'Bo'],
    ['amount', '<qd-input-number editor step="0.1"></qd-input-number>', '1234.5', 1234.5],
    ['due', '<qd-input-date editor></qd-input-date>', '12/24/2026', '2026-12-24'],
    ['status', `<qd-combo-box editor>${OUR_OPTIONS}</qd-combo-box>`, 'r', 4],
    ['status', `<qd-combo-box editor editable>${OUR_OPTIONS}</qd-combo-box>`, 'Shi', 2],
    [
      'tags',
      '<qd-multi-select editor><qd-option>a</qd-option><qd-option>b</qd-option></qd-multi-select>',
      'b\n',
      ['a', 'b'],
    ],
    ['code', '<qd-input-mask editor mask="00-00"></qd-input-mask>', '2345', '23-45'],
    ['color', '<qd-input-color editor></qd-input-color>', '#00ff00', '#00ff00'],
  ];
  for (const [binding, content, text, value] of cases) {
    it(`is bound both ways, gets the first key and fits its cell: ${content.split('>')[0]}>`, async () => {
      const { grid, items } = await withTemplate(binding, content);
      await press('F2');
      const [box, cell] = [part(grid, 'editor').getBoundingClientRect(), boxAt(grid, 0, 0)];
      expect([box.width, box.height]).to.deep.equal([cell.width, cell.height]);
      await expect(grid).to.be.accessible();
      await press('Tab');
      expect([grid.activeEditor, grid.view.canUndo]).to.deep.equal([null, false]);
      await press('ArrowLeft');
      await type(text);
      await press('Tab');
      expect([items[0][binding], cursor(grid)]).to.deep.equal([value, [0, 1]]);
    });
  }

  for (const [binding, content, text, value] of cases.filter(([, markup]) =>
    /number|mask|<select|editable/.test(markup),
  )) {
    it(`gets the keys that waited for a validator: ${content.split('>')[0]}>`, async () => {
      const validator = gatedValidator();
      const { grid, items } = await withTemplate(binding, content, { itemValidator: validator });
      validator.shut();
      for (let row = 0; row < 2; row++) {
        await type(text);
        await press('Tab', 'Enter');
      }
      validator.open();
      await grid.finishEditing();
      expect([items[0][binding], items[1][binding]]).to.deep.equal([value, value]);
    });
  }

  it('makes its row taller where its template asks to', async () => {
    const { grid } = await withTemplate('name', '<textarea editor rows="5"></textarea>');
    grid.querySelector('qd-grid-column').autoHeight = ['cell-edit'];
    await press('F2');
    await waitUntil(() => boxAt(grid, 1, 0).top >= grid.activeEditor.getBoundingClientRect().bottom);
    expect(boxAt(grid, 0, 0).height).to.be.above(80);
    await press('Escape');
    await waitUntil(() => boxAt(grid, 0, 0).height < 40);
  });

  it('has its own validity respected', async () => {
    const { grid, items } = await withTemplate('amount', '<qd-input-number editor max="99"></qd-input-number>');
    await type('100\n');
    expect([tip(grid), items[0].amount]).to.deep.equal([grid.activeEditor.validationMessage, 10]);
    await press('Backspace', 'Enter');
    expect(grid.activeEditor).to.equal(null);
  });

  it('keeps its own arrows, and the Escape and clicks of its popup', async () => {
    const number = await withTemplate('amount', '<qd-input-number editor step="0.5"></qd-input-number>');
    await press('F2', 'ArrowUp', 'Enter');
    expect(number.items[0].amount).to.equal(10.5);
    number.grid.parentElement.remove();
    const { grid, items } = await withTemplate('due', '<qd-input-date editor></qd-input-date>');
    await press('Alt+ArrowDown');
    expect(grid.activeEditor.open).to.equal(true);
    await press('Escape');
    expect(grid.activeEditor.open).to.equal(false);
    await click(part(grid.activeEditor, 'toggle-button'));
    await press('ArrowRight', 'Enter');
    expect([grid.activeEditor.value, items[0].due]).to.deep.equal(['2025-03-16', '2025-03-15']);
    await press('Enter');
    expect(items[0].due).to.equal('2025-03-16');
  });

  it('commits a closed list by Enter', async () => {
    const { items } = await withTemplate('status', `<qd-combo-box editor>${OUR_OPTIONS}</qd-combo-box>`);
    await type('r\n\n');
    expect(items[0].status).to.equal(4);
  });

  it('may be a tag, an element or a function, and falls back on the built-in one', async () => {
    const element = document.createElement('input');
    const editors = {
      name: { editor: element },
      amount: { editor: ({ item }) => (item.id ? null : document.createElement('qd-input-number')) },
      due: { editor: 'qd-no-such' },
      status: { editor: 'qd-combo-box' },
    };
    const { grid, items } = await mountOrders({ columns: columns(editors) });
    const tags = [];
    const warnings = await warningsDuring(async () => {
      for (const text of ['a', '5', '1/2/2020', 'r']) {
        await type(text);
        tags.push(grid.activeEditor === element ? 'own' : grid.activeEditor.localName);
        await press('Tab');
      }
    });
    expect(tags).to.deep.equal(['own', 'qd-input-number', 'input', 'qd-combo-box']);
    expect(items[0]).to.include({ name: 'a', amount: 5, due: '2020-01-02', status: 4 });
    expect([warnings.length, element.isConnected, grid.children.length]).to.deep.equal([1, false, 0]);
  });

  it('may set the value itself from several controls, between which Tab moves', async () => {
    const { grid, items } = await withTemplate('name', '');
    grid.querySelector('qd-grid-column').replaceChildren();
    grid.querySelector('qd-grid-column').cellEditTemplate = (context) => {
      const [first, last] = (context.inputs ??= [document.createElement('input'), document.createElement('input')]);
      first.oninput = last.oninput = () => (context.value = `${first.value} ${last.value}`);
      return context.inputs;
    };
    await grid.updateComplete;
    await press('a', 'Tab', 'b', 'Shift+Tab', 'c', 'Tab', 'Tab');
    expect([items[0].name, cursor(grid)]).to.deep.equal(['c b', [0, 1]]);
  });

  it('gets the keys that were typed before it could take the focus', async () => {
    const input = Object.assign(document.createElement('input'), { disabled: true });
    const { grid } = await mountOrders({ columns: columns({ name: { editor: input } }) });
    const starts = record(grid, 'qd-cell-edit-started');
    await type('ab');
    input.disabled = false;
    await waitUntil(() => starts.length);
    expect(input.value).to.equal('ab');
  });

  it('stays open while the focus is in a popup that it names', async () => {
    const { grid, save } = await withTemplate('name', '<input editor aria-controls="save">');
    await press('a');
    await click(save);
    expect(grid.activeEditor.value).to.equal('a');
  });
});
