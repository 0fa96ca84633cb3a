import { aTimeout, fixture, nextFrame } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import 'quadrille-ui/grid';
import { devtools } from './devtools.js';

const NAMES = ['Mia', 'Ada', 'Zoe', 'Eli', 'Ivo'];

/** Record i has id i. Amounts are distinct, and in no order. */
export const people = (count) =>
  Array.from({ length: count }, (_, id) => ({ id, name: `${NAMES[id % 5]} ${id}`, amount: (id * 7919 + 13) % 10007 }));

/** A 600 by 400 grid in English, unless `style` or `properties` say otherwise. */
export async function mountGrid(properties, { style = 'width:600px;height:400px', children = '', around = '' } = {}) {
  const markup = `<qd-grid lang="en-US" style="${style}">${children}</qd-grid>`;
  const root = await fixture(around ? around.replace('GRID', markup) : markup);
  const grid = root.querySelector('qd-grid') ?? root;
  Object.assign(grid, properties);
  await grid.updateComplete;
  return grid;
}

export const part = (element, name) => element.shadowRoot.querySelector(`[part~="${name}"]`);
export const parts = (element, name) => [...element.shadowRoot.querySelectorAll(`[part~="${name}"]`)];
export const viewport = (grid) => part(grid, 'viewport');
export const headerTexts = (grid) => parts(grid, 'column-header').map((cell) => cell.textContent);
export const textAt = (grid, row, col) => grid.getCellElement(row, col)?.textContent;
export const columnTexts = (grid, col) => Array.from({ length: grid.rowCount }, (_, row) => textAt(grid, row, col));
export const boxAt = (grid, row, col) => grid.getCellElement(row, col).getBoundingClientRect();
export const selectedIds = (grid) => grid.selectedItems.map(({ id }) => id).sort((a, b) => a - b);
export const range = (row, col, row2 = row, col2 = col) => ({ row, col, row2, col2 });

/** The row and column of the cell that has the real focus, from what a screen reader is told. */
export function focused(grid) {
  const cell = grid.shadowRoot.activeElement;
  return cell && [Number(cell.parentElement.ariaRowIndex) - 2, Number(cell.ariaColIndex) - 1];
}

/** The part of the window in which rows that scroll can be seen. */
export function bodyBox(grid) {
  const { top, left } = viewport(grid).getBoundingClientRect();
  const scale = viewport(grid).getBoundingClientRect().width / viewport(grid).offsetWidth;
  return {
    left,
    top: Math.max(0, part(grid, 'header-row')?.parentElement.getBoundingClientRect().bottom ?? top),
    bottom: Math.min(document.documentElement.clientHeight, top + viewport(grid).clientHeight * scale),
  };
}

/** The row that is really painted at a height, found by the browser's own hit test. */
export function rowPaintedAt(grid, y) {
  const row = grid.shadowRoot.elementFromPoint(bodyBox(grid).left + 30, y)?.closest('[part~=row]');
  return row ? Number(row.ariaRowIndex) - 2 : undefined;
}

export const firstRowInSight = (grid) => rowPaintedAt(grid, bodyBox(grid).top + 1);
export const lastRowInSight = (grid) => rowPaintedAt(grid, bodyBox(grid).bottom - 2);

export function isFullyInSight(grid, row) {
  const box = grid.getCellElement(row, 0)?.parentElement.getBoundingClientRect();
  return !!box && box.top >= bodyBox(grid).top - 1 && box.bottom <= bodyBox(grid).bottom + 1;
}

export async function frames(count = 2) {
  for (let frame = 0; frame < count; frame++) await nextFrame();
}

/** Waits until nothing has scrolled for long enough that the grid has put its thumb right. */
export async function rest(grid) {
  const position = () => [viewport(grid).scrollTop, viewport(grid).scrollLeft, scrollY].join();
  for (let last; last !== position();) {
    last = position();
    await aTimeout(220);
    await frames();
  }
}

export async function scrollTo(grid, position) {
  viewport(grid).scrollTo(position);
  await frames();
}

export function centre(element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return [Math.round(left + width / 2), Math.round(top + height / 2)];
}

export async function holding(key, action) {
  if (key) await sendKeys({ down: key });
  await action();
  if (key) await sendKeys({ up: key });
}

export async function click(element, key) {
  await holding(key, () => sendMouse({ type: 'click', position: centre(element) }));
  await frames(1);
}

export async function doubleClick(element) {
  const [x, y] = centre(element);
  for (const clickCount of [1, 2]) {
    for (const type of ['mousePressed', 'mouseReleased']) {
      await devtools('Input.dispatchMouseEvent', { type, x, y, button: 'left', clickCount });
    }
  }
  await frames(1);
}

/** Drags with the mouse, and runs `beforeDrop` with the button still down. */
export async function drag(from, to, beforeDrop) {
  const move = (position) => sendMouse({ type: 'move', position: position.map(Math.round) });
  await move(from);
  await sendMouse({ type: 'down' });
  await move([(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]);
  await move(to);
  await frames();
  await beforeDrop?.();
  await sendMouse({ type: 'up' });
  await frames();
}

/** Presses keys such as `Control+Shift+ArrowDown`, one after another. */
export async function press(...chords) {
  for (const chord of chords) {
    const keys = chord.split('+');
    const last = keys.pop();
    for (const key of keys) await sendKeys({ down: key });
    await sendKeys({ press: last });
    for (const key of keys) await sendKeys({ up: key });
  }
}

export async function wheel(element, deltaY, deltaX = 0) {
  const [x, y] = Array.isArray(element) ? element : centre(element);
  await devtools('Input.dispatchMouseEvent', { type: 'mouseWheel', x, y, deltaX, deltaY });
}

/** The details of the events of a type, as they come. */
export function record(element, type) {
  const details = [];
  element.addEventListener(type, ({ detail }) => details.push(detail));
  return details;
}

/** The console warnings given while `action` runs. */
export async function warningsDuring(action) {
  const { warn } = console;
  const warnings = [];
  console.warn = (message) => warnings.push(message);
  try {
    await action();
  } finally {
    console.warn = warn;
  }
  return warnings;
}
