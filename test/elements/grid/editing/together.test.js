import { expect, fixture, oneEvent, waitUntil } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { html } from 'lit';
import 'quadrille-ui/input';
import { frames, part, press, record, viewport } from '../../../support/grid.js';
import { setClipboard } from '../transfer/clipboard.js';
import { cursor, gatedValidator, mountOrders, orders, type } from './orders.js';

afterEach(() => resetMouse());

const names = (items) => items.map(({ name }) => name);
const editedBy = (binding, content, width = 110) =>
  `<qd-grid-column binding="${binding}" width="${width}"><template slot="cell-edit">${content}</template></qd-grid-column>`;

/** Presses the keys while a validator is at work, and then lets it answer. */
async function duringValidation(keys, settings) {
  const validator = gatedValidator();
  const mounted = await mountOrders({ itemsSource: orders(6), itemValidator: validator, ...settings });
  validator.shut();
  await press(...keys.split(' '));
  validator.open();
  await mounted.grid.finishEditing();
  return mounted;
}

describe('keys that follow a paste, a fill or an undo which is not over', () => {
  beforeEach(() => setClipboard('P'));

  for (const [keys, expected, at] of [
    ['Control+v x Enter', 'x Ada Zoe Eli', [1, 0]],
    ['Delete x Enter', 'x Ada Zoe Eli', [1, 0]],
    ['ArrowDown Control+d F2 x Enter', 'Mia Miax Zoe Eli', [2, 0]],
    ['Control+v ArrowDown Control+v ArrowDown', 'P P Zoe Eli', [2, 0]],
    ['Control+v ArrowDown Control+z x Enter', 'x Ada Zoe Eli', [1, 0]],
    ['x Enter y Enter Control+z Control+z z Enter', 'z Ada Zoe Eli', [1, 0]],
    ['x Enter Control+v y Enter z Enter Control+z k Enter', 'x y k Eli', [3, 0]],
    ['x Enter Control+x ArrowDown ArrowDown Control+v', 'x  Zoe Ada', [3, 0]],
    ['x Enter Control+c ArrowDown Control+v', 'x Ada Ada Eli', [2, 0]],
  ]) {
    it(`act in their order: ${keys}`, async () => {
      const { grid, items } = await duringValidation(keys);
      expect([names(items.slice(0, 4)).join(' '), cursor(grid)]).to.eql([expected, at]);
    });
  }

  it('keep a new record whose row is left before its paste is judged', async () => {
    await setClipboard('7');
    const validator = gatedValidator();
    const { grid, items } = await mountOrders({ allowAddNew: true, at: [5, 0], itemValidator: validator });
    await press('F2', 'Tab');
    validator.shut();
    await press('Control+v', 'Enter');
    validator.open();
    await grid.finishEditing();
    expect(items[5].amount).to.equal(7);
    grid.view.undo();
    expect(items).to.have.length(5);
  });

  it('let a paste over several rows commit the row in edit first', async () => {
    await setClipboard('1\n2');
    const { items } = await duringValidation('x Tab Control+v 3 Enter');
    expect([items[0].name, items[0].amount, items[1].amount]).to.eql(['x', 3, 2]);
  });

  it('keep the exact values of a paste that had to wait', async () => {
    await setClipboard({ 'text/plain': '1.23', 'text/html': '<table><tr><td sdval="1.2345">1.23</td></tr></table>' });
    const { items } = await duringValidation('x Tab Control+v');
    expect(items[0].amount).to.equal(1.2345);
  });

  it('are given up by Escape, after which the grid can be edited again', async () => {
    const itemValidator = ({ name }) => (name === 'P' ? new Promise(() => {}) : null);
    const { items } = await mountOrders({ itemValidator });
    await press('Control+v', 'ArrowDown', 'x', 'Escape', 'Escape', 'y', 'Enter');
    await waitUntil(() => items[1].name === 'y');
  });
});

describe('keys for the text of an editor', () => {
  for (const [keys, expected] of [
    ['Control+a z', 'z'],
    ['Shift+ArrowLeft Shift+ArrowLeft Shift+ArrowRight z', 'one twoz'],
    ['Shift+Home z', 'z'],
    ['Control+Backspace z', 'one z'],
    ['Home Control+Delete z', 'z two😀'],
    ['ArrowLeft z', 'one twoz😀'],
    ['ArrowLeft Control+Shift+ArrowLeft z', 'one z😀'],
    ['k Control+z z', 'one two😀z'],
  ]) {
    it(`do the same after waiting for a validator: ${keys}`, async () => {
      const name = keys.startsWith('Control+Backspace') ? 'one two' : 'one two😀';
      const itemsSource = () => orders().map((order) => ({ ...order, name }));
      const direct = await mountOrders({ itemsSource: itemsSource() });
      await press('F2', ...keys.split(' '), 'Enter');
      direct.grid.parentElement.remove();
      const waited = await duringValidation(`x Enter F2 ${keys} Enter`, { itemsSource: itemsSource() });
      expect([direct.items[0].name, waited.items[1].name]).to.eql([expected, expected]);
    });
  }
});

