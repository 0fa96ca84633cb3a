import { expect, oneEvent } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { copyAndPaste } from '../../support/copying.js';
import { click, mountGrid, part, people, press, range } from '../../support/grid.js';

describe('copying from the grid', () => {
  afterEach(() => resetMouse());

  it('gives the shown texts of the visible columns, with tabs between', async () => {
    const columns = [
      { binding: 'amount', format: 'c0' },
      { binding: 'name', hidden: true },
      { binding: 'id', dataMap: { 1: 'One' } },
    ];
    const grid = await mountGrid({ itemsSource: people(5), columns, selection: range(2, 1, 1, 0) });
    expect(await copyAndPaste(grid)).to.eql({ text: '$7,932\tOne\n$5,844\t2', html: '' });
  });

  it('keeps quotes, tabs and line breaks inside their cells', async () => {
    const grid = await mountGrid({ itemsSource: [{ a: 'a "big" box', b: 'two\nlines', c: '"quoted"', d: 'a\tb' }] });
    grid.selectAll();
    expect((await copyAndPaste(grid)).text).to.equal('a "big" box\t"two\nlines"\t"""quoted"""\t"a\tb"');
  });

  it('marks text that looks like a formula as text, and leaves -5 a number', async () => {
    const grid = await mountGrid({ itemsSource: [{ a: '=1+1', b: -5, c: '<b>x</b>' }] });
    grid.selectAll();
    const { text, html } = await copyAndPaste(grid);
    const cells = [...new DOMParser().parseFromString(html, 'text/html').querySelectorAll('td')];
    expect(text).to.equal('=1+1\t-5\t<b>x</b>');
    expect(cells.map((cell) => [cell.textContent, /mso-number-format/.test(cell.getAttribute('style'))])).to.eql([
      ['=1+1', true],
      ['-5', false],
      ['<b>x</b>', false],
    ]);
  });

  it('closes up separate ranges, and leaves out what is not selected', async () => {
    const grid = await mountGrid({ itemsSource: people(9), selectionMode: 'multi-range' });
    await click(grid.getCellElement(6, 1));
    await click(grid.getCellElement(2, 0), 'Control');
    expect((await copyAndPaste(grid)).text).to.equal('2\t\n\tAda 6');
    expect(grid.getSelectionText()).to.equal('2\t\n\tAda 6');
  });

  it('gives the focused cell where nothing can be selected', async () => {
    const grid = await mountGrid({ itemsSource: people(9), selectionMode: 'none' });
    await click(grid.getCellElement(3, 1));
    expect((await copyAndPaste(grid)).text).to.equal('Eli 3');
  });

  it('takes in rows that were never drawn', async () => {
    const items = people(50_000);
    const grid = await mountGrid({ itemsSource: items });
    grid.selectAll();
    expect((await copyAndPaste(grid)).text).to.equal(items.map((item) => Object.values(item).join('\t')).join('\n'));
  });

  it('refuses more than its limit, and says so', async () => {
    const grid = await mountGrid({ itemsSource: { a: new Int8Array(1_000_001), b: new Int8Array(1_000_001) } });
    grid.selectAll();
    grid.focus();
    const [{ detail }] = await Promise.all([oneEvent(grid, 'qd-error'), press('Control+c')]);
    await grid.updateComplete;
    expect(detail.message).to.equal('2,000,002 cells are selected, but at most 2,000,000 can be copied. Select fewer.');
    expect(part(grid, 'error').textContent.trim()).to.equal(detail.message);
  });
});
