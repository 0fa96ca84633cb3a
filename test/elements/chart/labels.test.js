import { expect } from '@open-wc/testing';
import { boxes, draw, middle, texts, xy } from '../../support/chart-geometry.js';

const XY = 'binding-x="x" binding="y"';

describe('data labels', () => {
  it('keep off the columns beside their own', async () => {
    const items = xy([9e9, 1e9, 8e9, 2e9, 7e9, 1e9, 3e9, 9e9], [...'abcdefgh']);
    const chart = await draw(`${XY} data-labels="{value}"`, items, '', { width: 360 });
    const labels = boxes(chart, 'data-label');
    const isOver = (label) =>
      boxes(chart, 'column').some(
        ({ left, right, top }) => left < label.right - 1 && right > label.left + 1 && top < middle(label)[1],
      );
    expect([labels.length > 0, labels.filter(isOver).length]).to.eql([true, 0]);
  });

  it('shorten millions unless they are given a text or a format', async () => {
    const labelsOf = async (attributes) =>
      texts(
        await draw(XY, xy([50_384_049, 999_999], ['a', 'b']), `<qd-chart-series ${attributes}></qd-chart-series>`),
        'data-label',
      );
    expect(await labelsOf('data-labels')).to.eql(['50.4M', '999,999']);
    expect(await labelsOf('data-labels="{value}"')).to.eql(['50,384,049', '999,999']);
    expect(await labelsOf('data-labels format="n0"')).to.eql(['50,384,049', '999,999']);
  });

  it('of a pie cut a name, and never its number', async () => {
    const items = xy([23_911, 10_000], ['Thriller/Suspense and more', 'Drama']);
    const chart = await draw(`type="pie" ${XY} data-labels="{name}: {value}"`, items, '', { width: 340 });
    expect(texts(chart, 'data-label').join()).to.match(/Thriller\S*… 23,911/);
  });
});
