import { expect, fixture, waitUntil } from '@open-wc/testing';
import { resetMouse, sendKeys } from '@web/test-runner-commands';
import { html, render } from 'lit';
import { Grid } from 'quadrille-ui/grid';
import { click, focused, mountGrid, parts, people, press, record, scrollTo, textAt } from '../../../support/grid.js';

const around = '<div>GRID<button id="after">after</button></div>';

async function mount(format, properties) {
  const grid = await mountGrid({ itemsSource: people(500), ...properties }, { around });
  grid.addEventListener('qd-format-item', ({ detail }) => format(detail));
  await grid.updateComplete;
  return grid;
}

const inNames = (format) => (detail) => detail.area === 'cell' && detail.col.name === 'name' && format(detail);
const create = (tag, properties) => Object.assign(document.createElement(tag), properties);

async function redraw(grid) {
  grid.invalidate();
  await grid.updateComplete;
}

describe('qd-format-item', () => {
  afterEach(() => resetMouse());

  it('tells a listener that is added late of every drawn cell, headers too', async () => {
    const seen = new Map();
    const properties = { itemsSource: people(1), headersVisibility: 'all', selectionCheckboxes: true };
    const grid = await mount((detail) => seen.set(detail.cell, detail), properties);
    expect([...seen.values()].map(({ area }) => area).join(' ')).to.equal(
      'corner corner column-header column-header column-header row-header checkbox cell cell cell',
    );
    const { row, col, item, value, text } = seen.get(grid.getCellElement(0, 2));
    expect([row.index, col.name, item.id, value, text]).to.eql([0, 'amount', 0, 13, '13']);
  });

  it('is not raised without a listener on the grid itself, nor after the last has gone', async () => {
    const grid = await mountGrid({ itemsSource: people(500) }, { around });
    let raised = 0;
    grid.parentElement.addEventListener('qd-format-item', () => raised++, true);
    await scrollTo(grid, { top: 3000 });
    expect(raised).to.equal(0);
    const listening = new AbortController();
    const mark = ({ detail }) => detail.cell.part.add('marked');
    grid.addEventListener('qd-format-item', mark, { signal: listening.signal });
    grid.addEventListener('qd-format-item', mark, true);
    listening.abort();
    await grid.updateComplete;
    expect(parts(grid, 'marked').length).to.be.above(30);
    grid.removeEventListener('qd-format-item', mark, true);
    raised = 0;
    await grid.updateComplete;
    await scrollTo(grid, { top: 6000 });
    expect([raised, parts(grid, 'marked').length]).to.eql([0, 0]);
  });

  it('finds a listener that was added before the element was defined', async () => {
    const root = await fixture('<div><late-grid></late-grid><late-grid></late-grid></div>');
    const [heard, unheard] = root.children;
    let raised = 0;
    heard.addEventListener('qd-format-item', ({ detail }) => (detail.cell.title = detail.text));
    unheard.dispatchEvent = (event) => (raised += event.type === 'qd-format-item') >= 0;
    heard.itemsSource = unheard.itemsSource = people(3);
    customElements.define('late-grid', class extends Grid {});
    await Promise.all([heard.updateComplete, unheard.updateComplete]);
    expect(heard.getCellElement(1, 1).title).to.equal('Ada 1');
    await redraw(unheard);
    expect(raised).to.equal(1);
  });

  it('lets no change follow a recycled cell to another record, not even one made later', async () => {
    const calls = [];
    let kept;
    const grid = await mount(
      inNames(({ cell, item }) => {
        if (item.id !== 2) return;
        kept = cell;
        cell.classList.add('odd');
        cell.part.add('odd');
        cell.style.color = 'red';
        cell.dataset.odd = '';
        cell.append(create('b'));
        cell.onfocus = cell.onclick = () => calls.push('property');
        cell.addEventListener('click', () => calls.push('listener'));
      }),
    );
    for (const top of [300, 600, 9000]) {
      await scrollTo(grid, { top });
      kept.title = 'late';
      expect(
        grid.shadowRoot.querySelectorAll('.odd, [part~=odd], [style*=red], [data-odd], b, [title]').length,
      ).to.equal(0);
      for (const cell of parts(grid, 'cell'))
        for (const type of ['click', 'focus']) cell.dispatchEvent(new Event(type));
    }
    expect(calls).to.eql([]);
  });

  it('piles nothing up, and leaves cells and headers as they were when the code stops', async () => {
    let isOn = false;
    let clicks = 0;
    const grid = await mount(({ cell, text, area }) => {
      if (!isOn) return;
      const target = area === 'cell' ? cell : cell.firstElementChild;
      target.firstChild.data += '!';
      target.prepend(create('i', { textContent: '*' }));
      target.style.cssText = 'color: red';
      cell.className += ' more';
      cell.setAttribute('aria-label', text);
      cell.addEventListener('ping', () => clicks++);
    });
    const looks = () => [-1, 3].map((row) => grid.getCellElement(row, 1).outerHTML.replace(' style=""', ''));
    const before = looks();
    const { offsetWidth } = grid.getCellElement(3, 1);
    isOn = true;
    for (let round = 0; round < 3; round++) await redraw(grid);
    grid.getCellElement(3, 1).dispatchEvent(new Event('ping'));
    expect([textAt(grid, 3, 1), textAt(grid, -1, 1), clicks]).to.eql(['*Eli 3!', '*name!', 1]);
    expect(grid.getCellElement(3, 1).offsetWidth).to.equal(offsetWidth);
    isOn = false;
    await redraw(grid);
    expect(looks()).to.eql(before);
  });

  it('lets code replace the text, by hand or with Lit, and follows a change of width and value', async () => {
    const grid = await mount(
      inNames(({ cell, text }) => {
        cell.textContent = '';
        cell.style.color = 'red';
        render(html`<b>${text}</b>`, cell);
      }),
    );
    grid.view.setValue(grid.getRow(1).item, 'name', 'Una');
    grid.resizeColumn(1, 222);
    await grid.updateComplete;
    expect([textAt(grid, 1, 1), grid.getCellElement(1, 1).offsetWidth]).to.eql(['Una', 222]);
  });

  it('shows the words that replace a tick', async () => {
    const grid = await mount(({ cell, value }) => value === true && (cell.textContent = 'Yes'), {
      itemsSource: [{ a: true }],
    });
    expect(parseFloat(getComputedStyle(grid.getCellElement(0, 0)).fontSize)).to.be.above(10);
  });

  it('gives an added button and link their click, though the press selects the row and draws it again', async () => {
    const clicked = [];
    const grid = await mount(
      inNames(({ cell, item }) => {
        cell.part.add('mine');
        const button = create('button', { textContent: 'Go', onclick: () => clicked.push(item.id) });
        cell.replaceChildren(button, create('a', { textContent: 'Link', href: `#record-${item.id}` }));
      }),
    );
    grid.resizeColumn(1, 200);
    await click(grid.getCellElement(4, 1).querySelector('button'));
    expect(clicked).to.eql([4]);
    expect([...grid.getCellElement(4, 1).part]).to.include.members(['mine', 'selected']);
    await click(grid.getCellElement(5, 1).querySelector('a'));
    await waitUntil(() => location.hash === '#record-5');
    history.replaceState(null, '', location.pathname + location.search);
  });

  it('keeps added controls out of the tab order, and the focus on them through a redrawing', async () => {
    const format = inNames(({ cell }) => cell.replaceChildren(...['a', 'b'].map((id) => create('button', { id }))));
    const grid = await mount(format, { readonly: true });
    grid.select(1, 1);
    grid.focus();
    await press('Tab');
    expect(document.activeElement.id).to.equal('after');
    await press('Shift+Tab', 'Enter', 'Tab');
    await redraw(grid);
    expect(grid.shadowRoot.activeElement === grid.getCellElement(1, 1).lastChild).to.equal(true);
    await press('Escape');
    expect(focused(grid)).to.eql([1, 1]);
    await press('Tab');
    expect(document.activeElement.id).to.equal('after');
  });

  it('keeps what is being typed in an added input while the grid is resized', async () => {
    const grid = await mount(inNames(({ cell }) => cell.replaceChildren(create('input', { size: 3 }))));
    await click(grid.getCellElement(2, 1).firstChild);
    await sendKeys({ type: 'ab' });
    grid.alternatingRows = true;
    await grid.updateComplete;
    expect(grid.shadowRoot.activeElement.value).to.equal('ab');
  });

  it('leaves an open editor alone, and formats the cell again afterwards', async () => {
    const grid = await mount(inNames(({ cell, text }) => (cell.textContent = `[${text}]`)));
    await click(grid.getCellElement(1, 1));
    await sendKeys({ type: 'Un' });
    await redraw(grid);
    await press('a', 'Enter');
    await waitUntil(() => textAt(grid, 1, 1) === '[Una]');
  });

  it('calls an override with no listener, reports what it throws, and hands it templated content', async () => {
    customElements.define(
      'marking-grid',
      class extends Grid {
        onFormatItem({ item, content }) {
          if (item?.id === 1) throw new Error('No');
          for (const element of content) element.title = item.name;
        }
      },
    );
    const grid = create('marking-grid', { itemsSource: people(3), columns: [{ cellTemplate: '<b></b>' }] });
    const errors = record(grid, 'qd-error');
    (await fixture('<div></div>')).append(grid);
    await grid.updateComplete;
    expect([...grid.querySelectorAll('b')].map(({ title }) => title)).to.eql(['Mia 0', '', 'Zoe 2']);
    expect(errors.map(({ message }) => message)).to.eql(['No']);
  });
});
