import { aTimeout, expect, waitUntil } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { html } from 'lit';
import 'quadrille-ui/input/popup';
import 'quadrille-ui/input/text';
import { centre, click, frames, part, press, warningsDuring } from '../../../support/grid.js';
import {
  accessible,
  boxOf,
  hover,
  isShown,
  mount,
  pageListenerCount,
  panelOf,
  tap,
  touch,
  withTouch,
} from './support.js';

const single = (attributes = 'delay="0"') =>
  mount(`<p style="margin:90px"><button id="before">Before</button> <button id="save">Save</button></p>
    <qd-tooltip id="tip" for="save" ${attributes}>Keeps <b>all</b> changes</qd-tooltip>`);
const toolbar = (attributes = '', inside = '') =>
  mount(`<p id="bar" style="margin:90px"><button id="a" data-tooltip="Cut" data-keys="X">1</button>
    <button id="b" data-tooltip="<b>Copy</b>">2</button> <button id="c">3</button></p>
    <qd-tooltip id="tip" selector="[data-tooltip]" ${attributes}>${inside}</qd-tooltip>`);
const textOf = (tip) => part(tip, 'content').textContent.trim();
const descriptions = async () => (await accessible('button')).map(({ description }) => description);
/** Longer than a tooltip lingers. */
const linger = () => aTimeout(300);

