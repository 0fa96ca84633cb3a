import { aTimeout, expect, waitUntil } from '@open-wc/testing';
import { resetMouse, sendMouse, setViewport } from '@web/test-runner-commands';
import { centre, click, frames, press, record } from '../../../support/grid.js';
import {
  boxOf,
  clickAt,
  expectInFullSight,
  hover,
  isShown,
  mount,
  panelOf,
  tap,
  touch,
  withTouch,
} from '../popup/support.js';
import { buttonOf, FILE_ITEMS, focusedText, isExpanded, mountMenu, walk } from './support.js';

const rightClick = async (at) => {
  await sendMouse({ type: 'click', button: 'right', position: Array.isArray(at) ? at : centre(at) });
  await frames(1);
};

const mountList = (attributes = 'selector="li"') =>
  mount(`<ul id="list" style="padding:40px"><li id="one" tabindex="0"><b id="bold">One</b></li><li id="two" tabindex="0">Two</li></ul>
    <qd-menu id="menu" label="Row" context-for="list" ${attributes}>${FILE_ITEMS}</qd-menu>`);

describe('<qd-menu> by pointer', () => {
  afterEach(async () => {
    await resetMouse();
    await setViewport({ width: 800, height: 600 });
  });

  it('is opened and closed by its button, and closed by a press elsewhere', async () => {
    const { menu } = await mountMenu();
    await click(buttonOf(menu));
    expect([isShown(menu), focusedText()]).to.eql([true, 'menu']);
    expect(await walk('ArrowUp')).to.eql(['Save as']);
    await click(buttonOf(menu));
    expect(isShown(menu)).to.equal(false);
    await click(buttonOf(menu));
    await clickAt(700, 500);
    expect(isShown(menu)).to.equal(false);
  });

  it('moves the focus with the mouse, and opens and closes submenus under it', async () => {
    const { menu, share, create, mail } = await mountMenu();
    const clicks = record(menu, 'qd-item-click');
    await click(buttonOf(menu));
    await hover(share);
    await waitUntil(() => isExpanded(share));
    expect(focusedText()).to.equal('Share');
    await hover([boxOf(create).left + 10, centre(create)[1]]);
    expect([focusedText(), isExpanded(share)]).to.eql(['New', false]);
    await click(share);
    await click(share);
    await click(mail);
    expect([clicks.map(({ value }) => value), menu.open]).to.eql([['Mail'], false]);
  });

  it('keeps a submenu while the pointer crosses other items toward it, but not once it rests there', async () => {
    const { menu, share, save, post } = await mountMenu();
    await click(buttonOf(menu));
    const from = [boxOf(share).left + 20, centre(share)[1]];
    const over = [boxOf(save).right - 10, centre(save)[1]];
    await hover(from);
    await waitUntil(() => isExpanded(share));
    // Read as the move arrives, since the grace may be over before the test hears back.
    let stateOnCrossing;
    save.addEventListener('pointermove', () => setTimeout(() => (stateOnCrossing ??= isExpanded(share))));
    await hover(over);
    await waitUntil(() => stateOnCrossing !== undefined);
    expect(stateOnCrossing).to.equal(true);
    await waitUntil(() => !isExpanded(share) && focusedText() === 'Save');
    await hover(from);
    await waitUntil(() => isExpanded(share));
    await hover(post);
    await aTimeout(400);
    expect([isExpanded(share), focusedText()]).to.eql([true, 'Post']);
  });

  it('stays open under a click on a separator or a disabled item, and with keep-open on a checkbox', async () => {
    const { menu, print, wrap } = await mountMenu(
      'label="File" keep-open',
      `${FILE_ITEMS}<qd-menu-item id="wrap" type="checkbox">Wrap</qd-menu-item>`,
    );
    const seen = [];
    wrap.addEventListener('click', () => seen.push(wrap.checked));
    await click(buttonOf(menu));
    for (const element of [menu.querySelector('hr'), print, wrap, wrap]) await click(element);
    expect([menu.open, seen]).to.eql([true, [true, false]]);
  });

  it('takes a button of your own, which does not submit its form', async () => {
    const { root, form, menu, own } = await mount(`<form id="form">
      <qd-menu id="menu"><button id="own" slot="trigger">More</button>${FILE_ITEMS}</qd-menu></form>`);
    let submits = 0;
    form.addEventListener('submit', (event) => (event.preventDefault(), submits++));
    expect([buttonOf(menu), own.ariaHasPopup, own.ariaExpanded]).to.eql([null, 'menu', 'false']);
    await click(own);
    expect([own.ariaExpanded, panelOf(menu).ariaLabel, submits]).to.eql(['true', 'More', 0]);
    expect(boxOf(panelOf(menu)).top).to.be.closeTo(boxOf(own).bottom + 4, 1);
    await expect(root).to.be.accessible();
    expect(await walk('Escape', 'ArrowDown', 'Escape')).to.eql(['button', 'New', 'button']);
    root.append(own);
    await waitUntil(() => !own.hasAttribute('aria-haspopup'));
  });

  describe('as a context menu', () => {
    it('opens at a right click, and tells which element it is about', async () => {
      const { menu, bold, two, save } = await mountList();
      const [openings, clicks] = [record(menu, 'qd-opening'), record(menu, 'qd-item-click')];
      expect(buttonOf(menu)).to.equal(null);
      await rightClick(bold);
      expect(boxOf(panelOf(menu))).to.include({ left: centre(bold)[0], top: centre(bold)[1] + 2 });
      await rightClick(two);
      expect(boxOf(panelOf(menu)).left).to.equal(centre(two)[0]);
      await click(save);
      expect(openings.map(({ target }) => target.id)).to.eql(['one', 'two']);
      expect([clicks[0].target.id, menu.contextTarget.id, document.activeElement.id]).to.eql(['two', 'two', 'two']);
    });

    it("leaves the browser's own menu where nothing matches or the opening is cancelled", async () => {
      const { menu, list, one } = await mountList();
      const asks = (element) =>
        element.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true }));
      menu.addEventListener('qd-opening', (event) => event.preventDefault(), { once: true });
      expect([asks(list), asks(one), menu.open, asks(one), menu.open]).to.eql([true, true, false, false, true]);
    });

    for (const key of ['ContextMenu', 'Shift+F10']) {
      it(`opens at the focused element by ${key}, and gives the focus back`, async () => {
        const { menu, two } = await mountList();
        two.focus();
        expect(await walk(key)).to.eql(['New']);
        expect(boxOf(panelOf(menu)).top).to.be.closeTo(boxOf(two).bottom + 4, 1);
        await press('Escape');
        expect([document.activeElement.id, menu.contextTarget.id]).to.eql(['two', 'two']);
      });
    }

    it('shows the items that a listener fits to the target', async () => {
      const { menu, one, create } = await mountList();
      menu.addEventListener('qd-opening', () => (create.hidden = true));
      one.focus();
      expect(await walk('Shift+F10')).to.eql(['Print']);
    });

    it('is in full sight, with its submenu, in every corner of 360 px', async () => {
      await setViewport({ width: 360, height: 320 });
      const { root, menu, share } = await mountList();
      for (const dir of ['ltr', 'rtl']) {
        root.dir = dir;
        for (const [x, y] of [
          [0, 0],
          [360, 0],
          [0, 320],
          [180, 160],
          [999, 999],
        ]) {
          menu.show({ x, y });
          await menu.updateComplete;
          expectInFullSight(panelOf(menu));
          await click(share);
          expectInFullSight(panelOf(share));
        }
      }
    });
  });

  describe('under a finger', () => {
    withTouch();

    it('opens, folds and chooses by taps at 360 px, with the parent item left uncovered', async () => {
      await setViewport({ width: 360, height: 640 });
      const { menu, share, mail } = await mountMenu();
      const clicks = record(menu, 'qd-item-click');
      menu.style.marginLeft = '50px';
      await tap(buttonOf(menu));
      await waitUntil(() => menu.open);
      for (const expected of [true, false, true]) {
        await tap(share);
        await waitUntil(() => isExpanded(share) === expected);
      }
      expect(boxOf(panelOf(share)).top).to.be.at.least(boxOf(share).bottom);
      await tap(mail);
      await waitUntil(() => !menu.open);
      expect(clicks.map(({ value }) => value)).to.eql(['Mail']);
    });

    it('opens as a context menu on a long press, once, and not on a swipe', async () => {
      const { menu, one } = await mountList();
      const [openings, clicks] = [record(menu, 'qd-opening'), record(menu, 'qd-item-click')];
      const [x, y] = centre(one);
      await Promise.all([touch('touchStart', [x, y]), touch('touchMove', [x + 60, y])]);
      await aTimeout(700);
      await touch('touchEnd');
      expect(menu.open).to.equal(false);
      await touch('touchStart', [x, y]);
      await waitUntil(() => menu.open, 'held', { timeout: 5000 });
      await aTimeout(600);
      await touch('touchEnd');
      await frames(4);
      expect([menu.open, openings.map(({ target }) => target.id), clicks]).to.eql([true, ['one'], []]);
    });
  });
});
