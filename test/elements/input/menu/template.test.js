import { expect } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { click, frames, press, record } from '../../../support/grid.js';
import { accessible } from '../popup/support.js';
import { mountMenu, walk } from './support.js';

const ITEMS = `<qd-menu-item id="one" value="1" data-note="a">One</qd-menu-item><hr>
  <qd-menu-item>More<qd-menu-item value="2" data-note="b">Two</qd-menu-item></qd-menu-item>`;

const drawn = (menu) => [...menu.querySelectorAll('u')].filter((u) => u.checkVisibility());
const shown = (menu) => drawn(menu).map((u) => u.textContent);

describe("a <qd-menu>'s template for its children", () => {
  afterEach(() => resetMouse());

  it('draws each label, in submenus too, and leaves texts and values as they are', async () => {
    const template = '<template slot="item"><u>${text}:${item.dataset.note}:${selected}</u></template>';
    const { root, menu, one } = await mountMenu('label="Size" value="1"', template + ITEMS);
    const clicks = record(menu, 'qd-item-click');
    menu.focus();
    expect(await walk('Enter', 'm', 'ArrowRight')).to.eql(['One', 'More', 'Two']);
    expect(shown(menu)).to.eql(['One:a:true', 'More::false', 'Two:b:false']);
    expect((await accessible('menuitemradio')).map(({ name }) => name)).to.eql(['One:a:true', 'Two:b:false']);
    await expect(root).to.be.accessible();
    one.textContent = 'Uno';
    await frames();
    expect(shown(menu)[0]).to.equal('Uno:a:true');
    await click(drawn(menu)[2]);
    expect([menu.value, menu.open, clicks.length]).to.eql(['2', false, 1]);
  });

  it('comes to rest when it makes fresh nodes or throws, and can be taken away', async () => {
    const { menu } = await mountMenu('label="Size"', ITEMS);
    const errors = record(menu, 'qd-error');
    let calls = 0;
    menu.itemTemplate = ({ text }) => {
      if (++calls > 200 || text === 'More') throw new Error('No');
      return Object.assign(document.createElement('u'), { textContent: `${text}!` });
    };
    menu.focus();
    await press('Enter');
    await frames();
    expect([shown(menu), errors.length, calls < 50]).to.eql([['One!'], 1, true]);
    menu.itemTemplate = null;
    await menu.updateComplete;
    expect([shown(menu), (await accessible('menuitem')).map(({ name }) => name).sort()]).to.eql([[], ['More', 'One']]);
  });
});
