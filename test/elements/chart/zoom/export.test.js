import { expect, fixture, oneEvent } from '@open-wc/testing';
import { boxes, draw, expectClose, middle, xy } from '../../../support/chart-geometry.js';
import { placeOf } from '../../../support/chart-input.js';
import { lettered, LINE, ramp } from '../../../support/chart-zoom.js';
import { part } from '../../../support/grid.js';

const parse = (svg) => new DOMParser().parseFromString(svg, 'image/svg+xml');
const textsIn = (svg) => [...parse(svg).querySelectorAll('text')].map(({ textContent }) => textContent);
const failureOf = (promise) => promise.then(() => 'no error', String);

/** Both images of a chart, each as a function from a place in the window to the colour there. */
async function imagesOf(chart, options) {
  const { left, top } = chart.getBoundingClientRect();
  const files = [new Blob([await chart.toSvg(options)], { type: 'image/svg+xml' }), await chart.toPng(options)];
  const read = async (file) => {
    const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
    await image.decode();
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    return ([x, y]) => [...context.getImageData(x - left, y - top, 1, 1).data];
  };
  return Promise.all(files.map(read));
}

describe('the image of a chart', () => {
  it('holds its header, labels and legend as plain text, and needs nothing else', async () => {
    const name = '<script>&"\u0001';
    const series = [
      { binding: 'y', name },
      { binding: 'y', name: 'Two' },
    ];
    const svg = await (
      await draw('header="A &amp; B" binding-x="x" data-labels', lettered('ab'), '', { series })
    ).toSvg();
    expect(parse(svg).querySelector('parsererror, script, style, foreignObject')).to.equal(null);
    expect(textsIn(svg)).to.include.members(['A & B', 'a', 'b', '<script>&"\ufffd', 'Two']);
    expect(svg).not.to.match(/var\(|light-dark|currentcolor|lch\(|style=/i);
    expect([...parse(svg).querySelectorAll('text')].every((text) => text.getAttribute('font-family'))).to.equal(true);
  });

  it('has the colours of the theme, the parts and the page, each in its place', async () => {
    await fixture('<style>qd-chart::part(legend-swatch) { fill: rgb(0 255 0) }</style>');
    const around = 'style="color-scheme:dark;background:#102030;--qd-chart-color-1:color(srgb 1 0 0)"';
    const chart = await draw('header="Sales" legend="top" binding-x="x" binding="y"', lettered('abc'), '', { around });
    const { right, top } = chart.getBoundingClientRect();
    const places = [middle(boxes(chart, 'column')[0]), middle(boxes(chart, 'legend-swatch')[0]), [right - 2, top + 2]];
    for (const colorAt of await imagesOf(chart))
      expect(places.map(colorAt)).to.eql([
        [255, 0, 0, 255],
        [0, 255, 0, 255],
        [16, 32, 48, 255],
      ]);
    for (const colorAt of await imagesOf(chart, { background: 'transparent' }))
      expect(colorAt(places[2])[3]).to.equal(0);
  });

  it('cuts a zoomed area off at the axes, and leaves out the reset button', async () => {
    const chart = await draw('type="area" binding-x="x" binding="y" zoom="x" palette="red"', xy([9, 9, 9]));
    chart.zoomTo({ x: [0.5, 1.5] });
    await chart.updateComplete;
    const [x, y] = placeOf(chart, 0.5, 3);
    for (const colorAt of await imagesOf(chart))
      expectClose([colorAt([x + 4, y]), colorAt([x - 4, y])], [255, 209, 209, 255, 255, 255, 255, 255], 1);
    expect(textsIn(await chart.toSvg())).not.to.include(part(chart, 'zoom-reset').textContent.trim());
  });

  it('holds what is on a canvas: a line as a path, and a crowd of points as pixels', async () => {
    for (const [type, count] of [
      ['line', 0],
      ['scatter', 1],
    ]) {
      const series = [{ binding: 'y', color: 'blue', lineWidth: 4 }];
      const chart = await draw(
        `type="${type}" binding-x="x" renderer="canvas"`,
        xy(Array.from({ length: 20_000 }, (_, i) => i)),
        '',
        { series },
      );
      expect([
        !!chart.shadowRoot.querySelector('canvas'),
        parse(await chart.toSvg()).querySelectorAll('image').length,
      ]).to.eql([true, count]);
      for (const colorAt of await imagesOf(chart))
        expectClose(colorAt(placeOf(chart, 7000, 7000)), [0, 0, 255, 255], 10);
    }
  });

  it('grows to hold a legend that scrolls, and leaves the chart as it was', async () => {
    const names = Array.from({ length: 40 }, (_, i) => `A long name ${i}`);
    const chart = await draw('type="pie" binding-x="x" binding="y"', lettered(names), '', { width: 300, height: 200 });
    const before = boxes(chart, 'legend');
    const svg = parse(await chart.toSvg());
    const last = [...svg.querySelectorAll('text')].find(({ textContent }) => textContent === names.at(-1));
    expect(last.transform.baseVal[0].matrix.f).to.be.within(200, svg.documentElement.height.baseVal.value);
    expect(JSON.stringify(boxes(chart, 'legend'))).to.equal(JSON.stringify(before));
  });

  it('is as large as its scale and padding say, whatever scales the page', async () => {
    const chart = await draw(LINE, ramp(), '', { around: 'style="scale:0.5"' });
    const { width, height } = await createImageBitmap(await chart.toPng({ scale: 3, padding: 10 }));
    expect([width, height]).to.eql([1860, 1020]);
  });

  it('names the cause when it cannot be made', async () => {
    const chart = await draw(LINE, ramp());
    expect(await failureOf(chart.toPng({ scale: 0 }))).to.contain('scale must be a number above 0');
    expect(await failureOf(chart.toPng({ scale: 100 }))).to.contain('60000 × 32000 pixels is over the limit');
    expect(await failureOf(chart.toSvg({ background: 'blurple' }))).to.contain('"blurple"');
    chart.hidden = true;
    expect(await failureOf(chart.toSvg())).to.contain('has no size');
  });

  it('is made under a strict policy with Trusted Types, where zooming and the selector work too', async () => {
    const answer = oneEvent(window, 'message');
    await fixture(`<iframe width="600" height="500" src="${new URL('strict-page.html', import.meta.url)}"></iframe>`);
    const made = { type: 'image/png', hasHeader: true, button: 'absolute', window: 'absolute' };
    expect((await answer).data).to.eql({ ...made, violations: ['style-src-attr'] });
  });
});
