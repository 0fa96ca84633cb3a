import { expect, waitUntil } from '@open-wc/testing';
import { setViewport } from '@web/test-runner-commands';
import fc from 'fast-check';
import 'quadrille-ui/input/popup';
import { frames, part, warningsDuring } from '../../../support/grid.js';
import { boxOf, expectInFullSight, mount, panelOf } from './support.js';

const BUTTON = '<button id="anchor" style="position:fixed;left:300px;top:250px;width:100px;height:40px">Open</button>';
const content = (width = 160, height = 60) => `<div style="width:${width}px;height:${height}px"></div>`;

async function shown(popup, at) {
  popup.show(at);
  await popup.updateComplete;
  return boxOf(panelOf(popup));
}

describe('the place of a <qd-popup>', () => {
  afterEach(() => setViewport({ width: 800, height: 600 }));

  it('is on the side asked for, with start and end following the direction', async () => {
    const { root, popup } = await mount(
      `${BUTTON}<qd-popup id="popup" anchor="anchor" distance="10">${content()}</qd-popup>`,
    );
    const cases = [
      ['ltr', 'bottom-start', { left: 300, top: 300 }],
      ['ltr', 'top-end', { right: 400, bottom: 240 }],
      ['ltr', 'end-start', { left: 410, top: 250 }],
      ['ltr', 'start-end', { right: 290, bottom: 290 }],
      ['rtl', 'bottom-start', { right: 400, top: 300 }],
      ['rtl', 'end-start', { right: 290, top: 250 }],
      ['rtl', 'right-start', { left: 410, top: 250 }],
    ];
    for (const [dir, placement, edges] of cases) {
      root.dir = dir;
      popup.placement = placement;
      const box = await shown(popup);
      for (const edge in edges) expect(box[edge], `${dir} ${placement} ${edge}`).to.be.closeTo(edges[edge], 1);
    }
  });

  it('is at a point, or in the middle with no anchor', async () => {
    const { popup } = await mount(`<qd-popup id="popup" distance="0">${content()}</qd-popup>`);
    expect(await shown(popup, { x: 50, y: 70 })).to.include({ left: 50, top: 70 });
    expect(await shown(popup, new MouseEvent('click', { clientX: 90, clientY: 20 }))).to.include({ left: 90, top: 20 });
    const { left, right, top, bottom } = await shown(popup);
    expect([(left + right) / 2, (top + bottom) / 2]).to.eql([400, 300]);
    expect(() => popup.show({ left: 3 })).to.throw(TypeError, 'a point in the window');
  });

  const surroundings = {
    'a small modal dialog': '<dialog style="width:90px;height:40px;overflow:hidden">HERE</dialog>',
    'hidden overflow': '<div style="width:90px;height:30px;overflow:hidden;contain:paint">HERE</div>',
    'a scaled ancestor': '<div style="transform:translate(90px,40px) scale(.6);overflow:hidden">HERE</div>',
    'a zoomed ancestor': '<div style="zoom:1.75;margin:60px">HERE</div>',
    'a shrunk ancestor': '<div style="zoom:.5;margin:200px">HERE</div>',
    'a shadow root': '<div id="host" style="margin:50px;overflow:hidden">HERE</div>',
  };
  for (const [name, around] of Object.entries(surroundings)) {
    it(`is under its anchor and unclipped in ${name}`, async () => {
      const inner = `<button id="anchor">Open</button><qd-popup id="popup" anchor="anchor">${content()}</qd-popup>`;
      const { root, host, anchor, popup } = await mount(around.replace('HERE', inner));
      root.querySelector('dialog')?.showModal();
      host?.attachShadow({ mode: 'open' }).append(anchor, popup);
      const box = await shown(popup);
      expect(box.left).to.be.closeTo(boxOf(anchor).left, 1);
      expect(box.top).to.be.closeTo(boxOf(anchor).bottom + 4, 1);
      expectInFullSight(panelOf(popup));
    });
  }

  it('is inside a window of 360 px, whatever the anchor, size, side, direction and zoom', async () => {
    await setViewport({ width: 360, height: 560 });
    const { root, anchor, popup } = await mount(
      `${BUTTON}<qd-popup id="popup" anchor="anchor">${content()}</qd-popup>`,
    );
    const between = (min, max) => fc.integer({ min, max });
    const scene = fc.record({
      at: fc.tuple(between(-150, 450), between(-100, 650), between(10, 700)),
      size: fc.tuple(between(10, 600), between(10, 900)),
      placement: fc.constantFrom('top', 'bottom-start', 'bottom-end', 'start', 'end-start', 'left-end'),
      dir: fc.constantFrom('ltr', 'rtl'),
      zoom: fc.constantFrom(1, 1.5, 0.75),
    });
    const holds = async ({ at, size, placement, dir, zoom }) => {
      Object.assign(anchor.style, { left: `${at[0]}px`, top: `${at[1]}px`, height: `${at[2]}px` });
      Object.assign(popup.firstElementChild.style, { width: `${size[0]}px`, height: `${size[1]}px` });
      root.dir = dir;
      root.style.zoom = zoom;
      popup.placement = placement;
      await shown(popup);
      expectInFullSight(panelOf(popup));
    };
    await fc.assert(fc.asyncProperty(scene, holds), { seed: 3, numRuns: 150 });
  });

  it('follows its anchor through a scroll, a resize and a shift of the layout', async () => {
    const { scroller, gap, anchor, popup } = await mount(`<div id="scroller" style="height:300px;overflow:auto">
      <div id="gap" style="height:200px"></div><button id="anchor" style="margin:0 0 900px 50%">Open</button></div>
      <qd-popup id="popup" anchor="anchor">${content(100)}</qd-popup>`);
    await shown(popup);
    const isUnder = () => {
      const [box, from] = [boxOf(panelOf(popup)), boxOf(anchor)];
      return Math.abs(box.top - from.bottom - 4) < 1 && Math.abs(box.left - from.left) < 1;
    };
    scroller.scrollTop = 120;
    await waitUntil(isUnder, 'after a scroll');
    await setViewport({ width: 500, height: 600 });
    await waitUntil(isUnder, 'after a resize');
    scroller.style.overflowAnchor = 'none';
    gap.style.height = '260px';
    await waitUntil(isUnder, 'after a shift');
  });

  it('scrolls long content beside its anchor, and keeps its place when placed again', async () => {
    const { anchor, popup } = await mount(
      `${BUTTON}<qd-popup id="popup" anchor="anchor">${content(100, 520)}</qd-popup>`,
    );
    expect((await shown(popup)).top).to.equal(294);
    part(popup, 'content').scrollTop = 200;
    anchor.style.top = '240px';
    await waitUntil(() => boxOf(panelOf(popup)).top === 284);
    await frames();
    expect(part(popup, 'content').scrollTop).to.equal(200);
  });

  it('points its arrow at the middle of the anchor, also when pushed aside', async () => {
    const { anchor, popup } = await mount(
      `${BUTTON}<qd-popup id="popup" anchor="anchor" arrow>${content(300)}</qd-popup>`,
    );
    anchor.style.left = '0';
    expect((await shown(popup)).left).to.equal(8);
    const { left, right } = boxOf(part(popup, 'arrow'));
    expect((left + right) / 2).to.be.closeTo(50, 1);
  });

  it('warns of a placement that it does not know', async () => {
    const warnings = await warningsDuring(() => mount('<qd-popup placement="under"></qd-popup>'));
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('placement="under"');
  });
});
