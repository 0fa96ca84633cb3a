import { aTimeout, expect, waitUntil } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import 'quadrille-ui/input/popup';
import 'quadrille-ui/input/text';
import { click, frames, press, warningsDuring } from '../../../support/grid.js';
import { accessible, clickAt, isShown, mount, pageListenerCount, panelOf, recordOpening } from './support.js';

const focusedId = () => document.activeElement.id;
const page = (attributes = '', inside = '<input id="first" aria-label="A"><button id="last">B</button>') =>
  mount(`<button id="anchor">Share</button><button id="next">Next</button>
    <qd-popup id="popup" anchor="anchor" ${attributes}>${inside}</qd-popup>`);

describe('<qd-popup>', () => {
  afterEach(() => resetMouse());

  it('is opened and closed by its anchor, which tells screen readers so', async () => {
    const { root, anchor, popup } = await page();
    const events = recordOpening(popup);
    expect([anchor.ariaHasPopup, anchor.ariaExpanded, isShown(popup)]).to.eql(['dialog', 'false', false]);
    await click(anchor);
    expect([anchor.ariaExpanded, isShown(popup), popup.hasAttribute('open')]).to.eql(['true', true, true]);
    expect(focusedId()).to.equal('first');
    expect((await accessible('dialog'))[0].name).to.equal('Share');
    await expect(root).to.be.accessible();
    await click(anchor);
    expect([anchor.ariaExpanded, isShown(popup), popup.open]).to.eql(['false', false, false]);
    expect(events).to.eql(['opening:trigger', 'opened:trigger', 'closing:trigger', 'closed:trigger']);
  });

  it('does not submit the form that its anchor stands in', async () => {
    const { form, anchor, popup } = await mount(`<form id="form"><button id="anchor">Help</button></form>
      <qd-popup id="popup" anchor="anchor">Text</qd-popup>`);
    let count = 0;
    form.addEventListener('submit', (event) => (event.preventDefault(), count++));
    await click(anchor);
    expect([popup.open, count]).to.eql([true, 0]);
  });

  it('closes on Escape, on a press elsewhere and when Tab leaves it, and gives the focus back', async () => {
    const { anchor, popup } = await page();
    const events = recordOpening(popup);
    anchor.focus();
    await press('Enter', 'Escape');
    expect(focusedId()).to.equal('anchor');
    await press('Enter');
    await clickAt(700, 500);
    anchor.focus();
    await press('Enter', 'Tab', 'Tab');
    await waitUntil(() => !popup.open);
    expect(focusedId()).to.equal('next');
    expect(events.filter((event) => event.startsWith('closed'))).to.eql([
      'closed:escape',
      'closed:outside',
      'closed:blur',
    ]);
  });

  it('closes on a press in a frame', async () => {
    const { root, anchor, popup } = await page();
    root.insertAdjacentHTML('beforeend', '<iframe style="position:fixed;right:0;bottom:0"></iframe>');
    await click(anchor);
    await click(root.querySelector('iframe'));
    await waitUntil(() => !popup.open);
  });

  it('honours autofocus, also on a custom control, and can leave the focus alone', async () => {
    const { anchor, popup } = await page('', '<button>A</button><qd-input-text id="name" autofocus></qd-input-text>');
    await click(anchor);
    expect(focusedId()).to.equal('name');
    popup.hide();
    popup.keepFocus = true;
    await click(anchor);
    expect([popup.open, focusedId()]).to.eql([true, 'anchor']);
  });

  it('gives the focus back although what held it was removed', async () => {
    const { anchor, first, popup } = await page();
    await click(anchor);
    first.remove();
    popup.hide();
    expect(focusedId()).to.equal('anchor');
  });

  it('stays as it is when an event is cancelled', async () => {
    const { anchor, popup } = await page();
    popup.addEventListener('qd-opening', (event) => event.preventDefault(), { once: true });
    await click(anchor);
    expect([popup.open, isShown(popup)]).to.eql([false, false]);
    await click(anchor);
    popup.addEventListener('qd-closing', (event) => event.preventDefault());
    await press('Escape');
    popup.hide('lost');
    expect([popup.open, isShown(popup), popup.returnValue]).to.eql([true, true, '']);
  });

  it('leaves closing to its trigger and to code with closedby="none"', async () => {
    const { anchor, popup } = await page('closedby="none"');
    await click(anchor);
    await press('Escape');
    await clickAt(700, 500);
    expect(isShown(popup)).to.equal(true);
    await click(anchor);
    expect(isShown(popup)).to.equal(false);
  });

  it('opens by its attribute, and takes an anchor that is an element, comes late or is replaced', async () => {
    const { root, popup } = await mount('<qd-popup id="popup" anchor="late" open>Text</qd-popup>');
    expect(isShown(popup)).to.equal(true);
    popup.open = false;
    for (let round = 0; round < 2; round++) {
      root.querySelector('button')?.remove();
      root.insertAdjacentHTML('afterbegin', '<button id="late">Late</button>');
      await frames(1);
      await click(root.firstElementChild);
      expect(popup.open).to.equal(true);
      popup.hide();
    }
    const other = root.appendChild(document.createElement('button'));
    popup.anchor = other;
    await popup.updateComplete;
    expect([other.ariaHasPopup, root.firstElementChild.ariaHasPopup]).to.eql(['dialog', null]);
  });

  it('warns of an anchor that names nothing', async () => {
    const warnings = await warningsDuring(async () => {
      await mount('<qd-popup anchor="nowhere"></qd-popup>');
      await aTimeout(1100);
    });
    expect(warnings).to.eql(['<qd-popup>: anchor="nowhere" is not the id of an element.']);
  });

  it('closes when its anchor goes', async () => {
    const { anchor, popup } = await page();
    await click(anchor);
    anchor.hidden = true;
    await waitUntil(() => !popup.open);
    anchor.hidden = false;
    await click(anchor);
    anchor.remove();
    await waitUntil(() => !popup.open);
  });

  for (const attributes of ['', 'modal']) {
    it(`leaves nothing behind when moved or removed while open${attributes && ' and modal'}`, async () => {
      const { root, anchor, popup } = await page(attributes);
      const listeners = await pageListenerCount();
      await click(anchor);
      root.prepend(popup);
      await popup.updateComplete;
      expect([popup.open, isShown(popup), focusedId()]).to.eql([false, false, 'anchor']);
      await click(anchor);
      expect(isShown(popup)).to.equal(true);
      popup.remove();
      await frames();
      expect(anchor.getAttributeNames()).to.eql(['id']);
      expect(focusedId()).to.equal('anchor');
      expect(await pageListenerCount()).to.equal(listeners);
    });
  }

  describe('among others', () => {
    const nest = () =>
      mount(`<dialog id="dialog"><button id="a">A</button>
        <qd-popup id="outer" anchor="a"><p id="text">Text</p><button id="b">B</button></qd-popup>
        <qd-popup id="inner" anchor="b"><button id="c">C</button></qd-popup></dialog>`);

    it('closes one at a time on Escape, innermost first', async () => {
      const { dialog, outer, inner } = await nest();
      dialog.showModal();
      await press('Enter', 'Enter');
      const states = [];
      for (let step = 0; step < 3; step++) {
        states.push([inner.open, outer.open, dialog.open, focusedId()]);
        await press('Escape');
      }
      expect(states).to.eql([
        [true, true, true, 'c'],
        [false, true, true, 'b'],
        [false, false, true, 'a'],
      ]);
      expect(dialog.open).to.equal(false);
    });

    it('stays under a press in one that it opened, and takes that with it when it closes', async () => {
      const { dialog, outer, inner, text, b, c } = await nest();
      dialog.showModal();
      await press('Enter', 'Enter');
      await click(c);
      expect([outer.open, inner.open]).to.eql([true, true]);
      await click(text);
      expect([outer.open, inner.open]).to.eql([true, false]);
      await click(b);
      outer.hide();
      expect([inner.open, isShown(inner), focusedId()]).to.eql([false, false, 'a']);
    });

    it("leaves Escape to a dialog of the page's that opens over it", async () => {
      const { root, anchor, popup } = await page();
      root.insertAdjacentHTML('beforeend', '<dialog><button>Yes</button></dialog>');
      await click(anchor);
      root.lastElementChild.showModal();
      await click(root.lastElementChild.firstChild);
      await press('Escape');
      expect([root.lastElementChild.open, popup.open]).to.eql([false, true]);
    });
  });

  describe('when modal', () => {
    const confirm = (attributes = '') =>
      mount(`<button id="opener">Delete</button><button id="behind">Other</button>
        <qd-popup id="popup" trigger="opener" modal ${attributes}><h2>Delete it?</h2>
          <form id="form" method="dialog"><button id="no" value="no">No</button><button id="yes" value="yes">Yes</button></form>
        </qd-popup>`);

    it('makes the page inert, is named by its heading, and ignores the backdrop', async () => {
      const { root, opener, behind, popup } = await confirm();
      await click(opener);
      expect(panelOf(popup).matches(':modal')).to.equal(true);
      behind.focus();
      expect(focusedId()).to.equal('no');
      expect((await accessible('dialog'))[0].name).to.equal('Delete it?');
      await expect(root).to.be.accessible();
      await click(behind);
      expect(popup.open).to.equal(true);
      await press('Escape');
      expect([popup.open, focusedId()]).to.eql([false, 'opener']);
    });

    it('closes from the backdrop with closedby="any", and the page gets no click', async () => {
      const { opener, behind, popup } = await confirm('closedby="any"');
      let count = 0;
      behind.addEventListener('click', () => count++);
      await click(opener);
      await click(behind);
      expect([popup.open, count, focusedId()]).to.eql([false, 0, 'opener']);
    });

    it('withstands Escape again and again with closedby="none"', async () => {
      const { opener, popup } = await confirm('closedby="none"');
      await click(opener);
      await press('Escape', 'Escape', 'Escape');
      expect(isShown(popup)).to.equal(true);
    });

    it('returns the value of the button that submits a dialog form, unless that is cancelled', async () => {
      const { opener, yes, popup } = await confirm();
      const returned = [];
      popup.addEventListener('qd-closed', () => returned.push(popup.returnValue));
      await click(opener);
      document.addEventListener('submit', (event) => event.preventDefault(), { once: true });
      await click(yes);
      expect(popup.open).to.equal(true);
      await click(yes);
      await press('Enter', 'Escape', 'Enter');
      popup.hide('later');
      expect(returned).to.eql(['yes', '', 'later']);
    });

    it('closes only itself by a form, inside a native dialog', async () => {
      const { root, opener, yes, popup } = await confirm();
      const dialog = document.createElement('dialog');
      dialog.append(...root.childNodes);
      root.appendChild(dialog).showModal();
      await click(opener);
      await click(yes);
      expect([popup.open, dialog.open]).to.eql([false, true]);
    });

    it('frees the page when what holds it is hidden', async () => {
      const { root, opener, popup } = await confirm();
      await click(opener);
      root.hidden = true;
      await waitUntil(() => !isShown(popup) && !popup.open);
    });
  });
});
