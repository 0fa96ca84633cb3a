import { expect, fixture, waitUntil } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { html } from 'lit';
import { CollectionView } from 'quadrille-ui/data';
import { registerFunction } from 'quadrille-ui/grid';
import { click, frames, mountGrid, part, people, record, scrollTo, warningsDuring } from '../../../support/grid.js';
import { column, containers, contentAt, shownAt, shownIn, template, templateElement } from './content.js';

const rowHeaderAt = (grid, row) => grid.getCellElement(row, 0).parentElement.firstElementChild;

/** Puts rows of other kinds before the records, and a footer that totals 42 after them. */
const withRows = (...added) => ({
  rows: (rows) => ({
    count: rows.count + added.length,
    at: (index) => added[index] ?? rows.at(index - added.length),
    indexOf: (row) =>
      row.kind === 'data' ? rows.indexOf(row) + added.length : added.findIndex(({ key }) => key === row.key),
    rowOfItem: (index) => index + added.length,
    itemsBefore: (index) => Math.max(0, index - added.length),
  }),
  footerRows: () => [{ kind: 'footer', key: 'footer' }],
  paintCell(cell) {
    if (cell.row.kind === 'footer') Object.assign(cell, { value: 42, text: 'forty-two' });
  },
});

describe('the template slots of a grid', () => {
  afterEach(() => resetMouse());

  it('never shows plain text while the template code loads, and updateComplete waits for it', async () => {
    const grid = document.createElement('qd-grid');
    grid.innerHTML = column('name', template('cell', '<b>${text}!</b>'));
    grid.itemsSource = people(3);
    (await fixture('<div></div>')).append(grid);
    expect(grid.getCellElement(0, 0).textContent).to.equal('');
    await grid.updateComplete;
    expect(shownAt(grid, 0, 0)).to.equal('Mia 0!');
    expect(getComputedStyle(part(grid, 'viewport')).opacity).to.equal('1');
  });

  it('gives a cell template the row, column, record, value and text, in the light DOM', async () => {
    const markup = '<i>${row.index} ${col.header} ${item.name} ${value} ${text}</i>';
    const children = column('amount', template('cell', markup), 'header="Sum" format="n1"');
    const grid = await mountGrid({ itemsSource: people(3) }, { children });
    expect(shownAt(grid, 1, 0)).to.equal('1 Sum Ada 1 7932 7,932.0');
    expect(grid.querySelectorAll('i')).to.have.length(3);
    await expect(grid).to.be.accessible();
  });

  it('takes a string, a function, an element or a mount object on a plain column, with or without a binding', async () => {
    const mount = (container, { item }) => {
      container.textContent = `mounted ${item.id}`;
      return { update() {}, dispose() {} };
    };
    const grid = await mountGrid({
      itemsSource: [{ id: 7, gain: -2 }],
      columns: [
        { binding: 'gain', cellTemplate: `<b class="\${value < 0 ? 'loss' : 'gain'}">\${text}</b>` },
        { cellTemplate: ({ item }) => html`<u>${item.id}</u>` },
        { cellTemplate: templateElement('', '#${item.id}') },
        { cellTemplate: { mount } },
        { cellTemplate: () => '<img src=x>' },
      ],
    });
    expect([0, 1, 2, 3, 4].map((col) => shownAt(grid, 0, col))).to.eql(['-2', '7', '#7', 'mounted 7', '<img src=x>']);
    expect(grid.querySelector('b').className).to.equal('loss');
  });

  it('follows a template that is added, changed, overruled, renamed and removed', async () => {
    const grid = await mountGrid({ itemsSource: people(2) }, { children: column('name') });
    const [name] = grid.children;
    const shows = (text) => waitUntil(() => shownAt(grid, 0, 0) === text, text);
    const added = name.appendChild(templateElement('cell', 'a ${text}'));
    await shows('a Mia 0');
    added.innerHTML = 'b ${text}';
    await shows('b Mia 0');
    name.cellTemplate = 'c ${text}';
    await shows('c Mia 0');
    name.cellTemplate = null;
    await shows('b Mia 0');
    added.slot = 'column-header';
    await shows('Mia 0');
    expect(shownAt(grid, -1, 0)).to.equal('b name');
    added.remove();
    await waitUntil(() => shownAt(grid, -1, 0) === 'name');
    expect(containers(grid)).to.eql([]);
  });

  it('takes templates that arrive through slots, for a column and for the grid', async () => {
    const host = await fixture('<div></div>');
    host.attachShadow({ mode: 'open' }).innerHTML = `<qd-grid headers-visibility="all">
      ${column('name', '<slot name="name" slot="cell"></slot>')}<slot name="row-header"></slot></qd-grid>`;
    const grid = Object.assign(host.shadowRoot.firstElementChild, { itemsSource: people(2) });
    await grid.updateComplete;
    host.append(templateElement('name', '[${text}]'));
    await waitUntil(() => shownAt(grid, 1, 0) === '[Ada 1]');
    host.append(templateElement('row-header', 'r${row.index}'));
    await waitUntil(() => shownIn(rowHeaderAt(grid, 1)) === 'r1');
    host.replaceChildren();
    await waitUntil(() => !containers(grid).length);
    expect(shownAt(grid, 1, 0)).to.equal('Ada 1');
  });

  it('keeps the sort arrow and the resize handle of a templated header', async () => {
    const children = column('name', template('column-header', '<em>${text}</em>'));
    const grid = await mountGrid({ itemsSource: people(3) }, { children });
    const label = grid.querySelector('em');
    await click(label);
    await grid.updateComplete;
    expect(shownAt(grid, 0, 0)).to.equal('Ada 1');
    expect(grid.getCellElement(-1, 0).ariaSort).to.equal('ascending');
    expect(!!part(grid, 'sort-icon') && !!part(grid, 'resize-handle')).to.equal(true);
    expect(grid.querySelector('em') === label).to.equal(true);
  });

  it('draws footers, groups and the new-row line, with what an extension says they hold', async () => {
    const slots = (name) =>
      ['column-footer', 'group-header', 'group', 'new-cell', 'cell']
        .map((slot) => template(slot, `${name} ${slot} \${row.label ?? value}`))
        .join('');
    const children =
      column('id', slots('id')) + column('amount', slots('amount')) + column('name', slots('name'), 'hidden');
    const grid = await mountGrid({ itemsSource: people(1) }, { children });
    grid.addExtension(
      withRows(
        { kind: 'group', key: 'a', label: 'A' },
        { kind: 'group', key: 'b', label: 'B', groupedBy: 'name' },
        { kind: 'new', key: 'new' },
        { kind: 'detail', key: 'detail' },
      ),
    );
    await grid.updateComplete;
    expect([0, 1, 2, 3, 4, 5].map((row) => [shownAt(grid, row, 0), shownAt(grid, row, 1)])).to.eql([
      ['id group-header A', 'amount group A'],
      ['name group-header B', 'amount group B'],
      ['id new-cell', 'amount new-cell'],
      ['', ''],
      ['id cell 0', 'amount cell 13'],
      ['id column-footer 42', 'amount column-footer 42'],
    ]);
  });

  it('draws row headers and both corners', async () => {
    const children = template('row-header', '${item.name}/${text}') + template('top-left', 'top') + column('id');
    const grid = await mountGrid({ itemsSource: people(2), headersVisibility: 'all' }, { children });
    grid.addExtension(withRows());
    grid.bottomLeftTemplate = ({ text }) => text;
    await grid.updateComplete;
    const shown = [-1, 0, 1, 2].map((row) => shownIn(rowHeaderAt(grid, row)));
    expect(shown).to.eql(['top', 'Mia 0/1', 'Ada 1/2', 'forty-two']);
    grid.bottomLeftTemplate = undefined;
    grid.insertAdjacentHTML('beforeend', template('bottom-left', 'bottom'));
    await waitUntil(() => shownIn(rowHeaderAt(grid, 2)) === 'bottom');
    grid.querySelector('[slot=row-header]').remove();
    await waitUntil(() => shownIn(rowHeaderAt(grid, 1)) === '2');
  });

  it('updates a record in place, and follows it through a sort and fresh data', async () => {
    const view = new CollectionView(people(3), { key: 'id' });
    const grid = await mountGrid({
      itemsSource: view,
      columns: [{ binding: 'name', cellTemplate: '<b>${row.index} ${text}</b>' }],
    });
    const content = contentAt(grid, 0, 0);
    view.sortDescriptions = [{ binding: 'id', descending: true }];
    view.update([{ id: 0, name: 'New' }]);
    await grid.updateComplete;
    expect(contentAt(grid, 2, 0) === content).to.equal(true);
    expect(shownAt(grid, 2, 0)).to.equal('2 New');
  });

  it('disposes of all that it mounts, and does not take content for a change of columns', async () => {
    let live = 0;
    let syncs = 0;
    const mount = () => (live++, { update() {}, dispose: () => live-- });
    const grid = await mountGrid({ itemsSource: people(5000), columns: [{ binding: 'id', cellTemplate: { mount } }] });
    grid.addExtension({ columns: (columns) => (syncs++, columns) });
    await grid.updateComplete;
    await frames();
    syncs = 0;
    for (const top of [100, 5000, 90_000]) await scrollTo(grid, { top });
    expect(syncs).to.equal(0);
    expect(live).to.equal(containers(grid).length).and.to.be.within(12, 25);
    grid.remove();
    await waitUntil(() => live === 0);
  });

  it('calls a function that is registered late, and spoils only the cell whose template throws', async () => {
    const grid = await mountGrid({
      itemsSource: people(3),
      columns: [{ binding: 'id', cellTemplate: '${half(value)}' }],
    });
    const errors = record(grid, 'qd-error');
    registerFunction('half', (value) => {
      if (value === 1) throw new Error('Odd');
      return value / 2;
    });
    await grid.updateComplete;
    expect([0, 1, 2].map((row) => shownAt(grid, row, 0))).to.eql(['0', '#ERROR', '1']);
    expect(errors.map(({ message }) => message)).to.eql(['Odd']);
  });

  it('points out a slot that does not exist', async () => {
    const children = column('name', template('cells', 'x'));
    const warnings = await warningsDuring(() => mountGrid({ itemsSource: people(1) }, { children }));
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('Column "name": <template slot="cells"> is not one of cell, cell-edit');
  });
});
