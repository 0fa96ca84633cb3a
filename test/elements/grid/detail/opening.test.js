import { expect, fixture, oneEvent, waitUntil } from '@open-wc/testing';
import { emulateMedia } from '@web/test-runner-commands';
import { html } from 'lit';
import { CollectionView } from 'quadrille-ui/data';
import 'quadrille-ui/search';
import { devtools } from '../../../support/devtools.js';
import { click, frames, part, parts, people, record, rest, scrollTo, warningsDuring } from '../../../support/grid.js';
import { boxTexts, buyers, mountDetails, NESTED, outline, rowElement, settle, toggleAt } from './details.js';

describe('opening details', () => {
  it('opens and closes one by its toggle, with the content in the light DOM', async () => {
    const { grid } = await mountDetails();
    await click(toggleAt(grid, 1));
    expect([outline(grid, 4), boxTexts(grid), toggleAt(grid, 1).ariaExpanded]).to.eql(['0 1 +1 2', ['Ada 1'], 'true']);
    expect(rowElement(grid, 2).offsetHeight).to.equal(125);
    await expect(grid).to.be.accessible();
    await click(toggleAt(grid, 1));
    expect([outline(grid, 3), boxTexts(grid), toggleAt(grid, 1).ariaExpanded]).to.eql(['0 1 2', [], 'false']);
  });

  it('keeps many open, or one', async () => {
    const { grid, detail, items } = await mountDetails();
    for (const id of [2, 0]) detail.open(items[id]);
    expect([outline(grid, 5), detail.openItems]).to.eql(['0 +0 1 2 +2', [items[2], items[0]]]);
    detail.single = true;
    await detail.updateComplete;
    expect(outline(grid, 5)).to.equal('0 +0 1 2 3');
    await click(toggleAt(grid, 3));
    expect(outline(grid, 5)).to.equal('0 1 2 +2 3');
    expect(() => detail.openAll()).to.throw('single');
  });

  it('raises events that can cancel, and says what came of a call', async () => {
    const { grid, detail, items } = await mountDetails({}, { attributes: 'single' });
    const heard = [];
    let refused = 'opening 1';
    for (const name of ['opening', 'opened', 'closing', 'closed']) {
      grid.addEventListener(`qd-detail-${name}`, (event) => {
        heard.push(`${name} ${event.detail.item.id}`);
        if (heard.at(-1) === refused) event.preventDefault();
      });
    }
    expect([detail.open(items[0]), detail.open(items[0]), detail.open(items[1])]).to.eql([true, true, false]);
    expect(heard.splice(0)).to.eql(['opening 0', 'opened 0', 'opening 1']);
    refused = 'closing 0';
    expect([detail.close(items[0]), detail.toggle(items[1]), outline(grid, 4)]).to.eql([false, false, '0 +0 1 2']);
    refused = heard.length = 0;
    expect(detail.toggle(items[1])).to.equal(true);
    expect(heard).to.eql(['opening 1', 'closing 0', 'closed 0', 'opened 1']);
  });

  it('gives a detail only to the records that the rule names, and follows their edits', async () => {
    const items = buyers(3);
    items[1].lines = [];
    const { grid, detail } = await mountDetails({ itemsSource: items }, { attributes: 'has-detail="lines"' });
    expect([!!toggleAt(grid, 0), !!toggleAt(grid, 1), detail.open(items[1])]).to.eql([true, false, false]);
    detail.openAll();
    expect(outline(grid)).to.equal('0 +0 1 2 +2');
    grid.view.update([{ ...items[0], lines: [] }]);
    await grid.updateComplete;
    expect([outline(grid), detail.openItems]).to.eql(['0 1 2 +2', [items[2]]]);
    const errors = record(grid, 'qd-error');
    detail.hasDetail = ({ id }) => id === 1 || missing(); // eslint-disable-line no-undef
    await grid.updateComplete;
    expect([parts(grid, 'detail-toggle').length, errors.length]).to.eql([1, 1]);
  });

  it('follows its record through sorts, filters, fresh data, an absence and a new key', async () => {
    const { grid, detail, items } = await mountDetails({ itemsSource: people(4) });
    const after = async (change) => {
      change();
      await settle(grid);
      return outline(grid);
    };
    await after(() => detail.open(items[1]));
    const box = grid.querySelector('.box');
    expect(await after(() => (grid.view.sortDescriptions = [{ binding: 'id', descending: true }]))).to.equal(
      '3 2 1 +1 0',
    );
    const fresh = people(4).map((person) => ({ ...person, name: 'New' }));
    expect(await after(() => (grid.itemsSource = fresh))).to.equal('3 2 1 +1 0');
    expect([grid.querySelector('.box') === box, box.textContent]).to.eql([true, 'New']);
    expect(await after(() => (grid.view.filter = ({ id }) => id > 1))).to.equal('3 2');
    expect([boxTexts(grid), detail.open(fresh[0])]).to.eql([[], true]);
    expect(await after(() => (grid.view.filter = null))).to.equal('3 2 1 +1 0 +0');
    await after(() => (grid.itemsSource = []));
    expect(await after(() => (grid.itemsSource = people(3)))).to.equal('2 1 +1 0 +0');
    expect(await after(() => grid.view.setValue(grid.getRow(1).item, 'id', 9))).to.equal('9 +9 2 0 +0');
    expect(grid.state.details.open).to.have.members([0, 9]);
  });

  it('is kept in the state, which may come before the data, and refuses a damaged one', async () => {
    const { grid, detail } = await mountDetails({ itemsSource: [] });
    grid.state = { version: 1, details: { open: [2, 77] } };
    grid.itemsSource = people(4);
    await grid.updateComplete;
    expect(outline(grid)).to.equal('0 1 2 +2 3');
    const changed = oneEvent(grid, 'qd-state-change');
    detail.open(grid.getRow(0).item);
    expect((await changed).detail.state.details).to.eql({ open: [2, 77, 0] });
    for (const details of [[1], null, { open: [{}] }])
      expect(() => (grid.state = { version: 1, details })).to.throw('"details"');
    expect(outline(grid)).to.equal('0 +0 1 2 +2 3');
    grid.state = null;
    expect([outline(grid), grid.state.details]).to.eql(['0 1 2 3', undefined]);
  });

  it('opens a stored detail among many records when its record comes into sight', async () => {
    const { grid } = await mountDetails({ itemsSource: people(30_000) });
    grid.state = { version: 1, details: { open: [1, 29_999] } };
    await settle(grid);
    expect(boxTexts(grid)).to.eql(['Ada 1']);
    await scrollTo(grid, { top: 1e9 });
    await rest(grid);
    expect([boxTexts(grid), grid.rowCount]).to.eql([['Ivo 29999'], 30_002]);
  });

  it('holds records with no key by themselves, and stores none of them', async () => {
    const view = new CollectionView(people(3));
    const { grid, detail } = await mountDetails({ itemsSource: view });
    detail.open(view.itemAt(0));
    view.sortDescriptions = [{ binding: 'id', descending: true }];
    await grid.updateComplete;
    expect([outline(grid), grid.state.details]).to.eql(['2 1 0 +0', undefined]);
  });

  it('takes a string or a function, keeps data as text, and survives a function made anew', async () => {
    const { grid, detail, items } = await mountDetails({ itemsSource: [{ id: 0, name: '<b>x</b>', amount: 1 }] });
    detail.open(items[0]);
    detail.template = '<p class="box">Hi ${item.name}</p>';
    await settle(grid);
    expect([boxTexts(grid), grid.querySelector('b')]).to.eql([['Hi <b>x</b>'], null]);
    const boxes = [];
    for (const word of ['one', 'two']) {
      detail.template = ({ item }) => html`<i class="box">${word} ${item.id}</i>`;
      await settle(grid);
      boxes.push(grid.querySelector('.box'));
    }
    expect([boxTexts(grid), boxes[0] === boxes[1]]).to.eql([['two 0'], true]);
    detail.template = null;
    detail.replaceChildren(Object.assign(document.createElement('template'), { innerHTML: '<u class="box">late</u>' }));
    await settle(grid);
    expect(boxTexts(grid)).to.eql(['late']);
  });

  it('does not call a function again for a selection or for another detail', async () => {
    const { grid, detail, items } = await mountDetails();
    const calls = [];
    detail.template = ({ item }) => (calls.push(item.id), document.createElement('input'));
    detail.open(items[0]);
    await settle(grid);
    await click(grid.getCellElement(2, 1));
    await click(toggleAt(grid, 2));
    await settle(grid);
    expect(calls).to.eql([0, 1]);
    grid.invalidate();
    await settle(grid);
    expect(calls).to.eql([0, 1, 0, 1]);
  });

  it('spoils only its own detail when a template throws', async () => {
    const { grid, detail, items } = await mountDetails();
    const errors = record(grid, 'qd-error');
    detail.template = ({ item }) => (item.id ? item.name : item.no.such);
    for (const id of [0, 1]) detail.open(items[id]);
    await settle(grid);
    expect([errors.length, grid.textContent]).to.eql([1, '#ERRORAda 1']);
  });

  it('unfolds and folds when animated, can turn round half way, and stands still for reduced motion', async () => {
    const { grid, detail, items } = await mountDetails({}, { attributes: 'animated' });
    const halfWay = async () => {
      await grid.updateComplete;
      const [motion] = grid.shadowRoot.getAnimations();
      motion.pause();
      motion.currentTime = 60;
      await frames(3);
      expect(rowElement(grid, 1).offsetHeight).to.be.within(10, 115);
      expect(rowElement(grid, 2).offsetTop).to.equal(32 + rowElement(grid, 1).offsetHeight);
      motion.play();
    };
    const ended = () => waitUntil(() => !grid.shadowRoot.getAnimations().length);
    detail.open(items[0]);
    await halfWay();
    await ended();
    detail.close(items[0]);
    expect(detail.isOpen(items[0])).to.equal(false);
    await halfWay();
    detail.open(items[0]);
    await ended();
    expect(rowElement(grid, 1).offsetHeight).to.equal(125);
    detail.close(items[0]);
    await waitUntil(() => grid.rowCount === 30 && !boxTexts(grid).length);

    await emulateMedia({ reducedMotion: 'reduce' });
    detail.open(items[0]);
    await grid.updateComplete;
    const seen = [grid.shadowRoot.getAnimations().length, rowElement(grid, 1).offsetHeight];
    await emulateMedia({ reducedMotion: 'no-preference' });
    expect(seen).to.eql([0, 125]);
  });

  it('refuses what it cannot do, and names the cause', async () => {
    const { grid, detail } = await mountDetails({ itemsSource: people(10_001) });
    expect(() => detail.openAll()).to.throw(RangeError, '10,000');
    expect(() => detail.open(3)).to.throw('must be a record, but is 3');
    expect(() => document.createElement('qd-grid-detail').open({})).to.throw('must stand in a <qd-grid>');
    expect(grid.rowCount).to.equal(10_001);
    const warnings = await warningsDuring(async () => {
      detail.hasDetail = 'nope';
      await grid.updateComplete;
    });
    expect(warnings).to.eql(['<qd-grid-detail>: has-detail="nope" is no field of the data.']);
  });

  it('keeps its content when the grid is moved, and leaves nothing when it is removed', async () => {
    const { grid, detail, items } = await mountDetails();
    detail.open(items[0]);
    await settle(grid);
    const box = grid.querySelector('.box');
    (await fixture('<div></div>')).append(grid);
    await settle(grid);
    expect([grid.querySelector('.box') === box, box.offsetHeight]).to.eql([true, 100]);
    detail.remove();
    await settle(grid);
    expect([grid.rowCount, grid.children.length, part(grid, 'detail-lead')]).to.eql([30, 0, null]);
    expect(rowElement(grid, 2).offsetTop).to.equal(64);
    grid.append(detail);
    expect(detail.open(items[1])).to.equal(true);
    expect(outline(grid, 4)).to.equal('0 +0 1 +1');
  });

  it('leaves no grid behind on a view that lives on', async () => {
    const view = new CollectionView(buyers(5), { key: 'id' });
    const home = await fixture('<div></div>');
    const references = [];
    async function visit() {
      const detail = `<qd-grid-detail><template>${NESTED}</template></qd-grid-detail>`;
      home.innerHTML = `<qd-grid><qd-search value="a"></qd-search>${detail}</qd-grid>`;
      const grid = Object.assign(home.firstChild, { itemsSource: view });
      grid.querySelector('qd-grid-detail').open(view.itemAt(0));
      await settle(grid);
      references.push(new WeakRef(grid), new WeakRef(grid.querySelector('qd-grid')));
      grid.remove();
    }
    for (let count = 0; count < 5; count++) await visit();
    const isCollected = async () => {
      await devtools('HeapProfiler.collectGarbage');
      // The browser may hold on to the last that it laid out.
      return references.slice(0, -2).every((reference) => !reference.deref());
    };
    await waitUntil(isCollected, 'collected', { timeout: 8000 });
    expect(view.itemCount).to.equal(5);
  });

  it('works under a strict policy, with a search', async () => {
    const answer = oneEvent(window, 'message');
    await fixture(`<iframe width="600" height="400" src="${new URL('strict-page.html', import.meta.url)}"></iframe>`);
    expect((await answer).data).to.eql({ result: ['<b>', '<i>'], violations: ['style-src-elem'] });
  });
});
