import { expect, waitUntil } from '@open-wc/testing';
import { resetMouse, sendKeys } from '@web/test-runner-commands';
import { CollectionView } from 'quadrille-ui/data';
import { boxes, middle, set } from '../../../support/chart-geometry.js';
import { clickAt, hover, spoken, states, tap, tipLines, withTouch } from '../../../support/chart-input.js';
import { click, part, parts, press, record } from '../../../support/grid.js';
import { focusBefore, mount, NESTED, onRing, ringOf, world } from '../../../support/round-charts.js';

const tree = () => new CollectionView(world(), { childItemsPath: 'children' });
const crumbs = (chart) => parts(chart, 'crumb').map((crumb) => crumb.textContent.trim());
const namesIn = (view) => view.items.map(({ name }) => name).join(' ');

/** The middle of the nth label that starts with a name. */
function at(chart, name, nth = 0) {
  const labels = parts(chart, 'data-label').filter((label) => label.textContent.startsWith(name));
  return middle(labels[nth].getBoundingClientRect());
}

const lit = (chart) =>
  parts(chart, 'data-label')
    .filter(({ part }) => !part.contains('dimmed'))
    .map((label) => label.textContent.match(/^[a-z]+/i)[0])
    .sort()
    .join(' ');

async function heard(chart, ...keys) {
  const all = [];
  for (const key of keys) {
    await sendKeys({ press: key });
    await chart.updateComplete;
    all.push(spoken(chart).split(',')[0]);
  }
  return all;
}

