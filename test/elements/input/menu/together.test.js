import { expect, waitUntil } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import 'quadrille-ui/input/popup';
import { click, frames, press } from '../../../support/grid.js';
import { accessible, boxOf, expectInFullSight, hover, mount, panelOf } from '../popup/support.js';
import { buttonOf, FILE_ITEMS, focusedText, isExpanded, mountMenu } from './support.js';

describe('a <qd-menu> among popups', () => {
  afterEach(() => resetMouse());

  it('opens a modal popup from an item, which gives the focus back to the button', async () => {
    const { menu, popup } = await mount(`<qd-menu id="menu" label="File">${FILE_ITEMS}</qd-menu>
      <qd-popup id="popup" trigger="create" modal label="New"><input id="name"></qd-popup>`);
    menu.focus();
    await press('Enter', 'Enter');
    expect([menu.open, popup.open, document.activeElement.id]).to.eql([false, true, 'name']);
    await press('Escape');
    expect([document.activeElement.id, focusedText()]).to.eql(['menu', 'button']);
  });

  it('is unclipped in a small, zoomed popup, which outlasts it', async () => {
    const { anchor, popup, menu, share, mail } = await mount(`<button id="anchor">Open</button>
      <qd-popup id="popup" anchor="anchor" style="zoom:1.5"><qd-menu id="menu" label="File">${FILE_ITEMS}</qd-menu></qd-popup>`);
    await click(anchor);
    await press('Enter', 's', 'ArrowRight');
    for (const owner of [menu, share]) expectInFullSight(panelOf(owner));
    expect(boxOf(panelOf(share)).left).to.be.closeTo(boxOf(share).right + 1, 1);
    await click(mail);
    await frames();
    expect([menu.open, popup.open]).to.eql([false, true]);
    await press('Enter', 's', 'ArrowRight');
    popup.hide();
    expect([menu.open, isExpanded(share), document.activeElement.id]).to.eql([false, false, 'anchor']);
  });

  it('is described by a tooltip, which keeps out of the way while it is open', async () => {
    const { before, menu, save, tip } = await mount(`<button id="before">Before</button>
      <qd-menu id="menu" label="File">${FILE_ITEMS}</qd-menu><qd-tooltip id="tip" for="menu" text="Commands" delay="0"></qd-tooltip>`);
    await frames();
    expect(await accessible('button')).to.deep.include({ name: 'File', description: 'Commands' });
    before.focus();
    await press('Tab');
    expect(tip.open).to.equal(true);
    await press('Enter');
    await hover(save);
    await frames(3);
    expect([menu.open, tip.open]).to.eql([true, false]);
  });

  it('closes when its button is scrolled out of sight, or it is disabled', async () => {
    const { root, menu } = await mountMenu('label="File" style="margin-bottom:900px"');
    root.style.cssText = 'height:100px;overflow:auto';
    root.querySelector('#before').remove();
    await click(buttonOf(menu));
    await frames(3);
    expect(menu.open).to.equal(true);
    root.scrollTop = 300;
    await waitUntil(() => !menu.open);
    root.scrollTop = 0;
    menu.open = true;
    await menu.updateComplete;
    menu.disabled = true;
    await menu.updateComplete;
    expect(panelOf(menu).matches(':popover-open')).to.equal(false);
  });
});
