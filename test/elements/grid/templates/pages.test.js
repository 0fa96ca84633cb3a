import { expect, fixture, oneEvent, waitUntil } from '@open-wc/testing';
import { html } from 'lit';
import { devtools } from '../../../support/devtools.js';
import { mountGrid, people } from '../../../support/grid.js';
import { column, contentAt, shownAt, template } from './content.js';

describe('a grid with templates in a page', () => {
  it('draws and formats under a strict policy with Trusted Types', async () => {
    const answer = oneEvent(window, 'message');
    await fixture(html`<iframe src=${new URL('strict-page.html', import.meta.url)}></iframe>`);
    expect((await answer).data).to.eql({ result: ['<i> 2', '2 3', ' 7'], violations: ['style-src-elem'] });
  });

  it('takes a template that the parser is still reading', async () => {
    const frame = await fixture('<iframe></iframe>');
    const page = frame.contentDocument;
    const entry = new URL('/src/elements/grid/index.ts', location.href);
    page.open();
    page.write(
      `<!doctype html><script type="module" async src="${entry}"></script><qd-grid><qd-grid-column binding="name">`,
    );
    await waitUntil(() => frame.contentWindow.customElements.get('qd-grid'), 'defined', { timeout: 20_000 });
    const grid = page.querySelector('qd-grid');
    const errors = [];
    grid.addEventListener('qd-error', ({ detail }) => errors.push(detail.message));
    grid.itemsSource = frame.contentWindow.JSON.parse('[{ "name": "Mia" }]');
    for (const piece of [
      '<template slot="cell">',
      '<b>${upper(te',
      'xt)}</b>',
      '</template></qd-grid-column></qd-grid>',
    ]) {
      await grid.updateComplete;
      page.write(piece);
    }
    page.close();
    await waitUntil(() => shownAt(grid, 0, 0) === 'MIA');
    expect(errors).to.eql([]);
  });

  it('keeps its content when it is moved', async () => {
    const grid = await mountGrid({ itemsSource: people(3) }, { children: column('name', template('cell', '<input>')) });
    contentAt(grid, 1, 0).firstChild.value = 'kept';
    (await fixture('<div></div>')).append(grid);
    await grid.updateComplete;
    expect(contentAt(grid, 1, 0).firstChild.value).to.equal('kept');
  });

  it('can be collected while its view and its template live on', async () => {
    const { view } = await mountGrid({ itemsSource: people(3) });
    const cellTemplate = (await fixture(`<div>${template('cell', '${text}')}</div>`)).firstChild;
    const reference = await (async () => {
      const grid = Object.assign(document.createElement('qd-grid'), { itemsSource: view, columns: [{ cellTemplate }] });
      grid.addEventListener('qd-format-item', () => {});
      document.body.append(grid);
      await grid.updateComplete;
      grid.remove();
      return new WeakRef(grid);
    })();
    await waitUntil(async () => (await devtools('HeapProfiler.collectGarbage'), !reference.deref()), 'collected', {
      timeout: 10_000,
    });
  });
});
