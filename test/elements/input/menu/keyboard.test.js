import { aTimeout, expect } from '@open-wc/testing';
import { press, record } from '../../../support/grid.js';
import { accessible, boxOf, isShown, panelOf, recordOpening } from '../popup/support.js';
import { buttonOf, focusedText, isExpanded, mountMenu, rowOf, walk } from './support.js';

describe('<qd-menu> by keyboard', () => {
  it('opens by every key of a menu button and of a drop-down', async () => {
    const { menu } = await mountMenu();
    menu.focus();
    for (const key of ['Enter', 'Space', 'F4', 'Alt+ArrowUp', 'Alt+ArrowDown', 'ArrowDown', 'ArrowUp']) {
      expect(await walk(key), key).to.eql([key === 'ArrowUp' ? 'Save as' : 'New']);
      expect(buttonOf(menu).ariaExpanded).to.equal('true');
      expect(await walk('Escape')).to.eql(['button']);
      expect([isShown(menu), buttonOf(menu).ariaExpanded]).to.eql([false, 'false']);
    }
    expect(await walk('F4', 'F4', 'F4', 'Alt+ArrowUp')).to.eql(['New', 'button', 'New', 'button']);
  });

  it('goes round the items, disabled ones too, and past separators', async () => {
    const { menu } = await mountMenu();
    menu.focus();
    const keys = ['Enter', 'ArrowDown', 'ArrowDown', 'End', 'ArrowDown', 'ArrowUp', 'Home', 'PageDown', 'PageUp'];
    expect(await walk(...keys)).to.eql(['New', 'Print', 'Share', 'Save as', 'New', 'Save as', 'New', 'Save', 'New']);
  });

  it('finds items by their first letters, and by words with a space', async () => {
    const { menu } = await mountMenu();
    menu.focus();
    expect(await walk('Enter', 's', 's', 'Home')).to.eql(['New', 'Share', 'Save', 'New']);
    await press('s', 'a', 'v', 'e', 'Space', 'a');
    expect([menu.open, focusedText()]).to.eql([true, 'Save as']);
  });

  for (const [dir, inward, outward] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`enters and leaves submenus, ${dir}`, async () => {
      const { root, menu, share, mail } = await mountMenu();
      root.dir = dir;
      menu.focus();
      await press('Enter', 'ArrowDown', 'ArrowDown');
      expect(await walk(inward, 'ArrowDown', 'Enter')).to.eql(['Mail', 'Chat', 'Team']);
      expect(boxOf(mail).left > boxOf(share).left).to.equal(dir === 'ltr');
      expect(boxOf(mail).top).to.be.closeTo(boxOf(share).top, 1);
      await expect(root).to.be.accessible();
      expect(await walk('Escape', outward, outward)).to.eql(['Chat', 'Share', 'Share']);
      expect([menu.open, isExpanded(share)]).to.eql([true, false]);
    });
  }

  it('runs a command by Enter or Space, through its click listener too, with the focus given back', async () => {
    const { menu, create, team } = await mountMenu();
    const clicks = record(menu, 'qd-item-click');
    const events = recordOpening(menu);
    const heard = [];
    for (const item of [create, team]) item.addEventListener('click', () => heard.push(focusedText()));
    menu.focus();
    await press('Enter', 'Enter', 'Space', 's', 'ArrowRight', 'ArrowDown', 'Space', 'Space');
    expect(clicks.map(({ item, value }) => [item.id, value])).to.eql([
      ['create', 'new'],
      ['team', 'Team'],
    ]);
    expect([heard, menu.open, menu.value]).to.eql([['button', 'button'], false, null]);
    expect(events.slice(0, 4)).to.eql(['opening:trigger', 'opened:trigger', 'closing:choice', 'closed:choice']);
  });

  it('does nothing for a disabled item', async () => {
    const { menu, print } = await mountMenu();
    const clicks = record(menu, 'qd-item-click');
    print.addEventListener('click', () => clicks.push('own'));
    menu.focus();
    await press('Enter', 'ArrowDown', 'Enter', 'Space');
    expect([clicks, menu.open, rowOf(print).ariaDisabled]).to.eql([[], true, 'true']);
  });

  it('closes on Tab from any depth, and goes on from its button', async () => {
    const { menu } = await mountMenu();
    for (const [key, id] of [
      ['Tab', 'after'],
      ['Shift+Tab', 'before'],
    ]) {
      menu.focus();
      await press('Enter', 'ArrowDown', 'ArrowDown', 'ArrowRight', key);
      expect([menu.open, document.activeElement.id]).to.eql([false, id]);
    }
  });

  it('keeps its keys from what encloses it', async () => {
    const { root, menu } = await mountMenu();
    const dialog = document.createElement('dialog');
    dialog.append(menu);
    root.appendChild(dialog).showModal();
    const keys = [];
    dialog.addEventListener('keydown', ({ key }) => keys.push(key));
    await press('Enter', 'ArrowDown', 's', 'Escape');
    expect([keys, menu.open, dialog.open]).to.eql([[], false, true]);
  });

  it('ticks checkboxes and radio groups, staying open for Space', async () => {
    const { root, menu } = await mountMenu(
      'label="View"',
      `<qd-menu-item type="checkbox">Ruler</qd-menu-item><qd-menu-item type="heading">Size</qd-menu-item>
      <qd-menu-item type="radio" checked>Small</qd-menu-item><qd-menu-item type="radio">Large</qd-menu-item>
      <qd-menu-item type="separator"></qd-menu-item><qd-menu-item type="radio" checked>Dark</qd-menu-item>`,
    );
    const clicks = record(menu, 'qd-item-click');
    const ticked = () =>
      [...menu.children].filter((item) => rowOf(item)?.ariaChecked === 'true').map(({ text }) => text);
    menu.focus();
    await press('Enter', 'Space', 'ArrowDown', 'ArrowDown', 'Space');
    expect([menu.open, ticked()]).to.eql([true, ['Ruler', 'Large', 'Dark']]);
    expect((await accessible('menuitemradio')).map(({ name }) => name)).to.eql(['Small', 'Large', 'Dark']);
    await expect(root).to.be.accessible();
    await press('Home', 'Enter');
    expect([menu.open, ticked()]).to.eql([false, ['Large', 'Dark']]);
    expect(clicks.map(({ checked }) => checked)).to.eql([true, true, false]);
  });

  it('names the menu and its items, without icons, hints or submenus', async () => {
    const { menu, create } = await mountMenu();
    menu.show();
    await menu.updateComplete;
    expect((await accessible('menu'))[0].name).to.equal('File');
    expect((await accessible('menuitem')).map(({ name }) => name.trim())).to.eql([
      'New',
      'Print',
      'Share',
      'Save',
      'Save as',
    ]);
    expect(rowOf(create).ariaKeyShortcuts).to.equal('Control+N');
  });

  it('scrolls a long menu to the focus, and leaves the page where it is', async () => {
    const items = Array.from({ length: 80 }, (_, index) => `<qd-menu-item>Item ${index}</qd-menu-item>`);
    const { root, menu } = await mountMenu(undefined, items.join(''));
    root.style.height = '3000px';
    menu.focus();
    await press('ArrowUp');
    await aTimeout(0);
    const panel = boxOf(panelOf(menu));
    expect(panel.top).to.be.above(boxOf(buttonOf(menu)).bottom);
    expect(boxOf(menu.lastElementChild).bottom).to.be.within(panel.bottom - 8, panel.bottom);
    await press('Home');
    expect(boxOf(menu.firstElementChild).top).to.be.within(panel.top, panel.top + 8);
    expect(scrollY).to.equal(0);
  });
});
