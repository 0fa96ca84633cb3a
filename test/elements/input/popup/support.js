import { expect, fixture } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { devtools } from '../../../support/devtools.js';
import { centre, frames, part } from '../../../support/grid.js';

export const panelOf = (element) => part(element, 'popup');
export const boxOf = (element) => element.getBoundingClientRect();
export const isShown = (element) => panelOf(element).matches(':popover-open, :modal');
export const hover = (at) => sendMouse({ type: 'move', position: Array.isArray(at) ? at.map(Math.round) : centre(at) });
export const clickAt = (x, y) => sendMouse({ type: 'click', position: [x, y] });

/** Mounts markup, and gives its elements by id. */
export async function mount(markup) {
  const root = await fixture(`<div lang="en-US">${markup}</div>`);
  for (const element of root.querySelectorAll('*')) await element.updateComplete;
  return { root, ...Object.fromEntries([...root.querySelectorAll('[id]')].map((element) => [element.id, element])) };
}

/** The events of opening and closing that an element itself raises, as `opening:trigger`. */
export function recordOpening(element) {
  const events = [];
  for (const type of ['opening', 'opened', 'closing', 'closed']) {
    element.addEventListener(`qd-${type}`, ({ target, detail }) => {
      if (target === element) events.push(`${type}:${detail.reason}`);
    });
  }
  return events;
}

/** A panel is inside the window, and the browser's own hit test finds it at every edge. */
export function expectInFullSight(panel) {
  const { left, top, right, bottom } = boxOf(panel);
  const { clientWidth, clientHeight } = document.documentElement;
  expect([left >= 0, top >= 0, right <= clientWidth, bottom <= clientHeight]).to.eql([true, true, true, true]);
  const [x, y] = centre(panel);
  for (const point of [
    [x, top + 2],
    [x, bottom - 2],
    [left + 2, y],
    [right - 2, y],
  ]) {
    expect(
      panel
        .getRootNode()
        .elementsFromPoint(...point)
        .includes(panel),
      `painted at ${point}`,
    ).to.equal(true);
  }
}

export const touch = (type, point) =>
  devtools('Input.dispatchTouchEvent', { type, touchPoints: point ? [{ x: point[0], y: point[1] }] : [] });

export async function tap(at) {
  await touch('touchStart', Array.isArray(at) ? at : centre(at));
  await touch('touchEnd');
  await frames();
}

export function withTouch() {
  before(() => devtools('Emulation.setTouchEmulationEnabled', { enabled: true }));
  after(() => devtools('Emulation.setTouchEmulationEnabled', { enabled: false }));
}

/** What the browser tells screen readers of the elements with a role. */
export async function accessible(role) {
  const { nodes } = await devtools('Accessibility.getFullAXTree');
  return nodes
    .filter((node) => !node.ignored && node.role?.value === role)
    .map(({ name, description }) => ({ name: name?.value, description: description?.value }));
}

/** How many listeners the window and the document have. */
export async function pageListenerCount() {
  let count = 0;
  for (const expression of ['window', 'document']) {
    const { result } = await devtools('Runtime.evaluate', { expression });
    count += (await devtools('DOMDebugger.getEventListeners', { objectId: result.objectId })).listeners.length;
  }
  return count;
}
