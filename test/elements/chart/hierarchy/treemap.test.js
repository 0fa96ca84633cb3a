import { expect } from '@open-wc/testing';
import { CollectionView } from 'quadrille-ui/data';
import { boxes, collisions, middle, set, texts } from '../../../support/chart-geometry.js';
import { parts } from '../../../support/grid.js';
import { cornersOfText, flare, mount, NESTED, world } from '../../../support/round-charts.js';

const treemap = (...rest) => mount('qd-treemap', ...rest);
const FLAT = 'binding-name="name" binding="size"';
const holds = (outer, inner) =>
  inner.left >= outer.left && inner.right <= outer.right && inner.top >= outer.top && inner.bottom <= outer.bottom;
const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

describe('<qd-treemap>', () => {
  it('fills its room with squarish tiles whose areas are their values, the largest first', async () => {
    const items = [2, 6, 1, 4, 6, 3, 2].map((size, i) => ({ name: `n${i}`, size }));
    const chart = await treemap(FLAT, items, { size: [600, 400] });
    const tiles = boxes(chart, 'tile');
    const hits = tiles.map((tile) => chart.hitTest(...middle(tile)));
    expect(hits.map(({ item }) => items.indexOf(item))).to.deep.equal([1, 4, 3, 5, 0, 6, 2]);
    tiles.forEach(({ width, height }, i) => {
      expect((width * height) / hits[i].value).to.be.closeTo(10_000, 250);
      expect(Math.max(width / height, height / width)).to.be.below(3);
    });
  });

  it('puts children within their parent, below a header that stands for it', async () => {
    const chart = await treemap(NESTED, world());
    expect(texts(chart, 'branch-label')).to.have.members([
      'Europe  60',
      'Asia  40',
      'France  40',
      'Wales  20',
      'India  40',
    ]);
    const headers = boxes(chart, 'branch-label');
    expect(headers.map((box) => chart.hitTest(...middle(box)).name)).to.deep.equal(
      texts(chart, 'branch-label').map((text) => text.split(' ')[0]),
    );
    const france = boxes(chart, 'branch').find(({ left, top }) => chart.hitTest(left + 9, top + 9).name === 'France');
    const inside = boxes(chart, 'tile').filter((tile) => holds(france, tile));
    expect(inside.map((tile) => chart.hitTest(...middle(tile)).name)).to.deep.equal(['Paris', 'Lyon']);
    await set(chart, { maxDepth: 1 });
    expect(texts(chart, 'data-label')).to.deep.equal(['Europe 60', 'Asia 40']);
  });

  it('never lets tiles overlap or a label leave its tile, at any size and in either direction', async () => {
    const view = new CollectionView(await flare(), { key: 'id', parentKey: 'parent' });
    for (const [size, around] of [
      [[760, 480], ''],
      [[328, 400], 'dir="rtl"'],
    ]) {
      const chart = await treemap(FLAT, view, { size, around });
      const tiles = boxes(chart, 'tile');
      expect(tiles.length).to.be.above(80);
      expect(
        tiles.filter((a) => !holds(chart.getBoundingClientRect(), a) || tiles.some((b) => a !== b && overlap(a, b))),
      ).to.deep.equal([]);
      for (const label of parts(chart, 'data-label')) {
        const shapes = parts(chart, label.part.contains('branch-label') ? 'branch' : 'tile');
        const corners = cornersOfText(label);
        expect(
          shapes.some((shape) => corners.every((corner) => shape.isPointInFill(corner))),
          label.textContent,
        ).to.equal(true);
      }
      expect(collisions(chart)).to.deep.equal([]);
    }
  });

  it('starts at the right, right to left', async () => {
    const chart = await treemap(NESTED, world(), { around: 'dir="rtl"' });
    const { right, top } = chart.getBoundingClientRect();
    expect(chart.hitTest(right - 5, top + 5).name).to.equal('Europe');
  });

  it('draws one tile for all that are too small to see, and moves many to a canvas', async () => {
    const many = (length) => Array.from({ length }, (_, i) => ({ name: `n${i}`, size: 1 }));
    const chart = await treemap(FLAT, [...many(50_000), { name: 'big', size: 50_000 }]);
    expect(parts(chart, 'mark').map(({ part }) => part[1])).to.deep.equal(['tile', 'rest']);
    await set(chart, { itemsSource: many(3000) });
    const { left, top } = chart.shadowRoot.querySelector('canvas').getBoundingClientRect();
    expect(chart.hitTest(left + 3, top + 3).name).to.equal('n0');
  });
});