describe('<qd-tooltip>', () => {
  afterEach(() => resetMouse());

  it('shows above its target once the pointer has rested, and goes when it leaves', async () => {
    const { root, save, tip } = await single('delay="60000"');
    await hover(save);
    await frames();
    expect(tip.open).to.equal(false);
    await hover([5, 5]);
    tip.delay = 10;
    await hover(save);
    await waitUntil(() => isShown(tip));
    expect(boxOf(panelOf(tip)).bottom).to.be.closeTo(boxOf(save).top - 8, 1);
    await expect(root).to.be.accessible();
    await hover([5, 5]);
    await waitUntil(() => !isShown(tip));
  });

  it('stays while the pointer is on the gap or on itself', async () => {
    const { save, tip } = await single();
    await hover(save);
    await waitUntil(() => isShown(tip));
    for (const at of [[centre(save)[0] + 12, boxOf(save).top - 3], panelOf(tip)]) {
      await hover(at);
      await linger();
      expect(tip.open).to.equal(true);
    }
    await hover([5, 5]);
    await waitUntil(() => !tip.open);
  });

  it('shows at once on keyboard focus, outlasts the pointer, and goes with the focus', async () => {
    const { before, save, tip } = await single('delay="60000"');
    before.focus();
    await press('Tab');
    expect(isShown(tip)).to.equal(true);
    await hover(save);
    await hover([5, 5]);
    await linger();
    expect(tip.open).to.equal(true);
    await press('Shift+Tab');
    expect(tip.open).to.equal(false);
  });

  it('takes the first Escape wherever the focus is, and stays away while the pointer stays', async () => {
    const { before, save, tip } = await single();
    let count = 0;
    before.addEventListener('keydown', (event) => (event.stopPropagation(), count++));
    before.focus();
    await hover(save);
    await waitUntil(() => isShown(tip));
    await press('Escape');
    await hover([centre(save)[0] + 3, centre(save)[1]]);
    await frames();
    expect([tip.open, count]).to.eql([false, 0]);
    await press('Escape');
    expect(count).to.equal(1);
  });

  it('goes when its target is clicked, or scrolled out of sight', async () => {
    const { root, save, tip } = await single();
    await hover(save);
    await waitUntil(() => isShown(tip));
    await click(save);
    expect(tip.open).to.equal(false);
    root.style.cssText = 'height:150px;overflow:auto';
    root.firstElementChild.style.marginBottom = '900px';
    tip.show();
    await frames(3);
    root.scrollTop = 400;
    await waitUntil(() => !tip.open);
  });

  it('serves many targets with their own texts, moving between neighbours at once', async () => {
    const { a, b, c, tip } = await toolbar('delay="0"');
    await hover(a);
    await waitUntil(() => isShown(tip));
    expect(textOf(tip)).to.equal('Cut');
    tip.delay = 60_000;
    await hover(b);
    await frames();
    expect([tip.target === b, textOf(tip)]).to.eql([true, '<b>Copy</b>']);
    expect(centre(panelOf(tip))[0]).to.be.closeTo(centre(b)[0], 1);
    b.dataset.tooltip = 'Copied';
    await waitUntil(() => textOf(tip) === 'Copied');
    await hover(c);
    await waitUntil(() => !tip.open);
  });

  it('gives way at once to the tooltip of a neighbour', async () => {
    const { root, before, save, tip } = await single();
    root.insertAdjacentHTML('beforeend', '<qd-tooltip for="before" text="Other" delay="60000"></qd-tooltip>');
    await hover(save);
    await waitUntil(() => isShown(tip));
    await hover(before);
    await frames();
    expect([tip.open, root.lastElementChild.open]).to.eql([false, true]);
  });

  it('describes its target while hidden and while shown, beside what it had', async () => {
    const { root, save, tip } = await single();
    expect(await descriptions()).to.eql([undefined, 'Keeps all changes']);
    tip.show();
    await tip.updateComplete;
    expect(await descriptions()).to.eql([undefined, 'Keeps all changes']);
    tip.remove();
    save.setAttribute('aria-describedby', 'before');
    tip.text = 'Plain';
    root.append(tip);
    await tip.updateComplete;
    expect(await descriptions()).to.eql([undefined, 'Before Plain']);
    tip.remove();
    expect(save.getAttribute('aria-describedby')).to.equal('before');
  });

  it('describes targets that come later, a Quadrille input, and a target in another tree', async () => {
    const { root, bar } = await toolbar();
    bar.insertAdjacentHTML(
      'beforeend',
      '<button data-tooltip="Paste">4</button><button aria-label="Undo" data-tooltip="Undo"></button>' +
        '<qd-input-text label="Name" data-tooltip="As on the card"></qd-input-text><span></span>',
    );
    const inner = bar.lastElementChild.attachShadow({ mode: 'open' }).appendChild(document.createElement('button'));
    root.append(Object.assign(document.createElement('qd-tooltip'), { for: inner, text: 'Deep' }));
    await frames(3);
    expect(await descriptions()).to.have.members(['Cut', '<b>Copy</b>', undefined, 'Paste', undefined, 'Deep']);
    expect(await accessible('textbox')).to.eql([{ name: 'Name', description: 'As on the card' }]);
  });

  it('draws a template for each target', async () => {
    const { a, b, tip } = await toolbar('', '<template slot="content">${text} <kbd>${data.keys}</kbd></template>');
    tip.show(a);
    await tip.updateComplete;
    expect(tip.querySelector('kbd').parentElement.textContent).to.equal('Cut X');
    tip.contentTemplate = ({ target }) => html`<i>${target.id}</i>`;
    tip.show(b);
    await tip.updateComplete;
    expect([tip.querySelector('kbd'), tip.querySelector('i').textContent]).to.eql([null, 'b']);
  });

  it('is shown at a point by code, and not when disabled or empty', async () => {
    const { tip } = await mount('<qd-tooltip id="tip" text="42 mm"></qd-tooltip>');
    tip.show({ x: 200, y: 100 });
    await tip.updateComplete;
    expect([centre(panelOf(tip))[0], Math.round(boxOf(panelOf(tip)).bottom)]).to.eql([200, 92]);
    for (const properties of [{ disabled: true }, { disabled: false, text: '' }]) {
      Object.assign(tip, properties).show({ x: 200, y: 100 });
      await tip.updateComplete;
      expect([tip.open, isShown(tip)]).to.eql([false, false]);
    }
  });

  it('leaves nothing behind when removed while shown', async () => {
    const listeners = await pageListenerCount();
    const { a, tip } = await toolbar('delay="0"');
    await hover(a);
    await waitUntil(() => isShown(tip));
    tip.remove();
    await frames();
    expect([a.hasAttribute('aria-describedby'), tip.children.length]).to.eql([false, 0]);
    expect(await pageListenerCount()).to.equal(listeners);
  });

  it('warns of a selector that does not parse', async () => {
    const warnings = await warningsDuring(() => mount('<qd-tooltip selector="[oops=1]" text="A"></qd-tooltip>'));
    expect(warnings).to.eql(['<qd-tooltip>: selector="[oops=1]" is not a CSS selector.']);
  });

  describe('under a finger', () => {
    withTouch();

    it('shows on a long press that clicks nothing, and goes on a tap elsewhere', async () => {
      const { save, tip } = await single();
      let count = 0;
      save.addEventListener('click', () => count++);
      await touch('touchStart', centre(save));
      await waitUntil(() => tip.open, 'held', { timeout: 5000 });
      await touch('touchEnd');
      await linger();
      expect([tip.open, count]).to.eql([true, 0]);
      await tap([600, 400]);
      expect(tip.open).to.equal(false);
      await tap(save);
      await waitUntil(() => count === 1);
      expect(tip.open).to.equal(false);
    });
  });
});
