import { expect, waitUntil } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { html, render } from 'lit';
import { CollectionView } from 'quadrille-ui/data';
import 'quadrille-ui/data-element';
import { click, frames, part, press, record, warningsDuring, wheel } from '../../../support/grid.js';
import { boxOf, expectInFullSight, isShown, mount, pageListenerCount, panelOf } from '../popup/support.js';
import { buttonOf, drawnItem, drawnItems, focusedText, isExpanded, mountMenu, rowOf, walk } from './support.js';

async function withData(itemsSource, attributes = '', children = '') {
  const mounted = await mountMenu(`label="Data" ${attributes}`, children);
  mounted.menu.itemsSource = itemsSource;
  await mounted.menu.updateComplete;
  mounted.menu.focus();
  return mounted;
}
const drawnTexts = (menu) => drawnItems(menu).map(({ text }) => text);

describe('the items of a <qd-menu>', () => {
  afterEach(async () => {
    await resetMouse();
    history.replaceState(null, '', location.pathname + location.search);
  });

  describe('as children', () => {
    it('may come, go and change while it is open', async () => {
      const { menu, create, print, share, save, mail } = await mountMenu();
      menu.focus();
      await press('Enter', 'ArrowDown');
      create.remove();
      save.firstChild.data = 'Keep';
      await frames(1);
      expect(await walk('Shift', 'k', 'Home')).to.eql(['Print', 'Keep', 'Print']);
      print.remove();
      await frames(1);
      expect(focusedText()).to.equal('Share');
      await press('ArrowRight');
      mail.insertAdjacentHTML('afterend', '<qd-menu-item>Fax</qd-menu-item>');
      await frames(1);
      expect(await walk('ArrowDown')).to.eql(['Fax']);
      share.replaceChildren('Share');
      await frames(1);
      expect([focusedText(), rowOf(share).ariaHasPopup, isShown(share)]).to.eql(['Share', null, false]);
    });

    it('may arrive through slots, in the menu and in a submenu', async () => {
      const { host } = await mount('<div id="host"><qd-menu-item>Outer</qd-menu-item></div>');
      const markup = html`<qd-menu label="Wrapped"
        ><slot></slot><qd-menu-item>More<slot name="more"></slot></qd-menu-item
      ></qd-menu>`;
      render(markup, host.attachShadow({ mode: 'open' }));
      const menu = host.shadowRoot.querySelector('qd-menu');
      const clicks = record(menu, 'qd-item-click');
      menu.focus();
      expect(await walk('Enter', 'ArrowDown')).to.eql(['Outer', 'More']);
      host.insertAdjacentHTML('beforeend', '<qd-menu-item slot="more">Deep</qd-menu-item>');
      await frames(1);
      expect(await walk('ArrowRight', 'Enter')).to.eql(['Deep', 'button']);
      expect(clicks.map(({ value }) => value)).to.eql(['Deep']);
    });

    it('can be clicked by code while the menu is closed', async () => {
      const { menu, team, print } = await mountMenu();
      const clicks = record(menu, 'qd-item-click');
      team.type = 'checkbox';
      team.click();
      print.click();
      expect([clicks.map(({ value }) => value), team.checked]).to.eql([['Team'], true]);
    });

    it('follow their links by key and by mouse, unless that is cancelled', async () => {
      const { menu, b } = await mountMenu(
        'label="Go"',
        '<qd-menu-item href="#a">A</qd-menu-item><qd-menu-item id="b" href="#b">B</qd-menu-item>',
      );
      menu.focus();
      await press('Enter', 'Enter');
      expect(location.hash).to.equal('#a');
      menu.addEventListener('qd-item-click', (event) => event.preventDefault(), { once: true });
      for (const hash of ['#a', '#b']) {
        await click(buttonOf(menu));
        await click(b);
        expect([location.hash, menu.open]).to.eql([hash, false]);
      }
    });

    it('leave nothing behind when the menu is removed with a submenu open, and work after a move', async () => {
      const listeners = await pageListenerCount();
      const { root, menu, share } = await mountMenu();
      menu.focus();
      await press('Enter', 's', 'ArrowRight');
      menu.remove();
      await frames();
      expect([menu.open, isExpanded(share), await pageListenerCount()]).to.eql([false, false, listeners]);
      root.append(menu);
      menu.focus();
      expect(await walk('Enter', 'ArrowDown', 'ArrowDown', 'ArrowRight')).to.eql(['New', 'Print', 'Share', 'Mail']);
    });
  });

  describe('as data', () => {
    it('are texts, which stay text', async () => {
      const { menu } = await withData(['<b>One</b>', 2]);
      const clicks = record(menu, 'qd-item-click');
      await press('Enter');
      expect(drawnItems(menu).map((item) => rowOf(item).textContent.trim())).to.eql(['<b>One</b>', '2']);
      await press('ArrowDown', 'Enter');
      expect(clicks).to.eql([{ item: 2, value: 2, checked: false, target: null }]);
    });

    it('are plain objects, with all that a child can be', async () => {
      const items = [
        { label: 'Cut', value: 'cut', shortcut: 'Ctrl+X', icon: '✂' },
        { type: 'separator' },
        { label: 'Wrap', type: 'checkbox' },
        {
          label: 'Size',
          children: [
            { label: 'S', type: 'radio', checked: true },
            { label: 'L', type: 'radio' },
          ],
        },
        { label: 'Help', href: '#help' },
      ];
      const { root, menu } = await withData(items);
      expect(await walk('Enter', 'ArrowDown', 'Space', 'ArrowDown', 'ArrowRight', 'ArrowDown', 'Space')).to.eql([
        'Cut',
        'Wrap',
        'Wrap',
        'Size',
        'S',
        'L',
        'L',
      ]);
      expect([items[2].checked, ...items[3].children.map(({ checked }) => checked)]).to.eql([true, false, true]);
      expect(['Wrap', 'S', 'L'].map((text) => rowOf(drawnItem(menu, text)).ariaChecked)).to.eql([
        'true',
        'false',
        'true',
      ]);
      await expect(root).to.be.accessible();
      await press('ArrowLeft');
      await click(drawnItem(menu, 'Help'));
      expect(location.hash).to.equal('#help');
      await waitUntil(() => !menu.shadowRoot.querySelector('qd-menu-item'));
    });

    it('are records read by paths, whose other fields mean nothing', async () => {
      const town = { id: 3, names: { en: 'Bergen' } };
      const items = [
        { id: 1, names: { en: 'Norway' }, towns: [town] },
        { id: 2, names: { en: 'Chad' }, shut: true, type: 'separator', children: ['x'] },
      ];
      const paths =
        'display-member-path="names.en" selected-value-path="id" child-items-path="towns" disabled-member-path="shut"';
      const { menu } = await withData(items, paths);
      const clicks = record(menu, 'qd-item-click');
      expect(await walk('ArrowUp', 'Enter', 'ArrowRight', 'Home', 'Enter')).to.eql([
        'Chad',
        'Chad',
        'Chad',
        'Norway',
        'Bergen',
      ]);
      await press('Enter');
      expect([clicks.length, clicks[0].item === town, clicks[0].value]).to.eql([1, true, 3]);
    });

    it('drop a javascript: link, and report a tick that cannot be written', async () => {
      const { menu } = await withData([
        { label: 'A', href: ' javascript:void 0' },
        Object.freeze({ label: 'B', type: 'checkbox' }),
      ]);
      const errors = record(menu, 'qd-error');
      const warnings = await warningsDuring(() => press('Enter', 'ArrowDown', 'Space'));
      expect([rowOf(drawnItem(menu, 'A')).hasAttribute('href'), warnings.length]).to.eql([false, 1]);
      expect(errors.map(({ message }) => message)).to.eql(['"checked" of the item "B" cannot be written.']);
    });

    it('follow a view, keeping the focus with its record', async () => {
      const view = new CollectionView(['Cy', 'Al', 'Bo'].map((name) => ({ name })));
      const { menu } = await withData(view, 'display-member-path="name"');
      await press('Enter');
      view.sortDescriptions = [{ binding: 'name' }];
      await menu.updateComplete;
      expect([drawnTexts(menu), focusedText()]).to.eql([['Al', 'Bo', 'Cy'], 'Cy']);
      view.filter = () => false;
      await menu.updateComplete;
      expect([part(menu, 'status').textContent.trim(), focusedText()]).to.eql(['No items', 'menu']);
      await expect(menu).to.be.accessible();
      void view.load(() => Promise.reject(new Error('The server is down.')));
      await menu.updateComplete;
      expect(part(menu, 'status').textContent.trim()).to.equal('The server is down.');
    });

    it('come from an enclosing <qd-data>, unless there are children', async () => {
      const { a, b } = await mount(`<qd-data><script type="text/csv">city,n\nOslo,1\nLima,2</script>
        <qd-menu id="a" label="A" display-member-path="city"></qd-menu>
        <qd-menu id="b" label="B"><qd-menu-item>Own</qd-menu-item></qd-menu></qd-data>`);
      a.focus();
      expect(await walk('ArrowUp', 'Tab', 'Enter')).to.eql(['Lima', 'button', 'Own']);
      expect(drawnItems(b)).to.eql([]);
    });

    it("are drawn by a template, in submenus too, in the page's own tree", async () => {
      const template = '<template slot="item"><i>${index}:${text}:${item.n}</i></template>';
      const { menu } = await withData([{ label: 'A', n: 7, children: [{ label: 'B', n: 8 }] }], '', template);
      const shown = () => [...menu.querySelectorAll('i')].filter((i) => i.checkVisibility()).map((i) => i.textContent);
      await press('Enter', 'ArrowRight');
      expect(shown()).to.have.members(['0:A:7', '0:B:8']);
      menu.itemTemplate = ({ value }) => html`<i>${value}!</i>`;
      await menu.updateComplete;
      expect(shown()).to.have.members(['A!', 'B!']);
      await click([...menu.querySelectorAll('i')].find((i) => i.textContent === 'B!'));
      await waitUntil(() => !menu.open && !menu.querySelector('i'));
    });

    it('are drawn only where in sight, out of 100,000', async () => {
      const many = Array.from({ length: 100_000 }, (_, index) => (index === 70_000 ? 'Zebra' : `Item ${index}`));
      const { root, menu } = await withData([{ label: 'Nested', children: many }, ...many]);
      const expectSeen = (text) => {
        const [row, panel] = [boxOf(drawnItem(menu, text)), boxOf(panelOf(menu))];
        expect([focusedText(), row.top >= panel.top, row.bottom <= panel.bottom]).to.eql([text, true, true]);
      };
      await press('ArrowUp');
      expectSeen('Item 99999');
      expectInFullSight(panelOf(menu));
      await press('z');
      expectSeen('Zebra');
      expect(rowOf(drawnItem(menu, 'Zebra'))).to.include({ ariaPosInSet: '70002', ariaSetSize: '100001' });
      await expect(root).to.be.accessible();
      await wheel(panelOf(menu), 3000);
      await waitUntil(() => !drawnItem(menu, 'Item 70001'));
      expect(drawnItems(menu).length).to.be.below(40);
      expect(await walk('Home', 'ArrowRight', 'End', 'ArrowLeft')).to.eql(['Nested', 'Item 0', 'Item 99999', 'Nested']);
    });

    it('are warned of where the path to their text leads nowhere', async () => {
      const warnings = await warningsDuring(async () => {
        await withData([{ name: 'A' }]);
        await withData([{ name: 'A' }], 'display-member-path="nmae"');
      });
      expect(warnings).to.eql(['<qd-menu>: display-member-path="nmae" is not a field of the items.']);
    });
  });
});
