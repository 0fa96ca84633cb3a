import { fixture } from '@open-wc/testing';
import 'quadrille-ui/gauge';
import { part, parts } from './grid.js';

/** A gauge in English that does not animate, in a box 400 pixels wide unless `box` says otherwise. */
export async function mountGauge(attributes, { children = '', box = 'width:400px', dir = 'ltr', ...properties } = {}) {
  const root = await fixture(`<div lang="en-US" dir="${dir}" style="--qd-gauge-duration:0s;${box}">
    <qd-gauge ${attributes}>${children}</qd-gauge></div>`);
  const gauge = Object.assign(root.firstElementChild, properties);
  await gauge.updateComplete;
  return gauge;
}

export async function change(gauge, properties) {
  await Object.assign(gauge, properties).updateComplete;
}

export const textOf = (gauge, name) => part(gauge, name)?.textContent.trim();
export const labelsOf = (gauge) => parts(gauge, 'tick-label').flatMap(({ textContent }) => textContent || []);

/** The point on the screen that lies a share of the way along a path. */
export function pointOn(path, share) {
  const { x, y } = path.getPointAtLength(path.getTotalLength() * share);
  const point = new DOMPoint(x, y).matrixTransform(path.getScreenCTM());
  return [point.x, point.y];
}

export const onTrack = (gauge, share) => pointOn(part(gauge, 'track'), share);
export const distance = ([x, y], [x2, y2]) => Math.hypot(x - x2, y - y2);

/** The share of the track, to a hundredth, that is nearest to a point on the screen. */
export function shareAt(gauge, point) {
  const distances = Array.from({ length: 101 }, (_, index) => distance(onTrack(gauge, index / 100), point));
  return distances.indexOf(Math.min(...distances)) / 100;
}

export function pointerShare(gauge) {
  const { e, f } = part(gauge, 'pointer').getScreenCTM();
  return shareAt(gauge, [e, f]);
}

/** The shares of the track at which a fill's painted stretch starts and ends. */
export function filled(gauge, fill = part(gauge, 'fill')) {
  const share = 1 - parseFloat(getComputedStyle(fill).strokeDashoffset.replace('calc(', ''));
  return [0, share].map((each) => shareAt(gauge, pointOn(fill, each)));
}

export const sharesOf = (gauge, name, along = 0) =>
  parts(gauge, name).map((path) => shareAt(gauge, pointOn(path, along)));
