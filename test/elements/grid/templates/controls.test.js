import { expect, waitUntil } from '@open-wc/testing';
import { resetMouse, sendKeys } from '@web/test-runner-commands';
import { html } from 'lit';
import { CollectionView } from 'quadrille-ui/data';
import { click, focused, frames, mountGrid, people, press, rest, scrollTo } from '../../../support/grid.js';
import { contentAt, shownAt } from './content.js';

const around = '<div><button id="before">before</button>GRID<button id="after">after</button></div>';
const SELECT = '<select aria-label="Size"><option>S</option><option>M</option></select>';
const inCell = (grid, row, col, selector = '*') => contentAt(grid, row, col).querySelector(selector);
const hasFocus = (element) => element.getRootNode().activeElement === element;
const mount = (cellTemplate, properties, options = {}) =>
  mountGrid(
    {
      itemsSource: people(500),
      columns: [{ binding: 'id' }, { header: 'Do', cellTemplate, ...options }],
      ...properties,
    },
    { around },
  );

customElements.define(
  'shadow-button',
  class extends HTMLElement {
    constructor() {
      super();
      this.attachShadow({ mode: 'open' }).innerHTML = '<button>inner</button>';
    }
  },
);

describe('controls in templated cells', () => {
  afterEach(() => resetMouse());

  it('opens a select on a row that was not selected, keeps it mounted, and lets it see the application’s context', async () => {
    const grid = await mount(SELECT);
    grid.parentElement.addEventListener('context-request', ({ detail }) => (detail.theme = 'dusk'));
    const select = inCell(grid, 3, 1);
    await click(select);
    await waitUntil(() => select.matches(':open'));
    await grid.updateComplete;
    expect(inCell(grid, 3, 1) === select && select.matches(':open') && hasFocus(select)).to.equal(true);
    expect(grid.selection).to.include({ row: 3, col: 1 });
    const request = new CustomEvent('context-request', { bubbles: true, detail: {} });
    select.dispatchEvent(request);
    expect(request.detail.theme).to.equal('dusk');
    await press('ArrowDown', 'Enter');
    await waitUntil(() => select.value === 'M');
  });

  it('shows one row’s state on no other record, however the grid scrolls', async () => {
    const grid = await mount('<input aria-label="Note" size="4"><details><summary>More</summary></details>');
    const heard = [];
    inCell(grid, 2, 1).value = 'mine';
    inCell(grid, 2, 1, 'details').open = true;
    inCell(grid, 2, 1).addEventListener('ping', () => heard.push(1));
    contentAt(grid, 3, 1).className = 'marked';
    for (const top of [200, 700, 5000]) {
      await scrollTo(grid, { top });
      for (const input of grid.querySelectorAll('input')) input.dispatchEvent(new Event('ping'));
      expect([...grid.querySelectorAll('input')].map(({ value }) => value).join('')).to.equal('');
      expect(grid.querySelectorAll('[open], .marked').length).to.equal(0);
    }
    expect(heard).to.eql([]);
  });

  it('shows one column’s state in no other that has the same template', async () => {
    const columns = Array.from({ length: 40 }, (_, index) => ({
      name: `c${index}`,
      width: 100,
      cellTemplate: '<input>',
    }));
    const grid = await mountGrid({ itemsSource: people(2), columns });
    inCell(grid, 1, 2).value = 'mine';
    await scrollTo(grid, { left: 2500 });
    expect([...grid.querySelectorAll('input')].map(({ value }) => value).join('')).to.equal('');
  });

  it('gives a button its click, once, with its record', async () => {
    const clicked = [];
    const grid = await mount(({ item }) => html`<button @click=${() => clicked.push(item.id)}>Go</button>`);
    await click(inCell(grid, 4, 1));
    await click(inCell(grid, 2, 1));
    expect(clicked).to.eql([4, 2]);
  });

  it('follows a link in an editable cell', async () => {
    const grid = await mount('<a href="#record-${item.id}">${text}</a>', {}, { binding: 'name' });
    await click(inCell(grid, 3, 1));
    await waitUntil(() => location.hash === '#record-3');
    history.replaceState(null, '', location.pathname + location.search);
  });

  it('selects and focuses the cell when content that is no control is clicked', async () => {
    const grid = await mount('<b>${item.name}</b>');
    await click(inCell(grid, 4, 1));
    await press('ArrowDown');
    expect(focused(grid)).to.eql([5, 1]);
  });

  for (const markup of ['<button>a</button><a href="#b">b</a>', '<shadow-button></shadow-button>']) {
    it(`stays one tab stop with ${markup} in every row`, async () => {
      const grid = await mount(markup);
      document.getElementById('before').focus();
      await press('Tab');
      expect(focused(grid)).to.eql([0, 0]);
      await press('Tab');
      expect(document.activeElement.id).to.equal('after');
      await press('Shift+Tab');
      expect(focused(grid)).to.eql([0, 0]);
    });
  }

  it('goes in with Enter or F2, among the controls with Tab, and out with Escape', async () => {
    const grid = await mount('<button>a</button><a href="#b">b</a>');
    grid.select(1, 1);
    grid.focus();
    for (const key of ['Enter', 'F2']) {
      await press(key);
      expect(hasFocus(inCell(grid, 1, 1, 'button'))).to.equal(true);
      await press('ArrowDown', 'Tab');
      expect(hasFocus(inCell(grid, 1, 1, 'a'))).to.equal(true);
      await press('Escape');
      expect(focused(grid)).to.eql([1, 1]);
    }
    await press('Enter', 'Tab', 'Tab');
    expect(document.activeElement.id).to.equal('after');
  });

  it('goes into a shadow root, and moves down on Enter where there is no control', async () => {
    const grid = await mount(({ item }) => (item.id ? html`<shadow-button></shadow-button>` : 'text'));
    grid.select(0, 1);
    grid.focus();
    await press('Enter', 'Enter');
    expect(inCell(grid, 1, 1).shadowRoot.activeElement?.localName).to.equal('button');
  });

  it('leaves F2 to the editor of an editable cell, whose controls Shift+F2 reaches', async () => {
    const grid = await mount('<input aria-label="Note">', {}, { binding: 'name' });
    grid.select(1, 1);
    grid.focus();
    await press('F2');
    await waitUntil(() => grid.activeEditor);
    await press('Escape', 'Shift+F2');
    await sendKeys({ type: 'ab' });
    await press('Delete');
    expect(grid.activeEditor).to.equal(null);
    expect(inCell(grid, 1, 1).value).to.equal('ab');
    expect(grid.getCellData(1, 1)).to.equal('Ada 1');
  });

  it('reaches controls in column and row headers, and does not sort for them', async () => {
    const grid = await mount(
      null,
      { headersVisibility: 'all', rowHeaderTemplate: '<button class="r${item.id}">r</button>' },
      { binding: 'name', columnHeaderTemplate: '<input aria-label="Find" size="5">' },
    );
    await click(inCell(grid, -1, 1));
    await press('a', 'Space', 'Enter', 'Escape', 'F2', 'b');
    expect(inCell(grid, -1, 1).value).to.equal('a b');
    expect(grid.view.sortDescriptions).to.eql([]);
    await press('Escape', 'ArrowDown', 'ArrowDown', 'Shift+F2');
    expect(document.activeElement.className).to.equal('r1');
  });

  it('never recycles the cell whose content has the focus, even when the cursor has gone elsewhere', async () => {
    const grid = await mount('<input aria-label="Note">');
    const input = inCell(grid, 2, 1);
    input.focus();
    await sendKeys({ type: 'dra' });
    grid.select(400, 0);
    await rest(grid);
    expect(hasFocus(input)).to.equal(true);
    await sendKeys({ type: 'ft' });
    grid.scrollIntoView(2);
    expect(inCell(grid, 2, 1).value).to.equal('draft');
  });

  it('keeps the focus in the grid when the focused content’s record goes', async () => {
    const grid = await mount(({ item }) => html`<button @click=${() => grid.view.remove(item)}>Remove</button>`);
    await click(inCell(grid, 2, 1));
    await waitUntil(() => shownAt(grid, 2, 0) === '3');
    await frames();
    expect(focused(grid)?.[1]).to.equal(1);
  });

  it('keeps focus and typed text when a framework hands it new columns and a new function', async () => {
    const columns = (label) => [{ name: 'note', cellTemplate: () => html`<input aria-label=${label} />` }];
    const grid = await mountGrid({ itemsSource: new CollectionView(people(3)), columns: columns('a') });
    const input = inCell(grid, 1, 0);
    await click(input);
    await sendKeys({ type: 'x' });
    grid.columns = columns('b');
    await grid.updateComplete;
    expect([hasFocus(input), input.value, input.ariaLabel]).to.eql([true, 'x', 'b']);
  });

  it('draws row-header-edit for the record that is being edited', async () => {
    const grid = await mount(null, {
      headersVisibility: 'all',
      rowHeaderTemplate: '<i>${text}</i>',
      rowHeaderEditTemplate: '<u>${item.id}</u>',
    });
    await grid.startEditing(2, 0);
    await grid.updateComplete;
    expect([...grid.querySelectorAll('u')].map(({ textContent }) => textContent)).to.eql(['2']);
    await grid.finishEditing(true);
    await grid.updateComplete;
    expect(grid.querySelectorAll('u').length).to.equal(0);
  });
});