for (const tag of ['qd-sunburst', 'qd-treemap']) {
  describe(`using a <${tag}>`, () => {
    afterEach(() => resetMouse());

    it('tells the way to a node, its value and its share in a tooltip', async () => {
      const chart = await mount(tag, NESTED, world());
      await hover(at(chart, 'Lyon'));
      expect(tipLines(chart)).to.deep.equal(['Europe › France › Lyon', 'size 10 10%']);
    });

    it("moves the view's current item with the selection, and the other way round", async () => {
      const view = tree();
      const chart = await mount(tag, NESTED, view);
      const events = record(chart, 'qd-point-selected');
      await clickAt(chart, at(chart, 'France'));
      expect([view.currentItem.name, events[0].selection.name]).to.deep.equal(['France', 'France']);
      view.currentItem = view.items.at(-1);
      await chart.updateComplete;
      expect(chart.selection).to.include({ name: 'Newtown', value: 15 });
      expect(chart.hitTest(...middle(boxes(chart, 'selected-mark')[0])).value).to.equal(15);
    });

    it('drills down at a double click, and back up by the breadcrumb', async () => {
      const chart = await mount(tag, NESTED, world());
      const events = record(chart, 'qd-drilled');
      const place = at(chart, 'France');
      await clickAt(chart, place);
      expect(crumbs(chart)).to.deep.equal([]);
      await clickAt(chart, place);
      expect(crumbs(chart)).to.deep.equal(['All', 'Europe', 'France']);
      expect(lit(chart)).to.equal('Lyon Paris');
      await click(parts(chart, 'crumb')[1]);
      expect(lit(chart)).to.equal('France Lyon Newtown Paris Wales');
      expect(chart.shadowRoot.activeElement).to.equal(part(chart, 'plot'));
      expect(events.map(({ path, item }) => [path.join(), item.name])).to.deep.equal([
        ['Europe,France', 'France'],
        ['Europe', 'Europe'],
      ]);
    });

    it('drills at one tap with drill="click", and never with "none" or when it is cancelled', async () => {
      const chart = await mount(tag, `${NESTED} drill="none"`, world());
      await clickAt(chart, at(chart, 'Asia'));
      await clickAt(chart, at(chart, 'Asia'));
      await set(chart, { drill: 'click' });
      chart.addEventListener('qd-drilling', (event) => event.preventDefault(), { once: true });
      await clickAt(chart, at(chart, 'Europe'));
      expect(chart.drillPath).to.deep.equal([]);
      await withTouch(() => tap(at(chart, 'India')));
      await waitUntil(() => chart.drillPath.join() === 'Asia,India');
    });

    it('drills from code without events, and keeps its place through fresh data and filters', async () => {
      const chart = await mount(tag, NESTED, world(), { drillPath: ['Europe'] });
      const events = record(chart, 'qd-drilled');
      expect([chart.drillDown('Asia'), chart.drillDown('France'), chart.drillDown('Paris')]).to.deep.equal([
        false,
        true,
        false,
      ]);
      await set(chart, { itemsSource: world().reverse() });
      expect(lit(chart)).to.equal('Lyon Paris');
      chart.view.filter = { binding: 'name', op: 'eq', value: 'Wales' };
      await chart.updateComplete;
      expect(chart.drillPath).to.deep.equal(['Europe']);
      chart.view.filter = null;
      await chart.updateComplete;
      expect(chart.drillPath).to.deep.equal(['Europe', 'France']);
      expect(chart.drillDown(chart.itemsSource[0])).to.equal(true);
      expect([chart.drillPath, chart.drillUp(), chart.drillUp(), events]).to.deep.equal([['Asia'], true, false, []]);
    });

    it('walks the tree with the arrows, and drills with plus, minus and Enter', async () => {
      const chart = await mount(tag, NESTED, world());
      focusBefore(chart);
      expect(
        await heard(chart, 'Tab', 'ArrowRight', 'ArrowRight', 'ArrowDown', 'End', 'ArrowDown', 'ArrowUp', 'Home'),
      ).to.deep.equal([
        ...['Europe', 'Asia', 'Europe', 'Europe › France', 'Europe › Wales'],
        ...['Europe › Wales › Newtown', 'Europe › Wales', 'Europe › France'],
      ]);
      expect(await heard(chart, '+')).to.deep.equal(['Europe › France › Paris']);
      expect(chart.drillPath).to.deep.equal(['Europe', 'France']);
      expect(chart.shadowRoot.textContent).to.contain('Showing France.');
      expect(await heard(chart, '-', 'Backspace', 'ArrowRight')).to.deep.equal(['Europe › France', 'Europe', 'Asia']);
      await heard(chart, 'Enter');
      expect([chart.selection.name, chart.drillPath]).to.deep.equal(['Asia', []]);
      expect(await heard(chart, 'Enter', 'ArrowDown')).to.deep.equal(['Asia', 'Asia › India']);
      expect(chart.drillPath).to.deep.equal(['Asia']);
    });

    it('enters within the branch on show, and drills to reach what max-depth hides', async () => {
      const chart = await mount(tag, `${NESTED} max-depth="1"`, world(), { drillPath: ['Asia'] });
      focusBefore(chart);
      await press('Tab');
      expect(await heard(chart, 'Tab', 'ArrowDown')).to.deep.equal(['Asia › India', 'Asia › India › Delhi']);
      expect(lit(chart)).to.equal('Delhi Newtown');
    });

    it('filters a tree by a branch, tells namesakes apart, and keeps all its marks', async () => {
      const view = tree();
      const chart = await mount(tag, `${NESTED} cross-filter`, view);
      await clickAt(chart, at(chart, 'France'));
      expect([namesIn(view), lit(chart)]).to.deep.equal(['Europe France Paris Lyon', 'France Lyon Paris']);
      await clickAt(chart, at(chart, 'Newtown', 1), 'Control');
      expect([namesIn(view), lit(chart)]).to.deep.equal([
        'Europe France Paris Lyon Asia India Newtown',
        'France Lyon Newtown Paris',
      ]);
      await clickAt(chart, at(chart, 'Lyon'), 'Control');
      expect([namesIn(view), lit(chart)]).to.deep.equal([
        'Europe France Paris Asia India Newtown',
        'France Newtown Paris',
      ]);
      expect(JSON.parse(JSON.stringify(chart.filter))).to.deep.equal(chart.filter);
      await press('Escape');
      expect(view.itemCount).to.equal(10);
    });

    it('filters a list by a group, whose selection outlasts a change of the data', async () => {
      const items = ['a x', 'a y', 'a y', 'b y', 'b y', 'b x'].map((name) => ({
        name,
        first: name[0],
        second: name[2],
      }));
      const view = new CollectionView(items);
      const chart = await mount(tag, 'binding-name="first, second" cross-filter', view);
      await clickAt(chart, at(chart, 'y', 1));
      expect([namesIn(view), lit(chart)]).to.deep.equal(['b y b y', 'b y']);
      view.filter = { binding: 'name', op: 'ne', value: 'a x' };
      await chart.updateComplete;
      expect(chart.selection.item).to.deep.equal({ first: 'b', second: 'y', count: 2 });
      chart.remove();
      expect(view.itemCount).to.equal(5);
    });

    it('brings out and hides a whole branch from the legend', async () => {
      const chart = await mount(tag, `${NESTED} legend="bottom"`, world());
      await hover(middle(boxes(chart, 'legend-item')[1]));
      await chart.updateComplete;
      expect(lit(chart)).to.equal('Asia Delhi India Newtown');
      await clickAt(chart, middle(boxes(chart, 'legend-item')[0]));
      expect(states(chart, 'mark')).to.equal('....');
    });

    it('lists every node in the table for screen readers, negative ones too', async () => {
      const chart = await mount(tag, NESTED, [
        {
          name: 'A',
          children: [
            { name: 'b', size: 2 },
            { name: 'c', size: -1 },
          ],
        },
      ]);
      await waitUntil(() => chart.shadowRoot.querySelector('tbody tr'));
      const rows = [...chart.shadowRoot.querySelectorAll('tbody tr')].map((row) =>
        [...row.cells].map((cell) => cell.textContent).join(': '),
      );
      expect(rows).to.deep.equal(['A: 2', 'A › b: 2', 'A › c: -1']);
    });
  });
}

describe("a sunburst's hole", () => {
  afterEach(() => resetMouse());

  it('goes up a level when it is clicked, unless that is on a control', async () => {
    const children = '<button slot="center" style="height:20px">More</button>';
    const chart = await mount('qd-sunburst', NESTED, world(), { children, drillPath: ['Europe', 'France'] });
    expect(ringOf(chart, 0.8)).to.deep.equal([
      ['Paris', 270],
      ['Lyon', 90],
    ]);
    await click(chart.firstChild);
    expect(chart.drillPath).to.have.length(2);
    await clickAt(chart, onRing(chart, 0.25, 0));
    expect(ringOf(chart, 0.5)).to.deep.equal([
      ['France', 240],
      ['Wales', 120],
    ]);
  });
});
