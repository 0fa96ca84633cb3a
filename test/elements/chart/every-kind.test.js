import { aTimeout, expect, fixture, oneEvent, waitUntil } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import 'quadrille-ui/chart';
import { CollectionView } from 'quadrille-ui/data';
import { set, xy } from '../../support/chart-geometry.js';
import { devtools } from '../../support/devtools.js';
import { frames, part, parts, press } from '../../support/grid.js';
import { mount } from '../../support/round-charts.js';

const KINDS = ['qd-radar', 'qd-sunburst', 'qd-treemap'];
const TYPES = 'column bar line spline step area scatter bubble pie donut funnel'.split(' ');
const FIELDS = 'binding="y" binding-x="x" binding-name="x"';
const records = () => xy([5, 3, 4, 2, 6], [...'abcde']);

/** The records that `hitTest` finds anywhere on a chart, by name. */
function found(chart, items) {
  const { left, top, width, height } = chart.getBoundingClientRect();
  const names = new Set();
  for (let i = 0; i < 2500; i++) {
    const hit = chart.hitTest(left + (width * (i % 50)) / 50, top + (height * i) / 2500);
    if (hit) names.add(hit.series && hit.item === items.find(({ x }) => x === hit.name) ? hit.name : '?');
  }
  return [...names].sort().join('');
}

describe('every kind of chart', () => {
  afterEach(() => resetMouse());

  it('is hit under a scaled ancestor, as SVG and on a canvas, and after zoomTo', async () => {
    for (const name of [...TYPES, ...KINDS]) {
      const items = records();
      const [tag, type] = KINDS.includes(name) ? [name, ''] : ['qd-chart', `type="${name}"`];
      const chart = await mount(tag, `${type} ${FIELDS}`, items, { around: 'style="scale:0.6 1.2"', size: [400, 300] });
      for (const renderer of ['svg', 'canvas'])
        expect(found(await set(chart, { renderer }), items), name).to.equal('abcde');
      if (TYPES.slice(0, 8).includes(name)) {
        chart.zoomTo({ x: ['b', 'd'] });
        expect(found(await set(chart, {}), items), name).to.equal('bcd');
      }
      chart.parentElement.remove();
    }
  });

  it('has a useful width in a dialog, and still fits a narrow track', async () => {
    for (const tag of ['qd-chart', ...KINDS]) {
      const chart = `<${tag} ${FIELDS} header="${'Long'.repeat(40)}"></${tag}>`;
      const page = await fixture(`<div style="display:grid;grid-template-columns:1fr;width:200px">
        <div>${chart}</div><dialog>${chart}</dialog>
      </div>`);
      const charts = [...page.querySelectorAll(tag)];
      for (const each of charts) await set(each, { itemsSource: records() });
      page.lastElementChild.showModal();
      await waitUntil(() => part(charts[1], 'mark'));
      expect(
        charts.map(({ offsetWidth }) => offsetWidth),
        tag,
      ).to.eql([200, 480]);
      expect(part(charts[1], 'plot').offsetHeight, tag).to.equal(/sunburst|treemap/.test(tag) ? 400 : 320);
      page.remove();
    }
  });

  for (const tag of KINDS) {
    it(`keeps ${tag} working after a move, with its clause`, async () => {
      const items = records();
      const chart = await mount(tag, `${FIELDS} cross-filter`, new CollectionView(items));
      const { view, parentElement } = chart;
      await set(chart, { filter: { binding: 'x', op: 'eq', value: 'b' } });
      chart.remove();
      await view.updateComplete;
      expect(view.itemCount).to.equal(5);
      view.filter = { binding: 'x', op: 'ne', value: 'e' };
      parentElement.prepend(chart);
      await set(chart, {});
      expect([found(chart, items), view.itemCount]).to.eql(['abcd', 1]);
      chart.focus();
      await press('Escape');
      await waitUntil(() => view.itemCount === 4 && !parts(chart, 'dimmed').length);
    });

    it(`leaves nothing of ${tag} on a view that lives on`, async () => {
      const view = new CollectionView(records());
      const page = await fixture('<div></div>');
      async function useOnce() {
        page.innerHTML = `<${tag} ${FIELDS} cross-filter></${tag}>`;
        const chart = await set(page.firstElementChild, {
          itemsSource: view,
          filter: { binding: 'x', op: 'eq', value: 'b' },
        });
        expect([!!part(chart, 'dimmed'), view.itemCount]).to.eql([true, 1]);
        chart.remove();
        return new WeakRef(chart);
      }
      const remains = await useOnce();
      for (let round = 0; round < 10 && remains.deref(); round++) {
        await frames();
        await aTimeout(100);
        await devtools('HeapProfiler.collectGarbage');
      }
      expect([!remains.deref(), view.itemCount]).to.eql([true, 5]);
    });
  }

  it('draws a radar, a sunburst and a treemap, and answers keys, under a strict policy', async () => {
    const answer = oneEvent(window, 'message');
    await fixture(`<iframe width="600" height="500" src="${new URL('strict-kinds.html', import.meta.url)}"></iframe>`);
    expect((await answer).data).to.eql({
      fills: KINDS.map(() => 'rgb(0, 128, 128)'),
      selected: KINDS.map(() => '<img src=x>'),
      violations: ['style-src-attr'],
    });
  });
});
