import { aTimeout, expect, fixture, html, oneEvent } from '@open-wc/testing';
import { emulateMedia, resetMouse, sendKeys, setViewport } from '@web/test-runner-commands';
import { CollectionView } from 'quadrille-ui/data';
import 'quadrille-ui/input';
import 'quadrille-ui/tree';
import { devtools } from '../../support/devtools.js';
import { everyControl, exercise, records } from '../../support/every-control.js';
import { frames, press } from '../../support/grid.js';

/** The same entries, as people of each locale type them. */
const TYPED = {
  'en-US': ['1,234.5', '12.5', '3/4/2025', '2:30 PM', '3/4/2025 2:30 PM', '3/4/2025 - 3/15/2025', '12345'],
  'de-DE': ['1.234,5', '12,5', '4.3.2025', '14:30', '4.3.2025 14:30', '4.3.2025 - 15.3.2025', '12345'],
  'fr-FR': ['1 234,5', '12,5', '04/03/2025', '14:30', '04/03/2025 14:30', '04/03/2025 - 15/03/2025', '12345'],
  'ar-EG': ['١٬٢٣٤٫٥', '١٢٫٥', '٤/٣/٢٠٢٥', '٢:٣٠ م', '٤/٣/٢٠٢٥ ٢:٣٠ م', '٤/٣/٢٠٢٥ - ١٥/٣/٢٠٢٥', '١٢٣٤٥'],
};

describe('the inputs together', () => {
  afterEach(() => resetMouse());

  for (const [lang, texts] of Object.entries(TYPED)) {
    it(`post what is typed in ${lang} as native inputs do`, async () => {
      const form = await fixture(`<form lang="${lang}" dir="${lang === 'ar-EG' ? 'rtl' : 'ltr'}">
        <qd-input-number name="amount" format="n2"></qd-input-number><qd-input-number name="share" format="p1"></qd-input-number>
        <qd-input-date name="date"></qd-input-date><qd-input-time name="time"></qd-input-time>
        <qd-input-date-time name="moment"></qd-input-date-time><qd-input-date-range name="range"></qd-input-date-range>
        <qd-input-mask name="code" mask="000-00"></qd-input-mask><button>Save</button></form>`);
      let posted;
      form.addEventListener('submit', (event) => {
        event.preventDefault();
        posted = Object.fromEntries(new FormData(form));
      });
      form.firstElementChild.focus();
      for (const text of texts) {
        await sendKeys({ type: text });
        await press('Tab');
      }
      await press('Enter');
      expect(posted).to.deep.equal({
        amount: '1234.5',
        share: '0.125',
        date: '2025-03-04',
        time: '14:30',
        moment: '2025-03-04T14:30',
        range: '2025-03-04/2025-03-15',
        code: '123-45',
      });
    });
  }

  it('work under a strict policy with Trusted Types, and keep markup as text', async () => {
    const answer = oneEvent(window, 'message');
    await fixture(html`<iframe width="780" height="580" src=${new URL('strict-page.html', import.meta.url)}></iframe>`);
    const { opened, parsed, violations } = (await answer).data;
    expect([opened.length, parsed, violations]).to.deep.equal([11, [], ['style-src-elem']]);
  });

  it('fit a window of 360 pixels, open or closed', async () => {
    await setViewport({ width: 360, height: 640 });
    try {
      const form = await fixture(`<form>${everyControl}</form>`);
      const { clientWidth } = document.documentElement;
      await exercise(form, records(), async (element) => {
        await frames();
        const { left, right } = element.shadowRoot.querySelector(':popover-open').getBoundingClientRect();
        expect(left >= 0 && right <= innerWidth, element.localName).to.equal(true);
      });
      expect(document.documentElement.scrollWidth).to.be.at.most(clientWidth);
    } finally {
      await setViewport({ width: 800, height: 600 });
    }
  });

  it('pass axe in the dark', async () => {
    await emulateMedia({ colorScheme: 'dark' });
    try {
      const form = await fixture(
        `<form style="color-scheme: dark; background: Canvas; color: CanvasText">${everyControl}</form>`,
      );
      await exercise(form, records(), (element) => expect(element).to.be.accessible());
      await expect(form).to.be.accessible();
    } finally {
      await emulateMedia({ colorScheme: 'light' });
    }
  });

  it('leave nothing behind on a view that lives on', async () => {
    const view = new CollectionView(records());
    const page = await fixture('<div></div>');
    const remains = [];
    async function useOnce() {
      const form = document.createElement('form');
      page.append(form);
      form.innerHTML = everyControl;
      for (const element of await exercise(form, view)) remains.push(new WeakRef(element));
      form.remove();
    }
    for (let round = 0; round < 3; round++) await useOnce();
    // The browser itself holds on to what last had the focus or a selection.
    page.appendChild(document.createElement('input')).focus();
    await press('a');
    for (let round = 0; round < 3; round++) {
      await frames();
      await aTimeout(400);
      await devtools('HeapProfiler.collectGarbage');
    }
    expect(remains.flatMap((reference) => reference.deref()?.localName ?? [])).to.deep.equal([]);
    expect(view.itemCount).to.equal(2);
  });
});