describe("a control of the page's as an editor", () => {
  for (const content of ['<qd-input-number editor step="0.1"></qd-input-number>', '<input editor type="number">']) {
    it(`leaves Up and Down to the grid after typing over a cell: ${content}`, async () => {
      const { items } = await mountOrders({ children: editedBy('amount', content) });
      await press('5', 'ArrowDown', '7', 'ArrowUp');
      expect(items.map(({ amount }) => amount)).to.eql([5, 7, 30, 40, 50]);
    });
  }

  for (const dir of ['ltr', 'rtl']) {
    it(`shows all its text in a narrow last column, in ${dir}`, async () => {
      const number = editedBy('amount', '<qd-input-number editor step="0.1"></qd-input-number>', 60);
      const children = `<qd-grid-column binding="name" width="*"></qd-grid-column>${number}`;
      const { grid } = await mountOrders({ children, dir, at: [0, 1] });
      await press('F2');
      for (const text of ['', '234567.5']) {
        await type(text);
        await frames();
        const input = grid.activeEditor.shadowRoot.querySelector('input');
        const [box, frame] = [part(grid, 'editor'), viewport(grid)].map((each) => each.getBoundingClientRect());
        expect(input.scrollWidth).to.equal(input.clientWidth);
        expect([box.left >= frame.left - 1, box.right <= frame.right + 1]).to.eql([true, true]);
      }
    });
  }

  it('is not widened for an input that has a width of its own', async () => {
    const children = editedBy('name', '<span><input editor style="width: 30px"></span>');
    const { grid } = await mountOrders({ children });
    await type('a long name');
    expect(part(grid, 'editor').offsetWidth).to.equal(grid.getCellElement(0, 0).offsetWidth);
  });

  for (const tag of ['input', 'qd-input-text']) {
    it(`is no part of a form around the grid: ${tag}`, async () => {
      const children = editedBy('name', `<${tag} editor name="draft" required></${tag}>`);
      const { grid, items } = await mountOrders({ children, at: null });
      const form = await fixture('<form><input name="own" value="1"><button>Send</button></form>');
      const submits = record(form, 'submit');
      form.addEventListener('submit', (event) => event.preventDefault());
      form.append(grid);
      await grid.startEditing(0, 0);
      await type('x');
      expect([...new FormData(form).keys()]).to.eql(['own']);
      form.reset();
      await press('Enter', 'y', 'Enter');
      await frames();
      expect([names(items.slice(0, 2)), submits]).to.eql([['Miax', 'y'], []]);
    });
  }
});

describe('a page with a strict policy and Trusted Types', () => {
  it('lets the grid edit, paste HTML, fill, undo and show errors, with no violation', async function () {
    this.timeout(60_000);
    await setClipboard({
      'text/plain': '<b>\t1.23',
      'text/html': `<style>td { color: red }</style><table><tr><td style="color: red">&lt;b&gt;</td>
        <td sdval="1.2345"><img src="data:,">1.23</td></tr></table>`,
    });
    const ready = oneEvent(window, 'message');
    const source = new URL('strict-page.html', import.meta.url);
    const frame = await fixture(html`<iframe width="700" height="400" src=${source}></iframe>`);
    await ready;
    const grid = frame.contentDocument.querySelector('qd-grid');
    const done = (name, ...keys) => Promise.all([oneEvent(grid, name), press(...keys)]);
    grid.focus();
    await done('qd-pasted', 'Control+v');
    await done('qd-filled', 'Shift+ArrowDown', 'Control+d');
    await press('ArrowDown', 'ArrowDown', 'x', 'Tab', '-', '1', 'Tab');
    await waitUntil(() => part(grid, 'error-tip')?.textContent === '<i>Too small');
    await press('Backspace', 'Backspace', '7', 'Tab', 's', 'Tab', 'Enter', 'Home', 'z', 'Enter', 'Control+z');
    grid.select(3, 1);
    await done('qd-pasted', 'Control+v');
    expect(part(grid, 'refusal-notice').textContent).to.include('“<b>” is not a number');
    expect(part(grid, 'fill-handle').offsetWidth).to.be.above(0);
    expect(grid.view.items.map((item) => Object.values(item).join())).to.eql([
      '<b>,1.2345,1',
      '<b>,1.2345,1',
      'x,7,2',
      'd,4,1',
    ]);
    const answer = oneEvent(window, 'message');
    frame.contentWindow.postMessage('report');
    expect((await answer).data).to.eql(['style-src-elem']);
  });
});
